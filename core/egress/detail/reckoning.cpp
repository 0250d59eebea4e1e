#include "core/egress/detail/reckoning.h"

#include "core/smoke/checked_range.h"

#include <cmath>

namespace tqra::people {
namespace {

void addEscape(const Person& person, const Routes& routes, Outcome& outcome) {
    const double persons = person.who.persons;
    outcome.escaped += persons;
    if (person.isInVehicle) {
        outcome.droveOut += persons;
    } else {
        const WayOut& way = routes.ways()[person.way];
        (way.exit ? outcome.byExit[*way.exit] : way.onSideA ? outcome.byPortalA : outcome.byPortalB) += persons;
    }
    outcome.firstEscapeS = std::min(outcome.firstEscapeS.value_or(person.timeS), person.timeS);
    outcome.lastEscapeS = std::max(outcome.lastEscapeS.value_or(person.timeS), person.timeS);
}

void addDeath(const Person& person, bool isFromCoach, double fireM, Outcome& outcome) {
    const double persons = person.who.persons;
    outcome.deathsByHeat += person.fellToHeat ? persons : 0;
    outcome.deathsInVehicles += person.isInVehicle ? persons : 0;
    outcome.deathsFromCoaches += isFromCoach ? persons : 0;
    outcome.deathsBeyondChecked += std::abs(person.who.chainageM - fireM) > checkedDistanceM ? persons : 0;
    outcome.deathsNearFire += std::abs(person.who.chainageM - fireM) <= Outcome::nearFlamesM ? persons : 0;
}

bool isSettled(const Person& person) {
    return !isInTube(person.activity) || person.activity == Activity::Incapacitated;
}

} // namespace

void strike(const Explosion& explosion, std::span<Person> people, Trace& trace) {
    for (Person& person : people) {
        Track& track = trace.tracks[person.index];
        TrackPoint then = track.at(explosion.timeS);
        const bool isExposed =
            isInTube(then.activity) && then.activity != Activity::InRefuge && then.activity != Activity::Incapacitated;
        if (!isExposed || person.who.hardiness >= explosion.deathChanceAt(then.chainageM)) {
            continue;
        }
        person.isInVehicle = then.activity == Activity::Waiting || then.activity == Activity::Driving ||
                             then.activity == Activity::Staying;
        person.activity = then.activity = Activity::Incapacitated;
        person.timeS = then.timeS = explosion.timeS;
        person.who.chainageM = then.chainageM;
        person.hasCollapsed = person.atRisk = person.fellToHeat = true;
        std::erase_if(track.points, [&](const TrackPoint& point) { return point.timeS > explosion.timeS; });
        track.points.push_back(then);
    }
}

Outcome reckon(std::span<const Person> people, std::span<const Vehicle> vehicles, const Tunnel& tunnel,
               const Egress& egress, const Routes& routes) {
    Outcome outcome;
    outcome.byExit.resize(tunnel.exits.size());
    for (const Person& person : people) {
        const double persons = person.who.persons;
        outcome.people += persons;
        outcome.atRisk += person.atRisk ? persons : 0;
        outcome.caughtInSmoke += person.wasInSmoke ? persons : 0;
        outcome.incapacitated += person.hasCollapsed ? persons : 0;
        outcome.endS = std::max(outcome.endS, isSettled(person) ? person.timeS : egress.maxDurationS);
        if (person.activity == Activity::Incapacitated) {
            const bool isFromCoach = person.who.vehicle && *person.who.vehicle < vehicles.size() &&
                                     vehicles[*person.who.vehicle].type == VehicleClass::Bus;
            addDeath(person, isFromCoach, routes.fireM(), outcome);
            continue;
        }
        const double share = std::min(1.0, person.dose() / person.who.toleranceDose);
        outcome.nearMisses += persons * share * share * share;
        outcome.survivedCollapse += person.hasCollapsed ? persons : 0;
        outcome.injured += person.dose() >= egress.harm.injuryDoseShare * person.who.toleranceDose ? persons : 0;
        outcome.rescuedFromSmoke +=
            person.activity == Activity::Rescued && (person.wasInSmoke || person.hasCollapsed) ? persons : 0;
        if (person.activity == Activity::Escaped) {
            addEscape(person, routes, outcome);
        } else {
            (person.activity == Activity::Rescued ? outcome.rescued : outcome.stillInside) += persons;
        }
    }
    return outcome;
}

std::vector<Census> censusOf(std::span<const Person> people, double stepS, double endS) {
    std::vector<Census> census(static_cast<std::size_t>(std::max(1.0, std::ceil(endS / stepS))));
    for (std::size_t step = 0; step < census.size(); ++step) {
        Census& count = census[step];
        count.timeS = static_cast<double>(step + 1) * stepS;
        for (const Person& person : people) {
            (!isSettled(person) || person.timeS > count.timeS ? count.inside
             : person.activity == Activity::Escaped           ? count.escaped
             : person.activity == Activity::Rescued           ? count.rescued
                                                              : count.incapacitated) += person.who.persons;
        }
    }
    return census;
}

} // namespace tqra::people

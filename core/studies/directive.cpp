#include "core/model/tubes.h"
#include "core/schema/validation.h"
#include "core/studies/study.h"
#include "core/traffic/jams.h"

#include <cmath>
#include <set>

namespace tqra {
namespace {

struct Rule {
    const char* id;
    Message measure;
    Message threshold;
    Status status;
    bool applies;
    bool met;
    Message found;
};

/// The Directive does not allow a refuge without a way out to stand for an exit.
bool leadsOut(const Exit& exit) {
    return exit.open && !exit.refugeCapacity;
}

/// From a portal that is shut, the whole way to the first exit has to be walked: as far as in twice that distance
/// between two ways out.
double longestWayBetweenExitsM(const Tunnel& tunnel) {
    std::set<double> waysOut{0, tunnel.lengthM()};
    for (const Exit& exit : tunnel.exits) {
        if (leadsOut(exit)) {
            waysOut.insert(exit.chainageM);
        }
    }
    double longest = 0;
    for (auto from = waysOut.begin(), to = std::next(from); to != waysOut.end(); ++from, ++to) {
        const bool isDeadEnd =
            (*from == 0 && !tunnel.escapeByPortalA) || (*to == tunnel.lengthM() && !tunnel.escapeByPortalB);
        longest = std::max(longest, (*to - *from) * (isDeadEnd ? 2 : 1));
    }
    return longest;
}

/// Whether jams are more than occasional in some hour (assumed: for a fifth of its fires).
bool isCongested(const Project& project) {
    return std::ranges::any_of(trafficHoursIn(project.tunnel, project.traffic), [](const TrafficHour& hour) {
        return hour.demand.totalPerHour() > 0 && hour.stateShares[static_cast<std::size_t>(TrafficState::Free)] < 0.8;
    });
}

std::vector<Rule> rulesFor(const Project& project) {
    using enum Status;
    const Tunnel& tunnel = project.tunnel;
    const DirectiveFacts& facts = project.studies.directive;
    const double lengthM = tunnel.lengthM();
    const double perLane = project.traffic.aadt / tunnel.lanes;
    const bool busy = perLane > 2000;
    const bool twoWay = project.traffic.direction == TrafficDirection::TwoWay;
    const bool hasExits = std::ranges::any_of(tunnel.exits, leadsOut);
    const double spacingM = longestWayBetweenExitsM(tunnel);
    const double steepestPct = std::abs(std::ranges::max(tunnel.sections, {}, [](const Section& section) {
                                            return std::abs(section.gradientPct);
                                        }).gradientPct);
    const Ventilation& ventilation = project.ventilation;
    const bool isRun = std::ranges::none_of(
        project.safety.systems, [](const SafetySystem& system) { return system.runsFans && system.reliability == 0; });
    const auto anyVent = [&](const auto& does) { return isRun && std::ranges::any_of(ventilation.vents, does); };
    const bool hasDampers =
        isRun && !ventilation.extraction.dampers.empty() && ventilation.extraction.fanReliability > 0;
    const bool extracts =
        hasDampers || anyVent([](const Vent& vent) { return vent.fireFlowM3S.value_or(vent.flowM3S) < 0; });
    const bool hasFans = extracts || (isRun && ventilation.fansBlow()) ||
                         anyVent([](const Vent& vent) { return vent.jetSpeedMS * vent.fireFlowM3S.value_or(0) != 0; });
    const bool congested = isCongested(project);
    const auto hasSystem = [&](const auto& does) {
        return std::ranges::any_of(project.safety.systems,
                                   [&](const SafetySystem& system) { return system.reliability > 0 && does(system); });
    };
    const bool hasCentre =
        hasSystem([](const SafetySystem& system) { return system.tier == SystemTier::Intermediate; });
    const bool hasLights = hasSystem([](const SafetySystem& system) { return system.missedExitFactor < 1; });
    const bool hasSignals = hasSystem([](const SafetySystem& system) { return system.closureFactor < 1; });
    const auto present = [](bool isThere) { return isThere ? Message("present") : Message("absent"); };
    const Message traffic = twoWay ? Message("two-way, {0} a lane", std::round(perLane))
                                   : Message("one-way, {0} a lane", std::round(perLane));
    const Message spacing = tunnel.escapeByPortalA && tunnel.escapeByPortalB
                                ? Message("{0} m", std::round(spacingM))
                                : Message("{0} m, with the way from a shut portal counted twice", std::round(spacingM));
    const Message gradient("{0} %", steepestPct);
    return {
        {"two_tubes", Message("Two one-way tubes"), Message("new, over 10,000 vehicles a lane and day in 15 years"),
         SecondHand, facts.newTunnel && perLane > 10000, !twoWay, traffic},
        {"gradient", Message("Gradient"), Message("new: at most 5 %, unless geography prevents it"), SecondHand,
         facts.newTunnel, steepestPct <= 5, gradient},
        {"steep_gradient", Message("No need of extra measures for the gradient"),
         Message("at most 3 %, else by risk analysis"), SecondHand, true, steepestPct <= 3, gradient},
        {"slow_lane", Message("No need of extra measures for the slow lane"),
         Message("at least 3.5 m with heavy goods vehicles, else by risk analysis"), SecondHand,
         project.traffic.hgvShare > 0, tunnel.laneWidthM >= 3.5, Message("{0} m", tunnel.laneWidthM)},
        {"walkways", Message("Walkways"), Message("where there is no emergency lane"), SecondHand, !facts.emergencyLane,
         tunnel.walkwayWidthM > 0, Message("{0} m", tunnel.walkwayWidthM)},
        {"exits", Message("Emergency exits"), Message("new, over 2,000 vehicles a lane and day"), Recalled,
         facts.newTunnel && busy, hasExits, present(hasExits)},
        {"exit_spacing", Message("Distance between exits"), Message("at most 500 m; existing tunnels case by case"),
         SecondHand, hasExits || (facts.newTunnel && busy), spacingM <= 500, spacing},
        {"cross_connections", Message("Cross-connections for rescue"),
         Message("every 1,500 m in twin tubes over 1,500 m"), SecondHand, !twoWay && lengthM > 1500, spacingM <= 1500,
         spacing},
        {"ventilation", Message("Mechanical ventilation"), Message("over 1,000 m and 2,000 vehicles a lane and day"),
         Recalled, lengthM > 1000 && busy, hasFans, present(hasFans)},
        {"longitudinal_ventilation", Message("No need to justify longitudinal ventilation"),
         Message("one-way without congestion, else by risk analysis or special measures"), SecondHand,
         hasFans && !extracts, !twoWay && !congested,
         twoWay      ? Message("two-way")
         : congested ? Message("congested at times")
                     : Message("one-way")},
        {"dampers", Message("Controllable dampers"),
         Message("two-way, over 3,000 m and 2,000 vehicles a lane and day, with a control centre"), Recalled,
         twoWay && lengthM > 3000 && busy && hasCentre, hasDampers, present(hasDampers)},
        {"control_centre", Message("Control centre"), Message("over 3,000 m and 2,000 vehicles a lane and day"),
         Recalled, lengthM > 3000 && busy, hasCentre, present(hasCentre)},
        {"evacuation_lighting", Message("Evacuation lighting"), Message("always"), SecondHand, true, hasLights,
         present(hasLights)},
        {"stop_signals", Message("Stop signals at the portals"), Message("over 1,000 m"), Recalled, lengthM > 1000,
         hasSignals, present(hasSignals)},
    };
}

/// Of a twin, each rule is that of the tube which does worse by it.
std::vector<Rule> rulesForTunnel(const Project& project) {
    std::vector<Rule> rules = rulesFor(tubeOf(project, WhichTube::First));
    if (project.secondTube) {
        const auto standing = [](const Rule& rule) { return !rule.applies ? 0 : rule.met ? 1 : 2; };
        std::ranges::transform(rules, rulesFor(tubeOf(project, WhichTube::Second)), rules.begin(),
                               [&](const Rule& first, const Rule& second) {
                                   const bool isSecond = standing(second) > standing(first);
                                   Rule worse = isSecond ? second : first;
                                   if (first.found != second.found) {
                                       worse.found = Message("{0}: {1}",
                                                             tubeName(isSecond ? WhichTube::Second : WhichTube::First),
                                                             worse.found);
                                   }
                                   return worse;
                               });
    }
    return rules;
}

} // namespace

StudyResult checkDirective(const Project& project, const Json& /*document*/, const StudyOptions& /*options*/) {
    requireValid(project);
    const bool inScope = project.tunnel.lengthM() > 500;
    StudyResult study;
    StudyTable table{"measures",
                     Message("Minimum measures of Annex I"),
                     {{"id", Message("Id"), true},
                      {"measure", Message("Measure")},
                      {"result", Message("Result")},
                      {"found", Message("Found")},
                      {"threshold", Message("Threshold")},
                      {"threshold_status", Message("Its status")}}};
    double met = 0;
    double notMet = 0;
    for (const Rule& rule : rulesForTunnel(project)) {
        const bool applies = inScope && rule.applies;
        met += applies && rule.met ? 1 : 0;
        notMet += applies && !rule.met ? 1 : 0;
        table.rows.push_back(
            {std::string(rule.id), rule.measure,
             !applies   ? Message("not applicable")
             : rule.met ? Message("met")
                        : Message("not met"),
             rule.found, rule.threshold,
             rule.status == Status::Recalled ? Message("recalled, to be verified") : Message("second-hand")});
    }
    study.findings.push_back(inScope && notMet == 0 ? Message("All {0} measures that apply are met.", met)
                             : inScope
                                 ? Message("{0} of the {1} measures that apply are not met.", notMet, met + notMet)
                                 : Message("At {0} m the tunnel is outside the Directive, which covers those over "
                                           "500 m on the trans-European network.",
                                           project.tunnel.lengthM()));
    if (inScope && project.traffic.hgvShare > 0.15) {
        study.notes.emplace_back("Heavy goods vehicles are over 15 % of the traffic, so the Directive asks for the "
                                 "traffic figure to be raised. That has not been done here.");
    }
    study.notes.emplace_back("The thresholds were not read in Annex I itself; check them against it and your country's "
                             "law. The daily traffic stands for the forecast.");
    study.notes.emplace_back("A project does not know of lay-bys, emergency stations, hydrants, video, rescue radio, "
                             "signs, drainage or power. Any exit counts as a cross-connection.");
    study.figures = {{"met", met}, {"not_met", notMet}};
    study.tables = {table};
    return study;
}

} // namespace tqra

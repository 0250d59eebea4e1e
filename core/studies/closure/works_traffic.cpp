#include "core/studies/closure/works_traffic.h"

#include "core/base/constants.h"
#include "core/model/tubes.h"
#include "core/studies/closure/shuttle.h"
#include "core/studies/closure/works_rates.h"

#include <cmath>
#include <map>
#include <utility>

namespace tqra {
namespace {

/// Vehicles that wait at a bottleneck.
struct Backlog {
    double vehicles = 0;

    /// Lets an hour pass. Returns how many got through, and adds the time spent waiting.
    double pass(double arriving, double capacity, Toll& toll) {
        const double spare = capacity - arriving;
        const double before = std::exchange(vehicles, std::max(0.0, vehicles - spare));
        toll.vehicleHours += vehicles > 0 || before == 0 ? (before + vehicles) / 2 : before * before / spare / 2;
        return arriving + before - vehicles;
    }
};

/// Of two sums, without the dust of their rounding.
double differenceOf(double sum, double less) noexcept {
    return std::abs(sum - less) <= 1e-12 * less ? 0 : sum - less;
}

WhichTube otherThan(WhichTube tube) {
    return tube == WhichTube::First ? WhichTube::Second : WhichTube::First;
}

/// The two directions of the road. In a twin, 0 is that of the tube under repair.
class Roads {
public:
    Roads(const Project& project, const Week& week, const FireRisk& fireRisk)
        : m_closure(project.studies.closure), m_collisions(project.hazards.collisions), m_week(week),
          m_fireRisk(fireRisk), m_isSingle(project.traffic.direction == TrafficDirection::TwoWay),
          m_diversionKm(diversionKm(project)) {
        const WhichTube repaired = project.secondTube ? m_closure.tube : WhichTube::First;
        for (const WhichTube tube : {repaired, otherThan(repaired)}) {
            const bool isRepaired = tube == repaired;
            m_usual[isRepaired ? 0 : 1] = {.twoWay = m_isSingle,
                                           .lanes = tunnelOf(project, tube).lanes,
                                           .speedKmH = trafficOf(project, tube).freeSpeedKmH,
                                           .tube = tube};
            m_lengthKm[isRepaired ? 0 : 1] = tunnelOf(project, tube).lengthM() / 1000;
            m_traffic[isRepaired ? 0 : 1] = &trafficOf(project, tube);
        }
    }

    [[nodiscard]] double longestBacklog() const {
        return std::max(
            {m_atTunnel[0].vehicles, m_atTunnel[1].vehicles, m_atDiversion[0].vehicles, m_atDiversion[1].vehicles});
    }
    /// In the last hour, with those who wait for their turn.
    [[nodiscard]] double longestQueue() const { return longestBacklog() + m_atSignals; }

    /// @param plan null while the road is open as usual
    Toll passHour(int hour, const ClosurePlan* plan) {
        m_toll = {};
        m_demand = m_week.demand[hour % hoursPerWeek];
        m_congested = m_week.congested[hour % hoursPerWeek];
        m_diverted = {};
        m_atSignals = 0;
        if (plan == nullptr) {
            passOpenRoad();
        } else {
            passWorks(*plan);
        }
        m_closedHours = plan == nullptr ? 0 : m_closedHours + 1;
        const ClosureRoads& roads = m_closure.roads;
        for (std::size_t direction = 0; direction < 2; ++direction) {
            const double vehicles =
                m_atDiversion[direction].pass(m_diverted[direction], roads.diversionCapacityPerHour, m_toll);
            m_toll.collisionDeaths += vehicles * m_diversionKm * m_closure.collisions.openRoad * 1e-9;
            m_toll.vehicleHours += vehicles * std::max(m_diversionKm / roads.diversionSpeedKmH,
                                                       m_lengthKm[direction] / m_usual[direction].speedKmH);
        }
        return m_toll;
    }

private:
    [[nodiscard]] double wanting(std::size_t direction) const {
        return direction == 0 ? m_demand.aToBPerHour : m_demand.bToAPerHour;
    }

    void passOpenRoad() {
        if (!m_isSingle) {
            passUsually(0, true);
            passUsually(1, true);
            return;
        }
        const int returnLanes = m_usual[0].lanes / 2;
        const double capacity = m_closure.roads.laneCapacityPerHour;
        const Demand passing{m_atTunnel[0].pass(wanting(0), (m_usual[0].lanes - returnLanes) * capacity, m_toll),
                             m_atTunnel[1].pass(wanting(1), returnLanes * capacity, m_toll), m_demand.hgvShare};
        addTube(0, m_usual[0], passing, m_congested || m_atTunnel[0].vehicles + m_atTunnel[1].vehicles > 0, false);
    }

    void passUsually(std::size_t direction, bool exitsUsable) {
        TubeUse use = m_usual[direction];
        use.exitsUsable = exitsUsable;
        const double passing =
            m_atTunnel[direction].pass(wanting(direction), use.lanes * m_closure.roads.laneCapacityPerHour, m_toll);
        addTube(direction, use, {passing, 0, m_demand.hgvShare}, m_congested || m_atTunnel[direction].vehicles > 0,
                false);
    }

    void passWorks(const ClosurePlan& plan) {
        const std::size_t openTube = plan.arrangement == Arrangement::Contraflow ? 1 : 0;
        TubeUse use = m_usual[openTube];
        use.speedKmH = std::min({use.speedKmH, plan.speedLimitKmH.value_or(use.speedKmH),
                                 plan.arrangement == Arrangement::Convoys ? m_closure.convoys.speedKmH : use.speedKmH});
        use.lorries = !plan.lorryBan;
        use.fireCrew = plan.fireCrew;
        const bool affectsBoth = m_isSingle || plan.arrangement == Arrangement::Contraflow;
        for (std::size_t direction = 0; direction < (affectsBoth ? 2 : 1); ++direction) {
            m_diverted[direction] = plan.arrangement == Arrangement::Diversion
                                        ? wanting(direction) + std::exchange(m_atTunnel[direction].vehicles, 0)
                                    : plan.lorryBan ? wanting(direction) * m_demand.hgvShare
                                                    : 0;
        }
        double passed = wanting(0) + (affectsBoth ? wanting(1) : 0);
        if (plan.arrangement == Arrangement::Alternating || plan.arrangement == Arrangement::Convoys) {
            passed = passInTurns(plan, use);
        } else if (plan.arrangement != Arrangement::Diversion) {
            passed = passInLanes(plan, openTube, use);
        }
        if (!affectsBoth) {
            passUsually(1, plan.arrangement != Arrangement::Diversion || m_closure.exitsUsable);
        }
        const double besideTraffic =
            keepsTubeOpen(plan.arrangement) ? 1 : std::clamp(m_closure.setUpHours - m_closedHours, 0.0, 1.0);
        m_toll.workerDeaths = besideTraffic * passed * m_closure.workers.count * m_closure.workers.deathsPer1e9Passes *
                              1e-9 * speedEffect(openTube, use);
    }

    /// Contraflow, or a lane closure. Returns how many passed.
    double passInLanes(const ClosurePlan& plan, std::size_t openTube, TubeUse use) {
        const bool contraflow = plan.arrangement == Arrangement::Contraflow;
        use.twoWay = contraflow || m_isSingle;
        use.lanes -= contraflow ? 0 : 1;
        use.exitsUsable = !contraflow || m_closure.exitsUsable;
        const double laneCapacity = m_closure.roads.worksCapacityPerHour;
        const bool metered = plan.meteringPerHour && *plan.meteringPerHour <= laneCapacity;
        bool queuing = m_congested;
        const auto pass = [&](std::size_t direction, int lanes) {
            const double passing =
                m_atTunnel[direction].pass(wanting(direction) - m_diverted[direction],
                                           lanes * (metered ? *plan.meteringPerHour : laneCapacity), m_toll);
            queuing = queuing || m_atTunnel[direction].vehicles > 0;
            return passing;
        };
        const int returnLanes = use.twoWay ? use.lanes / 2 : 0;
        const Demand passing{pass(openTube, use.lanes - returnLanes), use.twoWay ? pass(1 - openTube, returnLanes) : 0,
                             plan.lorryBan ? 0 : m_demand.hgvShare};
        addTube(openTube, use, passing, queuing && !metered, !use.twoWay);
        return passing.totalPerHour();
    }

    /// The queues stand outside, and the tube has one-way traffic at any one time. Returns how many passed.
    double passInTurns(const ClosurePlan& plan, TubeUse use) {
        constexpr double changeOverS = 10; // assumed
        use.twoWay = false;
        use.lanes = 1;
        Shuttle shuttle{m_lengthKm[0] / use.speedKmH * 3600 + changeOverS, m_closure.roads.worksCapacityPerHour};
        if (plan.arrangement == Arrangement::Convoys) {
            shuttle.mostPerTurn = m_closure.convoys.mostVehicles;
        }
        const auto arriving = [&](std::size_t direction) { return wanting(direction) - m_diverted[direction]; };
        const Shuttle::Service service =
            shuttle.serve({arriving(0) + m_atTunnel[0].vehicles, arriving(1) + m_atTunnel[1].vehicles});
        double passed = 0;
        for (std::size_t direction = 0; direction < 2; ++direction) {
            const double passing =
                m_atTunnel[direction].pass(arriving(direction), service.capacityPerHour[direction], m_toll);
            m_toll.vehicleHours += passing * service.meanWaitS[direction] / 3600;
            passed += passing;
        }
        m_atSignals = service.longestQueue;
        addTube(0, use, {passed, 0, plan.lorryBan ? 0 : m_demand.hgvShare}, false, true);
        return passed;
    }

    [[nodiscard]] double speedEffect(std::size_t tube, const TubeUse& use) const {
        return std::pow(use.speedKmH / m_usual[tube].speedKmH, speedExponent(m_closure.collisions, m_collisions));
    }

    /// For each 1e9 vehicle-km.
    double deathRate(std::size_t tube, const TubeUse& use, bool besideWorks) {
        const auto [entry, isNew] = m_deathRates.try_emplace({use, besideWorks});
        if (isNew) {
            const Traffic& traffic = *m_traffic[tube];
            const double aadt = traffic.aadt + (use.twoWay && !m_isSingle ? m_traffic[1 - tube]->aadt : 0);
            const RoadUse road{use.twoWay, 1000 * m_lengthKm[tube], aadt, use.lorries ? traffic.hgvShare : 0,
                               traffic.freeSpeedKmH};
            entry->second =
                usualDeathRate(road, besideWorks, m_closure.collisions, m_collisions) * speedEffect(tube, use);
        }
        return entry->second;
    }

    void addTube(std::size_t tube, const TubeUse& use, const Demand& passing, bool congested, bool besideWorks) {
        if (const double vehicleKm = passing.totalPerHour() * m_lengthKm[tube]; vehicleKm > 0) {
            const Sampled fires = m_fireRisk(use, passing, congested);
            m_toll += {fires.deaths, fires.error, vehicleKm * 1e-9 * deathRate(tube, use, besideWorks),
                       vehicleKm / use.speedKmH};
        }
    }

    const Closure& m_closure;
    const Collisions& m_collisions;
    const Week& m_week;
    const FireRisk& m_fireRisk;
    bool m_isSingle;
    double m_diversionKm;
    std::array<TubeUse, 2> m_usual;
    std::array<double, 2> m_lengthKm{};
    std::array<const Traffic*, 2> m_traffic{};
    std::map<std::pair<TubeUse, bool>, double> m_deathRates;
    std::array<Backlog, 2> m_atTunnel;
    std::array<Backlog, 2> m_atDiversion;
    int m_closedHours = 0; // without a break, before this one
    // Of the hour that is passing.
    Toll m_toll;
    Demand m_demand;
    bool m_congested = false;
    std::array<double, 2> m_diverted{};
    double m_atSignals = 0;
};

/// One tube's own traffic.
Week weekIn(const Traffic& traffic) {
    const std::vector<TrafficHour> hours = trafficHours(traffic);
    Week week;
    std::size_t type = 0;
    double daysBefore = 0;
    for (int hour = 0; hour < hoursPerWeek; ++hour) {
        const int day = hour / hoursPerDay;
        while (type + 1 < traffic.days.size() && daysBefore + traffic.days[type].daysPerWeek < day + 0.5) {
            daysBefore += traffic.days[type++].daysPerWeek;
        }
        week.demand[hour] = hours[type * hoursPerDay + hour % hoursPerDay].demand;
        week.congested[hour] = std::ranges::count(traffic.days[type].congestedHours, hour % hoursPerDay) > 0;
    }
    return week;
}

} // namespace

Toll& Toll::operator+=(const Toll& other) noexcept {
    fireDeaths += other.fireDeaths;
    fireError += other.fireError;
    collisionDeaths += other.collisionDeaths;
    vehicleHours += other.vehicleHours;
    workerDeaths += other.workerDeaths;
    return *this;
}

Toll WorksOutcome::inAll() const noexcept {
    const auto part = [&](double Toll::*of) { return differenceOf(usually.*of + withWorks.*of, withoutWorks.*of); };
    return {part(&Toll::fireDeaths), std::max(0.0, part(&Toll::fireError)), part(&Toll::collisionDeaths),
            part(&Toll::vehicleHours), part(&Toll::workerDeaths)};
}

double WorksOutcome::delayVehicleHours() const noexcept {
    return differenceOf(withWorks.vehicleHours, withoutWorks.vehicleHours);
}

Project asTwin(const Project& project) {
    Project twin = project;
    if (!project.secondTube && !project.partOfTwin && project.traffic.direction == TrafficDirection::OneWay) {
        twin.secondTube = SecondTube{.traffic = project.traffic};
        twin.secondTube->traffic->aadt = project.studies.closure.roads.otherTubeAadt.value_or(project.traffic.aadt);
        twin.studies.closure.tube = WhichTube::First;
    }
    return twin;
}

double diversionKm(const Project& project) noexcept {
    return std::max(project.studies.closure.roads.diversionKm,
                    tunnelOf(project, project.studies.closure.tube).lengthM() / 1000);
}

Week weekOf(const Project& project) {
    const Project twin = asTwin(project);
    const WhichTube repaired = twin.studies.closure.tube;
    Week week = weekIn(trafficOf(twin, repaired));
    if (!twin.secondTube) {
        return week;
    }
    const Week other = weekIn(trafficOf(twin, otherThan(repaired)));
    for (int hour = 0; hour < hoursPerWeek; ++hour) {
        Demand& both = week.demand[hour];
        both.bToAPerHour = other.demand[hour].aToBPerHour;
        if (both.totalPerHour() > 0) {
            both.hgvShare =
                std::lerp(both.hgvShare, other.demand[hour].hgvShare, both.bToAPerHour / both.totalPerHour());
        }
        week.congested[hour] = week.congested[hour] || other.congested[hour];
    }
    return week;
}

WorksOutcome followWorks(const Project& project, const Week& week, const ClosurePlan& plan,
                         const std::vector<int>& closedHours, const FireRisk& fireRisk) {
    Roads withWorks(project, week, fireRisk);
    Roads without(project, week, fireRisk);
    WorksOutcome outcome;
    const int giveUpAt = closedHours.back() + 4 * hoursPerWeek; // on a road that is always over its capacity
    for (int hour = closedHours.front();
         hour <= closedHours.back() || (withWorks.longestBacklog() > without.longestBacklog() && hour < giveUpAt);
         ++hour) {
        const bool closed = std::ranges::binary_search(closedHours, hour);
        const Toll toll = withWorks.passHour(hour, closed ? &plan : nullptr);
        outcome.whileClosed += closed ? toll : Toll{};
        outcome.withWorks += toll;
        const Toll usual = without.passHour(hour, nullptr);
        outcome.withoutWorks += usual;
        outcome.usually += closed ? usual : Toll{};
        outcome.endHour = hour + 1;
        outcome.longestQueue = std::max(
            outcome.longestQueue, withWorks.longestQueue() > without.longestQueue() ? withWorks.longestQueue() : 0);
    }
    return outcome;
}

std::pair<std::vector<int>, double> closedHoursOf(const Closure& closure, const ClosurePlan& plan) {
    const Shifts shifts = shiftsOf(closure, periodOf(closure), plan);
    return {shifts.hours(), shifts.workLeft};
}

} // namespace tqra

#include "core/studies/closure/hourly_risk.h"

#include "core/model/tubes.h"
#include "core/risk/cautions.h"

#include <cmath>

namespace tqra {
namespace {

/// It would describe one use of the tube, and not the tunnel.
bool isOnSingleTube(const Message& note) {
    return note == singleTubeNote(TrafficDirection::OneWay) || note == singleTubeNote(TrafficDirection::TwoWay);
}

} // namespace

void addFireCrew(Project& tube) {
    const FireCrew& crew = tube.studies.closure.crew;
    tube.safety.systems.push_back({.id = "closure planner's fire crew",
                                   .reliability = crew.reliability,
                                   .heatReleaseFactor = crew.heatReleaseFactor,
                                   .suppressionDelayS = crew.attackS});
}

Project steadyProject(const Project& project, const TubeUse& use, double vehiclesPerHour, bool congested) {
    const Project twin = asTwin(project);
    Project steady = withoutScenarios(tubeOf(twin, use.tube));
    const double dailyPerLane = steady.traffic.aadt / steady.tunnel.lanes;
    steady.tunnel.lanes = use.lanes;
    for (Exit& exit : steady.tunnel.exits) {
        exit.open = exit.open && (use.exitsUsable || exit.refugeCapacity);
    }
    Traffic& traffic = steady.traffic;
    if (twin.secondTube && traffic.aadt > 0) {
        traffic.shareAToB =
            traffic.aadt / (trafficOf(twin, WhichTube::First).aadt + trafficOf(twin, WhichTube::Second).aadt);
    }
    traffic.direction = use.twoWay ? TrafficDirection::TwoWay : TrafficDirection::OneWay;
    traffic.aadt = vehiclesPerHour * hoursPerDay;
    traffic.hgvShare = use.lorries ? traffic.hgvShare : 0;
    traffic.days = {{.id = "steady", .hourlyFlow = std::vector(hoursPerDay, 1.0)}};
    traffic.congestedShare = congested ? 1 : traffic.congestedShare;
    traffic.freeSpeedKmH = use.speedKmH;
    // The UK tree corrects its rate for the road's daily traffic, not for that of one hour.
    Curve& byTraffic = steady.frequency.uk.factorByAadtPerLane;
    byTraffic = byTraffic.empty() ? Curve{} : Curve{{0, valueAt(byTraffic, dailyPerLane)}};
    if (use.fireCrew) {
        addFireCrew(steady);
    }
    return steady;
}

const Guidance& HourlyRisk::pilotFor(const TubeUse& use) {
    constexpr double middlingFlowPerLane = 200;
    const auto [entry, isNew] = m_pilots.try_emplace({use.tube, use.twoWay, use.lorries});
    if (isNew) {
        entry->second = m_bench.pilotApart(steadyProject(m_project, use, middlingFlowPerLane * use.lanes, false));
    }
    return entry->second;
}

Sampled HourlyRisk::perVehicle(const TubeUse& use, double vehiclesPerLane, bool congested) {
    const auto [entry, isNew] = m_assessed.try_emplace({use, vehiclesPerLane, congested});
    if (isNew) {
        const Project steady = steadyProject(m_project, use, vehiclesPerLane * use.lanes, congested);
        const RiskResult result = m_bench.assessApart(steady, pilotFor(use)).result;
        for (const Message& note : result.notes) {
            if (!isOnSingleTube(note) && std::ranges::find(m_notes, note.pattern, &Message::pattern) == m_notes.end()) {
                m_notes.push_back(note);
            }
        }
        const double vehiclesPerYear = steady.traffic.aadt * daysPerYear;
        entry->second = {result.expectedDeaths / vehiclesPerYear, result.standardError / vehiclesPerYear};
    }
    return entry->second;
}

Sampled HourlyRisk::inHour(const TubeUse& use, const Demand& passing, bool congested) {
    constexpr std::array flowsPerLane{70.0, 200.0, 600.0, 1800.0};
    const double perLane = passing.totalPerHour() / use.lanes;
    Sampled each;
    if (congested) {
        each = perVehicle(use, flowsPerLane[2], true);
    } else {
        const auto first = static_cast<std::size_t>(
            std::upper_bound(flowsPerLane.begin() + 1, flowsPerLane.end() - 1, perLane) - flowsPerLane.begin() - 1);
        // Below the lowest flow the queue, and so the risk, shrinks in proportion; above it, the tunnel begins to fill.
        const double share =
            perLane < flowsPerLane[0]
                ? (perLane - flowsPerLane[0]) / (flowsPerLane[1] - flowsPerLane[0])
                : std::log(perLane / flowsPerLane[first]) / std::log(flowsPerLane[first + 1] / flowsPerLane[first]);
        const Sampled below = perVehicle(use, flowsPerLane[first], false);
        const Sampled above = perVehicle(use, flowsPerLane[first + 1], false);
        each = {std::max(0.0, std::lerp(below.deaths, above.deaths, share)),
                std::abs(std::lerp(below.error, above.error, share))};
        // A steep line would come to no risk at all while there is still traffic.
        if (const double ofLowest = perLane / flowsPerLane[0]; ofLowest < 1 && each.deaths < ofLowest * below.deaths) {
            each = {ofLowest * below.deaths, ofLowest * below.error};
        }
    }
    const double assessedShare = trafficOf(m_project, use.tube).hgvShare;
    const double heavyFactor = use.lorries && assessedShare > 0 ? passing.hgvShare / assessedShare : 1;
    return {each.deaths * passing.totalPerHour() * heavyFactor, each.error * passing.totalPerHour() * heavyFactor};
}

} // namespace tqra

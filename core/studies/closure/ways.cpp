#include "core/studies/closure/ways.h"

#include "core/model/tubes.h"
#include "core/studies/closure/shifts.h"

namespace tqra {
namespace {

using enum Arrangement;

bool fits(Arrangement arrangement, const Project& project) {
    const Closure& closure = project.studies.closure;
    return !obstacleTo(arrangement, project) && (arrangement != Convoys || closure.canRunConvoys) &&
           givesRoomFor(closure.needs, arrangement);
}

bool mayDivert(const Project& project) {
    const DiversionUse use = project.studies.closure.diversion;
    return use == DiversionUse::Allowed ||
           (use == DiversionUse::IfNeeded &&
            std::ranges::none_of(std::array{Contraflow, LaneClosure, Alternating, Convoys},
                                 [&](Arrangement other) { return fits(other, project); }));
}

} // namespace

std::optional<Message> obstacleTo(Arrangement arrangement, const Project& project) {
    const WhichTube repaired = project.studies.closure.tube;
    const int lanes = tunnelOf(project, repaired).lanes;
    switch (arrangement) {
    case Contraflow:
        if (!project.secondTube) {
            return Message("the tunnel has no other tube");
        }
        return tunnelOf(project, repaired == WhichTube::First ? WhichTube::Second : WhichTube::First).lanes < 2
                   ? std::optional(Message("the other tube has only one lane"))
                   : std::nullopt;
    case LaneClosure:
        return lanes < (project.secondTube ? 2 : 3) ? std::optional(Message("it would leave no lane for the traffic"))
                                                    : std::nullopt;
    case Alternating:
    case Convoys:
        return project.secondTube ? std::optional(Message("taking turns is for a single two-way tube")) : std::nullopt;
    case Diversion:
        break;
    }
    return std::nullopt;
}

ClosurePlan fittedTo(const Project& project, ClosurePlan plan) {
    if (plan.arrangement == LaneClosure && !project.secondTube && project.tunnel.lanes == 2) {
        plan.arrangement = Alternating;
    }
    if (std::ranges::all_of(tubesOf(project), [&](WhichTube tube) {
            return plan.speedLimitKmH > trafficOf(project, tube).freeSpeedKmH;
        })) {
        plan.speedLimitKmH.reset(); // it slows nobody
    }
    return plan;
}

bool givesRoomFor(WorkNeed need, Arrangement arrangement) noexcept {
    return need != WorkNeed::Tube || !keepsTubeOpen(arrangement);
}

bool usesOnlyWhatCanBeHad(const ClosurePlan& plan, const Project& project) {
    const Closure& closure = project.studies.closure;
    return (plan.arrangement == Diversion ? mayDivert(project) : fits(plan.arrangement, project)) &&
           (!plan.speedLimitKmH || (closure.speedLimitKmH && *plan.speedLimitKmH >= *closure.speedLimitKmH)) &&
           (!plan.lorryBan || closure.canBanLorries) && (!plan.fireCrew || closure.hasFireCrew) &&
           (!plan.meteringPerHour || closure.canMeter) && plan.shiftHours >= closure.shortestShiftHours;
}

std::vector<ClosurePlan> waysToRunTraffic(const Project& project) {
    const Closure& closure = project.studies.closure;
    std::vector<ClosurePlan> ways;
    const auto alsoWith = [&](const auto& add) {
        for (ClosurePlan way : std::vector(ways)) {
            if (add(way)) {
                ways.push_back(way);
            }
        }
    };
    // A crew, and holding a queue outside, delay nobody, so they are always taken.
    for (const Arrangement arrangement : {Contraflow, LaneClosure, Alternating, Convoys}) {
        if (fits(arrangement, project)) {
            const bool meters = closure.canMeter && (arrangement == Contraflow || arrangement == LaneClosure);
            ways.push_back(
                {.arrangement = arrangement,
                 .meteringPerHour = meters ? std::optional(closure.roads.worksCapacityPerHour) : std::nullopt,
                 .fireCrew = closure.hasFireCrew});
        }
    }
    alsoWith([&](ClosurePlan& way) {
        way.speedLimitKmH = closure.speedLimitKmH;
        return way.arrangement != Convoys && way.speedLimitKmH &&
               *way.speedLimitKmH < trafficOf(project, closure.tube).freeSpeedKmH;
    });
    alsoWith([&](ClosurePlan& way) { return way.lorryBan = closure.canBanLorries; });
    if (mayDivert(project)) {
        ways.push_back({.arrangement = Diversion});
    }
    return ways;
}

} // namespace tqra

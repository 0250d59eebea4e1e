#include "core/risk/detail/releases.h"

#include "core/hazards/collisions.h"
#include "core/hazards/release_field.h"
#include "core/model/tubes.h"
#include "core/risk/detail/traffic_selection.h"
#include "core/smoke/solved_field.h"

#include <cmath>

namespace tqra {
namespace {

/// Free traffic that has passed a fire is out before the smoke comes, but not before a blast does.
void addTrafficAhead(const Project& tube, const Scenario& scenario, std::vector<Queue>& queues) {
    for (const Lane& lane : lanesInUse(tube.traffic, tube.tunnel.lanes, scenario.demand)) {
        const double portalM = lane.heading > 0 ? tube.tunnel.lengthM() : 0;
        const double roomM = std::abs(portalM - scenario.chainageM);
        const double vehicles = roomM * streamOf(tube.traffic, lane, TrafficState::Free).vehiclesPerM;
        const double spacingM = roomM / (std::floor(vehicles) + 1);
        queues.push_back(
            {.lane = lane,
             .beyondFire = true,
             .headM = portalM - lane.heading * spacingM / 2,
             .roomM = roomM + spacingM,
             .gapM = std::max(0.0, spacingM - meanOf(&VehicleType::lengthM, tube.traffic.vehicles, lane.mix)),
             .spacingM = spacingM,
             .admitted = vehicles});
    }
}

} // namespace

ReleaseRate releasesPerYear(const Project& tube, const Consignment& what) {
    const Collisions& collisions = tube.hazards.collisions;
    const double loadKm = loadsPerYear(tube, what.load) * tube.tunnel.lengthM() / 1000;
    const double crashes = collisions.oneWay.accidents > 0
                               ? collisionRateIn(roadUseOf(tube), collisions).accidents / collisions.oneWay.accidents
                               : 1;
    const double fires =
        tube.frequency.siteFactor *
        (what.load.isFuel ? 1 : meanGradientFactor(tube.tunnel, tube.frequency.heavyFactorByGradientPct));
    const ReleaseRate rate = releaseRate(tube, what);
    return {loadKm * crashes * rate.inCrashes, loadKm * fires * rate.inFires};
}

Project withPeopleForReleases(Project project) {
    editTubes(project, [](Project& tube) {
        tube.traffic.drivers.takeDose = tube.traffic.drivers.driveOn = true;
        tube.traffic.queue.includesVehiclesInTransit = true;
    });
    project.risk.scenarios = ScenarioChoice::Sampled;
    project.egress.people = People::Individuals;
    project.egress.harm.rule = DeathRule::Dose;
    return project;
}

void addRelease(const Project& tube, const Scenario& scenario, const Consignment& what, const ReleaseCourse& course,
                Incident& incident) {
    incident.burst = course.burst;
    if (!course.gasM3SByTimeS.empty()) {
        const bool ignites = what.release.kind == ReleaseKind::CloudExplosion && course.burst;
        incident.field = incident.gas = std::make_shared<const ReleaseField>(
            incident.smokeCase, what.substance, ignites ? incident.solved : nullptr,
            ignites ? std::optional(course.burst->timeS) : std::nullopt);
        if (ignites) {
            incident.burst = incident.gas->ignited(*course.burst, tube.hazards.dangerousGoods.cloudBlastShare);
        }
        // Assumed: people see a leak as they see a fire of this size, and do not walk past it.
        constexpr double likeFireMw = 10;
        Curve& seen = incident.cues.heatMwByTimeS;
        const double endS = course.gasM3SByTimeS.back().x;
        seen = ignites ? Curve{{0, likeFireMw}, {seen.back().x, likeFireMw}, {seen.back().x + 1, 0}}
                       : Curve{{0, likeFireMw}, {endS, likeFireMw}, {endS + 1, 0}};
    }
    if (incident.burst && incident.burst->energyJ <= 0) {
        incident.burst.reset();
    }
    if (incident.burst) {
        incident.timeline.explosionS = incident.burst->timeS;
        if (scenario.state == TrafficState::Free && scenario.course.afterCollision) {
            addTrafficAhead(tube, scenario, incident.queues);
        }
    }
}

} // namespace tqra

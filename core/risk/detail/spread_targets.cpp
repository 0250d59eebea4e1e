#include "core/risk/detail/spread_targets.h"

#include "core/base/diagnostic.h"

#include <cmath>

namespace tqra {

void addSpreadTargets(const Project& project, const Scenario& scenario, const std::vector<Queue>& queues,
                      SmokeCase& smoke) {
    constexpr double reachM = 500;
    smoke.spread = project.fireSpread;
    const Draws draws(static_cast<std::uint64_t>(scenario.chainageM * 1000));
    const Drivers& drivers = project.traffic.drivers;
    const bool canTurn = project.traffic.direction == TrafficDirection::TwoWay && scenario.state == TrafficState::Free;
    const DangerousGoods& goods = project.hazards.dangerousGoods;
    const bool barsFlammables = goods.isOn() && goods.bars(Load{}, scenario.hour.value_or(0));
    if (drivers.stopForSmoke) {
        smoke.driversStopAtExtinctionPerM = project.egress.walking.visibilityFactor / drivers.stopVisibilityM;
    }
    for (const Queue& queue : queues) {
        if (queue.beyondFire && scenario.state == TrafficState::Congested && drivers.driveOn) {
            continue;
        }
        const Draws own = drawsOf(queue, draws);
        std::size_t index = 0;
        for (const Vehicle& vehicle : sampleVehicles(project.traffic, queue, own)) {
            const VehicleClass type = vehicle.type.value_or(VehicleClass::Car);
            const bool isBarred = type == VehicleClass::FlammableLorry && barsFlammables;
            const std::string& burnsAs = project.traffic.vehicles[isBarred ? VehicleClass::Lorry : type].burnsAs;
            const bool hasTurned = canTurn && (own.named("turns") / index++).uniform() < drivers.turnShare(type);
            if (!burnsAs.empty() && !hasTurned && std::abs(vehicle.centreM() - scenario.chainageM) < reachM) {
                smoke.spreadTargets.push_back(
                    {{vehicle.centreM(), heatReleaseCurve(requireById(project.fires, burnsAs, "/fires"))},
                     vehicle.lengthM,
                     vehicle.arrivalS});
            }
        }
    }
}

} // namespace tqra

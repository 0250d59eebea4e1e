#include "core/smoke/air_balance.h"

#include "core/base/constants.h"
#include "core/smoke/detail/balancing_speed.h"
#include "core/smoke/detail/net_flow.h"

#include <cmath>

namespace tqra {

double steadyAirSpeedMS(const SmokeCase& smokeCase) {
    using namespace smoke;
    const Tube& tube = smokeCase.tube;
    const double areaM2 = crossSectionAt(tube, smokeCase.fire.chainageM).areaM2;
    if (smokeCase.isVented()) {
        SmokeCase free = smokeCase;
        free.initialAirSpeedMS = free.forcedAirSpeedMS = std::nullopt;
        const Mesh mesh(free);
        return LocalAir(mesh, {}, NetFlow(free, mesh).atA()).flowM3S(free.fire.chainageM) / areaM2;
    }
    double resistance = 0;
    for (const Section& section : tube.sections) {
        resistance += section.lengthM * frictionResistancePerM(section);
    }
    for (const LocalLoss& loss : tube.localLosses) {
        resistance += localResistance(tube, loss);
    }
    const Portal portalA(tube.sections.front(), tube.portalLoss);
    const Portal portalB(tube.sections.back(), tube.portalLoss);
    const FanBank fans(smokeCase);
    const Vehicles vehicles(smokeCase);

    const auto speedWithFansAt = [&](double share) {
        return balancingSpeedMS([&](double speedMS) {
            const double flow = speedMS * areaM2;
            const LocalAir air(flow);
            return smokeCase.portalPressurePa / airDensityKgM3(smokeCase.ambientTemperatureC) +
                   share * fans.push(air).pressure + vehicles.push(air).pressure - resistance * flow * std::abs(flow) -
                   portalA.loss(flow) + portalB.loss(-flow);
        });
    };
    const double fullSpeedMS = speedWithFansAt(1);
    const int direction = fans.direction();
    if (!smokeCase.targetAirSpeedMS || direction == 0) {
        return fullSpeedMS;
    }
    const double targetMS = std::abs(*smokeCase.targetAirSpeedMS);
    return direction * std::min(direction * fullSpeedMS, std::max(targetMS, direction * speedWithFansAt(0)));
}

} // namespace tqra

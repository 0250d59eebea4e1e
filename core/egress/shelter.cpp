#include "core/egress/shelter.h"

#include "core/egress/dose.h"

#include <cmath>

namespace tqra {

void Cabin::Lag::follow(float outside, double ratePerS, double durationS) noexcept {
    if (value == outside) {
        return;
    }
    if (const auto exponent = static_cast<float>(-ratePerS * durationS); exponent != lastExponent) {
        lastExponent = exponent;
        lastChange = std::expm1(exponent);
    }
    value += (value - outside) * lastChange;
}

Hazard Cabin::advance(double durationS, const Hazard& gas, const Heat& heat, bool isMoving) noexcept {
    const Shelter& shelter = m_egress->shelter;
    const Harm& harm = m_egress->harm;
    m_hasFailed = m_hasFailed || heat.gasC >= shelter.failsAtC || heat.fluxKwM2 >= shelter.failsAtKwM2;
    Hazard inside = gas;
    if (m_hasFailed) {
        inside.heatPerS += radiantDoseRate(heat.fluxKwM2, harm);
        return inside;
    }
    // The dose rate stands for the gases. It rises faster than they do, so this errs on the safe side as they build up.
    const auto exponent = static_cast<float>(shelter.toxicExponent);
    m_toxicPerS.follow(exponent == 1 ? gas.toxicPerS : std::pow(gas.toxicPerS, 1 / exponent),
                       (isMoving ? shelter.drivingAirChangesPerH : shelter.airChangesPerH) / secondsPerHour, durationS);
    m_airC.follow(heat.gasC, 1 / shelter.warmingS, durationS);
    inside.toxicPerS = exponent == 1 ? m_toxicPerS.value : std::pow(m_toxicPerS.value, exponent);
    inside.heatPerS = convectiveDoseRate(m_airC.value, harm, m_ambientC) +
                      radiantDoseRate(heat.fluxKwM2 * static_cast<float>(shelter.radiationShare), harm);
    inside.untenability = harm.rule == DeathRule::Limits ? 0 : gas.untenability;
    return inside;
}

} // namespace tqra

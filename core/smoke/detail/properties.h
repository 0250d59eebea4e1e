#pragma once

#include "core/smoke/conditions.h"
#include "core/smoke/detail/kernels/arrays.h"
#include "core/smoke/smoke_case.h"

namespace tqra::smoke {

[[nodiscard]] Properties propertiesOf(const SmokeCase& smokeCase) noexcept;
[[nodiscard]] Properties propertiesOf(const SmokeCase& smokeCase, const FittedConstants& fitted) noexcept;

/// The solver's values at one point, in the units of Arrays.
struct GasSample {
    float temperature = 0;
    float fuelPerMass = 0;
    float starvedFuelPerMass = 0;
    float radiationKwM2 = 0;
};

/// Turns the solver's values into temperatures and species, by the yields of the fuel.
class Species {
public:
    explicit Species(const SmokeCase& smokeCase) noexcept;

    [[nodiscard]] float temperatureC(float temperature) const noexcept { return m_ambientC + m_ambientK * temperature; }

    [[nodiscard]] Conditions conditions(const GasSample& gas) const noexcept {
        const float fuel = gas.fuelPerMass;
        return {.temperatureC = temperatureC(gas.temperature),
                .radiantFluxKwM2 = gas.radiationKwM2,
                .extinctionPerM = m_perFuel.extinctionPerM * fuel / (1 + gas.temperature),
                .oxygenPct = static_cast<float>(ambientOxygenPct) - m_perFuel.oxygenPct * fuel,
                .co2Pct = m_perFuel.co2Pct * fuel,
                .coPpm = m_perFuel.coPpm * fuel + m_starvedCoPpm * gas.starvedFuelPerMass,
                .hcnPpm = m_perFuel.hcnPpm * fuel,
                .hclPpm = m_perFuel.hclPpm * fuel,
                .hfPpm = m_perFuel.hfPpm * fuel,
                .so2Ppm = m_perFuel.so2Ppm * fuel};
    }

private:
    float m_ambientC;
    float m_ambientK;
    Conditions m_perFuel; ///< oxygen as the amount used
    float m_starvedCoPpm;
};

} // namespace tqra::smoke

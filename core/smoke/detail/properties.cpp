#include "core/smoke/detail/properties.h"

#include "core/smoke/detail/closure.h"

#include <cmath>
#include <numbers>

namespace tqra::smoke {

namespace {

namespace molarMass {
constexpr double air = 28.97;
constexpr double oxygen = 32.00;
constexpr double co2 = 44.01;
constexpr double co = 28.01;
constexpr double hcn = 27.03;
constexpr double hcl = 36.46;
constexpr double hf = 20.01;
constexpr double so2 = 64.07;
} // namespace molarMass

double ambientK(const SmokeCase& smokeCase) noexcept {
    return smokeCase.ambientTemperatureC + zeroCelsiusK;
}

/// The fuel burnt for each cubic metre of gas that heat has made.
double fuelKgM3(const SmokeCase& smokeCase) noexcept {
    return heatPerVolumeJM3 / (1e6 * smokeCase.fuel.heatOfCombustionMjKg);
}

/// The volume fraction of a gas per unit of `fuelPerMass`.
double volumeFraction(const SmokeCase& smokeCase, double yield, double molarMassOfGas) noexcept {
    return yield * fuelKgM3(smokeCase) / airDensityKgM3(smokeCase.ambientTemperatureC) * molarMass::air /
           molarMassOfGas;
}

double oxygenUsedPct(const SmokeCase& smokeCase) noexcept {
    return 100 *
           volumeFraction(smokeCase, 1e6 * smokeCase.fuel.heatOfCombustionMjKg / heatPerOxygenJKg, molarMass::oxygen);
}

/// A pulse of heat leaves the surface of a thick solid at 1 / (e sqrt(pi t)), which is the integral of
/// exp(-s t) / (pi e sqrt(s)) over s. Each mode stands for one band of s.
void setLiningModes(Properties& properties, const Lining& lining) noexcept {
    constexpr double fastestPerS = 0.1;
    constexpr double bandRatio = 16;
    const double effusivity = std::sqrt(lining.conductivityWMK * lining.densityKgM3 * lining.specificHeatJKgK);
    double ratePerS = fastestPerS;
    for (int j = 0; j < liningModes; ++j, ratePerS /= bandRatio) {
        const double decay = std::exp(-ratePerS * frameIntervalS);
        double gain = std::log(bandRatio) * (1 - decay) / std::sqrt(ratePerS);
        // The outer modes take in the bands beyond them: those that settle at once and those that never do.
        if (j == 0) {
            gain += 2 * (1 - decay) / std::sqrt(ratePerS * std::sqrt(bandRatio));
        } else if (j + 1 == liningModes) {
            gain += 2 * frameIntervalS * std::sqrt(ratePerS / std::sqrt(bandRatio));
        }
        properties.modeDecay[j] = static_cast<float>(decay);
        properties.modeGain[j] = static_cast<float>(gain / (std::numbers::pi * effusivity * properties.ambientK));
    }
}

} // namespace

Properties propertiesOf(const SmokeCase& smokeCase) noexcept {
    return propertiesOf(smokeCase, {});
}

Properties propertiesOf(const SmokeCase& smokeCase, const FittedConstants& fitted) noexcept {
    const double absorptionM2Kg = fitted.sootAbsorptionM2Kg * smokeCase.fuel.sootYield + gasAbsorptionM2Kg;
    Properties properties{
        .heatToGas = static_cast<float>(1 - fitted.flameRadiationLost * smokeCase.radiativeFraction),
        .fuelPerMassLimit = static_cast<float>((ambientOxygenPct - limitingOxygenPct) / oxygenUsedPct(smokeCase)),
        .flameTemperature = static_cast<float>(flameRiseK / ambientK(smokeCase)),
        .absorptionPerM = static_cast<float>(absorptionM2Kg * fuelKgM3(smokeCase)),
        .ambientK = static_cast<float>(ambientK(smokeCase)),
        .ambientEmissionWM2 = static_cast<float>(stefanBoltzmannWM2K4 * std::pow(ambientK(smokeCase), 4))};
    properties.fuelPerMassWithoutOxygen = static_cast<float>(ambientOxygenPct / oxygenUsedPct(smokeCase));
    setLiningModes(properties, smokeCase.tube.lining);
    return properties;
}

Species::Species(const SmokeCase& smokeCase) noexcept
    : m_ambientC(static_cast<float>(smokeCase.ambientTemperatureC)),
      m_ambientK(static_cast<float>(ambientK(smokeCase))) {
    const Fuel& fuel = smokeCase.fuel;
    const auto ppm = [&](double yield, double molarMassOfGas) {
        return static_cast<float>(1e6 * volumeFraction(smokeCase, yield, molarMassOfGas));
    };
    m_perFuel = {.extinctionPerM = static_cast<float>(massExtinctionM2Kg * fuel.sootYield * fuelKgM3(smokeCase)),
                 .oxygenPct = static_cast<float>(oxygenUsedPct(smokeCase)),
                 .co2Pct = 1e-4F * ppm(1e6 * fuel.heatOfCombustionMjKg / heatPerCo2JKg, molarMass::co2),
                 .coPpm = ppm(fuel.coYield, molarMass::co),
                 .hcnPpm = ppm(fuel.hcnYield, molarMass::hcn),
                 .hclPpm = ppm(fuel.hclYield, molarMass::hcl),
                 .hfPpm = ppm(fuel.hfYield, molarMass::hf),
                 .so2Ppm = ppm(fuel.so2Yield, molarMass::so2)};
    m_starvedCoPpm = ppm(std::max(0.0, starvedCoYield - fuel.coYield), molarMass::co);
}

} // namespace tqra::smoke

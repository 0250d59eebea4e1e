#include "core/egress/dose.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

constexpr float minutesPerSecond = 1.0F / 60;

float heatRate(float perMinute, const Harm& harm) {
    return perMinute * minutesPerSecond / (harm.heatMargin ? 0.75F : 1);
}

} // namespace

float toxicDoseRate(const Conditions& air) noexcept {
    // The three conditions below are not in the guide, but its verification cases need them.
    const float cyanidePpm = air.hcnPpm - air.no2Ppm - air.noPpm;
    const float cyanide = cyanidePpm > 0 ? std::exp(std::min(cyanidePpm / 43, 20.0F)) / 220 - 0.0045F : 0;
    const float hyperventilation = air.co2Pct > 0 ? std::exp(0.1903F * air.co2Pct + 2.0004F) / 7.1F : 1;
    const float hypoxia = air.oxygenPct < 20 ? std::exp(0.54F * (20.9F - air.oxygenPct) - 8.13F) : 0;

    const float monoxide = air.coPpm > 0 ? 2.764e-5F * std::pow(air.coPpm, 1.036F) : 0;
    const float nitrogenOxides = (air.noPpm + air.no2Ppm) * (1.0F / 1500);
    const float irritants = (air.hclPpm + air.hbrPpm) * (1.0F / 114000) + air.hfPpm * (1.0F / 87000) +
                            air.so2Ppm * (1.0F / 12000) + air.no2Ppm * (1.0F / 1900) + air.acroleinPpm * (1.0F / 4500) +
                            air.formaldehydePpm * (1.0F / 22500);
    return ((monoxide + cyanide + nitrogenOxides + irritants) * hyperventilation + hypoxia) * minutesPerSecond +
           air.releasedLoadPerS;
}

float irritantConcentration(const Conditions& air) noexcept {
    return (air.hclPpm + air.hbrPpm + air.hfPpm) * (1.0F / 900) + air.so2Ppm * (1.0F / 120) +
           air.no2Ppm * (1.0F / 350) + air.acroleinPpm * (1.0F / 20) + air.formaldehydePpm * (1.0F / 30);
}

float convectiveDoseRate(float temperatureC, const Harm& harm, float ambientTemperatureC) noexcept {
    constexpr float harmfulFromC = 40;
    if (temperatureC <= std::max(harmfulFromC, ambientTemperatureC + 1)) {
        return 0;
    }
    return heatRate(harm.clothing == Clothing::Full ? std::pow(temperatureC, 3.61F) / 4.1e8F
                                                    : std::pow(temperatureC, 3.4F) / 5e7F,
                    harm);
}

float radiantDoseRate(float fluxKwM2, const Harm& harm) noexcept {
    if (fluxKwM2 < harmfulFluxKwM2) {
        return 0;
    }
    return heatRate(
        harm.radiant == RadiantHarm::Burn ? std::pow(fluxKwM2, 1.56F) / 6.9F : std::pow(fluxKwM2, 1.9F) / 4.2F, harm);
}

} // namespace tqra

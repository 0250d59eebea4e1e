#include "core/egress/dose.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

constexpr float minutesPerSecond = 1.0F / 60;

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
    return ((monoxide + cyanide + nitrogenOxides + irritants) * hyperventilation + hypoxia) * minutesPerSecond;
}

float irritantConcentration(const Conditions& air) noexcept {
    return (air.hclPpm + air.hbrPpm + air.hfPpm) * (1.0F / 900) + air.so2Ppm * (1.0F / 120) +
           air.no2Ppm * (1.0F / 350) + air.acroleinPpm * (1.0F / 20) + air.formaldehydePpm * (1.0F / 30);
}

float heatDoseRate(const Conditions& air, const Harm& harm, float ambientTemperatureC) noexcept {
    constexpr float convectiveFromC = 40;
    constexpr float radiantFromKwM2 = 2.5F;
    float perMinute = 0;
    if (air.temperatureC > std::max(convectiveFromC, ambientTemperatureC + 1)) {
        perMinute += harm.clothing == Clothing::Full ? std::pow(air.temperatureC, 3.61F) / 4.1e8F
                                                     : std::pow(air.temperatureC, 3.4F) / 5e7F;
    }
    if (air.radiantFluxKwM2 >= radiantFromKwM2) {
        perMinute += harm.radiant == RadiantHarm::Burn ? std::pow(air.radiantFluxKwM2, 1.56F) / 6.9F
                                                       : std::pow(air.radiantFluxKwM2, 1.9F) / 4.2F;
    }
    return perMinute * minutesPerSecond / (harm.heatMargin ? 0.75F : 1);
}

} // namespace tqra

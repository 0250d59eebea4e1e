#include "core/hazards/blast.h"

#include "core/base/constants.h"
#include "core/hazards/probits.h"
#include "core/hazards/source_terms.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

constexpr double heatRatio = 1.4;

} // namespace

double tubeOverpressurePa(double energyJ, double areaM2, double distanceM) noexcept {
    return std::sqrt(2 * heatRatio * (heatRatio - 1) / (heatRatio + 1) * atmospherePa * energyJ / (areaM2 * distanceM));
}

double openOverpressurePa(double energyJ, double distanceM) noexcept {
    constexpr double tntJKg = 4.6e6;
    const double scaled = distanceM / std::cbrt(energyJ / tntJKg);
    const auto term = [scaled](double at) { return 1 + scaled * scaled / (at * at); };
    return atmospherePa * 808 * term(4.5) / std::sqrt(term(0.048) * term(0.32) * term(1.35));
}

double bleveEnergyJ(const Substance& substance, double massKg) noexcept {
    // The vapour is at its boiling point.
    const double vapourKgM3 = vapourDensityKgM3(substance) * (15 + zeroCelsiusK) / (substance.boilsAtC + zeroCelsiusK);
    return heatRatio / (heatRatio - 1) * atmospherePa * flashShare(substance) * massKg / vapourKgM3;
}

double ruptureEnergyJ(const Substance& substance, const Load& load) noexcept {
    constexpr double fuelHeatRatio = 1.39;
    const double mechanicalJ = (1 - atmospherePa / (1e6 * load.tankPressureMPa)) * atmospherePa * load.massKg /
                               vapourDensityKgM3(substance) / (fuelHeatRatio - 1);
    return 1.8 * mechanicalJ + 0.12 * load.massKg * 1e6 * substance.heatOfCombustionMjKg;
}

double Burst::deathChanceAt(double placeM) const noexcept {
    const double distanceM = std::abs(placeM - chainageM);
    // The shock is not plane within about one diameter.
    return distanceM < flameLengthM / 2
               ? 1
               : blastDeathChance(law, tubeOverpressurePa(energyJ, areaM2, std::max(distanceM, std::sqrt(areaM2))));
}

} // namespace tqra

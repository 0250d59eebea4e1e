#include "core/hazards/source_terms.h"

#include "core/base/constants.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

constexpr double gasConstantJKmolK = 8314.46;
constexpr double standardC = 15;

} // namespace

double vapourDensityKgM3(const Substance& substance) noexcept {
    return atmospherePa * substance.molarMassGMol / (gasConstantJKmolK * (standardC + zeroCelsiusK));
}

double excessDensity(const Substance& substance) noexcept {
    return vapourDensityKgM3(substance) / airDensityKgM3(standardC) - 1;
}

double flashShare(const Substance& substance) noexcept {
    return -std::expm1(-substance.specificHeatKjKgK * std::max(0.0, substance.carriedAtC - substance.boilsAtC) /
                       substance.latentHeatKjKg);
}

double evaporationKgM2S(const Substance& substance, double airSpeedMS, double poolDiameterM) noexcept {
    constexpr double schmidt = 0.8;
    constexpr double poolK = 20 + zeroCelsiusK;
    const double transferMS =
        0.004786 * std::pow(airSpeedMS, 0.78) * std::pow(poolDiameterM, -0.11) * std::pow(schmidt, -0.67);
    return transferMS * 1e3 * substance.vapourPressureKPa * substance.molarMassGMol / (gasConstantJKmolK * poolK);
}

double streamWidthM(double flowLS) noexcept {
    return 2 * std::pow(flowLS, 0.46);
}

Pool poolOf(const Substance& substance, double spillKgS, const Drainage& drainage, const Section& section) {
    constexpr double widestAtKerbM = 1; // assumed
    const double flowLS = 1e3 * spillKgS / substance.liquidDensityKgM3;
    const double widthM = streamWidthM(flowLS);
    // From the middle of the road down the steepest slope, and then along the kerb to the next drain.
    const double toKerbM =
        crossSection(section).widthM / 2 * std::hypot(1, section.gradientPct / drainage.crossfallPct);
    return {widthM * toKerbM + std::min(widthM, widestAtKerbM) * drainage.spacingM / 2,
            spillKgS * std::max(0.0, 1 - drainage.capacityLS / flowLS)};
}

double poolFireMw(const Substance& substance, double spillKgS, const Pool& pool) noexcept {
    constexpr double thinLayerShare = 0.37;
    return substance.heatOfCombustionMjKg *
           std::min(spillKgS, pool.streamM2 * thinLayerShare * substance.burningRateKgM2S + pool.overflowKgS);
}

double airLimitMw(double areaM2, double airSpeedMS) noexcept {
    constexpr double mjPerKgOfAir = 3;
    constexpr double airKgM3 = 1.2;
    return mjPerKgOfAir * airKgM3 * areaM2 * airSpeedMS;
}

} // namespace tqra

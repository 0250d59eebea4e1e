#include "core/hazards/open_air.h"

#include "core/base/constants.h"
#include "core/hazards/probits.h"
#include "core/hazards/source_terms.h"

#include <cmath>
#include <numbers>

namespace tqra {
namespace {

using std::numbers::pi;

/// The chance of death at some distance, averaged over all directions. A vehicle counts as indoors.
struct Chance {
    double outdoors = 0;
    double indoors = 0;
};

double transmitted(double pathM) {
    constexpr double vapourPa = 1200;
    return std::min(1.0, 2.02 * std::pow(vapourPa * std::max(pathM, 1.0), -0.09));
}

/// By the Purple Book's rules.
Chance inHeat(double fluxWM2, double durationS) {
    constexpr double ignitesAllWM2 = 35e3;
    constexpr double clothing = 0.14;
    constexpr double longestS = 20;
    return fluxWM2 >= ignitesAllWM2 ? Chance{1, 1}
                                    : Chance{clothing * heatDeathChance(fluxWM2, std::min(durationS, longestS)), 0};
}

Chance inBlast(double overpressurePa) {
    return overpressurePa >= 30e3 ? Chance{1, 1} : Chance{0, overpressurePa >= 10e3 ? 0.025 : 0};
}

/// As a point source; the share that it radiates is assumed.
Chance nearFire(const Consignment& what, double distanceM) {
    constexpr double radiatedShare = 0.3;
    const double rateKgS = what.release.rateKgS;
    const double poolM = what.substance.isLiquid() ? std::sqrt(rateKgS / what.substance.burningRateKgM2S / pi) : 0;
    return distanceM < poolM ? Chance{1, 1}
                             : inHeat(radiatedShare * 1e6 * rateKgS * what.substance.heatOfCombustionMjKg *
                                          transmitted(distanceM) / (4 * pi * distanceM * distanceM),
                                      what.load.massKg / rateKgS);
}

Chance inCloud(const Consignment& what, double windMS, double distanceM) {
    constexpr double poolM2 = 600; // assumed
    constexpr double longestS = 1800;
    constexpr double indoorShare = 0.1;
    const Substance& substance = what.substance;
    const double gasKgS = vapourKgS(what, poolM2, windMS);
    const double durationS = std::min(longestS, what.load.massKg / gasKgS);
    // The vapour of a pool is too thin to slump.
    const Plume plume = !substance.isLiquid() && excessDensity(substance) > 0
                            ? densePlume(substance, gasKgS, windMS, distanceM)
                            : passivePlume(gasKgS, windMS, distanceM);
    const bool isToxic = what.release.kind == ReleaseKind::Toxic;
    constexpr int strips = 50;
    constexpr double sigmasPerStrip = 0.1;
    double widthM = 0;
    for (int strip = 0; strip < strips; ++strip) {
        const double sigmas = (strip + 0.5) * sigmasPerStrip;
        const double kgM3 = plume.concentrationKgM3 * std::exp(-sigmas * sigmas / 2);
        const double chance = isToxic ? toxicDeathChance(substance, durationS * toxicLoadPerS(substance, 1e6 * kgM3))
                              : 100 * kgM3 / vapourDensityKgM3(substance) >= substance.lowerFlammablePct ? 1
                                                                                                         : 0;
        widthM += 2 * chance * sigmasPerStrip * plume.sigmaYM;
    }
    const double covered = std::min(1.0, widthM / (2 * pi * distanceM));
    return {covered, covered * (isToxic ? indoorShare : 1)};
}

Chance chanceAt(const Consignment& what, double windMS, double distanceM) {
    const auto& [release, load, substance] = what;
    if (!what.bursts()) {
        return what.givesGas() ? inCloud(what, windMS, distanceM) : nearFire(what, distanceM);
    }
    const Chance blast = inBlast(openOverpressurePa(
        release.kind == ReleaseKind::Bleve ? bleveEnergyJ(substance, load.massKg) : ruptureEnergyJ(substance, load),
        distanceM));
    const Fireball ball = fireballOf(load.massKg);
    const Chance heat = substance.burns() ? inHeat(ball.fluxWM2(distanceM), ball.durationS) : Chance{};
    return {std::max(blast.outdoors, heat.outdoors), std::max(blast.indoors, heat.indoors)};
}

} // namespace

double Fireball::fluxWM2(double distanceM) const noexcept {
    constexpr double surfaceWM2 = 350e3;
    const double fromCentreM = std::hypot(distanceM, 0.75 * diameterM);
    return surfaceWM2 * std::pow(diameterM / 2 / fromCentreM, 2) * transmitted(fromCentreM - diameterM / 2);
}

Fireball fireballOf(double massKg) noexcept {
    return {5.8 * std::cbrt(massKg), massKg < 30e3 ? 0.45 * std::cbrt(massKg) : 2.6 * std::pow(massKg, 1.0 / 6)};
}

Plume passivePlume(double gasKgS, double windMS, double distanceM) noexcept {
    const double sigmaYM = 0.08 * distanceM / std::sqrt(1 + 1e-4 * distanceM);
    const double sigmaZM = 0.06 * distanceM / std::sqrt(1 + 1.5e-3 * distanceM);
    return {gasKgS / (pi * windMS * sigmaYM * sigmaZM), sigmaYM};
}

Plume densePlume(const Substance& substance, double gasKgS, double windMS, double distanceM) {
    // For each share of the source's concentration, the logarithm of the scaled distance against the cloud's weight.
    static const std::vector<std::pair<double, Curve>> reaches{
        {0.1, {{-0.55, 1.75}, {-0.14, 1.85}, {1, 1.28}}},
        {0.05, {{-0.68, 1.92}, {-0.29, 2.06}, {-0.18, 2.06}, {1, 1.40}}},
        {0.02, {{-0.69, 2.08}, {-0.31, 2.25}, {-0.16, 2.25}, {1, 1.62}}},
        {0.01, {{-0.70, 2.25}, {-0.29, 2.45}, {-0.20, 2.45}, {1, 1.83}}},
        {0.005, {{-0.67, 2.40}, {-0.28, 2.63}, {-0.15, 2.63}, {1, 2.08}}},
        {0.002, {{-0.69, 2.60}, {-0.25, 2.77}, {-0.13, 2.77}, {1, 2.21}}}};
    const double flowM3S = gasKgS / vapourDensityKgM3(substance);
    const double reducedGravity = gravityMS2 * excessDensity(substance);
    const double weight = 0.2 * std::log10(reducedGravity * reducedGravity * flowM3S / std::pow(windMS, 5));
    const double sourceM = std::sqrt(flowM3S / windMS);
    Curve logShare{{0, 0}};
    for (const auto& [share, reach] : reaches) {
        logShare.push_back({valueAt(reach, weight), std::log10(share)});
    }
    const double logDistance = std::log10(distanceM / sourceM);
    const double share =
        std::pow(10, valueAt(logShare, logDistance) - 2 * std::max(0.0, logDistance - logShare.back().x));
    const double buoyancyM = flowM3S * reducedGravity / std::pow(windMS, 3);
    const double halfWidthM = sourceM + 8 * buoyancyM + 2.5 * std::cbrt(buoyancyM * distanceM * distanceM);
    constexpr double sigmasToEdge = 2.15; // at a tenth of the concentration on the axis
    return {share * vapourDensityKgM3(substance), halfWidthM / sigmasToEdge};
}

OpenAirDeaths deathsInOpenAir(const Consignment& what, const Surroundings& surroundings) {
    constexpr double indoorsByDay = 0.93;
    constexpr double growth = 1.01;
    constexpr int rings = 1000; // from 1 m to 20 km
    OpenAirDeaths deaths;
    for (int ring = 0; ring < rings; ++ring) {
        const double radiusM = std::pow(growth, ring + 0.5);
        const double widthM = radiusM * std::log(growth);
        const Chance chance = radiusM < surroundings.clearedM ? Chance{} : chanceAt(what, surroundings.windMS, radiusM);
        const double settledM = 4 * radiusM * std::acos(std::min(1.0, surroundings.nearestNeighbourM / radiusM));
        deaths.users += 2 * widthM * surroundings.usersPerM * chance.indoors;
        deaths.neighbours += widthM * settledM * 1e-6 * surroundings.neighboursPerKm2 *
                             std::lerp(chance.outdoors, chance.indoors, indoorsByDay);
    }
    return deaths;
}

} // namespace tqra

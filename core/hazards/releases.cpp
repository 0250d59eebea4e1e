#include "core/hazards/releases.h"

#include "core/base/constants.h"
#include "core/hazards/source_terms.h"

#include <cmath>
#include <set>

namespace tqra {
namespace {

/// Assumed: the air that evaporates a pool, and that which limits a fire before the solver's own air does.
constexpr double airOverPoolMS = 2;
constexpr double airAtFireMS = 3;
/// Assumed: a leak reaches its full flow, and a burst tank empties, in this time.
constexpr double onsetS = 10;

/// It gives `rate` times `durationS` in all.
Curve pulse(double fromS, double durationS, double rate) {
    const double rampS = std::min(onsetS, durationS);
    return {{fromS, 0}, {fromS + rampS, rate}, {fromS + durationS, rate}, {fromS + durationS + rampS, 0}};
}

Curve sumOf(const Curve& one, const Curve& other) {
    std::set<double> times;
    for (const Curve* curve : {&one, &other}) {
        std::ranges::transform(*curve, std::inserter(times, times.end()), &CurvePoint::x);
    }
    Curve sum;
    for (const double timeS : times) {
        sum.push_back({timeS, valueAt(one, timeS) + valueAt(other, timeS)});
    }
    return sum;
}

/// The vehicle's own fire, from `fromS` on.
DesignFire carrierFire(const Project& tube, const Load& load, double fromS) {
    const Vehicles& vehicles = tube.traffic.vehicles;
    const DesignFire* own = findById(tube.fires, (load.isFuel ? vehicles.car : vehicles.lorry).burnsAs);
    DesignFire fire = own != nullptr ? *own : *findById(fireLibrary(), load.isFuel ? "car" : "lorry");
    fire.hrrMwByTimeS = heatReleaseCurve(fire);
    fire.growth = Growth::Table;
    fire.hrrMwByTimeS.insert(fire.hrrMwByTimeS.begin(), CurvePoint{});
    for (CurvePoint& point : fire.hrrMwByTimeS) {
        point.x += fromS;
    }
    return fire;
}

} // namespace

Consignment consignmentOf(const DangerousGoods& goods, std::string_view releaseId) {
    const Release& release = requireById(goods.releases, releaseId, "/hazards/dangerous_goods/releases");
    const Load& load = requireById(goods.loads, release.load, "/hazards/dangerous_goods/loads");
    return {release, load, requireById(goods.substances, load.substance, "/hazards/dangerous_goods/substances")};
}

double loadsPerYear(const Project& tube, const Load& load) noexcept {
    const double goodsShare = tube.hazards.dangerousGoods.share.value_or(DangerousGoods::usualShare);
    return tube.traffic.aadt * daysPerYear * load.share * (load.isFuel ? 1 : tube.traffic.hgvShare * goodsShare);
}

ReleaseRate releaseRate(const Project& tube, const Consignment& what) noexcept {
    const Vehicles& vehicles = tube.traffic.vehicles;
    return {1e-9 * what.load.leaksPer1e9Km * what.release.chanceInLeak,
            1e-8 * (what.load.isFuel ? vehicles.car : vehicles.flammableLorry).firesPer1e8Km *
                what.release.chanceInFire};
}

double vapourKgS(const Consignment& what, double poolM2, double airSpeedMS) noexcept {
    return !what.substance.isLiquid()
               ? what.release.rateKgS
               : std::min(what.release.rateKgS,
                          poolM2 * evaporationKgM2S(what.substance, airSpeedMS, std::sqrt(poolM2)));
}

ReleaseCourse courseOf(const Project& tube, const Consignment& what, double chainageM, bool inCrash) {
    using enum ReleaseKind;
    const auto& [release, load, substance] = what;
    const DangerousGoods& goods = tube.hazards.dangerousGoods;
    const Section& section = tube.tunnel.sectionAt(chainageM);
    const double areaM2 = crossSection(section).areaM2;
    const double leakS = load.massKg / release.rateKgS;
    const Pool pool = poolOf(substance, release.rateKgS, goods.drainage, section);
    const double eventS = !inCrash ? goods.tankFailsS : release.kind == CloudExplosion ? goods.ignitionS : 0;

    ReleaseCourse course{carrierFire(tube, load, inCrash ? eventS : 0)};
    Curve& heat = course.fire.hrrMwByTimeS;
    if (!substance.burns() || release.kind == Toxic) {
        heat = {{0, 0}};
    } else if (const double burnsS = leakS - (inCrash ? eventS : 0); !what.bursts() && burnsS > 0) {
        const double heatMw = substance.isLiquid() ? poolFireMw(substance, release.rateKgS, pool)
                                                   : release.rateKgS * substance.heatOfCombustionMjKg;
        constexpr double mostMw = 1000; // that the solver is verified for
        heat = lowerOf(sumOf(heat, pulse(eventS, burnsS, heatMw)),
                       {{0, std::min(mostMw, airLimitMw(areaM2, airAtFireMS))}});
    }

    if (what.givesGas()) {
        // Assumed: what the drains cannot take lies this deep, on average half of it.
        constexpr double depthM = 0.01;
        const double poolM2 = pool.streamM2 + pool.overflowKgS * leakS / substance.liquidDensityKgM3 / depthM / 2;
        const double gasKgS =
            what.bursts() ? flashShare(substance) * load.massKg / onsetS : vapourKgS(what, poolM2, airOverPoolMS);
        const double gasS = what.bursts() ? onsetS : release.kind == CloudExplosion ? std::min(leakS, eventS) : leakS;
        course.gasM3SByTimeS = pulse(0, gasS, gasKgS / vapourDensityKgM3(substance));
    }
    if (what.bursts() || release.kind == CloudExplosion) {
        Burst& burst = course.burst.emplace(
            Burst{.timeS = eventS, .chainageM = chainageM, .areaM2 = areaM2, .law = goods.blastHarm});
        if (what.bursts()) {
            burst.energyJ =
                release.kind == Bleve ? bleveEnergyJ(substance, load.massKg) : ruptureEnergyJ(substance, load);
            burst.flameLengthM = substance.burns() ? fireballLengthM(load.massKg, areaM2) : 0;
        }
    }
    return course;
}

} // namespace tqra

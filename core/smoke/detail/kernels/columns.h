#pragma once

#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/kernels/kernels.h"
#include "core/smoke/detail/kernels/pack.h"

namespace tqra::smoke {

inline constexpr float gravity = static_cast<float>(gravityMS2);

/// (1 + t)^4 - 1, without losing a small t.
template <class Pack>
Pack excessEmission(Pack temperature) {
    const Pack square = temperature * (temperature + 2.0F);
    return square * (square + 2.0F);
}

/// Writes `burning` and `heating` from cell `i` on. A plume burns no more than the oxygen that it takes in allows,
/// and gets no hotter than a flame: the heat beyond that is radiated to the lining.
template <class Pack>
void burn(const Arrays& a, const Properties& properties, int i) {
    Pack deficit{};
    Pack fuel{};
    for (int k = 0; k < a.layers; ++k) {
        deficit += a.intakeShare[k] * load<Pack>(a.scalar[Deficit] + k * a.stride + i);
        fuel += a.intakeShare[k] * load<Pack>(a.scalar[BurntFuel] + k * a.stride + i);
    }
    const Pack entrainment = load<Pack>(a.entrainment + i);
    const Pack spareAir = positive(properties.fuelPerMassLimit * (1.0F - deficit) - fuel);
    const Pack burning = smaller(load<Pack>(a.heatDemand + i), entrainment * spareAir);
    const Pack spareHeat = positive(properties.flameTemperature * (1.0F - deficit) - deficit);
    // The crown gets more than its share of what the fire makes.
    const Pack surplus = larger(Pack(a.coreShare[a.layers - 1] / a.outletShare[a.layers - 1] - 1), 1e-3F);
    constexpr float usableShare = 0.9F;
    const Pack allAir = entrainment * (usableShare * properties.fuelPerMassWithoutOxygen * (1.0F - deficit) - fuel);
    const Pack coreWeight = smaller(positive(allAir - burning) / (surplus * (burning + 1e-6F)), 1.0F);
    const Pack hottestShare = 1.0F / (1.0F + coreWeight * surplus);
    store(a.coreWeight + i, coreWeight);
    store(a.burning + i, burning);
    store(a.heating + i, smaller(properties.heatToGas * burning, hottestShare * entrainment * spareHeat));
}

template <class Pack>
TQRA_KERNEL ColumnTotals weighColumns(const Arrays& a, const Properties& properties, Reach reach) {
    Pack allBurning{};
    Pack allUnburnt{};
    Pack allExpansion{};
    Pack fastestRate{};
    Pack greatestDeficit{};
    for (int i = reach.begin; i < reach.end; i += Pack::lanes) {
        const Pack entrainment = load<Pack>(a.entrainment + i);
        Pack heat{};
        if (overlaps<Pack>(i, a.plumes.begin, a.plumes.end)) {
            burn<Pack>(a, properties, i);
            const Pack burning = load<Pack>(a.burning + i);
            allBurning += burning;
            allUnburnt += load<Pack>(a.heatDemand + i) - burning;
            heat = load<Pack>(a.heating + i);
        }
        const Pack areaBefore = load<Pack>(a.areaM2 + i);
        const Pack areaAfter = load<Pack>(a.areaM2 + i + 1);
        Pack expansion = heat;
        Pack weight{};
        Pack mean{};
        Pack atFans{};
        Pack emptying{};
        Pack fastest{};
        Pack lightest{};
        Pack heaviest = 1.0F;
        for (int k = 0; k < a.layers; ++k) {
            const std::ptrdiff_t at = k * a.stride + i;
            const Pack deficit = load<Pack>(a.scalar[Deficit] + at);
            const Pack swelling = 1.0F / (1.0F - deficit);
            const Pack temperature = deficit * swelling;
            const Pack excess = excessEmission(temperature);
            const Pack convection = load<Pack>(a.convection + at);
            const Pack emission = load<Pack>(a.emission + at);
            const Pack loss = convection * temperature + emission * excess - load<Pack>(a.liningReturn + at);
            store(a.heatLoss + at, loss);
            expansion -= loss;

            const Pack halfWeight = (0.5F * gravity) * deficit * load<Pack>(a.thicknessM + at);
            store(a.pressure + at, weight + halfWeight);
            weight += 2.0F * halfWeight;
            mean += a.areaShare[k] * deficit;
            atFans += a.fanShare[k] * deficit;
            lightest = larger(lightest, deficit);
            heaviest = smaller(heaviest, deficit);

            const Pack outflow = areaAfter * positive(load<Pack>(a.speedMS + at + 1)) -
                                 areaBefore * smaller(load<Pack>(a.speedMS + at), Pack{});
            fastest = larger(fastest, outflow);
            const Pack cooling = convection * swelling + 2.0F * emission * (excess + 1.0F);
            emptying = larger(emptying, outflow + cooling * (1 / a.areaShare[k]));
        }
        store(a.expansion + i, expansion);
        allExpansion += firstLanes(expansion, reach.end - i);
        store(a.meanDeficit + i, mean);
        store(a.fanDeficit + i, atFans);

        // The fastest long wave runs on an interface at half height.
        const Pack wave =
            squareRoot((0.25F * gravity) * load<Pack>(a.heightM + i) * (lightest - heaviest) / (1.0F - mean));
        // In a step, no layer may be emptied, no plume may take in its whole cell or swell it by more than a third,
        // and no wave may cross a cell.
        const Pack perVolume = 1.0F / load<Pack>(a.volumeM3 + i);
        const Pack turnover = larger(emptying + heat, larger(entrainment, 3.0F * heat));
        const Pack rate = larger(turnover * perVolume, fastest * perVolume + wave * (1 / a.cellLengthM));
        fastestRate = larger(fastestRate, firstLanes(rate, reach.end - i));
        greatestDeficit = larger(greatestDeficit, lightest);
    }
    return {sumOfLanes(allBurning), sumOfLanes(allUnburnt), sumOfLanes(allExpansion), largestLane(fastestRate),
            largestLane(greatestDeficit)};
}

} // namespace tqra::smoke

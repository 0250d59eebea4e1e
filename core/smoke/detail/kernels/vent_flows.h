#pragma once

#include "core/smoke/detail/kernels/kernels.h"
#include "core/smoke/detail/kernels/pack.h"

namespace tqra::smoke {

template <class Pack>
TQRA_KERNEL float drawVents(const Arrays& a, Reach vents, Reach smoke) {
    Pack change{};
    for (int i = vents.begin; i < vents.end; i += Pack::lanes) {
        Pack atCeiling = load<Pack>(a.coldExtraction[0] + i);
        Pack atRoad = load<Pack>(a.coldExtraction[1] + i);
        if (overlaps<Pack>(i, smoke.begin, smoke.end)) {
            Pack density = 1.0F;
            for (std::ptrdiff_t at = i; at < i + a.layers * a.stride; at += a.stride) {
                density -= load<Pack>(a.drawShare + at) * load<Pack>(a.scalar[Deficit] + at);
            }
            atCeiling = atCeiling / density;
            atRoad = atRoad / (1.0F - load<Pack>(a.scalar[Deficit] + i));
        }
        atCeiling += load<Pack>(a.intoShafts + i);
        const Pack gain = load<Pack>(a.supply[0] + i) + load<Pack>(a.supply[1] + i) - atCeiling - atRoad;
        change += magnitude(gain - load<Pack>(a.ventGain + i));
        store(a.extraction[0] + i, atCeiling);
        store(a.extraction[1] + i, atRoad);
        store(a.ventGain + i, gain);
    }
    return sumOfLanes(change);
}

/// The balance of the tube takes air to come and go with no speed along it. That is right for a supply. Across an
/// extraction or a shaft the static pressure is common instead, which this restores; and it adds the nozzles' thrust.
template <class Pack>
Pack pressureOfVents(const Arrays& a, float flowAtA, int cell) {
    const Pack perArea = a.cellLengthM / load<Pack>(a.volumeM3 + cell);
    const Pack gain =
        load<Pack>(a.fromShafts + cell) - load<Pack>(a.extraction[0] + cell) - load<Pack>(a.extraction[1] + cell);
    const Pack flows = 2 * flowAtA + load<Pack>(a.addedFlow + cell) + load<Pack>(a.addedFlow + cell + 1);
    return perArea *
           (load<Pack>(a.nozzleThrust + cell) + (1.0F - load<Pack>(a.meanDeficit + cell)) * gain * flows * perArea);
}

/// Two cells share a large opening, and the face between them has a flow that is nowhere in the real tube. This is the
/// signed square of the two real flows, less that of the face's.
template <class Pack>
Pack squareMissedAtOpening(const Arrays& a, Pack flow, int face) {
    constexpr float largeM3S = 1;
    const Pack before = load<Pack>(a.ventGain + face - 1);
    const Pack after = load<Pack>(a.ventGain + face);
    const Pack isLarge = before * after - largeM3S * largeM3S;
    const auto squared = [](Pack value) { return value * magnitude(value); };
    const Pack real = (before * squared(flow + after) + after * squared(flow - before)) /
                      whereAboveZero(isLarge, before + after, 1.0F);
    return whereAboveZero(isLarge, real - squared(flow), 0.0F);
}

template <class Pack>
TQRA_KERNEL float pushVentedTube(const Arrays& a, float flowAtA, int cells, Reach smoke) {
    Pack sum{};
    for (int face = 0; face <= cells; face += Pack::lanes) {
        const Pack isSmoky = firstLanes<Pack>(1.0F, smoke.end + 1 - face) - firstLanes<Pack>(1.0F, smoke.begin - face);
        const Pack flow = flowAtA + load<Pack>(a.addedFlow + face);
        const Pack area = load<Pack>(a.areaM2 + face);
        const Pack resistance = load<Pack>(a.resistance + face);
        const Pack cleanLoss = flow * (resistance * magnitude(flow) + load<Pack>(a.narrowing + face) * flow);
        const Pack loss = whereAboveZero(isSmoky, 0.0F, cleanLoss) + resistance * squareMissedAtOpening(a, flow, face);
        const Pack pressure = pressureOfVents<Pack>(a, flowAtA, face - 1) - loss / (area * area);
        store(a.facePressure + face, whereAboveZero(isSmoky, load<Pack>(a.facePressure + face), 0.0F) + pressure);
        sum += firstLanes(pressure, cells + 1 - face);
    }
    return sumOfLanes(sum);
}

} // namespace tqra::smoke

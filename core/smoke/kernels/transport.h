#pragma once

#include "core/smoke/kernels/momentum.h"

namespace tqra::smoke {

/// What crosses each face: upwind values with a minmod-limited slope, second order in smooth smoke.
template <class Pack, int Scalars>
void findFluxes(const Arrays& a, Step step, Reach reach) {
    const float stepPerLength = step.durationS / a.cellLengthM;
    for (int k = 0; k < a.layers; ++k) {
        for (int face = reach.begin; face <= reach.end; face += lanes<Pack>) {
            const std::ptrdiff_t at = k * a.stride + face;
            const Pack speed = load<Pack>(a.speedMS + at);
            const Pack flow = a.areaShare[k] * load<Pack>(a.areaM2 + face) * speed;
            const Pack slopeFlow = magnitude(flow) * positive(0.5F - (0.5F * stepPerLength) * magnitude(speed));
            const auto forwards = speed > Pack{};
            for (int s = 0; s < Scalars; ++s) {
                const float* value = a.scalar[s] + at;
                const Pack before = load<Pack>(value - 1);
                const Pack after = load<Pack>(value);
                const Pack across = after - before;
                const Pack upwind = forwards ? before - load<Pack>(value - 2) : load<Pack>(value + 1) - after;
                const Pack slope = larger(smaller(across, upwind), smaller(larger(across, upwind), Pack{}));
                store(a.flux[s] + at, flow * (forwards ? before : after) + slopeFlow * slope);
            }
        }
    }
}

/// Adds the plume to the volume and the scalars that each layer of the cells from `i` on gains in a second.
template <class Pack, int Scalars>
void addPlume(const Arrays& a, const Properties& properties, int i, Pack* volumeGain, Pack (*gain)[Scalars]) {
    const Pack entrainment = load<Pack>(a.entrainment + i);
    const Pack burning = load<Pack>(a.burning + i);
    const Pack heat = properties.heatToGas * burning;
    Pack carried[ScalarCount] = {heat, burning, load<Pack>(a.starvedBurning + i)};
    for (int k = 0; k < a.layers; ++k) {
        for (int s = 0; s < Scalars; ++s) {
            const Pack taken = a.intakeShare[k] * entrainment * load<Pack>(a.scalar[s] + k * a.stride + i);
            gain[k][s] -= taken;
            carried[s] += taken;
        }
    }
    for (int k = 0; k < a.layers; ++k) {
        volumeGain[k] += a.outletShare[k] * (entrainment + heat) - a.intakeShare[k] * entrainment;
        for (int s = 0; s < Scalars; ++s) {
            gain[k][s] += a.outletShare[k] * carried[s];
        }
    }
}

/// Continuity gives the vertical flow, which is implicit together with the mixing.
template <class Pack, int Scalars>
void updateCells(const Arrays& a, const Properties& properties, Step step, int i, int count) {
    const Pack areaBefore = load<Pack>(a.areaM2 + i);
    const Pack areaAfter = load<Pack>(a.areaM2 + i + 1);
    Pack volumeGain[maxLayers];
    Pack gain[maxLayers][Scalars];
    for (int k = 0; k < a.layers; ++k) {
        const std::ptrdiff_t at = k * a.stride + i;
        const Pack loss = load<Pack>(a.heatLoss + at);
        const Pack inflow = areaBefore * load<Pack>(a.speedMS + at) - areaAfter * load<Pack>(a.speedMS + at + 1);
        volumeGain[k] = a.areaShare[k] * inflow - loss;
        for (int s = 0; s < Scalars; ++s) {
            gain[k][s] = load<Pack>(a.flux[s] + at) - load<Pack>(a.flux[s] + at + 1);
        }
        gain[k][Deficit] -= loss;
    }
    if (largestLane(load<Pack>(a.entrainment + i)) > 0) {
        addPlume<Pack, Scalars>(a, properties, i, volumeGain, gain);
    }

    const Pack volumePerStep = load<Pack>(a.volumeM3 + i) * (1 / step.durationS);
    Pack coupling[maxLayers];
    Pack value[Scalars] = {};
    Pack net{};
    Pack upFromBelow{};
    Pack lostBelow{};
    for (int k = 0; k < a.layers; ++k) {
        const std::ptrdiff_t at = k * a.stride + i;
        Pack up{};
        Pack down{};
        if (k + 1 < a.layers) {
            net += volumeGain[k];
            store(a.upflowAbove + at, firstLanes(net, count));
            up = grossUpflow(net, meanWithPrevious<Pack>(a.exchangeAbove + at + 1));
            down = up - net;
        }
        const Pack held = a.areaShare[k] * volumePerStep;
        const Pack kept = held + lostBelow;
        const Pack perPivot = 1.0F / (kept + up);
        for (int s = 0; s < Scalars; ++s) {
            value[s] = (held * load<Pack>(a.scalar[s] + at) + gain[k][s] + upFromBelow * value[s]) * perPivot;
            gain[k][s] = value[s];
        }
        coupling[k] = down * perPivot;
        lostBelow = coupling[k] * kept;
        upFromBelow = up;
    }
    for (int k = a.layers - 1; k >= 0; --k) {
        for (int s = 0; s < Scalars; ++s) {
            value[s] = gain[k][s] + coupling[k] * value[s];
            store(a.scalar[s] + k * a.stride + i, firstLanes(withoutSubnormals(value[s]), count));
        }
    }
}

template <class Pack, int Scalars>
void transport(const Arrays& arrays, const Properties& properties, Step step, Reach reach) {
    const Arrays a = arrays;
    findFluxes<Pack, Scalars>(a, step, reach);
    for (int i = reach.begin; i < reach.end; i += lanes<Pack>) {
        updateCells<Pack, Scalars>(a, properties, step, i, reach.end - i);
    }
}

template <class Pack>
void transportScalars(const Arrays& arrays, const Properties& properties, Step step, Reach reach) {
    if (step.scalars == ScalarCount) {
        transport<Pack, ScalarCount>(arrays, properties, step, reach);
    } else {
        transport<Pack, StarvedFuel>(arrays, properties, step, reach);
    }
}

} // namespace tqra::smoke

#pragma once

#include "core/smoke/detail/kernels/kernels.h"
#include "core/smoke/detail/kernels/pack.h"

namespace tqra::smoke {

/// The flow up through an interface, given the net flow and the turbulent exchange; less the net flow, it is the
/// flow down. Centred where the exchange allows and upwind elsewhere, so that neither is ever negative.
template <class Pack>
Pack grossUpflow(Pack net, Pack exchange) {
    return larger(positive(net), exchange + 0.5F * net);
}

/// What crosses each face: upwind values with a minmod-limited slope, second order in smooth smoke.
template <class Pack, int Scalars>
void findFluxes(const Arrays& a, Step step, Reach reach) {
    const float stepPerLength = step.durationS / a.cellLengthM;
    for (int k = 0; k < a.layers; ++k) {
        for (int face = reach.begin; face <= reach.end; face += Pack::lanes) {
            const std::ptrdiff_t at = k * a.stride + face;
            const Pack speed = load<Pack>(a.speedMS + at);
            const Pack flow = a.areaShare[k] * load<Pack>(a.areaM2 + face) * speed;
            const Pack slopeShare = positive(0.5F - (0.5F * stepPerLength) * magnitude(speed));
            const auto carried = [&](Pack carrier, const auto& valueAt) {
                const Pack before = valueAt(at - 1);
                const Pack after = valueAt(at);
                const Pack across = after - before;
                const Pack upwind = whereAboveZero(speed, before - valueAt(at - 2), valueAt(at + 1) - after);
                const Pack slope = larger(smaller(across, upwind), smaller(larger(across, upwind), Pack{}));
                return carrier * whereAboveZero(speed, before, after) + magnitude(carrier) * slopeShare * slope;
            };

            for (int s = 0; s < Scalars; ++s) {
                const auto perVolume = [&](std::ptrdiff_t cell) { return load<Pack>(a.scalar[s] + cell); };
                // In a starved fire fuel goes with the mass: slopes limited apart could gather more of it in a cell
                // than the oxygen there can have burnt.
                const auto perMass = [&](std::ptrdiff_t cell) {
                    return perVolume(cell) / (1.0F - load<Pack>(a.scalar[Deficit] + cell));
                };
                store(a.flux[s] + at, Scalars == ScalarCount && s != Deficit
                                          ? carried(flow - load<Pack>(a.flux[Deficit] + at), perMass)
                                          : carried(flow, perVolume));
            }
        }
    }
}

/// The scalars of a pack of cells over one step. Continuity gives the vertical flow, which is implicit together with
/// the mixing and any plume.
///
/// A plume joins every layer to every other. It enters the tridiagonal system as one more unknown, the response to
/// what it gives out, whose size is then set to match what it takes in (Sherman and Morrison's formula).
template <class Pack, int Scalars, bool HasPlume>
class CellColumn {
public:
    CellColumn(const Arrays& arrays, int cell) : a(arrays), m_cell(cell) {}

    /// Cells beyond the first `count` stay clean.
    void advance(Step step, int count) {
        eliminate(step, count);
        Pack value[unknowns];
        Pack takenIn[unknowns];
        for (int s = 0; s < unknowns; ++s) {
            value[s] = takenIn[s] = 0.0F;
        }
        for (int k = a.layers - 1; k >= 0; --k) {
            for (int s = 0; s < unknowns; ++s) {
                value[s] = m_value[k][s] + m_coupling[k] * value[s];
                if constexpr (HasPlume) {
                    m_value[k][s] = value[s];
                    takenIn[s] += a.intakeShare[k] * value[s];
                } else {
                    keep(k, s, value[s], count);
                }
            }
        }
        if constexpr (HasPlume) {
            for (int s = 0; s < Scalars; ++s) {
                const Pack carried = takenIn[s] / (1.0F - takenIn[Scalars]);
                for (int k = 0; k < a.layers; ++k) {
                    keep(k, s, m_value[k][s] + carried * m_value[k][Scalars], count);
                }
            }
        }
    }

private:
    static constexpr int unknowns = HasPlume ? Scalars + 1 : Scalars;

    [[nodiscard]] std::ptrdiff_t at(int layer) const { return layer * a.stride + m_cell; }

    void keep(int layer, int scalar, Pack value, int count) const {
        store(a.scalar[scalar] + at(layer), firstLanes(withoutSubnormals(value), count));
    }

    /// Supplied air is clean, so it adds only volume. Extraction is implicit, and draws the other layers towards it.
    void vent(int layer, Pack& kept, Pack& net) const {
        Pack extracted = load<Pack>(a.extraction[0] + m_cell) * load<Pack>(a.drawShare + at(layer));
        if (layer == 0) {
            extracted += load<Pack>(a.extraction[1] + m_cell);
            net += load<Pack>(a.supply[1] + m_cell);
        }
        if (layer + 1 == a.layers) {
            net += load<Pack>(a.supply[0] + m_cell);
        }
        kept += extracted;
        net -= extracted;
    }

    /// The upward sweep of the Thomas algorithm.
    void eliminate(Step step, int count) {
        const Pack areaBefore = load<Pack>(a.areaM2 + m_cell);
        const Pack areaAfter = load<Pack>(a.areaM2 + m_cell + 1);
        const Pack volumePerStep = load<Pack>(a.volumeM3 + m_cell) * (1 / step.durationS);
        const Pack entrainment = load<Pack>(a.entrainment + m_cell);
        const Pack burning = load<Pack>(a.burning + m_cell);
        const Pack made[ScalarCount] = {load<Pack>(a.heating + m_cell), burning, step.starvedShare * burning};
        Pack fromBelow[unknowns];
        for (Pack& amount : fromBelow) {
            amount = 0.0F;
        }
        Pack net = 0.0F;
        Pack lostBelow = 0.0F;
        for (int k = 0; k < a.layers; ++k) {
            const Pack held = a.areaShare[k] * volumePerStep;
            const Pack loss = load<Pack>(a.heatLoss + at(k));
            Pack kept = held + lostBelow;
            Pack amount[unknowns];
            for (int s = 0; s < Scalars; ++s) {
                amount[s] = held * load<Pack>(a.scalar[s] + at(k)) +
                            (load<Pack>(a.flux[s] + at(k)) - load<Pack>(a.flux[s] + at(k) + 1));
            }
            amount[Deficit] -= loss;
            net += a.areaShare[k] *
                       (areaBefore * load<Pack>(a.speedMS + at(k)) - areaAfter * load<Pack>(a.speedMS + at(k) + 1)) -
                   loss;
            if constexpr (HasPlume) {
                const Pack share =
                    a.outletShare[k] + load<Pack>(a.coreWeight + m_cell) * (a.coreShare[k] - a.outletShare[k]);
                for (int s = 0; s < Scalars; ++s) {
                    amount[s] += share * made[s];
                }
                amount[Scalars] = a.outletShare[k] * entrainment;
                kept += a.intakeShare[k] * entrainment;
                net += (a.outletShare[k] - a.intakeShare[k]) * entrainment + share * made[Deficit];
            }
            if (a.isVented) {
                vent(k, kept, net);
            }
            Pack up = 0.0F;
            Pack down = 0.0F;
            if (k + 1 < a.layers) {
                store(a.upflowAbove + at(k), firstLanes(net, count));
                up = grossUpflow(net, meanWithPrevious<Pack>(a.exchangeAbove + at(k) + 1));
                down = up - net;
            }
            const Pack perPivot = 1.0F / (kept + up);
            for (int s = 0; s < unknowns; ++s) {
                m_value[k][s] = (amount[s] + fromBelow[s]) * perPivot;
                fromBelow[s] = up * m_value[k][s];
            }
            m_coupling[k] = down * perPivot;
            lostBelow = down * kept * perPivot;
        }
    }

    const Arrays& a;
    int m_cell;
    Pack m_value[maxLayers][unknowns];
    Pack m_coupling[maxLayers];
};

template <class Pack, int Scalars>
void transport(const Arrays& a, Step step, Reach reach) {
    findFluxes<Pack, Scalars>(a, step, reach);
    for (int i = reach.begin; i < reach.end; i += Pack::lanes) {
        if (overlaps<Pack>(i, a.plumes.begin, a.plumes.end)) {
            CellColumn<Pack, Scalars, true>(a, i).advance(step, reach.end - i);
        } else {
            CellColumn<Pack, Scalars, false>(a, i).advance(step, reach.end - i);
        }
    }
}

template <class Pack>
TQRA_KERNEL void transportScalars(const Arrays& arrays, Step step, Reach reach) {
    if (step.scalars == ScalarCount) {
        transport<Pack, ScalarCount>(arrays, step, reach);
    } else {
        transport<Pack, StarvedFuel>(arrays, step, reach);
    }
}

} // namespace tqra::smoke

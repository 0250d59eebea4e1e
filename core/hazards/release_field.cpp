#include "core/hazards/release_field.h"

#include "core/hazards/probits.h"
#include "core/hazards/source_terms.h"

#include <cmath>

namespace tqra {

ReleaseField::ReleaseField(const SmokeCase& smokeCase, Substance substance, std::shared_ptr<const Field> smoke,
                           std::optional<double> burnsAtS)
    : m_gas(smokeCase, excessDensity(substance)), m_substance(std::move(substance)), m_smoke(std::move(smoke)),
      m_burnsAtS(burnsAtS), m_ambientC(smokeCase.ambientTemperatureC) {}

const CarriedGas::Frame& ReleaseField::gasIn(std::size_t frame) const {
    const bool hasBurnt = m_burnsAtS && static_cast<double>(frame) * grid().frameIntervalS > *m_burnsAtS;
    return m_gas.frame(hasBurnt ? 0 : frame);
}

void ReleaseField::addGas(double fraction, Conditions& air) const {
    // Assumed: the cold cloud of a liquefied gas is a fog, as dense as thick smoke from 1 % on.
    constexpr double foggyFrom = 0.01;
    constexpr double mostLoadPerS = 1e3;
    fraction = std::clamp(fraction, 0.0, 1.0);
    air.releasedPct = static_cast<float>(100 * fraction);
    air.releasedLoadPerS = static_cast<float>(
        std::min(mostLoadPerS, toxicLoadPerS(m_substance, 1e6 * fraction * vapourDensityKgM3(m_substance))));
    air.oxygenPct *= static_cast<float>(1 - fraction);
    air.extinctionPerM += m_substance.isLiquid() ? 0 : static_cast<float>(std::min(1.0, fraction / foggyFrom));
}

CellRange ReleaseField::headHeight(std::size_t frame, std::span<Conditions> cells) const {
    const CarriedGas::Frame& gas = gasIn(frame);
    const CellRange smoky = m_smoke ? m_smoke->headHeight(frame, cells) : CellRange{gas.firstCell, gas.firstCell};
    if (gas.fractions.empty()) {
        return smoky;
    }
    const CellRange both{std::min(smoky.begin, gas.firstCell), std::max(smoky.end, gas.range().end)};
    for (std::size_t cell = both.begin; cell < both.end; ++cell) {
        if (cell < smoky.begin || cell >= smoky.end) {
            cells[cell] = {.temperatureC = static_cast<float>(m_ambientC)};
        }
        if (cell >= gas.firstCell && cell < gas.range().end) {
            addGas(gas.fractions[cell - gas.firstCell], cells[cell]);
        }
    }
    return both;
}

Conditions ReleaseField::withGas(Conditions air, double timeS, double chainageM) const {
    const FieldGrid cells = grid();
    const CarriedGas::Frame& gas = gasIn(static_cast<std::size_t>(std::max(0.0, timeS) / cells.frameIntervalS));
    const std::size_t cell =
        std::min(cells.cells - 1, static_cast<std::size_t>(std::max(0.0, chainageM) / cells.cellLengthM));
    addGas(cell >= gas.firstCell && cell < gas.range().end ? gas.fractions[cell - gas.firstCell] : 0, air);
    return air;
}

Burst ReleaseField::ignited(Burst burst, double blastShare) const {
    constexpr double mjPerM3OfAir = 3.6;
    const FieldGrid cells = grid();
    const CarriedGas::Frame& gas = m_gas.frame(static_cast<std::size_t>(burst.timeS / cells.frameIntervalS));
    const double mjPerM3OfGas = m_substance.heatOfCombustionMjKg * vapourDensityKgM3(m_substance);
    double heatMj = 0;
    std::optional<double> fromM;
    double toM = 0;
    for (std::size_t cell = gas.firstCell; cell < gas.range().end; ++cell) {
        if (const double fraction = gas.fractions[cell - gas.firstCell];
            100 * fraction >= m_substance.lowerFlammablePct) {
            // A rich part burns only as much as its own air allows.
            heatMj += m_gas.cellVolumeM3(cell) *
                      std::min(fraction * mjPerM3OfGas, std::max(0.0, 1 - fraction) * mjPerM3OfAir);
            toM = cells.centreM(cell) + cells.cellLengthM / 2;
            fromM = fromM.value_or(toM - cells.cellLengthM);
        }
    }
    if (fromM) {
        burst.chainageM = (*fromM + toM) / 2;
        burst.energyJ = 1e6 * blastShare * heatMj;
        burst.flameLengthM =
            std::max(toM - *fromM, fireballLengthM(heatMj / m_substance.heatOfCombustionMjKg, burst.areaM2));
    }
    return burst;
}

} // namespace tqra

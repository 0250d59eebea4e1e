#include "core/smoke/detail/layered_solver.h"

#include "core/base/message.h"
#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/sprays.h"

#include <cmath>
#include <ranges>
#include <utility>

namespace tqra::smoke {

namespace {

constexpr double courantNumber = 0.9;
constexpr double longestStepS = 2.5;
/// Far beyond any real flow: a solve that needs more has broken down.
constexpr double fastestRatePerS = 1e4;
/// Cells kept between the smoke and the end of the reach.
constexpr int cleanMargin = 2;
/// Air counts as clean below both: a visibility of some 20 km, and 0.3 K.
constexpr float faintestFuel = 1e-5F;
constexpr float faintestDeficit = 1e-3F;

void requireSound(bool sound, double timeS) {
    if (!sound) {
        throw Failure(Message("The smoke solver broke down {0} s after ignition.", std::round(timeS)));
    }
}

} // namespace

LayeredSolver::LayeredSolver(SmokeCase smokeCase, const Kernels& kernels)
    : LayeredSolver(std::move(smokeCase), kernels, {}) {}

LayeredSolver::LayeredSolver(SmokeCase smokeCase, const Kernels& kernels, const FittedConstants& fitted)
    : m_case(std::move(smokeCase)), m_kernels(kernels), m_mesh(m_case, fitted),
      m_properties(propertiesOf(m_case, fitted)), m_netFlow(m_case, m_mesh, m_kernels), m_fires(m_case, m_mesh),
      m_smallestCellM3(*std::min_element(m_mesh.arrays.volumeM3, m_mesh.arrays.volumeM3 + m_mesh.cells())) {
    const int fireCell = m_mesh.cellsAround(m_case.fire.chainageM).first;
    m_reach = {fireCell, fireCell};
    setCleanFlow(fireCell, m_netFlow.before(fireCell));
    extendReach({fireCell, fireCell + 1});
    m_fires.endFrame(0);
}

double LayeredSolver::timeS() const noexcept {
    return static_cast<double>(m_frame) * frameIntervalS;
}

void LayeredSolver::release(Reach stretch, float deficit) {
    extendReach({stretch.begin - cleanMargin, stretch.end + cleanMargin});
    const Arrays& a = m_mesh.arrays;
    for (int k = 0; k < a.layers; ++k) {
        std::fill_n(a.scalar[Deficit] + k * a.stride + stretch.begin, stretch.end - stretch.begin, deficit);
    }
}

void LayeredSolver::advanceFrame() {
    const double startS = timeS();
    const Reach zone = m_fires.beginFrame(startS, LocalAir(m_mesh, m_reach, m_netFlow.atA()));
    m_mesh.arrays.plumes = zone;
    const Reach aroundFires{zone.begin - cleanMargin, zone.end + cleanMargin};
    extendReach(aroundFires);
    dropCleanCells(aroundFires);
    m_netFlow.beginFrame(startS, m_reach);
    m_isSprayed = spray(m_case, m_mesh, startS, m_reach);
    for (double remainingS = frameIntervalS; remainingS > 0;) {
        remainingS -= step(startS + frameIntervalS - remainingS, remainingS);
    }
    ++m_frame;
    requireSound(std::isfinite(m_kernels.exchangeHeat(m_mesh.arrays, m_properties, m_reach)), timeS());
    m_fires.endFrame(timeS());
}

double LayeredSolver::step(double timeS, double remainingS) {
    Arrays& a = m_mesh.arrays;
    const double middleS = timeS + m_lastStepS / 2;
    m_fires.demandHeat(middleS);
    const ColumnTotals totals = m_kernels.weighColumns(a, m_properties, m_reach);
    // No fuel is starved while the air suffices, and all of it once the demand is twice what can burn.
    const float starvedShare =
        std::max(totals.unburnt > 0 ? totals.unburnt / std::max(totals.unburnt, totals.burning) : 0,
                 m_isSprayed ? quenchedShare : 0);
    if (starvedShare > 0) {
        m_scalars = ScalarCount;
    }
    // The step must still be stable at the speed that the air reaches by its end.
    const double halfRate = totals.fastestRatePerS / 2;
    const double rateGrowth = m_netFlow.beginStep(middleS) / m_smallestCellM3;
    // A fire that flares up as air reaches it changes the flow at once.
    const double surgePerS =
        (std::abs(totals.expansion - m_netFlow.expansion()) + m_netFlow.moveVents(middleS, m_reach)) / m_smallestCellM3;
    const double ratePerS = std::max({(halfRate + std::sqrt(halfRate * halfRate + rateGrowth)) / courantNumber,
                                      totals.fastestRatePerS + surgePerS, 1 / longestStepS});
    const double stepS = remainingS / std::ceil(remainingS * ratePerS / m_case.solver.timeStepFactor * (1 - 1e-9));
    m_lastStepS = stepS;

    m_netFlow.advance(stepS, m_reach);
    // Any value that is not a number reaches the flow at B, which sums the expansion of every cell.
    requireSound(std::isfinite(m_netFlow.atB()) && totals.greatestDeficit < 1 && ratePerS < fastestRatePerS, timeS);
    const Step thisStep{static_cast<float>(stepS), static_cast<float>(m_netFlow.atA()), starvedShare, m_scalars};
    const float pressure = m_kernels.accelerateLayers(a, thisStep, m_reach);
    std::swap(a.speedMS, a.nextSpeedMS);
    m_netFlow.takeLayerPressure(pressure, m_reach);
    m_netFlow.moveShafts(stepS, m_reach);
    setCleanFlow(m_reach.begin - 1, m_netFlow.before(m_reach.begin - 1));
    setCleanFlow(m_reach.end + 1, m_netFlow.after(m_reach.end + 1));
    m_kernels.transportScalars(a, thisStep, m_reach);
    if (m_keepsBudget) {
        account(stepS, totals.burning);
    }
    followSmoke();
    return stepS;
}

void LayeredSolver::setCleanFlow(int face, double flowM3S) const noexcept {
    const Arrays& a = m_mesh.arrays;
    const float speedMS = static_cast<float>(flowM3S) / a.areaM2[face];
    for (int k = 0; k < a.layers; ++k) {
        a.speedMS[k * a.stride + face] = speedMS;
    }
}

void LayeredSolver::extendReach(Reach wanted) noexcept {
    const Reach reach{std::clamp(wanted.begin, 0, m_reach.begin), std::clamp(wanted.end, m_reach.end, m_mesh.cells())};
    float* addedFlow = m_mesh.arrays.addedFlow;
    const bool isVented = m_mesh.arrays.isVented;
    for (int face = reach.begin - 1; face < m_reach.begin; ++face) {
        setCleanFlow(face, m_netFlow.before(face));
        addedFlow[face] = isVented ? addedFlow[face] : 0;
    }
    for (int face = m_reach.end + 1; face <= reach.end + 1; ++face) {
        setCleanFlow(face, m_netFlow.after(face));
        addedFlow[face] = addedFlow[isVented ? face : m_reach.end];
    }
    m_reach = reach;
}

bool LayeredSolver::smoky(int cell) const noexcept {
    const Arrays& a = m_mesh.arrays;
    for (std::ptrdiff_t at = cell; at < a.layers * a.stride; at += a.stride) {
        if (a.scalar[BurntFuel][at] > faintestFuel || a.scalar[Deficit][at] > faintestDeficit) {
            return true;
        }
    }
    return false;
}

void LayeredSolver::dropCleanCells(Reach kept) noexcept {
    const Arrays& a = m_mesh.arrays;
    const auto clear = [&a](int cell) {
        a.meanDeficit[cell] = a.fanDeficit[cell] = 0;
        for (float* layered : {a.scalar[Deficit], a.scalar[BurntFuel], a.scalar[StarvedFuel], a.pressure, a.upflowAbove,
                               a.temperature, a.fuelPerMass, a.radiationKwM2}) {
            for (int k = 0; k < a.layers; ++k) {
                layered[k * a.stride + cell] = 0;
            }
        }
    };
    const auto clean = [this](int first) {
        return std::ranges::none_of(std::views::iota(first, first + cleanMargin + 1),
                                    [this](int cell) { return smoky(cell); });
    };
    if (m_reach.begin < kept.begin && clean(m_reach.begin)) {
        clear(m_reach.begin++);
        setCleanFlow(m_reach.begin - 1, m_netFlow.before(m_reach.begin - 1));
    }
    if (m_reach.end > kept.end && clean(m_reach.end - cleanMargin - 1)) {
        clear(--m_reach.end);
        setCleanFlow(m_reach.end + 1, m_netFlow.after(m_reach.end + 1));
    }
}

void LayeredSolver::followSmoke() noexcept {
    // Smoke moves less than a cell in a step.
    const bool towardsA = m_reach.begin > 0 && smoky(m_reach.begin + cleanMargin - 1);
    const bool towardsB = m_reach.end < m_mesh.cells() && smoky(m_reach.end - cleanMargin);
    if (towardsA || towardsB) {
        extendReach({m_reach.begin - static_cast<int>(towardsA), m_reach.end + static_cast<int>(towardsB)});
    }
}

void LayeredSolver::account(double stepS, double burning) noexcept {
    const Arrays& a = m_mesh.arrays;
    const auto leaving = [&](Scalar scalar) {
        float flow = 0;
        for (int k = 0; k < a.layers; ++k) {
            flow += a.flux[scalar][k * a.stride + m_reach.end] - a.flux[scalar][k * a.stride + m_reach.begin];
        }
        const Reach vents = m_netFlow.vents().span();
        const std::ptrdiff_t begin = std::max(m_reach.begin, vents.begin);
        const std::ptrdiff_t end = std::min(m_reach.end, vents.end);
        for (std::ptrdiff_t row = 0; begin < end && row < a.layers * a.stride; row += a.stride) {
            const float atRoad = row == 0 ? 1 : 0;
            for (std::ptrdiff_t cell = begin; cell < end; ++cell) {
                flow += (a.extraction[0][cell] * a.drawShare[row + cell] + atRoad * a.extraction[1][cell]) *
                        a.scalar[scalar][row + cell];
            }
        }
        return flow;
    };
    const double expansion = m_netFlow.expansion();
    m_budget.fuelBurnt += stepS * burning;
    m_budget.fuelOut += stepS * leaving(BurntFuel);
    m_budget.heatToLining += stepS * (m_properties.heatToGas * burning - expansion);
    m_budget.heatOut += stepS * leaving(Deficit);
    m_budget.volumeOut += stepS * expansion;
}

} // namespace tqra::smoke

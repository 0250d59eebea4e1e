#include "core/smoke/carried_gas.h"

#include "core/smoke/detail/layered_solver.h"

#include <cmath>
#include <deque>
#include <mutex>

namespace tqra {

using namespace smoke;

namespace {

/// Harms nobody, of any gas.
constexpr double faintest = 1e-9;
/// Assumed: a gravity current feels the fall in concentration over this many heights of the tunnel.
constexpr double currentHeights = 5;
constexpr double courantNumber = 0.6;

double limitedSlope(double one, double other) {
    return one * other <= 0 ? 0 : std::abs(one) < std::abs(other) ? one : other;
}

} // namespace

class CarriedGas::Record {
public:
    Record(SmokeCase smokeCase, double excessDensity)
        : solver(std::move(smokeCase)), m_source(solver.smokeCase().vents.back()), m_cells(solver.mesh().cells()),
          m_weight(gravityMS2 * std::abs(excessDensity)), m_sourceShare(m_cells), m_fraction(m_cells),
          m_flux(m_cells + 1), m_frames(1) {
        solver.mesh().addInCells(m_sourceShare.data(), m_source.fromM, m_source.toM, 1);
        const int cell = solver.mesh().cellAt(m_source.fromM);
        m_reach = {std::max(0, cell - 2), std::min(m_cells, cell + 3)};
    }

    const Frame& frame(std::size_t index) {
        const std::scoped_lock lock(m_mutex);
        while (index >= m_frames.size() && !isOver()) {
            advance();
        }
        return m_frames[std::min(index, m_frames.size() - 1)];
    }

    LayeredSolver solver;

private:
    [[nodiscard]] bool isOver() const {
        return solver.timeS() >= m_source.flowM3SByTimeS.back().x && m_frames.back().fractions.empty();
    }
    [[nodiscard]] double at(int cell) const { return cell >= 0 && cell < m_cells ? m_fraction[cell] : 0; }
    [[nodiscard]] double flowM3S(int face) const { return solver.netFlow().before(face); }
    [[nodiscard]] double heightM(int face) const { return solver.mesh().arrays.heightM[std::min(face, m_cells - 1)]; }

    /// The difference in concentration that drives a current through a face, towards B.
    [[nodiscard]] double contrast(int face) const {
        const double fall = at(face - 1) - at(face);
        return std::copysign(std::min(std::abs(fall) * currentHeights * heightM(face) / solver.mesh().cellLengthM(),
                                      std::max(at(face - 1), at(face))),
                             fall);
    }
    /// Benjamin's, for the front of a lock exchange.
    [[nodiscard]] double currentMS(int face, double contrast) const {
        return 0.5 * std::sqrt(m_weight * heightM(face) * std::abs(contrast));
    }

    [[nodiscard]] double longestStepS() const {
        const Arrays& a = solver.mesh().arrays;
        double ratePerS = 0;
        for (int cell = m_reach.begin; cell < m_reach.end; ++cell) {
            const double throughM3S = std::max(std::abs(flowM3S(cell)), std::abs(flowM3S(cell + 1)));
            const double spreadCells = std::max(1.0, currentHeights * heightM(cell) / a.cellLengthM);
            const double fastestMS = currentMS(cell, std::max(std::abs(contrast(cell)), std::abs(contrast(cell + 1))));
            ratePerS =
                std::max(ratePerS, (throughM3S + a.extraction[0][cell] + a.extraction[1][cell]) / a.volumeM3[cell] +
                                       2 * spreadCells * fastestMS / a.cellLengthM);
        }
        return std::min(frameIntervalS / 2, courantNumber / std::max(ratePerS, faintest));
    }

    void step(double timeS, double stepS, Frame& totals) {
        const Arrays& a = solver.mesh().arrays;
        for (int face = m_reach.begin; face <= m_reach.end; ++face) {
            const double flow = flowM3S(face);
            const int from = flow > 0 ? face - 1 : face;
            const int way = flow > 0 ? 1 : -1;
            const double slope =
                face > 0 && face < m_cells ? limitedSlope(at(from + way) - at(from), at(from) - at(from - way)) : 0;
            const double crossed = std::abs(flow) * stepS / (a.areaM2[face] * a.cellLengthM);
            const double drive = contrast(face);
            m_flux[face] =
                flow * (at(from) + slope * (1 - crossed) / 2) + a.areaM2[face] * currentMS(face, drive) * drive;
        }
        const double releasedM3 = stepS * valueAt(m_source.flowM3SByTimeS, timeS + stepS / 2);
        totals.releasedM3 += releasedM3;
        totals.goneM3 += stepS * (m_flux[m_reach.end] - m_flux[m_reach.begin]);
        for (int cell = m_reach.begin; cell < m_reach.end; ++cell) {
            const double extractedM3 = stepS * (a.extraction[0][cell] + a.extraction[1][cell]) * m_fraction[cell];
            totals.goneM3 += extractedM3;
            m_fraction[cell] +=
                (stepS * (m_flux[cell] - m_flux[cell + 1]) + releasedM3 * m_sourceShare[cell] - extractedM3) /
                a.volumeM3[cell];
        }
        m_reach.begin -= m_reach.begin > 0 && at(m_reach.begin) > faintest ? 1 : 0;
        m_reach.end += m_reach.end < m_cells && at(m_reach.end - 1) > faintest ? 1 : 0;
    }

    void advance() {
        solver.advanceFrame();
        Frame next{.releasedM3 = m_frames.back().releasedM3, .goneM3 = m_frames.back().goneM3};
        for (double leftS = frameIntervalS; leftS > 0;) {
            const double stepS = leftS / std::ceil(leftS / longestStepS());
            step(solver.timeS() - leftS, stepS, next);
            leftS -= stepS;
        }
        int first = m_reach.begin;
        int end = m_reach.end;
        for (; first < end && at(first) <= faintest; ++first) {
        }
        for (; end > first && at(end - 1) <= faintest; --end) {
        }
        next.firstCell = static_cast<std::size_t>(first);
        next.fractions.assign(m_fraction.begin() + first, m_fraction.begin() + end);
        m_frames.push_back(std::move(next));
    }

    const VentFlow& m_source;
    int m_cells;
    double m_weight; // the reduced gravity of the pure gas
    std::vector<float> m_sourceShare;
    std::vector<double> m_fraction;
    std::vector<double> m_flux;
    Reach m_reach;
    std::mutex m_mutex;
    std::deque<Frame> m_frames;
};

VentFlow CarriedGas::sourceAt(double chainageM, Curve gasM3SByTimeS) {
    return {chainageM, chainageM, VentHeight::Road, std::move(gasM3SByTimeS)};
}

CarriedGas::CarriedGas(SmokeCase smokeCase, double excessDensity)
    : m_record(std::make_unique<Record>(std::move(smokeCase), excessDensity)) {}

CarriedGas::~CarriedGas() = default;

FieldGrid CarriedGas::grid() const {
    return m_record->solver.mesh().grid();
}

double CarriedGas::cellVolumeM3(std::size_t cell) const {
    return m_record->solver.mesh().arrays.volumeM3[cell];
}

const CarriedGas::Frame& CarriedGas::frame(std::size_t index) const {
    return m_record->frame(index);
}

} // namespace tqra

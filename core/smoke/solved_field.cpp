#include "core/smoke/solved_field.h"

#include "core/smoke/detail/layered_solver.h"
#include "core/smoke/detail/stored_gas.h"

#include <atomic>
#include <cmath>
#include <deque>
#include <exception>
#include <mutex>
#include <utility>

namespace tqra {

using namespace smoke;

/// The solver and the frames that it has given so far.
class SolvedField::Record {
public:
    struct Cell {
        StoredGas head;
        ShortFloat ceilingTemperature;
    };

    struct Frame {
        std::size_t firstCell = 0;
        std::vector<Cell> cells;

        [[nodiscard]] CellRange range() const noexcept { return {firstCell, firstCell + cells.size()}; }
    };

    explicit Record(SmokeCase smokeCase)
        : solver(std::move(smokeCase)), species(solver.smokeCase()), m_flameFluxKwM2(solver.mesh().grid().cells) {
        solver.forgoBudget();
        const Mesh& mesh = solver.mesh();
        m_headLayers.reserve(mesh.grid().cells);
        for (int cell = 0; cell < mesh.cells(); ++cell) {
            m_headLayers.push_back(mesh.layersAround(cell, solver.smokeCase().solver.headHeightM));
        }
        bytes = sizeof(*this) + mesh.bytes() + mesh.grid().cells * (sizeof(Blend) + sizeof(float));
        keepFrame();
    }

    /// A frame never changes or moves once it is kept, so it is read without the lock.
    const Frame& frame(std::size_t index) {
        const std::scoped_lock lock(m_mutex);
        while (index >= m_frames.size()) {
            if (m_failure) {
                std::rethrow_exception(m_failure);
            }
            try {
                solver.advanceFrame();
                keepFrame();
            } catch (...) {
                m_failure = std::current_exception();
            }
        }
        return m_frames[index];
    }

    LayeredSolver solver;
    Species species;
    std::atomic<std::size_t> bytes;

private:
    /// Adds the flames to `m_flameFluxKwM2`, and returns the cells that they or the smoke reach.
    Reach shineFlames() {
        const Mesh& mesh = solver.mesh();
        const auto cellM = static_cast<float>(mesh.cellLengthM());
        Reach lit = solver.reach();
        for (const Flame& flame : solver.fires().flames()) {
            const double place = flame.chainageM / mesh.cellLengthM() - 0.5;
            const double range = flame.rangeM() / mesh.cellLengthM();
            const int begin = std::max(0, static_cast<int>(std::ceil(place - range)));
            const int end = std::min(mesh.cells(), static_cast<int>(std::floor(place + range)) + 1);
            const auto firstM = static_cast<float>((begin - place) * mesh.cellLengthM());
            for (int cell = begin; cell < end; ++cell) {
                m_flameFluxKwM2[cell] += flame.fluxKwM2(firstM + static_cast<float>(cell - begin) * cellM);
            }
            lit = {std::min(lit.begin, begin), std::max(lit.end, end)};
        }
        return lit;
    }

    void keepFrame() {
        const Arrays& a = solver.mesh().arrays;
        const float* ceiling = a.temperature + (a.layers - 1) * a.stride;
        const Reach lit = shineFlames();
        Frame kept{static_cast<std::size_t>(lit.begin),
                   std::vector<Cell>(static_cast<std::size_t>(lit.end - lit.begin))};
        for (int cell = lit.begin; cell < lit.end; ++cell) {
            GasSample gas = solver.sample(cell, m_headLayers[cell]);
            gas.radiationKwM2 += std::exchange(m_flameFluxKwM2[cell], 0.0F);
            kept.cells[cell - lit.begin] = {StoredGas(gas), ShortFloat(ceiling[cell])};
        }
        bytes += sizeof(Frame) + kept.cells.size() * sizeof(Cell);
        m_frames.push_back(std::move(kept));
    }

    std::vector<Blend> m_headLayers;
    std::vector<float> m_flameFluxKwM2;
    std::mutex m_mutex;
    std::deque<Frame> m_frames;
    std::exception_ptr m_failure;
};

SolvedField::SolvedField(SmokeCase smokeCase) : m_record(std::make_unique<Record>(std::move(smokeCase))) {}

SolvedField::~SolvedField() = default;

FieldGrid SolvedField::grid() const {
    return m_record->solver.mesh().grid();
}

double SolvedField::ambientTemperatureC() const {
    return m_record->solver.smokeCase().ambientTemperatureC;
}

CellRange SolvedField::headHeight(std::size_t frame, std::span<Conditions> cells) const {
    const Record::Frame& kept = m_record->frame(frame);
    const Species species = m_record->species;
    std::ranges::transform(kept.cells, cells.subspan(kept.firstCell).begin(),
                           [&species](const Record::Cell& cell) { return species.conditions(cell.head.value()); });
    return kept.range();
}

CellRange SolvedField::ceilingTemperatureC(std::size_t frame, std::span<float> cells) const {
    const Record::Frame& kept = m_record->frame(frame);
    std::ranges::transform(kept.cells, cells.subspan(kept.firstCell).begin(), [this](const Record::Cell& cell) {
        return m_record->species.temperatureC(cell.ceilingTemperature.value());
    });
    return kept.range();
}

std::size_t SolvedField::bytes() const {
    return m_record->bytes;
}

} // namespace tqra

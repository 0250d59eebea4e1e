#include "core/studies/ceiling_smoke.h"

#include <algorithm>

namespace tqra {

CeilingSmoke::CeilingSmoke(const SolvedField& field, std::size_t frame)
    : m_grid(field.grid()), m_ambientC(field.ambientTemperatureC()),
      m_temperaturesC(m_grid.cells, static_cast<float>(m_ambientC)) {
    field.ceilingTemperatureC(frame, m_temperaturesC);
}

std::optional<CeilingSmoke::Extent> CeilingSmoke::extent() const {
    constexpr double smokeRiseK = 10;
    std::optional<Extent> found;
    for (std::size_t cell = 0; cell < m_grid.cells; ++cell) {
        if (m_temperaturesC[cell] > m_ambientC + smokeRiseK) {
            found = {found ? found->fromM : m_grid.centreM(cell), m_grid.centreM(cell)};
        }
    }
    return found;
}

double CeilingSmoke::temperatureC(double chainageM) const {
    return m_temperaturesC[std::min(static_cast<std::size_t>(chainageM / m_grid.cellLengthM), m_grid.cells - 1)];
}

} // namespace tqra

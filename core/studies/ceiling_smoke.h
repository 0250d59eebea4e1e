#pragma once

#include "core/smoke/solved_field.h"

#include <optional>
#include <vector>

namespace tqra {

/// The gas under the ceiling in one frame, as the sizing studies judge it.
class CeilingSmoke {
public:
    CeilingSmoke(const SolvedField& field, std::size_t frame);

    /// The middles of the outermost cells that are 10 K above ambient; nothing if no cell is.
    struct Extent {
        double fromM = 0;
        double toM = 0;
    };
    [[nodiscard]] std::optional<Extent> extent() const;
    [[nodiscard]] double temperatureC(double chainageM) const;

private:
    FieldGrid m_grid;
    double m_ambientC;
    std::vector<float> m_temperaturesC;
};

} // namespace tqra

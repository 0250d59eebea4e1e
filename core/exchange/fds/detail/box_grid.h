#pragma once

#include "core/model/tunnel.h"

#include <cmath>

namespace tqra::fds {

[[nodiscard]] inline double snapped(double value, double step) {
    return std::round(value / step) * step;
}

/// The cells of an exported model. Each section is a box of its own height and area, centred in meshes that hold the
/// largest.
struct BoxGrid {
    /// The tube must outlive this.
    BoxGrid(const Tube& boxed, double largestCellM);

    struct Room {
        double wallM; ///< from each side of the mesh
        double heightM;
    };
    [[nodiscard]] Room roomAt(double chainageM) const;
    [[nodiscard]] double cellsIn(double spanM) const { return std::ceil(spanM / cellM - 1e-9); }
    /// To a face that the long cells have too.
    [[nodiscard]] double alongGrid(double chainageM) const;

    const Tube& tube;
    double cellM;
    double lengthM;
    double widthM = 0;
    double heightM = 0;
    double dx = 0; ///< by the fire; twice this further off
    double dy = 0;
    double dz = 0;
};

} // namespace tqra::fds

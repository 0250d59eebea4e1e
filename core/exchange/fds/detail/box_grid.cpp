#include "core/exchange/fds/detail/box_grid.h"

#include <algorithm>

namespace tqra::fds {

BoxGrid::BoxGrid(const Tube& boxed, double largestCellM) : tube(boxed), cellM(largestCellM), lengthM(boxed.lengthM()) {
    constexpr double leastCellsInHeight = 10;
    for (const Section& section : tube.sections) {
        const CrossSection shape = crossSection(section);
        widthM = std::max(widthM, shape.areaM2 / shape.heightM);
        heightM = std::max(heightM, shape.heightM);
        cellM = std::min(cellM, shape.heightM / leastCellsInHeight);
    }
    dx = lengthM / (2 * cellsIn(lengthM / 2));
    dy = widthM / cellsIn(widthM);
    dz = heightM / cellsIn(heightM);
}

BoxGrid::Room BoxGrid::roomAt(double chainageM) const {
    const CrossSection shape = crossSection(tube.sectionAt(chainageM));
    const double ceilingM = snapped(shape.heightM, dz);
    return {std::max(0.0, snapped((widthM - shape.areaM2 / ceilingM) / 2, dy)), ceilingM};
}

double BoxGrid::alongGrid(double chainageM) const {
    return std::clamp(snapped(chainageM, 2 * dx), 0.0, lengthM);
}

} // namespace tqra::fds

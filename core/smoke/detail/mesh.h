#pragma once

#include "core/smoke/detail/kernels/arrays.h"
#include "core/smoke/field.h"
#include "core/smoke/smoke_case.h"

#include <vector>

namespace tqra::smoke {

/// A place between two neighbouring cells, layers or frames.
struct Blend {
    int first = 0;
    int second = 0;
    float weight = 0; ///< of the second

    /// For a position counted in steps from the first of `count` points; beyond the ends, the end point.
    [[nodiscard]] static Blend at(double position, int count) noexcept {
        const double inside = std::clamp(position, 0.0, count - 1.0);
        const int before = static_cast<int>(inside);
        return {before, std::min(before + 1, count - 1), static_cast<float>(inside - before)};
    }

    [[nodiscard]] float of(float atFirst, float atSecond) const noexcept {
        return atFirst + weight * (atSecond - atFirst);
    }
    [[nodiscard]] float in(const float* values, std::ptrdiff_t stride = 1) const noexcept {
        return of(values[first * stride], values[second * stride]);
    }
};

/// The cells and layers of a tunnel, and the memory of a solve on them.
/// A layer keeps its share of the area all along; the layers are equally thick in the section at the fire.
class Mesh {
public:
    explicit Mesh(const SmokeCase& smokeCase);
    Mesh(const SmokeCase& smokeCase, const FittedConstants& fitted);
    Mesh(const Mesh&) = delete;
    Mesh& operator=(const Mesh&) = delete;

    [[nodiscard]] int cells() const noexcept { return m_cells; }
    [[nodiscard]] double cellLengthM() const noexcept { return m_cellLengthM; }
    [[nodiscard]] FieldGrid grid() const noexcept;
    [[nodiscard]] std::size_t bytes() const noexcept;

    /// The cells in which the net flow can change, and for which `addedFlow` is kept.
    [[nodiscard]] Reach varyingFlow(Reach smoke) const noexcept { return arrays.isVented ? Reach{0, m_cells} : smoke; }

    [[nodiscard]] Blend cellsAround(double chainageM) const noexcept {
        return Blend::at(chainageM / m_cellLengthM - 0.5, m_cells);
    }
    [[nodiscard]] int cellAt(double chainageM) const noexcept {
        return std::clamp(static_cast<int>(chainageM / m_cellLengthM), 0, m_cells - 1);
    }
    [[nodiscard]] Blend layersAround(int cell, double heightM) const noexcept;

    /// Adds `value` to a row of faces, in proportion to how much of the stretch around each lies between two chainages.
    void addAtFaces(float* row, double fromM, double toM, double value) const noexcept;

    /// Shares `value` among the cells between two chainages.
    void addInCells(float* row, double fromM, double toM, double value) const noexcept;

    Arrays arrays;
    // Sums over the faces before each face, and last over all; the clean air outside the reach needs only these.
    std::vector<double> inertiaBefore; ///< of length over area
    std::vector<double> resistanceBefore;
    std::vector<double> narrowingBefore;

private:
    struct CellShapes;

    void allocate();
    void divideLayers(const CrossSection& atFire);
    [[nodiscard]] CellShapes shapeCells(const Tube& tube);
    void shapeFaces(const CellShapes& shapes);
    void sumResistances(const Tube& tube);
    void brakeLayersAtLosses(const Tube& tube);

    int m_cells;
    double m_cellLengthM;
    std::vector<float> m_memory;
};

} // namespace tqra::smoke

#pragma once

#include "core/smoke/detail/kernels/kernels.h"
#include "core/smoke/detail/local_air.h"

#include <array>
#include <limits>
#include <span>

namespace tqra::smoke {

/// All air that enters or leaves the tube between its portals, cell by cell.
class Vents {
public:
    /// As they are at 0 s. The case and the mesh must outlive this.
    Vents(const SmokeCase& smokeCase, const Mesh& mesh, const Kernels& kernels);

    /// Follows the heat at the duct's fans, adds the stirring by nozzles and openings, and finds how deep these draw.
    /// @param nearSmoke the cells that smoke can reach in this frame
    void beginFrame(double timeS, Reach nearSmoke);
    /// Writes `supply`, `extraction` and `ventGain`, and returns by how much the last has changed in all [m3/s].
    /// @param outOfShaftsM3S the gas that leaves by each shaft
    double beginStep(double timeS, Reach smoke, std::span<const double> outOfShaftsM3S);

    /// The cells outside it have no vent.
    [[nodiscard]] Reach span() const noexcept { return m_span; }
    /// The share of their flow in cold air that the duct's fans move.
    [[nodiscard]] double ductShare() const noexcept { return m_ductShare; }

private:
    /// Rows of cells, in ambient air.
    struct Rows {
        std::array<std::vector<float>, ventHeights> supplied;
        std::array<std::vector<float>, ventHeights> extracted;
        std::vector<float> thrust; ///< of nozzles, per density

        void clear(int cells);
    };

    void place(double timeS);
    void sumRows();
    void followHeatAtDuctFans();
    void stir(double timeS, Reach cells) const;
    void shareDrawAmongLayers(Reach cells);
    void placeShafts(std::span<const double> outOfShaftsM3S) const;

    const SmokeCase& m_case;
    const Mesh& m_mesh;
    Kernels m_kernels;
    Rows m_stated;
    Rows m_byDuctFans;                 ///< while these move cold air
    std::vector<double> m_flowsM3S;    ///< by vent, as placed
    std::vector<float> m_wholeVentM3S; ///< the most that one vent over the cell extracts at the ceiling, in all
    Reach m_span;
    double m_changesFromS = std::numeric_limits<double>::infinity();
    double m_steadyFromS = 0;
    double m_placedS = 0;
    double m_ductShare = 1;
};

} // namespace tqra::smoke

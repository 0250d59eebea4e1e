#pragma once

#include "core/smoke/detail/local_air.h"

#include <array>
#include <span>

namespace tqra::smoke {

/// All air that enters or leaves the tube between its portals, cell by cell.
class Vents {
public:
    /// As they are at 0 s. The case and the mesh must outlive this.
    Vents(const SmokeCase& smokeCase, const Mesh& mesh);

    /// Follows the heat at the duct's fans, adds the stirring by nozzles and openings, and finds how deep these draw.
    /// @param nearSmoke the cells that smoke can reach in this frame
    void beginFrame(double timeS, Reach nearSmoke);
    /// Writes `supply` and `extraction`, and returns by how much they have changed in all [m3/s].
    /// @param outOfShaftsM3S the gas that leaves by each shaft
    double beginStep(double timeS, std::span<const double> outOfShaftsM3S);

    /// The volume that a cell gains.
    [[nodiscard]] double gainM3S(int cell) const noexcept { return m_gainM3S[cell]; }
    /// Adds the vents' pressure towards B to `facePressure`, and returns its sum.
    [[nodiscard]] float push(float flowAtA) const noexcept;
    /// The cells outside it have no vent.
    [[nodiscard]] Reach span() const noexcept { return m_span; }
    /// The share of their flow in cold air that the duct's fans move.
    [[nodiscard]] double ductShare() const noexcept { return m_ductShare; }

private:
    void place(double timeS);
    void shareDrawAmongLayers(Reach cells);

    const SmokeCase& m_case;
    const Mesh& m_mesh;
    // Rows of cells, in ambient air.
    std::array<std::vector<float>, ventHeights> m_supplied;
    std::array<std::vector<float>, ventHeights> m_extracted;
    std::vector<float> m_thrust;       ///< of nozzles, per density
    std::vector<float> m_wholeVentM3S; ///< the most that one vent over the cell extracts at the ceiling, in all
    std::vector<float> m_drawnDensity;
    std::vector<float> m_gainM3S;
    std::vector<float> m_fromShaftsM3S;
    Reach m_span;
    double m_steadyFromS = 0;
    double m_placedS = 0;
    double m_ductShare = 1;
};

} // namespace tqra::smoke

#pragma once

#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/local_air.h"
#include "core/smoke/detail/plume.h"
#include "core/smoke/ignition.h"

namespace tqra::smoke {

/// The first fire and those that it ignites: where they release heat, and what their plumes take in.
class Fires {
public:
    /// The case and the mesh must outlive this.
    Fires(const SmokeCase& smokeCase, const Mesh& mesh);

    /// Lays out the plumes for the frame that starts at `timeS`; returns the cells that they cover.
    Reach beginFrame(double timeS, const LocalAir& air);
    /// Writes `heatDemand`.
    void demandHeat(double timeS) const noexcept;
    /// Finds what each fire releases at `timeS`, and ignites the vehicles that have been exposed for long enough.
    void endFrame(double timeS);

    [[nodiscard]] double heatReleaseMw() const noexcept { return m_heatReleaseMw; }
    [[nodiscard]] const std::vector<Flame>& flames() const noexcept { return m_flames; }
    [[nodiscard]] std::vector<Ignition> ignitions() const;

private:
    struct Burning {
        const FireSource* source = nullptr;
        double ignitionS = 0;
        CrossSection section;
        double windM3S = 0;
        int firstCell = 0;
        std::vector<float> shares; ///< of its heat, in the cells from the first on

        [[nodiscard]] double demandMw(double timeS) const noexcept {
            return std::max(0.0, valueAt(source->hrrMwByTimeS, timeS - ignitionS));
        }
    };

    /// Where a spread target's roof is in the mesh.
    struct Roof {
        Blend cells;
        Blend firstLayers;
        Blend secondLayers;
    };

    void ignite(const FireSource& source, double timeS);
    void layOut(Burning& fire, double timeS, const LocalAir& air) const;
    void spread(double timeS);
    [[nodiscard]] bool stopsShort(const SpreadTarget& target, const Roof& roof) const noexcept;
    [[nodiscard]] bool exposed(const SpreadTarget& target, const Roof& roof) const noexcept;

    const SmokeCase& m_case;
    const Mesh& m_mesh;
    PlumeProfile m_profile; ///< the first fire sets it for all
    std::vector<Burning> m_burning;
    std::vector<Flame> m_flames;
    std::vector<double> m_exposureS; ///< of each target; negative once it burns, or if it never came
    std::vector<Roof> m_roofs;
    Reach m_zone;
    double m_heatReleaseMw = 0;
    double m_radiatedKw = 0;
    double m_flamesFromM = m_case.fire.chainageM;
    double m_flamesToM = m_case.fire.chainageM;
};

} // namespace tqra::smoke

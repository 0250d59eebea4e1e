#pragma once

#include "core/smoke/detail/kernels/arrays.h"

#include <array>

namespace tqra::smoke {

/// From which layers a plume takes its air, and to which it gives that air and the fire's own heat and smoke.
class PlumeProfile {
public:
    /// Writes the shares of a plume in still air. The arrays must outlive this.
    explicit PlumeProfile(const Arrays& arrays);

    /// Writes those of a plume in a wind.
    /// @param froude the wind's speed over (g Q / (rho cp T W))^(1/3), that which the fire's buoyancy gives
    void bend(double froude) const noexcept;

private:
    const Arrays& a;
    std::array<float, maxLayers> m_uprightOutlet{};
    std::array<float, maxLayers> m_uprightCore{};
    std::array<float, maxLayers> m_bentOutlet{};
    std::array<float, maxLayers> m_lowFlames{};
};

} // namespace tqra::smoke

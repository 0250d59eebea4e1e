#pragma once

#include "core/model/egress.h"
#include "core/model/tunnel.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace tqra {

struct WayOut {
    double chainageM = 0;
    std::optional<std::size_t> exit; ///< index into Tunnel::exits; nothing for a portal
    double widthM = 0;
    bool onSideA = true; ///< of the fire
};

/// The exits and portals that one fire leaves usable, and who makes for which.
class Routes {
public:
    Routes(const Tunnel& tunnel, const Walking& walking, double fireM, double burningVehicleLengthM);

    /// From portal A to B.
    [[nodiscard]] const std::vector<WayOut>& ways() const noexcept { return m_ways; }

    /// The nearest way out that does not lead past the fire, or too far towards it.
    [[nodiscard]] std::optional<std::size_t> choose(double chainageM) const;

    /// The next way out, further from the fire.
    [[nodiscard]] std::optional<std::size_t> after(std::size_t way) const noexcept;

private:
    std::vector<WayOut> m_ways;
    double m_fireM;
    double m_towardsFireM;
};

} // namespace tqra

#pragma once

#include "core/traffic/demand.h"

#include <vector>

namespace tqra {

struct Lane {
    int index = 0;   ///< from the nearside of the tube's own direction
    int heading = 1; ///< 1 from A to B, -1 from B to A
    double flowPerHour = 0;
    VehicleMix mix{};
};

/// Spreads the demand over the lanes. A direction without traffic has none.
[[nodiscard]] std::vector<Lane> lanesInUse(const Traffic& traffic, int laneCount, const Demand& demand);

} // namespace tqra

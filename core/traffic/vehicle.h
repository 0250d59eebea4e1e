#pragma once

#include "core/model/traffic.h"

#include <optional>

namespace tqra {

/// A vehicle that the fire has brought to a stop.
struct Vehicle {
    std::optional<VehicleClass> type; ///< nothing: the lane's average vehicle
    int lane = 0;                     ///< from the side of the exits, which is the nearside from A to B
    int heading = 1;                  ///< 1 from A to B, -1 from B to A
    double frontM = 0;
    double lengthM = 0;
    double arrivalS = 0;
    double occupants = 0;

    [[nodiscard]] double centreM() const noexcept { return frontM - heading * lengthM / 2; }
};

} // namespace tqra

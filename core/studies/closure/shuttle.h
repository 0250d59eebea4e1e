#pragma once

#include <array>
#include <limits>

namespace tqra {

/// One lane that the two directions take in turns.
struct Shuttle {
    double clearanceS = 0;        ///< from the end of one turn until the lane is empty
    double saturationPerHour = 0; ///< while a direction has its turn
    double mostPerTurn = std::numeric_limits<double>::max();

    struct Service {
        std::array<double, 2> capacityPerHour{};
        std::array<double, 2> meanWaitS{}; ///< for the next turn
        double longestQueue = 0;           ///< at the start of one
    };

    /// With the shortest cycle that carries the flows, shared in proportion to them.
    [[nodiscard]] Service serve(const std::array<double, 2>& perHour) const noexcept;
};

} // namespace tqra

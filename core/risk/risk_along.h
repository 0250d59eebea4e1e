#pragma once

#include "core/model/project.h"
#include "core/risk/result.h"

#include <span>
#include <vector>

namespace tqra {

/// Deaths a year by where the fire is, in the stretches of a result, with a 95 % band.
struct RiskAlong {
    std::vector<double> risks;
    std::vector<double> low;
    std::vector<double> high;
    double blur = 0; ///< the standard deviation of the smoothing, as a share of the length
};

/// Then the gaps between them are real, and nothing is to be smoothed.
[[nodiscard]] bool hasFiresAtPositions(const Project& project) noexcept;

/// Smooths just so far that chance cannot pass for a hot spot or a gap. The sum stays the same.
/// @param risks the result's by chainage, or those of one of its tubes
[[nodiscard]] RiskAlong smoothedAlong(const RiskResult& result, std::span<const double> risks);

} // namespace tqra

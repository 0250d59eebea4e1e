#pragma once

#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

/// Adds a note for all that real traffic seldom does, and a misread file often.
/// @param hourlyFlow of the mean day of these counts
void queryOddTraffic(const Counts& counts, const std::vector<double>& hourlyFlow, std::optional<double> heavyADay,
                     std::vector<Message>& notes);

/// "00-07, 19-24"
[[nodiscard]] std::string hourRanges(const std::vector<int>& hours);

} // namespace tqra::counts

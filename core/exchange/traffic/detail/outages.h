#pragma once

#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

/// Makes unknown the runs of zeros at times when other days have traffic. Each part is taken by itself.
void dropOutages(Counts& counts, std::vector<Message>& notes);

} // namespace tqra::counts

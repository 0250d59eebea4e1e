#pragma once

#include "core/risk/detail/plan.h"
#include "core/traffic/queue.h"

#include <vector>

namespace tqra {

struct ChosenCrowd {
    std::size_t index = 0; ///< for Plan::peopleSeed()
    double weight = 1;     ///< their mean is 1
};

/// A coach near the fire is rare, and makes much of the risk. So many crowds are ranked by their coaches, which costs
/// little, and one is drawn from each rank: few stand in the first ranks, and weigh little.
[[nodiscard]] std::vector<ChosenCrowd> chooseCrowds(const Plan& plan, const Task& task, const Project& tube,
                                                    const std::vector<Queue>& queues);

} // namespace tqra

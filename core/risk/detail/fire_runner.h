#pragma once

#include "core/egress/outcome.h"
#include "core/risk/assessment.h"
#include "core/risk/detail/crowd_choice.h"

#include <functional>
#include <optional>
#include <vector>

namespace tqra {

struct FireResult {
    Task task;
    Drawn drawn;
    Timeline timeline;
    std::vector<Outcome> outcomes; ///< one for each crowd
    std::vector<ChosenCrowd> crowds;

    /// Where none were chosen, they are the first ones, and weigh the same.
    [[nodiscard]] ChosenCrowd crowd(std::size_t index) const {
        return crowds.empty() ? ChosenCrowd{index} : crowds[index];
    }
};

/// Runs tasks on worker threads and hands over their results in the order of the tasks, one at a time, so that
/// nothing depends on the threads. It ends when the tasks do, when `take` returns false, or on a stop request.
void runFires(const Plan& plan, const RunOptions& options, const std::function<std::optional<Task>()>& nextTask,
              const std::function<bool(const FireResult&)>& take);

} // namespace tqra

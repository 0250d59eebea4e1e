#pragma once

#include "core/base/message.h"
#include "core/model/project.h"

namespace tqra {

/// Why the tunnel cannot run its traffic so, if it cannot. A one-way project must have its second tube.
[[nodiscard]] std::optional<Message> obstacleTo(Arrangement arrangement, const Project& project);

/// In a two-way tube of two lanes, closing one means taking turns in the other.
[[nodiscard]] ClosurePlan fittedTo(const Project& project, ClosurePlan plan);

/// Whether it frees as much of the tube as the work needs.
[[nodiscard]] bool givesRoomFor(WorkNeed need, Arrangement arrangement) noexcept;

/// Whether a plan asks only for what the operator can have.
[[nodiscard]] bool usesOnlyWhatCanBeHad(const ClosurePlan& plan, const Project& project);

/// The arrangements that fit the tunnel and the work, each with the sets of measures that could be best.
[[nodiscard]] std::vector<ClosurePlan> waysToRunTraffic(const Project& project);

} // namespace tqra

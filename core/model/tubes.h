#pragma once

#include "core/base/message.h"
#include "core/model/project.h"

#include <functional>

namespace tqra {

/// The first, and the second if there is one.
[[nodiscard]] std::vector<WhichTube> tubesOf(const Project& project);

/// One tube of a twin as a project of its own, on the same chainage. Any other project is returned as it is.
[[nodiscard]] Project tubeOf(const Project& project, WhichTube which);

// The same parts without a copy. The second tube's tunnel may lack the exits, and its traffic is not marked as
// reversed.
[[nodiscard]] const Tunnel& tunnelOf(const Project& project, WhichTube which) noexcept;
[[nodiscard]] const Ventilation& ventilationOf(const Project& project, WhichTube which) noexcept;
[[nodiscard]] const Traffic& trafficOf(const Project& project, WhichTube which) noexcept;
[[nodiscard]] const Safety& safetyOf(const Project& project, WhichTube which) noexcept;

/// The parts in which one project's tube differs from another's.
[[nodiscard]] SecondTube differencesOf(const Project& second, const Project& first);

/// Makes one change in each tube.
void editTubes(Project& project, const std::function<void(Project&)>& edit);

/// Of a twin, or of one of its tubes.
[[nodiscard]] bool hasCrossPassages(const Project& project) noexcept;

[[nodiscard]] Message tubeName(WhichTube which);

/// What can fail besides the safety systems, as systems: the parts of an extraction, and of cross-passages.
[[nodiscard]] std::vector<SafetySystem> failingPartsOf(const Project& tube);
/// All five, in their fixed order.
[[nodiscard]] const std::vector<SafetySystem>& failingParts();

} // namespace tqra

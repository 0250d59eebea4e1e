#pragma once

#include "core/model/project.h"
#include "core/risk/scenario.h"

#include <compare>
#include <string>
#include <vector>

namespace tqra {

/// What the working safety systems do together. The members that alter the smoke come first.
struct Protection {
    double detectionS = 0; ///< unless a heat detector is quicker
    SystemSet heatDetectors = 0;
    SystemSet suppressors = 0;
    bool fansRun = false;
    double closureDelayS = 0;
    double alarmDelayS = 0;
    double preMovementFactor = 1;
    double missedExitFactor = 1;
    bool signalsWork = false;
    bool ventsRespond = false;      ///< and the dampers
    SystemSet extractionFaults = 0; ///< these alter the smoke too
    SystemSet passageFaults = 0;
    auto operator<=>(const Protection&) const = default;
};

/// A state of the systems, which stands for all states with the same protection.
struct SystemOutcome {
    SystemSet failed = 0; ///< the likeliest of them, without the dependants that they take with them
    double probability = 0;
    Protection protection;
};

[[nodiscard]] constexpr bool contains(SystemSet set, std::size_t system) noexcept {
    return (set >> system & 1U) != 0;
}

/// These have the bits after those of any safety system, in the order of failingParts().
enum PartFault : SystemSet {
    ExtractionFansFail = 1U << maxSafetySystems,
    NearestDamperSticks = ExtractionFansFail << 1U,
    FireIsMislocated = ExtractionFansFail << 2U,
    OtherTubeStaysOpen = ExtractionFansFail << 3U,
    PassagesLosePressure = ExtractionFansFail << 4U,
};

[[nodiscard]] SystemSet systemsNamed(const Safety& safety, const std::vector<std::string>& ids);
[[nodiscard]] std::vector<std::string> idsOf(const Safety& safety, SystemSet systems);

/// The failed systems and all that they take with them.
[[nodiscard]] SystemSet withDependants(const Safety& safety, SystemSet failed);

[[nodiscard]] Protection protectionWithout(const Project& project, SystemSet failed);

/// The probabilities sum to 1. The first is the design's full protection, even if it never occurs; the rest follow
/// by falling probability.
[[nodiscard]] std::vector<SystemOutcome> systemOutcomes(const Project& project);

} // namespace tqra

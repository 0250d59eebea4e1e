#pragma once

#include "core/base/source.h"
#include "core/model/extraction.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace tqra {

enum class SystemTier { Primary, Intermediate, Secondary };

/// Its effects hold while it works. Factors of several systems multiply; the earliest detection counts.
struct SafetySystem {
    std::string id;
    std::string name;
    SystemTier tier = SystemTier::Secondary;
    double reliability = 1;
    std::vector<std::string> needsAll;
    std::vector<std::string> needsAny;

    std::optional<double> detectionS;
    std::optional<double> heatDetectionC;   ///< under the ceiling
    std::vector<double> detectorChainagesM; ///< empty: a cable along the whole tunnel
    double alarmFactor = 1;
    double closureFactor = 1;
    double preMovementFactor = 1;
    double missedExitFactor = 1;
    bool runsFans = false;
    double heatReleaseFactor = 1;  ///< fixed suppression
    double suppressionDelayS = 60; ///< after detection
    Source source;
    bool runsSignals = false; ///< the stop signals inside the tube
    double waterMmMin = 0;    ///< of a mist or deluge
    double waterZoneM = 60;
    double evaporatingShare = 0.25; ///< of the water, in gas 300 K above ambient or hotter
    bool operator==(const SafetySystem&) const = default;
};

/// Every combination of failures is worked out, so their number has a limit.
inline constexpr std::size_t maxSafetySystems = 16;

[[nodiscard]] std::vector<SafetySystem> defaultSafetySystems();
/// The defaults, a heat detector and three kinds of fixed suppression.
[[nodiscard]] std::vector<SafetySystem> safetySystemLibrary();

/// What can fail in an extraction, as systems: its fans, the nearest damper, and locating the fire. None without
/// dampers.
[[nodiscard]] std::vector<SafetySystem> extractionParts(const Extraction& extraction);

/// The times are those of a tunnel in which no system helps, so that removing one is the same as its failing.
/// Fans are the exception: if no system runs them, nothing can make them fail.
struct Safety {
    double unaidedDetectionS = 300;
    double unaidedAlarmS = 180;   ///< after detection
    double unaidedClosureS = 600; ///< after detection
    std::vector<SafetySystem> systems = defaultSafetySystems();
    bool operator==(const Safety&) const = default;
};

} // namespace tqra

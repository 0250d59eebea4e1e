#pragma once

#include "core/model/fire.h"
#include "core/model/tunnel.h"
#include "core/traffic/demand.h"

#include <cstdint>
#include <optional>
#include <string>

namespace tqra {

/// Bit i stands for Safety::systems[i].
using SystemSet = std::uint32_t;

/// One fire and one crowd. With the project it fixes everything, so it can be played again without having been stored.
struct Scenario {
    std::string fire; ///< a design fire's id
    double chainageM = 0;
    TrafficState state = TrafficState::Free;
    Demand demand;
    std::optional<int> hour; ///< nothing: the average of several hours
    double windSpeedMS = 0;
    SystemSet failedSystems = 0;
    std::uint64_t peopleSeed = 0;
    FireCourse course;
    double draughtPa = 0;     ///< natural, from A to B
    double shaftDraughtK = 0; ///< how much warmer the air in any shafts is than that outside
    WhichTube tube = WhichTube::First;
    bool isRelease = false; ///< `fire` is then the id of a release of dangerous goods
    bool operator==(const Scenario&) const = default;
};

/// When things happen, from ignition.
struct Timeline {
    double detectionS = 0;
    double alarmS = 0;
    double closureS = 0;
    std::optional<double> fanStartS;
    std::optional<double> suppressionS;
    std::optional<double> crewsS;      ///< at the portals
    std::optional<double> signalsS;    ///< those inside the tube turn red
    std::optional<double> extractionS; ///< the dampers open
    std::optional<double> otherTubeEmptyS;
    std::optional<double> explosionS;
};

} // namespace tqra

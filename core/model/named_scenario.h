#pragma once

#include "core/model/fire.h"
#include "core/model/traffic.h"
#include "core/model/tunnel.h"

#include <optional>
#include <string>
#include <vector>

namespace tqra {

/// The first three are the traffic states, in their order.
enum class ScenarioTraffic { Free, Congested, Stopped, None };

struct ScenarioFire {
    double chainageM = 0;
    std::string library; ///< a design fire's id, in place of the three members below
    Curve hrrMwByTimeS;
    double radiativeFraction = 0.3;
    Fuel fuel;
    std::string release; ///< of dangerous goods, in place of any fire
    bool operator==(const ScenarioFire&) const = default;
};

struct FanSwitch {
    double timeS = 0;
    std::string fan;
    int direction = 1;
    bool operator==(const FanSwitch&) const = default;
};

struct VentSetting {
    double timeS = 0;
    std::string vent;
    double flowM3S = 0;
    bool operator==(const VentSetting&) const = default;
};

/// A single fire that the user has set up, to simulate or play. It has no part in the F-N curve.
struct NamedScenario {
    std::string id;
    double durationS = 1200;
    ScenarioTraffic traffic = ScenarioTraffic::Free;
    std::string day; ///< empty: the first type of day
    int hour = 8;
    std::vector<std::string> failedSystems;
    std::optional<double> initialAirSpeedMS;
    std::optional<double> forcedAirSpeedMS;
    ScenarioFire fire;
    std::optional<std::vector<FanSwitch>> fanSchedule;    ///< replaces the control strategy, also when empty
    std::optional<std::vector<VentSetting>> ventSchedule; ///< replaces the vents' own flows, also when empty
    WhichTube tube = WhichTube::First;
    bool operator==(const NamedScenario&) const = default;
};

} // namespace tqra

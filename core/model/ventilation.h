#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tqra {

/// Fans side by side at one chainage, switched together.
struct JetFanGroup {
    std::string id;
    double chainageM = 0;
    int count = 2;
    double thrustN = 700; ///< one fan, in air of 1.2 kg/m3
    double outletSpeedMS = 30;
    double installationEfficiency = 0.8;
    double reverseThrustShare = 1.0;
    double runUpS = 10;
    double failureTemperatureC = 250;
    bool operator==(const JetFanGroup&) const = default;
};

enum class FanStart { OnDetection, AtTime, Never };
enum class FanDirection { AToB, BToA, WithAirflow, ToNearestPortal };

/// What the fans do in a fire.
struct FanControl {
    FanStart start = FanStart::OnDetection;
    double delayS = 60;      ///< after detection
    double startTimeS = 120; ///< after ignition
    double share = 1;
    FanDirection direction = FanDirection::AToB;
    std::optional<double> targetAirSpeedMS;
    bool operator==(const FanControl&) const = default;
};

struct Ventilation {
    std::vector<JetFanGroup> jetFans;
    FanControl control;
    bool operator==(const Ventilation&) const = default;
};

} // namespace tqra

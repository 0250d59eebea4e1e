#pragma once

#include "core/base/distribution.h"

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tqra {

enum class VehicleClass { Car, Van, Bus, Truck, Lorry, FlammableLorry };
inline constexpr std::array vehicleClasses{VehicleClass::Car,   VehicleClass::Van,   VehicleClass::Bus,
                                           VehicleClass::Truck, VehicleClass::Lorry, VehicleClass::FlammableLorry};

/// The classes that `hgv_share` counts.
[[nodiscard]] constexpr bool isHeavyGoods(VehicleClass vehicle) noexcept {
    return vehicle >= VehicleClass::Truck;
}

/// Those that can turn round in a tunnel with ease.
[[nodiscard]] constexpr bool isLight(VehicleClass vehicle) noexcept {
    return vehicle < VehicleClass::Bus;
}

enum class TrafficState { Free, Congested, Stopped };
inline constexpr std::array trafficStates{TrafficState::Free, TrafficState::Congested, TrafficState::Stopped};

/// The words of the project file.
[[nodiscard]] std::string_view keyOf(VehicleClass vehicle) noexcept;
[[nodiscard]] std::string_view keyOf(TrafficState state) noexcept;

struct FireShare {
    std::string fire;
    double probability = 1;
    bool operator==(const FireShare&) const = default;
};

struct VehicleType {
    double share = 1; ///< relative, among the heavy goods vehicles or among the others
    double lengthM = 5;
    double occupancy = 1;
    double frontalAreaM2 = 2;
    double dragCoefficient = 0.4;
    double carUnits = 1; ///< the room it takes in slow traffic
    double firesPer1e8Km = 4;
    std::vector<FireShare> fires;
    std::string burnsAs; ///< when the fire spreads to it
    int doors = 2;       ///< where people leave by all of them
    bool operator==(const VehicleType&) const = default;
};

struct Vehicles {
    VehicleType car, van, bus, truck, lorry, flammableLorry;

    [[nodiscard]] const VehicleType& operator[](VehicleClass vehicle) const noexcept;
    bool operator==(const Vehicles&) const = default;
};

/// The shape of one type of day. Values are relative: together the days are scaled to `aadt` and `hgvShare`.
struct DayProfile {
    std::string id;
    double daysPerWeek = 7;
    std::vector<double> hourlyFlow;        ///< 24 values from midnight
    std::vector<double> hourlyFlowBToA;    ///< empty: as from A to B
    std::vector<double> hourlyHeavyFactor; ///< empty: the same heavy share all day
    std::vector<double> congestedHours;    ///< hours of the day, 0 to 23
    bool operator==(const DayProfile&) const = default;
};

enum class TrafficDirection { OneWay, TwoWay };
enum class LaneUse { Motorway, Even };

enum class QueueModel { Uk, Contraflow };
enum class QueueGrowth { Conserving, TrafficSpeed };
enum class GapRule { Fixed, Sampled, ByTraffic };

struct QueueSettings {
    QueueModel model = QueueModel::Uk;
    QueueGrowth growth = QueueGrowth::Conserving; ///< UK model, in free flow
    GapRule gapRule = GapRule::Fixed;             ///< contraflow model
    double gapM = 1;
    Distribution sampledGapM{.kind = DistributionKind::Normal, .mean = 8.91, .sd = 3.11, .min = 0.5};
    double firstVehicleM = 10;
    std::optional<double> firstArrivalS; ///< left out: one headway after ignition
    /// Both papers count only what arrives before closure, which misses most of the traffic in a long tube.
    bool includesVehiclesInTransit = true;
    bool operator==(const QueueSettings&) const = default;
};

struct Jams {
    /// A jam holds the vehicles that arrive in this time, and no more.
    double durationS = 3600;
    /// Adds jams that follow from each hour's flow to the project's own chances of them.
    bool fromFlow = false;
    double laneCapacityPcuH = 2000;
    double twoWayCapacityShare = 0.8;
    double blockagesPer1e6Km = 3;
    double fireFactor = 3; ///< on the fires of each vehicle-km in such a jam
    bool operator==(const Jams&) const = default;
};

/// With every flag off, drivers go through anything to the end of the queue, and stay there.
struct Drivers {
    bool stopForSmoke = false;
    double stopVisibilityM = 10;
    double lookAheadM = 50;
    double keepBackM = 30; ///< from the burning vehicle
    bool stopAtSignals = false;
    double signalSpacingM = 1000;
    double signalsFromLengthM = 3000; ///< a shorter tunnel has none inside
    double signalObeyedShare = 0.7;
    bool takeDose = false;
    bool driveOn = false;       ///< slow traffic that has passed the fire
    bool passSmallFire = false; ///< in free traffic, unless a collision blocks the road
    double passBelowMw = 1;
    bool turnBack = false;
    double turnDecisionS = 15; ///< after their first cue
    double lightTurnShare = 0.6;
    double heavyTurnShare = 0.1; ///< buses too
    double lightTurnS = 30;
    double heavyTurnS = 180;
    double escapeSpeedKmH = 40;
    double reverseSpeedKmH = 10;
    double blindVisibilityM = 2; ///< of lights

    [[nodiscard]] double turnShare(VehicleClass vehicle) const noexcept {
        return !turnBack ? 0 : isLight(vehicle) ? lightTurnShare : heavyTurnShare;
    }
    [[nodiscard]] bool react() const noexcept {
        return stopForSmoke || stopAtSignals || takeDose || driveOn || turnBack;
    }
    bool operator==(const Drivers&) const = default;
};

[[nodiscard]] Vehicles defaultVehicles();
[[nodiscard]] std::vector<DayProfile> defaultDays();

struct Traffic {
    TrafficDirection direction = TrafficDirection::OneWay;
    double aadt = 20000; ///< all vehicles in this tube
    double hgvShare = 0.15;
    double shareAToB = 0.5; ///< two-way
    std::vector<DayProfile> days = defaultDays();
    double congestedShare = 0.02; ///< of moving traffic outside the congested hours
    double stoppedShare = 0.05;
    double freeSpeedKmH = 80;
    double congestedSpeedKmH = 10;
    double congestedDensityPcuKm = 70; ///< each lane
    double stoppedDensityPcuKm = 150;
    LaneUse laneUse = LaneUse::Motorway;
    Vehicles vehicles = defaultVehicles();
    QueueSettings queue;
    Jams jams;
    Drivers drivers;
    /// Set in a second tube, where all that is called A to B here and in the fans' control runs from B to A.
    bool isReversed = false;

    [[nodiscard]] int heading() const noexcept { return isReversed ? -1 : 1; }
    bool operator==(const Traffic&) const = default;
};

} // namespace tqra

#pragma once

#include "core/base/curve.h"
#include "core/model/traffic.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tqra {

/// The first six are the vehicle classes, in their order.
enum class VehicleFilter { Car, Van, Bus, Truck, Lorry, FlammableLorry, HeavyGoods, Any };
/// The first three are the traffic states, in their order.
enum class StateFilter { Free, Congested, Stopped, Any };

/// As a branch's fire: the event is no fire, or one too small to harm anyone.
inline constexpr std::string_view noFire = "none";

/// One answer to a level's question. It narrows the event to some hours, traffic state or vehicles, or names its fire.
struct TreeBranch {
    std::string id;
    double probability = 1;
    std::vector<double> hours; ///< empty: all
    StateFilter state = StateFilter::Any;
    VehicleFilter vehicle = VehicleFilter::Any;
    std::string fire; ///< empty: left to a later level, or to the vehicle's own list of fires

    [[nodiscard]] bool admits(int hour, TrafficState traffic, VehicleClass burning) const noexcept;
    bool operator==(const TreeBranch&) const = default;
};

enum class Split { Given, ByTraffic };

struct TreeLevel {
    std::string id;
    Split split = Split::Given;
    std::vector<std::string> onlyAfter; ///< branches that must all be on the path
    std::vector<TreeBranch> branches;
    bool operator==(const TreeLevel&) const = default;
};

[[nodiscard]] std::vector<TreeLevel> ukTree();
[[nodiscard]] std::vector<TreeLevel> anasTree();

struct UkFrequency {
    double firesPer1e8Km = 2;
    Curve factorByLengthM{{500, 1}, {3000, 1.2}};
    Curve factorByAadtPerLane{{10000, 1}, {25000, 1.2}};
    Curve factorByGradientPct{{3, 1}, {5, 1.5}, {10, 3}};
    std::vector<TreeLevel> tree = ukTree();
    bool operator==(const UkFrequency&) const = default;
};

struct AnasFrequency {
    double accidentsPer1e6Km = 0.34;
    std::vector<TreeLevel> tree = anasTree();
    bool operator==(const AnasFrequency&) const = default;
};

/// Reaches from `fromEntryM` to the next zone, measured from the portal by which the burning vehicle came in.
struct RateZone {
    double fromEntryM = 0;
    double relativeRate = 1;
    bool operator==(const RateZone&) const = default;
};

struct FirePosition {
    double chainageM = 0;
    std::optional<double> probability; ///< left out: that of the stretch nearest to it
    bool operator==(const FirePosition&) const = default;
};

enum class FrequencyModel { VehicleRates, Uk, Anas };

struct Frequency {
    FrequencyModel model = FrequencyModel::VehicleRates;
    UkFrequency uk;
    AnasFrequency anas;
    std::vector<RateZone> zones;         ///< empty: fires are as likely anywhere
    std::vector<FirePosition> positions; ///< empty: all along the tunnel
    /// Where not empty, the rest of the tree is left out, and the result says how much.
    std::vector<std::string> onlyFires;
    StateFilter onlyState = StateFilter::Any;
    /// On the fire rates of buses and heavy goods vehicles, averaged over the sections. Empty: 1.
    Curve heavyFactorByGradientPct;
    double siteFactor = 1; ///< on all fires, from the tunnel's own record
    bool operator==(const Frequency&) const = default;
};

} // namespace tqra

#pragma once

#include "core/base/distribution.h"
#include "core/model/tunnel.h"

#include <optional>
#include <string>
#include <vector>

namespace tqra {

/// The defaults are those of Martinelli and Oreste (2023), section 4.
struct FanSizing {
    double targetProbability = 0.001;
    Distribution firePosition{.mean = 0.25}; ///< as a share of the length
    Distribution peakMw{.mean = 300};
    Distribution growthS{DistributionKind::Normal, 600, 61.2, 1};
    Distribution frictionFactor{DistributionKind::Normal, 0.02, 0.00153, 0};
    Distribution thomasCoefficient{DistributionKind::Normal, 2.5, 0.255, 0};
    Distribution waitS{DistributionKind::Normal, 240, 30.6, 0};
    Distribution escapeSpeedMS{DistributionKind::Normal, 0.875, 0.191317, 0};
    Distribution fanPowerKw{.mean = 21};
    Distribution fanEfficiency{.mean = 0.6};
    int mostFans = 100;
    int givenFans = 8; ///< for which the least power is found
    bool layeredSolver = true;
    int solverFires = 96;
    Distribution adverseWindMS{.kind = DistributionKind::Uniform, .min = 0, .max = 5};
    double fansLostWithinM = 50;
    bool operator==(const FanSizing&) const = default;
};

struct ExtractionSizing {
    double targetShare = 0.95; ///< of the fires, whose smoke is to be confined
    double peakMw = 30;
    double marginM = 100; ///< beyond the open dampers
    double windMS = 5;    ///< the strongest, either way
    int fires = 40;
    double stepM3S = 20;
    double mostM3S = 400;
    bool operator==(const ExtractionSizing&) const = default;
};

enum class Arrangement { Contraflow, LaneClosure, Diversion, Alternating, Convoys };
enum class WorkDays { Weekdays, Weekends, EveryDay };
enum class WorkNeed { Tube, Lane, Either };
enum class DiversionUse { IfNeeded, Allowed, Never };

struct ClosurePlan {
    std::string id;
    std::string name;
    Arrangement arrangement = Arrangement::Contraflow;
    WorkDays days = WorkDays::Weekdays; ///< on which a shift starts
    int startHour = 22;
    int shiftHours = 8;
    std::optional<double> speedLimitKmH;
    bool lorryBan = false;
    std::optional<double> meteringPerHour; ///< each lane
    bool fireCrew = false;
    /// Set by the search, in place of `days`: bit 0 is Monday.
    std::optional<unsigned> weekdays;
    bool operator==(const ClosurePlan&) const = default;
};

[[nodiscard]] std::vector<ClosurePlan> defaultClosurePlans();

/// Deaths in collisions for each 1e9 vehicle-km at the free speed. One for a tube that is left as it is here gives way
/// to the project's Collisions.
struct CollisionRates {
    double oneWay = 1.88;
    double contraflow = 5.24; ///< and any two-way tube
    double laneClosure = 2.8;
    double openRoad = 5.34;
    double speedExponent = 4;
    bool operator==(const CollisionRates&) const = default;
};

struct ClosureRoads {
    std::optional<double> otherTubeAadt;
    double laneCapacityPerHour = 2000;
    double worksCapacityPerHour = 1600;
    double diversionKm = 5;
    double diversionSpeedKmH = 60;
    double diversionCapacityPerHour = 1500;
    bool operator==(const ClosureRoads&) const = default;
};

struct FireCrew {
    double attackS = 300; ///< after detection
    double reliability = 0.8;
    double heatReleaseFactor = 0.3;
    bool operator==(const FireCrew&) const = default;
};

struct Workers {
    int count = 6;
    double deathsPer1e9Passes = 0.25; ///< of a vehicle past one worker, at the usual speed
    bool operator==(const Workers&) const = default;
};

struct ConvoyRules {
    double speedKmH = 30;
    int mostVehicles = 40;
    bool operator==(const ConvoyRules&) const = default;
};

struct Closure {
    double workHours = 200;
    int mostDays = 180;
    bool exitsUsable = false; ///< while the tube that they lead to is closed
    std::vector<ClosurePlan> plans = defaultClosurePlans();
    int windowHours = 8;
    double setUpHours = 1;
    double laneClosureProductivity = 0.5;
    ClosureRoads roads;
    CollisionRates collisions;
    FireCrew crew;
    WorkNeed needs = WorkNeed::Tube;
    WhichTube tube = WhichTube::First;
    std::string startDate;  ///< empty: next Monday
    std::string finishDate; ///< the last day, in place of `mostDays`
    int shortestShiftHours = 6;
    int longestQueue = 200; ///< vehicles, in one direction
    std::optional<double> speedLimitKmH = 50;
    bool hasFireCrew = true;
    bool canMeter = true;
    bool canBanLorries = false;
    bool canRunConvoys = true;
    DiversionUse diversion = DiversionUse::IfNeeded;
    double costPerVehicleHour = 15;
    Workers workers;
    ConvoyRules convoys;
    bool operator==(const Closure&) const = default;
};

enum class FailedSystem { Fans, Detection, Exit, Lighting };

struct Outage {
    FailedSystem system = FailedSystem::Fans;
    WhichTube tube = WhichTube::First;
    std::optional<double> exitChainageM; ///< left out: the exit nearest the middle
    double allowedYearShare = 0.05;      ///< of the tube's yearly fire risk, that one outage may add
    double watchDetectionS = 120;
    bool operator==(const Outage&) const = default;
};

enum class Variation { Factor, Value };

struct VariedInput {
    std::string id;
    std::string name;
    std::vector<std::string> paths; ///< see vary()
    Variation variation = Variation::Factor;
    double low = 0.5;
    double high = 1.5;
    bool operator==(const VariedInput&) const = default;
};

/// The sets of the UK papers and of the ARTU report's Table 22.
[[nodiscard]] std::vector<VariedInput> publishedVariations();

/// The assumptions that can decide a verdict, each over the range in which it is plausible.
[[nodiscard]] std::vector<VariedInput> plausibleRanges();
/// The few of those that matter in most tunnels, and the traffic.
[[nodiscard]] std::vector<VariedInput> bestEstimateVariations();
/// All that a list of varied inputs can name by its id.
[[nodiscard]] std::vector<VariedInput> variationLibrary();

struct Explanation {
    std::vector<VariedInput> assumptions = plausibleRanges();
    bool operator==(const Explanation&) const = default;
};

struct Sensitivity {
    std::vector<VariedInput> inputs = publishedVariations();
    int sobolPoints = 64;
    bool operator==(const Sensitivity&) const = default;
};

enum class MeasureKind { Option, MoreExits, Suppression, NoFlammableLoads };

struct Measure {
    std::string id;
    std::string name;
    MeasureKind kind = MeasureKind::Option;
    std::string option;
    std::optional<double> cost; ///< left out: from the unit costs
    std::optional<double> yearlyCost;
    double lifeYears = 30;
    bool operator==(const Measure&) const = default;
};

[[nodiscard]] std::vector<Measure> defaultMeasures();

struct UnitCosts {
    double exit = 1'000'000;
    double fanPair = 150'000;
    double suppressionPerM = 2'500;
    double upkeepShare = 0.02; ///< of the cost, each year
    bool operator==(const UnitCosts&) const = default;
};

struct DesignSearch {
    int mostExits = 5;
    int exitSites = 11;
    int mostFanPairs = 4;
    std::vector<double> fanDelaysS{60, 240};
    double lifeYears = 30;
    int mostTrials = 500;
    bool operator==(const DesignSearch&) const = default;
};

struct Alarp {
    std::vector<Measure> measures = defaultMeasures();
    std::string currency = "GBP";
    double preventedDeathValue = 2'652'796;
    double costDiscountPct = 3.5;
    double healthDiscountPct = 1.5;
    std::optional<double> disproportionFactor;
    UnitCosts costs;
    DesignSearch search;
    bool operator==(const Alarp&) const = default;
};

struct DirectiveFacts {
    bool newTunnel = true;
    bool emergencyLane = false;
    bool operator==(const DirectiveFacts&) const = default;
};

/// The open road that loads take when the tunnel bars them.
struct CategoryChoice {
    std::optional<double> diversionKm; ///< left out: the closure planner's
    double diversionAadt = 10000;
    double neighboursPerKm2 = 100;
    double nearestNeighbourM = 30;
    double portalNeighboursPerKm2 = 100;
    double leakFactor = 3; ///< against a motorway
    double windMS = 5;
    std::vector<double> peakHours{7, 8, 9, 16, 17, 18};
    bool operator==(const CategoryChoice&) const = default;
};

struct Studies {
    int samples = 1500; ///< for each of the many assessments in a study
    FanSizing fanSizing;
    Closure closure;
    Sensitivity sensitivity;
    Alarp alarp;
    DirectiveFacts directive;
    Explanation explanation;
    ExtractionSizing extractionSizing;
    Outage outage;
    CategoryChoice categoryChoice;
    bool operator==(const Studies&) const = default;
};

} // namespace tqra

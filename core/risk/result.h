#pragma once

#include "core/base/constants.h"
#include "core/base/diagnostic.h"
#include "core/risk/scenario.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace tqra {

/// All frequencies and risks are per year.
struct ScenarioResult {
    Scenario scenario;
    double frequency = 0; ///< that it stands for
    double deaths = 0;
    bool operator==(const ScenarioResult&) const = default;
};

/// The frequency of `n` or more deaths, with its 95 % band of sampling error.
struct FnPoint {
    double n = 1;
    double f = 0;
    double low = 0;
    double high = 0;
    bool operator==(const FnPoint&) const = default;
};

enum class Region { Acceptable, Alarp, Intolerable };

struct Verdict {
    std::string criterionId;
    std::string criterionName;
    Region region = Region::Acceptable;
    bool certain = true; ///< both edges of the band give the same region
    double worstN = 1;   ///< where the curve is highest against the upper line
    double shareOfUpperLine = 0;
    std::optional<WhichTube> tube; ///< the worse of two, where the criterion is for each tube
    bool operator==(const Verdict&) const = default;
};

/// The part of the fires, and of the expected deaths, that one category has.
struct RiskShare {
    std::string id;
    double frequency = 0;
    double risk = 0;
    bool operator==(const RiskShare&) const = default;
};

/// A branch of the event tree with all that follows it. Parents come before their children; the first is the root.
struct TreeNode {
    std::optional<std::size_t> parent;
    std::string level;
    std::string branch;
    double frequency = 0;
    double risk = 0;
    std::optional<double> meanDeaths;    ///< nothing where no sample has fallen
    std::optional<ScenarioResult> worst; ///< nothing there too, and for events that are no fire
    bool operator==(const TreeNode&) const = default;
};

/// Persons a year, besides the expected deaths.
struct YearlyToll {
    double caughtInSmoke = 0;
    double injured = 0; ///< seriously, and alive
    double rescued = 0; ///< from smoke
    double droveOut = 0;
    // Parts of the expected deaths.
    double deathsByHeat = 0; ///< the rest are by toxic gas
    double deathsInVehicles = 0;
    double deathsFromCoaches = 0;
    double deathsNearFire = 0;
    double deathsBeyondChecked = 0;
    bool operator==(const YearlyToll&) const = default;
};

/// One tube's part in a result. A single tube's curves are the result's own, and are left empty here.
struct TubeRisk {
    double fireFrequency = 0;
    double expectedDeaths = 0;
    double standardError = 0;
    std::vector<FnPoint> fnCurve;
    std::vector<double> riskByChainage;
    bool operator==(const TubeRisk&) const = default;
};

/// The risk of one hazard, or of several together.
struct HazardRisk {
    bool isAssessed = false;
    double frequency = 0; ///< of fires, of collisions with an injury, or of releases
    double expectedDeaths = 0;
    double standardError = 0; ///< of sampling
    std::vector<FnPoint> fnCurve{FnPoint{}};
    std::vector<std::vector<FnPoint>> tubeCurves; ///< of a twin
    double casualties = 0;                        ///< of collisions
    std::vector<RiskShare> parts;                 ///< collisions by zone, or each release
    std::vector<ScenarioResult> examples;         ///< one of each release
    std::vector<ScenarioResult> scenariosByDeaths;
    bool operator==(const HazardRisk&) const = default;
};

enum class Standing { Final, Preview, Running, Stopped };

/// All but its verdicts, collisions and dangerous goods are of vehicle fires alone.
struct RiskResult {
    Standing standing = Standing::Final;
    double progress = 1; ///< 0 to 1
    /// False until every class of scenario has been tried; the figures below would miss risk, and are left empty.
    bool hasEstimate = false;
    bool enumerated = false;
    std::uint64_t seed = 0;
    std::size_t samples = 0; ///< evacuations
    std::size_t fires = 0;   ///< smoke fields

    double fireFrequency = 0; ///< of the fires that are simulated
    double expectedDeaths = 0;
    double standardError = 0;
    double expectedDeathsLow = 0; ///< 95 % interval
    double expectedDeathsHigh = 0;
    std::optional<double> edv; ///< the UK papers' sum of N times cumulative frequency, for enumerated trees
    double deathsPerVehicleKm = 0;
    double commuterRisk = 0;
    double stillInside = 0; ///< persons a year of unknown fate, who are not among the expected deaths

    std::vector<FnPoint> fnCurve; ///< every whole n from 1 to the most deaths
    std::vector<Verdict> verdicts;

    std::vector<double> riskByChainage; ///< by where the fire is, in equal stretches from portal A
    std::vector<RiskShare> riskByFire;
    std::vector<RiskShare> riskByState;
    std::array<double, hoursPerDay> riskByHour{};
    std::vector<TreeNode> tree;
    std::vector<ScenarioResult>
        keyScenarios; ///< a typical one for each leaf; frequency times deaths is the leaf's risk
    /// For each whole number of deaths that occurred, in rising order, the likeliest scenario with it.
    std::vector<ScenarioResult> scenariosByDeaths;

    std::vector<Message> notes; ///< what the reader must know before trusting the figures

    YearlyToll toll;
    /// The curve if all of unknown fate die; empty if there are none.
    std::vector<FnPoint> fnCurveIfUnknownDie;
    /// At 95 %, the most that can have been missed of fires with `unsampledFromN` or more deaths, in the class of fire
    /// where that matters most.
    double unsampledFrequency = 0;
    double unsampledFromN = 1;
    std::vector<TubeRisk> tubes; ///< one or two
    HazardRisk collisions;
    HazardRisk dangerousGoods;
    double varianceAlong = 0; ///< the sum of the variances of `riskByChainage`
    /// Weighted samples add up to their stratum's frequency only on average; exactly, once its harmless ones are scaled
    /// so.
    std::vector<double> harmlessScales;

    /// The curve at any n above 0; below 1 it is the curve at 1.
    [[nodiscard]] FnPoint frequencyOf(double n) const noexcept;
    bool operator==(const RiskResult&) const = default;
};

} // namespace tqra

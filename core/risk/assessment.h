// core/risk: from the event tree, through sampled fires, to the F-N curve and its verdict.
#pragma once

#include "core/egress/outcome.h"
#include "core/model/project.h"
#include "core/risk/guidance.h"
#include "core/risk/result.h"

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <stop_token>

namespace tqra {

class FieldCache;

/// What each independent set of draws adds to the error of the expected deaths; their squares sum to its variance.
/// Two runs that share sets have correlated errors, which cancel in their difference.
using ErrorParts = std::map<std::uint64_t, double>;

/// One evacuation of an assessment.
struct ScenarioRecord {
    ScenarioResult result;
    Timeline timeline;
    Outcome outcome;
};

struct RunOptions {
    /// Exactly this many sampled evacuations, in place of the project's precision and limit.
    std::optional<std::size_t> samples;
    int threads = 0; ///< 0: all cores. Results do not depend on it.
    FieldCache* cache = nullptr;
    std::stop_token stop;
    /// The result so far, several times a second, from one worker thread at a time.
    std::function<void(const RiskResult&)> onProgress;
    ErrorParts* errorParts = nullptr;        ///< filled in, if given
    ErrorParts* releaseErrorParts = nullptr; ///< the same for dangerous goods
    /// In place of the run's own pilot. Runs with the same guidance meet the same fires.
    const Guidance* guidance = nullptr;
    /// A run that has reached its precision goes on, for up to three times as long in all, while the sampling error of
    /// its curve leaves its leading verdict open.
    bool settlesVerdict = true;
    std::vector<ScenarioRecord>* scenarios = nullptr; ///< filled in with those of the vehicle fires, if given
};

/// @param wanted 0 for all cores
[[nodiscard]] int threadsToUse(int wanted);

/// How many evacuations a valid project that enumerates its tree has to run.
[[nodiscard]] std::size_t enumeratedScenarios(const Project& project);

/// An enumerated project's own fires, at their own positions, but sampled.
[[nodiscard]] Project sampledAtItsPositions(const Project& project);

/// Learns from a pilot which fires matter in a valid project. The pilot has draws of its own and is thrown away, so it
/// cannot bias a result. Empty if too few fires are to come for a pilot to pay.
[[nodiscard]] Guidance learnGuidance(const Project& project, const RunOptions& options, std::size_t firesToCome);

/// The risk of a project. Throws InputError if it is not valid.
[[nodiscard]] RiskResult assess(const Project& project, const RunOptions& options = {});

/// A rough result from a few hundred fires. They are the same fires after an edit, so that a change shows through
/// the noise, and with a cache their smoke is solved again only if the edit affects it.
[[nodiscard]] RiskResult preview(const Project& project, const RunOptions& options);

/// Runs again, in order, each scenario behind a finished or stopped result of assess() with these options.
void forEachScenario(const Project& project, const RunOptions& options, const RiskResult& result,
                     const std::function<void(const ScenarioResult&, const Timeline&, const Outcome&)>& visit);

/// Samples about this many releases of dangerous goods, of which the project's category may bar some.
/// @param visit if given, is called with each sample and the frequency that it stands for
[[nodiscard]] HazardRisk assessReleases(const Project& project, const RunOptions& options, std::size_t count,
                                        const std::function<void(const ScenarioResult&)>& visit = {});

} // namespace tqra

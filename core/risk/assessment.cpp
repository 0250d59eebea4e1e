#include "core/risk/assessment.h"

#include "core/risk/detail/run.h"

#include <oneapi/tbb/info.h>

#include <chrono>
#include <cmath>

namespace tqra {
namespace {

/// An error from few fires is itself uncertain, and would often stop a run too early.
constexpr std::size_t leastFiresToStop = 512;
constexpr std::size_t firesBetweenChecks = 64;
/// With no death at all there is no error to bring down.
constexpr double mostSamplesWithoutDeath = 60000;
constexpr std::size_t previewFires = 192;

/// Of the fires that the precision needs, the share that has been run; 1 or more once it is reached.
double progressTowards(double precision, const Tally& tally) {
    const Estimate estimate = tally.expectedDeaths();
    const double byError = estimate.mean > 0 ? std::pow(precision * estimate.mean / estimate.standardError, 2)
                                             : static_cast<double>(tally.samples()) / mostSamplesWithoutDeath;
    return std::min(byError, static_cast<double>(tally.fires()) / leastFiresToStop);
}

RiskResult work(const Plan& plan, const RunOptions& options, std::optional<double> precision, Standing whenDone) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds reportEvery(200);
    Tally tally(plan);
    Schedule schedule(plan);
    double towardsPrecision = 0;
    const auto resultSoFar = [&](Standing standing) {
        RiskResult result = conclude(plan, tally, standing);
        result.progress = standing == whenDone ? 1
                                               : std::max(towardsPrecision, static_cast<double>(tally.samples()) /
                                                                                static_cast<double>(plan.samples()));
        return result;
    };
    const auto isDone = [&] { return towardsPrecision >= 1 || tally.samples() == plan.samples(); };
    auto nextReport = Clock::now();
    runFires(
        plan, options, [&] { return schedule.next(); },
        [&](const FireResult& fire) {
            tally.add(fire);
            if (precision && tally.fires() % firesBetweenChecks == 0 && tally.hasEstimate()) {
                towardsPrecision = progressTowards(*precision, tally);
            }
            if (options.onProgress && !isDone() && Clock::now() >= nextReport) {
                options.onProgress(resultSoFar(Standing::Running));
                nextReport = Clock::now() + reportEvery;
            }
            return !isDone();
        });
    RiskResult result = resultSoFar(isDone() ? whenDone : Standing::Stopped);
    if (options.errorParts != nullptr && result.hasEstimate) {
        *options.errorParts = tally.errorParts();
    }
    if (precision && isDone() && result.standardError > *precision * result.expectedDeaths) {
        result.notes.emplace_back("The limit of {0} samples came before the precision of {1} %.", result.samples,
                                  *precision * 100);
    }
    addDangerousGoods(plan.project(), options, result);
    return result;
}

} // namespace

int threadsToUse(int wanted) {
    const int cores = tbb::info::default_concurrency();
    return wanted > 0 ? std::min(wanted, cores) : cores;
}

std::size_t enumeratedScenarios(const Project& project) {
    return Plan(project, {}).samples();
}

Project sampledAtItsPositions(const Project& project) {
    Project sampled = project;
    sampled.risk.scenarios = ScenarioChoice::Sampled;
    return sampled;
}

RiskResult assess(const Project& project, const RunOptions& options) {
    const Project toRun = projectToRun(project, options.samples);
    Plan plan(toRun, effortFor(toRun, options.samples));
    RunOptions uncached = options;
    // A long run would only push the preview's fields out of the cache.
    uncached.cache = plan.samples() > 8 * previewFires ? nullptr : options.cache;
    allotByPilot(plan, uncached);
    const bool stopsItself = !plan.enumerated() && !options.samples;
    return work(plan, uncached, stopsItself ? std::optional(toRun.risk.precisionPct / 100) : std::nullopt,
                Standing::Final);
}

RiskResult preview(const Project& project, const RunOptions& options) {
    const Project toRun = projectToRun(project, std::nullopt);
    const std::size_t crowds = toRun.egress.people == People::Individuals ? 2 : 1;
    const Effort effort{previewFires * crowds, crowds, previewFires};
    if (toRun.risk.scenarios == ScenarioChoice::Enumerated) {
        if (const Plan whole(toRun, effort); whole.samples() <= 2 * previewFires) {
            return work(whole, options, std::nullopt, Standing::Preview);
        }
    }
    return work(Plan(sampledAtItsPositions(toRun), effort), options, std::nullopt, Standing::Preview);
}

void forEachScenario(const Project& project, const RunOptions& options, const RiskResult& result,
                     const std::function<void(const ScenarioResult&, const Timeline&, const Outcome&)>& visit) {
    const Project toRun = projectToRun(project, options.samples);
    Plan plan(toRun, effortFor(toRun, options.samples));
    allotByPilot(plan, options);
    std::vector<double> samplesInStratum(plan.strata().size());
    Schedule counting(plan, result.fires);
    while (const std::optional<Task> task = counting.next()) {
        samplesInStratum[task->stratum] += static_cast<double>(task->crowds);
    }
    Schedule schedule(plan, result.fires);
    runFires(
        plan, options, [&] { return schedule.next(); },
        [&](const FireResult& fire) {
            ScenarioResult row{fire.drawn.scenario,
                               plan.strata()[fire.task.stratum].frequency / samplesInStratum[fire.task.stratum]};
            for (std::size_t crowd = 0; crowd < fire.outcomes.size(); ++crowd) {
                row.scenario.peopleSeed = plan.peopleSeed(fire.task, crowd);
                row.deaths = fire.outcomes[crowd].deaths();
                visit(row, fire.timeline, fire.outcomes[crowd]);
            }
            return true;
        });
}

} // namespace tqra

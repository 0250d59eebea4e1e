#include "core/risk/assessment.h"

#include "core/risk/detail/run.h"
#include "core/risk/verdict.h"

#include <oneapi/tbb/info.h>

#include <chrono>
#include <cmath>
#include <limits>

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

/// Whether the band of the fires' curve lies across a line of the leading criterion.
bool isVerdictOpen(const Plan& plan, const Tally& tally) {
    Project project = plan.project();
    project.hazards.dangerousGoods.enabled = false; // they come later
    RiskResult result = conclude(plan, tally, Standing::Running);
    result.fnCurveIfUnknownDie.clear(); // no number of samples settles that
    return !project.risk.criteria.empty() && !judgeTunnel(project, result, *leadingCriterion(project)).certain;
}

/// Decides when a run that has a precision ends.
class StoppingRule {
public:
    StoppingRule(const Plan& plan, double precision, bool settlesVerdict)
        : m_plan(plan), m_precision(precision), m_mostTimes(settlesVerdict ? 3 : 1) {}

    /// 1 or more once the run can end.
    [[nodiscard]] double progress(const Tally& tally) {
        const auto fires = static_cast<double>(tally.fires());
        const double towardsPrecision = progressTowards(m_precision, tally);
        if (towardsPrecision >= 1 && fires >= m_nextLook) {
            m_firesAtPrecision = std::min(m_firesAtPrecision, fires);
            if (fires < m_mostTimes * m_firesAtPrecision && isVerdictOpen(m_plan, tally)) {
                m_nextLook = std::min(1.5 * fires, m_mostTimes * m_firesAtPrecision);
            }
        }
        return m_nextLook > 0 ? std::min(towardsPrecision, fires / m_nextLook) : towardsPrecision;
    }

private:
    const Plan& m_plan;
    double m_precision;
    double m_mostTimes;
    double m_firesAtPrecision = std::numeric_limits<double>::infinity();
    double m_nextLook = 0;
};

/// What a sample stands for is known only when the run has ended.
std::vector<ScenarioRecord> recordsOf(const Plan& plan, const FireResult& fire,
                                      const std::vector<double>& samplesInStratum, const RiskResult& result) {
    const std::size_t stratum = fire.task.stratum;
    const double frequency = fire.drawn.weight * plan.strata()[stratum].frequency / samplesInStratum[stratum];
    const double harmlessScale = stratum < result.harmlessScales.size() ? result.harmlessScales[stratum] : 1;
    std::vector<ScenarioRecord> records;
    for (std::size_t crowd = 0; crowd < fire.outcomes.size(); ++crowd) {
        ScenarioResult row{fire.drawn.scenario, 0, fire.outcomes[crowd].deaths()};
        row.scenario.peopleSeed = plan.peopleSeed(fire.task, fire.crowd(crowd).index);
        row.frequency = frequency * fire.crowd(crowd).weight * (row.deaths == 0 ? harmlessScale : 1);
        records.push_back({row, fire.timeline, fire.outcomes[crowd]});
    }
    return records;
}

std::vector<ScenarioRecord> recordsOf(const Plan& plan, const std::vector<FireResult>& fires,
                                      const RiskResult& result) {
    std::vector<double> samplesInStratum(plan.strata().size());
    for (const FireResult& fire : fires) {
        samplesInStratum[fire.task.stratum] += static_cast<double>(fire.task.crowds);
    }
    std::vector<ScenarioRecord> records;
    for (const FireResult& fire : fires) {
        std::ranges::move(recordsOf(plan, fire, samplesInStratum, result), std::back_inserter(records));
    }
    return records;
}

RiskResult work(const Plan& plan, const RunOptions& options, std::optional<double> precision, Standing whenDone) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds reportEvery(200);
    Tally tally(plan);
    Schedule schedule(plan);
    StoppingRule rule(plan, precision.value_or(0), options.settlesVerdict);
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
    std::vector<FireResult> kept;
    runFires(
        plan, options, [&] { return schedule.next(); },
        [&](const FireResult& fire) {
            tally.add(fire);
            if (options.scenarios != nullptr) {
                kept.push_back(fire);
            }
            if (precision && tally.fires() % firesBetweenChecks == 0 && tally.hasEstimate()) {
                towardsPrecision = rule.progress(tally);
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
    if (options.scenarios != nullptr) {
        *options.scenarios = recordsOf(plan, kept, result);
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
    constexpr double longFromM = 5000;
    const std::size_t fires = toRun.tunnel.lengthM() < longFromM ? previewFires : previewFires / 2;
    const Effort effort{fires * crowds, crowds, fires};
    if (toRun.risk.scenarios == ScenarioChoice::Enumerated) {
        if (const Plan whole(toRun, effort); whole.samples() <= 2 * previewFires) {
            return work(whole, options, std::nullopt, Standing::Preview);
        }
    }
    const Project sampled = sampledAtItsPositions(toRun);
    Plan plan(sampled, effort);
    // In a one-way tube most people are safe until something fails. In a two-way tube ordinary fires make the risk.
    if (sampled.traffic.direction == TrafficDirection::OneWay) {
        plan.guide(firstGuess(plan));
    }
    return work(plan, options, std::nullopt, Standing::Preview);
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
            for (const ScenarioRecord& record : recordsOf(plan, fire, samplesInStratum, result)) {
                visit(record.result, record.timeline, record.outcome);
            }
            return true;
        });
}

} // namespace tqra

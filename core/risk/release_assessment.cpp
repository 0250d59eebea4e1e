#include "core/risk/assessment.h"
#include "core/risk/detail/releases.h"
#include "core/risk/detail/tally.h"
#include "core/risk/hazard_risks.h"
#include "core/schema/validation.h"

namespace tqra {
namespace {

/// For each release, a sample such that half of its deaths are in smaller ones.
class Examples {
public:
    void add(const ScenarioResult& sample) { m_samples[sample.scenario.fire].push_back(sample); }

    [[nodiscard]] ScenarioResult of(const RiskShare& release) const {
        std::vector<ScenarioResult> samples = m_samples.at(release.id);
        std::ranges::stable_sort(samples, {}, &ScenarioResult::deaths);
        double risk = 0;
        for (const ScenarioResult& sample : samples) {
            risk += sample.frequency * sample.deaths;
            if (risk >= release.risk / 2) {
                return sample;
            }
        }
        return samples.back();
    }

private:
    std::map<std::string, std::vector<ScenarioResult>> m_samples;
};

} // namespace

HazardRisk assessReleases(const Project& project, const RunOptions& options, std::size_t count,
                          const std::function<void(const ScenarioResult&)>& visit) {
    requireValid(project);
    const Project toRun = withPeopleForReleases(project);
    const Plan plan(toRun, {.samples = count, .ofReleases = true});
    Tally tally(plan);
    Schedule schedule(plan);
    Examples examples;
    RunOptions uncached = options;
    uncached.cache = nullptr;
    runFires(
        plan, uncached, [&] { return schedule.next(); },
        [&](const FireResult& release) {
            tally.add(release);
            const Stratum& stratum = plan.strata()[release.task.stratum];
            const ScenarioResult sample{release.drawn.scenario, stratum.frequency / stratum.allotment,
                                        release.outcomes[0].deaths()};
            examples.add(sample);
            if (visit) {
                visit(sample);
            }
            return true;
        });
    if (tally.samples() < plan.samples()) {
        return {};
    }
    const RiskResult summary = tally.summary();
    HazardRisk risk = riskOf(summary, HazardKind::Fire);
    risk.parts = summary.riskByFire;
    risk.scenariosByDeaths = summary.scenariosByDeaths;
    for (const RiskShare& release : risk.parts) {
        risk.examples.push_back(examples.of(release));
    }
    if (options.releaseErrorParts != nullptr) {
        *options.releaseErrorParts = tally.errorParts();
    }
    return risk;
}

} // namespace tqra

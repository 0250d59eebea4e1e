#include "core/studies/bench.h"

#include "core/risk/hazard_risks.h"
#include "core/schema/validation.h"

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <cmath>

namespace tqra {

Bench::Bench(const Project& project, const StudyOptions& options)
    : m_options(options), m_samples(project.studies.samples) {
    requireValid(project);
}

void Bench::report(double stepsDone) {
    m_reported = std::clamp(stepsDone / m_steps, m_reported, 1.0);
    if (m_options.onProgress) {
        m_options.onProgress(m_reported);
    }
}

void Bench::step() {
    if (m_options.stop.stop_requested()) {
        throw StudyStopped{};
    }
    report(++m_done);
}

RunOptions Bench::runOptions(std::optional<std::size_t> samples, const Guidance* guidance) {
    RunOptions options{.threads = m_options.threads,
                       .cache = &m_cache,
                       .stop = m_options.stop,
                       .onProgress = [this](const RiskResult& soFar) { report(m_done + soFar.progress); }};
    options.samples = samples;
    options.guidance = guidance;
    return options;
}

Guidance Bench::learn(const Project& project, double assessments) {
    constexpr double samplesPerFire = 4;
    return learnGuidance(project, runOptions(m_samples),
                         static_cast<std::size_t>(assessments * static_cast<double>(m_samples) / samplesPerFire));
}

const Guidance& Bench::guidanceOfStudy(const Project& project) {
    if (!m_guidance) {
        m_guidance = learn(project, m_steps);
    }
    return *m_guidance;
}

Guidance Bench::pilotApart(const Project& project) {
    constexpr double aFew = 5;
    requireValid(project);
    const Project fires = withFiresAlone(project);
    return runsWholeTree(fires) ? Guidance{} : learn(fires, aFew);
}

Assessment Bench::run(const Project& project, RunOptions options) {
    Assessment assessment;
    options.errorParts = &assessment.errorParts;
    options.releaseErrorParts = &assessment.releaseErrorParts;
    assessment.result = tqra::assess(project, options);
    step();
    return assessment;
}

bool Bench::runsWholeTree(const Project& project) const {
    return project.risk.scenarios == ScenarioChoice::Enumerated && enumeratedScenarios(project) <= 2 * m_samples;
}

Assessment Bench::assessFires(const Project& project, const Guidance* pilotApart) {
    requireValid(project);
    if (project.hazards.dangerousGoods.isOn()) {
        Assessment assessment = assessFires(withFiresAlone(project), pilotApart);
        assessment.result.notes.push_back(firesAloneNote());
        return assessment;
    }
    if (runsWholeTree(project)) {
        return run(project, runOptions());
    }
    if (pilotApart == nullptr) {
        return run(sampledAtItsPositions(project), runOptions(m_samples, &guidanceOfStudy(project)));
    }
    constexpr std::size_t fewest = 256;
    RunOptions options = runOptions(pilotApart->empty() ? m_samples : std::max(m_samples / 3, fewest), pilotApart);
    options.cache = nullptr; // no other has the same smoke
    return run(sampledAtItsPositions(project), options);
}

Assessment Bench::assess(const Project& project) {
    return assessFires(project, nullptr);
}

Assessment Bench::assessApart(const Project& project, const Guidance& pilot) {
    return assessFires(project, &pilot);
}

Assessment Bench::assessInFull(const Project& project, std::optional<std::size_t> samples) {
    if (const RiskResult* known = m_options.finishedRun && !samples ? m_options.finishedRun(project) : nullptr) {
        step();
        const auto apart = static_cast<std::uint64_t>(m_done);
        return {*known, {{apart, known->standardError}}, {{apart, known->dangerousGoods.standardError}}};
    }
    Assessment assessment =
        run(project, runOptions(samples, m_pilotOfFullRuns.guidanceFor(project, runOptions(samples))));
    if (m_options.onFullRun && !samples) {
        m_options.onFullRun(project, assessment.result);
    }
    return assessment;
}

Assessment Bench::assessClosely(const Project& project) {
    constexpr std::size_t moreSamples = 4;
    requireValid(project);
    return project.risk.scenarios == ScenarioChoice::Sampled
               ? run(project, runOptions(moreSamples * m_samples, &guidanceOfStudy(project)))
               : assess(project);
}

RiskResult Bench::preview(const Project& project) {
    RunOptions options = runOptions();
    options.onProgress = nullptr;
    RiskResult result = tqra::preview(withFiresAlone(project), options);
    step();
    return result;
}

HazardRisk Bench::assessReleases(const Project& project, const std::function<void(const ScenarioResult&)>& visit) {
    HazardRisk risk = tqra::assessReleases(project, runOptions(), m_samples, visit);
    step();
    return risk;
}

void Bench::inParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    tbb::task_arena(threadsToUse(m_options.threads)).execute([&] {
        tbb::parallel_for(std::size_t{0}, count, [&](std::size_t index) {
            if (!m_options.stop.stop_requested()) {
                work(index);
            }
        });
    });
    step();
}

StudyChart fnChart(const char* key, Message title, const Project& project) {
    // The curves are those of the whole tunnel, which lines for each tube do not judge.
    const bool hasLines =
        !project.risk.criteria.empty() && !(project.secondTube && leadingCriterion(project)->perLengthM);
    return {.key = key,
            .title = std::move(title),
            .kind = ChartKind::FnCurves,
            .x = {Message("Deaths, N"), true},
            .y = {Message("Frequency of N or more deaths, 1/year"), true},
            .criterion = hasLines ? std::optional(*leadingCriterion(project)) : std::nullopt,
            .tunnelLengthM = project.tunnel.lengthM()};
}

StudySeries fnSeries(StudyCell name, const RiskResult& result) {
    return fnSeries(std::move(name), result.fnCurve);
}

std::vector<FnPoint> curveToChart(const Project& project, const RiskResult& result) {
    return project.risk.criteria.empty() ? totalRisk(result).fnCurve
                                         : judgedRisk(result, *leadingCriterion(project)).fnCurve;
}

StudySeries fnSeries(StudyCell name, const std::vector<FnPoint>& curve) {
    StudySeries series{std::move(name), SeriesStyle::Steps};
    for (const FnPoint& point : curve) {
        series.x.push_back(point.n);
        series.y.push_back(point.f);
    }
    return series;
}

void addNotes(const RiskResult& result, StudyResult& study) {
    study.notes.insert(study.notes.end(), result.notes.begin(), result.notes.end());
}

Project withFiresAlone(Project project) {
    project.hazards.dangerousGoods.enabled = false;
    return project;
}

Message firesAloneNote() {
    return Message("This study leaves out dangerous goods, but for the fires of tankers.");
}

Project withoutScenarios(Project project) {
    project.scenarios.clear();
    for (CfdCase& cfd : project.cfdCases) {
        cfd.scenario.clear();
    }
    return project;
}

std::vector<JetFanGroup> evenFanPairs(const Project& project, int pairs) {
    std::vector<JetFanGroup> groups(pairs, project.ventilation.jetFans.empty() ? JetFanGroup{}
                                                                               : project.ventilation.jetFans[0]);
    for (int pair = 0; pair < pairs; ++pair) {
        groups[pair].id = "JF" + std::to_string(pair + 1);
        groups[pair].count = 2;
        groups[pair].chainageM = std::round(project.tunnel.lengthM() * (pair + 0.5) / pairs);
    }
    return groups;
}

} // namespace tqra

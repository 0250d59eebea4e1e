#pragma once

#include "core/model/project.h"
#include "core/risk/assessment.h"
#include "core/risk/field_cache.h"
#include "core/risk/shared_pilot.h"
#include "core/studies/study.h"

namespace tqra {

struct Assessment {
    RiskResult result;
    ErrorParts errorParts;
    ErrorParts releaseErrorParts;
};

/// Runs the many assessments of one study: with the same fires and people, one cache, progress and Stop.
class Bench {
public:
    /// Throws InputError if the project is not valid.
    Bench(const Project& project, const StudyOptions& options);

    /// How many more steps there are to come; an assessment is one.
    void expect(double steps) { m_steps = m_done + steps; }
    /// Throws StudyStopped on a stop request.
    void step();

    /// With the studies' number of samples, or as a whole tree if the project enumerates one that is not too large.
    /// Like a preview, it leaves out dangerous goods.
    /// All are guided by one pilot, of the first project that is assessed.
    [[nodiscard]] Assessment assess(const Project& project);
    /// For a few projects like this one, in a study whose others have little in common with it. Empty if it cannot pay.
    [[nodiscard]] Guidance pilotApart(const Project& project);
    /// The same as assess() for one of those. With a pilot it takes a third of the samples.
    [[nodiscard]] Assessment assessApart(const Project& project, const Guidance& pilot);
    /// Exactly as a run of this project, except that one much like the first meets the same fires.
    [[nodiscard]] Assessment assessInFull(const Project& project, std::optional<std::size_t> samples = std::nullopt);
    /// For a small difference from another: with four times the samples.
    [[nodiscard]] Assessment assessClosely(const Project& project);
    [[nodiscard]] RiskResult preview(const Project& project);

    /// All the project's releases, with the studies' number of samples.
    HazardRisk assessReleases(const Project& project, const std::function<void(const ScenarioResult&)>& visit);

    /// Calls `work` with each index below `count`, on all threads; one step.
    void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

private:
    [[nodiscard]] RunOptions runOptions(std::optional<std::size_t> samples = std::nullopt,
                                        const Guidance* guidance = nullptr);
    [[nodiscard]] Assessment run(const Project& project, RunOptions options);
    [[nodiscard]] bool runsWholeTree(const Project& project) const;
    [[nodiscard]] Assessment assessFires(const Project& project, const Guidance* pilotApart);
    [[nodiscard]] Guidance learn(const Project& project, double assessments);
    [[nodiscard]] const Guidance& guidanceOfStudy(const Project& project);
    void report(double stepsDone);

    const StudyOptions& m_options;
    std::size_t m_samples;
    FieldCache m_cache;
    std::optional<Guidance> m_guidance;
    SharedPilot m_pilotOfFullRuns;
    double m_steps = 1;
    double m_done = 0;
    double m_reported = 0;
};

/// An empty F-N chart with the project's leading criterion.
[[nodiscard]] StudyChart fnChart(const char* key, Message title, const Project& project);
[[nodiscard]] StudySeries fnSeries(StudyCell name, const RiskResult& result);
[[nodiscard]] StudySeries fnSeries(StudyCell name, const std::vector<FnPoint>& curve);
/// Of the hazards which that criterion judges.
[[nodiscard]] std::vector<FnPoint> curveToChart(const Project& project, const RiskResult& result);

/// The result's own notes, for a study that rests on it.
void addNotes(const RiskResult& result, StudyResult& study);

/// Without dangerous goods, so that tankers' fires are among the vehicle fires.
[[nodiscard]] Project withFiresAlone(Project project);
[[nodiscard]] Message firesAloneNote();

/// They have no part in the risk, and could refer to what a study takes away.
[[nodiscard]] Project withoutScenarios(Project project);

/// Pairs like the project's first fans, each in the middle of an equal stretch.
[[nodiscard]] std::vector<JetFanGroup> evenFanPairs(const Project& project, int pairs);

} // namespace tqra

#include "ui/report/findings.h"

#include "core/exchange/fds/cfd_import.h"
#include "core/project/options.h"
#include "core/risk/playback.h"
#include "core/studies/explanation/explanation.h"
#include "ui/figures/composed_figures.h"

namespace tqra::ui {

Findings::Findings(const Json& wholeDocument, const std::string& option)
    : document(wholeDocument), file(readProject(document)), optionId(option) {
    if (!option.empty() && !hasErrors(file.diagnostics)) {
        const DesignOption chosen = requireById(file.project.options, option, "/options");
        optionName = displayName(chosen).text();
        file = readProject(applyChanges(document, Json::parse(chosen.changesJson)));
    }
    if (hasErrors(file.diagnostics)) {
        throw InputError(file.diagnostics);
    }
    project = file.project;
}

const StudyResult* Findings::answerOf(StudyFunction* study) const {
    const auto found = std::ranges::find(studies, &studyThatRuns(study), &FinishedStudy::first);
    return found != studies.end() ? &found->second : nullptr;
}

bool Findings::includes(ChapterKind chapter) const {
    return std::ranges::any_of(project.report.chapters,
                               [&](const Chapter& one) { return one.kind == chapter && one.included; });
}

std::string Findings::inputsOf(const Study& study) const {
    return SavedResults::inputsOf(study, document, project, readProject(document).project);
}

const StudyResult* Findings::savedAnswerOf(const Study& study) const {
    const SavedResults::Answer* answer = saved.answerOf(study);
    return answer != nullptr && !answer->isRough && answer->inputs == inputsOf(study) ? &answer->result : nullptr;
}

void Findings::addStudy(const Study& study, const StudyOptions& options) {
    if (answerOf(study.run) != nullptr) {
        return;
    }
    if (savedAnswerOf(study) == nullptr) {
        StudyOptions reusing = options;
        reusing.finishedRun = [this](const Project& design) { return saved.runOf(design); };
        reusing.onFullRun = [this](const Project& design, const RiskResult& run) { saved.keepRun(design, run); };
        Project subject = study.run == compareOptions ? readProject(document).project : project;
        if (study.run == explainVerdict && result) { // with no more samples than the assessment itself was given
            constexpr int leastSamples = 100;
            subject.studies.samples =
                std::clamp(static_cast<int>(result->samples), leastSamples, subject.studies.samples);
        }
        saved.keepAnswer(study,
                         {inputsOf(study),
                          study.run == explainVerdict && result
                              ? explainResult(subject, *result, options)
                              : study.run(subject, study.run == compareOptions ? document : file.document, reusing)});
    }
    studies.emplace_back(&study, saved.answerOf(study)->result);
}

void Findings::assessProject(RunOptions options, bool listsScenarios) {
    options.samples = samples;
    options.scenarios = listsScenarios ? &scenarios : nullptr;
    const bool mustRun = samples || (listsScenarios && project.report.listsEveryScenario);
    const RiskResult* known = mustRun ? nullptr : saved.runOf(project);
    result = known != nullptr ? *known : assess(project, options);
    if (result->standing != Standing::Final) {
        throw StudyStopped();
    }
    // Also where the command line has set the effort, so that a figure's curve is the report's own.
    saved.keepRun(project.method == file.project.method ? file.project : project, *result);
}

bool Findings::complete(RunOptions options, bool forWholeReport) {
    const StudyOptions ofStudies{options.threads, options.stop, [&](double share) {
                                     if (options.onProgress) {
                                         options.onProgress({.progress = share});
                                     }
                                 }};
    try {
        assessProject(options, forWholeReport);
        for (const Study& study : tqra::studies()) {
            const bool isNeeded = study.run == compareOptions
                                      ? !file.project.options.empty() &&
                                            (includes(ChapterKind::Summary) || includes(ChapterKind::Studies))
                                      : study.run == explainVerdict && includes(ChapterKind::Assumptions);
            if ((forWholeReport && isNeeded) || savedAnswerOf(study) != nullptr) {
                addStudy(study, ofStudies);
            }
        }
    } catch (const StudyStopped&) {
        return false;
    }
    options.samples.reset();
    for (const ComposedFigure& figure : project.report.figures) {
        for (const Project& wanted : figure.inReport || !forWholeReport
                                         ? ComposedFigures(document, saved).runsWanted(figure)
                                         : std::vector<Project>()) {
            if (RiskResult run = assess(wanted, options); run.standing == Standing::Final) {
                saved.keepRun(wanted, std::move(run));
            }
        }
    }
    checkCfdCases(options.stop);
    return !options.stop.stop_requested();
}

void Findings::checkCfdCases(const std::stop_token& stop) {
    for (const CfdCase& cfd : project.cfdCases) {
        if (const NamedScenario* named = findById(project.scenarios, cfd.scenario);
            named != nullptr && !stop.stop_requested()) {
            Project builtIn = project;
            builtIn.cfdCases.clear();
            builtIn.egress.maxDurationS = std::min(builtIn.egress.maxDurationS, cfd.timesS.back());
            NamedScenario asRun = *named;
            asRun.fire.chainageM = cfd.fireChainageM;
            cfdChecks.push_back({cfd.id, compareWith(project, asRun, recordingOf(cfd, project.solver.headHeightM)),
                                 play(project, *named).outcome, play(builtIn, *named).outcome});
        }
    }
}

} // namespace tqra::ui

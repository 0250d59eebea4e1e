#pragma once

#include "core/exchange/fds/comparison.h"
#include "core/project/project_file.h"
#include "core/risk/assessment.h"
#include "ui/runs/saved_results.h"

namespace tqra::ui {

using FinishedStudy = std::pair<const Study*, StudyResult>;

struct CfdCheck {
    std::string caseId;
    Comparison comparison;
    Outcome withCfd;
    Outcome withSolver; ///< followed for as long as the record lasts
};

/// All that a report tells. Every result in it is for `project`, but for those of options and composed figures.
struct Findings {
    Json document;    ///< the whole file
    ProjectFile file; ///< with the option applied
    Project project;  ///< the same, but for what the command line has changed
    std::string optionId;
    std::string optionName;
    std::optional<std::size_t> samples; ///< as in RunOptions
    SavedResults saved;                 ///< what need not be run again; complete() adds to it
    std::optional<RiskResult> result;
    std::vector<ScenarioRecord> scenarios; ///< empty if the result was a saved one
    std::vector<CfdCheck> cfdChecks;
    std::vector<FinishedStudy> studies;

    /// Of a project file as a whole, or of one of its options. Throws InputError if that has errors.
    Findings(const Json& wholeDocument, const std::string& option);

    /// Null if it is not among `studies`.
    [[nodiscard]] const StudyResult* answerOf(StudyFunction* study) const;
    [[nodiscard]] bool includes(ChapterKind chapter) const;

    /// Runs a study, unless its answer is saved, and adds it to `studies`. Throws StudyStopped.
    void addStudy(const Study& study, const StudyOptions& options);

    /// Takes the saved results that hold, and works out the rest: the assessment, the curves of composed figures and
    /// the CFD cases. For a whole report it also compares the options and ranks the assumptions. Needs no window.
    /// Returns false if it was stopped.
    bool complete(RunOptions options, bool forWholeReport);

private:
    void assessProject(RunOptions options, bool listsScenarios);
    void checkCfdCases(const std::stop_token& stop);
    [[nodiscard]] std::string inputsOf(const Study& study) const;
    [[nodiscard]] const StudyResult* savedAnswerOf(const Study& study) const;
};

} // namespace tqra::ui

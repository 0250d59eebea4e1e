#pragma once

#include "core/model/project.h"
#include "core/risk/result.h"
#include "core/studies/study.h"

#include <map>
#include <memory>

namespace tqra::ui {

/// Finished runs and the answers of studies, each with the inputs for which it holds. They are saved with the project.
class SavedResults {
public:
    struct Answer {
        std::string inputs;
        StudyResult result;
        bool isRough = false;
    };

    /// What a study of the file, or of one of its options, depends on. Only the options are compared on the base
    /// design.
    [[nodiscard]] static std::string inputsOf(const Study& study, const Json& document, const Project& chosen,
                                              const Project& base);

    /// Null if there is none for these inputs.
    [[nodiscard]] const RiskResult* runOf(const Project& project) const;
    void keepRun(const Project& project, RiskResult result);

    /// The last, which may be out of date; null if there is none.
    [[nodiscard]] const Answer* answerOf(const Study& study) const;
    void keepAnswer(const Study& study, Answer answer);

    /// Adds what a copy of this has gained meanwhile.
    void takeIn(const SavedResults& other);

    /// Adds to the file's `results` all answers, and those runs of its designs and figures that it lacks.
    void addTo(Json& results, const Json& document) const;
    /// Returns false if some could not be read; those are left out.
    bool restore(const Json& results);

private:
    std::vector<std::pair<std::string, std::shared_ptr<const RiskResult>>> m_runs; ///< oldest first
    std::map<const Study*, Answer> m_answers;
};

[[nodiscard]] const Study& studyThatRuns(StudyFunction* function);

} // namespace tqra::ui

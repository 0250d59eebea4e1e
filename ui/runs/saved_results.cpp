#include "ui/runs/saved_results.h"

#include "core/exchange/results/result_json.h"
#include "core/exchange/results/saved_study.h"
#include "core/project/composed_curves.h"
#include "core/project/project_file.h"
#include "core/studies/study_inputs.h"

namespace tqra::ui {

const Study& studyThatRuns(StudyFunction* function) {
    return *std::ranges::find(studies(), function, &Study::run);
}

std::string SavedResults::inputsOf(const Study& study, const Json& document, const Project& chosen,
                                   const Project& base) {
    return studyKey(study, study.run == compareOptions ? base : chosen, document.value("options", Json()));
}

const RiskResult* SavedResults::runOf(const Project& project) const {
    const auto found = std::ranges::find(m_runs, runKey(project), &decltype(m_runs)::value_type::first);
    return found != m_runs.end() ? found->second.get() : nullptr;
}

void SavedResults::keepRun(const Project& project, RiskResult result) {
    constexpr std::size_t mostRuns = 100;
    const std::string key = runKey(project);
    std::erase_if(m_runs, [&](const auto& run) { return run.first == key; });
    m_runs.emplace_back(key, std::make_shared<const RiskResult>(std::move(result)));
    if (m_runs.size() > mostRuns) {
        m_runs.erase(m_runs.begin());
    }
}

const SavedResults::Answer* SavedResults::answerOf(const Study& study) const {
    const auto found = m_answers.find(&study);
    return found != m_answers.end() ? &found->second : nullptr;
}

void SavedResults::keepAnswer(const Study& study, Answer answer) {
    m_answers[&study] = std::move(answer);
}

void SavedResults::takeIn(const SavedResults& other) {
    std::ranges::copy_if(other.m_runs, std::back_inserter(m_runs), [&](const auto& run) {
        return std::ranges::count(m_runs, run.first, &decltype(m_runs)::value_type::first) == 0;
    });
    for (const auto& [study, answer] : other.m_answers) {
        // Only these are run for a report; another may have finished here since.
        if (study->run == compareOptions || study->run == explainVerdict) {
            m_answers[study] = answer;
        }
    }
}

void SavedResults::addTo(Json& results, const Json& document) const {
    const auto add = [&](const ComposedCurve& curve, Json entry) {
        try {
            const Project project = projectOf(curve, document);
            const RiskResult* result = runOf(project);
            entry["inputs"] = runKey(project);
            if (result != nullptr && std::none_of(results.begin(), results.end(), [&](const Json& other) {
                    return other["inputs"] == entry["inputs"];
                })) {
                entry["result"] = toJson(*result);
                results.push_back(std::move(entry));
            }
        } catch (const InputError&) {
            // A design with errors has no result.
        }
    };
    if (!m_runs.empty()) {
        const Project base = readProject(document).project;
        add({}, {{"option", ""}});
        for (const DesignOption& option : base.options) {
            add({.option = option.id}, {{"option", option.id}});
        }
        for (const ComposedFigure& figure : base.report.figures) {
            for (const ComposedCurve& curve : figure.curves) {
                add(curve, Json::object());
            }
        }
    }
    for (const auto& [study, answer] : m_answers) {
        if (!answer.isRough) {
            results.push_back({{"study", study->id}, {"inputs", answer.inputs}, {"answer", savedForm(answer.result)}});
        }
    }
}

bool SavedResults::restore(const Json& results) {
    bool allRead = true;
    for (const Json& entry : results) {
        try {
            const auto inputs = entry.at("inputs").get<std::string>();
            if (!entry.contains("study")) {
                m_runs.emplace_back(inputs, std::make_shared<const RiskResult>(readResult(entry.at("result"))));
                continue;
            }
            const auto study = std::ranges::find(studies(), entry["study"].get<std::string>(), &Study::id);
            allRead = allRead && study != studies().end();
            if (study != studies().end()) {
                keepAnswer(*study, {inputs, readStudy(entry.at("answer"))});
            }
        } catch (const std::exception&) {
            allRead = false;
        }
    }
    return allRead;
}

} // namespace tqra::ui

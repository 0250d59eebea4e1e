#include "core/studies/first_answer.h"

#include "core/model/project.h"

#include <nlohmann/json.hpp>

namespace tqra {
namespace {

constexpr int fewSamples = 256;
constexpr int fewSamplesOfFullRun = 768;
constexpr int fewPoints = 8;
constexpr int fewTrials = 16;
/// The smoke of a long tunnel takes most of the time. Longer cells err far less than so few samples do.
constexpr double longCellsFromM = 2000;
constexpr double longCellM = 25;

} // namespace

bool needsFirstAnswer(const Study& study, const Project& project) {
    constexpr int worthFromTimes = 4;
    const bool isSampled = study.run != sizeFans && study.run != checkDirective && study.run != sizeExtraction;
    return isSampled && project.studies.samples >= worthFromTimes * fewSamples;
}

Message firstAnswerWarning() {
    return Message("This is a first, rough answer, from few samples. Do not decide on it.");
}

StudyResult firstAnswer(const Study& study, Project project, Json document, const StudyOptions& options) {
    const auto lower = [](int& count, int few) { return count = std::min(count, few); };
    Studies& settings = project.studies;
    lower(settings.samples, fewSamples);
    lower(settings.sensitivity.sobolPoints, fewPoints);
    lower(settings.alarp.search.mostTrials, fewTrials);
    // The options are made from the document.
    document["risk"]["sample_limit"] = lower(project.risk.sampleLimit, fewSamplesOfFullRun);
    if (project.tunnel.lengthM() >= longCellsFromM && project.solver.cellLengthM < longCellM) {
        document["solver"]["cell_length_m"] = project.solver.cellLengthM = longCellM;
    }
    StudyOptions first = options;
    first.isFirstAnswer = true;
    StudyResult result = study.run(project, document, first);
    result.findings.insert(result.findings.begin(), firstAnswerWarning());
    return result;
}

} // namespace tqra

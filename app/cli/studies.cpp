#include "app/cli/studies.h"

#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/report.h"
#include "core/exchange/results/study_json.h"
#include "core/schema/schema.h"
#include "core/studies/first_answer.h"
#include "core/studies/reading.h"
#include "core/tables/table.h"

#include <fmt/format.h>

namespace tqra::cli {
namespace {

/// Sets one of an input's choices by its word in the project file, if a word is given.
template <class Enum>
void choose(Enum& setting, const std::optional<std::string>& word, std::string_view pointer) {
    if (!word) {
        return;
    }
    std::vector<std::string> keys;
    std::ranges::transform(inputAt(pointer)->choices, std::back_inserter(keys), &Choice::key);
    const auto found = std::ranges::find(keys, *word);
    if (found == keys.end()) {
        throw InputError(Message("{0} is not one of the choices (allowed: {1}).", plain(*word), listText(keys)));
    }
    setting = static_cast<Enum>(found - keys.begin());
}

/// Flags that take the place of the project's settings.
struct Overrides {
    std::optional<int> samples;
    std::optional<double> target;
    std::optional<int> fans;
    bool closedFormOnly = false;
    std::optional<double> workHours;
    std::optional<int> days;
    std::optional<std::string> from;
    std::optional<std::string> by;
    std::optional<std::string> needs;
    std::optional<std::string> tube;
    std::optional<std::string> failed;
    std::optional<int> shortestShift;
    std::optional<int> longestQueue;
    std::string output;
    std::string language = "en";
    std::optional<double> diversionKm;
    std::optional<int> points;
    std::optional<int> trials;

    void applyTo(Studies& studies) const {
        studies.samples = samples.value_or(studies.samples);
        studies.fanSizing.targetProbability = target.value_or(studies.fanSizing.targetProbability);
        studies.fanSizing.givenFans = fans.value_or(studies.fanSizing.givenFans);
        studies.fanSizing.layeredSolver = studies.fanSizing.layeredSolver && !closedFormOnly;
        studies.closure.workHours = workHours.value_or(studies.closure.workHours);
        studies.closure.mostDays = days.value_or(studies.closure.mostDays);
        studies.closure.startDate = from.value_or(studies.closure.startDate);
        studies.closure.finishDate = by.value_or(days ? "" : studies.closure.finishDate);
        studies.closure.shortestShiftHours = shortestShift.value_or(studies.closure.shortestShiftHours);
        studies.closure.longestQueue = longestQueue.value_or(studies.closure.longestQueue);
        choose(studies.closure.needs, needs, "/studies/closure/needs");
        choose(studies.closure.tube, tube, "/studies/closure/tube");
        choose(studies.outage.tube, tube, "/studies/outage/tube");
        choose(studies.outage.system, failed, "/studies/outage/system");
        studies.categoryChoice.diversionKm = diversionKm ? diversionKm : studies.categoryChoice.diversionKm;
        studies.sensitivity.sobolPoints = points.value_or(studies.sensitivity.sobolPoints);
        studies.alarp.search.mostTrials = trials.value_or(studies.alarp.search.mostTrials);
    }
};

StudyResult runWithProgress(const Study& study, const Project& project, const Json& document,
                            const Arguments& arguments) {
    ProgressBar bar(study.id);
    try {
        const StudyOptions options{.threads = arguments.threads,
                                   .onProgress = [&](double share) { bar.show({.progress = share}); }};
        return arguments.preview ? firstAnswer(study, project, document, options)
                                 : study.run(project, document, options);
    } catch (const InputError& error) {
        throw inFile(arguments.path, error.diagnostics());
    }
}

ExitStatus runStudy(const Study& study, const Overrides& overrides, const Arguments& arguments) {
    const ProjectFile file = openProject(arguments.path);
    Project project = chosenProject(file, arguments.option, arguments);
    overrides.applyTo(project.studies);
    if (study.run == explainVerdict) {
        project.risk.sampleLimit = overrides.samples.value_or(project.risk.sampleLimit); // of the run that it explains
    }
    const StudyResult result = runWithProgress(study, project, file.document, arguments);
    if (arguments.json) {
        printJson(toJson(result));
    } else {
        fmt::print("{}: {}\n", study.title.text(), plain(project.name));
        printStudy(result);
    }
    if (!overrides.output.empty()) {
        if (arguments.preview) {
            throw InputError(Message("A schedule is exported only from the full answer."));
        }
        if (!result.schedule) {
            throw InputError(Message("there is no schedule to write."));
        }
        writeScheduleFiles(result, project.name, overrides.output, overrides.language);
    }
    return Done;
}

} // namespace

void addStudyCommands(CommandLine& commands) {
    const auto overrides = std::make_shared<Overrides>();
    const auto add = [&](std::string_view id, const char* example) {
        const Study& study = *std::ranges::find(studies(), id, &Study::id);
        return commands
            .add(
                std::string(id),
                [&study, overrides](const Arguments& arguments) { return runStudy(study, *overrides, arguments); },
                study.purpose.text(), example)
            .project()
            .designOption();
    };
    const auto addSampling = [&](std::string_view id, const char* example) {
        return add(id, example)
            .seedAndThreads()
            .option("--samples", overrides->samples, "For each of the study's assessments")
            .preview();
    };
    add("size-fans", "tunnel.tqra --target 0.001")
        .seedAndThreads()
        .option("--target", overrides->target, "The highest acceptable chance that smoke reaches someone fleeing")
        .option("--fans", overrides->fans, "Find the least power of each fan for this number of them")
        .flag("--closed-form-only", overrides->closedFormOnly, "Leave out the layered solver");
    addSampling("plan-closure", "tunnel.tqra --hours 200 --days 60")
        .option("--hours", overrides->workHours, "Hours of work")
        .option("--days", overrides->days, "The most days that the works may take")
        .option("--from", overrides->from, "The first day, such as 2027-03-01. Default: next Monday")
        .option("--by", overrides->by, "The last day, in place of --days")
        .option("--needs", overrides->needs, "tube, lane or either")
        .option("--tube", overrides->tube, "first or second")
        .option("--shortest-shift", overrides->shortestShift, "In hours")
        .option("--longest-queue", overrides->longestQueue, "In vehicles")
        .option("--output", overrides->output, "A folder for the schedule, as PDF, CSV and iCalendar")
        .option("--language", overrides->language, "Of those files: en or it. Default: en");
    addSampling("outage", "tunnel.tqra --failed fans")
        .option("--failed", overrides->failed, "fans, detection, exit or lighting")
        .option("--tube", overrides->tube, "first or second");
    addSampling("adr-category", "tunnel.tqra --diversion-km 12")
        .option("--diversion-km", overrides->diversionKm, "The length of the open road that barred loads take");
    addSampling("reference", "tunnel.tqra");
    addSampling("sensitivity", "tunnel.tqra");
    addSampling("uncertainty", "tunnel.tqra --points 128").option("--points", overrides->points, "Sobol points");
    addSampling("alarp", "tunnel.tqra");
    addSampling("search", "tunnel.tqra --trials 1000").option("--trials", overrides->trials, "The most designs to try");
    add("directive", "tunnel.tqra");
    addSampling("explain", "tunnel.tqra");
    add("size-extraction", "tunnel.tqra").seedAndThreads();
}

void printStudy(const StudyResult& study) {
    fmt::print("\n");
    for (const Message& finding : study.findings) {
        fmt::print("{}\n", plain(finding.text()));
    }
    for (const StudyTable& table : tablesForReaders(study)) {
        std::vector<std::vector<std::string>> rows(1 + table.rows.size());
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            rows[0].push_back(table.columns[column].heading.text());
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                rows[row + 1].push_back(textOf(table.rows[row][column]));
            }
        }
        if (!table.rows.empty()) {
            fmt::print("\n{}\n", plain(table.title.text()));
            printTable(rows);
        }
    }
    for (const Message& note : study.notes) {
        fmt::print("\nNote: {}\n", plain(note.text()));
    }
}

} // namespace tqra::cli

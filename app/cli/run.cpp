#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/studies.h"
#include "app/cli/summary.h"
#include "core/base/byte_order_mark.h"
#include "core/exchange/results/result_json.h"
#include "core/exchange/results/shard_file.h"
#include "core/exchange/results/study_json.h"
#include "core/model/tubes.h"
#include "core/project/input_hash.h"
#include "core/risk/protection.h"
#include "core/studies/comparison.h"
#include "core/tables/table.h"

#include <fmt/format.h>

#include <charconv>

namespace tqra::cli {
namespace {

std::string scenarioTable(const Project& project, const Arguments& arguments, const RiskResult& result) {
    std::string csv = "fire,chainage_m,traffic,hour,vehicles_per_hour,wind_speed_m_s,failed_systems,frequency_per_year,"
                      "people,people_at_risk,"
                      "fatalities,still_inside,detection_s,first_escape_s,last_escape_s,by_portal_a,by_portal_b";
    for (const Exit& exit : project.tunnel.exits) {
        csv += fmt::format(",by_exit_{}_m", exit.chainageM);
    }
    csv += ",after_collision,caught_in_smoke,injured,rescued,drove_out,fate_unknown,tube,drawing_chainage_m";
    const auto orBlank = [](const auto& value) { return value ? numberText(*value) : ""; };
    forEachScenario(project, runOptions(arguments), result,
                    [&](const ScenarioResult& row, const Timeline& timeline, const Outcome& outcome) {
                        const Scenario& scenario = row.scenario;
                        csv += fmt::format(
                            "\n{},{:.7g},{},{},{:.7g},{:.4g},{},{},{:.7g},{:.7g},{},{:.7g},{:.7g},{},{},{:.7g},{:.7g}",
                            csvText(scenario.fire), scenario.chainageM, keyOf(scenario.state), orBlank(scenario.hour),
                            scenario.demand.totalPerHour(), scenario.windSpeedMS,
                            csvText(fmt::format(
                                "{}", fmt::join(idsOf(safetyOf(project, scenario.tube), scenario.failedSystems), " "))),
                            row.frequency, outcome.people, outcome.atRisk, row.deaths, outcome.stillInside,
                            timeline.detectionS, orBlank(outcome.firstEscapeS), orBlank(outcome.lastEscapeS),
                            outcome.byPortalA, outcome.byPortalB);
                        for (const double persons : outcome.byExit) {
                            csv += "," + numberText(persons);
                        }
                        csv += fmt::format(",{:d},{:.7g},{:.7g},{:.7g},{:.7g},{:.7g}", scenario.course.afterCollision,
                                           outcome.caughtInSmoke, outcome.injured, outcome.rescued, outcome.droveOut,
                                           outcome.undecided);
                        csv += fmt::format(",{},{:.10g}", scenario.tube == WhichTube::First ? "first" : "second",
                                           project.tunnel.stationing().drawnM(scenario.chainageM));
                    });
    return csv + "\n";
}

void printShard(const Project& project, const Arguments& arguments) {
    const std::string& text = arguments.shard;
    const char* end = text.data() + text.size();
    std::size_t number = 0;
    std::size_t count = 0;
    const char* slash = std::from_chars(text.data(), end, number).ptr;
    if (slash == end || *slash != '/' || std::from_chars(slash + 1, end, count).ptr != end) {
        throw InputError(Message("--shard {0} is not of the form I/N, such as 2/8.", plain(text)));
    }
    printJson(toJson(ShardFile{project, runShard(project, runOptions(arguments), number, count),
                               arguments.option.value_or("base")}));
}

} // namespace

ExitStatus run(const Arguments& arguments) {
    const ProjectFile file = openProject(arguments.path);
    if (!arguments.shard.empty()) {
        printShard(chosenProject(file, arguments.option, arguments), arguments);
        return Done;
    }
    Assessed assessed{arguments.option.value_or("base"), chosenProject(file, arguments.option, arguments)};
    assessed.result = assessWithProgress(assessed.project, arguments, assessed.id);
    printResult(assessed, arguments);
    if (!arguments.scenarioTable.empty()) {
        writeAtomically(pathFromUtf8(arguments.scenarioTable),
                        markedIfNotAscii(scenarioTable(assessed.project, arguments, assessed.result)));
    }
    return Done;
}

ExitStatus compare(const Arguments& arguments) {
    const ProjectFile file = openProject(arguments.path);
    std::vector<Assessed> columns;
    std::vector<Design> designs;
    SharedPilot pilot;
    const auto add = [&](const std::optional<std::string>& option) {
        const std::string id = option.value_or("base");
        auto& [ownId, name, project, assessment] =
            designs.emplace_back(Design{id, id, chosenProject(file, option, arguments)});
        RunOptions options = runOptions(arguments);
        options.guidance = arguments.preview ? nullptr : pilot.guidanceFor(project, options);
        options.errorParts = &assessment.errorParts;
        options.releaseErrorParts = &assessment.releaseErrorParts;
        assessment.result = assessWithProgress(project, arguments, id, options);
        columns.push_back({id, project, assessment.result});
    };
    add(std::nullopt);
    for (const DesignOption& option : file.project.options) {
        add(option.id);
    }
    const StudyResult comparison = compareDesigns(designs);
    if (!arguments.json) {
        printSideBySide(columns, arguments);
        printStudy(comparison);
        return Done;
    }
    Json object{{"base", resultObject(columns[0], arguments)}, {"options", Json::array()}};
    object.update(toJson(comparison));
    for (std::size_t index = 1; index < columns.size(); ++index) {
        const Change change = changeBetween(designs[0].assessment, designs[index].assessment);
        Json option = resultObject(columns[index], arguments);
        option["change"] = change.deaths;
        option["change_standard_error"] = change.standardError;
        object["options"].push_back(std::move(option));
    }
    printJson(object);
    return Done;
}

ExitStatus merge(const Arguments& arguments) {
    Assessed merged;
    std::vector<Shard> shards;
    for (const std::string& path : arguments.shardFiles) {
        ShardFile file = parseFile(path, parseShard);
        if (shards.empty()) {
            merged = {file.optionId, file.project};
        } else if (inputHash(file.project) != inputHash(merged.project)) {
            throw InputError(Message("{0} and {1} are not from the same run: their projects, options or seeds differ.",
                                     plain(arguments.shardFiles[0]), plain(path)));
        }
        shards.push_back(std::move(file.shard));
    }
    merged.result = mergeShards(merged.project, std::move(shards));
    printResult(merged, arguments);
    return Done;
}

} // namespace tqra::cli

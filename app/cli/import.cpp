#include "app/cli/import.h"

#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "core/exchange/fire_curve_import.h"
#include "core/exchange/record_import.h"
#include "core/exchange/traffic/traffic_import.h"

#include <fmt/format.h>

#include <cmath>

namespace tqra::cli {
namespace {

struct ImportArguments {
    TableArguments table;
    Destination into;
    CountChoice counts;
    std::string fire;
    TunnelRecord record;
};

/// The engine asks for a role, a unit or a choice in words that suit the window too. This adds the flag.
template <class Work>
auto namingFlags(Work work) {
    return [work](std::string_view bytes) {
        try {
            return work(bytes);
        } catch (const InputError& error) {
            Diagnostics faults = error.diagnostics();
            for (const auto& [words, flag] : {std::pair{" role", "--column ROLE=COLUMN"},
                                              {"both stand for", "--column ROLE=COLUMN"},
                                              {" unit", "--column ROLE=COLUMN:UNIT"},
                                              {"one site", "--site"},
                                              {"one direction", "--direction"},
                                              {"several sheets", "--sheet"}}) {
                if (std::string_view(error.what()).find(words) != std::string_view::npos) {
                    faults.back().message =
                        Message::verbatim(fmt::format("{} Use {}.", faults.back().message.text(), flag));
                    break;
                }
            }
            throw InputError(std::move(faults));
        }
    };
}

ExitStatus importCounts(const ImportArguments& given, const Arguments& arguments) {
    MappedTable table;
    const auto read = [&](std::string_view bytes) {
        table = given.table.read(bytes, TableKind::Traffic);
        return trafficProfile(table, given.counts);
    };
    const TrafficProfile profile = parseFile(given.table.file, namingFlags(read));
    std::vector<Message> notes = profile.notes;
    if (!given.into.project.empty()) {
        const ProjectFile file = openProject(given.into.project);
        const Import import = importTraffic(profile, file.project);
        given.into.save(file, import, given.table.file);
        notes = import.notes;
    }
    const Json object{{"daily_flow", profile.dailyFlow},
                      {"heavy_share", profile.heavyShare ? Json(*profile.heavyShare) : Json()},
                      {"hourly_flow", profile.hourlyFlow},
                      {"share_a_to_b", profile.shareAToB ? Json(*profile.shareAToB) : Json()},
                      {"coverage", profile.coverage},
                      {"filled_hours", profile.filledHours},
                      {"columns", columnsUsed(table, !arguments.json)},
                      {"columns_left_out", table.numbersLeftOut()}};
    if (!arguments.json) {
        std::vector<std::vector<std::string>> rows{
            {"Vehicles a day", fmt::format("{:.0f}", profile.dailyFlow)},
            {"Heavy share", profile.heavyShare ? fmt::format("{:.2f} %", 100 * *profile.heavyShare) : "-"}};
        for (int hour = 0; hour < hoursPerDay; ++hour) {
            rows.push_back({fmt::format("{:02}-{:02}", hour, hour + 1), fmt::format("{:.1f}", profile.hourlyFlow[hour]),
                            std::ranges::count(profile.filledHours, hour) > 0 ? "filled" : ""});
        }
        printTable(rows);
    }
    printWithNotes(object, table.withColumnsLeftOut(notes), arguments.json);
    return Done;
}

ExitStatus importDesign(TableKind kind, const ImportArguments& given, const Arguments& arguments) {
    const ProjectFile file = openProject(given.into.project);
    MappedTable table;
    const auto read = [&](std::string_view bytes) {
        table = given.table.read(bytes, kind);
        return importFireCurve(table, file.project, given.fire);
    };
    const Import import = parseFile(given.table.file, namingFlags(read));
    given.into.save(file, import, given.table.file);
    printWithNotes({{"values", import.values},
                    {"columns", columnsUsed(table, !arguments.json)},
                    {"columns_left_out", table.numbersLeftOut()}},
                   table.withColumnsLeftOut(import.notes), arguments.json);
    return Done;
}

ExitStatus updateRates(const ImportArguments& given, const Arguments& arguments) {
    const ProjectFile file = openProject(given.into.project);
    const Import import = importRecord(given.record, file.project);
    given.into.save(file, import, "The tunnel's own record");
    printWithNotes({{"values", import.values}}, import.notes, arguments.json);
    return Done;
}

} // namespace

void TableArguments::declare(Command& command) {
    command
        .option("--column", columns,
                "ROLE=COLUMN or ROLE=COLUMN:UNIT, by heading, number or range of numbers. May be repeated")
        .option("--sheet", choice.sheet, "Of a workbook")
        .option("--heading-line", choice.headingLine, "Where the headings are, if they are not found")
        .within(1, 100);
}

MappedTable TableArguments::read(std::string_view bytes, TableKind kind) const {
    MappedTable table = readMappedTable(bytes, kind, choice);
    table.assign(columns);
    return table;
}

void Destination::declare(Command& command, bool required) {
    command.option("--into", project, "The project to change");
    if (required) {
        command.required();
    }
    command.option("--output", output, "Save the changed project here, and leave the original as it is");
}

void Destination::save(const ProjectFile& file, const Import& import, const std::string& source) const {
    try {
        saveProject(pathFromUtf8(output.empty() ? project : output),
                    withImport(file.document, import, toUtf8(pathFromUtf8(source).filename())));
    } catch (const InputError& error) {
        Diagnostics faults = error.diagnostics();
        faults.push_back({.message = Message("the import would cause the above, so nothing was changed.")});
        throw inFile(project, faults);
    }
}

Json columnsUsed(const MappedTable& table, bool print) {
    Json used = Json::array();
    std::vector<std::string> texts;
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        if (const ColumnUse& use = table.uses[column]; !use.role.empty()) {
            used.push_back({{"heading", table.headings[column]}, {"role", use.role}, {"unit", use.unit}});
            texts.push_back(use.role + "=" + table.headings[column] + (use.unit.empty() ? "" : ":" + use.unit));
        }
    }
    if (print) {
        fmt::print("Columns: {}\n", plain(listText(texts)));
    }
    return used;
}

void printWithNotes(Json object, const std::vector<Message>& notes, bool asJson) {
    object["notes"] = Json::array();
    for (const Message& note : notes) {
        object["notes"].push_back(note.text());
        if (!asJson) {
            fmt::print("{}\n", plain(note.text()));
        }
    }
    if (asJson) {
        printJson(object);
    }
}

void addImportCommands(CommandLine& commands) {
    const auto given = std::make_shared<ImportArguments>();
    const auto add = [&](const char* name, TableKind kind, const char* purpose, const char* example) {
        const auto action = [given, kind](const Arguments& arguments) {
            if (given->into.project.empty() && !given->into.output.empty()) {
                throw InputError(Message("--output needs --into, the project to start from."));
            }
            return kind == TableKind::Traffic ? importCounts(*given, arguments) : importDesign(kind, *given, arguments);
        };
        Command command = commands.add(name, action, purpose, example);
        command.option("FILE", given->table.file, "A CSV, TSV or XLSX file").required();
        given->into.declare(command, kind != TableKind::Traffic);
        given->table.declare(command);
        return command;
    };
    add("import-traffic", TableKind::Traffic, "Turn traffic counts into a daily flow and an hourly profile",
        "counts.csv --site 80058 --direction N --into tunnel.tqra")
        .option("--site", given->counts.site, "Where the file has several")
        .option("--direction", given->counts.direction, "That from A to B, where the file has several")
        .option("--return-direction", given->counts.returnDirection, "That from B to A, for two-way traffic")
        .option("--year", given->counts.year, "Where the file has a column of years. Default: the latest")
        .option("--lane", given->counts.lanes, "A lane to take, where each has its rows. May be repeated. Default: all")
        .option("--heavy-class", given->counts.heavyClasses,
                "A class that is heavy, where each has its rows. May be repeated")
        .option("--utc-offset", given->counts.utcOffset,
                "Of the site's standard time, such as +1 or -3:30, for counts in UTC")
        .option("--summer-time", given->counts.summerTime,
                "With --utc-offset: europe, north-america, australia or new-zealand")
        .flag("--keep-zeros", given->counts.keepsZeros,
              "Long runs of zeros are closures of the road, not outages of the counter");
    add("import-fire", TableKind::FireCurve, "Take a design fire's heat release from a table",
        "hrr.csv --fire lorry --into tunnel.tqra")
        .option("--fire", given->fire, "The id of the design fire to change or add")
        .required();
    addAlignmentCommands(commands);
    Command record = commands.add(
        "import-record", [given](const Arguments& arguments) { return updateRates(*given, arguments); },
        "Update the rates from the tunnel's own accidents and fires",
        "--years 10 --accidents 14 --fires 3 --into tunnel.tqra");
    given->into.declare(record, true);
    record.option("--years", given->record.years, "That the record covers")
        .required()
        .within(0.1, 200)
        .option("--accidents", given->record.accidents, "With an injury, in all tubes")
        .within(0, 1e6)
        .option("--deaths", given->record.deaths, "In those accidents")
        .within(0, 1e6)
        .option("--fires", given->record.fires, "Of vehicles, however small")
        .within(0, 1e6)
        .option("--prior-events", given->record.priorEvents,
                "The usual rates weigh as much as this many events. Default: 3")
        .within(0.1, 1000);
}

} // namespace tqra::cli

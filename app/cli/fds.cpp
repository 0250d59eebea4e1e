#include "app/cli/console.h"
#include "app/cli/import.h"
#include "app/cli/project_input.h"
#include "app/cli/report.h"
#include "core/base/byte_order_mark.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/fds/comparison.h"
#include "core/exchange/fds/fds_input.h"
#include "core/exchange/fds/fds_run.h"
#include "core/risk/playback.h"

#include <fmt/format.h>

namespace tqra::cli {
namespace {

struct FdsArguments {
    TableArguments table;
    Destination into;
    std::string positions;
    FdsRun run;
    std::optional<double> fireChainageM;
    std::string id;
    std::vector<std::string> fires;
    double reachM = CfdCase().reachM;
    std::optional<int> keyScenario;
    FdsSettings settings;
    std::string output;
    std::string figures;
    bool everyDevice = false;
};

/// Positions come from the file that is given, or from the input file beside the device file.
Recording readRecording(const FdsArguments& given, bool mayBeMeasurements) {
    FdsRun run = given.run;
    run.deviceFile = pathFromUtf8(given.table.file);
    run.positions = given.positions.empty() ? inputFileOf(run.deviceFile) : pathFromUtf8(given.positions);
    if (!run.positions.empty()) {
        return readFdsRun(run);
    }
    if (!mayBeMeasurements) {
        throw InputError(Message("--positions is needed: the FDS input file, or a table of the devices."));
    }
    return parseFile(given.table.file, [&](std::string_view bytes) {
        return readMeasurements(given.table.read(bytes, TableKind::Measurements));
    });
}

Json orNull(const std::optional<double>& value) {
    return value ? Json(*value) : Json();
}

ExitStatus exportFds(const FdsArguments& given, const Arguments& arguments) {
    const Project project = chosenProject(openProject(arguments.path), arguments.option, arguments);
    const Playback playback = std::visit([&](const auto& scenario) { return play(project, scenario); },
                                         chosenScenario(project, given.keyScenario, arguments));
    const std::string name = given.keyScenario ? fmt::format("key-{}", *given.keyScenario) : arguments.scenario;
    const std::string output = given.output.empty() ? safeFileName(name) + ".fds" : given.output;
    const FdsInput input =
        fdsInput(project, playback, given.output.empty() ? name : toUtf8(pathFromUtf8(output).stem()), given.settings);
    writeAtomically(pathFromUtf8(output), input.text);
    if (!arguments.json) {
        fmt::print("{}: D* = {:.2f} m; {:.0f} cells, of {:.2f} m at the fire.\n", plain(output), input.fireDiameterM,
                   input.cells, input.cellM);
    }
    printWithNotes(
        {{"file", output}, {"fire_diameter_m", input.fireDiameterM}, {"cell_m", input.cellM}, {"cells", input.cells}},
        input.notes, arguments.json);
    return Done;
}

ExitStatus importFds(const FdsArguments& given, const Arguments& arguments) {
    const ProjectFile file = openProject(given.into.project);
    const Recording recording = readRecording(given, false);
    const std::filesystem::path source = pathFromUtf8(given.table.file);
    CfdCase cfd{.id = toUtf8(source.stem())};
    if (!arguments.scenario.empty()) {
        cfd = cfdCaseOf(file.project, requireById(file.project.scenarios, arguments.scenario, "/scenarios"));
    } else if (given.fires.empty() || !(given.fireChainageM || recording.fireChainageM)) {
        throw InputError(Message("say what the smoke stands for: --scenario, or --fires with --fire-at."));
    } else {
        cfd.fireChainageM = given.fireChainageM.value_or(recording.fireChainageM.value_or(0));
    }
    cfd.id = given.id.empty() ? cfd.id : given.id;
    cfd.file = toUtf8(source.filename());
    cfd.fires = given.fires;
    cfd.reachM = given.reachM;
    const Import import = importCfd(recording, file.project, cfd);
    given.into.save(file, import, given.table.file);
    printWithNotes({{"id", cfd.id}, {"energy_miss", orNull(recording.energyMiss)}}, import.notes, arguments.json);
    return Done;
}

ExitStatus compareSmoke(const FdsArguments& given, const Arguments& arguments) {
    const Project project = chosenProject(openProject(arguments.path), arguments.option, arguments);
    const Comparison comparison = compareWith(project, requireById(project.scenarios, arguments.scenario, "/scenarios"),
                                              readRecording(given, true));
    std::vector<std::vector<std::string>> rows{{"", "ERD", "of the rise", "The built-in solver"}};
    const auto describe = [&](const std::string& label, const Difference& difference, bool shown) {
        const auto text = [](const std::optional<double>& erd) { return erd ? fmt::format("{:.2f}", *erd) : "-"; };
        if (shown) {
            rows.push_back({label, text(difference.erd), text(difference.erdOfRise), labelOf(difference.agreement)});
        }
        return Json{{"erd", orNull(difference.erd)},
                    {"erd_of_rise", orNull(difference.erdOfRise)},
                    {"class", labelOf(difference.agreement)}};
    };
    Json quantities = Json::object();
    std::string csv = "device,quantity,unit,chainage_m,height_m,time_s,reference,solver\n";
    for (const ComparedReading& reading : comparison.readings) {
        const ReadingName name = nameOf(reading.reading);
        Json& quantity = quantities[name.key] = describe(name.label, reading.difference, true);
        for (const auto& [reference, solver, difference] : reading.series) {
            Json device{{"name", reference.name}, {"chainage_m", reference.chainageM}, {"height_m", reference.heightM}};
            device.update(describe("  " + reference.name, difference, given.everyDevice));
            quantity["devices"].push_back(device);
            for (std::size_t index = 0; index < solver.size(); ++index) {
                csv += fmt::format("{},{},{},{:.7g},{:.7g},{:.7g},{:.7g},{:.7g}\n", csvText(reference.name), name.key,
                                   name.unit, reference.chainageM, reference.heightM, reference.timesS[index],
                                   reference.values[index], solver[index]);
            }
        }
    }
    if (!given.figures.empty()) {
        drawComparison(comparison, project.figures, given.figures);
    }
    if (!given.output.empty()) {
        writeAtomically(pathFromUtf8(given.output), markedIfNotAscii(csv));
    }
    if (!arguments.json) {
        printTable(rows);
    }
    printWithNotes({{"quantities", quantities}}, comparison.notes, arguments.json);
    return Done;
}

void declareRun(Command& command, FdsArguments& given) {
    command
        .option("--positions", given.positions,
                "The FDS input file, or a table of device, quantity, chainage_m, height_m. Default: the .fds file "
                "beside it")
        .option("--portal-a", given.run.placement.portalAM, "The model's coordinate of portal A. Default: 0")
        .within(-1e7, 1e7)
        .flag("--reversed", given.run.placement.reversed, "The model's coordinate falls from A to B")
        .option("--floor", given.run.placement.floorM, "The model's z of the road")
        .within(-1e4, 1e4)
        .option("--ignition", given.run.placement.ignitionS, "The model's time of ignition, in seconds. Default: 0")
        .within(-1e5, 1e5)
        .option("--visibility-factor", given.run.visibilityFactor,
                "The run's VISIBILITY_FACTOR, where a table gives the positions. Default: 3")
        .within(0.1, 100)
        .option(
            "--mass-extinction", given.run.massExtinctionM2Kg,
            "The run's MASS_EXTINCTION_COEFFICIENT in m2/kg, for densities of soot. Default: the input file's, or 8700")
        .within(100, 1e5)
        .option("--leave-out", given.run.leftOut, "The names of devices that are not to be read");
}

} // namespace

void declareScenario(Command& command, Arguments& arguments, std::optional<int>& keyScenario) {
    command.option("--scenario", arguments.scenario, "The id of one of the project's scenarios")
        .option("--key", keyScenario, "Or the rank of one of the assessment's key scenarios")
        .within(1, 1000)
        .excludes("--scenario");
}

std::variant<NamedScenario, Scenario> chosenScenario(const Project& project, std::optional<int> keyScenario,
                                                     const Arguments& arguments) {
    if (!keyScenario && arguments.scenario.empty()) {
        throw InputError(Message("--scenario or --key is needed."));
    }
    if (!keyScenario) {
        return requireById(project.scenarios, arguments.scenario, "/scenarios");
    }
    const std::vector<ScenarioResult> keys = assessWithProgress(project, arguments, "key scenarios").keyScenarios;
    if (*keyScenario > std::ssize(keys)) {
        throw InputError(Message("the assessment has only {0} key scenarios.", keys.size()));
    }
    return keys[*keyScenario - 1].scenario;
}

void addFdsCommands(CommandLine& commands) {
    const auto given = std::make_shared<FdsArguments>();
    const auto with = [given](auto action) {
        return [given, action](const Arguments& arguments) { return action(*given, arguments); };
    };
    std::string& scenario = commands.arguments().scenario;
    Command out = commands.add("export-fds", with(exportFds), "Write a scenario as an FDS input file",
                               "tunnel.tqra --scenario lorry --output lorry.fds");
    declareScenario(out, commands.arguments(), given->keyScenario);
    out.project()
        .designOption()
        .effort()
        .option("--output", given->output, "Default: the scenario's name with .fds")
        .option("--resolution", given->settings.cellsPerFireDiameter, "Cells across D*. Default: 10")
        .within(4, 40)
        .option("--spacing", given->settings.deviceSpacingM, "Between devices, in metres. Default: 20")
        .within(2, 200)
        .flag("--solver-air-speed", given->settings.solverAirSpeed,
              "Prescribe the built-in solver's air speed in place of the fans");

    Command import =
        commands.add("import-fds", with(importFds), "Put FDS results in place of the built-in solver's smoke",
                     "lorry_devc.csv --into tunnel.tqra --scenario lorry --fires lorry --reach 100");
    import.option("FILE", given->table.file, "A _devc.csv file, or any one part of it").required();
    given->into.declare(import, true);
    import.option("--scenario", scenario, "The named scenario that was run")
        .option("--fire-at", given->fireChainageM,
                "Without a scenario: the chainage of the fire. Default: the burner's")
        .excludes("--scenario")
        .option("--fires", given->fires, "The design fires that take this smoke in the F-N curve")
        .option("--reach", given->reachM, "For fires within this many metres of the one that was run. Default: 50")
        .option("--id", given->id, "Of the case. Default: the scenario's, or the file's name");
    declareRun(import, *given);

    Command compare =
        commands.add("compare-smoke", with(compareSmoke), "Compare a scenario with FDS results or measurements, by ERD",
                     "tunnel.tqra lorry_devc.csv --scenario lorry --curves curves.csv");
    compare.project()
        .option("FILE", given->table.file, "A _devc.csv file, or a table with a row for each time and place")
        .required()
        .designOption()
        .option("--scenario", scenario, "The id of one of the project's scenarios")
        .required()
        .flag("--devices", given->everyDevice, "List each device")
        .option("--figures", given->figures, "Draw the overlaid curves as PDF files in this folder")
        .option("--curves", given->output, "Write both curves of each device as a CSV file");
    declareRun(compare, *given);
    given->table.declare(compare);
}

} // namespace tqra::cli

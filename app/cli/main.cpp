#include "app/cli/command_line.h"
#include "app/cli/console.h"
#include "app/cli/import.h"
#include "app/cli/report.h"
#include "app/cli/studies.h"
#include "core/base/diagnostic.h"

#include <cstdio>
#include <iostream>

namespace {

using namespace tqra::cli;

constexpr const char* examples = R"(Examples:
  tunnelqra-cli check tunnel.tqra
  tunnelqra-cli run tunnel.tqra
  tunnelqra-cli run tunnel.tqra --samples 20000 --seed 7 --json
  tunnelqra-cli compare tunnel.tqra
  tunnelqra-cli simulate tunnel.tqra --scenario lorry --probes probes.csv
  tunnelqra-cli size-fans tunnel.tqra --target 0.001
  tunnelqra-cli batch tunnels --table ranking.csv

Exit status: 0 done, 2 bad input or usage, 1 any other failure.)";

void addAssessmentCommands(CommandLine& commands) {
    Arguments& arguments = commands.arguments();
    const char* methodHelp = "In place of the project's: best_estimate, monte_carlo, uk or contraflow";
    commands.add("check", check, "List a project's faults and warnings", "tunnel.tqra").project();
    commands
        .add("inputs", listInputs, "List every key of the project file; with --json, a project of defaults",
             "--json > new.tqra")
        .flag("--schema", arguments.schema, "Print the JSON Schema of the project file");
    commands
        .add("run", run, "Assess a project: F-N curve, expected deaths and verdicts",
             "tunnel.tqra --precision 3% --scenario-table fires.csv")
        .project()
        .designOption()
        .effort()
        .detail()
        .option("--method", arguments.method, methodHelp)
        .option("--scenario-table", arguments.scenarioTable, "Write a CSV file with a row for each scenario")
        .option("--shard", arguments.shard, "I/N: work out part I of N and print it, for merge")
        .excludes("--scenario-table")
        .excludes("--precision")
        .preview()
        .excludes("--precision")
        .excludes("--shard")
        .excludes("--scenario-table");
    commands
        .add("compare", compare, "Assess a project and each of its options, side by side", "tunnel.tqra --at 1,10,50")
        .project()
        .effort()
        .detail()
        .preview()
        .excludes("--precision");
    commands
        .add("simulate", simulate, "Run one named scenario: its evacuation, or the smoke at probes",
             "tunnel.tqra --scenario lorry --probes probes.csv")
        .project()
        .designOption()
        .option("--scenario", arguments.scenario, "The id of one of the project's scenarios")
        .required()
        .option("--method", arguments.method, methodHelp)
        .option("--probes", arguments.probes, "A CSV file with the columns time_s, chainage_m, height_m");
    commands
        .add("batch", batch, "Assess every project in a folder and rank them; resumes where it stopped",
             "tunnels --table ranking.csv")
        .option("FOLDER", arguments.path, "Searched for .tqra files, with its sub-folders")
        .required()
        .effort()
        .option("--results", arguments.resultsFolder, "Where finished results are kept. Default: FOLDER/batch-results")
        .option("--table", arguments.table, "Also write the ranking as a CSV file");
    commands.add("merge", merge, "Join the shards of a split run into its result", "shard-1.json shard-2.json --json")
        .option("SHARDS", arguments.shardFiles, "What each run --shard printed")
        .required()
        .detail();
}

} // namespace

int main(int argc, char** argv) {
    makeConsoleUtf8();
    try {
        CommandLine commands(examples);
        addAssessmentCommands(commands);
        addStudyCommands(commands);
        addImportCommands(commands);
        addFdsCommands(commands);
        addReportCommands(commands);
        const int status = commands.execute(argc, argv);
        if (std::fflush(stdout) != 0) {
            throw std::runtime_error("the output could not be written.");
        }
        return status;
    } catch (const tqra::InputError& error) {
        std::cerr << error.what() << '\n';
        return BadInput;
    } catch (const std::exception& error) {
        std::cerr << "tunnelqra-cli failed: " << error.what() << '\n';
        return Failed;
    }
}

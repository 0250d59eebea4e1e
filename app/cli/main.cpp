#include "app/cli/commands.h"
#include "core/model/diagnostic.h"
#include "core/model/project.h"
#include "core/model/version.h"

#include <CLI/CLI.hpp>

#include <cstdio>
#include <iostream>
#include <map>

namespace {

using namespace tqra::cli;

constexpr const char* examples = R"(Examples:
  tunnelqra-cli check tunnel.tqra
  tunnelqra-cli run tunnel.tqra
  tunnelqra-cli run tunnel.tqra --samples 20000 --seed 7 --json
  tunnelqra-cli compare tunnel.tqra
  tunnelqra-cli simulate tunnel.tqra --scenario lorry --probes probes.csv
  tunnelqra-cli batch tunnels --table ranking.csv

Exit status: 0 done, 2 bad input or usage, 1 any other failure.)";

/// Takes the sign off "3%", and refuses "0.03", which is more likely a fraction than a wish for 0.03 %.
std::string asPercent(std::string& text) {
    if (text.ends_with('%')) {
        text.pop_back();
    }
    double value = 0;
    const bool valid = CLI::detail::lexical_cast(text, value) && value >= 0.1 && value <= 50;
    return valid ? "" : text + " is not a percentage from 0.1% to 50%, such as 3%";
}

class CommandLine {
public:
    CommandLine() {
        m_app.footer(examples);
        m_app.set_version_flag("--version", "TunnelQRA " + std::string(tqra::programVersion()));
        m_app.require_subcommand(1);
        addRun();
        addSampling(addProject(add("compare", compare, "Assess a project and each of its options, side by side",
                                   "tunnel.tqra --at 1,10,50")));
        addSimulate();
        addProject(add("check", check, "List a project's faults and warnings", "tunnel.tqra"));
        addBatch();
        CLI::App* merging =
            add("merge", merge, "Join the shards of a split run into its result", "shard-1.json shard-2.json --json");
        merging->add_option("SHARDS", m_arguments.shardFiles, "What each run --shard printed")->required();
        addDetail(merging);
    }

    int execute(int argc, char** argv) {
        try {
            m_app.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return m_app.exit(error) == 0 ? Done : BadInput;
        }
        return m_commands.at(m_app.get_subcommands().front())(m_arguments);
    }

private:
    using Command = ExitStatus (*)(const Arguments&);

    CLI::App* add(const std::string& name, Command command, const std::string& purpose, const std::string& example) {
        CLI::App* app = m_app.add_subcommand(name, purpose);
        app->footer("Example:\n  tunnelqra-cli " + name + " " + example);
        app->add_flag("--json", m_arguments.json, "Print one JSON object");
        m_commands[app] = command;
        return app;
    }

    CLI::App* addProject(CLI::App* app) {
        app->add_option("PROJECT", m_arguments.path, "A .tqra file")->required();
        return app;
    }

    void addDetail(CLI::App* app) {
        app->add_option("--at", m_arguments.atN, "Tabulate the F-N curve at these numbers of deaths")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(CLI::Range(1, 1000000));
        app->add_flag("--tree", m_arguments.tree, "Include the event tree");
    }

    void addEffort(CLI::App* app) {
        app->add_option("--samples", m_arguments.samples,
                        "Use the Monte Carlo method with this many evacuations (with --precision: at most)")
            ->check(CLI::Range(1, tqra::maxSamples));
        app->add_option("--precision", m_arguments.precisionPct,
                        "Sample until the standard error is this share of the expected deaths, such as 3%")
            ->transform(CLI::Validator(asPercent, "PERCENT"));
        app->add_option("--seed", m_arguments.seed, "In place of the project's")->check(CLI::Range(0, 2147483647));
        app->add_option("--threads", m_arguments.threads, "Default: all cores. Results do not depend on it")
            ->check(CLI::Range(1, 4096));
    }

    void addSampling(CLI::App* app) {
        addEffort(app);
        addDetail(app);
    }

    void addRun() {
        CLI::App* app = addProject(add("run", run, "Assess a project: F-N curve, expected deaths and verdicts",
                                       "tunnel.tqra --precision 3% --scenario-table fires.csv"));
        addSampling(app);
        app->add_option("--option", m_arguments.option, "Assess this option in place of the base project");
        CLI::Option* table = app->add_option("--scenario-table", m_arguments.scenarioTable,
                                             "Write a CSV file with a row for each scenario");
        app->add_option("--shard", m_arguments.shard, "Work out part I of N and print it, for merge")
            ->type_name("I/N")
            ->excludes(table)
            ->excludes("--precision");
    }

    void addSimulate() {
        CLI::App* app =
            addProject(add("simulate", simulate, "Run one named scenario: its evacuation, or the smoke at probes",
                           "tunnel.tqra --scenario lorry --probes probes.csv"));
        app->add_option("--scenario", m_arguments.scenario, "The id of one of the project's scenarios")->required();
        app->add_option("--probes", m_arguments.probes, "A CSV file with the columns time_s, chainage_m, height_m");
        app->add_option("--option", m_arguments.option, "Simulate this option in place of the base project");
    }

    void addBatch() {
        CLI::App* app = add("batch", batch, "Assess every project in a folder and rank them; resumes where it stopped",
                            "tunnels --table ranking.csv");
        app->add_option("FOLDER", m_arguments.path, "Searched for .tqra files, with its sub-folders")->required();
        addEffort(app);
        app->add_option("--results", m_arguments.resultsFolder,
                        "Where finished results are kept. Default: FOLDER/batch-results");
        app->add_option("--table", m_arguments.table, "Also write the ranking as a CSV file");
    }

    CLI::App m_app{"TunnelQRA: the fire risk of road tunnels", "tunnelqra-cli"};
    Arguments m_arguments;
    std::map<const CLI::App*, Command> m_commands;
};

} // namespace

int main(int argc, char** argv) {
    try {
        const int status = CommandLine().execute(argc, argv);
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

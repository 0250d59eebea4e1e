#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tqra::cli {

enum ExitStatus : int { Done = 0, Failed = 1, BadInput = 2 };

/// All that can be given on the command line; each command reads its own part.
struct Arguments {
    std::string path; ///< of the project, or the folder of projects
    std::optional<std::string> option;
    std::optional<std::string> method;
    bool json = false;
    bool schema = false;

    std::optional<int> samples;
    std::optional<double> precisionPct;
    std::optional<int> seed;
    int threads = 0;
    std::vector<double> atN;
    bool tree = false;
    std::string scenarioTable;

    std::string shard;
    bool preview = false;
    std::vector<std::string> shardFiles;
    std::string resultsFolder;
    std::string table;

    std::string scenario;
    std::string probes;
};

// Each throws InputError for input that it cannot use.
ExitStatus check(const Arguments& arguments);
ExitStatus listInputs(const Arguments& arguments);
ExitStatus run(const Arguments& arguments);
ExitStatus compare(const Arguments& arguments);
ExitStatus merge(const Arguments& arguments);
ExitStatus batch(const Arguments& arguments);
ExitStatus simulate(const Arguments& arguments);

} // namespace tqra::cli

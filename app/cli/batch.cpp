#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "app/cli/summary.h"
#include "core/base/byte_order_mark.h"
#include "core/base/json_text.h"
#include "core/base/version.h"
#include "core/exchange/results/result_json.h"
#include "core/project/input_hash.h"
#include "core/risk/verdict.h"
#include "core/tables/table.h"

#include <fmt/format.h>

#include <cctype>

namespace tqra::cli {
namespace {

namespace fs = std::filesystem;

struct Entry {
    std::string file; // within the folder
    Assessed assessed;
    ExitStatus status = Done;
    std::string error;
    bool resumed = false;
};

std::vector<fs::path> projectFiles(const std::string& folder) {
    std::error_code error;
    fs::recursive_directory_iterator entries(pathFromUtf8(folder), fs::directory_options::skip_permission_denied,
                                             error);
    if (error) {
        throw InputError(Message("{0} cannot be read as a folder: {1}.", plain(folder), error.message()));
    }
    std::vector<fs::path> files;
    for (const fs::directory_entry& entry : entries) {
        std::string extension = toUtf8(entry.path().extension());
        std::ranges::transform(extension, extension.begin(),
                               [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
        if (extension == ".tqra" && !entry.is_directory(error)) {
            files.push_back(entry.path());
        }
    }
    if (files.empty()) {
        throw InputError(Message("{0} holds no .tqra file.", plain(folder)));
    }
    std::ranges::sort(files);
    return files;
}

std::optional<RiskResult> earlierResult(const fs::path& file) {
    try {
        return readResult(parseJson(readBytes(file)).value);
    } catch (const InputError&) {
        return std::nullopt; // absent or damaged: it is worked out again
    }
}

void keepResult(const fs::path& file, RiskResult result) {
    result.tree.clear();
    result.scenariosByDeaths.clear();
    try {
        fs::create_directories(file.parent_path());
        writeAtomically(file, toJson(result).dump());
    } catch (const std::runtime_error& error) {
        fmt::print(stderr,
                   "warning: this result cannot be kept for resuming; choose another folder with --results. {}\n",
                   plain(error.what()));
    }
}

/// A result's file is named after all that it depends on, so an edited project or another flag is never resumed.
void assessOrResume(Entry& entry, const fs::path& file, const Arguments& arguments) {
    const Project& project = entry.assessed.project = chosenProject(openProject(toUtf8(file)), std::nullopt, arguments);
    const fs::path folder = arguments.resultsFolder.empty() ? pathFromUtf8(arguments.path) / "batch-results"
                                                            : pathFromUtf8(arguments.resultsFolder);
    const fs::path kept = folder / fmt::format("{}-{}-{}.json", inputHash(project),
                                               runOptions(arguments).samples.value_or(0), programVersion());
    const std::optional<RiskResult> earlier = earlierResult(kept);
    entry.resumed = earlier.has_value();
    entry.assessed.result = earlier ? *earlier : assessWithProgress(project, arguments, entry.file);
    if (!earlier) {
        keepResult(kept, entry.assessed.result);
    }
}

std::string notesOf(const RiskResult& result) {
    std::string text;
    for (const Message& note : result.notes) {
        text += (text.empty() ? "" : " ") + note.text();
    }
    return text;
}

std::string verdictsOf(const RiskResult& result) {
    std::string text;
    for (const Verdict& verdict : result.verdicts) {
        text += (text.empty() ? "" : "; ") + verdict.criterionId + ": " + verdictText(verdict);
    }
    return text;
}

std::string asCsv(const std::vector<Entry>& ranked) {
    std::string csv = "rank,file,name,length_m,expected_fatalities_per_year,standard_error,fatalities_per_vehicle_km,"
                      "fire_frequency_per_year,samples,verdicts,notes,error\n";
    for (std::size_t index = 0; index < ranked.size(); ++index) {
        const Entry& entry = ranked[index];
        const auto& [id, project, result] = entry.assessed;
        csv += entry.status != Done
                   ? fmt::format(",{},,,,,,,,,,{}\n", csvText(entry.file), csvText(plain(entry.error)))
                   : fmt::format("{},{},{},{},{},{},{},{},{},{},{},\n", index + 1, csvText(entry.file),
                                 csvText(project.name), project.tunnel.lengthM(), result.expectedDeaths,
                                 result.standardError, result.deathsPerVehicleKm, result.fireFrequency, result.samples,
                                 csvText(verdictsOf(result)), csvText(notesOf(result)));
    }
    return csv;
}

Json asJson(const std::vector<Entry>& ranked, const Arguments& arguments) {
    Json object{{"projects", Json::array()}, {"failures", Json::array()}};
    for (const Entry& entry : ranked) {
        if (entry.status != Done) {
            object["failures"].push_back({{"file", entry.file}, {"error", entry.error}});
            continue;
        }
        Json row{{"rank", object["projects"].size() + 1}, {"file", entry.file}, {"resumed", entry.resumed}};
        row.update(resultObject(entry.assessed, arguments));
        object["projects"].push_back(row);
    }
    return object;
}

void printRanking(const std::vector<Entry>& ranked) {
    std::vector<std::vector<std::string>> rows{
        {"File", "Rank", "Name", "Deaths a year", "Standard error", "Leading criterion"}};
    for (const Entry& entry : ranked) {
        const auto& [id, project, result] = entry.assessed;
        if (entry.status != Done) {
            rows.push_back({entry.file, "-", "not assessed"});
        } else {
            const Verdict* leading = leadingVerdict(project, result);
            rows.push_back({entry.file, std::to_string(rows.size()), project.name, figure(result.expectedDeaths),
                            figure(result.standardError), leading != nullptr ? verdictText(*leading) : "-"});
        }
    }
    printTable(rows);
    for (const Entry& entry : ranked) {
        if (!entry.assessed.result.notes.empty()) {
            fmt::print("Note on {}: {}\n", plain(entry.file), notesOf(entry.assessed.result));
        }
    }
}

} // namespace

ExitStatus batch(const Arguments& arguments) {
    const std::vector<fs::path> files = projectFiles(arguments.path);
    std::vector<Entry> entries;
    ExitStatus status = Done;
    for (const fs::path& file : files) {
        Entry& entry =
            entries.emplace_back(Entry{toUtf8(file.lexically_relative(pathFromUtf8(arguments.path))), {"base"}});
        try {
            assessOrResume(entry, file, arguments);
        } catch (const std::exception& error) {
            entry.status = dynamic_cast<const InputError*>(&error) != nullptr ? BadInput : Failed;
            entry.error = error.what();
            status = status == Failed ? Failed : entry.status;
            fmt::print(stderr, "{}\n", entry.error);
        }
        fmt::print(stderr, "[{}/{}] {}: {}\n", entries.size(), files.size(), plain(entry.file),
                   entry.status != Done ? "not assessed"
                   : entry.resumed      ? "done earlier"
                                        : "done");
    }
    std::ranges::stable_sort(entries, std::ranges::greater{}, [](const Entry& entry) {
        return entry.status == Done ? entry.assessed.result.expectedDeaths : -1;
    });
    if (arguments.json) {
        printJson(asJson(entries, arguments));
    } else {
        printRanking(entries);
    }
    if (!arguments.table.empty()) {
        writeAtomically(pathFromUtf8(arguments.table), markedIfNotAscii(asCsv(entries)));
    }
    return status;
}

} // namespace tqra::cli

#include "core/exchange/fds/fds_run.h"

#include "core/base/files.h"
#include "core/exchange/fds/detail/device_columns.h"
#include "core/exchange/fds/detail/namelist_scanner.h"
#include "core/exchange/fds/energy_budget.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view deviceEnding = "_devc.csv";

bool isFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

auto parsed(const fs::path& file, const auto& parse) {
    try {
        return parse(readBytes(file));
    } catch (const InputError& error) {
        throw fds::inFile(toUtf8(file), error);
    }
}

/// FDS names its files CHID_devc.csv. It adds _cat to the CHID after &CATF, and _1, _2... where it splits the file.
struct RunName {
    fs::path folder;
    std::string stem;  ///< empty if this is no device file's name
    std::string whole; ///< without the number of a part

    explicit RunName(const fs::path& deviceFile) : folder(deviceFile.parent_path()) {
        const std::string name = toUtf8(deviceFile.filename());
        stem = name.ends_with(deviceEnding) ? name.substr(0, name.size() - deviceEnding.size()) : "";
        const std::size_t mark = stem.find_last_not_of("0123456789");
        whole = mark != std::string::npos && mark + 1 < stem.size() && stem[mark] == '_' ? stem.substr(0, mark) : stem;
    }

    [[nodiscard]] fs::path beside(const std::string& name) const { return folder / pathFromUtf8(name); }
    [[nodiscard]] std::array<std::string, 3> possibleJobs() const {
        return {stem, whole, whole.ends_with("_cat") ? whole.substr(0, whole.size() - 4) : whole};
    }
};

std::string jobOf(const fs::path& input) {
    try {
        std::size_t valuesRead = 0;
        fds::NamelistScanner scanner(readBytes(input), valuesRead);
        for (auto group = scanner.next(); group; group = scanner.next()) {
            if (group->name == "HEAD") {
                return group->text("CHID");
            }
        }
        return "";
    } catch (const InputError&) {
        return ""; // it is not this run's, then
    }
}

/// An input file from someone else must not reach the rest of the disk.
std::string bytesBesideOrBelow(const fs::path& input, std::string name) {
    std::ranges::replace(name, '\\', '/');
    std::error_code noFolder;
    std::error_code noFile;
    const fs::path folder = fs::canonical(input.has_parent_path() ? input.parent_path() : ".", noFolder);
    const fs::path relative = pathFromUtf8(name).lexically_normal();
    const auto isWithin = [](const fs::path& path) {
        return !path.empty() && !path.has_root_path() && *path.begin() != "..";
    };
    const fs::path file = isWithin(relative) ? fs::weakly_canonical(folder / relative, noFile) : fs::path();
    if (noFolder || noFile || !isWithin(file.lexically_relative(folder))) {
        throw InputError(Message("only files in the input file's folder or below it are read. Copy it there, or use "
                                 "the _cat.fds file that FDS wrote."));
    }
    if (!isFile(file)) {
        throw InputError(Message("there is no such file."));
    }
    return readBytes(file);
}

/// FDS used the input file's own constant, so another can only be wrong.
void takeConstant(std::optional<double>& given, const std::optional<double>& stated, const char* key) {
    if (given && stated && *given != *stated) {
        throw InputError(Message("the input file has {0}={1}, but {2} was given.", key, *stated, *given));
    }
    given = stated ? stated : given;
}

DeviceLayout layoutOf(const FdsRun& run) {
    return parsed(run.positions, [&](std::string_view bytes) {
        DeviceLayout layout = readDeviceLayout(
            bytes, run.placement, [&](const std::string& name) { return bytesBesideOrBelow(run.positions, name); });
        std::optional<double> factor = run.visibilityFactor;
        takeConstant(factor, layout.statesVisibilityFactor ? std::optional(layout.visibilityFactor) : std::nullopt,
                     "VISIBILITY_FACTOR");
        layout.visibilityFactor = factor.value_or(layout.visibilityFactor);
        layout.statesVisibilityFactor = factor.has_value();
        for (Device& device : layout.devices) {
            if (device.quantity == "density" && device.species == "soot") {
                std::optional<double> coefficient = run.massExtinctionM2Kg;
                takeConstant(coefficient, device.massExtinctionM2Kg, "MASS_EXTINCTION_COEFFICIENT");
                device.massExtinctionM2Kg = coefficient;
            }
        }
        for (const std::string& name : run.leftOut) {
            if (std::ranges::count(layout.devices, name, &Device::id) == 0) {
                throw InputError(Message("there is no device \"{0}\" to leave out.", name));
            }
            for (Device& device : layout.devices) {
                device.quantity = device.id == name ? "" : device.quantity;
            }
        }
        return layout;
    });
}

/// The device file with its other parts, in order.
std::vector<fds::TimeTable> deviceFilesOf(const FdsRun& run, const DeviceLayout& layout) {
    constexpr int maxParts = 200;
    std::size_t allBytes = 0;
    const auto read = [&](const fs::path& path) {
        fds::TimeTable file = parsed(path, [&](std::string_view bytes) {
            requireWithinFileLimit((allBytes += bytes.size()) / 4); // all parts may have four times one file's size
            return fds::readTimeTable(bytes, layout.devices);
        });
        file.name = toUtf8(path);
        return file;
    };
    std::vector<fds::TimeTable> files;
    files.push_back(read(run.deviceFile));
    const RunName name(run.deviceFile);
    const auto written = std::ranges::count(layout.devices, false, &Device::mayLackColumn);
    if (name.whole == name.stem || layout.job == name.stem || std::ssize(files[0].table.headings) > written) {
        return files;
    }
    // Where no CHID says so, run_2 may be another run and not another part; it then has the same devices.
    const std::set<std::string> named(files[0].table.headings.begin() + 1, files[0].table.headings.end());
    const bool isSplit = name.whole == layout.job || name.whole == layout.job + "_cat";
    std::ptrdiff_t before = 0;
    for (int part = 1; part <= maxParts; ++part) {
        const std::string stem = name.whole + "_" + std::to_string(part);
        if (stem == name.stem) {
            before = std::ssize(files) - 1;
        } else if (const fs::path path = name.beside(stem + std::string(deviceEnding)); isFile(path)) {
            fds::TimeTable other = read(path);
            if (isSplit ||
                std::ranges::none_of(other.table.headings, [&](const std::string& id) { return named.contains(id); })) {
                files.push_back(std::move(other));
            }
        }
    }
    std::rotate(files.begin(), files.begin() + 1, files.begin() + 1 + before);
    return files;
}

void takeEnergyBudget(const fs::path& file, const FdsRun& run, const DeviceLayout& layout, Recording& recording) {
    constexpr double tolerableMiss = 0.05;
    const std::string name = toUtf8(file.filename());
    try {
        const EnergyBudget budget = readEnergyBudget(readBytes(file));
        recording.energyMiss = budget.miss;
        if (budget.miss && std::abs(*budget.miss) > tolerableMiss) {
            const double percent = std::round(100 * std::abs(*budget.miss));
            recording.notes.push_back(
                *budget.miss > 0
                    ? Message("Warning: the energy budget in {0} misses by {1} % of the fire's heat, which "
                              "is lost, so the smoke is too cool. Run FDS on a finer, more even mesh.",
                              name, percent)
                    : Message("Warning: the energy budget in {0} misses by {1} % of the fire's heat, which "
                              "is gained, so the smoke is too hot. Run FDS on a finer, more even mesh.",
                              name, percent));
        }
        if (budget.fireStartS && !layout.burnerStartS) {
            fds::noteBurnerStart(*budget.fireStartS, run.placement, recording.notes);
        }
    } catch (const InputError& error) {
        recording.notes.emplace_back("The energy budget was not checked. {0}: {1}", name,
                                     error.diagnostics().at(0).placed());
    }
}

} // namespace

fs::path inputFileOf(const fs::path& deviceFile) {
    constexpr int maxCandidates = 50;
    const RunName name(deviceFile);
    if (name.stem.empty()) {
        return {};
    }
    const auto jobs = name.possibleJobs();
    for (const std::string& job : jobs) {
        if (isFile(name.beside(job + ".fds"))) {
            return name.beside(job + ".fds");
        }
    }
    std::vector<fs::path> inputs;
    std::error_code failed;
    for (fs::directory_iterator entry(name.folder.empty() ? "." : name.folder, failed);
         !failed && entry != fs::directory_iterator(); entry.increment(failed)) {
        if (entry->path().extension() == ".fds" && isFile(entry->path())) {
            inputs.push_back(name.folder / entry->path().filename());
        }
    }
    if (inputs.size() <= maxCandidates) {
        std::erase_if(inputs, [&](const fs::path& input) { return std::ranges::count(jobs, jobOf(input)) == 0; });
        if (inputs.size() == 1) {
            return inputs[0];
        }
    }
    return name.beside(name.stem + ".fds");
}

Recording readFdsRun(const FdsRun& run) {
    const DeviceLayout layout = layoutOf(run);
    const std::vector<fds::TimeTable> files = deviceFilesOf(run, layout);
    Recording recording = fds::recordingOf(files, layout, run.placement);
    const RunName name(run.deviceFile);
    const fs::path heatFile = name.beside((files.size() > 1 ? name.whole : name.stem) + "_hrr.csv");
    if (isFile(heatFile)) {
        takeEnergyBudget(heatFile, run, layout, recording);
    }
    return recording;
}

} // namespace tqra

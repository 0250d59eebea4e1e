#include "core/exchange/fds/detail/device_columns.h"

#include "core/exchange/fds/detail/conversion.h"
#include "core/exchange/fds/detail/namelist.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tqra::fds {
namespace {

struct Column {
    const TimeTable* file;
    std::size_t index;
    const Device* device = nullptr;

    [[nodiscard]] const std::string& heading() const { return file->table.headings[index]; }
    [[nodiscard]] InputError named(const InputError& error) const {
        return file->name.empty() ? error : inFile(file->name, error);
    }
};

/// FDS writes the devices in order, which also places those without a name or with one that it has cut short.
bool matchInOrder(std::vector<Column>& columns, const DeviceLayout& layout) {
    constexpr std::size_t shortestCutName = 25;
    std::vector<const Device*> written;
    for (const Device& device : layout.devices) {
        if (!device.mayLackColumn) {
            written.push_back(&device);
        }
    }
    const auto fits = [](const Column& column, const Device* device) {
        return device->id == "null" || device->id == column.heading() ||
               (column.heading().size() >= shortestCutName && device->id.starts_with(column.heading()));
    };
    if (!std::ranges::equal(columns, written, fits)) {
        return false;
    }
    for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index].device = written[index];
    }
    return true;
}

void matchByName(std::vector<Column>& columns, const DeviceLayout& layout, std::vector<Message>& notes) {
    std::map<std::string, std::pair<std::vector<Column*>, std::vector<const Device*>>> byName;
    for (Column& column : columns) {
        byName[column.heading()].first.push_back(&column);
    }
    for (const Device& device : layout.devices) {
        byName[device.id].second.push_back(&device);
    }
    std::vector<std::string> absent;
    for (auto& [name, ofName] : byName) {
        auto& [named, devices] = ofName;
        if (devices.size() > named.size()) {
            std::erase_if(devices, [](const Device* device) { return device->mayLackColumn; });
        }
        const bool isOfUse =
            std::ranges::any_of(devices, [](const Device* device) { return readingOf(*device).has_value(); });
        if (devices.size() == named.size()) {
            for (std::size_t index = 0; index < named.size(); ++index) {
                named[index]->device = devices[index];
            }
        } else if (isOfUse && named.empty()) {
            absent.push_back(name);
        } else if (isOfUse) {
            throw named[0]->named(InputError(Message(
                "{0} columns and {1} devices are named \"{2}\", so it is not plain which is which. Give the input "
                "file of this run and all parts of its device file, or leave that name out (--leave-out).",
                named.size(), devices.size(), name)));
        }
    }
    if (!absent.empty()) {
        notes.emplace_back("These devices have no column, so a part of the device file may be missing: {0}.",
                           listText(absent));
    }
}

/// The times that all parts have: those of a run that is still going may differ by a row.
std::vector<double> sharedTimesS(std::span<const TimeTable> files) {
    std::vector<double> timesS = files[0].timesS;
    for (const TimeTable& file : files) {
        const std::size_t rows = std::min(timesS.size(), file.timesS.size());
        const bool isWhole = std::max(files[0].timesS.size(), file.timesS.size()) <= rows + 1;
        timesS.resize(rows);
        if (!isWhole || !std::equal(timesS.begin(), timesS.end(), file.timesS.begin())) {
            throw InputError(Message("{0} and {1} have different times, so they are not parts of one run.",
                                     files[0].name, file.name));
        }
    }
    return timesS;
}

void takeMeansOfNeighbours(std::vector<double>& values) {
    std::adjacent_difference(values.begin(), values.end(), values.begin(),
                             [](double now, double before) { return (now + before) / 2; });
}

void noteWhatIsLeftOut(const std::vector<std::string>& unknown, Recording& recording) {
    constexpr std::size_t mostCauses = 20;
    std::vector<std::pair<Message, std::vector<std::string>>> byCause;
    for (const UnusableDevice& device : recording.unusable) {
        const auto same = std::ranges::find(byCause, device.cause, &decltype(byCause)::value_type::first);
        if (same != byCause.end()) {
            same->second.push_back(device.name);
        } else if (byCause.size() < mostCauses) {
            byCause.push_back({device.cause, {device.name}});
        }
    }
    for (const auto& [cause, names] : byCause) {
        recording.notes.emplace_back("Left out, because they do not give the air at one place and time ({0}): {1}.",
                                     cause, listText(names));
    }
    if (!unknown.empty()) {
        recording.notes.emplace_back("Left out, because their place or quantity is not known or not used: {0}.",
                                     listText(unknown));
    }
}

InputError nothingToRead(const std::vector<std::string>& unknown, const Recording& recording,
                         const DeviceLayout& layout, int line) {
    if (!recording.unusable.empty()) {
        return InputError(Message("no column gives the air at one place and time; \"{0}\", for one, does not ({1}).",
                                  recording.unusable[0].name, recording.unusable[0].cause),
                          line);
    }
    if (layout.devices.empty() && layout.isFromInputFile) {
        return InputError(
            Message("the input file writes no device to this file. A line of POINTS needs TIME_HISTORY=.TRUE."));
    }
    return InputError(
        Message("none of the columns is a device whose place and quantity are known: {0}.", listText(unknown)), line);
}

} // namespace

Recording recordingOf(std::span<const TimeTable> files, const DeviceLayout& layout, const Placement& placement) {
    Recording recording{.fireChainageM = layout.fireChainageM, .notes = layout.notes};
    std::ranges::copy(files[0].notes, std::back_inserter(recording.notes));
    std::vector<Column> columns;
    std::vector<std::string> names;
    for (const TimeTable& file : files) {
        names.push_back(file.name);
        for (std::size_t index = 1; index < file.table.headings.size(); ++index) {
            columns.push_back({&file, index});
        }
    }
    if (files.size() > 1) {
        recording.notes.emplace_back("The parts of the device file are read together: {0}.", listText(names));
    }
    if (!matchInOrder(columns, layout)) {
        matchByName(columns, layout, recording.notes);
    }
    std::vector<std::string> unknown;
    std::vector<std::pair<Column, Reading>> used;
    for (const Column& column : columns) {
        const Device* device = column.device;
        const std::optional<Reading> reading = device != nullptr ? readingOf(*device) : std::nullopt;
        if (reading && device->unusable) {
            recording.unusable.push_back({column.heading(), *reading, device->chainageM,
                                          device->isAtPoint ? std::optional(device->heightM) : std::nullopt,
                                          *device->unusable});
        } else if (reading) {
            used.emplace_back(column, *reading);
        } else if (device == nullptr || device->quantity != "time") {
            unknown.push_back(column.heading());
        }
    }
    if (used.empty()) {
        throw Column{files.data(), 0}.named(nothingToRead(unknown, recording, layout, files[0].table.headingLine));
    }

    std::vector<double> timesS = sharedTimesS(files);
    std::ranges::for_each(timesS, [&](double& timeS) { timeS -= placement.ignitionS; });
    recording.endS = timesS.back();
    const bool areMeans = std::ranges::any_of(used, [](const auto& one) { return !one.first.device->isInstant; });
    if (areMeans) {
        takeMeansOfNeighbours(timesS);
    }
    // The last row of a spin-up is the air at ignition.
    if (const auto after = std::ranges::upper_bound(timesS, 0.0); after != timesS.begin() && after != timesS.end()) {
        after[-1] = 0;
    }
    std::vector<std::string> buried;
    for (const auto& [column, reading] : used) {
        const Device& device = *column.device;
        if (device.isInSolid) {
            buried.push_back(device.id);
        }
        Series& series =
            recording.series.emplace_back(Series{column.heading(), reading, device.chainageM, device.heightM, timesS});
        try {
            series.values = convertedColumn(column.file->table, column.index, device, layout, recording.notes);
        } catch (const InputError& error) {
            throw column.named(error);
        }
        series.values.resize(timesS.size());
        if (areMeans && device.isInstant) {
            takeMeansOfNeighbours(series.values);
        }
        if (placement.reversed && device.quantity == "volumeflow") {
            std::ranges::transform(series.values, series.values.begin(), std::negate());
        }
    }
    if (!buried.empty()) {
        recording.notes.emplace_back(
            "Warning: these devices lie inside an obstruction, where FDS gives clean air: {0}. "
            "Leave them out (--leave-out), or the risk will be too low.",
            listText(buried));
    }
    noteWhatIsLeftOut(unknown, recording);
    if (layout.burnerStartS) {
        noteBurnerStart(*layout.burnerStartS, placement, recording.notes);
    }
    return recording;
}

void noteBurnerStart(double startS, const Placement& placement, std::vector<Message>& notes) {
    constexpr double toleranceS = 5;
    const double lateS = std::round(startS - placement.ignitionS);
    if (lateS > toleranceS) {
        notes.emplace_back(
            "Warning: the burner starts at {0} s in the model, but ignition is taken at {1} s, so people "
            "get {2} s of clean air. Unless that is meant, give the time of ignition (--ignition).",
            std::round(startS), placement.ignitionS, lateS);
    } else if (lateS < -toleranceS) {
        notes.emplace_back(
            "Warning: the burner starts at {0} s in the model, but ignition is taken at {1} s, so the fire "
            "has a start of {2} s. Unless that is meant, give the time of ignition (--ignition).",
            std::round(startS), placement.ignitionS, -lateS);
    }
}

} // namespace tqra::fds

#include "core/exchange/fds/detail/time_table.h"

#include "core/base/constants.h"
#include "core/tables/cell_values.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace tqra::fds {
namespace {

bool isTime(const std::string& heading) {
    return nameKey(heading) == "time" || nameKey(heading) == "fdstime";
}

/// Fortran drops the E of a three-digit exponent: 0.25-120.
void restoreExponents(Table& table) {
    for (TableRow& row : table.rows) {
        for (TableCell& cell : row.cells) {
            const std::size_t sign = cell.text.find_last_of("+-");
            if (sign != std::string::npos && sign > 0 && sign + 4 == cell.text.size() && cell.text[sign - 1] >= '0' &&
                cell.text[sign - 1] <= '9') {
                cell.text.insert(sign, "E");
            }
        }
    }
}

/// Older versions of FDS do not quote a name that has commas in it.
void joinSplitNames(Table& table, std::span<const Device> devices) {
    const auto units = static_cast<std::size_t>(std::ranges::find(table.units, "") - table.units.begin());
    const auto surplus = [&] {
        return table.headings.size() -
               std::max(units, table.rows.empty() ? 0 : std::min(table.rows[0].cells.size(), table.headings.size()));
    };
    const auto withoutSpaces = [](std::string text) { return std::erase(text, ' '), text; };
    std::map<std::string, std::string> ids;
    for (const Device& device : devices) {
        ids.emplace(withoutSpaces(device.id), device.id);
    }
    constexpr std::size_t mostCommas = 20;
    for (std::size_t first = 1; first < table.headings.size() && surplus() > 0; ++first) {
        for (std::size_t more = std::min({surplus(), table.headings.size() - first - 1, mostCommas}); more > 0;
             --more) {
            const auto begin = table.headings.begin() + static_cast<std::ptrdiff_t>(first);
            const auto end = begin + static_cast<std::ptrdiff_t>(more) + 1;
            if (const auto id = ids.find(withoutSpaces(fmt::format("{}", fmt::join(begin, end, ","))));
                id != ids.end()) {
                *begin = id->second;
                table.headings.erase(begin + 1, end);
                break;
            }
        }
    }
    if (surplus() > 0) {
        throw InputError(Message("there are {0} names for {1} columns. Put names that have commas in quotation marks.",
                                 table.headings.size(), table.headings.size() - surplus()),
                         table.headingLine);
    }
}

void dropCutLine(Table& table, std::vector<Message>& notes) {
    if (table.rows.size() < 2) {
        return;
    }
    const TableRow& last = table.rows.back();
    const std::string& before = table.rows[table.rows.size() - 2].cells.back().text;
    const std::string& end = last.cells.back().text;
    // 1.5000E+002 cut anywhere is still a number, but a shorter one.
    const bool cutInNumber =
        table.endsMidLine && before.find('E') != std::string::npos &&
        end.size() - (end.starts_with('-') ? 1 : 0) + (end.find('E') == std::string::npos ? 1 : 0) <
            before.size() - (before.starts_with('-') ? 1 : 0);
    if (last.cells.size() < table.headings.size() || cutInNumber) {
        notes.emplace_back("Line {0} is cut short and is left out.", last.line);
        table.rows.pop_back();
    }
}

/// After a restart the times go back, and the later rows win.
std::vector<double> timesAfterRestarts(Table& table, std::vector<Message>& notes) {
    const std::map<std::string, double> seconds{{"s", 1}, {"min", 60}, {"h", secondsPerHour}};
    if (!seconds.contains(nameKey(table.units[0]))) {
        if (!isTime(table.headings[0])) {
            throw InputError(Message("the first column is not Time, as it is in the files that FDS writes."),
                             table.headingLine);
        }
        throw InputError(Message("the row of units, which starts with s, is missing above the names."),
                         table.headingLine);
    }
    const NumberColumn clock(table, 0);
    std::vector<TableRow> kept;
    std::vector<double> timesS;
    for (TableRow& row : table.rows) {
        const double timeS = clock.required(row) * seconds.at(nameKey(table.units[0]));
        const auto earlier = static_cast<std::size_t>(std::ranges::lower_bound(timesS, timeS) - timesS.begin());
        if (earlier < timesS.size()) {
            notes.emplace_back(
                "At line {0} the time goes back to {1} s, as after a restart. The later rows replace {2} earlier ones.",
                row.line, timeS, timesS.size() - earlier);
            timesS.resize(earlier);
            kept.resize(earlier);
        }
        timesS.push_back(timeS);
        kept.push_back(std::move(row));
    }
    table.rows = std::move(kept);
    for (const TableRow& row : table.rows) {
        if (row.cells.size() != table.headings.size()) {
            throw InputError(Message("this row has {0} values for {1} names.", row.cells.size(), table.headings.size()),
                             row.line);
        }
    }
    if (timesS.size() < 2) {
        throw InputError(Message("the file has fewer than two times."));
    }
    return timesS;
}

} // namespace

TimeTable readTimeTable(std::string_view bytes, std::span<const Device> devices) {
    TimeTable file{readTable(bytes, [](const TableRow& row) { return isTime(row.text(0)) ? 1 : 0; })};
    joinSplitNames(file.table, devices);
    dropCutLine(file.table, file.notes);
    restoreExponents(file.table);
    file.timesS = timesAfterRestarts(file.table, file.notes);
    return file;
}

} // namespace tqra::fds

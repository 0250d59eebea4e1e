#include "core/exchange/traffic/detail/count_rows.h"

#include "core/tables/cell_times.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace tqra::counts {
namespace {

std::vector<std::size_t> columnsOfTime(const MappedTable& table) {
    std::vector<std::size_t> columns;
    for (const char* role : {"time", "date", "weekday", "day", "month", "year"}) {
        if (const auto column = table.column(role)) {
            columns.push_back(*column);
        }
    }
    return columns;
}

bool hasDigits(const TableCell& cell) {
    return std::ranges::any_of(cell.text, isDigit);
}

bool namesASummary(const std::string& text) {
    const std::string key =
        std::ranges::any_of(text, [](char letter) { return letter > 'Z'; }) || !hasDigits({text}) ? nameKey(text) : "";
    return !key.empty() && !daysOfWeekIn(text) &&
           std::ranges::any_of(std::array{"tota", "sum", "somm", "gesamt", "average", "mean", "medi", "mittel", "moyen",
                                          "daily", "aadt", "peak", "max"},
                               [&](const char* word) { return key.find(word) != std::string::npos; });
}

bool isSummary(const TableRow& row, const std::vector<std::size_t>& times) {
    if ((row.cells.size() == 1 && !timeIn(row.text(0))) || std::ranges::none_of(row.cells, hasDigits)) {
        return true;
    }
    return std::ranges::any_of(times, [&](std::size_t column) { return namesASummary(row.text(column)); }) ||
           (!times.empty() && !hasDigits({row.text(times[0])}) && namesASummary(row.text(0)));
}

/// Below the last interval there may be sums such as 07-19, under any label or none.
void dropFooter(Rows& rows, std::size_t time) {
    const auto first = rows.empty() ? std::nullopt : timeIn(rows[0]->text(time));
    if (!first) {
        return;
    }
    const auto last = std::find_if(rows.rbegin(), rows.rend(), [&](const TableRow* row) {
        const auto clock = timeIn(row->text(time));
        return clock && clock->lengthMinutes() == first->lengthMinutes();
    });
    const int lastStart = timeIn((*last)->text(time))->minutes;
    rows.erase(std::remove_if(last.base(), rows.end(),
                              [&](const TableRow* row) {
                                  const std::string& text = row->text(time);
                                  const auto clock = timeIn(text);
                                  return clock ? clock->untilMinutes && clock->minutes <= lastStart
                                               : text.empty() || !isDigit(text[0]) ||
                                                     hasWordOf(text, "h hr hrs hour hours");
                              }),
               rows.end());
}

} // namespace

bool sameName(const std::string& a, const std::string& b) {
    return a == b || folded(a) == folded(b);
}

Rows dataRows(const MappedTable& table) {
    const std::vector<std::size_t> times = columnsOfTime(table);
    Rows rows;
    for (const TableRow& row : table.rows) {
        if (!isSummary(row, times)) {
            rows.push_back(&row);
        }
    }
    if (const auto time = table.column("time")) {
        dropFooter(rows, *time);
    }
    return rows;
}

Labels labelsOf(const Rows& rows, std::optional<std::size_t> column) {
    Labels labels{.ofRows = std::vector<std::size_t>(rows.size())};
    std::map<std::string, std::size_t> known;
    for (std::size_t index = 0; column && index < rows.size(); ++index) {
        const std::string& text = rows[index]->text(*column);
        if (index > 0 && (text.empty() || text == rows[index - 1]->text(*column))) {
            labels.ofRows[index] = labels.ofRows[index - 1];
            continue;
        }
        const auto [entry, isNew] = known.emplace(folded(text), labels.names.size());
        if (isNew) {
            labels.names.push_back(text);
        }
        labels.ofRows[index] = entry->second;
    }
    return labels;
}

std::vector<std::string> narrow(Rows& rows, std::optional<std::size_t> column, const std::string& wanted) {
    Labels labels = labelsOf(rows, column);
    if (column && !wanted.empty()) {
        const auto found =
            std::ranges::find_if(labels.names, [&](const std::string& name) { return sameName(name, wanted); });
        Rows kept;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (std::cmp_equal(labels.ofRows[index], found - labels.names.begin())) {
                kept.push_back(rows[index]);
            }
        }
        rows = std::move(kept);
    }
    std::erase(labels.names, "");
    return labels.names;
}

std::size_t chosenAmong(const std::vector<std::string>& names, const std::string& wanted, const Message& what,
                        int line) {
    const auto found = std::ranges::find_if(names, [&](const std::string& name) { return sameName(name, wanted); });
    if (wanted.empty() && names.size() > 1) {
        throw InputError(Message("the file has more than one {0}; choose one of {1}.", what, listText(names)), line);
    }
    if (!wanted.empty() && found == names.end()) {
        throw InputError(
            Message("the file has no {0} \"{1}\" (it has: {2}).", what, wanted, names.empty() ? "-" : listText(names)));
    }
    return wanted.empty() ? 0 : static_cast<std::size_t>(found - names.begin());
}

} // namespace tqra::counts

#include "core/exchange/traffic/detail/unfolding.h"

#include "core/tables/cell_values.h"
#include "core/tables/times_across.h"
#include "core/tables/words.h"

#include <fmt/format.h>

#include <algorithm>

namespace tqra::counts {
namespace {

/// The column that the headings become.
struct Across {
    std::string role;
    std::vector<std::string> texts;
};

Across hoursAcross(const std::vector<std::string>& headings, int line) {
    Across across{"time", timesOfColumns(headings)};
    if (across.texts.empty()) {
        throw InputError(
            Message("the headings {0} are no times of day, and their columns do not fill a day.", listText(headings)),
            line);
    }
    return across;
}

Across daysAcross(const std::vector<std::string>& headings) {
    Across across{roleOfDayHeading(headings[0]), headings};
    const auto isAlike = [&](const std::string& heading) { return roleOfDayHeading(heading) == across.role; };
    if (!isListed(across.role, "date weekday") || !std::ranges::all_of(headings, isAlike)) {
        across.role = "day";
        for (std::size_t index = 0; index < headings.size(); ++index) {
            across.texts[index] = std::to_string(index + 1);
        }
    }
    return across;
}

} // namespace

std::optional<MappedTable> unfolded(const MappedTable& table, const Rows& rows) {
    const bool byHours = !table.columnsFor("hour_flow").empty();
    const std::vector<std::size_t> columns = table.columnsFor(byHours ? "hour_flow" : "day_flow");
    if (columns.empty()) {
        return std::nullopt;
    }
    if (std::ssize(columns) > minutesPerDay) {
        throw InputError(Message("there are too many columns of counts (allowed: {0}).", minutesPerDay),
                         table.headingLine);
    }
    std::vector<std::string> headings;
    std::ranges::transform(columns, std::back_inserter(headings),
                           [&](std::size_t column) { return table.headings[column]; });
    const Across across = byHours ? hoursAcross(headings, table.headingLine) : daysAcross(headings);

    MappedTable result{{.headingLine = table.headingLine}};
    std::vector<std::size_t> kept;
    const auto add = [&](const std::string& heading, const ColumnUse& use) {
        result.headings.push_back(heading);
        result.uses.push_back(use);
    };
    const std::string_view replaced = byHours ? "minute until" : "date month day weekday";
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        ColumnUse use = table.uses[column];
        use.role = byHours && use.role == "time" ? "date" : use.role;
        if (!isListed(use.role, "flow light heavy lane_flow hour_flow day_flow") && !isListed(use.role, replaced)) {
            kept.push_back(column);
            add(table.headings[column], use);
        }
    }
    const std::string range = headings.front() + " … " + headings.back();
    const std::string& unit = table.uses[columns[0]].unit;
    add(range, {.role = across.role, .unit = unit.ends_with("-first") ? unit : "", .isGiven = true});
    add(range, {"flow", unit.starts_with("per-") ? unit : ""});
    result.units.resize(result.headings.size());

    const std::size_t rowCount = rows.size() * columns.size();
    requireTableWithinLimits(rowCount, result.headings.size(), rowCount * result.headings.size(), table.headingLine);
    result.rows.resize(rowCount);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        constexpr std::size_t longestText = 60; // each is copied for every column
        TableRow shared{rows[index]->line};
        for (const std::size_t column : kept) {
            shared.cells.push_back({fmt::format("{:.{}}", rows[index]->text(column), longestText)});
        }
        shared.cells.resize(kept.size() + 2);
        for (std::size_t place = 0; place < columns.size(); ++place) {
            result.rows[byHours ? index * columns.size() + place : place * rows.size() + index] = shared;
        }
    }
    for (std::size_t place = 0; place < columns.size(); ++place) {
        const NumberColumn numbers(table, columns[place], true);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            TableRow& row = result.rows[byHours ? index * columns.size() + place : place * rows.size() + index];
            const auto value = numbers.at(*rows[index]);
            row.cells[kept.size()].text = across.texts[place];
            row.cells.back() = {value ? fmt::format("{}", *value) : "", true};
        }
    }
    return result;
}

} // namespace tqra::counts

#include "core/exchange/traffic/traffic_counts.h"

#include "core/exchange/traffic/detail/count_flows.h"
#include "core/exchange/traffic/detail/count_parts.h"
#include "core/exchange/traffic/detail/count_times.h"
#include "core/exchange/traffic/detail/outages.h"
#include "core/exchange/traffic/detail/unfolding.h"

#include <algorithm>

namespace tqra {
namespace {

using namespace counts;

/// Years are surveys to choose among, unless they are a part of the date.
void chooseYear(const MappedTable& table, Rows& rows, const std::string& wanted, std::vector<Message>& notes) {
    std::vector<std::string> years = narrow(rows, table.column("year"), "");
    std::ranges::sort(years);
    if (wanted.empty() && (years.size() < 2 || table.column("month"))) {
        return;
    }
    const std::string year = wanted.empty() ? years.back() : wanted;
    chosenAmong(narrow(rows, table.column("year"), year), year, Message("year"), table.headingLine);
    if (wanted.empty()) {
        notes.emplace_back("The site was counted in {0}; the latest year is used.", listText(years));
    }
}

Rows chosenRows(const MappedTable& table, const CountChoice& choice, std::vector<Message>& notes) {
    const int line = table.headingLine;
    Rows rows = dataRows(table);
    if (rows.size() < table.rows.size()) {
        notes.emplace_back("Rows of totals or remarks that are left out: {0}.", table.rows.size() - rows.size());
    }
    chosenAmong(narrow(rows, table.column("site"), choice.site), choice.site, Message("site"), line);
    chooseYear(table, rows, choice.year, notes);
    if (directionsAcross(table).empty()) {
        chosenAmong(narrow(rows, table.column("direction"), choice.direction), choice.direction, Message("direction"),
                    line);
    }
    if (rows.empty()) {
        throw InputError(Message("there are no counts below the headings."), line);
    }
    return rows;
}

Counts countsOf(const MappedTable& table, const Rows& rows, const CountChoice& choice, std::vector<Message>& notes) {
    CountTimes times(table, rows, notes);
    const CountColumns columns = countColumns(table, choice.direction, notes);
    times.showOn(SiteClock(choice));
    Counts counts = times.intervals();
    readFlows(table, rows, columns, counts, notes);
    CountParts parts(table, rows, counts);
    times.dropRepeats(counts);
    // One lane's detector can fail by itself, but a class can be absent for a day, as lorries are on Sundays.
    if (!choice.keepsZeros && parts.areLanesOnly()) {
        dropOutages(counts, notes);
    }
    parts.addUp(counts, choice, notes);
    if (!choice.keepsZeros) {
        dropOutages(counts, notes);
    }
    return counts;
}

} // namespace

CountOptions countOptions(const MappedTable& table, const std::string& site) {
    Rows rows = dataRows(table);
    const auto valuesOf = [&](std::string_view role) { return narrow(rows, table.column(role), ""); };
    CountOptions options{narrow(rows, table.column("site"), site), directionsAcross(table), valuesOf("year"),
                         valuesOf("lane"), valuesOf("class")};
    if (options.directions.empty()) {
        options.directions = valuesOf("direction");
    }
    std::ranges::sort(options.years);
    return options;
}

Counts readCounts(const MappedTable& table, const CountChoice& choice, std::vector<Message>& notes) {
    const Rows rows = chosenRows(table, choice, notes);
    const std::optional<MappedTable> byRows = unfolded(table, rows);
    if (!byRows) {
        return countsOf(table, rows, choice, notes);
    }
    Rows all;
    std::ranges::transform(byRows->rows, std::back_inserter(all), [](const TableRow& row) { return &row; });
    return countsOf(*byRows, all, choice, notes);
}

} // namespace tqra

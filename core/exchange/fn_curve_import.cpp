#include "core/exchange/fn_curve_import.h"

#include "core/tables/cell_values.h"

#include <algorithm>

namespace tqra {
namespace {

bool startsWithAny(const std::string& heading, std::initializer_list<std::string_view> words) {
    const std::string key = nameKey(heading.substr(0, heading.find_first_of(" ([", 1))) + "_";
    return std::ranges::any_of(words, [&](std::string_view word) { return key.starts_with(word); });
}

bool namesDeaths(const std::string& heading) {
    return startsWithAny(heading, {"n_", "deaths", "fatalit", "number", "numero", "vittime", "morti"});
}

bool namesFrequency(const std::string& heading) {
    return startsWithAny(heading, {"f_", "freq", "cumul", "annual"});
}

std::pair<std::size_t, std::size_t> columnsOf(const Table& table) {
    const std::vector<std::string>& headings = table.headings;
    const auto deaths = std::ranges::find_if(headings, namesDeaths);
    const auto frequency = std::ranges::find_if(headings, namesFrequency);
    if (std::ranges::count_if(headings, namesDeaths) == 1 && std::ranges::count_if(headings, namesFrequency) == 1) {
        return {deaths - headings.begin(), frequency - headings.begin()};
    }
    if (headings.size() != 2) {
        throw InputError(Message("one column must be headed N and one F, for the frequency of N or more deaths a year "
                                 "(found: {0}).",
                                 listText(headings)),
                         table.headingLine);
    }
    return frequency == headings.begin() || deaths == headings.begin() + 1 ? std::pair{1U, 0U} : std::pair{0U, 1U};
}

} // namespace

Curve readFnPoints(std::string_view bytes) {
    constexpr std::size_t mostPoints = 5000;
    const Table table = readTable(bytes, [](const TableRow& row) {
        return static_cast<int>(std::ranges::any_of(row.cells, namesDeaths, &TableCell::text)) +
               static_cast<int>(std::ranges::any_of(row.cells, namesFrequency, &TableCell::text));
    });
    const auto [ofDeaths, ofFrequency] = columnsOf(table);
    table.requireAligned();
    const NumberColumn deaths(table, ofDeaths, true);
    const NumberColumn frequencies(table, ofFrequency);
    std::vector<std::pair<CurvePoint, const TableRow*>> rows;
    for (const TableRow& row : table.rows) {
        const CurvePoint point{deaths.required(row), frequencies.required(row)};
        if (point.x < 0.1 || point.x > 1e6) {
            throw table.fault(row, ofDeaths,
                              Message("{0} is not a number of deaths (allowed: 0.1 to 1000000).", point.x));
        }
        if (point.y < 0 || point.y > 1000) {
            throw table.fault(row, ofFrequency,
                              Message("{0} is not a yearly frequency (allowed: 0 to 1000).", point.y));
        }
        rows.emplace_back(point, &row);
    }
    std::ranges::stable_sort(rows, {}, [](const auto& row) { return std::pair{row.first.x, -row.first.y}; });
    Curve curve;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto& [point, row] = rows[index];
        if (index > 0 && point.y > rows[index - 1].first.y) {
            throw table.fault(*row, ofFrequency,
                              Message("the frequency rises with N here. Give that of N or more deaths, which cannot."));
        }
        if (point.y > 0) {
            curve.push_back(point);
        }
    }
    if (curve.empty() || curve.size() > mostPoints) {
        throw InputError(Message("the table has {0} points (allowed: 1 to {1}).", curve.size(), mostPoints));
    }
    return curve;
}

} // namespace tqra

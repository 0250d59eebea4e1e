#include "core/tables/detail/column_units.h"

#include "core/tables/detail/traffic_columns.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>

namespace tqra::tables {

std::string keyOf(const std::string& text) {
    std::string key = nameKey(boost::replace_all_copy(boost::replace_all_copy(text, "%", "pct"), "\u2030", "permille"));
    return boost::replace_all_copy(boost::replace_all_copy(key, "percentage", "pct"), "percent", "pct");
}

const ColumnRole& roleNamed(TableKind kind, std::string_view key) {
    const std::vector<ColumnRole>& roles = rolesOf(kind);
    const auto found = std::ranges::find(roles, key, &ColumnRole::key);
    if (found == roles.end()) {
        std::vector<std::string> keys;
        std::ranges::transform(roles, std::back_inserter(keys), &ColumnRole::key);
        throw InputError(Message("\"{0}\" is not a role of a column (allowed: {1}).", key, listText(keys)));
    }
    return *found;
}

std::string unitList(const ColumnRole& role) {
    std::vector<std::string> names;
    std::ranges::transform(role.units, std::back_inserter(names), &ColumnUnit::name);
    return listText(names);
}

std::string unitStated(const MappedTable& table, std::size_t column, const ColumnRole& role) {
    const std::string heading = table.headings[column] + " " + table.units[column];
    if (table.kind == TableKind::Traffic) {
        return trafficUnit(heading, role.key);
    }
    const std::size_t bracket = heading.find_last_of("([");
    const std::size_t lastWord = heading.find_last_of(" _,", heading.find_last_not_of(' ')) + 1;
    const std::string written =
        keyOf(!table.units[column].empty() ? table.units[column]
                                           : heading.substr(bracket != std::string::npos ? bracket : lastWord));
    const auto found =
        std::ranges::find_if(role.units, [&](const ColumnUnit& unit) { return keyOf(unit.name) == written; });
    return found != role.units.end() ? found->name : "";
}

void takeUnitFromCells(MappedTable& table, std::size_t column) {
    ColumnUse& use = table.uses[column];
    if (table.kind == TableKind::Traffic || use.role.empty() || table.rows.empty()) {
        return;
    }
    const auto unitStart = [&](const TableRow& row) { return row.text(column).find_last_of("0123456789") + 1; };
    const auto unitIn = [&](const TableRow& row) { return cellText(row.text(column).substr(unitStart(row))); };
    const std::string unit = unitIn(table.rows[0]);
    if (std::ranges::count(roleNamed(table.kind, use.role).units, unit, &ColumnUnit::name) > 0 &&
        (use.unit.empty() || use.unit == unit) &&
        std::ranges::all_of(table.rows, [&](const TableRow& row) { return unitIn(row) == unit; })) {
        use.unit = unit;
        for (TableRow& row : table.rows) {
            row.cells[column].text.erase(unitStart(row));
        }
    }
}

} // namespace tqra::tables

// What the headings say the columns mean.
#include "core/base/files.h"
#include "core/tables/cell_values.h"
#include "core/tables/columns.h"
#include "core/tables/detail/column_units.h"
#include "core/tables/detail/fire_columns.h"
#include "core/tables/detail/traffic_columns.h"
#include "core/tables/words.h"

#include <algorithm>
#include <array>
#include <set>

namespace tqra {
namespace {

using namespace tables;

ColumnUse useOf(const std::string& heading, const std::string& unit, TableKind kind) {
    const std::string key = keyOf(heading + unit);
    for (const ColumnRole& role : rolesOf(kind)) {
        for (const std::string& name : role.names) {
            if (!key.starts_with(name)) {
                continue;
            }
            if (key == name) {
                return {role.key};
            }
            for (const ColumnUnit& known : role.units) {
                if (key == name + keyOf(known.name) || key == name + "in" + keyOf(known.name)) {
                    return {role.key, known.name};
                }
            }
        }
    }
    // A known name with a unit that is not known must be refused, not left out or taken to be in the usual unit.
    const std::string stem = heading.substr(0, heading.find_first_of("(["));
    const std::string role = stem + unit == heading && unit.empty() ? "" : useOf(stem, "", kind).role;
    return {role, role.empty() ? "" : heading.substr(stem.size()) + unit};
}

/// Files that are often taken for tables are refused by name.
void requireATable(std::string_view bytes) {
    constexpr std::size_t searched = 1 << 16;
    std::string start = "\n" + folded(decodeText(bytes.substr(0, searched)));
    std::erase(start, ' ');
    const auto hasLine = [&](const char* beginning) {
        return start.find(std::string("\n") + beginning) != std::string::npos;
    };
    if (std::ranges::any_of(std::array{"&head", "&mesh", "&surf", "&ramp", "&devc"}, hasLine)) {
        throw InputError(
            Message("this is an FDS input file, which is not read here. For a fire curve, import the _hrr.csv "
                    "that FDS writes when it runs."));
    }
    if (start.starts_with("\n<?xml") || start.starts_with("\n<html") || start.starts_with("\n<!doctype")) {
        throw InputError(
            Message("this is XML or a web page, not a table. Open it in a spreadsheet, and save it as CSV or XLSX."));
    }
}

/// Headings in a code page of Asia or eastern Europe come out as accented letters and signs.
bool isGarbled(const Table& table, std::string_view bytes) {
    return table.separator != 0 && bytes.find('\0') == std::string_view::npos &&
           std::ranges::any_of(table.headings, [&](const std::string& heading) {
               return 3 * nameKey(heading).size() < heading.size() && heading.size() > 6 &&
                      !std::ranges::all_of(heading,
                                           [](char byte) { return static_cast<unsigned char>(byte) < 0x80; }) &&
                      bytes.find(heading) == std::string_view::npos;
           });
}

} // namespace

MappedTable readMappedTable(std::string_view bytes, TableKind kind, const TableChoice& choice) {
    const auto score = [kind](const TableRow& row) {
        std::set<std::string> roles{""};
        for (const TableCell& cell : row.cells) {
            const std::string role = useOf(cell.text, "", kind).role;
            roles.insert(role.empty() && kind == TableKind::FireCurve && row.cells.size() > 1 &&
                                 !roughNumberIn(row.cells.back().text)
                             ? fireRoleByWords(cell.text)
                             : role);
        }
        return static_cast<int>(roles.size()) - 1;
    };
    requireATable(bytes);
    MappedTable table{readTable(bytes, kind == TableKind::Traffic ? HeadingScore(trafficScore) : score, choice), kind};
    table.hasGarbledHeadings = isGarbled(table, bytes);
    table.requireAligned();
    if (kind == TableKind::Traffic) {
        settleTrafficColumns(table);
        return table;
    }
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        // A unit that is given twice, "Width (m)" over "m", must not be read as mm.
        const std::string& heading = table.headings[column];
        const ColumnUse alone = useOf(heading, "", kind);
        const std::string& unit = table.units[column];
        if (alone.unit.empty()) {
            table.uses.push_back(useOf(heading, unit, kind));
        } else {
            table.uses.push_back({alone.role, keyOf(unit).empty() || keyOf(unit) == keyOf(alone.unit)
                                                  ? alone.unit
                                                  : alone.unit + ", " + unit});
        }
        takeUnitFromCells(table, column);
    }
    if (kind == TableKind::FireCurve) {
        findFireColumns(table);
    }
    return table;
}

} // namespace tqra

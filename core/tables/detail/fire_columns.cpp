#include "core/tables/detail/fire_columns.h"

#include "core/tables/detail/column_units.h"
#include "core/tables/words.h"

#include <algorithm>

namespace tqra::tables {
namespace {

bool isPartOrSum(const std::string& heading) {
    return hasWordOf(heading,
                     "conv convective convettiva rad radi radiative radiated flux loss peak max uncertainty mj kj gj");
}

} // namespace

std::string fireRoleByWords(const std::string& heading) {
    constexpr std::size_t longestHeading = 100;
    if (heading.size() > longestHeading || isPartOrSum(heading)) {
        return "";
    }
    if (hasWordOf(
            heading,
            "hrr rhr release warmefreisetzung warmefreisetzungsrate energiefreisetzungsrate brandleistung leistung "
            "puissance potenza potencia vermogen")) {
        return "heat_release";
    }
    return hasWordOf(heading, "time timestamp elapsed seconds minutes zeit branddauer tempo temps tiempo tijd tid")
               ? "time"
               : "";
}

void findFireColumns(MappedTable& table) {
    const auto takeUnitInWords = [&](std::size_t column) {
        ColumnUse& use = table.uses[column];
        const std::string heading = table.headings[column] + " " + table.units[column];
        const bool isKnown = std::ranges::count(roleNamed(table.kind, "time").units, use.unit, &ColumnUnit::name) > 0;
        use.unit = isKnown                                                                            ? use.unit
                   : hasWordOf(heading, "minute minutes mins minuti minuten minutos")                 ? "min"
                   : hasWordOf(heading, "second seconds secs sek sekunden secondi secondes segundos") ? "s"
                                                                                                      : use.unit;
    };
    for (const ColumnRole& role : rolesOf(table.kind)) {
        for (const bool byUnit : {false, true}) {
            const bool isFound = !table.columnsFor(role.key).empty();
            for (std::size_t column = 0; column < table.uses.size() && !isFound; ++column) {
                const std::string unit = unitStated(table, column, role);
                const bool fits = byUnit ? !unit.empty() && !isPartOrSum(table.headings[column])
                                         : fireRoleByWords(table.headings[column]) == role.key;
                if (fits && table.uses[column].role.empty()) {
                    table.uses[column] = {role.key, unit};
                    takeUnitFromCells(table, column);
                }
            }
        }
    }
    std::ranges::for_each(table.columnsFor("time"), takeUnitInWords);
}

} // namespace tqra::tables

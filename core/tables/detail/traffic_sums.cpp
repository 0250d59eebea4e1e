// Which columns of counts are totals, and which their parts.
#include "core/tables/cell_values.h"
#include "core/tables/detail/traffic_columns.h"
#include "core/tables/traffic_words.h"
#include "core/tables/vehicle_classes.h"
#include "core/tables/words.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace tqra::tables {
namespace {

double vehiclesIn(const Table& table, std::size_t column) {
    double sum = 0;
    for (const std::string& text : table.sampleOf(column)) {
        sum += std::max(0.0, roughNumberIn(text).value_or(0));
    }
    return sum;
}

/// Five or more columns of a like size that add up to a total are more likely days than classes or lanes.
bool maySumDays(const MappedTable& table, std::size_t total) {
    constexpr std::size_t fewestDays = 5;
    const double all = vehiclesIn(table, total);
    std::vector<double> parts;
    for (std::size_t column = total; column > 0 && table.uses[column - 1].role.empty();) {
        parts.push_back(vehiclesIn(table, --column));
        if (parts.size() >= fewestDays && addsUpTo(std::reduce(parts.begin(), parts.end()), all)) {
            return std::ranges::max(parts) < 4 * std::ranges::min(parts);
        }
    }
    return false;
}

/// Each direction's classes are settled among themselves.
void settleClassColumns(MappedTable& table) {
    std::map<std::string, std::vector<std::size_t>> byDirection;
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        if (isListed(table.uses[column].role, "flow light heavy")) {
            byDirection[directionIn(table.headings[column])].push_back(column);
        }
    }
    for (const auto& [direction, columns] : byDirection) {
        std::vector<CountedClass> classes;
        for (const std::size_t column : columns) {
            classes.push_back({table.headings[column], vehiclesIn(table, column)});
        }
        const bool isClear = settleClasses(classes);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            ColumnUse& use = table.uses[columns[index]];
            if (use.role != "flow") {
                const bool isHeavy = classes[index].use == ClassUse::Heavy;
                use = classes[index].use != ClassUse::LeftOut
                          ? ColumnUse{isHeavy ? "heavy" : "light", use.unit, isHeavy && !isClear}
                          : ColumnUse{};
            }
        }
    }
}

} // namespace

void chooseCountColumns(MappedTable& table) {
    const std::vector<std::string> numbers = table.numbersLeftOut();
    const std::set<std::string> numeric(numbers.begin(), numbers.end());
    // Classes add up to all vehicles only if no other column of numbers is one more.
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        using enum Sense;
        table.uses[column].isDoubtful = table.uses[column].role.empty() && numeric.contains(table.headings[column]) &&
                                        !Phrase(table.headings[column])
                                             .hasAny({NoCount, Share, OfWhich, Id, Site, Status, Date, Time, Hour,
                                                      Minute, Day, Month, Year, Lane, Direction});
    }
    settleClassColumns(table);
    std::set<std::string> totalled;
    const std::vector<std::size_t> flows = table.columnsFor("flow");
    const bool hasDates = !table.columnsFor("date").empty();
    const auto isDaily = [&](std::size_t column) { return table.uses[column].unit == "per-day"; };
    const bool dropsDaily = !table.columnsFor("time").empty() && !std::ranges::all_of(flows, isDaily);
    for (const std::size_t column : flows) {
        if (dropsDaily && isDaily(column)) {
            table.uses[column] = {};
        } else {
            totalled.insert(directionIn(table.headings[column]));
            table.uses[column].isDoubtful = !hasDates && maySumDays(table, column);
        }
    }
    for (std::size_t column = 0; column < table.uses.size(); ++column) {
        ColumnUse& use = table.uses[column];
        const bool isPart =
            isListed(use.role, "light lane_flow") && totalled.contains(directionIn(table.headings[column]));
        use = isPart ? ColumnUse{} : use;
    }
    for (const auto& [kept, dropped] : {std::pair{"lane_flow", "light"}, {"heavy", "heavy_share"}}) {
        for (const std::size_t column :
             table.columnsFor(kept).empty() ? std::vector<std::size_t>() : table.columnsFor(dropped)) {
            table.uses[column] = {};
        }
    }
}

} // namespace tqra::tables

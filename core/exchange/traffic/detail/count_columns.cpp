#include "core/exchange/traffic/detail/count_columns.h"

#include "core/exchange/traffic/detail/count_rows.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <algorithm>
#include <set>

namespace tqra::counts {
namespace {

using Columns = std::vector<std::size_t>;

struct Direction {
    std::string name;
    std::string label; ///< as directionIn() gives it
    Columns flows;
    std::string role;
};

Columns labelled(const MappedTable& table, std::string_view role, const std::string& label) {
    Columns columns = table.columnsFor(role);
    std::erase_if(columns, [&](std::size_t column) { return !sameName(directionIn(table.headings[column]), label); });
    return columns;
}

/// Each column of flows is one, and so are the lanes or the classes of a direction that has none.
std::vector<Direction> directionsOf(const MappedTable& table) {
    constexpr int mostColumns = 200;
    if (std::ranges::count_if(table.uses, [](const ColumnUse& use) {
            return isListed(use.role, "flow light heavy lane_flow");
        }) > mostColumns) {
        throw InputError(Message("there are too many columns of counts (allowed: {0}).", mostColumns),
                         table.headingLine);
    }
    std::vector<Direction> directions;
    const Columns flows = table.columnsFor("flow");
    std::multiset<std::string> labels;
    for (const std::size_t column : flows) {
        directions.push_back({table.headings[column], directionIn(table.headings[column]), {column}, "flow"});
        labels.insert(directions.back().label);
    }
    for (Direction& direction : directions) {
        direction.name =
            !direction.label.empty() && labels.count(direction.label) == 1 ? direction.label : direction.name;
    }
    for (const char* role : {"lane_flow", "light"}) {
        const Columns parts = table.columnsFor(role);
        // What the user lists is added up as listed.
        if (std::ranges::any_of(parts, [&](std::size_t column) { return table.uses[column].isGiven; }) &&
            flows.empty()) {
            return {{"", "", parts, role}};
        }
        for (const std::size_t column : parts) {
            if (const std::string label = directionIn(table.headings[column]); !labels.contains(label)) {
                labels.insert(label);
                directions.push_back(
                    {label.empty() ? table.headings[column] : label, label, labelled(table, role, label), role});
            }
        }
    }
    return directions;
}

std::vector<std::string> namesOf(const std::vector<Direction>& directions) {
    std::vector<std::string> names;
    std::ranges::transform(directions, std::back_inserter(names), &Direction::name);
    return names;
}

std::size_t chooseDirection(const MappedTable& table, const std::vector<Direction>& directions,
                            const std::string& wanted, std::vector<Message>& notes) {
    std::vector<std::string> names = namesOf(directions);
    const auto isUnlabelled = [](const Direction& direction) { return direction.label.empty(); };
    const auto total = std::ranges::find_if(directions, isUnlabelled);
    if (wanted.empty() && directions.size() > 2 && std::ranges::count_if(directions, isUnlabelled) == 1) {
        names.erase(names.begin() + (total - directions.begin()));
        notes.emplace_back(
            "Check: {0} is taken, which is for all directions. For a one-way tube choose one of {1} (--direction).",
            total->name, listText(names));
        return static_cast<std::size_t>(total - directions.begin());
    }
    const auto byHeading = std::ranges::find_if(
        directions, [&](const Direction& one) { return sameName(table.headings[one.flows[0]], wanted); });
    return chosenAmong(names, byHeading != directions.end() ? byHeading->name : wanted,
                       Message("direction or column of flows"), table.headingLine);
}

/// The columns of heavy vehicles or their share that go with one direction.
Columns belongingTo(const MappedTable& table, std::string_view role, const std::vector<Direction>& directions,
                    std::size_t chosen) {
    const Columns all = table.columnsFor(role);
    const Direction& direction = directions[chosen];
    const bool isOnlyOfItsLabel = std::ranges::count(directions, direction.label, &Direction::label) == 1;
    const bool areListed = directions.size() == 1 && !all.empty() && table.uses[all[0]].isGiven;
    if (Columns own = labelled(table, role, direction.label); isOnlyOfItsLabel && !own.empty() && !areListed) {
        return own;
    }
    if (all.empty() || areListed || (isOnlyOfItsLabel && direction.label.empty())) {
        return all;
    }
    if (all.size() == directions.size()) {
        return {all[chosen]};
    }
    throw table.fault({table.headingLine}, all.front(),
                      Message("it is not clear to which column of flows this belongs. Keep one."));
}

void requireNoDoubt(const MappedTable& table, const CountColumns& columns) {
    const auto isDoubtful = [&](std::size_t column) { return table.uses[column].isDoubtful; };
    if (columns.heavy.size() > 1 && std::ranges::all_of(columns.heavy, isDoubtful)) {
        std::vector<std::string> names;
        std::ranges::transform(columns.heavy, std::back_inserter(names),
                               [&](std::size_t column) { return table.headings[column]; });
        throw InputError(
            Message("one of the columns {0} may include the others. Give the role heavy to each that is to be added.",
                    listText(names)),
            table.headingLine);
    }
    if (isDoubtful(columns.flow[0])) {
        throw table.fault({table.headingLine}, columns.flow[0],
                          Message("it is the sum of the columns before it. If those are days, give them the role "
                                  "day_flow; if not, give this one the role flow."));
    }
    const Columns unknown = table.columnsFor("");
    if (const auto doubtful = std::ranges::find_if(unknown, isDoubtful);
        columns.addsHeavy && doubtful != unknown.end() && !table.uses[columns.flow[0]].isGiven) {
        throw table.fault(
            {table.headingLine}, *doubtful,
            Message("no column has all vehicles, and this one may be their total or one more class. Give it the "
                    "role flow, or leave it out, or give the role light or heavy to every class."));
    }
}

} // namespace

std::vector<std::string> directionsAcross(const MappedTable& table) {
    const std::vector<std::string> names = namesOf(directionsOf(table));
    return names.size() > 1 ? names : std::vector<std::string>();
}

CountColumns countColumns(const MappedTable& table, const std::string& direction, std::vector<Message>& notes) {
    const std::vector<Direction> directions = directionsOf(table);
    if (directions.empty() || (directions[0].role == "light" && table.columnsFor("heavy").empty())) {
        std::ignore = table.requiredColumn("flow");
    }
    const std::size_t chosen = directions.size() > 1 ? chooseDirection(table, directions, direction, notes) : 0;
    CountColumns columns{directions[chosen].flows, directions[chosen].role == "light",
                         belongingTo(table, "heavy", directions, chosen)};
    if (columns.heavy.empty()) {
        columns.shares = belongingTo(table, "heavy_share", directions, chosen);
    }
    requireNoDoubt(table, columns);
    return columns;
}

} // namespace tqra::counts

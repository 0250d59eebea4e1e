// The user's word on what the columns mean.
#include "core/tables/columns.h"
#include "core/tables/detail/column_units.h"
#include "core/tables/detail/traffic_columns.h"
#include "core/tables/words.h"

#include <algorithm>
#include <set>
#include <utility>

namespace tqra {
namespace {

using namespace tables;

/// The columns that a user means by a heading, a number from 1, or a range of numbers such as 3-26.
std::vector<std::size_t> columnsNamed(const MappedTable& table, const std::string& name) {
    const auto alike = [&](auto key) {
        std::vector<std::size_t> columns;
        for (std::size_t column = 0; column < table.headings.size(); ++column) {
            if (key(table.headings[column]) == key(name)) {
                columns.push_back(column);
            }
        }
        return columns;
    };
    const auto numberOf = [&](const std::string& text) {
        const bool isNumber = !text.empty() && text.size() < 6 && std::ranges::all_of(text, isDigit);
        return isNumber && std::stoul(text) <= table.headings.size() ? std::stoul(text) : 0;
    };
    // Signs count first: "< 5,6m" is not ">= 5,6m".
    std::vector<std::size_t> columns = alike([](const std::string& text) { return text; });
    if (const std::size_t dash = name.find('-'); columns.empty()) {
        const std::size_t last = numberOf(name.substr(dash + 1));
        for (std::size_t number = numberOf(name.substr(0, dash)); number > 0 && number <= last; ++number) {
            columns.push_back(number - 1);
        }
        if (!columns.empty()) {
            return columns;
        }
        columns = alike([](const std::string& text) {
            std::string plain = folded(text);
            std::erase(plain, ' ');
            return plain;
        });
    }
    const bool hasSigns = name.find_first_of("<>") != std::string::npos;
    columns = columns.empty() && !keyOf(name).empty() && !hasSigns ? alike(keyOf) : columns;
    if (columns.size() > 1) {
        throw InputError(
            Message("\"{0}\" may be column {1} or column {2}. Give its number.", name, columns[0] + 1, columns[1] + 1),
            table.headingLine);
    }
    return columns;
}

} // namespace

void MappedTable::give(std::size_t column, const std::string& role, const std::string& unit) {
    const ColumnUse before = std::exchange(uses.at(column), {});
    if (role.empty()) {
        return;
    }
    for (ColumnUse& use : uses) {
        if (kind == TableKind::Traffic && !use.isGiven && use.role != role && isListed(use.role, rivalsOf(role))) {
            use = {};
        }
    }
    const std::string stated = before.role == role ? before.unit : unitStated(*this, column, roleNamed(kind, role));
    uses[column] = {.role = role, .unit = unit.empty() ? stated : unit, .isGiven = true};
    takeUnitFromCells(*this, column);
}

void MappedTable::assign(const std::vector<std::string>& assignments) {
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        const std::string key = assignment.substr(0, equals);
        const std::string value = equals == std::string::npos ? "" : assignment.substr(equals + 1);
        // Both a heading and a unit may have a colon in them.
        std::size_t colon = std::ranges::count(headings, value) > 0 ? std::string::npos : value.rfind(':');
        for (const ColumnUnit& unit : key == "none" ? std::vector<ColumnUnit>() : roleNamed(kind, key).units) {
            colon = value.ends_with(":" + unit.name) ? value.size() - unit.name.size() - 1 : colon;
        }
        const std::string unit = colon == std::string::npos ? "" : value.substr(colon + 1);
        const std::vector<std::size_t> columns = columnsNamed(*this, value.substr(0, colon));
        if (columns.empty()) {
            throw InputError(Message("{0} names no column (columns: {1}).", assignment, listText(headings)),
                             headingLine);
        }
        if (key != "none" && !unit.empty() &&
            std::ranges::count(roleNamed(kind, key).units, unit, &ColumnUnit::name) == 0) {
            throw InputError(
                Message("\"{0}\" is no unit of \"{1}\" (allowed: {2}).", unit, key, unitList(roleNamed(kind, key))));
        }
        for (const std::size_t column : columns) {
            give(column, key == "none" ? "" : key, unit);
        }
    }
    std::set<std::string> given;
    for (const ColumnUse& use : uses) {
        if (use.isGiven) {
            given.insert(use.role);
        }
    }
    std::ranges::replace_if(
        uses, [&](const ColumnUse& use) { return !use.isGiven && given.contains(use.role); }, ColumnUse{});
}

} // namespace tqra

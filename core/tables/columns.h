#pragma once

#include "core/tables/table.h"

#include <optional>

namespace tqra {

enum class TableKind { Traffic, FireCurve, Alignment, Exits, Measurements };

struct ColumnUnit {
    std::string name;
    double factor = 1; ///< to the first of its role's units
};

/// What a column of one kind of table can mean.
struct ColumnRole {
    std::string key;
    std::string label;
    std::vector<std::string> names; ///< headings or words that stand for it, as nameKey() gives them
    std::vector<ColumnUnit> units;  ///< or other ways in which to read it
};

struct ColumnUse {
    std::string role;        ///< empty: the column is left out
    std::string unit;        ///< empty: neither the heading nor the user has said
    bool isDoubtful = false; ///< it may overlap another of its role; without a role, it may be a class of vehicles
    bool isGiven = false;    ///< by the user
};

[[nodiscard]] const std::vector<ColumnRole>& rolesOf(TableKind kind);

/// A table with the meaning of each of its columns.
struct MappedTable : Table {
    TableKind kind = TableKind::Traffic;
    std::vector<ColumnUse> uses;
    bool hasGarbledHeadings = false; ///< by an encoding that is not known

    [[nodiscard]] std::vector<std::size_t> columnsFor(std::string_view role) const;
    /// Both throw InputError if several columns have the role.
    [[nodiscard]] std::optional<std::size_t> column(std::string_view role) const;
    [[nodiscard]] std::size_t requiredColumn(std::string_view role) const;
    /// To the first unit of the column's role. Throws InputError if its unit is not known and there is no default.
    [[nodiscard]] double factor(std::size_t column, std::optional<double> unstated = std::nullopt) const;

    /// Takes the user's word over the headings. Each is ROLE=COLUMN or ROLE=COLUMN:UNIT, with a heading, a number from
    /// 1 or a range of numbers for the column. The role "none" leaves a column out. Throws InputError.
    void assign(const std::vector<std::string>& assignments);
    /// The user's word on one column; others of the role keep it. Without a unit, that of the heading holds.
    void give(std::size_t column, const std::string& role, const std::string& unit = {});

    /// The headings of the columns of numbers that have no role.
    [[nodiscard]] std::vector<std::string> numbersLeftOut() const;
    /// Adds a note that names them.
    [[nodiscard]] std::vector<Message> withColumnsLeftOut(std::vector<Message> notes) const;
};

/// Reads a table and takes the roles and units from its headings. Throws InputError.
[[nodiscard]] MappedTable readMappedTable(std::string_view bytes, TableKind kind, const TableChoice& choice = {});

} // namespace tqra

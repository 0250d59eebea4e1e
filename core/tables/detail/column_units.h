#pragma once

#include "core/tables/columns.h"

namespace tqra::tables {

/// As nameKey(), but keeping the meaning of a per cent sign.
[[nodiscard]] std::string keyOf(const std::string& text);

/// Throws InputError if there is no such role.
[[nodiscard]] const ColumnRole& roleNamed(TableKind kind, std::string_view key);
[[nodiscard]] std::string unitList(const ColumnRole& role);

/// That of the role's units in which the heading ends, or which stands in the row of units. Empty if there is none.
[[nodiscard]] std::string unitStated(const MappedTable& table, std::size_t column, const ColumnRole& role);

/// Where every cell is like "250 m", moves the unit to the column's use.
void takeUnitFromCells(MappedTable& table, std::size_t column);

} // namespace tqra::tables

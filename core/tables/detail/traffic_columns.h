#pragma once

#include "core/tables/columns.h"

namespace tqra::tables {

/// How well a row would do as the headings of traffic counts.
[[nodiscard]] int trafficScore(const TableRow& row);

/// The unit that a heading gives a column of this role, or nothing.
[[nodiscard]] std::string trafficUnit(const std::string& heading, std::string_view role);

/// The roles that say the same in another way, and so give way to this one.
[[nodiscard]] std::string_view rivalsOf(std::string_view role);

/// By its heading alone.
[[nodiscard]] std::string trafficRole(const std::string& heading);

/// Gives every column its use, by its heading, its cells and the other columns.
void settleTrafficColumns(MappedTable& table);

/// The last step of that: takes the roles from the columns that a total includes, and marks what is in doubt.
void chooseCountColumns(MappedTable& table);

} // namespace tqra::tables

#pragma once

#include "core/tables/columns.h"

namespace tqra::tables {

/// For a fire curve's heading that is no known name as a whole, such as "Total HRR, corrected (kW)". Empty if no word
/// of it tells.
[[nodiscard]] std::string fireRoleByWords(const std::string& heading);

/// Where no heading is a known name as a whole, gives the role by its words, or else by its unit.
void findFireColumns(MappedTable& table);

} // namespace tqra::tables

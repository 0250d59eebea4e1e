#pragma once

#include "core/tables/columns.h"

namespace tqra {

/// Those in which road designers give lengths; ftUS is the US survey foot.
[[nodiscard]] const std::vector<ColumnUnit>& roadUnits();

// For rolesOf().
[[nodiscard]] std::vector<ColumnRole> alignmentRoles();
[[nodiscard]] std::vector<ColumnRole> exitRoles();

} // namespace tqra

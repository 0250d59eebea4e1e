#pragma once

#include "core/exchange/traffic/detail/count_rows.h"

namespace tqra::counts {

/// Where hours or days run across the columns, the same counts with a row for each. Throws InputError.
[[nodiscard]] std::optional<MappedTable> unfolded(const MappedTable& table, const Rows& rows);

} // namespace tqra::counts

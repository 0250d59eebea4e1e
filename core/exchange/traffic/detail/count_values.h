#pragma once

#include "core/exchange/traffic/detail/count_rows.h"

namespace tqra::counts {

using Values = std::vector<std::optional<double>>;

/// A column's numbers, with nothing where a blank, a flag or a code such as 9999 says that the count is missing.
/// Throws InputError.
[[nodiscard]] Values countsIn(const MappedTable& table, const Rows& rows, std::size_t column, int intervalMinutes,
                              std::vector<Message>& notes);

} // namespace tqra::counts

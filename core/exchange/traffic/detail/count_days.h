#pragma once

#include "core/exchange/traffic/detail/count_rows.h"
#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

/// A count for each row, with nothing but its day. Throws InputError.
[[nodiscard]] Counts daysOf(const MappedTable& table, const Rows& rows, std::vector<Message>& notes);

/// Throws InputError unless the cell has one within these limits.
[[nodiscard]] int wholeNumber(const Table& table, const TableRow& row, std::size_t column, int min, int max);

} // namespace tqra::counts

#pragma once

#include "core/tables/columns.h"

namespace tqra::alignment {

/// The slope of each row, from 2, 2 %, 20 ‰, 1 in 50 or 1:50. Only the last may be blank, and is then left out.
/// Throws InputError.
[[nodiscard]] std::vector<double> slopesIn(const MappedTable& table, std::span<const TableRow> rows,
                                           std::vector<Message>& notes);

} // namespace tqra::alignment

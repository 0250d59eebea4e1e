#pragma once

#include "core/tables/columns.h"

namespace tqra::exchange {

/// The seconds of each row, from numbers with a unit, from elapsed times such as 12:30, or from a clock.
/// Throws InputError.
[[nodiscard]] std::vector<double> secondsIn(const MappedTable& table, std::size_t column,
                                            const std::vector<TableRow>& rows, std::vector<Message>& notes);

} // namespace tqra::exchange

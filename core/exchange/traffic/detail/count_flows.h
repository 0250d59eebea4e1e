#pragma once

#include "core/exchange/traffic/detail/count_columns.h"
#include "core/exchange/traffic/detail/count_rows.h"
#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

/// Gives each row's count its flow and heavy share, and notes which columns they are from. Throws InputError.
void readFlows(const MappedTable& table, const Rows& rows, const CountColumns& columns, Counts& counts,
               std::vector<Message>& notes);

} // namespace tqra::counts

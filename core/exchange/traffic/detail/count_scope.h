#pragma once

#include "core/exchange/traffic/detail/count_columns.h"

namespace tqra::counts {

/// Headings may say that counts are for a year, a lane or both directions. Throws InputError where the sum of such
/// columns would not be one tube's traffic, and adds a note where it may not be.
void queryScope(const MappedTable& table, const CountColumns& columns, std::vector<Message>& notes);

} // namespace tqra::counts

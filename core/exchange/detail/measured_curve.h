#pragma once

#include "core/base/curve.h"
#include "core/tables/columns.h"

namespace tqra::exchange {

/// The megawatts by seconds of a table, without its gaps, its noise below zero and the rows that a restart replaces.
/// Throws InputError, also for what is beyond the limits.
[[nodiscard]] Curve heatReleaseIn(const MappedTable& table, double mostS, double mostMw, std::vector<Message>& notes);

} // namespace tqra::exchange

// core/exchange/alignment: a road designer's gradients and exits into a tunnel.
#pragma once

#include "core/exchange/import.h"
#include "core/tables/columns.h"

namespace tqra {

// Both throw InputError.

/// Levels or gradients by chainage, or gradients by length. The first point is portal A, whose chainage the
/// project takes; cross-sections stay.
[[nodiscard]] Import importAlignment(const MappedTable& table, const Project& project);
/// @param portalAM the chainage that the table would give to portal A
[[nodiscard]] Import importExits(const MappedTable& table, const Project& project, double portalAM = 0);

} // namespace tqra

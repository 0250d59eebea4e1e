#pragma once

#include "core/base/curve.h"

#include <string_view>

namespace tqra {

/// The points (N, frequency of N or more deaths a year) of a table: its only two columns, or those whose headings say
/// so. Rows with a frequency of 0 are left out. Throws InputError with the line, the column and the cause.
[[nodiscard]] Curve readFnPoints(std::string_view bytes);

} // namespace tqra

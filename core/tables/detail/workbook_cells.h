#pragma once

#include "core/tables/table.h"

namespace tqra::tables {

/// What a cell's number format makes of its number.
enum class Shown { Number, Percent, Date, Elapsed };

[[nodiscard]] Shown shownBy(int formatId, std::string_view code);

[[nodiscard]] TableCell cellShowing(double number, Shown shown, bool startsIn1904);

/// A workbook writes control characters as _x000D_. They become spaces.
[[nodiscard]] std::string withoutEscapes(std::string_view text);

} // namespace tqra::tables

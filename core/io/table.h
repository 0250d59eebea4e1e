#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tqra {

struct NumberRow {
    int line = 0;
    std::vector<double> values; ///< in the order of the columns asked for
};

/// The named columns of a table of numbers, as people save one: any encoding that decodeText() knows; commas,
/// semicolons or tabs; decimal points or commas; title rows, blank rows and other columns; names in any letter case.
/// Throws InputError with the line, the column and the cause.
[[nodiscard]] std::vector<NumberRow> readNumberColumns(std::string_view bytes, std::span<const std::string_view> names);

/// Users' text as a CSV cell that a spreadsheet shows as text and never runs as a formula.
[[nodiscard]] std::string csvText(std::string_view text);

} // namespace tqra

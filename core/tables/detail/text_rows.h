#pragma once

#include "core/tables/table.h"

#include <cstdint>

namespace tqra::tables {

struct TextRows {
    std::vector<TableRow> rows; ///< without those that are blank
    int openQuoteLine = 0;      ///< of a quotation mark that is never closed
};

/// @param separator a space stands for any run of spaces and tabs
[[nodiscard]] TextRows rowsOfText(std::string_view text, char separator, std::size_t mostRows = SIZE_MAX);

} // namespace tqra::tables

#pragma once

#include "core/tables/columns.h"

namespace tqra::counts {

using Rows = std::vector<const TableRow*>;

/// But for case and accents.
[[nodiscard]] bool sameName(const std::string& a, const std::string& b);

/// Without totals and footnotes.
[[nodiscard]] Rows dataRows(const MappedTable& table);

/// The values of a column. A blank cell has the value above it, as in merged cells.
struct Labels {
    std::vector<std::string> names;  ///< empty without a column
    std::vector<std::size_t> ofRows; ///< places among the names
};

[[nodiscard]] Labels labelsOf(const Rows& rows, std::optional<std::size_t> column);

/// Keeps the rows with this value, if one is given, and returns the values that there were.
std::vector<std::string> narrow(Rows& rows, std::optional<std::size_t> column, const std::string& wanted);

/// Where among the names the wanted one is. Throws InputError unless it is there, or there is no choice.
std::size_t chosenAmong(const std::vector<std::string>& names, const std::string& wanted, const Message& what,
                        int line);

} // namespace tqra::counts

// core/tables: CSV and XLSX files as rows, and the roles of their columns.
#pragma once

#include "core/base/diagnostic.h"

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tqra {

/// Throws InputError if a table that has grown to this size by this line is too large.
void requireTableWithinLimits(std::size_t rows, std::size_t columns, std::size_t cells, int line);

struct TableCell {
    std::string text;
    bool isNumber = false; ///< a workbook holds it as one, so that its point is a decimal point
    bool operator==(const TableCell&) const = default;
};

struct TableRow {
    int line = 0;
    std::vector<TableCell> cells;

    /// Empty beyond the last cell.
    [[nodiscard]] const std::string& text(std::size_t column) const;
};

struct Table {
    std::vector<std::string> headings; ///< "1", "2"... where the file has none
    std::vector<std::string> units;    ///< from a row of units next to the headings; as many as those
    std::vector<TableRow> rows;        ///< without blank rows, comments and repeats of the headings
    int headingLine = 0;
    char separator = 0; ///< 0 in a workbook
    bool endsMidLine = false;

    /// Places the cause at the row's line and the column's heading.
    [[nodiscard]] InputError fault(const TableRow& row, std::size_t column, Message cause) const;
    /// Throws InputError at a row with more cells than there are headings.
    void requireAligned() const;
    /// The cells of a column that are not blank, in some hundred rows from all over the table.
    [[nodiscard]] std::vector<std::string> sampleOf(std::size_t column) const;
};

/// What the user settles where the file leaves it open.
struct TableChoice {
    std::string sheet;
    int headingLine = 0;
};

/// How many of the columns that a reader wants a row names.
using HeadingScore = std::function<int(const TableRow&)>;

/// A table as people save one: an XLSX workbook, or text in any encoding that decodeText() knows, separated by commas,
/// semicolons, tabs, bars or spaces, below any title rows. Throws InputError.
[[nodiscard]] Table readTable(std::string_view bytes, const HeadingScore& score, const TableChoice& choice = {});

/// Letters and digits in lower case, so that "Time (s)" is time_s.
[[nodiscard]] std::string nameKey(std::string_view name);

struct NumberRow {
    int line = 0;
    std::vector<double> values; ///< in the order of the columns asked for
};

/// The named columns of a table of numbers. Throws InputError with the line, the column and the cause.
[[nodiscard]] std::vector<NumberRow> readNumberColumns(std::string_view bytes, std::span<const std::string_view> names);

/// Users' text as a CSV cell that a spreadsheet shows as text and never runs as a formula.
[[nodiscard]] std::string csvText(std::string_view text);

/// Trimmed, with plain spaces for those that do not break.
[[nodiscard]] std::string cellText(std::string text);

/// "a, b, c", cut short if there are many.
[[nodiscard]] std::string listText(const std::vector<std::string>& items);

} // namespace tqra

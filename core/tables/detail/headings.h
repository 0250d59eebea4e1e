#pragma once

#include "core/tables/table.h"

#include <optional>
#include <utility>

namespace tqra::tables {

inline constexpr std::size_t mostTitleRows = 100;

/// Where the headings are in one reading of a file, and how good that reading is.
struct Heading {
    std::optional<std::size_t> row;
    int score = 0;
    std::size_t columns = 0;

    [[nodiscard]] bool beats(const Heading& other) const {
        return std::pair(score, columns) > std::pair(other.score, other.columns);
    }
};

/// Whether any cell is a number, a date or a time.
[[nodiscard]] bool holdsValues(const TableRow& row);

[[nodiscard]] Heading findHeading(const std::vector<TableRow>& rows, const HeadingScore& score, int chosenLine);

/// Parts the rows into headings, units and values. Throws InputError if there are none.
[[nodiscard]] Table tableOf(std::vector<TableRow> rows, Heading heading, const HeadingScore& score);

} // namespace tqra::tables

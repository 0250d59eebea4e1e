#pragma once

#include "core/tables/cell_times.h"
#include "core/tables/table.h"

#include <optional>

namespace tqra {

/// Reads the numbers of one column, by the decimal mark that it or the rest of the table shows.
class NumberColumn {
public:
    /// The table must outlive this.
    /// @param counts the values are mostly whole, so that 1,200 is no decimal unless the table says so
    NumberColumn(const Table& table, std::size_t column, bool counts = false);

    /// Nothing for a blank or a mark such as "n/a". Both throw InputError for all that is no number.
    [[nodiscard]] std::optional<double> at(const TableRow& row) const;
    [[nodiscard]] double required(const TableRow& row) const;
    /// The same as at(), for a cell that may end in a per cent sign, which is left out.
    [[nodiscard]] std::optional<double> withoutPercentSign(const TableRow& row) const;

private:
    [[nodiscard]] double parse(const TableRow& row, std::string text) const;

    const Table& m_table;
    std::size_t m_column;
    std::optional<char> m_decimalMark;
};

/// Enough to tell what a column holds: "1,200" and "1.200" are both taken for 1200.
[[nodiscard]] std::optional<double> roughNumberIn(std::string text);

} // namespace tqra

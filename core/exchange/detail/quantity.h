#pragma once

#include "core/tables/cell_values.h"
#include "core/tables/columns.h"

namespace tqra::exchange {

/// Rids a value of the noise of unit conversion.
[[nodiscard]] double tidy(double value);

/// A column in the first unit of its role.
class Quantity {
public:
    Quantity(const MappedTable& table, std::size_t column, std::optional<double> unstated)
        : m_table(table), m_column(column), m_factor(table.factor(column, unstated)), m_numbers(table, column) {}

    [[nodiscard]] bool isBlank(const TableRow& row) const { return row.text(m_column).empty(); }

    /// Also takes a chainage written as 1+250.
    [[nodiscard]] double at(const TableRow& row, double min, double max) const;

    [[nodiscard]] InputError fault(const TableRow& row, Message cause) const {
        return m_table.fault(row, m_column, std::move(cause));
    }

private:
    [[nodiscard]] std::string unit() const;

    const MappedTable& m_table;
    std::size_t m_column;
    double m_factor;
    NumberColumn m_numbers;
};

/// Without footnotes and a closing total. Throws InputError if there are fewer than `least`.
[[nodiscard]] std::vector<TableRow> dataRows(const MappedTable& table, std::size_t least);

} // namespace tqra::exchange

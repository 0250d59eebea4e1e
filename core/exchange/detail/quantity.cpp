#include "core/exchange/detail/quantity.h"

#include <algorithm>
#include <cmath>

namespace tqra::exchange {

double tidy(double value) {
    return std::round(value * 1e6) / 1e6;
}

double Quantity::at(const TableRow& row, double min, double max) const {
    const std::string& text = row.text(m_column);
    const std::string& role = m_table.uses[m_column].role;
    const std::size_t plus = text.find('+');
    double value = 0;
    if (role == "chainage" && plus > 0 && plus != std::string::npos && text.find_first_not_of("0123456789") == plus &&
        std::min(text.find_first_of(".,"), text.size()) == plus + 4) {
        std::string metres = std::string(text).erase(plus, 1);
        std::ranges::replace(metres, ',', '.');
        value = m_numbers.required({row.line, std::vector(m_column + 1, TableCell{metres, true})});
    } else {
        value = tidy(m_numbers.required(row) * m_factor);
    }
    if (value < min || value > max) {
        throw fault(row, Message("\"{0}\" makes {1} {2} (allowed: {3} to {4}).", text, value, unit(), min, max));
    }
    return value;
}

std::string Quantity::unit() const {
    return std::ranges::find(rolesOf(m_table.kind), m_table.uses[m_column].role, &ColumnRole::key)->units[0].name;
}

std::vector<TableRow> dataRows(const MappedTable& table, std::size_t least) {
    std::vector<TableRow> rows = table.rows;
    const auto isDash = [](const TableCell& cell) { return cell.text.find_first_not_of('-') == std::string::npos; };
    if (!rows.empty() && std::ranges::all_of(rows[0].cells, isDash)) {
        rows.erase(rows.begin()); // a rule, or a row of no units
    }
    const auto isFooter = [](const TableRow& row) {
        const std::string key = nameKey(row.text(0));
        return key.starts_with("total") ||
               (row.cells.size() == 1 && key.find_first_of("0123456789") > 3 && key.size() > 3);
    };
    while (!rows.empty() && isFooter(rows.back())) {
        rows.pop_back();
    }
    if (rows.size() < least) {
        throw InputError(Message("the table has {0} rows of values (needed: {1} or more).", rows.size(), least),
                         table.headingLine);
    }
    return rows;
}

} // namespace tqra::exchange

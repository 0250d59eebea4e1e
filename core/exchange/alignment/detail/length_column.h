#pragma once

#include "core/exchange/alignment/detail/station_text.h"
#include "core/tables/columns.h"

namespace tqra::alignment {

/// A column of chainages, levels or other lengths, whose unit may be left to its neighbours. All may throw InputError.
class LengthColumn {
public:
    /// The table and the rows must outlive this.
    LengthColumn(const MappedTable& table, std::size_t column, std::span<const TableRow> rows);

    /// What the heading, the cells or the user say.
    [[nodiscard]] std::optional<double> statedUnitM() const { return m_unitM; }
    /// Metres, unless it or the other column says feet.
    [[nodiscard]] double unitM(const LengthColumn* other, std::vector<Message>& notes) const;
    /// One for each row.
    /// @param ifBlank without this, every cell needs a value
    [[nodiscard]] std::vector<double> metres(double unitM, double largestM, std::optional<double> ifBlank = {}) const;

    [[nodiscard]] InputError fault(std::size_t row, Message cause) const;
    [[nodiscard]] InputError outside(std::size_t row, double valueM, double minM, double maxM) const;
    /// Asks for the unit.
    [[nodiscard]] InputError doubt(const Message& cause) const;

private:
    [[nodiscard]] bool isInHundreds() const { return m_mostRestDigits == 1 || m_mostRestDigits == 2; }
    [[nodiscard]] double stationM(std::size_t row, double unitM, bool areDecimals) const;

    const MappedTable& m_table;
    std::size_t m_column;
    std::span<const TableRow> m_rows;
    std::vector<std::optional<WrittenStation>> m_stations; ///< for each row that has more than a plain number
    std::optional<double> m_unitM;
    int m_mostRestDigits = 0;
};

} // namespace tqra::alignment

#include "core/exchange/detail/measured_curve.h"

#include "core/exchange/detail/curve_times.h"
#include "core/exchange/detail/quantity.h"

#include <algorithm>
#include <cmath>

namespace tqra::exchange {
namespace {

/// Where each test has its own column of times, it stands to the left.
std::size_t timeColumnFor(const MappedTable& table, std::size_t heat) {
    std::vector<std::size_t> left = table.columnsFor("time");
    std::erase_if(left, [&](std::size_t column) { return column > heat; });
    return left.empty() ? table.requiredColumn("time") : left.back();
}

class CurveReader {
public:
    CurveReader(const MappedTable& table, std::vector<Message>& notes) : m_table(table), m_notes(notes) {
        if (table.columnsFor("time").empty()) {
            std::ignore = table.requiredColumn("time"); // its lack is the first thing to say
        }
        m_heat = table.requiredColumn("heat_release");
        m_time = timeColumnFor(table, m_heat);
        m_isFromFds = table.units[m_time] == "s" && table.units[m_heat] == "kW" && table.headings[m_heat] == "HRR";
        m_rows = dataRows(table, 2);
    }

    Curve read(double mostS, double mostMw) {
        dropCutLine();
        const NumberColumn heats(m_table, m_heat);
        std::erase_if(m_rows, [&](const TableRow& row) { return row.text(m_time).empty() && !heats.at(row); });
        requireTwo(m_rows.size());
        m_seconds = secondsIn(m_table, m_time, m_rows, m_notes);
        const double toMw = m_table.factor(m_heat);
        Curve curve;
        std::vector<const TableRow*> rows;
        const std::vector<std::size_t> order = inOrderOfTime();
        for (const std::size_t index : order) {
            const TableRow& row = m_rows[index];
            requireWithin(row, m_time, {m_seconds[index], "s"}, -mostS, mostS);
            if (const auto value = heats.at(row);
                value && *value != -999 && *value != -9999) { // loggers' codes for a gap
                curve.push_back({m_seconds[index], tidy(*value * toMw)});
                rows.push_back(&row);
            }
        }
        requireTwo(curve.size());
        if (curve.size() < order.size()) {
            m_notes.emplace_back("Rows without a heat release that are left out: {0}.", order.size() - curve.size());
        }
        clipNoise(curve);
        for (std::size_t index = 0; index < curve.size(); ++index) {
            requireWithin(*rows[index], m_heat, {curve[index].y, "MW"}, 0, mostMw);
        }
        return curve;
    }

private:
    void requireTwo(std::size_t rows) const {
        if (rows < 2) {
            throw InputError(Message("the table has {0} rows of values (needed: {1} or more).", rows, 2),
                             m_table.headingLine);
        }
    }

    void requireWithin(const TableRow& row, std::size_t column, std::pair<double, const char*> value, double min,
                       double max) const {
        if (!(value.first >= min && value.first <= max)) {
            throw m_table.fault(row, column,
                                Message("\"{0}\" makes {1} {2} (allowed: {3} to {4}).", row.text(column), value.first,
                                        value.second, min, max));
        }
    }

    /// A file that is still being written ends anywhere, and a number that is cut is still a number.
    void dropCutLine() {
        const TableRow& last = m_rows.back();
        const TableRow& before = m_rows[m_rows.size() - 2];
        const std::size_t column = last.cells.size() - 1;
        const auto exponentLength = [&](const TableRow& row) {
            const std::size_t mark = row.text(column).find_first_of("Ee");
            return mark == std::string::npos ? 0 : row.text(column).size() - mark;
        };
        const auto above = std::span(m_rows).first(m_rows.size() - 1);
        const bool lacksCells = std::ranges::all_of(above, [&](const TableRow& row) {
            return row.cells.size() > last.cells.size() && roughNumberIn(row.cells.back().text);
        });
        const bool lacksDigits =
            roughNumberIn(before.text(column)) &&
            std::ranges::all_of(above, [&](const TableRow& row) { return exponentLength(row) > exponentLength(last); });
        if (above.size() > 1 && (m_table.endsMidLine ? lacksCells || lacksDigits
                                                     : m_isFromFds && last.cells.size() < before.cells.size())) {
            m_notes.emplace_back("Line {0} is cut short and is left out.", last.line);
            m_rows.pop_back();
        }
    }

    /// A restart goes over the same times again. A slip of the finger does not, and a second test starts anew.
    [[nodiscard]] bool isRestart(std::size_t index) const {
        return m_isFromFds || (m_seconds[index] > m_seconds[0] && index + 1 < m_seconds.size() &&
                               m_seconds[index + 1] > m_seconds[index] && m_seconds[index + 1] <= m_seconds[index - 1]);
    }

    std::vector<std::size_t> inOrderOfTime() {
        std::vector<std::size_t> kept;
        const bool runsBackwards =
            std::ranges::is_sorted(m_seconds, std::greater()) && m_seconds.front() > m_seconds.back();
        std::vector<std::string> restarts;
        for (std::size_t index = 0; index < m_seconds.size(); ++index) {
            if (!runsBackwards && index > 0 && m_seconds[index] < m_seconds[index - 1]) {
                if (!isRestart(index)) {
                    throw m_table.fault(m_rows[index], m_time,
                                        Message("{0} s is before the time above it.", m_seconds[index]));
                }
                restarts.push_back(std::to_string(m_rows[index].line));
                while (!kept.empty() && m_seconds[kept.back()] >= m_seconds[index]) {
                    kept.pop_back();
                }
            }
            kept.push_back(runsBackwards ? m_seconds.size() - 1 - index : index);
        }
        if (!restarts.empty()) {
            m_notes.emplace_back(
                "The time goes back at line {0}, as after a restart. The later rows replace {1} earlier ones.",
                listText(restarts), m_seconds.size() - kept.size());
        }
        return kept;
    }

    /// A calorimeter drifts a little below zero. More than that is left to be refused.
    void clipNoise(Curve& curve) {
        const double mostDriftMw = 0.1 * peakOf(curve);
        double lowestMw = 0;
        int clipped = 0;
        for (CurvePoint& point : curve) {
            if (point.y < 0 && point.y >= -mostDriftMw) {
                lowestMw = std::min(lowestMw, point.y);
                point.y = 0;
                ++clipped;
            }
        }
        if (clipped > 0) {
            m_notes.emplace_back("Values below zero that are taken for noise and set to 0: {0}, down to {1} MW.",
                                 clipped, lowestMw);
        }
    }

    const MappedTable& m_table;
    std::vector<Message>& m_notes;
    std::size_t m_heat = 0;
    std::size_t m_time = 0;
    bool m_isFromFds = false;
    std::vector<TableRow> m_rows;
    std::vector<double> m_seconds;
};

} // namespace

Curve heatReleaseIn(const MappedTable& table, double mostS, double mostMw, std::vector<Message>& notes) {
    return CurveReader(table, notes).read(mostS, mostMw);
}

} // namespace tqra::exchange

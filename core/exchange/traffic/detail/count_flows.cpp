#include "core/exchange/traffic/detail/count_flows.h"

#include "core/exchange/traffic/detail/count_scope.h"
#include "core/exchange/traffic/detail/count_values.h"
#include "core/tables/cell_values.h"
#include "core/tables/words.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra::counts {
namespace {

bool allMultiplesOf(int step, const Values& values) {
    return std::ranges::all_of(values, [&](const auto& value) { return std::fmod(value.value_or(0), step) == 0; });
}

class FlowReader {
public:
    FlowReader(const MappedTable& table, const Rows& rows, CountColumns columns, Counts& counts,
               std::vector<Message>& notes)
        : m_table(table), m_rows(rows), m_columns(std::move(columns)), m_counts(counts), m_notes(notes) {}

    void read() {
        queryScope(m_table, m_columns, m_notes);
        const Values flows = perHour(m_columns.flow);
        tellSharesFromCounts(flows);
        const Values heavy = perHour(m_columns.heavy);
        queryCountsBesideRates(flows, heavy);
        const bool byShares = m_columns.heavy.empty() && !m_columns.shares.empty();
        if (byShares && m_columns.shares.size() > 1) {
            std::ignore = m_table.column("heavy_share");
        }
        const Values shares = byShares ? sharesIn(m_columns.shares[0]) : heavy;
        const double oneVehicle = toPerHour(m_columns.flow[0]);
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            if (!flows[index] || (m_columns.addsHeavy && !heavy[index])) {
                continue;
            }
            const double all = *flows[index] + (m_columns.addsHeavy ? *heavy[index] : 0);
            if (heavy[index] > all + oneVehicle) { // which rounding explains
                throw m_table.fault(*m_rows[index], m_columns.heavy[0],
                                    Message("{0} heavy vehicles are more than all {1} vehicles.",
                                            *heavy[index] / oneVehicle, all / oneVehicle));
            }
            Count& count = m_counts.intervals[index];
            count.flowPerHour = all;
            count.heavyShare =
                byShares || !heavy[index] || all == 0 ? shares[index] : std::min(1.0, *heavy[index] / all);
        }
        describe();
    }

private:
    /// A column that states none has that of the flows.
    [[nodiscard]] std::string unitOf(std::size_t column) const {
        const std::string& own = m_table.uses[column].unit;
        return own.starts_with("per-") || column == m_columns.flow[0] ? own : unitOf(m_columns.flow[0]);
    }

    [[nodiscard]] double toPerHour(std::size_t column) const {
        const std::string unit = unitOf(column);
        if (m_counts.intervalMinutes == minutesPerDay ? unit == "per-hour" || unit == "per-minute"
                                                      : unit == "per-day") {
            throw m_table.fault(
                {m_table.headingLine}, column,
                Message("its unit is {0}, but the rows are {1} minutes apart. If each has the vehicles of "
                        "that time, give the column the unit per-interval.",
                        unit, m_counts.intervalMinutes));
        }
        return unit == "per-hour" ? 1 : unit == "per-minute" ? 60 : 60.0 / m_counts.intervalMinutes;
    }

    Values perHour(const std::vector<std::size_t>& columns) {
        Values sums(m_rows.size(), columns.empty() ? std::nullopt : std::optional(0.0));
        for (const std::size_t column : columns) {
            const double factor = toPerHour(column);
            const Values values = countsIn(m_table, m_rows, column, m_counts.intervalMinutes, m_notes);
            if (column == m_columns.flow[0] && unitOf(column).empty()) {
                queryRates(values);
            }
            for (std::size_t index = 0; index < sums.size(); ++index) {
                sums[index] =
                    sums[index] && values[index] ? std::optional(*sums[index] + *values[index] * factor) : std::nullopt;
            }
        }
        return sums;
    }

    /// A counter that gives vehicles an hour for each quarter of one can only give multiples of 4.
    void queryRates(const Values& values) {
        const int inAnHour = 60 / m_counts.intervalMinutes;
        constexpr std::size_t beyondChance = 16;
        if (inAnHour < 2 || !allMultiplesOf(inAnHour, values) ||
            std::set(values.begin(), values.end()).size() < beyondChance) {
            return;
        }
        const Message doubt(
            "every value is a multiple of {0}, so they may be vehicles an hour. Give the column the unit "
            "per-hour or per-interval.",
            inAnHour);
        if (!allMultiplesOf(10, values)) { // round figures show nothing for certain
            throw m_table.fault({m_table.headingLine}, m_columns.flow[0], doubt);
        }
        m_notes.emplace_back("Check column {0}: {1}", m_table.headings[m_columns.flow[0]], doubt);
    }

    /// Heavy vehicles without a unit take that of the flows, unless they look like plain counts.
    void queryCountsBesideRates(const Values& flows, const Values& heavy) const {
        const int inAnHour = 60 / m_counts.intervalMinutes;
        if (m_columns.heavy.empty() || inAnHour < 2 || unitOf(m_columns.flow[0]) != "per-hour") {
            return;
        }
        const std::size_t column = m_columns.heavy[0];
        const bool looksCounted = hasWordOf(m_table.headings[column], "count counted number anzahl numero") ||
                                  (allMultiplesOf(inAnHour, flows) && !allMultiplesOf(inAnHour, heavy));
        if (looksCounted && !m_table.uses[column].unit.starts_with("per-")) {
            throw m_table.fault({m_table.headingLine}, column,
                                Message("the flows are vehicles an hour, but these may be the number in {0} min. Give "
                                        "the column the unit per-hour or per-interval.",
                                        m_counts.intervalMinutes));
        }
    }

    [[nodiscard]] std::string sumText(const std::vector<std::size_t>& columns) const {
        std::vector<std::string> names;
        std::ranges::transform(columns, std::back_inserter(names),
                               [&](std::size_t column) { return m_table.headings[column]; });
        return boost::join(names, " + ");
    }

    void describe() {
        const std::string all = sumText(m_columns.flow) + (m_columns.addsHeavy ? " + " + sumText(m_columns.heavy) : "");
        const std::string unit = unitOf(m_columns.flow[0]);
        if (m_counts.intervalMinutes == minutesPerDay) {
            m_notes.emplace_back("All vehicles: {0}, read as vehicles a day.", all);
        } else if (unit == "per-hour" || unit == "per-minute") {
            m_notes.emplace_back(unit == "per-hour" ? "All vehicles: {0}, read as vehicles an hour."
                                                    : "All vehicles: {0}, read as vehicles a minute.",
                                 all);
        } else {
            m_notes.emplace_back("All vehicles: {0}, read as the number counted in {1} min.", all,
                                 m_counts.intervalMinutes);
        }
        if (!m_columns.heavy.empty()) {
            m_notes.emplace_back("Heavy vehicles: {0}.", sumText(m_columns.heavy));
        } else if (!m_columns.shares.empty()) {
            m_notes.emplace_back("Heavy share: {0}.", sumText(m_columns.shares));
        }
    }

    [[nodiscard]] Values sharesIn(std::size_t column) const {
        const NumberColumn numbers(m_table, column);
        Values shares;
        double largestBare = 0;
        const TableRow* firstBare = nullptr;
        bool anySign = (m_table.headings[column] + m_table.units[column]).find('%') != std::string::npos;
        for (const TableRow* row : m_rows) {
            const auto& share = shares.emplace_back(numbers.withoutPercentSign(*row));
            if (share > 0.0 && !row->text(column).ends_with('%')) {
                largestBare = std::max(largestBare, *share);
                firstBare = firstBare != nullptr ? firstBare : row;
            }
        }
        for (const char* word : {"pct", "percent"}) {
            anySign = anySign || nameKey(m_table.headings[column]).find(word) != std::string::npos;
        }
        const std::string& stated = m_table.uses[column].unit;
        if (stated.empty() && firstBare != nullptr && (largestBare == 1 || (largestBare < 1 && anySign))) {
            throw m_table.fault(
                *firstBare, column,
                Message("\"{0}\" may be a fraction or a percentage. Give the column the unit % or fraction.",
                        firstBare->text(column)));
        }
        const bool fractions = stated.empty() ? largestBare < 1 : stated == "fraction";
        for (std::size_t index = 0; index < shares.size(); ++index) {
            if (shares[index]) {
                *shares[index] /= fractions && !m_rows[index]->text(column).ends_with('%') ? 1 : 100;
                if (*shares[index] < 0 || *shares[index] > 1) {
                    throw m_table.fault(
                        *m_rows[index], column,
                        Message("\"{0}\" is not a share (allowed: 0 to 100 %).", m_rows[index]->text(column)));
                }
            }
        }
        return shares;
    }

    /// A column headed just "HGV" may hold either.
    void tellSharesFromCounts(const Values& flows) {
        if (m_columns.heavy.size() != 1 || !m_columns.shares.empty() || m_columns.addsHeavy ||
            !m_table.uses[m_columns.heavy[0]].unit.empty()) {
            return;
        }
        const NumberColumn numbers(m_table, m_columns.heavy[0], true);
        std::set<double> values;
        bool anySign = false;
        for (const TableRow* row : m_rows) {
            anySign = anySign || row->text(m_columns.heavy[0]).ends_with('%');
            if (const auto value = numbers.withoutPercentSign(*row); value > 0.0) {
                values.insert(*value);
            }
        }
        if (anySign || (!values.empty() && *values.rbegin() < 1)) {
            m_columns.shares.swap(m_columns.heavy);
        } else if (!m_counts.intervals[0].day && values.size() == 1 && *values.begin() <= 100 &&
                   std::set(flows.begin(), flows.end()).size() > 2) {
            throw m_table.fault(*m_rows[0], m_columns.heavy[0],
                                Message("{0} in every hour may be a count or a percentage. Give the column the role "
                                        "heavy_share, or the unit count.",
                                        *values.begin()));
        }
    }

    const MappedTable& m_table;
    const Rows& m_rows;
    CountColumns m_columns;
    Counts& m_counts;
    std::vector<Message>& m_notes;
};

} // namespace

void readFlows(const MappedTable& table, const Rows& rows, const CountColumns& columns, Counts& counts,
               std::vector<Message>& notes) {
    FlowReader(table, rows, columns, counts, notes).read();
}

} // namespace tqra::counts

// Rows of counts that are for the same time: repeats, clock changes, or a column whose role is missing.
#include "core/exchange/traffic/detail/count_times.h"

#include <algorithm>
#include <cstdint>
#include <unordered_map>

namespace tqra {
namespace {

/// The column without a role that tells two rows apart. Names come before numbers, which may be speeds.
std::optional<std::size_t> differenceOf(const MappedTable& table, const TableRow& a, const TableRow& b) {
    std::optional<std::size_t> found;
    for (std::size_t column = 0; column < std::min(table.uses.size(), std::max(a.cells.size(), b.cells.size()));
         ++column) {
        if (table.uses[column].role.empty() && a.text(column) != b.text(column)) {
            if (!roughNumberIn(a.text(column))) {
                return column;
            }
            found = found.value_or(column);
        }
    }
    return found;
}

InputError secondCount(const MappedTable& table, const TableRow& earlier, const TableRow& row) {
    if (const auto column = differenceOf(table, earlier, row)) {
        return table.fault(
            row, *column,
            Message("line {0} has a count for the same time, with \"{1}\" here in place of \"{2}\". Give this "
                    "column its role: site, direction, lane, class, date or time.",
                    earlier.line, earlier.text(*column), row.text(*column)));
    }
    return InputError(
        Message("line {0} has a count for the same time, and no column tells them apart. Keep one of them.",
                earlier.line),
        row.line);
}

} // namespace

void CountTimes::dropRepeats(Counts& counts) {
    std::unordered_map<std::int64_t, std::size_t> seen(m_rows.size());
    const auto firstFor = [&](std::size_t index) {
        const Count& count = counts.intervals[index];
        const std::int64_t series = 2 * std::int64_t{count.part} + (count.isSecondPass ? 1 : 0);
        return seen.emplace((series << 32) + m_stamps[index], index).first->second;
    };
    std::vector<Count> kept;
    std::set<std::string> clockChanges;
    std::vector<std::pair<std::size_t, std::size_t>> unlike;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        Count& count = counts.intervals[index];
        const auto isAlike = [&](std::size_t other) {
            return counts.intervals[other].flowPerHour == count.flowPerHour &&
                   counts.intervals[other].heavyShare == count.heavyShare;
        };
        const std::size_t first = count.flowPerHour ? firstFor(index) : index;
        std::size_t earlier = first;
        if (first != index && count.day && counts.calendar == Calendar::Dates &&
            counts.intervalMinutes < minutesPerDay &&
            (m_instants[first] != m_instants[index] || counts::clocksMayGoBack(*count.day, count.startMinute))) {
            count.isSecondPass = true;
            earlier = firstFor(index);
            clockChanges.insert(isoDate(*count.day));
        }
        if (earlier == index) {
            kept.push_back(count);
        } else if (!isAlike(earlier) && !isAlike(first)) {
            throw secondCount(m_table, *m_rows[earlier], *m_rows[index]);
        } else if (differenceOf(m_table, *m_rows[earlier], *m_rows[index])) {
            unlike.emplace_back(earlier, index);
        }
    }
    // Where nearly every time comes twice, the rows are lanes or the like that happen to be equal.
    if (5 * unlike.size() > 2 * m_rows.size()) {
        throw secondCount(m_table, *m_rows[unlike[0].first], *m_rows[unlike[0].second]);
    }
    if (kept.size() < m_rows.size()) {
        m_notes.emplace_back("Rows that repeat an earlier count and are left out: {0}.", m_rows.size() - kept.size());
    }
    if (!clockChanges.empty()) {
        m_notes.emplace_back("An hour comes twice on {0}, as when the clocks go back. Both counts go into the mean.",
                             listText({clockChanges.begin(), clockChanges.end()}));
    }
    counts.intervals = std::move(kept);
}

} // namespace tqra

#include "core/exchange/traffic/detail/count_days.h"

#include "core/tables/cell_values.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra::counts {
namespace {

/// The days that a column's dates make in one order of day, month and year.
struct Reading {
    std::vector<std::optional<int>> days;

    [[nodiscard]] std::ptrdiff_t faults() const { return std::ranges::count(days, std::optional<int>()); }
    /// Both need a reading without faults.
    [[nodiscard]] int span() const { return *std::ranges::max(days) - *std::ranges::min(days) + 1; }
    [[nodiscard]] bool isConsecutive() const { return span() == std::ssize(std::set(days.begin(), days.end())); }
};

class DateColumn {
public:
    DateColumn(const MappedTable& table, const Rows& rows, std::size_t column, std::vector<Message>& notes)
        : m_table(table), m_rows(rows), m_column(column), m_notes(notes) {}

    void readInto(Counts& counts) {
        std::vector<std::size_t> dateOfRow;
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            const std::string& text = m_rows[index]->text(m_column);
            const bool isAsAbove = index > 0 && (text.empty() || text == m_rows[index - 1]->text(m_column));
            const auto date = isAsAbove ? m_dates.back() : dateIn(text);
            // A column of times may give the date only where it changes.
            if (!date && (index == 0 || m_table.uses[m_column].role != "time" || !timeIn(text))) {
                throw noDate(*m_rows[index]);
            }
            if (date && (index == 0 || *date != m_dates.back())) {
                m_dates.push_back(*date);
                m_firstRows.push_back(m_rows[index]);
            }
            dateOfRow.push_back(m_dates.size() - 1);
        }
        const Reading reading = chooseOrder();
        for (std::size_t index = 0; index < m_rows.size(); ++index) {
            counts.intervals[index].day = reading.days[dateOfRow[index]];
            if (!counts.intervals[index].day) {
                throw noDate(*m_rows[index]);
            }
        }
    }

private:
    [[nodiscard]] InputError noDate(const TableRow& row) const {
        return m_table.fault(row, m_column, Message("\"{0}\" is not a date.", row.text(m_column)));
    }

    [[nodiscard]] Reading readAs(bool dayFirst, bool turned) const {
        Reading reading;
        for (const WrittenDate& date : m_dates) {
            reading.days.push_back(turned ? date.turned().day(dayFirst) : date.day(dayFirst));
        }
        return reading;
    }

    [[nodiscard]] std::size_t firstDifference(const Reading& a, const Reading& b) const {
        return static_cast<std::size_t>(std::ranges::mismatch(a.days, b.days).in1 - a.days.begin());
    }

    Reading noted(const Reading& chosen, const Reading& other) {
        const std::size_t example = firstDifference(chosen, other);
        m_notes.emplace_back(
            "{0} is read as {1}. If that is wrong, give the column the unit day-first, month-first or year-first.",
            m_firstRows[example]->text(m_column), isoDate(*chosen.days[example]));
        return chosen;
    }

    Reading chooseOrder() {
        const ColumnUse& use = m_table.uses[m_column];
        const bool startsWithYear = m_dates[0].shortYear == WrittenDate::ShortYear::First;
        if (use.unit == "month-first" || use.unit == "year-first" || (use.unit == "day-first" && use.isGiven)) {
            return readAs(use.unit != "month-first", (use.unit == "year-first") != startsWithYear);
        }
        const Reading byDay = readAs(true, false);
        const Reading byMonth = readAs(false, false);
        const Reading turned = readAs(true, true);
        const bool mayBeTurned = turned.faults() == 0 && turned.days != byDay.days;
        // Counts move on by days, not by years.
        const auto losesToTurned = [&](const Reading& usual) {
            return usual.faults() > 0 || usual.span() > turned.span();
        };
        if (mayBeTurned && losesToTurned(byDay) && losesToTurned(byMonth)) {
            return noted(turned, byDay);
        }
        if (byDay.days == byMonth.days || byDay.faults() > 0 || byMonth.faults() > 0) {
            const Reading& valid = byDay.faults() <= byMonth.faults() ? byDay : byMonth;
            return mayBeTurned && valid.faults() == 0 && valid.days != turned.days ? noted(valid, turned) : valid;
        }
        if (use.unit != "day-first" && !byDay.isConsecutive() && !byMonth.isConsecutive()) {
            const TableRow& row = *m_firstRows[firstDifference(byDay, byMonth)];
            throw m_table.fault(row, m_column,
                                Message("\"{0}\" may have the day or the month first. Give the column the unit "
                                        "day-first or month-first.",
                                        row.text(m_column)));
        }
        return byDay.isConsecutive() || !byMonth.isConsecutive() ? noted(byDay, byMonth) : noted(byMonth, byDay);
    }

    const MappedTable& m_table;
    const Rows& m_rows;
    std::size_t m_column;
    std::vector<Message>& m_notes;
    std::vector<WrittenDate> m_dates; // once for each run of rows
    Rows m_firstRows;
};

/// The row that has this one's cell, which is blank below a merged one.
std::vector<const TableRow*> withMergedCells(const Rows& rows, std::size_t column) {
    Rows holders = rows;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        holders[index] = rows[index]->text(column).empty() ? holders[index - 1] : rows[index];
    }
    return holders;
}

void readDatesInParts(const MappedTable& table, const Rows& rows, Counts& counts) {
    constexpr int leapYear = 2000;
    const std::size_t day = table.requiredColumn("day");
    const auto month = table.column("month");
    const auto year = table.column("year");
    counts.calendar = month && year ? Calendar::Dates : Calendar::Numbers;
    const Rows days = withMergedCells(rows, day);
    const Rows months = withMergedCells(rows, month.value_or(day));
    const Rows years = withMergedCells(rows, year.value_or(day));
    for (std::size_t index = 0; index < rows.size(); ++index) {
        std::optional<int>& result = counts.intervals[index].day;
        result = wholeNumber(table, *days[index], day, month ? 1 : 0, month ? 31 : 10000);
        if (!month) {
            continue;
        }
        const int named = monthNamed(folded(months[index]->text(*month)));
        const int number = year ? wholeNumber(table, *years[index], *year, 0, 2200) : leapYear;
        result = WrittenDate{*result, named > 0 ? named : wholeNumber(table, *months[index], *month, 1, 12),
                             number < 100 ? 2000 + number : number}
                     .day(true);
        if (!result) {
            throw table.fault(*rows[index], day, Message("that month has no day {0}.", days[index]->text(day)));
        }
    }
}

void readDaysOfWeek(const MappedTable& table, const Rows& rows, std::size_t column, Counts& counts) {
    constexpr int firstMonday = 4; // of 1970
    counts.calendar = Calendar::DaysOfWeek;
    const Rows holders = withMergedCells(rows, column);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const auto days = daysOfWeekIn(holders[index]->text(column));
        if (!days) {
            throw table.fault(*rows[index], column,
                              Message("\"{0}\" is not the name of a day of the week.", rows[index]->text(column)));
        }
        counts.intervals[index].day = firstMonday + days->first;
        counts.intervals[index].weight = days->count;
    }
}

} // namespace

int wholeNumber(const Table& table, const TableRow& row, std::size_t column, int min, int max) {
    const double value = roughNumberIn(row.text(column)).value_or(min - 1);
    if (value < min || value > max || value != std::floor(value)) {
        throw table.fault(row, column,
                          Message("\"{0}\" is not a whole number from {1} to {2}.", row.text(column), min, max));
    }
    return static_cast<int>(value);
}

Counts daysOf(const MappedTable& table, const Rows& rows, std::vector<Message>& notes) {
    Counts counts{std::vector<Count>(rows.size())};
    const auto time = table.column("time");
    if (const auto date = table.column("date")) {
        DateColumn(table, rows, *date, notes).readInto(counts);
    } else if (const auto weekday = table.column("weekday")) {
        readDaysOfWeek(table, rows, *weekday, counts);
    } else if (table.column("day") || table.column("month")) {
        readDatesInParts(table, rows, counts);
    } else if (time && dateIn(rows[0]->text(*time))) {
        DateColumn(table, rows, *time, notes).readInto(counts);
    }
    return counts;
}

} // namespace tqra::counts

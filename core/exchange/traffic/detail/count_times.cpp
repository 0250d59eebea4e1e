#include "core/exchange/traffic/detail/count_times.h"

#include "core/exchange/traffic/detail/count_days.h"
#include "core/tables/traffic_words.h"

#include <algorithm>
#include <utility>

namespace tqra {
namespace {

int commonest(const std::map<int, int>& occurrences) {
    return occurrences.empty()
               ? 0
               : std::ranges::max_element(occurrences, {}, [](const auto& entry) { return entry.second; })->first;
}

int minuteOfDay(int minutes) {
    return (minutes % minutesPerDay + minutesPerDay) % minutesPerDay;
}

bool statesDailyTotals(const MappedTable& table) {
    return std::ranges::any_of(table.uses, [](const ColumnUse& use) { return use.unit == "per-day"; });
}

} // namespace

CountTimes::CountTimes(const MappedTable& table, const std::vector<const TableRow*>& rows, std::vector<Message>& notes)
    : m_table(table), m_rows(rows), m_notes(notes) {
    const bool hasDays = table.column("weekday") || table.column("day");
    if (table.column("time") || table.column("date") || !(hasDays || statesDailyTotals(table))) {
        m_time = timeColumn(table);
    }
}

std::size_t CountTimes::timeColumn(const MappedTable& table) {
    const auto date = table.column("date");
    return date && table.columnsFor("time").empty() ? *date : table.requiredColumn("time");
}

Counts CountTimes::intervals() {
    Counts counts = counts::daysOf(m_table, m_rows, m_notes);
    const WrittenTimes written = readTimes(counts);
    const int interval = counts.intervalMinutes = intervalOf(written, counts);
    const bool byEnd = interval < minutesPerDay && areEnds(written, interval);
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const int within = m_stamps[index] - (byEnd ? 1 : 0);
        Count& count = counts.intervals[index];
        count.startMinute = minuteOfDay(within) / interval * interval;
        if (count.day) {
            count.day = (within - minuteOfDay(within)) / minutesPerDay;
        } else {
            m_stamps[index] = m_instants[index] = minuteOfDay(m_stamps[index]);
        }
    }
    return counts;
}

ClockTime CountTimes::clockOf(const TableRow& row) const {
    if (!m_time) {
        return {};
    }
    const std::string& text = row.text(*m_time);
    // A date has no time after it where it is one number, or is blank below a merged cell.
    const bool isMereDate = m_table.uses[*m_time].role == "date" && text.size() <= 6;
    const auto time = isMereDate ? ClockTime{} : timeIn(text);
    if (!time) {
        throw m_table.fault(row, *m_time, Message("\"{0}\" is not a time of day.", text));
    }
    return *time;
}

CountTimes::WrittenTimes CountTimes::readTimes(const Counts& counts) {
    const auto minute = m_table.column("minute");
    const auto until = m_table.column("until");
    const bool isHeadedUtc = m_time && Phrase(m_table.headings[*m_time] + " " + m_table.units[*m_time]).has(Sense::Utc);
    WrittenTimes written;
    std::map<int, int> spans;
    bool isAllUtc = true;
    bool hasZones = false;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const TableRow& row = *m_rows[index];
        ClockTime time = clockOf(row);
        time.minutes += minute ? counts::wholeNumber(m_table, row, *minute, 0, 59) : 0;
        if (const auto length = time.lengthMinutes()) {
            ++written.periods[*length];
        } else if (const auto end = until ? timeIn(row.text(*until)) : std::nullopt) {
            ++spans[*ClockTime{time.minutes, end->minutes}.lengthMinutes()];
        }
        written.minutes.insert(time.minutes);
        const std::optional<int> zone = isHeadedUtc ? time.zoneMinutes.value_or(0) : time.zoneMinutes;
        isAllUtc = isAllUtc && zone == 0;
        hasZones = hasZones || zone;
        const int stamp = counts.intervals[index].day.value_or(0) * minutesPerDay + time.minutes;
        m_instants.push_back(stamp - zone.value_or(0));
        m_stamps.push_back(m_clock.isSet() ? m_clock.localTime(m_instants.back(), counts.calendar == Calendar::Dates &&
                                                                                      counts.intervals[index].day)
                                           : stamp);
    }
    // A clock change or a restart gives a few rows another span.
    if (const int span = commonest(spans);
        written.periods.empty() && span > 0 && (60 % span == 0 || written.minutes.size() == 1)) {
        written.periods[span] = 1;
    }
    if (m_clock.isSet()) {
        m_notes.push_back(m_clock.description());
    } else if (isAllUtc) {
        m_notes.emplace_back(
            "Check: the times are in UTC, and so are the hours of the profile. If the site's clocks differ, "
            "give their offset (--utc-offset).");
    } else if (hasZones) {
        m_notes.emplace_back("The zone that is written with the times is taken to be the site's. If it is not, give "
                             "the site's offset (--utc-offset).");
    }
    return written;
}

bool CountTimes::areEnds(const WrittenTimes& written, int interval) {
    const std::string& stated = m_table.uses[*m_time].unit;
    if (stated == "start" || stated == "end" || !written.periods.empty()) {
        return stated == "end" && (written.periods.empty() || m_table.column("until"));
    }
    const bool byEnd = !written.minutes.contains(0) &&
                       (written.minutes.contains(minutesPerDay) || nameKey(m_table.headings[*m_time]) == "stunde");
    if (*written.minutes.begin() % interval == 0) {
        m_notes.emplace_back(byEnd ? "Each time is read as the end of its interval."
                                   : "Each time is read as the start of its interval.");
    }
    return byEnd;
}

/// The length of the periods, or else the commonest step between the times.
int CountTimes::intervalOf(const WrittenTimes& written, const Counts& counts) const {
    if (written.periods.size() > 1) {
        throw m_table.fault({m_table.headingLine}, *m_time, Message("the periods are not all of one length."));
    }
    std::vector<int> instants = m_instants;
    std::ranges::sort(instants);
    std::map<int, int> steps;
    for (std::size_t index = 1; index < instants.size(); ++index) {
        if (instants[index] > instants[index - 1]) {
            ++steps[instants[index] - instants[index - 1]];
        }
    }
    const int interval = commonest(written.periods.empty() ? steps : written.periods);
    // One count a day at 08:00 may be that of an hour, and one a month that of the month.
    const bool isAtMidnight = written.minutes == std::set{0} || (!written.periods.empty() && interval == minutesPerDay);
    const bool isDaily = interval == minutesPerDay || (interval == 0 && counts.intervals[0].day);
    if (!m_time || (isAtMidnight && isDaily) || ((interval == 0 || interval > 22 * 60) && statesDailyTotals(m_table))) {
        return minutesPerDay;
    }
    if (interval == 0 || 60 % interval != 0) {
        throw m_table.fault(
            *m_rows[0], *m_time,
            Message("the counts are not for hours or equal parts of an hour (their usual step: {0} minutes). If "
                    "each is a day's total, give the column of flows the unit per-day.",
                    interval));
    }
    if (written.periods.empty()) {
        requireOneInterval(interval);
    }
    return interval;
}

/// Hourly counts among quarter-hourly ones would be taken for quarters with gaps between them.
void CountTimes::requireOneInterval(int interval) const {
    constexpr int longestRun = 5;
    int run = 0;
    int stepBefore = 0;
    for (std::size_t index = 1; index < m_instants.size(); ++index) {
        const int step = std::abs(m_instants[index] - m_instants[index - 1]);
        if (step > 0) { // not between the lanes of one time
            run = std::exchange(stepBefore, step) == step && step != interval && step <= 60 ? run + 1 : 0;
        }
        if (run > longestRun) {
            throw m_table.fault(
                *m_rows[index], *m_time,
                Message("the step is {0} minutes here and {1} elsewhere. Import each part by itself.", step, interval));
        }
    }
}

} // namespace tqra

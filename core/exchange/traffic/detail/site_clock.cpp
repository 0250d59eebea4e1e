#include "core/exchange/traffic/detail/site_clock.h"

#include "core/tables/cell_times.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>

namespace tqra {
namespace counts {

using namespace std::chrono;

/// A Sunday on which the clocks change.
struct ClockChange {
    month in;
    unsigned sunday = 0; ///< from 1; 0 is the last
    int hour = 0;        ///< of standard time

    [[nodiscard]] int minuteIn(year when) const {
        const sys_days day = sunday == 0 ? sys_days(when / in / Sunday[last]) : sys_days(when / in / Sunday[sunday]);
        return static_cast<int>(day.time_since_epoch().count()) * minutesPerDay + 60 * hour;
    }
};

struct SummerTime {
    const char* region;
    ClockChange start;
    ClockChange end;
    bool changesByUtc = false;
};

namespace {

/// As they have been since 2008.
constexpr std::array<SummerTime, 4> rules{{{"europe", {March, 0, 1}, {October, 0, 1}, true},
                                           {"north-america", {March, 2, 2}, {November, 1, 1}},
                                           {"australia", {October, 1, 2}, {April, 1, 2}},
                                           {"new-zealand", {September, 0, 2}, {April, 1, 2}}}};

} // namespace

SiteClock::SiteClock(const CountChoice& choice) : m_offsetMinutes(utcOffsetIn(choice.utcOffset)) {
    if (!m_offsetMinutes && !choice.utcOffset.empty()) {
        throw InputError(Message("\"{0}\" is no offset from UTC. Write it as +1 or -3:30.", choice.utcOffset));
    }
    if (choice.summerTime.empty()) {
        return;
    }
    for (const SummerTime& rule : rules) {
        m_summer = choice.summerTime == rule.region ? &rule : m_summer;
    }
    if (m_summer == nullptr) {
        throw InputError(Message("the summer time \"{0}\" is not known (allowed: {1}).", choice.summerTime,
                                 listText(summerTimes())));
    }
    if (!m_offsetMinutes) {
        throw InputError(Message("a summer time needs the offset of the site's standard time from UTC too."));
    }
}

int SiteClock::localTime(int utc, bool isDated) const {
    const int standard = utc + m_offsetMinutes.value_or(0);
    if (m_summer == nullptr) {
        return standard;
    }
    if (!isDated) {
        throw InputError(Message("a summer time needs counts with dates."));
    }
    const year when = year_month_day(sys_days(days(standard / minutesPerDay))).year();
    const int now = m_summer->changesByUtc ? utc : standard;
    const int start = m_summer->start.minuteIn(when);
    const int end = m_summer->end.minuteIn(when);
    const bool isSummer = start < end ? now >= start && now < end : now >= start || now < end;
    return standard + (isSummer ? 60 : 0);
}

Message SiteClock::description() const {
    const int minutes = std::abs(m_offsetMinutes.value_or(0));
    const std::string offset =
        fmt::format("{}{:02}:{:02}", m_offsetMinutes < 0 ? '-' : '+', minutes / 60, minutes % 60);
    return m_summer != nullptr
               ? Message(
                     "The times are moved from their zone, or else from UTC, to UTC{0} with the summer time of {1}.",
                     offset, m_summer->region)
               : Message("The times are moved from their zone, or else from UTC, to UTC{0} with no summer time.",
                         offset);
}

bool clocksMayGoBack(int day, int minute) {
    const sys_days date{days(day)};
    const month in = year_month_day(date).month();
    const weekday on{date};
    const bool isLate = minute >= 22 * 60;
    const bool isEarly = minute < 4 * 60;
    // Nearly everywhere it is the night before a Sunday; in Egypt, Jordan and Syria that before a Friday in October.
    return ((in <= May || (in >= September && in <= November)) &&
            ((on == Saturday && isLate) || (on == Sunday && isEarly))) ||
           (in == October && ((on == Thursday && isLate) || (on == Friday && minute < 60)));
}

} // namespace counts

std::vector<std::string> summerTimes() {
    std::vector<std::string> regions;
    std::ranges::transform(counts::rules, std::back_inserter(regions), &counts::SummerTime::region);
    return regions;
}

} // namespace tqra

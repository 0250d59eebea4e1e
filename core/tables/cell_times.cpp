#include "core/tables/cell_times.h"

#include "core/tables/detail/time_tokens.h"
#include "core/tables/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace tqra {
namespace {

using tables::TimeTokens;

int fullYear(int year) {
    return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

/// Takes a date of three parts off the front of the tokens.
std::optional<WrittenDate> takeDate(TimeTokens& tokens) {
    // "mar" is also Tuesday, and is that if a month follows.
    const bool afterWeekday =
        tokens.size() > 3 && !tokens[0].isNumber() &&
        (monthNamed(tokens[0].text) == 0 || monthNamed(tokens[2].text) > 0 || tokens[1].next == '/');
    const std::size_t start = afterWeekday ? 1 : 0;
    if (tokens.size() < start + 3 || !tokens[start + 2].isNumber()) {
        return std::nullopt;
    }
    const auto& [first, second, third] = std::tie(tokens[start], tokens[start + 1], tokens[start + 2]);
    const int month = second.isNumber() ? second.number() : monthNamed(second.text);
    const bool isParted =
        first.next == second.next && std::string_view("-/.").find(first.next) != std::string_view::npos;
    const bool isSpacedAfterYear = first.text.size() == 4 && first.next == ' ' && second.next == ' ';
    WrittenDate date;
    if (!first.isNumber() && monthNamed(first.text) > 0 && second.isNumber()) {
        date = {second.number(), monthNamed(first.text), fullYear(third.number()), true};
    } else if (!first.isNumber() || month == 0 || (second.isNumber() && !isParted && !isSpacedAfterYear)) {
        return std::nullopt;
    } else if (first.text.size() == 4) {
        date = {third.number(), month, first.number(), true};
    } else if (!second.isNumber()) {
        date = {first.number(), month, fullYear(third.number()), true};
    } else {
        const bool isShort = first.text.size() == 2 && third.text.size() == 2;
        date = {first.number(), month, fullYear(third.number()), first.next == '.',
                isShort ? WrittenDate::ShortYear::Last : WrittenDate::ShortYear::None};
    }
    tokens.drop(start + 3);
    return date;
}

struct WrittenTime {
    int minutes = 0;
    double seconds = 0;
    bool saysHalfOfDay = false;
};

/// Takes one time off the front of the tokens.
std::optional<WrittenTime> takeTime(TimeTokens& tokens) {
    if (!tokens.startsWithNumber() || tokens[0].text.size() > 4) {
        return std::nullopt;
    }
    tables::TimeToken last = tokens.take();
    const bool joined = last.text.size() > 2;
    int hour = joined ? last.number() / 100 : last.number();
    int minute = joined ? last.number() % 100 : 0;
    WrittenTime time;
    const bool marked = last.next == ':' || last.next == '.' || last.next == ',' || tokens.takeAny("h");
    const bool joinsMinutes = last.next != 'h' || (tokens.startsWithNumber() && tokens[0].before == 'h');
    if (marked && tokens.startsWithNumber() && joinsMinutes) {
        const bool isDecimal = last.next == '.' || last.next == ',';
        last = tokens.take();
        minute = last.number();
        if (isDecimal && minute != 0 && (last.text.size() != 2 || minute % 15 != 0)) {
            return std::nullopt;
        }
        if ((last.next == ':' || last.next == '.') && tokens.startsWithNumber()) {
            last = tokens.take();
            time.seconds = last.number();
            time.seconds +=
                (last.next == '.' || last.next == ',') && tokens.startsWithNumber() ? tokens.take().fraction() : 0;
        }
    }
    const bool isMorning = tokens.takeAny("am");
    time.saysHalfOfDay = isMorning || tokens.takeAny("pm");
    hour = time.saysHalfOfDay ? hour % 12 + (isMorning ? 0 : 12) : hour;
    tokens.takeAny("h hr hrs uhr");
    // A spreadsheet's 08:29:59.99999979 is 08:30.
    const bool roundsUp = time.seconds >= 59.5 && time.seconds <= 60;
    time.minutes = hour * 60 + minute + (roundsUp ? 1 : 0);
    time.seconds -= roundsUp ? 60 : 0;
    return minute >= 0 && minute < 60 && time.minutes <= minutesPerDay ? std::optional(time) : std::nullopt;
}

} // namespace

std::optional<int> WrittenDate::day(bool dayFirst) const {
    using namespace std::chrono;
    const auto [dayOfMonth, monthOfYear] =
        dayFirst || orderIsKnown ? std::pair(first, second) : std::pair(second, first);
    if (dayOfMonth < 1 || dayOfMonth > 31 || monthOfYear < 1 || monthOfYear > 12 || year < 1900 || year > 2200) {
        return std::nullopt;
    }
    const year_month_day date = std::chrono::year(year) / monthOfYear / dayOfMonth;
    return date.ok() ? std::optional(static_cast<int>(sys_days(date).time_since_epoch().count())) : std::nullopt;
}

WrittenDate WrittenDate::turned() const {
    return shortYear == ShortYear::None ? *this : WrittenDate{year % 100, second, fullYear(first), true};
}

std::optional<WrittenDate> dateIn(const std::string& text) {
    TimeTokens tokens(text);
    if (tokens.size() == 1 && text.size() == 6 && tokens[0].text.size() == 6 && tokens[0].isNumber()) {
        const int number = tokens[0].number();
        return WrittenDate{number % 100, number / 100 % 100, fullYear(number / 10000), true,
                           WrittenDate::ShortYear::First};
    }
    return takeDate(tokens);
}

std::string isoDate(int day) {
    const std::chrono::year_month_day date = std::chrono::sys_days(std::chrono::days(day));
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()));
}

int monthNamed(std::string_view foldedWord) {
    constexpr std::array beginnings{
        "jan gen ene",  "feb fev",        "mar mrz mrt maa", "apr avr abr", "may mai mag mei maj",
        "jun giu juin", "jul lug juil",   "aug ago aou",     "sep set",     "oct okt ott out",
        "nov",          "dec dez dic des"};
    if (foldedWord.size() < 3 || isDigit(foldedWord[0])) {
        return 0;
    }
    const auto found = std::ranges::find_if(beginnings, [&](const char* list) {
        return isListed(foldedWord.substr(0, 3), list) || isListed(foldedWord.substr(0, 4), list);
    });
    return found == beginnings.end() ? 0 : static_cast<int>(found - beginnings.begin()) + 1;
}

std::optional<int> ClockTime::lengthMinutes() const {
    if (!untilMinutes) {
        return std::nullopt;
    }
    const int length = (*untilMinutes - minutes + 2 * minutesPerDay - 1) % minutesPerDay + 1;
    return length % 5 == 4 ? length + 1 : length;
}

std::optional<ClockTime> timeIn(const std::string& text) {
    TimeTokens tokens(text);
    if (takeDate(tokens) && tokens.size() == 0) {
        return ClockTime{.zoneMinutes = tokens.zoneMinutes()}; // spreadsheets leave out midnight
    }
    tokens.takeAny("t");
    std::optional<WrittenTime> from = takeTime(tokens);
    if (!from || text.starts_with('-')) {
        return std::nullopt;
    }
    tokens.takeAny("to bis a alle tot");
    const std::optional<WrittenTime> until = takeTime(tokens);
    if (until && until->saysHalfOfDay && !from->saysHalfOfDay) { // 11:00-12:00 PM
        constexpr int halfDay = minutesPerDay / 2;
        const int length = (until->minutes - from->minutes + 2 * minutesPerDay) % halfDay;
        from->minutes = (until->minutes - length + minutesPerDay) % minutesPerDay;
    }
    if (tokens.size() > 0) {
        return std::nullopt;
    }
    return ClockTime{from->minutes, until ? std::optional(until->minutes) : std::nullopt, tokens.zoneMinutes(),
                     from->seconds};
}

std::optional<int> utcOffsetIn(std::string_view text) {
    const int sign = text.starts_with('-') ? -1 : 1;
    text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
    const std::size_t mark = text.find_first_of(":.,");
    const std::size_t hourDigits = mark == std::string_view::npos && text.size() == 4 ? 2 : std::min(mark, text.size());
    const tables::TimeToken hours{text.substr(0, hourDigits)};
    const tables::TimeToken rest{text.substr(hourDigits + (hourDigits == mark ? 1 : 0))};
    if (hours.text.empty() || hours.text.size() > 2 || rest.text.size() > 2 ||
        !std::ranges::all_of(hours.text, isDigit) || !std::ranges::all_of(rest.text, isDigit)) {
        return std::nullopt;
    }
    const bool isDecimal = hourDigits == mark && text[mark] != ':';
    const int minutes = rest.text.empty() ? 0
                        : isDecimal       ? static_cast<int>(std::lround(60 * rest.fraction()))
                                          : rest.number();
    return hours.number() <= 14 && minutes < 60 && minutes % 15 == 0
               ? std::optional(sign * (60 * hours.number() + minutes))
               : std::nullopt;
}

} // namespace tqra

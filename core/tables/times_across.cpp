#include "core/tables/times_across.h"

#include "core/tables/cell_times.h"
#include "core/tables/traffic_words.h"
#include "core/tables/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace tqra {
namespace {

using enum Sense;

std::size_t firstDigit(const std::string& heading) {
    return static_cast<std::size_t>(std::ranges::find_if(heading, isDigit) - heading.begin());
}

bool fillsADay(std::size_t columns) {
    return columns == 24 || columns == 48 || columns == 96 || columns == 144 || columns == 288;
}

bool isOrdinal(const std::string& text) {
    return !text.empty() && text.size() <= 3 && std::ranges::all_of(text, isDigit);
}

/// As headings do, and a row of counts does not. Midnight may break the run, and so may a gap between two surveys.
bool risesEvenly(const std::vector<std::string>& headings, const std::vector<std::size_t>& columns) {
    std::vector<std::string> texts;
    std::ranges::transform(columns, std::back_inserter(texts),
                           [&](std::size_t column) { return headings[column].substr(firstDigit(headings[column])); });
    const bool areOrdinals = std::ranges::all_of(texts, isOrdinal);
    const auto valueOf = [&](const std::string& text) {
        return areOrdinals ? std::stoi(text) : timeIn(text).value_or(ClockTime{}).minutes;
    };
    const int step = areOrdinals ? 1 : (valueOf(texts[1]) - valueOf(texts[0]) + minutesPerDay) % minutesPerDay;
    int breaks = 0;
    for (std::size_t index = 1; index < texts.size(); ++index) {
        breaks += valueOf(texts[index]) - valueOf(texts[index - 1]) == step ? 0 : 1;
    }
    return step > 0 && step <= 60 && breaks <= 2;
}

} // namespace

std::vector<std::size_t> columnsOfHours(const std::vector<std::string>& headings) {
    // By what stands before the time, and by the length of the period, which keeps totals such as 07-19 apart.
    std::map<std::pair<std::string, int>, std::vector<std::size_t>> groups;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        const std::string prefix = headings[column].substr(0, firstDigit(headings[column]));
        const std::string rest = headings[column].substr(prefix.size());
        const auto time = dateIn(rest) ? std::nullopt : timeIn(rest);
        if ((time || isOrdinal(rest)) &&
            !Phrase(prefix).hasAny({NoCount, Class, Lane, Day, Light, Heavy, Truck, Share, Status})) {
            groups[{prefix, time ? time->lengthMinutes().value_or(0) : 0}].push_back(column);
        }
    }
    constexpr std::size_t fewest = 6;
    std::vector<std::size_t> best;
    for (const auto& [key, columns] : groups) {
        // Bare numbers may as well be classes of vehicles.
        const bool areTimes = Phrase(key.first).has(Hour) || std::ranges::none_of(columns, [&](std::size_t column) {
                                  return isOrdinal(headings[column].substr(firstDigit(headings[column])));
                              });
        if (columns.size() > best.size() && (fillsADay(columns.size()) || (areTimes && columns.size() >= fewest)) &&
            risesEvenly(headings, columns)) {
            best = columns;
        }
    }
    return best;
}

std::vector<std::string> timesOfColumns(const std::vector<std::string>& headings) {
    std::vector<std::string> times;
    std::ranges::transform(headings, std::back_inserter(times),
                           [](const std::string& heading) { return heading.substr(firstDigit(heading)); });
    const bool areTimes = std::ranges::all_of(times, [](const std::string& text) { return timeIn(text).has_value(); });
    if (!areTimes && !fillsADay(times.size())) {
        return {};
    }
    if (!areTimes) {
        const std::size_t step = minutesPerDay / times.size();
        for (std::size_t index = 0; index < times.size(); ++index) {
            times[index] = fmt::format("{}:{:02}", index * step / 60, index * step % 60);
        }
    } else if (const ClockTime last = *timeIn(times.back());
               fillsADay(times.size()) && last.minutes == 0 && !last.untilMinutes) {
        times.back() = "24:00";
    }
    return times;
}

std::string roleOfDayHeading(const std::string& heading) {
    if (const auto date = dateIn(heading);
        date && (date->day(true) || date->day(false)) && !std::ranges::all_of(heading, isDigit)) {
        return "date";
    }
    if (daysOfWeekIn(heading)) {
        return "weekday";
    }
    const bool isNumbered = Phrase(heading).hasOnly({Day, Number}) && firstDigit(heading) > 0 &&
                            isOrdinal(heading.substr(firstDigit(heading)));
    const std::vector<std::string> words = wordsOf(heading);
    const bool lacksYear = words.size() == 2 && isOrdinal(words[0]) &&
                           (monthNamed(words[1]) > 0 || (isOrdinal(words[1]) && heading[words[0].size()] == '/'));
    return isNumbered || lacksYear ? "day" : "";
}

std::vector<std::size_t> columnsOfDays(const std::vector<std::string>& headings) {
    std::map<std::string, std::vector<std::size_t>> byRole;
    for (std::size_t column = 0; column < headings.size(); ++column) {
        byRole[roleOfDayHeading(headings[column])].push_back(column);
    }
    unsigned singleDays = 0;
    const auto maskOf = [&](std::size_t column) {
        const DaysOfWeek days = *daysOfWeekIn(headings[column]);
        return std::pair(((1U << days.count) - 1) << days.first, days.count);
    };
    for (const std::size_t column : byRole["weekday"]) {
        singleDays |= maskOf(column).second == 1 ? maskOf(column).first : 0;
    }
    std::erase_if(byRole["weekday"], [&](std::size_t column) {
        return maskOf(column).second > 1 && (maskOf(column).first & singleDays) != 0;
    });
    for (const char* role : {"date", "day", "weekday"}) {
        if (byRole[role].size() > 1) {
            return byRole[role];
        }
    }
    return {};
}

} // namespace tqra

#include "core/exchange/detail/curve_times.h"

#include "core/exchange/detail/quantity.h"
#include "core/tables/words.h"

#include <algorithm>
#include <limits>

namespace tqra::exchange {
namespace {

constexpr double secondsPerDay = 86400;

struct ClockValue {
    double seconds = 0; ///< with two parts taken for minutes and seconds
    bool hasTwoParts = false;
};

/// Unlike a time of day, 75:00 and -0:30 are elapsed times.
std::optional<ClockValue> clockValueOf(const std::string& text) {
    const auto colons = std::ranges::count(text, ':');
    if (colons == 0 || colons > 2 ||
        text.find_first_not_of("0123456789:.,", text.starts_with('-') ? 1 : 0) != std::string::npos) {
        const auto time = colons > 0 || dateIn(text) ? timeIn(text) : std::nullopt;
        return time ? std::optional(ClockValue{60 * time->minutes + time->seconds}) : std::nullopt;
    }
    double seconds = 0;
    for (std::size_t at = text.starts_with('-') ? 1 : 0, part = 0; at <= text.size(); ++part) {
        const std::size_t end = std::min(text.find(':', at), text.size());
        const auto value = roughNumberIn("0" + text.substr(at, end - at)); // the 0 rules out thousands
        if (!value || end == at || (part > 0 && *value > 60)) {
            return std::nullopt;
        }
        seconds = 60 * seconds + *value;
        at = end + 1;
    }
    return ClockValue{text.starts_with('-') ? -seconds : seconds, colons == 1};
}

/// 10:30 is minutes and seconds, unless the unit says hours or the fire would be over in no time.
bool twoPartsAreHours(const MappedTable& table, std::size_t column, const std::vector<ClockValue>& values,
                      const TableRow& last, std::vector<Message>& notes) {
    constexpr double shortestFireS = 180;
    const std::string& unit = table.uses[column].unit;
    if (isListed(unit, "h hh:mm hh:mm:ss mm:ss") || std::ranges::none_of(values, &ClockValue::hasTwoParts)) {
        return unit != "mm:ss";
    }
    if (std::ranges::all_of(values, &ClockValue::hasTwoParts) &&
        values.back().seconds - values.front().seconds < shortestFireS) {
        throw table.fault(
            last, column,
            Message(
                "\"{0}\" may be minutes and seconds, or hours and minutes. Give the column the unit mm:ss or hh:mm.",
                last.text(column)));
    }
    notes.emplace_back("Times of two parts are read as minutes and seconds.");
    return false;
}

std::vector<double> clockSeconds(const MappedTable& table, std::size_t column, const std::vector<TableRow>& rows,
                                 std::vector<Message>& notes) {
    std::vector<ClockValue> values;
    for (const TableRow& row : rows) {
        const auto value = row.text(column) == "0" ? ClockValue{} : clockValueOf(row.text(column));
        if (!value) {
            throw table.fault(row, column,
                              Message("\"{0}\" is not a time such as 12:30 or 0:12:30.", row.text(column)));
        }
        values.push_back(*value);
    }
    const bool inHours = twoPartsAreHours(table, column, values, rows.back(), notes);
    std::vector<double> seconds;
    std::ranges::transform(values, std::back_inserter(seconds), [&](const ClockValue& value) {
        return value.seconds * (value.hasTwoParts && inHours ? 60 : 1);
    });
    if (const double start = seconds[0]; start >= 3600 || dateIn(rows[0].text(column))) {
        notes.emplace_back("The times are those of a clock, and are counted from the first row, {0}.",
                           rows[0].text(column));
        double before = 0;
        for (double& time : seconds) {
            time -= start;
            before = time += time < before - secondsPerDay / 2 ? secondsPerDay : 0; // past midnight
        }
    }
    std::ranges::transform(seconds, seconds.begin(), tidy);
    return seconds;
}

} // namespace

std::vector<double> secondsIn(const MappedTable& table, std::size_t column, const std::vector<TableRow>& rows,
                              std::vector<Message>& notes) {
    const auto hasColon = [](const std::string& text) { return text.find(':') != std::string::npos; };
    if (hasColon(rows.back().text(column)) || hasColon(rows.front().text(column)) ||
        isListed(table.uses[column].unit, "mm:ss hh:mm hh:mm:ss")) {
        return clockSeconds(table, column, rows, notes);
    }
    constexpr double most = std::numeric_limits<double>::max();
    const Quantity times(table, column, std::nullopt);
    std::vector<double> seconds;
    std::ranges::transform(rows, std::back_inserter(seconds),
                           [&](const TableRow& row) { return times.at(row, -most, most); });
    return seconds;
}

} // namespace tqra::exchange

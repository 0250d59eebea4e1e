#include "core/base/dates.h"

#include <fmt/format.h>

#include <array>
#include <charconv>

namespace tqra {

std::optional<Date> parseDate(std::string_view text) {
    constexpr std::array most{2200, 12, 31};
    constexpr int firstYear = 1970;
    std::array<int, 3> parts{};
    const char* next = text.data();
    const char* const end = next + text.size();
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (index > 0 && (next == end || std::string_view("-/.").find(*next++) == std::string_view::npos)) {
            return std::nullopt;
        }
        next = std::from_chars(next, end, parts[index]).ptr;
        if (parts[index] < 1 || parts[index] > most[index]) {
            return std::nullopt;
        }
    }
    const std::chrono::year_month_day date = std::chrono::year(parts[0]) / parts[1] / parts[2];
    return next == end && parts[0] >= firstYear && date.ok() ? std::optional<Date>(date) : std::nullopt;
}

std::string dateText(Date day) {
    const std::chrono::year_month_day date(day);
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                       static_cast<unsigned>(date.day()));
}

int weekdayOf(Date day) noexcept {
    return static_cast<int>(std::chrono::weekday(day).iso_encoding()) - 1;
}

Date nextMonday() {
    const Date today = std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now());
    return today + std::chrono::days(7 - weekdayOf(today));
}

} // namespace tqra

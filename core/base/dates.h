#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace tqra {

/// A day of the calendar, and an hour on the wall clock. Neither has a time zone.
using Date = std::chrono::sys_days;
using ClockHour = std::chrono::sys_time<std::chrono::hours>;

/// Only year-month-day: the other orders cannot be told apart.
[[nodiscard]] std::optional<Date> parseDate(std::string_view text);
[[nodiscard]] std::string dateText(Date day);

/// 0 is Monday.
[[nodiscard]] int weekdayOf(Date day) noexcept;
/// After today.
[[nodiscard]] Date nextMonday();

} // namespace tqra

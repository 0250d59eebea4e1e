#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tqra {

inline constexpr int minutesPerDay = 1440;

/// The numbers of a date as they are written. Where the year comes first or the month is a word, they are put day
/// first.
struct WrittenDate {
    /// Where a year of two digits was taken from. The other end of the date may be meant.
    enum class ShortYear { None, First, Last };

    int first = 0;
    int second = 0;
    int year = 0;
    bool orderIsKnown = false;
    ShortYear shortYear = ShortYear::None;

    /// Days from 1 January 1970; nothing if there is no such day.
    [[nodiscard]] std::optional<int> day(bool dayFirst) const;
    /// With a short year taken from the other end.
    [[nodiscard]] WrittenDate turned() const;
    bool operator==(const WrittenDate&) const = default;
};

/// 2018-01-31, 31/01/2018, 31.1.18, 31 Jan 2018, 180131, a spreadsheet's day number or Unix time, with or without a
/// time after it.
[[nodiscard]] std::optional<WrittenDate> dateIn(const std::string& text);
[[nodiscard]] std::string isoDate(int day);

/// From 1, by its name in a language of western Europe; 0 if it is none.
[[nodiscard]] int monthNamed(std::string_view foldedWord);

struct ClockTime {
    int minutes = 0;                 ///< from midnight, up to 24:00
    std::optional<int> untilMinutes; ///< where a period is given
    std::optional<int> zoneMinutes;  ///< ahead of UTC, where the text says
    double seconds = 0;

    /// Of the period: 07:00-07:59 is an hour, and 00-24 a day.
    [[nodiscard]] std::optional<int> lengthMinutes() const;
};

/// 7, 7:15, 07:15:00, 7.15, 0715, 7 pm or 07-08, with or without a date before it and a zone after it.
[[nodiscard]] std::optional<ClockTime> timeIn(const std::string& text);

/// +10, -3:30, +0545 or 5.5, in minutes.
[[nodiscard]] std::optional<int> utcOffsetIn(std::string_view text);

} // namespace tqra

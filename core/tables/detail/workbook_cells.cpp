#include "core/tables/detail/workbook_cells.h"

#include "core/tables/cell_times.h"
#include "core/tables/words.h"

#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace tqra::tables {
namespace {

constexpr long long secondsInSerialDay = 86400;

std::string clockText(long long seconds) {
    return fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

/// Up to 1 it is a time of day, with 1 as 24:00.
std::string dateText(double days, bool startsIn1904) {
    const long long total = std::llround(days * secondsInSerialDay);
    const int dayOf1970 = startsIn1904 ? 24107 : 25569;
    return total > secondsInSerialDay ? isoDate(static_cast<int>(total / secondsInSerialDay) - dayOf1970) + " " +
                                            clockText(total % secondsInSerialDay)
                                      : clockText(total);
}

std::string elapsedText(double days) {
    const long long milliseconds = std::llround(std::abs(days) * secondsInSerialDay * 1000);
    return (days < 0 ? "-" : "") + clockText(milliseconds / 1000) +
           (milliseconds % 1000 != 0 ? fmt::format(".{:03}", milliseconds % 1000) : "");
}

} // namespace

Shown shownBy(int formatId, std::string_view code) {
    if (formatId >= 45 && formatId <= 47) {
        return Shown::Elapsed;
    }
    const bool isEastAsianDate = (formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58);
    if ((formatId >= 14 && formatId <= 22) || (isEastAsianDate && code.empty())) {
        return Shown::Date;
    }
    constexpr std::size_t longestCode = 255;
    const std::string letters = folded(code.substr(0, longestCode));
    for (std::size_t at = 0; at < letters.size(); ++at) {
        const char letter = letters[at];
        if (letter == '"' || letter == '[') {
            const std::size_t end = std::min(letters.find(letter == '[' ? ']' : '"', at + 1), letters.size());
            if (letter == '[' && isListed(letters.substr(at + 1, end - at - 1), "h hh m mm s ss")) {
                return Shown::Elapsed;
            }
            at = end;
        } else if (letter == '\\' || letter == '_') {
            ++at;
        } else if (letter == '%') {
            return Shown::Percent;
        } else if (std::string_view("ymdhs").find(letter) != std::string_view::npos) {
            return letters.find_first_of("ydh") == std::string::npos && letters.find('s') != std::string::npos
                       ? Shown::Elapsed
                       : Shown::Date;
        }
    }
    return formatId == 9 || formatId == 10 ? Shown::Percent : Shown::Number;
}

TableCell cellShowing(double number, Shown shown, bool startsIn1904) {
    constexpr double longestElapsedDays = 366; // more is a date, of which the format shows only the minutes
    if (shown == Shown::Elapsed && std::abs(number) < longestElapsedDays) {
        return {elapsedText(number)};
    }
    if ((shown == Shown::Date || shown == Shown::Elapsed) && number >= 0 && number < 1e6) {
        return {dateText(number, startsIn1904)};
    }
    return {shown == Shown::Percent ? fmt::format("{:.15g}%", 100 * number) : fmt::format("{:.15g}", number), true};
}

std::string withoutEscapes(std::string_view text) {
    constexpr std::size_t length = 7;
    std::string plain;
    while (!text.empty()) {
        unsigned code = 0;
        if (text.starts_with("_x") && text.size() >= length && text[length - 1] == '_' &&
            std::from_chars(&text[2], &text[length - 1], code, 16).ptr == &text[length - 1]) {
            plain += boost::locale::conv::utf_to_utf<char>(std::u32string(1, code < ' ' ? U' ' : code));
            text.remove_prefix(length);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

} // namespace tqra::tables

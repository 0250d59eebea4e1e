#include "core/tables/detail/time_tokens.h"

#include "core/tables/cell_times.h"
#include "core/tables/words.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tqra::tables {
namespace {

constexpr std::size_t nowhere = std::string::npos;
constexpr long long secondsPerDay = 86400;

bool isLetter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

std::string isoTime(long long secondsFrom1970) {
    const long long seconds = secondsFrom1970 % secondsPerDay;
    return fmt::format("{} {}:{}:{}", isoDate(static_cast<int>(secondsFrom1970 / secondsPerDay)), seconds / 3600,
                       seconds / 60 % 60, seconds % 60);
}

} // namespace

int TimeToken::number() const {
    int value = -1;
    if (text.size() <= 8) {
        std::from_chars(text.data(), text.data() + text.size(), value);
    }
    return value;
}

double TimeToken::fraction() const {
    const TimeToken first{text.substr(0, 8)};
    return first.number() / std::pow(10.0, first.text.size());
}

TimeTokens::TimeTokens(std::string_view text) {
    constexpr std::size_t longest = 80;
    m_text = text.size() > longest ? "" : folded(text);
    for (char& letter : m_text) {
        letter = static_cast<unsigned char>(letter) >= 0x80 ? ' ' : letter; // 2024年3月18日
    }
    for (std::size_t at = 0; (at = m_text.find(".m.")) != nowhere;) {
        m_text.replace(at, 3, "m");
    }
    takeZone();
    spellOutNumber();
    for (std::size_t at = 0, end = 0; at < m_text.size(); at = std::max(end, at + 1)) {
        const auto isAlike = isDigit(m_text[at]) ? isDigit : isLetter;
        for (end = at; isAlike(m_text[end]);) {
            ++end;
        }
        const std::string_view word = std::string_view(m_text).substr(at, end - at);
        if (m_end == m_tokens.size()) {
            m_end = 0;
            return;
        }
        if (!word.empty() && (isDigit(word[0]) || !isListed(word, "st nd rd th de"))) {
            m_tokens[m_end++] = {word, at > 0 ? m_text[at - 1] : '\0', m_text[end]};
        }
    }
}

bool TimeTokens::takeAny(std::string_view words) {
    const bool found = size() > 0 && !startsWithNumber() && isListed((*this)[0].text, words);
    drop(found ? 1 : 0);
    return found;
}

void TimeTokens::takeZone() {
    const std::size_t sign = m_text.find_last_of("+-");
    if (const std::size_t colon = m_text.find(':'); sign != nowhere && colon < sign) {
        // 07:00-08:00 is a period, unless ISO 8601's T or seconds show otherwise.
        const bool isZone = m_text[sign] == '+' || m_text.find(':', colon + 1) < sign ||
                            (colon >= 3 && m_text[colon - 3] == 't') ||
                            isListed(m_text.substr(sign - std::min<std::size_t>(sign, 3), 3), "utc gmt");
        m_zoneMinutes = isZone ? utcOffsetIn(std::string_view(m_text).substr(sign)) : std::nullopt;
        m_text.erase(m_zoneMinutes ? sign : m_text.size());
    }
    if (m_text.empty() || isDigit(m_text.back())) {
        return;
    }
    const std::size_t end = m_text.find_last_not_of(" )") + 1;
    std::size_t start = end;
    while (start > 0 && isLetter(m_text[start - 1])) {
        --start;
    }
    const std::string_view word = std::string_view(m_text).substr(start, end - start);
    const bool isUtc = isListed(word, "z utc gmt");
    if (isUtc ||
        isListed(word, "bst wet west cet cest mez mesz eet eest est edt cst cdt mst mdt pst pdt ist jst kst hkt "
                       "sgt awst acst acdt aest aedt nzst nzdt")) {
        m_zoneMinutes = isUtc ? m_zoneMinutes.value_or(0) : m_zoneMinutes;
        m_text.erase(start);
    }
}

void TimeTokens::spellOutNumber() {
    const auto digits = static_cast<std::size_t>(std::ranges::find_if_not(m_text, isDigit) - m_text.begin());
    const bool isWhole = digits == m_text.size();
    const bool startsWithYear = m_text.starts_with("19") || m_text.starts_with("20");
    double number = 0;
    if (startsWithYear && digits >= 8 && digits <= 14 && digits % 2 == 0) { // 20240318, 202403180715, 20240318T071500
        std::string time = m_text.substr(8 + (m_text[8] == 't' || m_text[8] == ' ' ? 1 : 0));
        if (time.size() == 6 && std::ranges::all_of(time, isDigit)) {
            time.insert(4, ":").insert(2, ":");
        }
        m_text = fmt::format("{}-{}-{} {}", m_text.substr(0, 4), m_text.substr(4, 2), m_text.substr(6, 2), time);
    } else if (isWhole && (digits == 10 || digits == 13)) { // Unix time, in seconds or milliseconds
        m_text = isoTime(std::stoll(m_text.substr(0, 10)));
        m_zoneMinutes = 0;
    } else if (digits == 5 && (isWhole || m_text[5] == '.' || m_text[5] == ',')) { // a spreadsheet's days
        constexpr int spreadsheetDayOf1970 = 25569;
        std::ranges::replace(m_text, ',', '.');
        const char* end = m_text.data() + m_text.size();
        if (std::from_chars(m_text.data(), end, number, std::chars_format::fixed).ptr == end &&
            number >= spreadsheetDayOf1970) {
            m_text = isoTime(60 * std::llround((number - spreadsheetDayOf1970) * minutesPerDay));
        }
    }
}

} // namespace tqra::tables

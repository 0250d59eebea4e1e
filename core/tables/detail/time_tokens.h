#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace tqra::tables {

/// A run of digits or of letters, and the characters around it.
struct TimeToken {
    std::string_view text;
    char before = 0;
    char next = 0;

    [[nodiscard]] bool isNumber() const { return text[0] <= '9'; }
    /// -1 if it is none, or too long.
    [[nodiscard]] int number() const;
    /// As the digits after a decimal mark.
    [[nodiscard]] double fraction() const;
};

/// The parts of a date and a time, without their zone. Forms that are one number come as year, month, day and time.
class TimeTokens {
public:
    explicit TimeTokens(std::string_view text);
    TimeTokens(const TimeTokens&) = delete; // the tokens point into the text
    TimeTokens& operator=(const TimeTokens&) = delete;

    [[nodiscard]] std::size_t size() const { return m_end - m_begin; }
    [[nodiscard]] const TimeToken& operator[](std::size_t index) const { return m_tokens.at(m_begin + index); }
    [[nodiscard]] bool startsWithNumber() const { return size() > 0 && (*this)[0].isNumber(); }
    [[nodiscard]] std::optional<int> zoneMinutes() const { return m_zoneMinutes; }

    void drop(std::size_t count) { m_begin += count; }
    TimeToken take() { return m_tokens.at(m_begin++); }
    /// Takes the first token if it is one of these words.
    bool takeAny(std::string_view words);

private:
    void takeZone();
    void spellOutNumber();

    std::string m_text;
    std::array<TimeToken, 20> m_tokens;
    std::size_t m_begin = 0;
    std::size_t m_end = 0;
    std::optional<int> m_zoneMinutes;
};

} // namespace tqra::tables

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tqra {

[[nodiscard]] constexpr bool isDigit(char letter) noexcept {
    return letter >= '0' && letter <= '9';
}

/// In lower case and without accents.
[[nodiscard]] std::string folded(std::string_view text);

/// The words and numbers of a heading, folded: "DébitPL_2 (véh/h)" has debit, pl, 2, veh and h.
[[nodiscard]] std::vector<std::string> wordsOf(std::string_view text);

// In both, the list is of words with a space between them.
[[nodiscard]] bool isListed(std::string_view word, std::string_view list);
[[nodiscard]] bool hasWordOf(std::string_view text, std::string_view list);

} // namespace tqra

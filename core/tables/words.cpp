#include "core/tables/words.h"

#include <algorithm>

namespace tqra {
namespace {

/// The plain letters of U+00C0 to U+017F.
constexpr std::string_view plainLetters =
    "AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuytyAaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
    "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlLlLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

bool isUpper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool isLower(char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// Latin letters lose their accents, and signs and punctuation beyond ASCII become spaces.
std::string withoutAccents(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto lead = static_cast<unsigned char>(text[at]);
        const auto next = static_cast<unsigned char>(at + 1 < text.size() ? text[at + 1] : 0);
        if (lead >= 0xC3 && lead <= 0xC5) {
            plain += plainLetters[(lead - 0xC3U) * 64 + next % 64];
            ++at;
        } else if (lead == 0xCC) {
            ++at; // an accent written after its letter
        } else if (lead == 0xC2 || lead == 0xE2 || lead == 0xEF) {
            plain += ' ';
            at += lead == 0xC2 ? 1 : 2;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

} // namespace

std::string folded(std::string_view text) {
    std::string plain = withoutAccents(text);
    for (char& letter : plain) {
        letter = isUpper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
    }
    return plain;
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::vector<std::string> words;
    char before = 0;
    for (const char letter : withoutAccents(text)) {
        const bool counts =
            isDigit(letter) || isUpper(letter) || isLower(letter) || static_cast<unsigned char>(letter) >= 0x80;
        if (counts) {
            const bool starts =
                before == 0 || isDigit(before) != isDigit(letter) || (isLower(before) && isUpper(letter));
            (starts ? words.emplace_back() : words.back()) +=
                isUpper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
        }
        before = counts ? letter : '\0';
    }
    return words;
}

bool isListed(std::string_view word, std::string_view list) {
    for (std::size_t at = list.find(word); !word.empty() && at != std::string_view::npos;
         at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
            return true;
        }
    }
    return false;
}

bool hasWordOf(std::string_view text, std::string_view list) {
    return std::ranges::any_of(wordsOf(text), [&](const std::string& word) { return isListed(word, list); });
}

} // namespace tqra

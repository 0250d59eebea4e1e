#pragma once

#include <algorithm>
#include <string>

namespace tqra {

/// Excel reads a CSV file as UTF-8 only if it starts with this mark. Plain ASCII needs none, and scripts get none.
[[nodiscard]] inline std::string markedIfNotAscii(std::string utf8) {
    if (std::ranges::any_of(utf8, [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; })) {
        utf8.insert(0, "\xEF\xBB\xBF");
    }
    return utf8;
}

} // namespace tqra

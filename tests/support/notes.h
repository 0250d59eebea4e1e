#pragma once

#include "core/base/message.h"

#include <algorithm>

namespace tqra::testing {

inline bool mentions(const std::vector<Message>& notes, const char* words) {
    return std::ranges::any_of(notes,
                               [&](const Message& note) { return note.text().find(words) != std::string::npos; });
}

} // namespace tqra::testing

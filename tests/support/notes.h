#pragma once

#include "core/base/message.h"

#include <algorithm>

namespace tqra::testing {

inline bool hasNote(const std::vector<Message>& notes, std::string_view words) {
    return std::ranges::any_of(notes,
                               [&](const Message& note) { return note.text().find(words) != std::string::npos; });
}

} // namespace tqra::testing

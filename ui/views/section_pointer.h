#pragma once

#include "ui/document/pointer.h"

namespace tqra::ui {

[[nodiscard]] inline Pointer inSection(std::size_t section, const char* key) {
    return childOf(itemOf("/tunnel/sections", section), key);
}

} // namespace tqra::ui

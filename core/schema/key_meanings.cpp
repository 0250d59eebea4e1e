#include "core/schema/schema.h"

#include <algorithm>
#include <array>

namespace tqra {

bool Input::isChainage() const noexcept {
    return key.ends_with("chainage_m") || key.ends_with("chainages_m") || key == "from_m" || key == "to_m";
}

bool Input::isShare() const noexcept {
    constexpr std::array words{"share",      "probability", "reliability", "chance",
                               "efficiency", "fraction",    "reduction",   "productivity"};
    return kind == InputKind::Number && unit.empty() && range.min >= 0 && range.max <= 1 &&
           std::ranges::any_of(words, [&](const char* word) { return key.find(word) != std::string::npos; });
}

} // namespace tqra

#pragma once

#include "core/base/json.h"

#include <string>

namespace tqra {

/// Whether the input at a JSON pointer has any effect, given the project's other inputs: a refuge's rating has none in
/// a plain exit. What holds it is not asked.
/// @param filled the project, with every input written out
[[nodiscard]] bool applies(const Json& filled, const std::string& pointer);

/// With a star for each place in a list, such as /tunnel/exits/*/width_m.
[[nodiscard]] std::string patternOf(const std::string& pointer);

} // namespace tqra

#pragma once

#include "core/base/json.h"
#include "core/model/project.h"

namespace tqra {

/// Throws InputError, placed below `pointer`, if the measure's option is missing or has another method.
[[nodiscard]] Project withMeasure(const Project& base, const Json& document, const Measure& measure,
                                  const std::string& pointer);

} // namespace tqra

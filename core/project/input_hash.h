#pragma once

#include "core/base/json.h"

#include <string>

namespace tqra {

struct Project;

/// All that an assessment depends on, written out: not names, notes, options, named scenarios, studies, the report,
/// or what is only drawn.
[[nodiscard]] Json riskInputs(const Project& project);

/// Sixteen hex digits that change with any of those inputs.
[[nodiscard]] std::string inputHash(const Project& project);

} // namespace tqra

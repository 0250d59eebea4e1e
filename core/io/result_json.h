#pragma once

#include "core/io/json.h"
#include "core/risk/result.h"

#include <string>

namespace tqra {

struct Project;

/// All of the result; `run --json` prints this, with the project's name and hash.
[[nodiscard]] Json toJson(const RiskResult& result);

/// Gives back exactly what toJson() was given. Throws InputError if this is not such an object.
[[nodiscard]] RiskResult readResult(const Json& json);

/// All that an assessment depends on, written out: not the project's name, notes, options, named scenarios or studies.
[[nodiscard]] Json riskInputs(const Project& project);

/// Sixteen hex digits that change with any of those inputs.
[[nodiscard]] std::string inputHash(const Project& project);

} // namespace tqra

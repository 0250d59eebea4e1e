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

/// Sixteen hex digits that change with any input of the assessment, but not with the project's name, description,
/// sources, options or named scenarios.
[[nodiscard]] std::string inputHash(const Project& project);

} // namespace tqra

// core/exchange/results: results, shards and studies as JSON.
#pragma once

#include "core/base/json.h"
#include "core/risk/result.h"

namespace tqra {

/// All of the result; `run --json` prints this, with the project's name and hash.
[[nodiscard]] Json toJson(const RiskResult& result);

/// Gives back exactly what toJson() was given. Throws InputError if this is not such an object.
[[nodiscard]] RiskResult readResult(const Json& json);

/// The same for one fire and crowd.
[[nodiscard]] Json toJson(const Scenario& scenario);
[[nodiscard]] Scenario readScenario(const Json& json);

} // namespace tqra

#pragma once

#include "core/base/json.h"
#include "core/model/project.h"

namespace tqra {

/// The method of a document that names none: Monte Carlo in version 1, and the best estimate since.
[[nodiscard]] Method unnamedMethodOf(const Json& document);

/// The criteria of a document that lists none. Version 1 has two Italian ones.
[[nodiscard]] std::vector<Criterion> unnamedCriteriaOf(const Json& document);

/// A document of any released version as one of the present version, with the same meaning.
[[nodiscard]] Json migrated(Json document);

} // namespace tqra

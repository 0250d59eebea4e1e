#pragma once

#include "core/io/json.h"
#include "core/model/diagnostic.h"
#include "core/model/project.h"

namespace tqra {

/// Reads and validates one project, without looking into its options.
[[nodiscard]] Project projectFromJson(const Json& document, Diagnostics& diagnostics);

} // namespace tqra

#pragma once

#include "tests/validation/fit/evidence.h"

namespace tqra::fit {

/// What the least squares make small. The scores of each series are added to `scores`, if that is given.
[[nodiscard]] std::vector<double> residualsOf(const Evidence& evidence, const Trial& trial, Json* scores = nullptr);

} // namespace tqra::fit

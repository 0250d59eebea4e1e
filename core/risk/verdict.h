#pragma once

#include "core/model/criterion.h"
#include "core/risk/result.h"

namespace tqra {

/// Intolerable if the curve is anywhere above the upper line, acceptable if it is nowhere above the lower one (or the
/// only one), and otherwise in the ALARP region.
[[nodiscard]] Verdict judge(const std::vector<FnPoint>& curve, const Criterion& criterion, double tunnelLengthM);

} // namespace tqra

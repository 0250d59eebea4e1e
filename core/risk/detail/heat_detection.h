#pragma once

#include "core/model/safety.h"
#include "core/risk/scenario.h"
#include "core/smoke/solved_field.h"

namespace tqra {

/// When the gas under the ceiling first trips one of the heat detectors, if that is before `latestS`.
[[nodiscard]] std::optional<double> heatDetectionS(const SolvedField& field, const Safety& safety, SystemSet detectors,
                                                   double latestS);

} // namespace tqra

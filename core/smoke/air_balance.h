#pragma once

#include "core/smoke/smoke_case.h"

namespace tqra {

/// The speed at which the traffic, the running fans and the portal pressure of 0 s balance the losses of the cold
/// tunnel, in the section at the fire. A target speed turns the fans down; initial and forced speeds play no part.
[[nodiscard]] double steadyAirSpeedMS(const SmokeCase& smokeCase);

} // namespace tqra

#pragma once

#include "core/smoke/smoke_case.h"

namespace tqra::testing {

inline constexpr double referenceAreaM2 = 60;
inline constexpr double referenceHeightM = 6.5;

[[nodiscard]] Section referenceSection(double lengthM = 1000, double gradientPct = 0);

/// A level tube of 1 km without fans or traffic, with a steady fire in its middle.
[[nodiscard]] SmokeCase steadyFire(double heatMw);

/// The case on which the peers were run: a fire at 505 m that grows for 300 s, and eight fans that start at 120 s.
[[nodiscard]] SmokeCase referenceCase(double peakMw = 30);

void addFans(SmokeCase& smokeCase, const JetFanGroup& fans, double startS, double setting = 1);

[[nodiscard]] VehicleBand vehiclesBetween(double fromM, double toM, double speedMS, double dragAreaM2PerM);

} // namespace tqra::testing

#pragma once

#include "core/model/egress.h"
#include "core/smoke/conditions.h"

namespace tqra {

/// Fractional effective dose of asphyxiants and irritants taken up at light work [1/s].
///
/// Source: FDS User Guide, after Purser: (CO + CN + NOx + irritants) * hyperventilation + lack of oxygen.
[[nodiscard]] float toxicDoseRate(const Conditions& air) noexcept;

/// Fractional irritant concentration; it acts at once. Source: FDS User Guide.
[[nodiscard]] float irritantConcentration(const Conditions& air) noexcept;

/// Fractional effective dose of convective heat [1/s]. Source: ISO 13571 (second-hand).
///
/// The law is a fit for hot gas that never reaches zero, so it counts only above 40 C and above the ambient
/// temperature (assumed).
[[nodiscard]] float convectiveDoseRate(float temperatureC, const Harm& harm, float ambientTemperatureC) noexcept;

inline constexpr float harmfulFluxKwM2 = 2.5F;

/// Fractional effective dose of radiant heat [1/s]; nothing below the harmful flux. Source: ISO 13571 (second-hand).
[[nodiscard]] float radiantDoseRate(float fluxKwM2, const Harm& harm) noexcept;

} // namespace tqra

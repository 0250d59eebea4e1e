#pragma once

#include "core/model/hazards.h"

namespace tqra {

[[nodiscard]] double chanceOfProbit(double probit) noexcept;

/// The share of the load that kills half which one second of this air gives.
[[nodiscard]] double toxicLoadPerS(const Substance& substance, double concentrationMgM3) noexcept;
/// @param load as a share of that which kills half
[[nodiscard]] double toxicDeathChance(const Substance& substance, double load) noexcept;
/// The load, on the same scale, that kills this share of people.
[[nodiscard]] double lethalLoad(const Substance& substance, double shareOfPeople);

/// Tsao and Perry's probit, for bare skin.
[[nodiscard]] double heatDeathChance(double fluxWM2, double durationS) noexcept;

[[nodiscard]] double blastDeathChance(BlastHarm law, double overpressurePa) noexcept;

} // namespace tqra

#pragma once

#include "core/model/hazards.h"
#include "core/model/tunnel.h"

/// What a released substance turns into. docs/hazards.md has the sources.
namespace tqra {

inline constexpr double atmospherePa = 101325;

/// At 15 C and one atmosphere.
[[nodiscard]] double vapourDensityKgM3(const Substance& substance) noexcept;
/// Against air, less 1.
[[nodiscard]] double excessDensity(const Substance& substance) noexcept;

/// The share of a liquefied gas that boils off at once.
[[nodiscard]] double flashShare(const Substance& substance) noexcept;

/// From each square metre of a pool below its boiling point.
[[nodiscard]] double evaporationKgM2S(const Substance& substance, double airSpeedMS, double poolDiameterM) noexcept;

/// Of a spill that runs across a sloping road.
[[nodiscard]] double streamWidthM(double flowLS) noexcept;

struct Pool {
    double streamM2 = 0;    ///< a thin layer on its way to the drains
    double overflowKgS = 0; ///< which they cannot take
};
[[nodiscard]] Pool poolOf(const Substance& substance, double spillKgS, const Drainage& drainage,
                          const Section& section);

/// The stream burns as a thin layer, and the overflow spreads until it burns as fast as it is fed.
[[nodiscard]] double poolFireMw(const Substance& substance, double spillKgS, const Pool& pool) noexcept;

/// The most that the air through a section can burn.
[[nodiscard]] double airLimitMw(double areaM2, double airSpeedMS) noexcept;

} // namespace tqra

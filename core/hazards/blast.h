#pragma once

#include "core/model/hazards.h"

namespace tqra {

/// A weak plane shock without friction. The energy is shared by both directions.
[[nodiscard]] double tubeOverpressurePa(double energyJ, double areaM2, double distanceM) noexcept;
/// Kinney and Graham's curve for free air.
[[nodiscard]] double openOverpressurePa(double energyJ, double distanceM) noexcept;

/// That of the gas which a liquefied load gives at once.
[[nodiscard]] double bleveEnergyJ(const Substance& substance, double massKg) noexcept;
/// Of a compressed fuel in a fire, after Molkov and Dery.
[[nodiscard]] double ruptureEnergyJ(const Substance& substance, const Load& load) noexcept;

/// Li's, for both directions together.
[[nodiscard]] constexpr double fireballLengthM(double massKg, double areaM2) noexcept {
    return 102 * massKg / areaM2;
}

/// An explosion in a tube. All in its flames die.
struct Burst {
    double timeS = 0;
    double chainageM = 0;
    double energyJ = 0;
    double flameLengthM = 0;
    double areaM2 = 0;
    BlastHarm law = BlastHarm::Hse;

    [[nodiscard]] double deathChanceAt(double placeM) const noexcept;
};

} // namespace tqra

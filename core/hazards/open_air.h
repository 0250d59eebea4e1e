#pragma once

#include "core/hazards/releases.h"

/// A release on the open road, in neutral weather. docs/hazards.md has the sources.
namespace tqra {

struct Fireball {
    double diameterM = 0;
    double durationS = 0;

    /// On the ground, at a distance from beneath it.
    [[nodiscard]] double fluxWM2(double distanceM) const noexcept;
};
[[nodiscard]] Fireball fireballOf(double massKg) noexcept;

/// At the ground, downwind of a source on the ground.
struct Plume {
    double concentrationKgM3 = 0; ///< on its axis
    double sigmaYM = 0;
};
/// Gaussian, with Briggs's rural spreads.
[[nodiscard]] Plume passivePlume(double gasKgS, double windMS, double distanceM) noexcept;
/// Britter and McQuaid's.
[[nodiscard]] Plume densePlume(const Substance& substance, double gasKgS, double windMS, double distanceM);

struct Surroundings {
    double usersPerM = 0; ///< of the road
    double neighboursPerKm2 = 0;
    double nearestNeighbourM = 0; ///< from the road
    double windMS = 0;            ///< as likely from any side
    double clearedM = 0;          ///< nobody is nearer the vehicle
};

struct OpenAirDeaths {
    double users = 0;
    double neighbours = 0;
};
[[nodiscard]] OpenAirDeaths deathsInOpenAir(const Consignment& what, const Surroundings& surroundings);

} // namespace tqra

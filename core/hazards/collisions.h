// core/hazards: collisions; releases of dangerous goods, their blast and their harm.
#pragma once

#include "core/model/project.h"

namespace tqra {

/// All that a tube's collision rates depend on.
struct RoadUse {
    bool twoWay = false;
    double lengthM = 0;
    double aadt = 0;
    double hgvShare = 0;
    double speedKmH = 0;
};

/// Of a single tube, or of one tube of a twin.
[[nodiscard]] RoadUse roadUseOf(const Project& tube) noexcept;

/// For each 1e9 vehicle-km, averaged over the tube.
[[nodiscard]] CollisionRate collisionRateIn(const RoadUse& use, const Collisions& model);

/// The share of the collisions in each zone, at both ends together.
[[nodiscard]] std::vector<double> zoneShares(const Collisions& model, double lengthM);

/// The yearly frequency of crashes with 1, 2, 3... or more deaths.
[[nodiscard]] std::vector<double> crashFrequencies(double deathsPerYear, const std::vector<double>& fatalCrashes);

/// By how much a rate should change after `seen` events where it gave `expected`. The rate is gamma-distributed, with
/// as much weight as `priorEvents` of the tunnel's own.
[[nodiscard]] constexpr double posteriorFactor(double seen, double expected, double priorEvents) noexcept {
    return (priorEvents + seen) / (priorEvents + expected);
}

} // namespace tqra

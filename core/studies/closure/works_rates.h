#pragma once

#include "core/hazards/collisions.h"

/// The project's collisions, but for those rates which the planner has been given of its own.
namespace tqra {

/// For each 1e9 vehicle-km at the road's usual speed.
[[nodiscard]] inline double usualDeathRate(const RoadUse& road, bool besideWorks, const CollisionRates& own,
                                           const Collisions& model) {
    const CollisionRates shipped;
    const auto rate = besideWorks   ? &CollisionRates::laneClosure
                      : road.twoWay ? &CollisionRates::contraflow
                                    : &CollisionRates::oneWay;
    return own.*rate != shipped.*rate
               ? own.*rate
               : collisionRateIn(road, model).deaths * (besideWorks ? shipped.laneClosure / shipped.oneWay : 1);
}

[[nodiscard]] inline double speedExponent(const CollisionRates& own, const Collisions& model) noexcept {
    return own.speedExponent != CollisionRates{}.speedExponent ? own.speedExponent : model.deathsBySpeed;
}

} // namespace tqra

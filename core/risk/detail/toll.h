#pragma once

#include "core/egress/outcome.h"
#include "core/risk/result.h"

#include <array>
#include <utility>

namespace tqra {

/// The counts of an evacuation that a result sums into its toll.
inline constexpr std::array<std::pair<double Outcome::*, double YearlyToll::*>, 9> tollCounts{{
    {&Outcome::caughtInSmoke, &YearlyToll::caughtInSmoke},
    {&Outcome::injured, &YearlyToll::injured},
    {&Outcome::rescuedFromSmoke, &YearlyToll::rescued},
    {&Outcome::droveOut, &YearlyToll::droveOut},
    {&Outcome::deathsByHeat, &YearlyToll::deathsByHeat},
    {&Outcome::deathsInVehicles, &YearlyToll::deathsInVehicles},
    {&Outcome::deathsFromCoaches, &YearlyToll::deathsFromCoaches},
    {&Outcome::deathsNearFire, &YearlyToll::deathsNearFire},
    {&Outcome::deathsBeyondChecked, &YearlyToll::deathsBeyondChecked},
}};

} // namespace tqra

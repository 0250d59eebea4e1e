#pragma once

#include <optional>
#include <vector>

namespace tqra {

/// How one evacuation ended, in persons. Groups make the counts fractional.
struct Outcome {
    double people = 0;
    double escaped = 0;
    double incapacitated = 0; ///< collapsed, whether or not they died
    double stillInside = 0;   ///< alive, when the longest duration ran out
    double atRisk = 0;        ///< were at some time where a tenability limit had been passed
    double byPortalA = 0;
    double byPortalB = 0;
    std::vector<double> byExit; ///< one for each of Tunnel::exits
    std::optional<double> firstEscapeS;
    std::optional<double> lastEscapeS;
    double endS = 0;             ///< when the last person's fate was settled
    double survivedCollapse = 0; ///< of the incapacitated
    double undecided = 0;        ///< of those still inside: the fire or its smoke could yet kill them
    double droveOut = 0;         ///< of the escaped; they are in no count by portal
    double rescued = 0;          ///< brought out by crews
    double rescuedFromSmoke = 0; ///< of them, those who had been caught in it, or had collapsed
    double inRefuges = 0;        ///< went into one
    double caughtInSmoke = 0;
    double injured = 0; ///< seriously, and alive
    // Of the deaths.
    double deathsByHeat = 0;
    double deathsInVehicles = 0;
    double deathsFromCoaches = 0;
    double deathsNearFire = 0;      ///< within `nearFlamesM`
    double deathsBeyondChecked = 0; ///< further from the fire than smoke has been checked
    /// The living, each by the cube of their share of the dose that fells them. It only guides the sampling.
    double nearMisses = 0;

    static constexpr double nearFlamesM = 100;

    /// Only harm kills. With the escaped, the rescued and those still inside, these make up all the people.
    [[nodiscard]] double deaths() const noexcept { return incapacitated - survivedCollapse; }
};

} // namespace tqra

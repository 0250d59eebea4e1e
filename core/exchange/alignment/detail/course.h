#pragma once

#include "core/exchange/alignment/portals.h"
#include "core/exchange/alignment/road.h"
#include "core/model/stationing.h"

#include <algorithm>
#include <cmath>

namespace tqra::alignment {

/// The places of the portals on a road.
struct Course {
    double aM = 0;
    double bM = 0;

    [[nodiscard]] bool isBackwards() const { return bM < aM; }
    [[nodiscard]] double lengthM() const { return std::abs(bM - aM); }
    [[nodiscard]] double clamped(double placeM) const { return std::clamp(placeM, std::min(aM, bM), std::max(aM, bM)); }
    [[nodiscard]] double fromPortalAM(double placeM) const { return std::abs(placeM - aM); }
};

/// Throws InputError for a portal that is off the profile, or that may be at two places.
/// @param tunnelM as far as a last gradient without an end is taken to run
[[nodiscard]] Course courseBetween(const Road& road, const Portals& portals, double tunnelM);

/// The drawing's chainage at portal A. Notes where the portals are, and the station equations between them.
[[nodiscard]] Stationing stationingOf(const Road& road, const Course& course, const Portals& portals,
                                      std::vector<Message>& notes);

} // namespace tqra::alignment

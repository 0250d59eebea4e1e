#include "core/egress/trace.h"

#include <algorithm>
#include <cmath>

namespace tqra {

TrackPoint Track::at(double timeS) const noexcept {
    const auto after = std::ranges::upper_bound(points, timeS, {}, &TrackPoint::timeS);
    if (after == points.begin()) {
        TrackPoint point = points.empty() ? TrackPoint{} : points.front();
        point.activity = Activity::Approaching;
        return point;
    }
    const TrackPoint& before = *(after - 1);
    if (after == points.end()) {
        return before;
    }
    const double share = (timeS - before.timeS) / (after->timeS - before.timeS);
    const auto between = [&](double TrackPoint::*value) { return std::lerp(before.*value, (*after).*value, share); };
    return {timeS,
            between(&TrackPoint::chainageM),
            between(&TrackPoint::lateralM),
            between(&TrackPoint::toxicDose),
            between(&TrackPoint::heatDose),
            before.activity};
}

} // namespace tqra

#include "core/exchange/traffic/traffic_import.h"

#include "core/exchange/detail/quantity.h"

#include <algorithm>
#include <cmath>

namespace tqra {

Import importTraffic(const TrafficProfile& profile, const Project& project) {
    Import import{{{"/traffic/aadt", std::round(profile.dailyFlow)}}, profile.notes};
    if (profile.heavyShare) {
        import.values["/traffic/hgv_share"] = exchange::tidy(*profile.heavyShare);
    }
    if (profile.shareAToB) {
        import.values["/traffic/direction"] = "two_way";
        import.values["/traffic/share_a_to_b"] = exchange::tidy(*profile.shareAToB);
    } else if (project.traffic.direction == TrafficDirection::TwoWay) {
        import.notes.emplace_back("The tube has two-way traffic, and these counts are taken to be all of it. If they "
                                  "are for one direction, choose the return direction too.");
    }
    constexpr double mostInALanePerHour = 2500;
    const double busiest = profile.hourlyFlow.empty() ? 0 : std::ranges::max(profile.hourlyFlow);
    if (busiest > mostInALanePerHour * project.tunnel.lanes) {
        import.notes.emplace_back(
            "Check: {0} vehicles in the busiest hour are more than the tube's {1} lanes can carry. The "
            "counts may be for both tubes.",
            std::round(busiest), project.tunnel.lanes);
    }
    if (profile.days.empty()) {
        return import;
    }
    Project changed;
    changed.traffic.days = profile.days;
    for (DayProfile& day : changed.traffic.days) {
        const DayProfile* same = findById(project.traffic.days, day.id);
        day.congestedHours = (same != nullptr ? *same : project.traffic.days.at(0)).congestedHours;
    }
    import.values["/traffic/days"] = toJson(changed)["traffic"]["days"];
    return import;
}

} // namespace tqra

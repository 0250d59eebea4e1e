#include "core/exchange/traffic/traffic_import.h"

#include "core/exchange/detail/quantity.h"
#include "core/model/tubes.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

void setTraffic(const TrafficProfile& profile, const Traffic& old, const std::string& place, Import& import) {
    import.values[place + "/aadt"] = std::round(profile.dailyFlow);
    if (profile.heavyShare) {
        import.values[place + "/hgv_share"] = exchange::tidy(*profile.heavyShare);
    }
    if (profile.days.empty()) {
        return;
    }
    Project changed;
    changed.traffic.days = profile.days;
    for (DayProfile& day : changed.traffic.days) {
        const DayProfile* same = findById(old.days, day.id);
        day.congestedHours = (same != nullptr ? *same : old.days.at(0)).congestedHours;
    }
    import.values[place + "/days"] = toJson(changed)["traffic"]["days"];
}

/// Of counts in both directions.
TrafficProfile oneDirection(TrafficProfile profile, bool isFromA) {
    profile.dailyFlow *= isFromA ? *profile.shareAToB : 1 - *profile.shareAToB;
    for (DayProfile& day : profile.days) {
        day.hourlyFlow = isFromA ? day.hourlyFlow : day.hourlyFlowBToA;
        day.hourlyFlowBToA.clear();
    }
    return profile;
}

} // namespace

Import importTraffic(const TrafficProfile& profile, const Project& project) {
    Import import{.notes = profile.notes};
    const bool isTwoWay = project.traffic.direction == TrafficDirection::TwoWay;
    if (profile.shareAToB && project.secondTube && !isTwoWay) {
        const TrafficProfile out = oneDirection(profile, true);
        const TrafficProfile back = oneDirection(profile, false);
        setTraffic(out, project.traffic, "/traffic", import);
        setTraffic(back, trafficOf(project, WhichTube::Second), "/second_tube/traffic", import);
        import.notes.emplace_back("The first tube takes {0} vehicles a day, and the second the {1} of the return "
                                  "direction. Both take the heavy share of the two together.",
                                  std::round(out.dailyFlow), std::round(back.dailyFlow));
        return import;
    }
    setTraffic(profile, project.traffic, "/traffic", import);
    if (profile.shareAToB) {
        import.values["/traffic/direction"] = "two_way";
        import.values["/traffic/share_a_to_b"] = exchange::tidy(*profile.shareAToB);
        if (!isTwoWay) {
            import.notes.emplace_back("The tube had one-way traffic, and now has both directions.");
        }
    } else if (isTwoWay) {
        import.notes.emplace_back("The tube has two-way traffic, and these counts are taken to be all of it. If they "
                                  "are for one direction, choose the return direction too.");
    } else if (project.secondTube) {
        import.notes.emplace_back("These counts are taken to be those of one tube. The second has the same, unless it "
                                  "has traffic of its own.");
    }
    constexpr double mostInALanePerHour = 2500;
    const double busiest = profile.hourlyFlow.empty() ? 0 : std::ranges::max(profile.hourlyFlow);
    if (busiest > mostInALanePerHour * project.tunnel.lanes) {
        import.notes.emplace_back(
            "Check: {0} vehicles in the busiest hour are more than the tube's {1} lanes can carry. The "
            "counts may be for both tubes.",
            std::round(busiest), project.tunnel.lanes);
    }
    return import;
}

} // namespace tqra

#include "core/studies/closure/week_maps.h"

#include "core/base/constants.h"
#include "core/studies/closure/plan_words.h"
#include "core/studies/closure/ways.h"

namespace tqra {
namespace {

using Follow = std::function<WorksOutcome(const Shift&)>;

StudyChart heatMap(const ClosurePlan& plan, const Follow& follow) {
    StudyChart map{"week_" + (plan.id.empty() ? "recommended" : plan.id),
                   Message("Risk by hour of the week: {0}", plan.id.empty() ? trafficWords(plan) : planName(plan))};
    for (int hour = 0; hour < hoursPerWeek; ++hour) {
        addToWeekMap(map, hour, follow({hour, 1}).whileClosed.deaths());
    }
    return map;
}

/// Windows that make no queue come first: collisions at the back of a queue are not in the figures.
void addWindows(const ClosurePlan& plan, int length, const Follow& follow, StudyTable& table) {
    constexpr std::size_t shown = 4;
    std::vector<std::pair<int, WorksOutcome>> windows;
    windows.reserve(hoursPerWeek);
    for (int start = 0; start < hoursPerWeek; ++start) {
        windows.emplace_back(start, follow({start, length}));
    }
    std::ranges::stable_sort(windows, {}, [](const auto& window) {
        return std::pair(window.second.longestQueue > 0, window.second.inAll().deaths());
    });
    std::vector<int> chosen;
    for (const auto& [start, outcome] : windows) {
        const auto overlaps = [length, from = start](int other) {
            return std::min(std::abs(from - other), hoursPerWeek - std::abs(from - other)) < length;
        };
        if (chosen.size() < shown && std::ranges::none_of(chosen, overlaps)) {
            chosen.push_back(start);
            table.rows.push_back({trafficWords(plan), dayName(start / hoursPerDay), hourText(start),
                                  hourText(start + length), outcome.inAll().deaths(), outcome.delayVehicleHours()});
        }
    }
}

} // namespace

void addToWeekMap(StudyChart& map, int hour, double deaths) {
    if (hour == 0) {
        map.kind = ChartKind::HeatMap;
        map.x = {Message("Hour of the day")};
        map.y = {Message("Deaths in a million such hours")};
    }
    if (hour % hoursPerDay == 0) {
        map.rows.emplace_back(dayName(hour / hoursPerDay));
        map.series.push_back({map.rows.back()});
    }
    map.series.back().x.push_back(hour % hoursPerDay);
    map.series.back().y.push_back(1e6 * deaths);
}

void addWeekMaps(const Project& project, const Week& week, const FireRisk& fireRisk,
                 const std::vector<ClosurePlan>& plans, StudyResult& study) {
    const int windowHours = project.studies.closure.windowHours;
    StudyTable windows{"windows",
                       Message("Best single windows of {0} hours", windowHours),
                       {{"plan", Message("Traffic")},
                        {"day", Message("Day")},
                        {"from", Message("From")},
                        {"to", Message("To")},
                        {"total_fatalities", Message("Expected deaths")},
                        {"delay_vehicle_hours", Message("Delay, vehicle-hours")}}};
    std::vector<Message> seen;
    for (const ClosurePlan& plan : plans) {
        const Follow follow = [&](const Shift& shift) {
            return followWorks(project, week, plan, Shifts{{shift}}.hours(), fireRisk);
        };
        study.charts.push_back(heatMap(plan, follow));
        if (givesRoomFor(project.studies.closure.needs, plan.arrangement) &&
            std::ranges::find(seen, trafficWords(plan)) == seen.end()) {
            seen.push_back(trafficWords(plan));
            addWindows(plan, windowHours, follow, windows);
        }
    }
    study.tables.push_back(windows);
}

} // namespace tqra

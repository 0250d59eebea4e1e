#pragma once

#include "core/studies/closure/works_traffic.h"
#include "core/studies/study.h"

namespace tqra {

/// Hours must come in order, from Monday 00:00. The first makes the chart a map.
void addToWeekMap(StudyChart& map, int hour, double deaths);

/// For each way to run the traffic among the plans: a map of its risk by the hour of the week, and its best windows.
void addWeekMaps(const Project& project, const Week& week, const FireRisk& fireRisk,
                 const std::vector<ClosurePlan>& plans, StudyResult& study);

} // namespace tqra

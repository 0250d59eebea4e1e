#pragma once

#include "core/model/project.h"
#include "core/risk/scenario.h"
#include "core/smoke/smoke_case.h"
#include "core/traffic/queue.h"

namespace tqra {

/// Several crowds share one field, so the vehicles that can burn are a draw of their own, fixed by the fire's place.
/// Those that drive away, or stop short of the smoke, are not there to burn.
void addSpreadTargets(const Project& project, const Scenario& scenario, const std::vector<Queue>& queues,
                      SmokeCase& smoke);

} // namespace tqra

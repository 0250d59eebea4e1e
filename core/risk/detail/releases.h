#pragma once

#include "core/hazards/releases.h"
#include "core/risk/incident.h"

/// What releases of dangerous goods add to the pipeline of a fire.
namespace tqra {

/// In one tube, if no category bars the load.
[[nodiscard]] ReleaseRate releasesPerYear(const Project& tube, const Consignment& what);

/// A blast or a gas needs individuals, who are followed in their vehicles too, whatever the method.
[[nodiscard]] Project withPeopleForReleases(Project project);

/// Completes the incident of the release's fire with its gas and its explosion.
void addRelease(const Project& tube, const Scenario& scenario, const Consignment& what, const ReleaseCourse& course,
                Incident& incident);

} // namespace tqra

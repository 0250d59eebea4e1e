#pragma once

#include "core/egress/evacuation.h"
#include "core/egress/population.h"
#include "core/risk/scenario.h"
#include "core/smoke/smoke_case.h"

#include <memory>

namespace tqra {

class FieldCache;
class SolvedField;

/// A fire with the tunnel's whole response to it: all that does not depend on who is in the vehicles.
struct Incident {
    SmokeCase smokeCase;
    std::shared_ptr<const SolvedField> field;
    Timeline timeline;
    double burningVehicleLengthM = 0;
    std::vector<Queue> queues;
    Cues cues;

    [[nodiscard]] Routes routes(const Project& project) const {
        return {project.tunnel, project.egress.walking, cues.fireM, burningVehicleLengthM};
    }
};

/// The project must be valid. Throws InputError if it lacks the scenario's fire.
[[nodiscard]] Incident makeIncident(const Project& project, const Scenario& scenario, FieldCache* cache = nullptr);
[[nodiscard]] Incident makeIncident(const Project& project, const NamedScenario& scenario);

} // namespace tqra

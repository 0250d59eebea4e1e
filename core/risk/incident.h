#pragma once

#include "core/egress/evacuation.h"
#include "core/egress/population.h"
#include "core/hazards/blast.h"
#include "core/risk/scenario.h"
#include "core/smoke/smoke_case.h"

#include <memory>

namespace tqra {

class CfdField;
class FieldCache;
class ReleaseField;
class SolvedField;

/// A fire with the tunnel's whole response to it: all that does not depend on who is in the vehicles.
struct Incident {
    SmokeCase smokeCase;
    std::shared_ptr<const SolvedField> solved;
    std::shared_ptr<const CfdField> cfd; ///< where an imported case stands for this fire
    std::shared_ptr<const Field> field;  ///< that which people meet
    Timeline timeline;
    double burningVehicleLengthM = 0;
    std::vector<Queue> queues;
    Cues cues;
    Passages passages;
    std::shared_ptr<const ReleaseField> gas; ///< where dangerous goods give one; it is then the field
    std::optional<Burst> burst;

    /// The project's, but ending with an imported record: nobody is followed through smoke that is not known.
    [[nodiscard]] Egress egress(const Project& project) const;
    [[nodiscard]] Routes routes(const Project& project) const {
        return {project.tunnel, project.egress.walking, cues.fireM, burningVehicleLengthM, cues.heatMwByTimeS};
    }

    /// Follows one crowd through the fire.
    /// @param exposure of `field`
    [[nodiscard]] Outcome evacuate(const Project& project, const Population& population, Exposure& exposure,
                                   Trace* trace = nullptr) const;
};

/// Of a twin tunnel, the scenario's tube is taken; the incident's own functions need that tube's project.
/// The project must be valid. Throws InputError if it lacks the scenario's fire.
[[nodiscard]] Incident makeIncident(const Project& project, const Scenario& scenario, FieldCache* cache = nullptr);
[[nodiscard]] Incident makeIncident(const Project& project, const NamedScenario& scenario);

} // namespace tqra

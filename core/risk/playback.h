#pragma once

#include "core/egress/evacuee.h"
#include "core/egress/outcome.h"
#include "core/egress/trace.h"
#include "core/hazards/blast.h"
#include "core/model/project.h"
#include "core/risk/scenario.h"
#include "core/smoke/conditions.h"
#include "core/smoke/smoke_case.h"
#include "core/traffic/vehicle.h"

#include <memory>
#include <optional>
#include <vector>

namespace tqra {

class CfdField;
class ReleaseField;
class SmokeHistory;

/// One scenario in full, with the same outcome as in an assessment.
struct Playback {
    SmokeCase smokeCase;
    double burningVehicleLengthM = 0;
    Timeline timeline;
    double durationS = 0;                      ///< at least until everyone's fate is settled
    std::shared_ptr<const SmokeHistory> smoke; ///< always the built-in solver's
    std::shared_ptr<const CfdField> cfd;       ///< where the people met imported smoke
    std::optional<Message> cfdNote;
    std::vector<Vehicle> vehicles;
    std::vector<Evacuee> evacuees;
    Trace trace;
    Outcome outcome;
    /// For each cell of the smoke's grid, when a tenability limit is first passed, if it is within the duration.
    std::vector<std::optional<double>> asetS;
    WhichTube tube = WhichTube::First;
    std::shared_ptr<const ReleaseField> gas; ///< of dangerous goods
    std::optional<Burst> burst;

    /// The air that the people met. An imported case has only head height, and gives that at every height.
    [[nodiscard]] Conditions airAt(double timeS, double chainageM, double heightM) const;
};

/// Both throw InputError if the project is not valid or lacks the scenario's fire.
[[nodiscard]] Playback play(const Project& project, const Scenario& scenario);
[[nodiscard]] Playback play(const Project& project, const NamedScenario& scenario);

} // namespace tqra

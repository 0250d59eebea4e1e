// core/egress: people: when they start, where they go, and what the fire does to them.
#pragma once

#include "core/egress/evacuee.h"
#include "core/egress/exposure.h"
#include "core/egress/outcome.h"
#include "core/egress/routes.h"
#include "core/egress/trace.h"
#include "core/traffic/vehicle.h"

#include <functional>
#include <span>

namespace tqra {

/// Follows everyone until they are out, rescued or dead, or the longest duration ends. Starts, arrivals and deaths
/// are interpolated within a step.
///
/// @param trace filled in, if given; it does not alter the outcome
[[nodiscard]] Outcome evacuate(const Tunnel& tunnel, const Egress& egress, const Routes& routes,
                               std::span<const Evacuee> evacuees, Exposure& exposure, Trace* trace = nullptr);

/// The cross-passages of a twin tunnel during one fire. With these defaults they are plain exits.
struct Passages {
    double openFromS = 0; ///< the other tube is then empty; until then each holds only so many
    double holdsPersons = 0;
    double smokyForS = 0;
};

/// It kills at once, wherever people then are in the tube.
struct Explosion {
    double timeS = 0;
    std::function<double(double chainageM)> deathChanceAt;
};

/// What an evacuation has besides its people.
struct Circumstances {
    std::span<const Vehicle> vehicles; ///< to which the evacuees refer
    bool takesDoseWhileDriving = false;
    double detectionS = 0; ///< when the crews are called
    Passages passages;
    std::optional<Explosion> explosion;
};

/// The same, for people who are followed in their vehicles too.
[[nodiscard]] Outcome evacuate(const Tunnel& tunnel, const Egress& egress, const Routes& routes,
                               std::span<const Evacuee> evacuees, const Circumstances& circumstances,
                               Exposure& exposure, Trace* trace = nullptr);

} // namespace tqra

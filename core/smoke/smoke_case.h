#pragma once

#include "core/model/fire.h"
#include "core/model/solver_settings.h"
#include "core/model/tunnel.h"
#include "core/model/ventilation.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace tqra {

struct FireSource {
    double chainageM = 0;
    Curve hrrMwByTimeS; ///< with enough air, from this source's own ignition
    bool operator==(const FireSource&) const = default;
};

/// A queued vehicle to which the fire can spread. It burns with the yields of the first fire.
struct SpreadTarget {
    FireSource fire;
    double lengthM = 0;
    double arrivalS = 0;
    bool operator==(const SpreadTarget&) const = default;
};

/// From `timeS` on, a group gives `setting` (-1 to 1) of its thrust. At or before 0 s it needs no run-up.
struct FanCommand {
    double timeS = 0;
    std::size_t group = 0;
    double setting = 0;
    bool operator==(const FanCommand&) const = default;
};

struct EarlyTarget {
    double airSpeedMS = 0;
    double untilS = 0;
    bool operator==(const EarlyTarget&) const = default;
};

/// A chainage that rests at `startM` until `startS`, then moves to `endM` and stays there.
struct MovingEdge {
    double startM = 0;
    double endM = 0;
    double startS = 0;
    double speedMS = 0; ///< never negative

    [[nodiscard]] double at(double timeS) const noexcept {
        const double travelM = speedMS * std::max(0.0, timeS - startS);
        return startM + std::clamp(endM - startM, -travelM, travelM);
    }
    bool operator==(const MovingEdge&) const = default;
};

/// Evenly spread vehicles between two edges. It is empty while `to` is not beyond `from`.
struct VehicleBand {
    MovingEdge from;
    MovingEdge to;
    double speedMS = 0;        ///< positive from A to B; 0 in a queue
    double dragAreaM2PerM = 0; ///< drag coefficient times frontal area, summed over a metre of tunnel
    double blockageM2 = 0;     ///< mean area of the section that the vehicles fill
    bool operator==(const VehicleBand&) const = default;
};

/// Air that is supplied or extracted evenly between two chainages.
struct VentFlow {
    double fromM = 0;
    double toM = 0;
    VentHeight height = VentHeight::Ceiling;
    Curve flowM3SByTimeS;    ///< of ambient air; positive supplies
    double jetMS = 0;        ///< the useful speed along the tunnel of what it supplies, at its greatest flow
    bool byDuctFans = false; ///< which move less air as it gets hotter
    bool operator==(const VentFlow&) const = default;
};

/// The jet fans outside a zone hold the ratio of the air that comes into it from A and from B.
struct Steering {
    double startS = 0;
    double fromM = 0; ///< where the air speed is measured
    double toM = 0;
    double fansOffFromM = 0;
    double fansOffToM = 0;
    Curve shareFromAByTimeS;
    bool operator==(const Steering&) const = default;
};

/// A water mist or deluge.
struct Spray {
    double startS = 0;
    double fromM = 0;
    double toM = 0;
    double waterMmMin = 0;
    double evaporatingShare = 0;
    bool operator==(const Spray&) const = default;
};

/// Everything that the smoke of one fire depends on, and nothing else: equal cases give equal fields.
struct SmokeCase {
    Tube tube;
    SolverSettings solver;
    double ambientTemperatureC = 15;
    double portalPressurePa = 0; ///< A minus B, wind included

    FireSource fire;
    double radiativeFraction = 0.3;
    Fuel fuel;
    FireSpread spread;
    std::vector<SpreadTarget> spreadTargets;

    std::vector<JetFanGroup> fans;
    std::vector<FanCommand> fanCommands; ///< in order of time
    bool fansCanFail = false;            ///< for good, once the gas at them passes their failure temperature
    /// Running fans are turned down so that the incoming air is no faster than this, the way they blow.
    std::optional<double> targetAirSpeedMS;

    std::vector<VehicleBand> traffic;

    /// Air speeds are those of ambient air in the section at the fire, positive from A to B.
    /// Left out, the air starts at the steady balance of the traffic, fans and pressure at 0 s.
    std::optional<double> initialAirSpeedMS;
    /// Prescribes the speed of the incoming air from ignition, in place of the force balance.
    std::optional<double> forcedAirSpeedMS;

    /// Until its time, this takes the place of the target speed.
    std::optional<EarlyTarget> earlyTarget;
    /// A spread target that would have to drive into denser smoke at head height than this never gets to its place.
    std::optional<double> driversStopAtExtinctionPerM;

    std::vector<VentFlow> vents;
    double heatAtDuctFansShare = 0; ///< of the excess temperature with which gas enters the duct
    std::vector<Shaft> shafts;
    double shaftDraughtK = 0; ///< how much warmer their air is than that outside, without a fire
    std::optional<Steering> steering;
    std::vector<Spray> sprays;
    int fansFace = 1; ///< the way in which jet fans give their full thrust: 1 towards B, -1 towards A

    /// Whether air enters or leaves anywhere but at the portals.
    [[nodiscard]] bool isVented() const noexcept { return !vents.empty() || !shafts.empty(); }
    bool operator==(const SmokeCase&) const = default;
};

} // namespace tqra

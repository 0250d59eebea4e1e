// core/studies/closure: the risk and delay of closing a tube or a lane for works.
#pragma once

#include "core/model/project.h"
#include "core/studies/closure/shifts.h"
#include "core/traffic/demand.h"

#include <array>
#include <functional>

namespace tqra {

/// What wants to pass in each hour from Monday 00:00. In a twin, "A to B" is the traffic of the tube under repair.
struct Week {
    std::array<Demand, hoursPerWeek> demand;
    std::array<bool, hoursPerWeek> congested{};
};

/// A one-way tube without a second is given a like one, with the planner's traffic for it.
[[nodiscard]] Project asTwin(const Project& project);

/// The project's types of day fill the week in their order.
[[nodiscard]] Week weekOf(const Project& project);

/// How a tube is being used.
struct TubeUse {
    bool twoWay = false;
    int lanes = 0;
    bool exitsUsable = true;
    double speedKmH = 0;
    bool lorries = true;
    bool fireCrew = false;
    WhichTube tube = WhichTube::First;
    auto operator<=>(const TubeUse&) const = default;
};

/// A number of deaths that was found by sampling.
struct Sampled {
    double deaths = 0;
    double error = 0;
};

/// Deaths in fires in one hour of a tube, given its use, the traffic that passes, and whether it is congested.
using FireRisk = std::function<Sampled(const TubeUse&, const Demand&, bool)>;

struct Toll {
    double fireDeaths = 0;
    double fireError = 0; ///< summed as if the errors of all hours were one, which they nearly are
    double collisionDeaths = 0;
    double vehicleHours = 0; ///< travelling and queuing
    double workerDeaths = 0;

    [[nodiscard]] double deaths() const noexcept { return fireDeaths + collisionDeaths + workerDeaths; }
    Toll& operator+=(const Toll& other) noexcept;
};

struct WorksOutcome {
    Toll whileClosed;        ///< of both tubes and the diversion, in the closed hours
    Toll withWorks;          ///< the same, until the last queue has cleared
    Toll withoutWorks;       ///< over the same time
    double longestQueue = 0; ///< vehicles, in one direction
    Toll usually;            ///< the closed hours, in normal use
    int endHour = 0;         ///< by which the last queue has cleared

    /// That of the closed hours, with all that their queues add afterwards.
    [[nodiscard]] Toll inAll() const noexcept;
    [[nodiscard]] double extraDeaths() const noexcept { return withWorks.deaths() - withoutWorks.deaths(); }
    [[nodiscard]] double delayVehicleHours() const noexcept;
};

/// No shorter than the tunnel that it replaces.
[[nodiscard]] double diversionKm(const Project& project) noexcept;

/// Follows both directions hour by hour, with queues that build while demand is above capacity and drain after.
///
/// @param closedHours counted from a Monday 00:00, in rising order
[[nodiscard]] WorksOutcome followWorks(const Project& project, const Week& week, const ClosurePlan& plan,
                                       const std::vector<int>& closedHours, const FireRisk& fireRisk);

/// The hours that a plan closes, from Monday 00:00 until the work is done or its days run out, and the work left then.
[[nodiscard]] std::pair<std::vector<int>, double> closedHoursOf(const Closure& closure, const ClosurePlan& plan);

} // namespace tqra

#pragma once

#include "core/hazards/blast.h"
#include "core/model/project.h"

namespace tqra {

/// A release with its load and its substance.
struct Consignment {
    const Release& release;
    const Load& load;
    const Substance& substance;

    [[nodiscard]] bool bursts() const noexcept {
        return release.kind == ReleaseKind::Bleve || release.kind == ReleaseKind::TankRupture;
    }
    /// Whether its harm is done by a gas that the air carries.
    [[nodiscard]] bool givesGas() const noexcept {
        return release.kind == ReleaseKind::Toxic || release.kind == ReleaseKind::CloudExplosion ||
               (release.kind == ReleaseKind::Bleve && !substance.burns());
    }
};

/// Throws InputError if one of the three is not defined.
[[nodiscard]] Consignment consignmentOf(const DangerousGoods& goods, std::string_view releaseId);

/// Vehicles with this load that want to pass one tube in a year.
[[nodiscard]] double loadsPerYear(const Project& tube, const Load& load) noexcept;

/// Releases for each km that the load travels on a level motorway.
struct ReleaseRate {
    double inCrashes = 0;
    double inFires = 0;
};
[[nodiscard]] ReleaseRate releaseRate(const Project& tube, const Consignment& what) noexcept;

/// What a release puts into a tube, from the crash or from the ignition of its vehicle.
struct ReleaseCourse {
    DesignFire fire;
    Curve gasM3SByTimeS;
    /// A cloud's takes its place and its size from the gas that is there then.
    std::optional<Burst> burst;
};
[[nodiscard]] ReleaseCourse courseOf(const Project& tube, const Consignment& what, double chainageM, bool inCrash);

/// The gas that a leak gives, with a pool of this area if it is a liquid.
[[nodiscard]] double vapourKgS(const Consignment& what, double poolM2, double airSpeedMS) noexcept;

} // namespace tqra

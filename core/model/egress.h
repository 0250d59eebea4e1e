#pragma once

#include "core/base/distribution.h"

#include <vector>

namespace tqra {

enum class People {
    Individuals, ///< vehicles, occupants and their traits are sampled
    Cells,       ///< spread evenly along each lane's queue
    Vehicles,    ///< beside each of a row of average vehicles
};
enum class CountedSide { Both, PortalA, PortalB };
enum class PreMovementModel { Sampled, Zones, FirstCue };

/// Reaches from `fromFireM` to the next zone.
struct ResponseZone {
    double fromFireM = 0;
    double recognitionS = 120;
    double responseS = 240;
    bool operator==(const ResponseZone&) const = default;
};

/// Holds for fires whose peak is above `aboveMw`, up to the next band.
struct RecognitionBand {
    double aboveMw = 0;
    double reduction = 0;
    bool operator==(const RecognitionBand&) const = default;
};

/// What makes people in a vehicle think of leaving it.
struct FirstCue {
    Distribution reactionS{.kind = DistributionKind::LogNormal, .mean = 60, .sd = 45};
    bool flames = true;
    double flamesWithinM = 100;
    double flamesFromMw = 5;
    bool smoke = true;
    double smokeWithinM = 50;
    double heedAlarmShare = 0.75;
    double unheededS = 300; ///< the others heed the alarm this much later
    bool neighbours = true;
    double neighboursWithinM = 30;
    bool operator==(const FirstCue&) const = default;
};

struct PreMovement {
    PreMovementModel model = PreMovementModel::Sampled;
    Distribution timeS{.kind = DistributionKind::Normal, .mean = 279, .sd = 134.5, .min = 0};
    std::vector<ResponseZone> zones{{0, 120, 240}, {150, 180, 180}, {300, 240, 120}};
    std::vector<RecognitionBand> largeFires{{0, 0.05}, {30, 0.10}, {50, 0.15}};
    bool fleesHeat = true;   ///< harmful heat ends the wait
    double vehicleDoorS = 4; ///< each person
    double factor = 1;       ///< on all these times
    FirstCue firstCue;
    double stayShare = 0;        ///< of vehicles, coaches apart
    double stayInSmokeShare = 0; ///< of those that dense smoke reaches before they decide
    double stayBeyondM = 25;     ///< from a way out; nearer than this, smoke keeps nobody in
    bool usesAllDoors = false;   ///< and people sit all along a coach
    double hurryFactor = 1;      ///< on the time at the door, once heat is felt
    bool operator==(const PreMovement&) const = default;
};

enum class SmokeSpeedLaw { Fridolf, FrantzichNilsson, None };

struct Walking {
    Distribution speedMS{.kind = DistributionKind::Normal, .mean = 1.35, .sd = 0.25, .min = 0.85, .max = 1.85};
    SmokeSpeedLaw inSmoke = SmokeSpeedLaw::Fridolf;
    double visibilityFactor = 3; ///< visibility times extinction
    bool slowedByCrowds = true;
    bool crossesLanes = true;   ///< the way from the lane to the walkway counts
    double towardsFireM = 50;   ///< how far someone will walk towards the fire to a nearer exit
    double blockedWithinM = 10; ///< of the burning vehicle
    double doorAreaM2 = 15;
    double missedExitShare = 0.2;
    double exitHiddenBelowM = 3; ///< visibility
    double leastSpeedMS = 0.2;   ///< of Fridolf's law
    double slowShare = 0;
    double slowFactor = 0.5;
    double passableMw = 2; ///< people walk past a fire that stays below this
    bool operator==(const Walking&) const = default;
};

enum class DeathRule { Dose, Limits };
enum class Clothing { Full, Light };
enum class RadiantHarm { Burn, Pain };

struct Harm {
    DeathRule rule = DeathRule::Dose;
    double criticalDose = 1;
    bool sampledTolerance = false; ///< log-normal about the critical dose, for individuals
    double toleranceSigma = 0.94;
    Clothing clothing = Clothing::Full;
    RadiantHarm radiant = RadiantHarm::Burn;
    bool heatMargin = false;    ///< NFPA 502: 25 % off the times to incapacitation
    double lethalDoseRatio = 1; ///< over the dose of collapse; at 1, whoever collapses is dead
    double injuryDoseShare = 0.5;
    double restingBreathingShare = 1; ///< of a walker's
    bool operator==(const Harm&) const = default;
};

/// What a closed vehicle keeps out.
struct Shelter {
    bool enabled = false;
    double airChangesPerH = 2;
    double drivingAirChangesPerH = 15;
    double warmingS = 300; ///< time constant of the air inside
    double radiationShare = 0.3;
    double failsAtC = 150;
    double failsAtKwM2 = 10;
    double toxicExponent = 1; ///< set for a released gas, whose dose rate is this power of its concentration
    bool operator==(const Shelter&) const = default;
};

struct Rescue {
    bool enabled = false;
    double arrivalS = 900; ///< at the portals, after detection
    double clearSpeedMS = 5;
    double smokeSpeedMS = 0.5;
    double smokeReachM = 300;
    double hottestC = 100;
    double perCasualtyS = 120;
    bool operator==(const Rescue&) const = default;
};

/// The first three decide where and when the air is untenable; the others are shown on profiles.
/// Which of the limits end the available escape time (ASET) in its plot. They decide no death.
struct AsetLimits {
    bool doseAndHeat = true;
    bool visibility = true;
    bool radiation = true;
    bool co = true;
    bool co2 = true;
    bool operator==(const AsetLimits&) const = default;
};

struct Tenability {
    double fed = 1;
    double fic = 1;
    double temperatureC = 60;
    double visibilityM = 10;
    double radiantFluxKwM2 = 2;
    double coPpm = 1200;
    double co2Ppm = 40000;
    AsetLimits aset;
    bool operator==(const Tenability&) const = default;
};

struct Egress {
    People people = People::Individuals;
    double cellLengthM = 10;
    CountedSide countedSide = CountedSide::Both;
    PreMovement preMovement;
    Walking walking;
    Harm harm;
    Tenability limits;
    double stepS = 2.5;
    double maxDurationS = 7200; ///< the fate of whoever is inside and in danger then is reported as unknown
    Shelter shelter;
    Rescue rescue;
    bool operator==(const Egress&) const = default;
};

} // namespace tqra

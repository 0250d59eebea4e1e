#include "core/model/project.h"

namespace tqra {
namespace {

/// What the UK and contraflow papers have in common.
Project eventTreeProject(Method method) {
    Project project;
    project.method = method;
    project.risk.scenarios = ScenarioChoice::Enumerated;
    project.traffic.queue.includesVehiclesInTransit = false;
    project.egress.walking.inSmoke = SmokeSpeedLaw::FrantzichNilsson;
    project.egress.walking.missedExitShare = 0;
    project.egress.preMovement.fleesHeat = false;
    return project;
}

Project ukProject() {
    Project project = eventTreeProject(Method::Uk);
    project.frequency.model = FrequencyModel::Uk;
    project.frequency.zones = {{0, 0.23}, {50, 0.2}, {150, 0.15}};
    project.egress.people = People::Cells;
    project.egress.preMovement.model = PreMovementModel::Zones;
    project.egress.walking.speedMS = {.mean = 1.2};
    project.egress.walking.towardsFireM = 60000;
    project.egress.harm.rule = DeathRule::Limits;
    return project;
}

Project contraflowProject() {
    Project project = eventTreeProject(Method::Contraflow);
    project.frequency.model = FrequencyModel::Anas;
    project.traffic.queue.model = QueueModel::Contraflow;
    project.safety = {.unaidedDetectionS = 0, .unaidedAlarmS = 0, .unaidedClosureS = 600, .systems = {}};
    project.egress.people = People::Vehicles;
    project.egress.preMovement.timeS = {.mean = 90};
    project.egress.preMovement.vehicleDoorS = 0;
    project.egress.walking.speedMS = {.mean = 0.7};
    project.egress.walking.crossesLanes = false;
    project.egress.walking.towardsFireM = 0;
    return project;
}

Distribution factorOf(double sd, double min, double max) {
    return {DistributionKind::LogNormal, 1, sd, min, max};
}

void estimateTraffic(Traffic& traffic) {
    traffic.congestedShare = 0;
    traffic.stoppedShare = 0;
    traffic.jams.durationS = 1800;
    traffic.jams.fromFlow = true;
    Drivers& drivers = traffic.drivers;
    drivers.stopForSmoke = drivers.stopAtSignals = drivers.takeDose = true;
    drivers.driveOn = drivers.passSmallFire = drivers.turnBack = true;
    Vehicles& vehicles = traffic.vehicles;
    for (VehicleType* light : {&vehicles.car, &vehicles.van}) {
        light->firesPer1e8Km = 0.8;
    }
    for (VehicleType* heavy : {&vehicles.bus, &vehicles.truck, &vehicles.lorry, &vehicles.flammableLorry}) {
        heavy->firesPer1e8Km = 4.5;
    }
    vehicles.car.fires = {{"minor", 0.5}, {"car", 0.43}, {"electric_car", 0.02}, {"several_cars", 0.05}};
    vehicles.van.fires = {{"minor", 0.5}, {"car", 0.25}, {"van", 0.25}};
}

void estimatePeople(Egress& egress) {
    PreMovement& preMovement = egress.preMovement;
    preMovement.model = PreMovementModel::FirstCue;
    preMovement.stayShare = 0.03;
    preMovement.stayInSmokeShare = 0.5;
    preMovement.usesAllDoors = true;
    preMovement.hurryFactor = 0.25;
    egress.walking.leastSpeedMS = 0.5;
    egress.walking.slowShare = 0.05;
    egress.harm.sampledTolerance = true;
    egress.harm.toleranceSigma = 0.35;
    egress.harm.lethalDoseRatio = 2;
    egress.harm.restingBreathingShare = 0.34;
    egress.shelter.enabled = true;
    egress.rescue.enabled = true;
    egress.maxDurationS = 14400;
}

/// The source of each value is with its input, in core/schema/inputs.
Project bestEstimateProject() {
    using enum DistributionKind;
    Project project;
    project.method = Method::BestEstimate;
    project.risk.criteria = shippedCriteria();
    estimateTraffic(project.traffic);
    estimatePeople(project.egress);
    project.frequency.heavyFactorByGradientPct = {{3, 1}, {5, 2}, {7, 6}, {10, 8}};
    project.fireDevelopment = {.collisionShare = 0.2,
                               .smoulderingS = {.kind = Uniform, .min = 120, .max = 360},
                               .growthFactor = factorOf(0.4, 0.3, 3),
                               .peakFactor = factorOf(0.3, 0.4, 2),
                               .yieldFactor = factorOf(0.4, 0.25, 2)};
    project.fireSpread.enabled = true;
    project.ambient.windSpeedMS = {Normal, 0, 3};
    project.ambient.draughtK = {Normal, 0, 5};
    project.ambient.weatherPaPerKm = {Normal, 0, 3};
    project.ventilation.control.direction = FanDirection::ByTraffic;
    project.studies.sensitivity.inputs = bestEstimateVariations();
    return project;
}

} // namespace

Project defaultProject(Method method) {
    switch (method) {
    case Method::Uk:
        return ukProject();
    case Method::Contraflow:
        return contraflowProject();
    case Method::BestEstimate:
        return bestEstimateProject();
    case Method::MonteCarlo:
        break;
    }
    return {};
}

Project withMonteCarlo(Project project) {
    project.risk.scenarios = ScenarioChoice::Sampled;
    if (project.method == Method::Uk || project.method == Method::Contraflow) {
        project.method = Method::MonteCarlo;
        project.frequency.positions.clear();
        project.egress.people = People::Individuals;
        project.egress.harm.rule = DeathRule::Dose;
    }
    return project;
}

} // namespace tqra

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

} // namespace

Project defaultProject(Method method) {
    switch (method) {
    case Method::Uk:
        return ukProject();
    case Method::Contraflow:
        return contraflowProject();
    case Method::MonteCarlo:
        break;
    }
    return {};
}

Project withMonteCarlo(Project project) {
    project.risk.scenarios = ScenarioChoice::Sampled;
    if (project.method != Method::MonteCarlo) {
        project.method = Method::MonteCarlo;
        project.frequency.positions.clear();
        project.egress.people = People::Individuals;
        project.egress.harm.rule = DeathRule::Dose;
    }
    return project;
}

} // namespace tqra

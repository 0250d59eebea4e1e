#include "core/risk/playback.h"

#include "core/hazards/release_field.h"
#include "core/model/tubes.h"
#include "core/risk/cfd_field.h"
#include "core/risk/detail/releases.h"
#include "core/risk/incident.h"
#include "core/schema/validation.h"
#include "core/smoke/smoke_history.h"

#include <cmath>

namespace tqra {
namespace {

Playback record(const Project& project, const Incident& incident, std::uint64_t peopleSeed, double leastDurationS) {
    Exposure exposure(*incident.field, project.egress);
    Population population = populate(project, incident.queues, incident.cues, peopleSeed, exposure);
    Playback playback{.smokeCase = incident.smokeCase,
                      .burningVehicleLengthM = incident.burningVehicleLengthM,
                      .timeline = incident.timeline,
                      .tube = project.partOfTwin.value_or(WhichTube::First),
                      .gas = incident.gas,
                      .burst = incident.burst};
    playback.outcome = incident.evacuate(project, population, exposure, &playback.trace);
    playback.vehicles = std::move(population.vehicles);
    playback.evacuees = std::move(population.evacuees);
    constexpr double minute = 60;
    playback.durationS = std::max(leastDurationS, std::ceil(playback.outcome.endS / minute) * minute);
    if (incident.cfd) {
        playback.cfd = incident.cfd;
        playback.cfdNote = incident.cfd->note();
        playback.durationS = std::min(playback.durationS, incident.cfd->endS());
    }
    playback.smoke = std::make_shared<const SmokeHistory>(incident.smokeCase, playback.durationS);
    for (std::size_t cell = 0; cell < incident.field->grid().cells; ++cell) {
        playback.asetS.push_back(exposure.asetS(cell, playback.durationS));
    }
    return playback;
}

} // namespace

Conditions Playback::airAt(double timeS, double chainageM, double heightM) const {
    const Conditions air = cfd ? cfd->at(timeS, chainageM) : smoke->at(timeS, chainageM, heightM);
    return gas ? gas->withGas(air, timeS, chainageM) : air;
}

Playback play(const Project& project, const Scenario& scenario) {
    constexpr double leastDurationS = 900;
    requireValid(project);
    const Project tube = tubeOf(scenario.isRelease ? withPeopleForReleases(project) : project, scenario.tube);
    return record(tube, makeIncident(tube, scenario), scenario.peopleSeed, leastDurationS);
}

Playback play(const Project& project, const NamedScenario& scenario) {
    Project withScenario = project; // so that it is checked too
    withScenario.scenarios = {scenario};
    withScenario.scenarios[0].id = "played";
    for (CfdCase& cfd : withScenario.cfdCases) {
        cfd.scenario = !scenario.id.empty() && cfd.scenario == scenario.id ? "played" : "";
    }
    requireValid(withScenario);
    const Project tube =
        tubeOf(scenario.fire.release.empty() ? project : withPeopleForReleases(project), scenario.tube);
    return record(tube, makeIncident(tube, scenario), project.risk.seed, scenario.durationS);
}

} // namespace tqra

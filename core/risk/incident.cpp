#include "core/risk/incident.h"

#include "core/base/diagnostic.h"
#include "core/hazards/probits.h"
#include "core/hazards/release_field.h"
#include "core/model/tubes.h"
#include "core/risk/cfd_field.h"
#include "core/risk/detail/heat_detection.h"
#include "core/risk/detail/releases.h"
#include "core/risk/detail/spread_targets.h"
#include "core/risk/detail/vent_response.h"
#include "core/risk/field_cache.h"
#include "core/risk/protection.h"
#include "core/smoke/air_balance.h"
#include "core/smoke/solved_field.h"
#include "core/traffic/vehicle_bands.h"

#include <cmath>

namespace tqra {
namespace {

const DesignFire& fireNamed(const std::vector<DesignFire>& fires, const std::string& id) {
    return requireById(fires, id, "/fires");
}

class IncidentBuilder {
public:
    IncidentBuilder(const Project& project, const Scenario& scenario, const DesignFire& fire,
                    const NamedScenario* named, const ReleaseCourse* release = nullptr)
        : m_project(project), m_scenario(scenario), m_fire(fire), m_named(named), m_release(release),
          m_heatRelease(heatReleaseCurve(fire)), m_protection(protectionWithout(project, scenario.failedSystems)),
          m_lanes(lanesInUse(project.traffic, project.tunnel.lanes, scenario.demand)) {}

    /// Nothing responds before detection, so the fire that is detected late shows when the heat detectors would trip.
    [[nodiscard]] Incident build(FieldCache* cache) const {
        const CfdCase* cfd = m_release != nullptr ? nullptr
                             : m_named != nullptr ? cfdCaseFor(m_project, *m_named)
                                                  : cfdCaseFor(m_project, m_scenario);
        const auto withField = [&](Incident incident) {
            incident.field = incident.solved =
                cache != nullptr ? cache->field(incident.smokeCase) : std::make_shared<SolvedField>(incident.smokeCase);
            if (cfd != nullptr) {
                incident.field = incident.cfd =
                    std::make_shared<CfdField>(*cfd, incident.smokeCase, incident.solved->grid());
            }
            return incident;
        };
        Incident late = withField(detectedAt(m_protection.detectionS));
        if (m_protection.heatDetectors == 0) {
            return late;
        }
        const auto trippedS =
            heatDetectionS(*late.solved, m_project.safety, m_protection.heatDetectors, m_protection.detectionS);
        if (cache != nullptr) {
            cache->updateSize(late.smokeCase);
        }
        return trippedS ? withField(detectedAt(*trippedS)) : late;
    }

private:
    [[nodiscard]] Incident detectedAt(double detectionS) const {
        Incident incident{
            .timeline = {detectionS, detectionS + m_protection.alarmDelayS, detectionS + m_protection.closureDelayS},
            .burningVehicleLengthM = m_fire.vehicleLengthM};
        incident.cues = {m_scenario.chainageM, peakOf(m_heatRelease), incident.timeline.alarmS,
                         m_protection.preMovementFactor, m_protection.missedExitFactor};
        incident.cues.traffic = m_scenario.state;
        incident.cues.detectionS = detectionS;
        if (m_protection.signalsWork && m_project.tunnel.lengthM() > m_project.traffic.drivers.signalsFromLengthM) {
            incident.cues.signalsS = incident.timeline.signalsS = incident.timeline.closureS;
        }
        if (m_project.egress.rescue.enabled) {
            incident.timeline.crewsS = detectionS + m_project.egress.rescue.arrivalS;
        }
        openPassages(incident);
        const Blockage blockage{m_project.tunnel.lengthM(), m_scenario.chainageM,       m_fire.vehicleLengthM,
                                m_scenario.state,           incident.timeline.closureS, blockedFromS()};
        incident.queues = formQueues(m_project.traffic, m_lanes, blockage);

        SmokeCase& smoke = incident.smokeCase;
        smoke = {.tube = static_cast<const Tube&>(m_project.tunnel),
                 .solver = m_project.solver,
                 .ambientTemperatureC = m_project.ambient.temperatureC,
                 .portalPressurePa = portalPressurePa(m_project.ambient, m_scenario.windSpeedMS) + m_scenario.draughtPa,
                 .fire = {m_scenario.chainageM, m_heatRelease},
                 .radiativeFraction = m_fire.radiativeFraction,
                 .fuel = m_fire.fuel,
                 .traffic = bandsBeforeFire(m_project.traffic, m_lanes, blockage)};
        smoke.fansFace = m_project.traffic.heading();
        suppress(incident);
        incident.cues.heatMwByTimeS = smoke.fire.hrrMwByTimeS;
        const std::optional<ExtractionZone> zone = respondWithVents(incident);
        if (m_named != nullptr && m_named->fanSchedule) {
            scheduleFans(*m_named->fanSchedule, incident);
        } else if (m_protection.fansRun && zone && m_project.ventilation.extraction.steers) {
            steerFans(*zone, incident);
        } else if (m_protection.fansRun) {
            controlFans(incident);
        }
        smoke.initialAirSpeedMS = airSpeedAtIgnitionMS(smoke);
        smoke.forcedAirSpeedMS = m_named != nullptr ? m_named->forcedAirSpeedMS : std::nullopt;
        smoke.traffic = bandsAfterFire(m_project.traffic, m_lanes, incident.queues, blockage);
        // A torch uses up the air, which leaves none for the vehicles.
        constexpr double torchFromMw = 400;
        if (m_project.fireSpread.enabled && (m_release == nullptr || peakOf(m_heatRelease) < torchFromMw)) {
            addSpreadTargets(m_project, m_scenario, incident.queues, smoke);
        }
        if (m_release != nullptr && !m_release->gasM3SByTimeS.empty()) {
            smoke.vents.push_back(CarriedGas::sourceAt(m_scenario.chainageM, m_release->gasM3SByTimeS));
        }
        return incident;
    }

    /// The other tube's last vehicle is taken to need as long for it as one in this tube would.
    void openPassages(Incident& incident) const {
        if (!m_project.partOfTwin) {
            return;
        }
        const CrossPassages& given = m_project.crossPassages;
        Timeline& timeline = incident.timeline;
        const bool isLate = (m_protection.passageFaults & OtherTubeStaysOpen) != 0;
        const double closedS = std::max(timeline.closureS, isLate ? timeline.detectionS + given.lateClosureS : 0);
        const double emptyS = closedS + m_project.tunnel.lengthM() / (m_project.traffic.freeSpeedKmH / 3.6);
        timeline.otherTubeEmptyS = emptyS;
        incident.passages = {emptyS, static_cast<double>(given.holdsPersons),
                             (m_protection.passageFaults & PassagesLosePressure) != 0 ? given.crossingS : 0};
    }

    [[nodiscard]] double blockedFromS() const {
        const Drivers& drivers = m_project.traffic.drivers;
        const bool canPass = drivers.passSmallFire && m_scenario.state == TrafficState::Free &&
                             m_project.tunnel.lanes > 1 && !m_scenario.course.afterCollision;
        return canPass ? std::min(firstReaching(m_heatRelease, drivers.passBelowMw), m_project.egress.maxDurationS) : 0;
    }

    [[nodiscard]] double airSpeedAtIgnitionMS(const SmokeCase& beforeFire) const {
        return m_named != nullptr && m_named->initialAirSpeedMS ? *m_named->initialAirSpeedMS
                                                                : steadyAirSpeedMS(beforeFire);
    }

    /// The ceiling on the heat release comes down from the peak to its share within a minute (assumed). With
    /// several systems the lowest ceiling counts. Water does not hold down dangerous goods.
    void suppress(Incident& incident) const {
        constexpr double takesHoldS = 60;
        Curve& heat = incident.smokeCase.fire.hrrMwByTimeS;
        const double peakMw = peakOf(heat);
        for (std::size_t index = 0; index < m_project.safety.systems.size(); ++index) {
            if (contains(m_protection.suppressors, index)) {
                const SafetySystem& system = m_project.safety.systems[index];
                const double startS = incident.timeline.detectionS + system.suppressionDelayS;
                const double heldMw = m_release != nullptr ? peakMw : peakMw * system.heatReleaseFactor;
                heat = lowerOf(heat, {{startS, peakMw}, {startS + takesHoldS, heldMw}});
                incident.timeline.suppressionS = std::min(startS, incident.timeline.suppressionS.value_or(startS));
                if (const double fireM = m_scenario.chainageM; system.waterMmMin > 0) {
                    incident.smokeCase.sprays.push_back({startS, fireM - system.waterZoneM / 2,
                                                         fireM + system.waterZoneM / 2, system.waterMmMin,
                                                         system.evaporatingShare});
                }
            }
        }
    }

    [[nodiscard]] double ventsStartS(const Incident& incident) const {
        return incident.timeline.detectionS + m_project.ventilation.extraction.delayS;
    }

    std::optional<ExtractionZone> respondWithVents(Incident& incident) const {
        const Ventilation& ventilation = m_project.ventilation;
        SmokeCase& smoke = incident.smokeCase;
        const std::optional startS = m_protection.ventsRespond ? std::optional(ventsStartS(incident)) : std::nullopt;
        smoke.shafts = ventilation.shafts;
        smoke.shaftDraughtK = m_scenario.shaftDraughtK;
        smoke.vents = m_named != nullptr && m_named->ventSchedule ? scheduledVents(ventilation, *m_named->ventSchedule)
                                                                  : ventsInFire(ventilation, startS);
        for (VentFlow& vent : smoke.vents) {
            vent.jetMS *= m_project.traffic.heading();
        }
        const std::optional<ExtractionZone> zone =
            startS ? openDampers(ventilation.extraction, m_protection.extractionFaults, *startS, smoke) : std::nullopt;
        incident.timeline.extractionS = zone ? startS : std::nullopt;
        return zone;
    }

    void steerFans(ExtractionZone zone, Incident& incident) const {
        SmokeCase& smoke = incident.smokeCase;
        smoke.fans = m_project.ventilation.jetFans;
        smoke.fansCanFail = true;
        smoke.steering = steeringFor(m_project.ventilation, zone, hasPeopleOnBothSides(), ventsStartS(incident));
        for (CurvePoint& share : smoke.steering->shareFromAByTimeS) {
            share.y = m_project.traffic.isReversed ? 1 - share.y : share.y;
        }
        incident.timeline.fanStartS = ventsStartS(incident);
    }

    [[nodiscard]] bool hasPeopleOnBothSides() const {
        return m_project.traffic.direction == TrafficDirection::TwoWay || m_scenario.state != TrafficState::Free;
    }

    void scheduleFans(const std::vector<FanSwitch>& schedule, Incident& incident) const {
        SmokeCase& smoke = incident.smokeCase;
        smoke.fans = m_project.ventilation.jetFans;
        for (const FanSwitch& change : schedule) {
            const auto group = static_cast<std::size_t>(findById(smoke.fans, change.fan) - smoke.fans.data());
            smoke.fanCommands.push_back({change.timeS, group, static_cast<double>(change.direction)});
            if (change.direction != 0) {
                incident.timeline.fanStartS =
                    std::min(change.timeS, incident.timeline.fanStartS.value_or(change.timeS));
            }
        }
        std::ranges::stable_sort(smoke.fanCommands, {}, &FanCommand::timeS);
    }

    void controlFans(Incident& incident) const {
        // Fans that answer a detection have to run up, however early it is.
        constexpr double justAfterIgnitionS = 1e-3;
        const FanControl& control = m_project.ventilation.control;
        SmokeCase& smoke = incident.smokeCase;
        const double startS = control.start == FanStart::AtTime
                                  ? control.startTimeS
                                  : std::max(justAfterIgnitionS, incident.timeline.detectionS + control.delayS);
        const bool suitsTraffic = control.direction == FanDirection::ByTraffic;
        const bool isTwoWay = m_project.traffic.direction == TrafficDirection::TwoWay;
        if (suitsTraffic && hasPeopleOnBothSides()) {
            smoke.earlyTarget = {std::min(control.lowSpeedMS, control.targetAirSpeedMS.value_or(control.lowSpeedMS)),
                                 startS + control.lowSpeedS};
        }
        int way = m_project.traffic.heading() * (control.direction == FanDirection::BToA ? -1 : 1);
        if (control.direction == FanDirection::WithAirflow || (suitsTraffic && isTwoWay)) {
            way = airSpeedAtIgnitionMS(smoke) < 0 ? -1 : 1;
        } else if (control.direction == FanDirection::ToNearestPortal) {
            way = m_scenario.chainageM < smoke.tube.lengthM() / 2 ? -1 : 1;
        }
        smoke.fans = m_project.ventilation.jetFans;
        for (std::size_t group = 0; group < smoke.fans.size(); ++group) {
            smoke.fanCommands.push_back({startS, group, way * control.share});
        }
        smoke.fansCanFail = true;
        smoke.targetAirSpeedMS = control.targetAirSpeedMS;
        incident.timeline.fanStartS = startS;
    }

    const Project& m_project;
    const Scenario& m_scenario;
    const DesignFire& m_fire;
    const NamedScenario* m_named;
    const ReleaseCourse* m_release;
    Curve m_heatRelease;
    Protection m_protection;
    std::vector<Lane> m_lanes;
};

Incident releaseIncident(const Project& project, const Scenario& scenario, const NamedScenario* named,
                         FieldCache* cache) {
    const Consignment what = consignmentOf(project.hazards.dangerousGoods, scenario.fire);
    const ReleaseCourse course = courseOf(project, what, scenario.chainageM, scenario.course.afterCollision);
    Incident incident = IncidentBuilder(project, scenario, course.fire, named, &course).build(cache);
    addRelease(project, scenario, what, course, incident);
    return incident;
}

} // namespace

Egress Incident::egress(const Project& project) const {
    Egress limited = project.egress;
    limited.maxDurationS = cfd ? std::min(limited.maxDurationS, cfd->endS()) : limited.maxDurationS;
    if (gas && gas->substance().probitB > 0) { // a probit gives the deaths themselves, however people breathe
        limited.harm.lethalDoseRatio = limited.harm.restingBreathingShare = 1;
        limited.shelter.toxicExponent = gas->substance().probitN;
    }
    return limited;
}

Outcome Incident::evacuate(const Project& project, const Population& population, Exposure& exposure,
                           Trace* trace) const {
    Circumstances circumstances{population.vehicles, project.traffic.drivers.takeDose, timeline.detectionS, passages};
    if (burst) {
        circumstances.explosion = {burst->timeS, [&one = *burst](double placeM) { return one.deathChanceAt(placeM); }};
    }
    std::vector<Evacuee> inGas;
    if (gas && gas->substance().probitB > 0) {
        inGas = population.evacuees;
        for (Evacuee& evacuee : inGas) {
            evacuee.toleranceDose = lethalLoad(gas->substance(), evacuee.hardiness);
        }
    }
    return tqra::evacuate(project.tunnel, egress(project), routes(project), inGas.empty() ? population.evacuees : inGas,
                          circumstances, exposure, trace);
}

Incident makeIncident(const Project& project, const Scenario& scenario, FieldCache* cache) {
    if (project.secondTube) {
        return makeIncident(tubeOf(project, scenario.tube), scenario, cache);
    }
    if (scenario.isRelease) {
        return releaseIncident(project, scenario, nullptr, cache);
    }
    const DesignFire fire =
        developed(fireNamed(project.fires, scenario.fire), scenario.course, project.fireDevelopment.smoulderingMw);
    return IncidentBuilder(project, scenario, fire, nullptr).build(cache);
}

Incident makeIncident(const Project& project, const NamedScenario& scenario) {
    if (project.secondTube) {
        return makeIncident(tubeOf(project, scenario.tube), scenario);
    }
    const ScenarioFire& own = scenario.fire;
    Scenario drawn{.chainageM = own.chainageM,
                   .windSpeedMS = nominalValue(project.ambient.windSpeedMS),
                   .failedSystems = systemsNamed(project.safety, scenario.failedSystems),
                   .draughtPa = draughtPressurePa(project.tunnel, project.ambient.temperatureC,
                                                  nominalValue(project.ambient.draughtK),
                                                  nominalValue(project.ambient.weatherPaPerKm)),
                   .shaftDraughtK = nominalValue(project.ambient.draughtK)};
    if (scenario.traffic != ScenarioTraffic::None) {
        const DayProfile* day = findById(project.traffic.days, scenario.day);
        const auto dayIndex = day != nullptr ? day - project.traffic.days.data() : 0;
        drawn.state = static_cast<TrafficState>(scenario.traffic);
        drawn.demand = trafficHours(project.traffic).at(dayIndex * hoursPerDay + scenario.hour).demand;
    }
    if (!own.release.empty()) {
        drawn.fire = own.release;
        const Release& release = consignmentOf(project.hazards.dangerousGoods, own.release).release;
        drawn.course.afterCollision = release.chanceInLeak > 0 || release.chanceInFire == 0;
        return releaseIncident(project, drawn, &scenario, nullptr);
    }
    const DesignFire fire = !own.library.empty() ? fireNamed(project.fires, own.library)
                                                 : DesignFire{.growth = Growth::Table,
                                                              .hrrMwByTimeS = own.hrrMwByTimeS,
                                                              .radiativeFraction = own.radiativeFraction,
                                                              .fuel = own.fuel};
    return IncidentBuilder(project, drawn, fire, &scenario).build(nullptr);
}

} // namespace tqra

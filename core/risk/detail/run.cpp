#include "core/risk/detail/run.h"

#include "core/model/tubes.h"
#include "core/risk/detail/notes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/schema/validation.h"

#include <cmath>

namespace tqra {
namespace {

/// A field costs about ten crowds, and varies more than they do.
constexpr std::size_t crowdsPerField = 4;
constexpr std::size_t leastSamplesToShareFields = 256;
constexpr std::size_t mostFiresToStratify = 2000;

/// A commuter passes a one-way tube once a day, and a two-way tube twice.
void addRates(const Plan& plan, RiskResult& result) {
    double vehicleKm = 0;
    for (const WhichTube which : tubesOf(plan.project())) {
        const Project& tube = plan.tube(which);
        double personsPerYear = 0;
        for (const TrafficHour& hour : trafficHours(tube.traffic)) {
            const VehicleMix mix = vehicleMix(tube.traffic.vehicles, hour.demand.hgvShare);
            personsPerYear += hour.hoursPerYear * hour.demand.totalPerHour() *
                              meanOf(&VehicleType::occupancy, tube.traffic.vehicles, mix);
        }
        vehicleKm += tube.traffic.aadt * daysPerYear * tube.tunnel.lengthM() / 1000;
        if (personsPerYear > 0) {
            const double passagesPerDay = tube.traffic.direction == TrafficDirection::TwoWay ? 2 : 1;
            result.commuterRisk += result.tubes[static_cast<std::size_t>(which)].expectedDeaths / personsPerYear *
                                   passagesPerDay * tube.risk.commuterDaysPerYear;
        }
    }
    result.deathsPerVehicleKm = vehicleKm > 0 ? result.expectedDeaths / vehicleKm : 0;
}

void addVerdicts(const Project& project, RiskResult& result) {
    result.verdicts.clear();
    for (const Criterion& criterion : project.risk.criteria) {
        result.verdicts.push_back(judgeTunnel(project, result, criterion));
    }
}

Message goodsToCome() {
    return Message("Dangerous goods are assessed after the fires, and are not yet in this result.");
}

} // namespace

Project projectToRun(const Project& project, std::optional<std::size_t> samples) {
    requireValid(project);
    if (samples && (*samples < 1 || *samples > maxSamples)) {
        throw InputError(Message("{0} samples cannot be run (allowed: 1 to {1}).", *samples, maxSamples));
    }
    Project toRun = project;
    toRun.risk.scenarios = samples ? ScenarioChoice::Sampled : project.risk.scenarios;
    return toRun;
}

Effort effortFor(const Project& project, std::optional<std::size_t> samples) {
    const std::size_t most = samples.value_or(project.risk.sampleLimit);
    const bool crowdsDiffer = project.egress.people == People::Individuals;
    const std::size_t crowds = crowdsDiffer && most >= leastSamplesToShareFields ? crowdsPerField : 1;
    const std::size_t fires = (most + crowds - 1) / crowds;
    return {most, crowds, std::min(fires, mostFiresToStratify)};
}

RiskResult conclude(const Plan& plan, const Tally& tally, Standing standing) {
    RiskResult result = tally.summary();
    result.standing = standing;
    if (result.hasEstimate) {
        addRates(plan, result);
        result.collisions = collisionRisk(plan.project());
        addVerdicts(plan.project(), result);
        addNotes(plan, result);
        if (plan.project().hazards.dangerousGoods.isOn()) {
            result.notes.push_back(goodsToCome());
        }
    }
    return result;
}

void addDangerousGoods(const Project& project, const RunOptions& options, RiskResult& result) {
    if (!project.hazards.dangerousGoods.isOn() || !result.hasEstimate || result.standing == Standing::Stopped) {
        return;
    }
    // All the releases together should take no longer than the fires did.
    constexpr std::size_t firesPerRelease = 3;
    constexpr std::size_t most = 2000;
    const std::size_t least = result.enumerated && result.standing == Standing::Final ? 200 : 0;
    result.dangerousGoods = assessReleases(project, options, std::clamp(result.fires / firesPerRelease, least, most));
    if (!result.dangerousGoods.isAssessed) {
        result.standing = Standing::Stopped;
        return;
    }
    addVerdicts(project, result);
    std::ranges::replace(result.notes, goodsToCome(),
                         Message("The rates and loads of dangerous goods are recalled or assumed, and their blasts, "
                                 "pools and gases have met no measurement. Tankers' fires are counted with them."));
}

} // namespace tqra

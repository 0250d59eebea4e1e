#include "tests/validation/fit/evidence.h"

#include "core/project/project_file.h"
#include "core/risk/incident.h"

namespace tqra::fit {
namespace {

/// The instrument loops come first among the local losses; the scoring script may add others.
constexpr std::size_t loops = 10;

Experiment readExperiment(const Json& json) {
    const Project project = readProject(json.at("project")).project;
    const NamedScenario& scenario = project.scenarios.at(0);
    return {json.at("set"), json.at("name"), json.at("fold"), makeIncident(project, scenario).smokeCase,
            scenario.durationS};
}

double lossOf(const Tube& tube) {
    double loss = tube.portalLoss.entry + tube.portalLoss.exit;
    for (const Section& section : tube.sections) {
        loss += section.frictionFactor * section.lengthM / crossSection(section).hydraulicDiameterM();
    }
    for (std::size_t loop = 0; loop < loops; ++loop) {
        loss += tube.localLosses.at(loop).coefficient;
    }
    return loss;
}

} // namespace

Evidence readEvidence(const Json& json) {
    Evidence evidence;
    for (const Json& item : json.at("fires")) {
        Fire& fire = evidence.fires.emplace_back(Fire{readExperiment(item)});
        for (const Json& series : item.at("series")) {
            fire.series.push_back({series.at("quantity"), series.at("weight"), series.at("bias_weight"),
                                   series.at("probes"), series.at("reference").get<std::vector<double>>()});
        }
    }
    for (const Json& item : json.at("periods")) {
        evidence.periods.push_back({readExperiment(item), item.at("backs_up")});
    }
    for (const Json& item : json.at("critical_speeds")) {
        evidence.criticalSpeeds.push_back(readExperiment(item));
    }
    return evidence;
}

SmokeCase caseOf(const Experiment& experiment, const Trial& trial) {
    SmokeCase smokeCase = experiment.smokeCase;
    const bool isArched = experiment.set == "memorial";
    if (!isArched && experiment.set != "transverse") {
        return smokeCase;
    }
    const Facility& facility = isArched ? trial.arch : trial.flat;
    for (Section& section : smokeCase.tube.sections) {
        section.frictionFactor = facility.frictionFactor;
    }
    for (std::size_t loop = 0; loop < loops; ++loop) {
        const bool isAtPortal = isArched && (loop == 0 || loop + 1 == loops);
        smokeCase.tube.localLosses.at(loop).coefficient = isAtPortal ? facility.portalLoopLoss : facility.loopLoss;
    }
    for (JetFanGroup& fans : smokeCase.fans) {
        fans.installationEfficiency = facility.fanEfficiency;
    }
    // The wind is whatever keeps up the draught that was measured at the start.
    smokeCase.portalPressurePa *= lossOf(smokeCase.tube) / lossOf(experiment.smokeCase.tube);
    return smokeCase;
}

} // namespace tqra::fit

#include "core/studies/reference/reference_tunnel.h"

#include "core/model/tubes.h"
#include "core/studies/bench.h"

#include <cmath>

namespace tqra {
namespace {

/// Assumed: the air speed that the ventilation is sized for.
constexpr double designSpeedMS = 3;

bool isBusy(const Project& tube) {
    return tube.traffic.aadt / tube.tunnel.lanes > 2000;
}

/// Twice the thrust that the empty tube needs, to allow for a queue, wind and the fire (assumed).
int fanPairsFor(const Tunnel& tunnel) {
    const CrossSection shape = crossSection(tunnel.sections.front());
    const double loss =
        tunnel.portalLoss.entry + tunnel.portalLoss.exit +
        tunnel.sections.front().frictionFactor * tunnel.lengthM() * shape.perimeterM / (4 * shape.areaM2);
    const JetFanGroup pair;
    const double pairN =
        pair.count * pair.thrustN * pair.installationEfficiency * (1 - designSpeedMS / pair.outletSpeedMS);
    constexpr double mostPairs = 500;
    return static_cast<int>(
        std::min(mostPairs, std::ceil(1.2 * designSpeedMS * designSpeedMS * shape.areaM2 * loss / pairN)));
}

void ventilate(Project& tube, bool needsFans, bool needsDampers) {
    tube.ventilation = defaultProject(tube.method).ventilation;
    if (needsFans) {
        tube.ventilation.jetFans = evenFanPairs(tube, fanPairsFor(tube.tunnel));
    }
    if (needsDampers) {
        constexpr double spacingM = 100; // assumed
        Extraction& extraction = tube.ventilation.extraction;
        for (int damper = 1; damper * spacingM < tube.tunnel.lengthM(); ++damper) {
            extraction.dampers.push_back({damper * spacingM});
        }
        extraction.flowM3S = designSpeedMS * crossSection(tube.tunnel.sections.front()).areaM2;
    }
}

void equip(Project& tube) {
    const double lengthM = tube.tunnel.lengthM();
    const bool needsFans = lengthM > 1000 && isBusy(tube);
    const bool needsCentre = lengthM > 3000 && isBusy(tube);
    for (Section& section : tube.tunnel.sections) {
        section.gradientPct = std::clamp(section.gradientPct, -3.0, 3.0);
    }
    tube.tunnel.escapeByPortalA = tube.tunnel.escapeByPortalB = true;
    ventilate(tube, needsFans, needsCentre && tube.traffic.direction == TrafficDirection::TwoWay);
    tube.safety.systems.clear();
    for (SafetySystem system : defaultSafetySystems()) {
        const bool isNeeded =
            system.id == "lighting" || (system.id == "signs" && lengthM > 1000) ||
            (system.id == "detectors" || system.id == "fans" ? needsFans : needsCentre && system.id != "barriers");
        if (isNeeded) {
            system.needsAll.resize(needsCentre ? system.needsAll.size() : 0);
            tube.safety.systems.push_back(system);
        }
    }
}

} // namespace

Project referenceTunnel(const Project& project) {
    Project reference = withoutScenarios(project);
    reference.cfdCases.clear();
    const double lengthM = project.tunnel.lengthM();
    const bool needsExits =
        std::ranges::any_of(tubesOf(project), [&](WhichTube which) { return isBusy(tubeOf(project, which)); });
    const int stretches = needsExits ? static_cast<int>(std::ceil(lengthM / 500)) : 1;
    reference.tunnel.exits.clear();
    for (int exit = 1; exit < stretches; ++exit) {
        reference.tunnel.exits.push_back({lengthM * exit / stretches});
    }
    editTubes(reference, equip);
    if (DangerousGoods& goods = reference.hazards.dangerousGoods; goods.isOn()) {
        goods.category = AdrCategory::A;
        goods.restrictedHours.clear();
    }
    return reference;
}

} // namespace tqra

#include "core/model/tubes.h"

namespace tqra {
namespace {

template <class Part>
const Part& partOf(const Project& project, WhichTube which, const Part& first,
                   std::optional<Part> SecondTube::*second) noexcept {
    if (which == WhichTube::Second && project.secondTube) {
        if (const std::optional<Part>& own = (*project.secondTube).*second) {
            return *own;
        }
    }
    return first;
}

} // namespace

std::vector<WhichTube> tubesOf(const Project& project) {
    return project.secondTube ? std::vector{WhichTube::First, WhichTube::Second} : std::vector{WhichTube::First};
}

const Tunnel& tunnelOf(const Project& project, WhichTube which) noexcept {
    return partOf(project, which, project.tunnel, &SecondTube::tunnel);
}

const Ventilation& ventilationOf(const Project& project, WhichTube which) noexcept {
    return partOf(project, which, project.ventilation, &SecondTube::ventilation);
}

const Traffic& trafficOf(const Project& project, WhichTube which) noexcept {
    return partOf(project, which, project.traffic, &SecondTube::traffic);
}

const Safety& safetyOf(const Project& project, WhichTube which) noexcept {
    return partOf(project, which, project.safety, &SecondTube::safety);
}

Project tubeOf(const Project& project, WhichTube which) {
    Project tube = project;
    if (!project.secondTube) {
        return tube;
    }
    tube.secondTube.reset();
    tube.partOfTwin = which;
    if (which == WhichTube::Second) {
        tube.tunnel = tunnelOf(project, which);
        tube.tunnel.exits = project.tunnel.exits;
        tube.tunnel.chainageOriginM = project.tunnel.chainageOriginM;
        tube.tunnel.chainageFalls = project.tunnel.chainageFalls;
        tube.ventilation = ventilationOf(project, which);
        tube.traffic = trafficOf(project, which);
        tube.traffic.isReversed = true;
        tube.safety = safetyOf(project, which);
        tube.cfdCases.clear(); // they were worked out for the first tube
    }
    return tube;
}

SecondTube differencesOf(const Project& second, const Project& first) {
    const auto ifDifferent = [](const auto& own, const auto& other) {
        return own == other ? std::nullopt : std::optional(own);
    };
    return {ifDifferent(second.tunnel, first.tunnel), ifDifferent(second.ventilation, first.ventilation),
            ifDifferent(second.traffic, first.traffic), ifDifferent(second.safety, first.safety)};
}

void editTubes(Project& project, const std::function<void(Project&)>& edit) {
    Project second = tubeOf(project, WhichTube::Second);
    edit(project);
    if (!project.secondTube) {
        return;
    }
    edit(second);
    second.traffic.isReversed = false;
    project.secondTube = differencesOf(second, project);
}

bool hasCrossPassages(const Project& project) noexcept {
    return (project.partOfTwin || project.secondTube) &&
           std::ranges::any_of(project.tunnel.exits,
                               [](const Exit& exit) { return exit.open && !exit.refugeCapacity; });
}

Message tubeName(WhichTube which) {
    return which == WhichTube::First ? Message("First tube") : Message("Second tube");
}

std::vector<SafetySystem> failingPartsOf(const Project& tube) {
    std::vector<SafetySystem> parts = extractionParts(tube.ventilation.extraction);
    if (hasCrossPassages(tube)) {
        const CrossPassages& passages = tube.crossPassages;
        parts.push_back(
            {.id = "other_tube_closure", .name = "Closing the other tube", .reliability = passages.closingReliability});
        parts.push_back({.id = "passage_pressure",
                         .name = "Pressure in the cross-passages",
                         .reliability = passages.pressureReliability});
    }
    return parts;
}

const std::vector<SafetySystem>& failingParts() {
    static const std::vector<SafetySystem> parts = [] {
        Project withAll{.partOfTwin = WhichTube::First};
        withAll.tunnel.exits.emplace_back();
        withAll.ventilation.extraction.dampers.emplace_back();
        return failingPartsOf(withAll);
    }();
    return parts;
}

} // namespace tqra

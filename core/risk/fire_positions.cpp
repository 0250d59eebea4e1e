#include "core/risk/fire_positions.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace tqra {
namespace {

/// The relative rate summed from the entry to a distance.
double ratedLengthM(const std::vector<RateZone>& zones, double fromEntryM) {
    if (zones.empty()) {
        return fromEntryM;
    }
    double sum = 0;
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        const double endM = zone + 1 < zones.size() ? std::min(zones[zone + 1].fromEntryM, fromEntryM) : fromEntryM;
        sum += zones[zone].relativeRate * std::max(0.0, endM - zones[zone].fromEntryM);
    }
    return sum;
}

double shareAToB(const Traffic& traffic) {
    const double forwards = traffic.direction == TrafficDirection::TwoWay ? traffic.shareAToB : 1;
    return traffic.isReversed ? 1 - forwards : forwards;
}

double probabilityBetween(const Project& project, double fromM, double toM) {
    const double lengthM = project.tunnel.lengthM();
    const auto rated = [&](double fromEntryM) { return ratedLengthM(project.frequency.zones, fromEntryM); };
    return std::lerp(rated(lengthM - fromM) - rated(lengthM - toM), rated(toM) - rated(fromM),
                     shareAToB(project.traffic)) /
           rated(lengthM);
}

std::string labelOf(const Stationing& stationing, double chainageM) {
    return stationing.isPlain() ? fmt::format("{:.6g}", chainageM) : stationing.text(std::round(chainageM));
}

FirePlace point(const Stationing& stationing, double chainageM, double probability) {
    return {labelOf(stationing, chainageM) + (stationing.isPlain() ? " m" : ""), chainageM, chainageM, probability};
}

std::vector<FirePlace> listedPlaces(const Project& project) {
    std::vector<FirePosition> positions = project.frequency.positions;
    std::ranges::stable_sort(positions, {}, &FirePosition::chainageM);
    std::vector<FirePlace> places;
    double fromM = 0;
    for (std::size_t index = 0; index < positions.size(); ++index) {
        const double toM = index + 1 < positions.size()
                               ? (positions[index].chainageM + positions[index + 1].chainageM) / 2
                               : project.tunnel.lengthM();
        places.push_back(point(project.tunnel.stationing(), positions[index].chainageM,
                               positions[index].probability.value_or(probabilityBetween(project, fromM, toM))));
        fromM = toM;
    }
    return places;
}

} // namespace

std::vector<FirePlace> firePlaces(const Project& project) {
    if (!project.frequency.positions.empty()) {
        return listedPlaces(project);
    }
    const double lengthM = project.tunnel.lengthM();
    const Stationing stationing = project.tunnel.stationing();
    std::set<double> ends{lengthM};
    for (const RateZone& zone : project.frequency.zones) {
        if (zone.fromEntryM > 0 && zone.fromEntryM < lengthM) {
            ends.insert(shareAToB(project.traffic) > 0 ? zone.fromEntryM : lengthM);
            ends.insert(shareAToB(project.traffic) < 1 ? lengthM - zone.fromEntryM : lengthM);
        }
    }
    std::vector<FirePlace> places;
    double fromM = 0;
    for (const double toM : ends) {
        const double probability = probabilityBetween(project, fromM, toM);
        const int pieces = project.risk.scenarios == ScenarioChoice::Sampled
                               ? 1
                               : std::max(1, static_cast<int>(std::ceil(5 * (toM - fromM) / lengthM - 1e-9)));
        for (int piece = 0; piece < pieces; ++piece) {
            const double startM = std::lerp(fromM, toM, static_cast<double>(piece) / pieces);
            const double endM = std::lerp(fromM, toM, static_cast<double>(piece + 1) / pieces);
            places.push_back({fmt::format("{}–{}{}", labelOf(stationing, startM), labelOf(stationing, endM),
                                          stationing.isPlain() ? " m" : ""),
                              startM, endM, probability / pieces});
        }
        fromM = toM;
    }
    return places;
}

} // namespace tqra

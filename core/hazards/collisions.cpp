#include "core/hazards/collisions.h"

#include <cmath>
#include <numeric>

namespace tqra {
namespace {

/// Each zone's length at both ends, times its relative rate.
std::vector<double> ratedLengthsM(const std::vector<RateZone>& zones, double lengthM) {
    std::vector<double> lengths;
    for (std::size_t zone = 0; zone < zones.size(); ++zone) {
        const double endM = std::min(lengthM / 2, zone + 1 < zones.size() ? zones[zone + 1].fromEntryM : lengthM);
        lengths.push_back(2 * zones[zone].relativeRate * std::max(0.0, endM - zones[zone].fromEntryM));
    }
    return lengths;
}

double meanZoneRate(const std::vector<RateZone>& zones, double lengthM) {
    const std::vector<double> lengths = ratedLengthsM(zones, lengthM);
    return zones.empty() ? 1 : std::reduce(lengths.begin(), lengths.end()) / lengthM;
}

/// The study behind the powers does not say how far they hold; two doublings either way are assumed.
double limitedPower(double ratio, double exponent) {
    return std::pow(std::clamp(ratio, 0.25, 4.0), exponent);
}

} // namespace

RoadUse roadUseOf(const Project& tube) noexcept {
    const Traffic& traffic = tube.traffic;
    return {traffic.direction == TrafficDirection::TwoWay, tube.tunnel.lengthM(), traffic.aadt, traffic.hgvShare,
            traffic.freeSpeedKmH};
}

CollisionRate collisionRateIn(const RoadUse& use, const Collisions& model) {
    const double site =
        model.siteFactor * meanZoneRate(model.zones, use.lengthM) / meanZoneRate(model.zones, model.lengthM);
    const double speed = use.speedKmH / model.speedKmH;
    const double harm = limitedPower(use.aadt / model.aadt, model.casualtiesByTraffic) *
                        limitedPower(use.hgvShare / model.hgvShare, model.casualtiesByHgvShare);
    CollisionRate rate = use.twoWay ? model.twoWay : model.oneWay;
    rate.accidents *=
        site * limitedPower(use.aadt / model.aadt, model.accidentsByTraffic) * std::pow(speed, model.accidentsBySpeed);
    rate.casualties *= site * harm * std::pow(speed, model.accidentsBySpeed);
    rate.deaths *= site * model.severityFactor * harm * std::pow(speed, model.deathsBySpeed);
    return rate;
}

std::vector<double> zoneShares(const Collisions& model, double lengthM) {
    std::vector<double> shares = ratedLengthsM(model.zones, lengthM);
    for (double& share : shares) {
        share /= meanZoneRate(model.zones, lengthM) * lengthM;
    }
    return shares;
}

std::vector<double> crashFrequencies(double deathsPerYear, const std::vector<double>& fatalCrashes) {
    std::vector<double> atLeast(fatalCrashes.size());
    std::partial_sum(fatalCrashes.rbegin(), fatalCrashes.rend(), atLeast.rbegin());
    const double deaths = std::reduce(atLeast.begin(), atLeast.end());
    for (double& frequency : atLeast) {
        frequency *= deathsPerYear / deaths;
    }
    return atLeast;
}

} // namespace tqra

#include "core/traffic/lanes.h"

#include <algorithm>
#include <initializer_list>
#include <numeric>

namespace tqra {
namespace {

using Shares = std::vector<double>; // from the nearside

double polynomial(double x, std::initializer_list<double> highestPowerFirst) {
    double value = 0;
    for (const double coefficient : highestPowerFirst) {
        value = value * x + coefficient;
    }
    return value;
}

/// Gives the next lane the remainder. The fits stray below zero at their ends, hence the renormalising.
Shares completed(Shares shares, std::size_t lanes) {
    shares.push_back(1 - std::reduce(shares.begin(), shares.end()));
    shares.resize(lanes);
    for (double& share : shares) {
        share = std::max(share, 0.0);
    }
    const double sum = std::reduce(shares.begin(), shares.end());
    for (double& share : shares) {
        share /= sum;
    }
    return shares;
}

/// Yousif, Al-Obaedi and Henson (2013), recalled; flows in vehicles an hour, in one direction, for 2 to 4 lanes.
Shares motorwayShares(std::size_t lanes, double q) {
    if (lanes == 2) {
        return completed({polynomial(q, {-1.2e-11, 1.13e-7, -3.97e-4, 0.9294})}, lanes);
    }
    if (lanes == 3) {
        return completed({polynomial(q, {1.732e-15, -2.75e-11, 1.67e-7, -4.85e-4, 0.8412}),
                          polynomial(q, {2.14e-19, -4.91e-15, 4.68e-11, -2.2e-7, 4.49e-4, 0.1588})},
                         lanes);
    }
    return completed({polynomial(q, {-2.62e-12, 4.67e-8, -2.43e-4, 0.54}), polynomial(q, {6.27e-9, -7.64e-5, 0.46}),
                      polynomial(q, {-8.79e-16, 1.775e-11, -1.29e-7, 3.77e-4, 0})},
                     lanes);
}

Shares motorwayHeavyShares(std::size_t lanes, double q, double heavy) {
    if (lanes == 2) {
        return completed({0.9}, lanes);
    }
    if (lanes == 3) {
        return completed({0.976 - 2.044e-4 * heavy - 2.85e-5 * q}, lanes);
    }
    return completed({0.862 - 2.007e-4 * heavy - 3.943e-5 * q, 0.154 + 1.1e-4 * heavy + 2.143e-5 * q}, lanes);
}

/// Heavy vehicles as a share of all traffic, lane by lane. Those that a lane has no room for go to the others.
Shares fitted(Shares heavy, const Shares& all, double hgvShare) {
    double spare = 0;
    for (std::size_t lane = 0; lane < all.size(); ++lane) {
        const double wanted = heavy[lane] * hgvShare;
        heavy[lane] = std::min(wanted, all[lane]);
        spare += wanted - heavy[lane];
    }
    for (std::size_t lane = 0; lane < all.size(); ++lane) {
        const double moved = std::min(spare, all[lane] - heavy[lane]);
        heavy[lane] += moved;
        spare -= moved;
    }
    return heavy;
}

} // namespace

std::vector<Lane> lanesInUse(const Traffic& traffic, int laneCount, const Demand& demand) {
    std::vector<Lane> lanes;
    const auto addDirection = [&](int heading, std::size_t count, double flowPerHour) {
        if (flowPerHour <= 0 || count == 0) {
            return;
        }
        constexpr double fittedUpToPerLane = 2000;
        const double q = std::min(flowPerHour, fittedUpToPerLane * static_cast<double>(count));
        const bool motorway = traffic.laneUse == LaneUse::Motorway && count >= 2 && count <= 4;
        const Shares all = motorway ? motorwayShares(count, q) : Shares(count, 1 / static_cast<double>(count));
        const Shares heavy =
            fitted(motorway ? motorwayHeavyShares(count, q, q * demand.hgvShare) : all, all, demand.hgvShare);
        for (std::size_t lane = 0; lane < count; ++lane) {
            const int fromNearside = static_cast<int>(lane);
            const double hgvShare = all[lane] > 0 ? std::min(1.0, heavy[lane] / all[lane]) : demand.hgvShare;
            lanes.push_back({heading > 0 ? fromNearside : laneCount - 1 - fromNearside, heading * traffic.heading(),
                             flowPerHour * all[lane], vehicleMix(traffic.vehicles, hgvShare)});
        }
    };
    const int returnLanes = traffic.direction == TrafficDirection::TwoWay ? laneCount / 2 : 0;
    addDirection(1, laneCount - returnLanes, demand.aToBPerHour);
    addDirection(-1, returnLanes, demand.bToAPerHour);
    return lanes;
}

} // namespace tqra

#include "core/egress/detail/journeys.h"

#include "core/traffic/drivers.h"

#include <map>
#include <ranges>

namespace tqra::people {
namespace {

class ExposureView final : public RoadView {
public:
    ExposureView(const Egress& egress, Exposure& exposure) : m_egress(egress), m_exposure(exposure) {}

    [[nodiscard]] Sight at(double timeS, double chainageM) override {
        if (timeS >= m_egress.maxDurationS) {
            return {}; // nothing is known of the air, so nobody drives on
        }
        const Hazard hazard = m_exposure.at(timeS, m_exposure.station(chainageM));
        constexpr double lightsFactor = 8; // FDS User Guide
        const double clearM =
            hazard.extinctionPerM > 0 ? 1 / hazard.extinctionPerM : std::numeric_limits<double>::infinity();
        return {m_egress.walking.visibilityFactor * clearM, lightsFactor * clearM, hazard.heatPerS > 0};
    }

private:
    const Egress& m_egress;
    Exposure& m_exposure;
};

void driveUp(const Traffic& traffic, const Cues& cues, const Driving& driving, std::vector<Party>& parties) {
    std::map<std::pair<int, bool>, std::optional<Leader>> leaders; // by lane and side of the fire
    std::vector<Party> inside;
    for (Party& party : parties) {
        const Queue& queue = *party.queue;
        Vehicle& vehicle = party.vehicle;
        std::optional<Leader>& leader = leaders[{queue.lane.index, queue.beyondFire}];
        const double speedMS = streamOf(traffic, queue.lane, arrivingState(queue, cues.traffic)).speedMS;
        bool isInside = true;
        if (queue.beyondFire && speedMS > 0 && traffic.drivers.driveOn) {
            driving.driveOn(vehicle, speedMS, leader);
        } else if (queue.secondsPerVehicle > 0) {
            isInside = driving.approach(vehicle, speedMS, leader,
                                        happens(party.draws, Drawn::Signals, traffic.drivers.signalObeyedShare));
        }
        if (!vehicle.drivesOut) {
            leader = {vehicle.frontM - vehicle.heading * (vehicle.lengthM + queue.gapM), vehicle.arrivalS};
        }
        if (isInside) {
            inside.push_back(std::move(party));
        }
    }
    parties = std::move(inside);
}

/// A vehicle that stands in its lane for a time.
struct Obstacle {
    double fromS = 0;
    double untilS = 0;
};

/// The first time from `timeS` on at which none of them stands there.
double clearFromS(const std::vector<Obstacle>& behind, double timeS) {
    // The nearest, which was added last, stopped first.
    for (const Obstacle& obstacle : std::views::reverse(behind)) {
        timeS = obstacle.fromS <= timeS ? std::max(timeS, obstacle.untilS) : timeS;
    }
    return timeS;
}

/// In a two-way tube the other lane is free. In a one-way tube a car needs one lane that is clear behind it, and a
/// heavy vehicle, which can only reverse, its own. Returns those who set off and were stopped again.
std::vector<Party*> turnBack(const Project& project, const Driving& driving, std::vector<Party*> parties) {
    constexpr double forEver = std::numeric_limits<double>::infinity();
    const Drivers& drivers = project.traffic.drivers;
    const bool isOneWay = project.traffic.direction == TrafficDirection::OneWay;
    std::ranges::stable_sort(parties, {},
                             [&](const Party* party) { return project.traffic.heading() * party->vehicle.frontM; });
    std::vector<std::vector<Obstacle>> behind(project.tunnel.lanes);
    std::vector<Party*> stuck;
    for (Party* party : parties) {
        Vehicle& vehicle = party->vehicle;
        const VehicleClass type = vehicle.type.value_or(VehicleClass::Car);
        const bool reverses = isOneWay && (!isLight(type) || project.tunnel.lanes == 1);
        Obstacle obstacle{vehicle.arrivalS, forEver};
        if (happens(party->draws, Drawn::Turns, drivers.turnShare(type))) {
            const double readyS = std::min(party->decisionS, party->cueS + drivers.turnDecisionS);
            double startS = isOneWay ? clearFromS(behind[vehicle.lane], readyS) : readyS;
            for (std::size_t lane = 0; !reverses && startS > readyS && lane < behind.size(); ++lane) {
                startS = std::min(startS, clearFromS(behind[lane], readyS));
            }
            // Whoever is still blocked when they would have got out, gets out.
            if (startS <= party->decisionS && driving.turnBack(vehicle, startS, reverses)) {
                obstacle.untilS = vehicle.turnsS.value_or(startS);
                if (!vehicle.drivesOut) {
                    stuck.push_back(party);
                }
            }
        }
        behind[vehicle.lane].push_back(obstacle);
    }
    return stuck;
}

} // namespace

void driveAndDecide(const Project& project, const Cues& cues, const Decisions& decisions, Exposure& exposure,
                    std::vector<Party>& parties) {
    const Traffic& traffic = project.traffic;
    ExposureView view(project.egress, exposure);
    const Driving driving(traffic.drivers, project.tunnel.lengthM(), cues.signalsS, view);
    driveUp(traffic, cues, driving, parties);
    std::vector<Party*> stopped;
    for (Party& party : parties) {
        if (!party.vehicle.drivesOut) {
            stopped.push_back(&party);
        }
    }
    decisions.decide(stopped);
    if (traffic.drivers.turnBack && cues.traffic == TrafficState::Free) {
        decisions.decide(turnBack(project, driving, stopped));
    }
}

} // namespace tqra::people

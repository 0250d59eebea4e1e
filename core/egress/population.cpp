#include "core/egress/population.h"

#include "core/egress/detail/journeys.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

using people::Drawn;
using people::Party;

/// Has a median of 1.
Distribution toleranceSpread(const Harm& harm) {
    if (!harm.sampledTolerance) {
        return {.mean = 1};
    }
    const double variance = harm.toleranceSigma * harm.toleranceSigma;
    const double mean = std::exp(variance / 2);
    return {.kind = DistributionKind::LogNormal, .mean = mean, .sd = mean * std::sqrt(std::expm1(variance))};
}

class Populator {
public:
    Populator(const Project& project, const Cues& cues, Exposure* exposure)
        : m_project(project), m_egress(project.egress), m_cues(cues), m_exposure(exposure),
          m_decisions(project.tunnel, m_egress, cues, exposure), m_speedMS(m_egress.walking.speedMS),
          m_tolerance(toleranceSpread(m_egress.harm)),
          m_doorS(m_egress.preMovement.vehicleDoorS * m_egress.preMovement.factor),
          m_missedExitShare(m_egress.walking.missedExitShare * cues.missedExitFactor) {}

    Population take(const std::vector<Queue>& queues, std::uint64_t seed) {
        if (m_egress.people == People::Individuals) {
            addIndividuals(queues, seed);
        } else {
            std::ranges::for_each(queues, [&](const Queue& queue) { addGroups(queue); });
        }
        return std::move(m_population);
    }

private:
    void addIndividuals(const std::vector<Queue>& queues, std::uint64_t seed) {
        std::vector<Party> parties;
        for (const Queue& queue : queues) {
            const Draws draws = drawsOf(queue, Draws(seed));
            std::size_t index = 0;
            for (Vehicle& vehicle : vehiclesInCrowd(m_project.traffic, queue, seed)) {
                parties.push_back({std::move(vehicle), &queue, draws / Drawn::Occupants / index++});
            }
        }
        if (m_exposure != nullptr && m_project.traffic.drivers.react()) {
            people::driveAndDecide(m_project, m_cues, m_decisions, *m_exposure, parties);
        } else {
            std::vector<Party*> all;
            std::ranges::transform(parties, std::back_inserter(all), [](Party& party) { return &party; });
            m_decisions.decide(all);
        }
        for (Party& party : parties) {
            if (isCounted(*party.queue)) {
                addOccupants(party);
            }
            m_population.vehicles.push_back(std::move(party.vehicle));
        }
    }

    void addGroups(const Queue& queue) {
        for (const Vehicle& vehicle : averageVehicles(m_project.traffic, queue)) {
            m_population.vehicles.push_back(vehicle);
            if (m_egress.people == People::Vehicles && isCounted(queue)) {
                addGroup(placed(vehicle.frontM, vehicle.lane, vehicle.arrivalS), vehicle.occupants, vehicle.occupants);
            }
        }
        if (m_egress.people == People::Cells && isCounted(queue)) {
            addCells(queue);
        }
    }

    [[nodiscard]] bool isCounted(const Queue& queue) const {
        const bool onSideA = queue.behindHeadM(queue.roomM / 2) < m_cues.fireM;
        return m_egress.countedSide == CountedSide::Both || onSideA == (m_egress.countedSide == CountedSide::PortalA);
    }

    [[nodiscard]] Evacuee placed(double chainageM, int lane, double arrivalS) const {
        const double lateralM = m_egress.walking.crossesLanes ? (lane + 0.5) * m_project.tunnel.laneWidthM : 0;
        return {.chainageM = chainageM, .lane = lane, .lateralM = lateralM, .arrivalS = arrivalS};
    }

    /// They go through each door one after another.
    void addOccupants(const Party& party) {
        const Vehicle& vehicle = party.vehicle;
        const Walking& walking = m_egress.walking;
        const VehicleClass type = vehicle.type.value_or(VehicleClass::Car);
        const bool usesAllDoors = m_egress.preMovement.usesAllDoors;
        const int doors = usesAllDoors ? m_project.traffic.vehicles[type].doors : 1;
        const double seatPitchM = usesAllDoors && type == VehicleClass::Bus ? vehicle.lengthM / vehicle.occupants : 0;
        Evacuee evacuee = placed(vehicle.frontM, vehicle.lane, vehicle.arrivalS);
        evacuee.vehicle = m_population.vehicles.size();
        evacuee.stays = party.stays;
        evacuee.startS = party.decisionS;
        for (int seat = 0; seat < vehicle.occupants; ++seat) {
            const Draws own = party.draws / Drawn::Person / seat;
            evacuee.chainageM =
                std::clamp(vehicle.frontM - vehicle.heading * seat * seatPitchM, 0.0, m_project.tunnel.lengthM());
            if (seat % doors == 0) {
                evacuee.startS += m_doorS;
                evacuee.leavingS += m_doorS;
            }
            evacuee.speedMS = m_speedMS.at((own / Drawn::Speed).uniform());
            evacuee.mobility = people::happens(own, Drawn::Slow, walking.slowShare) ? walking.slowFactor : 1;
            evacuee.hardiness = (own / Drawn::Tolerance).uniform();
            evacuee.toleranceDose = m_egress.harm.criticalDose * m_tolerance.at(evacuee.hardiness);
            evacuee.missesHiddenExit = people::happens(own, Drawn::Wayfinding, m_missedExitShare);
            m_population.evacuees.push_back(evacuee);
        }
    }

    void addGroup(Evacuee group, double persons, double occupancy) {
        group.leavingS = occupancy * m_doorS;
        group.startS = m_decisions.meanDecisionS(group.chainageM, group.arrivalS) + group.leavingS;
        group.speedMS = nominalValue(m_egress.walking.speedMS);
        group.toleranceDose = m_egress.harm.criticalDose;
        for (const bool misses : {false, true}) {
            group.missesHiddenExit = misses;
            group.persons = persons * (misses ? m_missedExitShare : 1 - m_missedExitShare);
            if (group.persons > 0) {
                m_population.evacuees.push_back(group);
            }
        }
    }

    void addCells(const Queue& queue) {
        const int cells = static_cast<int>(std::ceil(queue.lengthM() / m_egress.cellLengthM));
        const double occupancy = meanOf(&VehicleType::occupancy, m_project.traffic.vehicles, queue.lane.mix);
        for (int cell = 0; cell < cells; ++cell) {
            const double cellM = queue.lengthM() / cells;
            const double behindM = (cell + 0.5) * cellM;
            addGroup(placed(queue.behindHeadM(behindM), queue.lane.index,
                            queue.fromS + behindM / queue.spacingM * queue.secondsPerVehicle),
                     occupancy * cellM / queue.spacingM, occupancy);
        }
    }

    const Project& m_project;
    const Egress& m_egress;
    const Cues& m_cues;
    Exposure* m_exposure;
    people::Decisions m_decisions;
    Quantiles m_speedMS;
    Quantiles m_tolerance;
    double m_doorS;
    double m_missedExitShare;
    Population m_population;
};

} // namespace

std::vector<Vehicle> vehiclesInCrowd(const Traffic& traffic, const Queue& queue, std::uint64_t seed) {
    return sampleVehicles(traffic, queue, drawsOf(queue, Draws(seed)) / Drawn::Vehicles);
}

Population populate(const Project& project, const std::vector<Queue>& queues, const Cues& cues, std::uint64_t seed) {
    return Populator(project, cues, nullptr).take(queues, seed);
}

Population populate(const Project& project, const std::vector<Queue>& queues, const Cues& cues, std::uint64_t seed,
                    Exposure& exposure) {
    return Populator(project, cues, &exposure).take(queues, seed);
}

} // namespace tqra

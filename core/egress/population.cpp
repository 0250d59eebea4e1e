#include "core/egress/population.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

enum class Drawn { Vehicles, Occupants, PreMovement, Person, Speed, Tolerance, Wayfinding };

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
    Populator(const Project& project, const Cues& cues)
        : m_project(project), m_egress(project.egress), m_cues(cues), m_preMovementS(m_egress.preMovement.timeS),
          m_speedMS(m_egress.walking.speedMS), m_tolerance(toleranceSpread(m_egress.harm)),
          m_doorS(m_egress.preMovement.vehicleDoorS * m_egress.preMovement.factor),
          m_missedExitShare(m_egress.walking.missedExitShare * cues.missedExitFactor) {
        for (const RecognitionBand& band : m_egress.preMovement.largeFires) {
            if (cues.peakMw > band.aboveMw) {
                m_recognitionFactor = 1 - band.reduction;
            }
        }
    }

    void add(const Queue& queue, Draws draws) {
        const Traffic& traffic = m_project.traffic;
        const std::vector<Vehicle> vehicles = m_egress.people == People::Individuals
                                                  ? sampleVehicles(traffic, queue, draws / Drawn::Vehicles)
                                                  : averageVehicles(traffic, queue);
        m_population.vehicles.insert(m_population.vehicles.end(), vehicles.begin(), vehicles.end());
        if (!isCounted(queue)) {
            return;
        }
        if (m_egress.people == People::Cells) {
            addCells(queue);
            return;
        }
        for (std::size_t index = 0; index < vehicles.size(); ++index) {
            const Vehicle& vehicle = vehicles[index];
            if (m_egress.people == People::Individuals) {
                addOccupants(vehicle, draws / Drawn::Occupants / index);
            } else {
                addGroup(placed(vehicle.frontM, vehicle.lane, vehicle.arrivalS), vehicle.occupants, vehicle.occupants);
            }
        }
    }

    Population take() { return std::move(m_population); }

private:
    [[nodiscard]] bool isCounted(const Queue& queue) const {
        const bool onSideA = queue.behindHeadM(queue.roomM / 2) < m_cues.fireM;
        return m_egress.countedSide == CountedSide::Both || onSideA == (m_egress.countedSide == CountedSide::PortalA);
    }

    [[nodiscard]] Evacuee placed(double chainageM, int lane, double arrivalS) const {
        const double lateralM = m_egress.walking.crossesLanes ? (lane + 0.5) * m_project.tunnel.laneWidthM : 0;
        return {.chainageM = chainageM, .lane = lane, .lateralM = lateralM, .arrivalS = arrivalS};
    }

    /// When the vehicle's door opens. `drawnS` is used unless pre-movement goes by zones.
    [[nodiscard]] double decisionS(const Evacuee& evacuee, double drawnS) const {
        const PreMovement& preMovement = m_egress.preMovement;
        double delayS = drawnS;
        if (preMovement.model == PreMovementModel::Zones) {
            const auto zone = std::ranges::upper_bound(preMovement.zones, std::abs(evacuee.chainageM - m_cues.fireM),
                                                       {}, &ResponseZone::fromFireM) -
                              1;
            delayS = zone->recognitionS * m_recognitionFactor + zone->responseS;
        }
        return std::max(m_cues.alarmS, evacuee.arrivalS) + delayS * preMovement.factor * m_cues.preMovementFactor;
    }

    /// They decide together and leave by one door, one after another: a bus takes minutes to empty.
    void addOccupants(const Vehicle& vehicle, Draws draws) {
        Evacuee evacuee = placed(vehicle.frontM, vehicle.lane, vehicle.arrivalS);
        evacuee.startS = decisionS(evacuee, m_preMovementS.at((draws / Drawn::PreMovement).uniform()));
        for (int seat = 0; seat < vehicle.occupants; ++seat) {
            const Draws own = draws / Drawn::Person / seat;
            evacuee.startS += m_doorS;
            evacuee.leavingS += m_doorS;
            evacuee.speedMS = m_speedMS.at((own / Drawn::Speed).uniform());
            evacuee.toleranceDose = m_egress.harm.criticalDose * m_tolerance.at((own / Drawn::Tolerance).uniform());
            evacuee.missesHiddenExit = (own / Drawn::Wayfinding).uniform() < m_missedExitShare;
            m_population.evacuees.push_back(evacuee);
        }
    }

    void addGroup(Evacuee group, double persons, double occupancy) {
        group.leavingS = occupancy * m_doorS;
        group.startS = decisionS(group, nominalValue(m_egress.preMovement.timeS)) + group.leavingS;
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
                            behindM / queue.spacingM * queue.secondsPerVehicle),
                     occupancy * cellM / queue.spacingM, occupancy);
        }
    }

    const Project& m_project;
    const Egress& m_egress;
    Cues m_cues;
    Quantiles m_preMovementS;
    Quantiles m_speedMS;
    Quantiles m_tolerance;
    double m_doorS;
    double m_missedExitShare;
    double m_recognitionFactor = 1;
    Population m_population;
};

} // namespace

Population populate(const Project& project, const std::vector<Queue>& queues, const Cues& cues, std::uint64_t seed) {
    Populator populator(project, cues);
    for (const Queue& queue : queues) {
        populator.add(queue, Draws(seed) / queue.lane.index / queue.beyondFire);
    }
    return populator.take();
}

} // namespace tqra

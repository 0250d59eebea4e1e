#pragma once

#include "core/egress/evacuee.h"
#include "core/model/project.h"
#include "core/traffic/queue.h"

#include <cstdint>
#include <vector>

namespace tqra {

/// What people see of the fire, and the help that they get from the safety systems.
struct Cues {
    double fireM = 0;
    double peakMw = 0;
    double alarmS = 0;
    double preMovementFactor = 1;
    double missedExitFactor = 1;
    Curve heatMwByTimeS;
    TrafficState traffic = TrafficState::Free;
    double detectionS = 0;
    std::optional<double> signalsS; ///< when those inside the tube turn red
};

class Exposure;

struct Population {
    std::vector<Vehicle> vehicles;
    std::vector<Evacuee> evacuees;
};

/// The vehicles of one queue among the individuals that populate() gives for this seed, before any of them moves.
[[nodiscard]] std::vector<Vehicle> vehiclesInCrowd(const Traffic& traffic, const Queue& queue, std::uint64_t seed);

/// Puts people in the queues, each with the time at which they start to walk: the alarm, or their arrival if that is
/// later, plus recognition, response and leaving the vehicle. Only individuals depend on the seed.
[[nodiscard]] Population populate(const Project& project, const std::vector<Queue>& queues, const Cues& cues,
                                  std::uint64_t seed);

/// The same, for people who see the smoke: drivers stop, drive on or turn for it, and it can be the cue to leave.
[[nodiscard]] Population populate(const Project& project, const std::vector<Queue>& queues, const Cues& cues,
                                  std::uint64_t seed, Exposure& exposure);

} // namespace tqra

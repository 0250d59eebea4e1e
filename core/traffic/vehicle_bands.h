#pragma once

#include "core/smoke/smoke_case.h"
#include "core/traffic/queue.h"

#include <vector>

namespace tqra {

/// The traffic as the air meets it before the fire: every lane in its steady state.
[[nodiscard]] std::vector<VehicleBand> bandsBeforeFire(const Traffic& traffic, const std::vector<Lane>& lanes,
                                                       const Blockage& blockage);

/// From ignition: growing queues, the traffic still heading for them, and the traffic driving out.
[[nodiscard]] std::vector<VehicleBand> bandsAfterFire(const Traffic& traffic, const std::vector<Lane>& lanes,
                                                      const std::vector<Queue>& queues, const Blockage& blockage);

} // namespace tqra

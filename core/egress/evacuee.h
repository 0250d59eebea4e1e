#pragma once

#include <cstddef>
#include <optional>

namespace tqra {

/// One person, or a group that acts as one, such as the people of a cell.
struct Evacuee {
    double persons = 1;
    double chainageM = 0;
    int lane = 0;
    double lateralM = 0; ///< to the walkway
    double arrivalS = 0; ///< exposure begins
    double startS = 0;   ///< out of the vehicle and walking, unless heat ends the wait sooner
    double leavingS = 0; ///< the last part of the time before that, from when the door opens
    double speedMS = 1;  ///< alone, in clear air
    double toleranceDose = 1;
    bool missesHiddenExit = false;      ///< walks past the first exit if smoke hides it
    std::optional<std::size_t> vehicle; ///< into the population's vehicles
    bool stays = false;                 ///< in the vehicle, whatever `startS` says, unless heat drives them out
    double mobility = 1;                ///< on the speed, in any air
    double hardiness = 0.5;             ///< the share of people whom a blast or a toxic gas kills sooner
};

} // namespace tqra

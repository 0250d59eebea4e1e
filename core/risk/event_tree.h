#pragma once

#include "core/risk/fire_positions.h"
#include "core/risk/protection.h"
#include "core/risk/result.h"

#include <vector>

namespace tqra {

/// An end of the tree that is a fire.
struct Leaf {
    std::size_t node = 0;
    double frequency = 0; ///< a year
    std::size_t fire = 0; ///< into EventTree::events
    TrafficState state = TrafficState::Free;
    std::size_t hourShares = 0; ///< into EventTree::hourShares
    std::size_t place = 0;      ///< into EventTree::places
    /// Into EventTree::outcomes. The rarest failures share one leaf, so that the tree can still be drawn.
    std::size_t firstOutcome = 0;
    std::size_t endOutcome = 0;
    bool afterCollision = false;
    WhichTube tube = WhichTube::First;
    bool hasFailure = false;
};

/// A design fire, or a release of dangerous goods.
struct Event {
    std::string id;
    double peakMw = 0; ///< of a fire
};

/// The tube, if there are two; then the project's own levels, then whatever they leave open: vehicle, fire, traffic
/// state, cause, place and failed systems.
struct EventTree {
    std::vector<TreeNode> nodes; ///< with frequencies, but no risk yet
    std::vector<Leaf> leaves;
    std::vector<TrafficHour> hours;
    std::vector<std::vector<double>> hourShares;
    std::vector<FirePlace> places;
    std::vector<SystemOutcome> outcomes;
    double fireFrequency = 0;    ///< of all the leaves
    double leftOutFrequency = 0; ///< of the fires that the project excludes
    std::vector<Event> events;
};

/// The project must be valid. Throws InputError if the tree grows too large to work through.
[[nodiscard]] EventTree buildEventTree(const Project& project);

/// The same for dangerous goods: the release and its cause, then traffic state, place and failed systems.
[[nodiscard]] EventTree buildReleaseTree(const Project& project);

} // namespace tqra

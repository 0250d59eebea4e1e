#pragma once

#include "core/risk/event_tree.h"

#include <string>
#include <utility>
#include <vector>

/// The traits of a fire that a Guidance weighs. Each part of the draw has its own, so that their effects multiply.
namespace tqra {

/// The first dimensions of a Sobol sequence are the most even, so the inputs that matter most come first.
enum class Dimension : std::size_t {
    Position,
    Hour,
    WhichLeaf,
    Wind,
    Systems,
    Growth,
    Peak,
    Yields,
    Smouldering,
    Draught,
    Weather,
    Guided,
    Count
};

struct Trait {
    std::string name;
    double value = 1;
    double spread = 1; ///< of its effect, before any fire has been seen (assumed)
};
using Traits = std::vector<Trait>;

/// Wind and fans matter in other ways in a jam, in the other tube, and after a collision, whose fire is too fast for
/// most systems: each has effects of its own, besides the common.
inline constexpr std::size_t settingCount = 8;
[[nodiscard]] std::size_t settingOf(const Leaf& leaf) noexcept;

/// The distributions of a fire and its weather that are not fixed.
[[nodiscard]] std::vector<Dimension> varyingLevels(const Project& project);

[[nodiscard]] Traits leafTraits(const EventTree& tree, const Leaf& leaf);
[[nodiscard]] Trait failureTrait(const std::string& id);
[[nodiscard]] Traits failureTraits(std::size_t setting, const Safety& safety, SystemSet failed);
[[nodiscard]] Traits flowTraits(std::size_t setting, const EventTree& tree, const Demand& demand);
/// @param share of the tunnel's length, from portal A
[[nodiscard]] Traits placeTraits(std::size_t setting, double share);
/// @param level of the input's distribution, between 0 and 1
[[nodiscard]] Traits levelTraits(std::size_t setting, Dimension dimension, double level);

/// A guess at how far one fire of a leaf spreads the deaths, on any scale. It knows nothing of exits or behaviour, so
/// that editing those keeps the same fires.
[[nodiscard]] double guessedSpread(const Project& project, const EventTree& tree, const Leaf& leaf);

} // namespace tqra

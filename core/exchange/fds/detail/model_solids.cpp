#include "core/exchange/fds/detail/model_solids.h"

#include <algorithm>

namespace tqra::fds {
namespace {

/// Stops at the first that cannot be placed. FDS has run the file, so that is no reason to refuse it.
Copies copiesOfAll(const Namelists& model, std::string_view name) {
    Copies copies;
    try {
        for (const Group& group : model.all(name)) {
            if (group.has("XB")) {
                copies.add(group, model);
            }
        }
    } catch (const InputError&) {
        return copies;
    }
    return copies;
}

/// A device on a face is in the air beside it.
bool isWithin(const Box& inner, const Box& outer) noexcept {
    return std::ranges::all_of(std::array{0U, 1U, 2U}, [&](std::size_t axis) {
        const auto [low, high] = std::minmax(outer.from[axis], outer.to[axis]);
        return low < std::min(inner.from[axis], inner.to[axis]) && std::max(inner.from[axis], inner.to[axis]) < high;
    });
}

} // namespace

void markDevicesInSolids(const Namelists& model, std::vector<ModelDevice>& devices) {
    constexpr std::size_t mostPairs = 100'000'000;
    const Copies solids = copiesOfAll(model, "OBST");
    const Copies holes = copiesOfAll(model, "HOLE");
    if ((solids.boxes().size() + holes.boxes().size()) * devices.size() > mostPairs) {
        return;
    }
    for (ModelDevice& read : devices) {
        const auto holds = [&](const Box& solid) { return isWithin(*read.place, solid); };
        const auto opens = [&](const Box& hole) { return hole.touches(*read.place); };
        read.device.isInSolid =
            read.place && std::ranges::any_of(solids.boxes(), holds) && std::ranges::none_of(holes.boxes(), opens);
    }
}

} // namespace tqra::fds

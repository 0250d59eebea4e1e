#pragma once

#include "core/exchange/fds/detail/model_geometry.h"
#include "core/exchange/fds/recording.h"

namespace tqra::fds {

/// One column of the device file, still in the model's coordinates.
struct ModelDevice {
    Device device;
    std::optional<Box> place;
    std::size_t flowAxis = 0; ///< the direction in which a flow is counted
};

/// In the order in which FDS writes them. Throws InputError.
[[nodiscard]] std::vector<ModelDevice> devicesOf(const Namelists& model);

} // namespace tqra::fds

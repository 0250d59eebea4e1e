#pragma once

#include "core/exchange/fds/detail/namelist.h"
#include "core/exchange/fds/recording.h"

namespace tqra::fds {

/// Puts the devices and the fire of a model in the tunnel. Throws InputError.
[[nodiscard]] DeviceLayout layoutOf(const Namelists& model, const Placement& placement);

} // namespace tqra::fds

#pragma once

#include "core/exchange/fds/detail/model_devices.h"

namespace tqra::fds {

/// Those that lie within an obstruction, at any time of the run, and in no hole.
void markDevicesInSolids(const Namelists& model, std::vector<ModelDevice>& devices);

} // namespace tqra::fds

#pragma once

#include "core/exchange/fds/detail/time_table.h"

namespace tqra::fds {

/// The device files of one run, which must have the same times. Throws InputError.
[[nodiscard]] Recording recordingOf(std::span<const TimeTable> files, const DeviceLayout& layout,
                                    const Placement& placement);

/// A note, if the fire of the model does not start at the time that is taken as ignition.
void noteBurnerStart(double startS, const Placement& placement, std::vector<Message>& notes);

} // namespace tqra::fds

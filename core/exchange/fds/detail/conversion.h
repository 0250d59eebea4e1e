#pragma once

#include "core/exchange/fds/recording.h"

namespace tqra::fds {

/// Nothing for a quantity that is of no use here.
[[nodiscard]] std::optional<Reading> readingOf(const Device& device);

/// The column of a device that has a reading, in that reading's unit, with notes of what that rests on.
/// Throws InputError.
[[nodiscard]] std::vector<double> convertedColumn(const Table& table, std::size_t column, const Device& device,
                                                  const DeviceLayout& layout, std::vector<Message>& notes);

} // namespace tqra::fds

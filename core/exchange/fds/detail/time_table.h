#pragma once

#include "core/exchange/fds/recording.h"

namespace tqra::fds {

/// One of FDS's CSV files of values over time, without what a restart or an unfinished line leaves in it.
struct TimeTable {
    Table table;
    std::vector<double> timesS; ///< of each row
    std::vector<Message> notes;
    std::string name; ///< for messages; empty where the caller names the file
};

/// @param devices settle where a name with commas ends. Throws InputError.
[[nodiscard]] TimeTable readTimeTable(std::string_view bytes, std::span<const Device> devices = {});

} // namespace tqra::fds

#pragma once

#include "core/exchange/fds/recording.h"

#include <filesystem>

namespace tqra {

/// Where the files of an FDS run are, and what they leave for the user to say.
struct FdsRun {
    std::filesystem::path deviceFile; ///< any one of them, if FDS split it
    std::filesystem::path positions;  ///< the input file, or a table of the devices
    Placement placement;
    std::optional<double> visibilityFactor;
    std::optional<double> massExtinctionM2Kg;
    std::vector<std::string> leftOut; ///< names of devices
};

/// The input file beside a device file, by its name or else by its CHID; where there is none, the name that it would
/// have. Empty if the name is not that of a device file.
[[nodiscard]] std::filesystem::path inputFileOf(const std::filesystem::path& deviceFile);

/// Reads also the files that &CATF names, the other parts of the device file and the _hrr.csv file.
/// Throws InputError, which names the file.
[[nodiscard]] Recording readFdsRun(const FdsRun& run);

} // namespace tqra

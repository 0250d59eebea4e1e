#pragma once

#include "core/risk/playback.h"

namespace tqra {

/// The available escape time (ASET) of each cell of the smoke's grid: when the first of the limits that the project
/// counts is passed at head height. Nothing where none is, within the playback.
[[nodiscard]] std::vector<std::optional<double>> availableEscapeTimesS(const Project& project,
                                                                       const Playback& playback);

} // namespace tqra

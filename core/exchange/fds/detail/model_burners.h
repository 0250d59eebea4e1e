#pragma once

#include "core/exchange/fds/detail/model_geometry.h"

namespace tqra::fds {

/// What the model lights itself, and not by the heat of another fire.
struct Burners {
    Copies places;
    std::optional<double> startS; ///< of the first whose time the input file gives
    std::string switchedBy;       ///< a device or control that lights one at a time which it does not give
};

/// Throws InputError.
[[nodiscard]] Burners burnersOf(const Namelists& model);

} // namespace tqra::fds

#pragma once

#include "core/smoke/detail/fitted_constants.h"

#include <string>
#include <vector>

namespace tqra::fit {

/// What was not measured in the Memorial Tunnel, under its arch or under its flat ceiling.
struct Facility {
    float frictionFactor = 0;
    float loopLoss = 0;
    float portalLoopLoss = 0;
    float fanEfficiency = 0;
};

struct Trial {
    smoke::FittedConstants model;
    Facility arch;
    Facility flat;
};

struct Unknown {
    std::string name;
    float* value;
    double least;
    double firstGuess;
    double most;
};

/// They point into `trial`.
[[nodiscard]] std::vector<Unknown> unknownsOf(Trial& trial);

} // namespace tqra::fit

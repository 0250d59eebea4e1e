#pragma once

namespace tqra {

/// Where and when a fire started.
struct Ignition {
    double chainageM = 0;
    double timeS = 0;
};

} // namespace tqra

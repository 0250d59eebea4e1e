#pragma once

#include "core/base/constants.h"

namespace tqra {

/// The air at one place and time. Gases are by volume.
struct Conditions {
    float temperatureC = 0;
    float radiantFluxKwM2 = 0; ///< on a person, beyond that of the unheated tunnel
    float extinctionPerM = 0;  ///< base e
    float oxygenPct = static_cast<float>(ambientOxygenPct);
    float co2Pct = 0; ///< from the fire
    float coPpm = 0;
    float hcnPpm = 0;
    float hclPpm = 0;
    float hfPpm = 0;
    float so2Ppm = 0;
    // The built-in solver has no yields for the rest; a field from measurements or CFD may hold them.
    float noPpm = 0;
    float no2Ppm = 0;
    float hbrPpm = 0;
    float acroleinPpm = 0;
    float formaldehydePpm = 0;
    // Of dangerous goods.
    float releasedPct = 0;
    float releasedLoadPerS = 0; ///< of the toxic load that kills half
};

} // namespace tqra

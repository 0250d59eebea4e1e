#pragma once

#include "core/smoke/detail/kernels/arrays.h"

#include <vector>

namespace tqra::smoke {

struct ColumnTotals {
    float burning = 0;
    float unburnt = 0; ///< for lack of oxygen
    float expansion = 0;
    float fastestRatePerS = 0; ///< a stable step is shorter than one over this
    float greatestDeficit = 0;
};

struct Step {
    float durationS = 0;
    float flowAtA = 0;      ///< net, m3/s
    float starvedShare = 0; ///< of the fuel that burns
    int scalars = 0;        ///< how many are carried
};

/// The loops over cells and layers, built for one instruction set.
struct Kernels {
    const char* name;
    /// Burning, heat loss, expansion and hydrostatic pressure.
    ColumnTotals (*weighColumns)(const Arrays&, const Properties&, Reach);
    /// Writes `nextSpeedMS`; returns the pressure that buoyancy, friction and expansion add towards B.
    float (*accelerateLayers)(const Arrays&, Step, Reach);
    void (*transportScalars)(const Arrays&, Step, Reach);
    /// Once a frame: warms the lining, and renews the heat transfer, temperatures and radiation.
    /// Returns the sum of the radiation, which is finite only if all that went into it is.
    float (*exchangeHeat)(const Arrays&, const Properties&, Reach);
    /// Writes `extraction` and `ventGain`; returns by how much the latter has changed in all.
    float (*drawVents)(const Arrays&, Reach vents, Reach smoke);
    /// Completes `facePressure` with the vents and the faces of clean air, and returns the sum of what it adds.
    float (*pushVentedTube)(const Arrays&, float flowAtA, int cells, Reach smoke);
};

/// Those that this processor can run: the portable ones first, the fastest last.
[[nodiscard]] std::vector<Kernels> usableKernels();

} // namespace tqra::smoke

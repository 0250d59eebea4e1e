#pragma once

#include "core/risk/detail/traits.h"
#include "core/risk/guidance.h"

#include <vector>

namespace tqra {

/// What one fire of a pilot showed.
struct Lesson {
    Traits traits;
    double frequency = 0; ///< that it stands for, on any scale
    double guess = 1;     ///< guessedSpread()
    double harm = 0;      ///< how often such fires should be drawn
};

/// Fits harm = guess x exp(sum of effects) by Poisson regression, which is the cross-entropy method of importance
/// sampling. An effect stays near 0 unless the lessons speak for it. Empty if no fire did any harm.
[[nodiscard]] Guidance fitHarm(const std::vector<Lesson>& lessons);

} // namespace tqra

#pragma once

#include "core/risk/assessment.h"

namespace tqra {

/// Lends the first design's pilot to the designs whose risk is much the same, so that they meet the same fires and a
/// small difference shows. A design that is far from it is better served by a pilot of its own.
class SharedPilot {
public:
    /// For RunOptions::guidance, valid as long as this is. Throws InputError if the design is not valid.
    [[nodiscard]] const Guidance* guidanceFor(const Project& design, const RunOptions& options);

private:
    std::optional<Guidance> m_guidance;
    double m_previewedDeaths = 0;
};

} // namespace tqra

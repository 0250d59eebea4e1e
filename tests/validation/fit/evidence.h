#pragma once

#include "core/base/json.h"
#include "core/smoke/smoke_case.h"
#include "tests/validation/fit/unknowns.h"

#include <array>

namespace tqra::fit {

/// A solve as the scoring script sets it up.
struct Experiment {
    std::string set;
    std::string name;
    int fold = 0;
    SmokeCase smokeCase;
    double durationS = 0;
};

/// One quantity of one fire.
struct Series {
    std::string quantity;
    double weight = 0;
    double biasWeight = 0;                     ///< of the mean bias of this quantity over the fires of the set
    std::vector<std::array<double, 3>> probes; ///< time, chainage, height
    std::vector<double> reference;
};

struct Fire {
    Experiment experiment;
    std::vector<Series> series;
};

/// A steady fire at a forced air speed, at which smoke was seen to back up or not.
struct Period {
    Experiment experiment;
    bool backsUp = false;
};

struct Evidence {
    std::vector<Fire> fires;
    std::vector<Period> periods;
    std::vector<Experiment> criticalSpeeds; ///< each forced at its measured speed
};

/// From what fit.py writes.
[[nodiscard]] Evidence readEvidence(const Json& json);

/// The experiment's case, in the facility of the trial.
[[nodiscard]] SmokeCase caseOf(const Experiment& experiment, const Trial& trial);

} // namespace tqra::fit

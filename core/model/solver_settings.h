#pragma once

namespace tqra {

struct SolverSettings {
    int layers = 6; ///< 1 is the well-mixed model
    double cellLengthM = 12.5;
    double timeStepFactor = 1; ///< scales the step that the solver chooses
    double headHeightM = 2;
    bool holdsInitialDraught = false;
    bool operator==(const SolverSettings&) const = default;
};

} // namespace tqra

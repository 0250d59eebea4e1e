#include "core/risk/escape_times.h"

#include "core/egress/walking.h"
#include "core/smoke/smoke_history.h"

namespace tqra {

std::vector<std::optional<double>> availableEscapeTimesS(const Project& project, const Playback& playback) {
    constexpr double stepS = 5;
    constexpr double ppmPerPct = 1e4;
    const Tenability& limits = project.egress.limits;
    const AsetLimits& counts = limits.aset;
    const auto isPassed = [&](const Conditions& air) {
        return (counts.visibility && visibilityM(project.egress.walking, air.extinctionPerM) < limits.visibilityM) ||
               (counts.radiation && air.radiantFluxKwM2 > limits.radiantFluxKwM2) ||
               (counts.co && air.coPpm > limits.coPpm) || (counts.co2 && air.co2Pct * ppmPerPct > limits.co2Ppm);
    };
    std::vector<std::optional<double>> timesS(playback.asetS.size());
    for (std::size_t cell = 0; cell < timesS.size(); ++cell) {
        std::optional<double>& endS = timesS[cell];
        endS = counts.doseAndHeat ? playback.asetS[cell] : std::nullopt;
        const double chainageM = playback.smoke->grid().centreM(cell);
        for (double timeS = 0; timeS < endS.value_or(playback.durationS); timeS += stepS) {
            if (isPassed(playback.airAt(timeS, chainageM, project.solver.headHeightM))) {
                endS = timeS;
            }
        }
    }
    return timesS;
}

} // namespace tqra

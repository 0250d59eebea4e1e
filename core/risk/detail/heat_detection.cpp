#include "core/risk/detail/heat_detection.h"

#include "core/risk/protection.h"

#include <cmath>

namespace tqra {

std::optional<double> heatDetectionS(const SolvedField& field, const Safety& safety, SystemSet detectors,
                                     double latestS) {
    const FieldGrid grid = field.grid();
    std::vector<float> ceilingC(grid.cells);
    const auto atChainage = [&](double chainageM) {
        const double position =
            std::clamp(chainageM / grid.cellLengthM - 0.5, 0.0, static_cast<double>(grid.cells - 1));
        const auto cell = static_cast<std::size_t>(position);
        return std::lerp<double>(ceilingC[cell], ceilingC[std::min(cell + 1, grid.cells - 1)],
                                 position - static_cast<double>(cell));
    };
    double excessBefore = 0;
    for (std::size_t frame = 0; static_cast<double>(frame) * grid.frameIntervalS < latestS + grid.frameIntervalS;
         ++frame) {
        std::ranges::fill(ceilingC, static_cast<float>(field.ambientTemperatureC()));
        field.ceilingTemperatureC(frame, ceilingC);
        double excess = -std::numeric_limits<double>::max();
        for (std::size_t index = 0; index < safety.systems.size(); ++index) {
            if (!contains(detectors, index)) {
                continue;
            }
            const SafetySystem& system = safety.systems[index];
            double hottestC =
                system.detectorChainagesM.empty() ? std::ranges::max(ceilingC) : field.ambientTemperatureC();
            for (const double chainageM : system.detectorChainagesM) {
                hottestC = std::max(hottestC, atChainage(chainageM));
            }
            excess = std::max(excess, hottestC - system.heatDetectionC.value_or(0));
        }
        if (excess >= 0) {
            const double timeS =
                frame == 0 ? 0 : (static_cast<double>(frame) - excess / (excess - excessBefore)) * grid.frameIntervalS;
            return timeS < latestS ? std::optional(timeS) : std::nullopt;
        }
        excessBefore = excess;
    }
    return std::nullopt;
}

} // namespace tqra

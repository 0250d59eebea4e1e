#include "core/risk/shared_pilot.h"

#include "core/risk/detail/run.h"

namespace tqra {

const Guidance* SharedPilot::guidanceFor(const Project& design, const RunOptions& options) {
    constexpr double muchTheSame = 1.5;
    const Project toRun = projectToRun(design, options.samples);
    if (toRun.risk.scenarios == ScenarioChoice::Enumerated) {
        return nullptr;
    }
    const auto previewed = [&] {
        Project fires = toRun;
        fires.hazards.dangerousGoods.enabled = false;
        return preview(fires, {.threads = options.threads, .cache = options.cache, .stop = options.stop})
            .expectedDeaths;
    };
    if (!m_guidance) {
        m_guidance = tqra::guidanceFor(Plan(toRun, effortFor(toRun, options.samples)), options);
        m_previewedDeaths = m_guidance->empty() ? 0 : previewed();
        return &*m_guidance;
    }
    if (m_guidance->empty()) {
        return nullptr;
    }
    const double deaths = previewed();
    return deaths <= muchTheSame * m_previewedDeaths && m_previewedDeaths <= muchTheSame * deaths ? &*m_guidance
                                                                                                  : nullptr;
}

} // namespace tqra

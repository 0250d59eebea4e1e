#include "core/smoke/detail/plume.h"

#include <algorithm>
#include <cmath>

namespace tqra::smoke {

PlumeProfile::PlumeProfile(const Arrays& arrays) : a(arrays) {
    constexpr double lowShare = 1.0 / 3;
    double below = 0;
    for (int k = 0; k < a.layers; ++k) {
        const double above = k + 1 < a.layers ? below + a.areaShare[k] : 1;
        const auto part = [&](double exponent) {
            return static_cast<float>(std::pow(above, exponent) - std::pow(below, exponent));
        };
        a.intakeShare[k] = part(a.fitted.intakeExponent);
        m_uprightOutlet[k] = part(a.fitted.outletExponent);
        m_uprightCore[k] = part(a.fitted.outletExponent * a.fitted.coreExponentRatio);
        m_bentOutlet[k] = part(a.fitted.bentOutletExponent);
        m_lowFlames[k] = static_cast<float>((std::min(above, lowShare) - std::min(below, lowShare)) / lowShare);
        below = above;
    }
    bend(0);
}

void PlumeProfile::bend(double froude) const noexcept {
    const double relative = froude / a.fitted.bendingFroude;
    const auto bent = static_cast<float>(relative * relative / (1 + relative * relative));
    for (int k = 0; k < a.layers; ++k) {
        a.outletShare[k] = std::lerp(m_uprightOutlet[k], m_bentOutlet[k], bent);
        a.coreShare[k] =
            std::lerp(std::lerp(m_uprightCore[k], m_bentOutlet[k], bent), m_lowFlames[k], a.fitted.lowFlameShare);
    }
}

} // namespace tqra::smoke

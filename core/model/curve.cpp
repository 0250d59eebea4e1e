#include "core/model/curve.h"

#include <algorithm>
#include <cmath>

namespace tqra {

double valueAt(const Curve& curve, double x) noexcept {
    if (curve.empty()) {
        return 0;
    }
    const auto after = std::ranges::upper_bound(curve, x, {}, &CurvePoint::x);
    if (after == curve.begin()) {
        return curve.front().y;
    }
    if (after == curve.end()) {
        return curve.back().y;
    }
    const CurvePoint& before = *(after - 1);
    return std::lerp(before.y, after->y, (x - before.x) / (after->x - before.x));
}

double peakOf(const Curve& curve) noexcept {
    return curve.empty() ? 0 : std::ranges::max(curve, {}, &CurvePoint::y).y;
}

} // namespace tqra

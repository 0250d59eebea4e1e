#include "core/risk/result.h"

#include <algorithm>

namespace tqra {

FnPoint RiskResult::frequencyOf(double n) const noexcept {
    const auto point = std::ranges::lower_bound(fnCurve, n, {}, &FnPoint::n);
    return point == fnCurve.end() ? FnPoint{.n = n} : FnPoint{n, point->f, point->low, point->high};
}

} // namespace tqra

#pragma once

#include <cmath>

namespace tqra {

[[nodiscard]] inline double withDigits(double value, int significantDigits) noexcept {
    const double unit = value != 0 ? std::pow(10, std::floor(std::log10(std::abs(value))) + 1 - significantDigits) : 1;
    return std::round(value / unit) * unit;
}

/// With two significant digits, which is all that a share of a sampled risk is good for. It is 0 of nothing.
[[nodiscard]] inline double percentOf(double part, double whole) noexcept {
    return whole > 0 ? withDigits(100 * part / whole, 2) : 0;
}

} // namespace tqra

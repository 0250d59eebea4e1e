#pragma once

namespace tqra {

struct Interval {
    double min = 0;
    double max = 0;
};

struct CheckedRange {
    Interval lengthM;
    Interval areaM2;
    Interval heightM;
    Interval gradientPct; ///< uphill or downhill
    Interval peakHeatMw;
};

/// Where the fire tests and CFD runs of docs/validation.md have checked temperatures, rounded outwards. A longer tube
/// differs only in its balance of forces, which is verified, and in how far smoke can go.
inline constexpr CheckedRange checkedRange{
    .lengthM = {125, 900}, .areaM2 = {35, 70}, .heightM = {4.3, 8}, .gradientPct = {0, 3.5}, .peakHeatMw = {5, 110}};

/// The sections in which scale models have checked at least the critical velocity.
inline constexpr Interval areasWithCheckedBackLayeringM2{23, 170};

/// The furthest from a fire that any test has followed its smoke.
inline constexpr double checkedDistanceM = 600;

} // namespace tqra

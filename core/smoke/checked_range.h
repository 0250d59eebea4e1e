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

/// What the fire tests and CFD runs of docs/validation.md span, rounded outwards.
inline constexpr CheckedRange checkedRange{
    .lengthM = {350, 900}, .areaM2 = {35, 70}, .heightM = {4.3, 8}, .gradientPct = {0, 3.5}, .peakHeatMw = {8, 110}};

} // namespace tqra

#pragma once

#include "core/exchange/traffic/traffic_counts.h"

namespace tqra::counts {

struct SummerTime;

/// The clocks at the site of some counts. Times are in minutes from 1970.
class SiteClock {
public:
    SiteClock() = default;
    /// Throws InputError if the offset or the summer time is none.
    explicit SiteClock(const CountChoice& choice);

    [[nodiscard]] bool isSet() const { return m_offsetMinutes.has_value(); }
    /// Throws InputError if there is a summer time but no date.
    [[nodiscard]] int localTime(int utc, bool isDated) const;
    [[nodiscard]] Message description() const;

private:
    std::optional<int> m_offsetMinutes;
    const SummerTime* m_summer = nullptr;
};

/// Whether this is a time that some country has twice, at the end of its summer time.
[[nodiscard]] bool clocksMayGoBack(int day, int minute);

} // namespace tqra::counts

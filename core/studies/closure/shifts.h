#pragma once

#include "core/base/dates.h"
#include "core/model/studies.h"

namespace tqra {

inline constexpr int hoursPerWeek = 168;
inline constexpr int daysPerWeek = 7;

/// The time in which the work must be done. The planner counts all hours from the Monday 00:00 of its first week.
struct WorksPeriod {
    Date monday;
    int firstHour = 0;
    int endHour = 0;

    [[nodiscard]] ClockHour timeOf(int hour) const { return monday + std::chrono::hours(hour); }
    [[nodiscard]] Date dayOf(int hour) const { return std::chrono::floor<std::chrono::days>(timeOf(hour)); }
};

/// It is empty if the last day comes before the first.
[[nodiscard]] WorksPeriod periodOf(const Closure& closure);

struct Shift {
    int firstHour = 0;
    int hours = 0;

    [[nodiscard]] int endHour() const noexcept { return firstHour + hours; }
};

struct Shifts {
    std::vector<Shift> list;
    double workLeft = 0; ///< when the period ends

    [[nodiscard]] std::vector<int> hours() const;
};

/// Shifts that meet are one, and are set up once. The last ends with the work.
[[nodiscard]] Shifts shiftsOf(const Closure& closure, const WorksPeriod& period, const ClosurePlan& plan);

/// The days on which a plan starts a shift; bit 0 is Monday.
[[nodiscard]] unsigned weekdaysOf(const ClosurePlan& plan) noexcept;

/// Whether traffic passes the workers in their own tube.
[[nodiscard]] constexpr bool keepsTubeOpen(Arrangement arrangement) noexcept {
    return arrangement != Arrangement::Contraflow && arrangement != Arrangement::Diversion;
}

} // namespace tqra

#include "core/studies/closure/shifts.h"

#include "core/base/constants.h"

#include <algorithm>
#include <cmath>

namespace tqra {

WorksPeriod periodOf(const Closure& closure) {
    constexpr int mostDays = 3650;
    const Date first = parseDate(closure.startDate).value_or(nextMonday());
    const std::optional<Date> last = parseDate(closure.finishDate);
    const int days = last ? std::clamp(static_cast<int>((*last - first).count()) + 1, 0, mostDays) : closure.mostDays;
    const int weekday = weekdayOf(first);
    return {first - std::chrono::days(weekday), weekday * hoursPerDay, (weekday + days) * hoursPerDay};
}

std::vector<int> Shifts::hours() const {
    std::vector<int> all;
    for (const Shift& shift : list) {
        for (int hour = shift.firstHour; hour < shift.endHour(); ++hour) {
            all.push_back(hour);
        }
    }
    return all;
}

unsigned weekdaysOf(const ClosurePlan& plan) noexcept {
    constexpr unsigned mondayToFriday = 0b0011111;
    constexpr unsigned weekend = 0b1100000;
    return plan.weekdays.value_or(plan.days == WorkDays::Weekdays   ? mondayToFriday
                                  : plan.days == WorkDays::Weekends ? weekend
                                                                    : mondayToFriday | weekend);
}

Shifts shiftsOf(const Closure& closure, const WorksPeriod& period, const ClosurePlan& plan) {
    constexpr double rounding = 1e-9;
    const double pace =
        keepsTubeOpen(plan.arrangement) && closure.needs != WorkNeed::Lane ? closure.laneClosureProductivity : 1;
    const unsigned weekdays = weekdaysOf(plan);
    Shifts shifts{.workLeft = closure.workHours};
    double leftBefore = shifts.workLeft; // the last shift in the list
    for (int hour = period.firstHour + plan.startHour; hour < period.endHour && shifts.workLeft > rounding;
         hour += hoursPerDay) {
        if ((weekdays >> (hour / hoursPerDay % daysPerWeek) & 1U) == 0) {
            continue;
        }
        if (shifts.list.empty() || shifts.list.back().endHour() < hour) {
            shifts.list.push_back({hour, 0});
            leftBefore = shifts.workLeft;
        }
        Shift& shift = shifts.list.back();
        const auto needed = static_cast<int>(std::ceil(closure.setUpHours + leftBefore / pace - rounding));
        shift.hours = std::min({shift.hours + plan.shiftHours, period.endHour - shift.firstHour, needed});
        shifts.workLeft = leftBefore - pace * std::max(0.0, shift.hours - closure.setUpHours);
    }
    shifts.workLeft = shifts.workLeft > rounding ? shifts.workLeft : 0;
    return shifts;
}

} // namespace tqra

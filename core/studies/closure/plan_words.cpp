#include "core/studies/closure/plan_words.h"

#include "core/base/constants.h"
#include "core/studies/closure/shifts.h"
#include "core/studies/study.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <tuple>

namespace tqra {
namespace {

Message daysWords(unsigned weekdays) {
    const int count = std::popcount(weekdays);
    if (count == daysPerWeek) {
        return Message("every day");
    }
    const auto has = [weekdays](int day) { return (weekdays >> (day % daysPerWeek) & 1U) != 0; };
    std::vector<int> days; // from one that follows a day off
    int first = 0;
    while (!has(first) || has(first + daysPerWeek - 1)) {
        ++first;
    }
    for (int day = first; day < first + daysPerWeek; ++day) {
        if (has(day)) {
            days.push_back(day);
        }
    }
    if (count > 2 && days.back() - first + 1 == count) {
        return Message("{0} to {1}", dayName(first), dayName(days.back()));
    }
    Message list = dayName(first);
    for (std::size_t index = 1; index < days.size(); ++index) {
        list = index + 1 < days.size() ? Message("{0}, {1}", list, dayName(days[index]))
                                       : Message("{0} and {1}", list, dayName(days[index]));
    }
    return list;
}

/// A shipped plan that has been edited keeps its name, which may then be untrue.
bool hasOutgrownItsName(const ClosurePlan& plan) {
    const auto named = [](const ClosurePlan& one) {
        const Arrangement kind =
            one.arrangement == Arrangement::Alternating ? Arrangement::LaneClosure : one.arrangement;
        return std::tuple{kind, weekdaysOf(one), one.startHour, one.shiftHours, one.speedLimitKmH, one.fireCrew};
    };
    return std::ranges::any_of(defaultClosurePlans(), [&](const ClosurePlan& shipped) {
        return shipped.name == plan.name && named(shipped) != named(plan);
    });
}

} // namespace

Message dayName(int weekday) {
    const std::array names{Message("Monday"), Message("Tuesday"),  Message("Wednesday"), Message("Thursday"),
                           Message("Friday"), Message("Saturday"), Message("Sunday")};
    return names.at(weekday % daysPerWeek);
}

Message dayAndDate(Date day) {
    return Message("{0} {1}", dayName(weekdayOf(day)), dateText(day));
}

std::string hourText(int hour) {
    return fmt::format("{:02}:00", hour % hoursPerDay);
}

Message trafficWords(const ClosurePlan& plan) {
    const std::array names{Message("Contraflow"), Message("One lane closed"), Message("Diversion"),
                           Message("Alternating traffic"), Message("Convoys")};
    Message words = names.at(static_cast<std::size_t>(plan.arrangement));
    words = plan.speedLimitKmH ? Message("{0} at {1} km/h", words, *plan.speedLimitKmH) : words;
    words = plan.lorryBan ? Message("{0}, no lorries", words) : words;
    words = plan.fireCrew ? Message("{0}, a fire crew", words) : words;
    return plan.meteringPerHour ? Message("{0}, any queue held outside", words) : words;
}

Message timeWords(const ClosurePlan& plan) {
    const Message days = daysWords(weekdaysOf(plan));
    return plan.shiftHours == hoursPerDay ? Message("{0} from {1}, round the clock", days, hourText(plan.startHour))
                                          : Message("{0} from {1} to {2}", days, hourText(plan.startHour),
                                                    hourText(plan.startHour + plan.shiftHours));
}

Message planName(const ClosurePlan& plan) {
    return plan.id.empty() || hasOutgrownItsName(plan) ? Message("{0}; {1}", trafficWords(plan), timeWords(plan))
                                                       : displayName(plan);
}

} // namespace tqra

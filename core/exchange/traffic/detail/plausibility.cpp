#include "core/exchange/traffic/detail/plausibility.h"

#include "core/tables/cell_times.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace tqra::counts {
namespace {

/// Below this, chance alone makes odd days and hours.
constexpr double fewVehiclesADay = 1000;

/// Each day is held against the mean of the intervals that it has, so that a part of a day is no odd one.
void queryOddDays(const Counts& counts, const std::vector<double>& hourlyFlow, std::vector<Message>& notes) {
    std::map<int, std::pair<double, double>> countedAndUsual;
    const double meanFlow = std::reduce(hourlyFlow.begin(), hourlyFlow.end()) / static_cast<double>(hourlyFlow.size());
    const double hours = counts.intervalMinutes / 60.0;
    for (const Count& count : counts.intervals) {
        if (count.day && count.flowPerHour) {
            auto& [counted, usual] = countedAndUsual[*count.day];
            counted += *count.flowPerHour * hours;
            usual += (counts.intervalMinutes == minutesPerDay ? meanFlow : hourlyFlow[count.startMinute / 60]) * hours;
        }
    }
    std::vector<std::string> odd;
    for (const auto& [day, vehicles] : countedAndUsual) {
        if (const auto [counted, usual] = vehicles;
            usual > fewVehiclesADay && (counted < usual / 4 || counted > 2.5 * usual)) {
            odd.push_back(isoDate(day));
        }
    }
    if (!odd.empty() && counts.calendar == Calendar::Dates) {
        notes.emplace_back(
            "Check: these days have under a quarter of the mean traffic, or over 2.5 times as much: {0}. They "
            "are in the mean; if the counter was at fault, blank them.",
            listText(odd));
    }
}

void queryHours(const std::vector<double>& hourlyFlow, double dailyFlow, std::vector<Message>& notes) {
    const auto busiest = std::ranges::max_element(hourlyFlow);
    const auto hour = static_cast<int>(busiest - hourlyFlow.begin());
    if ((hour < 5 || hour > 21) && *busiest > 1.5 * dailyFlow / static_cast<double>(hourlyFlow.size())) {
        notes.emplace_back(
            "Check: the busiest hour, {0}, is at night. The times may be in another zone, or the counts may be "
            "running totals.",
            hourRanges({hour}));
    } else if (*busiest > dailyFlow / 4) {
        notes.emplace_back("Check: the hour {0} has {1} % of the day's traffic; about 10 % is usual.",
                           hourRanges({hour}), std::round(100 * *busiest / dailyFlow));
    }
    std::vector<int> empty;
    for (int index = 0; index < std::ssize(hourlyFlow); ++index) {
        if (hourlyFlow[index] == 0) {
            empty.push_back(index);
        }
    }
    if (!empty.empty()) {
        notes.emplace_back(
            "Check: the hours {0} have no vehicle on any day. These zeros are taken as true; if the counter "
            "was off, blank them.",
            hourRanges(empty));
    }
}

void querySpike(const Counts& counts, std::vector<Message>& notes) {
    std::vector<double> vehicles;
    for (const Count& count : counts.intervals) {
        if (count.flowPerHour) {
            vehicles.push_back(*count.flowPerHour * counts.intervalMinutes / 60);
        }
    }
    const auto high = vehicles.begin() + (std::ssize(vehicles) - 1) * 95 / 100;
    std::ranges::nth_element(vehicles, high);
    constexpr double beyondChance = 200;
    if (const double largest = std::ranges::max(vehicles); largest > 3 * *high + beyondChance) {
        notes.emplace_back("Check: one interval has {0} vehicles, and nearly all others have at most {1}. If the "
                           "counter was at fault, blank it.",
                           std::round(largest), std::round(*high));
    }
}

/// A counter that sticks gives its last count again and again.
void queryStuckCounter(const Counts& counts, std::vector<Message>& notes) {
    const auto longestRun = std::max(8, 6 * 60 / counts.intervalMinutes);
    int run = 1;
    const Count* stuck = nullptr;
    bool varies = false;
    for (std::size_t index = 1; index < counts.intervals.size(); ++index) {
        const Count& count = counts.intervals[index];
        const bool repeats = count.flowPerHour == counts.intervals[index - 1].flowPerHour;
        run = repeats && count.flowPerHour > 20.0 ? run + 1 : 1;
        varies = varies || !repeats;
        stuck = stuck == nullptr && run >= longestRun ? &count : stuck;
    }
    if (stuck != nullptr && varies && stuck->day && counts.calendar == Calendar::Dates) {
        notes.emplace_back(
            "Check: on {0} the same count comes {1} or more times running. If the counter was stuck, blank them.",
            isoDate(*stuck->day), longestRun);
    }
}

} // namespace

std::string hourRanges(const std::vector<int>& hours) {
    std::vector<std::string> ranges;
    for (std::size_t first = 0, last = 0; last < hours.size(); ++last) {
        if (last + 1 == hours.size() || hours[last + 1] != hours[last] + 1) {
            ranges.push_back(fmt::format("{:02}-{:02}", hours[first], hours[last] + 1));
            first = last + 1;
        }
    }
    return listText(ranges);
}

void queryOddTraffic(const Counts& counts, const std::vector<double>& hourlyFlow, std::optional<double> heavyADay,
                     std::vector<Message>& notes) {
    constexpr double mostADay = 120000; // five lanes, full from dawn to dusk
    const double dailyFlow = std::reduce(hourlyFlow.begin(), hourlyFlow.end());
    if (dailyFlow > mostADay) {
        notes.emplace_back(
            "Check: {0} vehicles a day are more than nearly any tube carries. The counts may be rates, or sums "
            "over days or directions.",
            std::round(dailyFlow));
    }
    if (heavyADay > dailyFlow / 2 || heavyADay == 0.0) {
        notes.emplace_back("Check: {0} % of the vehicles are heavy; 5 to 30 % is usual.",
                           std::round(100 * *heavyADay / dailyFlow));
    }
    if (dailyFlow > fewVehiclesADay) {
        queryHours(hourlyFlow, dailyFlow, notes);
    }
    queryOddDays(counts, hourlyFlow, notes);
    querySpike(counts, notes);
    queryStuckCounter(counts, notes);
}

} // namespace tqra::counts

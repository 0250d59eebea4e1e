#include "core/exchange/traffic/detail/outages.h"

#include "core/tables/cell_times.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace tqra::counts {
namespace {

struct Outages {
    std::vector<std::string> starts;
    double hours = 0;
};

void dropFrom(std::span<Count> series, const Counts& counts, Outages& outages) {
    constexpr int shortestMinutes = 30;   // a jam or a red light is shorter
    constexpr double fewestVehicles = 50; // that the run would have had on the mean day
    std::vector<double> sums(minutesPerDay);
    std::vector<double> days(minutesPerDay);
    for (const Count& count : series) {
        sums[count.startMinute] += count.flowPerHour.value_or(0);
        days[count.startMinute] += count.flowPerHour ? 1 : 0;
    }
    const auto isZero = [](const Count& count) { return count.flowPerHour == 0.0; };
    const double hours = counts.intervalMinutes / 60.0;
    for (auto end = series.begin(); end != series.end();) {
        const auto first = std::find_if(end, series.end(), isZero);
        end = std::find_if(first, series.end(), [](const Count& count) { return count.flowPerHour > 0.0; });
        double usual = 0;
        double length = 0;
        for (const Count& count : std::span(first, end)) {
            usual += isZero(count) ? sums[count.startMinute] / days[count.startMinute] * hours : 0;
            length += isZero(count) ? hours : 0;
        }
        if (usual >= fewestVehicles && std::round(60 * length) >= shortestMinutes) {
            const std::string day = first->day && counts.calendar == Calendar::Dates ? isoDate(*first->day) + " " : "";
            outages.starts.push_back(
                fmt::format("{}{:02}:{:02}", day, first->startMinute / 60, first->startMinute % 60));
            outages.hours += length;
            std::for_each(first, end, [](Count& count) { count.flowPerHour.reset(); });
        }
    }
}

} // namespace

void dropOutages(Counts& counts, std::vector<Message>& notes) {
    const auto placeOf = [](const Count& count) {
        return std::tuple(count.part, count.day.value_or(0), count.startMinute);
    };
    if (!std::ranges::is_sorted(counts.intervals, {}, placeOf)) {
        std::ranges::stable_sort(counts.intervals, {}, placeOf);
    }
    Outages outages;
    for (auto first = counts.intervals.begin(); first != counts.intervals.end();) {
        const auto end =
            std::find_if(first, counts.intervals.end(), [&](const Count& count) { return count.part != first->part; });
        dropFrom({first, end}, counts, outages);
        first = end;
    }
    if (!outages.starts.empty()) {
        notes.emplace_back(
            "Check: {0} hours of zeros, at times when other days have traffic, are taken for outages of the counter "
            "and left out. They start at {1}. If the road was closed, keep the zeros (--keep-zeros).",
            std::round(10 * outages.hours) / 10, listText(outages.starts));
    }
}

} // namespace tqra::counts

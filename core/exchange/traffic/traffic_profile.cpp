#include "core/base/constants.h"
#include "core/base/dates.h"
#include "core/exchange/traffic/detail/count_rows.h"
#include "core/exchange/traffic/detail/plausibility.h"
#include "core/tables/cell_times.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace tqra {
namespace {

enum class Days { All, Weekdays, Weekends };

bool isAmong(const Counts& counts, const Count& count, Days days) {
    constexpr int saturday = 5;
    return days == Days::All ||
           (count.day && counts.calendar != Calendar::Numbers &&
            (weekdayOf(Date(std::chrono::days(*count.day))) >= saturday) == (days == Days::Weekends));
}

double sum(const std::vector<double>& values) {
    return std::reduce(values.begin(), values.end());
}

double percent(double share) {
    return std::round(1000 * share) / 10;
}

struct Mean {
    double total = 0;
    double weight = 0;

    void add(double value, double by = 1) {
        total += value * by;
        weight += by;
    }
    [[nodiscard]] double valueOr(double none) const { return weight > 0 ? total / weight : none; }
};

/// The mean day in one direction, in vehicles an hour.
struct MeanDay {
    std::vector<double> flow = std::vector<double>(hoursPerDay);
    std::vector<double> heavy = std::vector<double>(hoursPerDay);
    bool hasHeavy = false;
    std::vector<int> filledHours;
};

/// The default profile, for the kind of day that was counted.
std::vector<double> defaultFlows(const Counts& counts) {
    const bool weekendsOnly = std::ranges::all_of(
        counts.intervals, [&](const Count& count) { return isAmong(counts, count, Days::Weekends); });
    return defaultDays().at(weekendsOnly ? 1 : 0).hourlyFlow;
}

/// Shares out each day's total by the default profile.
Counts byHours(const Counts& daily) {
    const std::vector<DayProfile> shapes = defaultDays();
    Counts hourly{.calendar = daily.calendar};
    for (const Count& day : daily.intervals) {
        const std::vector<double>& shape = shapes.at(isAmong(daily, day, Days::Weekends) ? 1 : 0).hourlyFlow;
        for (int hour = 0; day.flowPerHour && hour < hoursPerDay; ++hour) {
            Count& count = hourly.intervals.emplace_back(day);
            count.startMinute = 60 * hour;
            count.flowPerHour = *day.flowPerHour * hoursPerDay * shape[hour] / sum(shape);
        }
    }
    return hourly;
}

/// Each interval of the day is averaged over the days on which it was counted, so that gaps weigh nothing.
MeanDay meanDay(const Counts& counts, Days days) {
    std::map<int, Mean> byStart;
    std::array<Mean, hoursPerDay> flows;
    std::array<Mean, hoursPerDay> shares;
    Mean overallShare;
    for (const Count& count : counts.intervals) {
        if (count.flowPerHour && isAmong(counts, count, days)) {
            byStart[count.startMinute].add(*count.flowPerHour, count.weight);
            const double weight = count.heavyShare ? *count.flowPerHour * count.weight : 0;
            shares[count.startMinute / 60].add(count.heavyShare.value_or(0), weight);
            overallShare.add(count.heavyShare.value_or(0), weight);
        }
    }
    for (const auto& [start, mean] : byStart) {
        flows[start / 60].add(mean.valueOr(0));
    }
    MeanDay day{.hasHeavy = overallShare.weight > 0};
    const std::vector<double> usual = defaultFlows(counts);
    Mean scale;
    for (int hour = 0; hour < hoursPerDay; ++hour) {
        if (flows[hour].weight > 0) {
            scale.add(flows[hour].valueOr(0) / usual[hour], usual[hour]);
        } else {
            day.filledHours.push_back(hour);
        }
    }
    for (int hour = 0; hour < hoursPerDay; ++hour) {
        day.flow[hour] = flows[hour].valueOr(scale.valueOr(0) * usual[hour]);
        day.heavy[hour] = day.flow[hour] * shares[hour].valueOr(overallShare.valueOr(0));
    }
    return day;
}

void describeCoverage(const Counts& counts, const MeanDay& mean, TrafficProfile& profile) {
    std::set<int> days;
    std::size_t counted = 0;
    const Count* before = nullptr;
    for (const Count& count : counts.intervals) {
        if (count.flowPerHour) {
            counted +=
                before != nullptr && before->day == count.day && before->startMinute == count.startMinute ? 0 : 1;
            days.insert(count.day.value_or(0));
            before = &count;
        }
    }
    const int first = *days.begin();
    const int last = *days.rbegin();
    const int intervals = static_cast<int>(days.size()) * hoursPerDay * 60 / counts.intervalMinutes;
    const double coverage = static_cast<double>(counted) / intervals;
    profile.coverage = std::min(profile.coverage, coverage);
    std::vector<Message>& notes = profile.notes;
    if (counts.intervals[0].day && counts.calendar == Calendar::Dates) {
        notes.emplace_back("Days with counts: {0} of the {1} from {2} to {3}. The daily flow is their mean, with no "
                           "correction for season or growth.",
                           days.size(), last - first + 1, isoDate(first), isoDate(last));
    }
    if (counts.intervalMinutes == minutesPerDay) {
        notes.emplace_back(
            "The file has daily totals only. The hours shown follow the default profile, and a project keeps its own.");
        profile.filledHours.resize(hoursPerDay);
        std::iota(profile.filledHours.begin(), profile.filledHours.end(), 0);
        return;
    }
    notes.emplace_back(
        coverage < 1 ? "Coverage: {0} of {1} intervals of {2} minutes ({3} %). Gaps count as unknown, not as zero."
                     : "Coverage: {0} of {1} intervals of {2} minutes ({3} %).",
        counted, intervals, counts.intervalMinutes, std::floor(1000 * coverage) / 10);
    if (!mean.filledHours.empty()) {
        double filled = 0;
        for (const int hour : mean.filledHours) {
            filled += mean.flow[hour];
        }
        notes.emplace_back("The hours {0} are missing. They are filled from the default profile, scaled to the hours "
                           "that were counted, and make up {1} % of the daily flow.",
                           counts::hourRanges(mean.filledHours), percent(filled / sum(mean.flow)));
        std::set<int> hours(mean.filledHours.begin(), mean.filledHours.end());
        hours.insert(profile.filledHours.begin(), profile.filledHours.end());
        profile.filledHours.assign(hours.begin(), hours.end());
    }
}

DayProfile dayProfile(const char* id, double daysPerWeek, const std::vector<Counts>& directions, Days days) {
    const auto rounded = [](double value, double parts) { return std::round(value * parts) / parts; };
    const MeanDay out = meanDay(directions[0], days);
    const MeanDay back = directions.size() > 1 ? meanDay(directions[1], days) : MeanDay{.hasHeavy = true};
    DayProfile day{.id = id, .daysPerWeek = daysPerWeek};
    for (int hour = 0; hour < hoursPerDay; ++hour) {
        day.hourlyFlow.push_back(rounded(out.flow[hour], 100));
        if (directions.size() > 1) {
            day.hourlyFlowBToA.push_back(rounded(back.flow[hour], 100));
        }
        if (const double flow = out.flow[hour] + back.flow[hour]; out.hasHeavy && back.hasHeavy) {
            day.hourlyHeavyFactor.push_back(flow > 0 ? rounded((out.heavy[hour] + back.heavy[hour]) / flow, 1e5) : 0);
        }
    }
    return day;
}

} // namespace

TrafficProfile trafficProfile(const MappedTable& table, const CountChoice& choice) {
    TrafficProfile profile{.hourlyFlow = std::vector<double>(hoursPerDay)};
    std::vector<Counts> directions{readCounts(table, choice, profile.notes)};
    if (!choice.returnDirection.empty()) {
        if (choice.direction.empty() || counts::sameName(choice.direction, choice.returnDirection)) {
            throw InputError(Message("two-way traffic needs two different directions."));
        }
        CountChoice back = choice;
        back.direction = choice.returnDirection;
        directions.push_back(readCounts(table, back, profile.notes));
    }
    double heavy = 0;
    bool hasHeavy = true;
    bool splitsWeek = true;
    bool hasHours = true;
    for (const Counts& counts : directions) {
        const bool isDaily = counts.intervalMinutes == minutesPerDay;
        hasHours = hasHours && !isDaily;
        const MeanDay mean = isDaily ? meanDay(byHours(counts), Days::All) : meanDay(counts, Days::All);
        if (sum(mean.flow) == 0) {
            throw InputError(Message("no vehicle was counted: every interval is missing or zero."));
        }
        describeCoverage(counts, mean, profile);
        counts::queryOddTraffic(counts, mean.flow, mean.hasHeavy ? std::optional(sum(mean.heavy)) : std::nullopt,
                                profile.notes);
        std::ranges::transform(profile.hourlyFlow, mean.flow, profile.hourlyFlow.begin(), std::plus());
        if (profile.dailyFlow > 0) {
            profile.shareAToB = profile.dailyFlow / sum(profile.hourlyFlow);
        }
        profile.dailyFlow = sum(profile.hourlyFlow);
        heavy += sum(mean.heavy);
        hasHeavy = hasHeavy && mean.hasHeavy;
        for (const Days days : {Days::Weekdays, Days::Weekends}) {
            const MeanDay part = meanDay(counts, days);
            splitsWeek = splitsWeek && part.filledHours == mean.filledHours && part.hasHeavy == mean.hasHeavy;
        }
    }
    if (hasHours && splitsWeek) {
        profile.days = {dayProfile("weekday", 5, directions, Days::Weekdays),
                        dayProfile("weekend", 2, directions, Days::Weekends)};
    } else if (hasHours) {
        profile.days = {dayProfile("every-day", 7, directions, Days::All)};
        profile.notes.emplace_back(
            "The counts do not cover both weekdays and weekends, so one profile stands for every day.");
    }
    if (hasHeavy) {
        profile.heavyShare = heavy / profile.dailyFlow;
    } else {
        profile.notes.emplace_back("No column gives heavy vehicles, so their share is not changed.");
    }
    if (!hasHours) { // sharing out leaves noise in the last digits
        profile.dailyFlow = std::round(profile.dailyFlow * 1e6) / 1e6;
    }
    std::vector<Message> distinct;
    std::ranges::copy_if(profile.notes, std::back_inserter(distinct),
                         [&](const Message& note) { return std::ranges::count(distinct, note) == 0; });
    std::ranges::stable_partition(distinct, [](const Message& note) { return note.pattern.starts_with("Check"); });
    profile.notes = distinct;
    return profile;
}

} // namespace tqra

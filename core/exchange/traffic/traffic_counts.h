#pragma once

#include "core/model/traffic.h"
#include "core/tables/columns.h"

namespace tqra {

/// Which counts of a file to take. Each may be left empty where the file has only one; the year is then the latest.
struct CountChoice {
    std::string site;
    std::string direction;       ///< from A to B
    std::string returnDirection; ///< from B to A, in a tube with two-way traffic
    std::string year;
    std::vector<std::string> lanes;        ///< of a column of lanes; empty: all of them, or their total
    std::vector<std::string> heavyClasses; ///< of a column of classes; empty: by their names
    std::string utcOffset;   ///< of the site's standard time, such as +1 or -3:30; empty: times stay as written
    std::string summerTime;  ///< one of summerTimes(), or empty
    bool keepsZeros = false; ///< long runs of zeros are closures, not outages
};

/// The regions whose rules of summer time are known.
[[nodiscard]] std::vector<std::string> summerTimes();

/// What a file offers to choose from. All but the sites are those of the chosen site.
struct CountOptions {
    std::vector<std::string> sites;
    std::vector<std::string> directions;
    std::vector<std::string> years;
    std::vector<std::string> lanes;
    std::vector<std::string> classes;
};

[[nodiscard]] CountOptions countOptions(const MappedTable& table, const std::string& site);

/// The vehicles of one interval.
struct Count {
    std::optional<int> day; ///< from 1 January 1970
    int startMinute = 0;
    std::optional<double> flowPerHour; ///< nothing: missing
    std::optional<double> heavyShare;
    int weight = 1;            ///< the days that it stands for: 5 for "Weekday"
    int part = 0;              ///< its lane and class, until those are added up
    bool isSecondPass = false; ///< of the hour that a clock change repeats
};

/// What the days of some counts tell.
enum class Calendar { Dates, DaysOfWeek, Numbers };

struct Counts {
    std::vector<Count> intervals;
    int intervalMinutes = 60; ///< up to an hour, or a whole day
    Calendar calendar = Calendar::Dates;
};

/// The counts in one direction, with notes on how they were read. Throws InputError.
[[nodiscard]] Counts readCounts(const MappedTable& table, const CountChoice& choice, std::vector<Message>& notes);

struct TrafficProfile {
    double dailyFlow = 0;
    std::optional<double> heavyShare;
    std::vector<double> hourlyFlow;  ///< 24 values from midnight: the mean of all days, in both directions
    std::optional<double> shareAToB; ///< where both directions were chosen
    std::vector<DayProfile> days;    ///< empty for daily totals
    double coverage = 1;             ///< the share of the intervals of the counted days that have a count
    std::vector<int> filledHours;    ///< never counted, and taken from the default profile
    std::vector<Message> notes;
};

/// A missing interval is unknown, never zero. Throws InputError.
[[nodiscard]] TrafficProfile trafficProfile(const MappedTable& table, const CountChoice& choice = {});

} // namespace tqra

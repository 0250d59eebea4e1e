#include "core/tables/cell_values.h"
#include "core/tables/detail/headings.h"
#include "core/tables/detail/traffic_columns.h"
#include "core/tables/times_across.h"
#include "core/tables/traffic_words.h"
#include "core/tables/vehicle_classes.h"
#include "core/tables/words.h"

#include <algorithm>
#include <set>

namespace tqra::tables {
namespace {

using enum Sense;

constexpr std::string_view countRoles = "flow light heavy lane_flow hour_flow day_flow";

/// The roles of the columns that say where and what was counted.
std::string labelRole(const std::string& heading, const Phrase& phrase) {
    if (phrase.has(Class) && phrase.hasOnly({Class, Vehicles, Id})) {
        return "class";
    }
    if (phrase.has(Lane) && phrase.hasOnly({Lane, Id, Count})) {
        return "lane";
    }
    if (phrase.has(Direction) && phrase.hasOnly({Direction, Id, Count, Vehicles}) && directionIn(heading).empty()) {
        return "direction";
    }
    return (phrase.has(Site) && phrase.hasOnly({Site, Id, Count})) || nameKey(heading) == "id" ? "site" : "";
}

std::string countRole(const std::string& heading, const Phrase& phrase) {
    if (phrase.has(Share)) {
        return phrase.hasAny({Heavy, Truck}) && !phrase.hasAny({OfWhich, Light, NoCount, Without}) ? "heavy_share" : "";
    }
    // "Count hour" is a time, and "Count per hour" a flow.
    if (phrase.hasAny({Date, Month, Year, Start}) ||
        (phrase.hasAny({Time, Hour, Day}) && !phrase.hasAny({Per, Vehicles, Intensity, Total, Light, Heavy, Truck}))) {
        return phrase.has(Size) && classUseOf(heading) == ClassUse::Light ? "light" : "";
    }
    const ClassUse use = classUseOf(heading);
    const bool isBare = phrase.hasOnly({Lane, Direction, Compass, Number, Hourly, Per, Hour});
    if (use == ClassUse::Total || (isBare && (phrase.hasAny({Lane, Compass}) || !directionIn(heading).empty() ||
                                              hasWordOf(heading, "vph vehh")))) {
        return phrase.has(Lane) && phrase.has(Number) ? "lane_flow" : "flow";
    }
    return use == ClassUse::Light ? "light" : use == ClassUse::Heavy ? "heavy" : "";
}

std::string timeRole(const std::string& heading, const Phrase& phrase) {
    const std::string key = nameKey(heading);
    if (phrase.hasAny({NoCount, Class, Share, Status})) {
        return "";
    }
    if (phrase.hasAny({Time, Hour}) || (phrase.hasAny({Start, End}) && !phrase.hasAny({Date, Unknown}))) {
        return "time";
    }
    if (phrase.has(Date)) {
        return "date";
    }
    if (key == "m" || key == "mm") {
        return "month";
    }
    for (const auto& [sense, role] : {std::pair{Day, "day"}, {Month, "month"}, {Year, "year"}, {Minute, "minute"}}) {
        if (phrase.has(sense) && phrase.hasOnly({sense, Count, sense == Day ? Month : sense})) {
            return role;
        }
    }
    return "";
}

} // namespace

std::string trafficRole(const std::string& heading) {
    const Phrase phrase(heading);
    std::string role = labelRole(heading, phrase);
    role = role.empty() ? countRole(heading, phrase) : role;
    return role.empty() ? timeRole(heading, phrase) : role;
}

std::string trafficUnit(const std::string& heading, std::string_view role) {
    const Phrase phrase(heading);
    if (role == "time") {
        return phrase.has(End) && !phrase.has(Start) ? "end" : "";
    }
    if (role == "date") { // the British layouts
        return isListed(nameKey(heading), "localdate reportdate countdate") ? "day-first" : "";
    }
    if (!isListed(role, countRoles) || role == "hour_flow" || (role == "day_flow" && !phrase.has(Hour))) {
        return "";
    }
    if (phrase.has(Daily) || (phrase.has(Per) && (phrase.has(Day) || hasWordOf(heading, "j g"))) ||
        (phrase.has(Hour) && hasWordOf(heading, "24"))) {
        return "per-day";
    }
    const bool isHourly = phrase.has(Per) ? phrase.has(Hour) : phrase.has(Hourly);
    if (!isHourly && (phrase.has(Minute) || (phrase.has(Per) && phrase.has(Time)))) {
        return phrase.hasAny({Number, Time}) ? "per-interval" : "per-minute";
    }
    return phrase.hasAny({Hour, Hourly, Intensity}) || hasWordOf(heading, "orario") ? "per-hour" : "";
}

std::string_view rivalsOf(std::string_view role) {
    if (role == "heavy" || role == "heavy_share") {
        return role == "heavy" ? "heavy_share" : "heavy";
    }
    if (role == "month" || role == "day" || role == "weekday") {
        return role == "weekday" ? "date month day" : "date weekday";
    }
    if (role == "date") {
        return "month day weekday";
    }
    return isListed(role, countRoles) ? "flow light lane_flow hour_flow day_flow" : "";
}

int trafficScore(const TableRow& row) {
    constexpr std::size_t mostCells = 400;
    std::vector<std::string> headings;
    std::set<std::string> roles{""};
    for (const TableCell& cell : std::span(row.cells).first(std::min(row.cells.size(), mostCells))) {
        headings.push_back(cell.text);
        const std::size_t colon = cell.text.find(':');
        const bool isRemark = colon != std::string::npos && cell.text.find_first_of("([") > colon; // "Site: 7"
        roles.insert(isRemark ? "" : trafficRole(cell.text));
    }
    const auto any = [&](std::string_view list) {
        return std::ranges::any_of(roles, [&](const std::string& role) { return isListed(role, list); });
    };
    const bool hasHours = !columnsOfHours(headings).empty();
    // A row of values may have two dates too, but has numbers beside them.
    const bool hasDays =
        !columnsOfDays(headings).empty() &&
        std::ranges::none_of(headings, [](const std::string& text) { return roughNumberIn(text).has_value(); });
    const bool hasTime = hasHours || any("time date day");
    const bool hasCounts = hasHours || hasDays || any(countRoles);
    if (holdsValues(row) && !hasDays &&
        !(hasTime && hasCounts)) { // headings may be numbers too: classes, speeds, years
        return any("time") ? 1 : 0;
    }
    constexpr int needed = 4; // a time and a count outweigh all that a title can name
    return (hasTime ? needed : 0) + (hasCounts ? needed : 0) + std::min(static_cast<int>(roles.size()) - 1, needed - 1);
}

} // namespace tqra::tables

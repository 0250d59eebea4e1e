#include "core/tables/columns.h"

#include "core/tables/cell_values.h"
#include "core/tables/detail/column_units.h"
#include "core/tables/road_roles.h"
#include "core/tables/traffic_words.h"

#include <algorithm>

namespace tqra {
namespace {

std::vector<ColumnRole> trafficRoles() {
    using enum Sense;
    const std::vector<ColumnUnit> rates{{"per-interval"}, {"per-hour"}, {"per-minute"}, {"per-day"}};
    std::vector<ColumnUnit> heavy{{"count"}};
    heavy.insert(heavy.end(), rates.begin(), rates.end());
    const std::vector<ColumnUnit> orders{{"day-first"}, {"month-first"}, {"year-first"}};
    std::vector<ColumnUnit> clocks{{"start"}, {"end"}};
    clocks.insert(clocks.end(), orders.begin(), orders.end());
    std::vector<ColumnUnit> days = rates;
    days.insert(days.end(), orders.begin(), orders.end());
    return {{"date", "Date", wordsFor(Date), orders},
            {"time", "Time or hour", wordsFor(Time), clocks},
            {"flow", "All vehicles", wordsFor(Vehicles), rates},
            {"light", "Light vehicles", wordsFor(Light), rates},
            {"heavy", "Heavy vehicles", wordsFor(Heavy), heavy},
            {"heavy_share", "Heavy share", {}, {{"%"}, {"fraction"}}},
            {"site", "Site", wordsFor(Site), {}},
            {"direction", "Direction", wordsFor(Direction), {}},
            {"year", "Year", wordsFor(Year), {}},
            {"month", "Month", wordsFor(Month), {}},
            {"day", "Day of the month", wordsFor(Day), {}},
            {"weekday", "Day of the week", {}, {}},
            {"minute", "Minute", wordsFor(Minute), {}},
            {"until", "End of the interval", {}, {}},
            {"lane", "Lane", wordsFor(Lane), {}},
            {"class", "Class of vehicle", wordsFor(Class), {}},
            {"lane_flow", "Vehicles in one lane", {}, rates},
            {"hour_flow", "Vehicles at the heading's time", {}, rates},
            {"day_flow", "Vehicles on the heading's day", {}, days}};
}

ColumnRole timeRole() {
    return {"time",
            "Time",
            {"time", "t", "zeit", "tempo", "temps"},
            {{"s"}, {"sec"}, {"seconds"}, {"min", 60}, {"minutes", 60}, {"h", 3600}}};
}

ColumnRole fireTimeRole() {
    ColumnRole role = timeRole();
    role.units.insert(role.units.end(), {{"mm:ss"}, {"hh:mm"}, {"hh:mm:ss"}});
    return role;
}

ColumnRole lengthRole(const char* key, const char* label, std::vector<std::string> names) {
    return {key, label, std::move(names), {{"m"}, {"km", 1000}, {"cm", 0.01}, {"mm", 0.001}, {"ft", 0.3048}}};
}

ColumnRole chainageRole() {
    return lengthRole("chainage", "Chainage",
                      {"chainage", "ch", "station", "position", "distance", "x", "progressiva"});
}

std::vector<ColumnRole> measurementRoles() {
    const std::vector<ColumnUnit> gas{{"ppm"}, {"%", 1e4}, {"mol/mol", 1e6}};
    return {timeRole(),
            chainageRole(),
            lengthRole("height", "Height", {"height", "z"}),
            {"temperature", "Temperature", {"temperature", "temp"}, {{"C"}}},
            {"co", "Carbon monoxide", {"co"}, gas},
            {"extinction", "Extinction", {"extinction"}, {{"1/m"}, {"per m"}}},
            {"air_speed", "Air speed", {"airspeed", "velocity"}, {{"m/s"}}},
            {"flow", "Volume flow", {"flow"}, {{"m3/s"}}}};
}

} // namespace

const std::vector<ColumnRole>& rolesOf(TableKind kind) {
    static const std::vector<std::vector<ColumnRole>> roles{
        trafficRoles(),
        {fireTimeRole(),
         {"heat_release",
          "Heat release",
          {"hrr", "heatrelease", "heatreleaserate", "q", "power", "potenza"},
          {{"MW"}, {"kW", 1e-3}, {"W", 1e-6}, {"Btu/s", 1.055056e-3}}}},
        alignmentRoles(),
        exitRoles(),
        measurementRoles()};
    return roles[static_cast<std::size_t>(kind)];
}

std::vector<std::size_t> MappedTable::columnsFor(std::string_view role) const {
    std::vector<std::size_t> columns;
    for (std::size_t index = 0; index < uses.size(); ++index) {
        if (uses[index].role == role) {
            columns.push_back(index);
        }
    }
    return columns;
}

std::optional<std::size_t> MappedTable::column(std::string_view role) const {
    const std::vector<std::size_t> columns = columnsFor(role);
    if (columns.size() > 1) {
        throw InputError(Message("the columns {0} and {1} both stand for \"{2}\"; choose one.", headings[columns[0]],
                                 headings[columns[1]], role),
                         headingLine);
    }
    return columns.empty() ? std::nullopt : std::optional(columns[0]);
}

std::size_t MappedTable::requiredColumn(std::string_view role) const {
    if (const auto found = column(role)) {
        return *found;
    }
    const Message lack("no column is known to stand for \"{0}\". Give that role to one of: {1}.", role,
                       listText(headings));
    throw InputError(hasGarbledHeadings
                         ? Message("{0} The file's encoding is not UTF-8 or Windows-1252: save it as UTF-8, or give "
                                   "the columns by their numbers.",
                                   lack)
                         : lack,
                     headingLine);
}

double MappedTable::factor(std::size_t column, std::optional<double> unstated) const {
    const ColumnRole& role = tables::roleNamed(kind, uses[column].role);
    const auto unit = std::ranges::find(role.units, uses[column].unit, &ColumnUnit::name);
    if (unit != role.units.end()) {
        return unit->factor;
    }
    if (unstated && uses[column].unit.empty()) {
        return *unstated;
    }
    throw fault({headingLine}, column, Message("its unit is not known. Give one of: {0}.", tables::unitList(role)));
}

std::vector<std::string> MappedTable::numbersLeftOut() const {
    std::vector<std::string> names;
    for (std::size_t column = 0; column < uses.size(); ++column) {
        const std::vector<std::string> cells =
            uses[column].role.empty() ? sampleOf(column) : std::vector<std::string>();
        if (2 * std::ranges::count_if(cells, [](const std::string& text) { return roughNumberIn(text).has_value(); }) >
            std::ssize(cells)) {
            names.push_back(headings[column]);
        }
    }
    return names;
}

std::vector<Message> MappedTable::withColumnsLeftOut(std::vector<Message> notes) const {
    if (const std::vector<std::string> names = numbersLeftOut(); !names.empty()) {
        notes.emplace_back("Columns of numbers that are left out: {0}.", listText(names));
    }
    return notes;
}

} // namespace tqra

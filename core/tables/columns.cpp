#include "core/tables/columns.h"

#include "core/tables/road_roles.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cstdlib>
#include <set>

namespace tqra {
namespace {

std::vector<ColumnRole> trafficRoles() {
    return {
        {"date",
         "Date",
         {"date", "localdate", "reportdate", "countdate", "datum", "data", "fecha"},
         {{"day-first"}, {"month-first"}}},
        {"time",
         "Time or hour",
         {"time",
          "localtime",
          "hour",
          "hours",
          "hr",
          "hourofday",
          "timeofday",
          "period",
          "timeperiod",
          "timestamp",
          "datetime",
          "start",
          "starttime",
          "from",
          "hourstarting",
          "hourbeginning",
          "timeperiodending",
          "hourending",
          "timeending",
          "periodending",
          "endtime",
          "stunde",
          "uhrzeit",
          "zeit",
          "ora",
          "orario",
          "heure",
          "hora"},
         {{"start"}, {"end"}}},
        {"flow",
         "All vehicles",
         {"totalcarriagewayflow",
          "totalvolume",
          "allmotorvehicles",
          "kfzr1",
          "kfzr2",
          "kfz",
          "total",
          "totalflow",
          "allvehicles",
          "totalvehicles",
          "flow",
          "hourlyflow",
          "trafficflow",
          "volume",
          "trafficvolume",
          "vehicles",
          "veh",
          "count",
          "vehiclecount",
          "traffic",
          "flusso",
          "veicoli",
          "totale",
          "fahrzeuge",
          "dbit",
          "debit",
          "intensidad"},
         {{"per-interval"}, {"per-hour"}}},
        {"light", "Light vehicles", {"light", "lightvehicles", "cars", "pkw", "leggeri", "veicolileggeri"}, {}},
        {"heavy",
         "Heavy vehicles",
         {"allhgvs", "lkwr1", "lkwr2", "lkw", "hgv", "hgvs", "heavy", "heavies", "heavyvehicles", "heavygoodsvehicles",
          "hgvflow", "hgvcount", "trucks", "lorries", "pesanti", "veicolipesanti", "mezzipesanti", "poidslourds",
          "pesados"},
         {{"count"}}},
        {"heavy_share", "Heavy share", {"svanteil"}, {{"%"}, {"fraction"}}},
        {"site", "Site", {"site", "sitename", "siteid", "countpointid", "countpoint", "station", "zst"}, {}},
        {"direction", "Direction", {"direction", "directionoftravel", "dir", "richtung", "direzione", "sens"}, {}},
        {"year", "Year", {"year"}, {}},
    };
}

ColumnRole timeRole() {
    return {"time",
            "Time",
            {"time", "t", "zeit", "tempo", "temps"},
            {{"s"}, {"sec"}, {"seconds"}, {"min", 60}, {"minutes", 60}, {"h", 3600}}};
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

/// As nameKey(), but keeping the meaning of a per cent sign.
std::string keyOf(const std::string& text) {
    std::string key = nameKey(boost::replace_all_copy(boost::replace_all_copy(text, "%", "pct"), "\u2030", "permille"));
    return boost::replace_all_copy(boost::replace_all_copy(key, "percentage", "pct"), "percent", "pct");
}

bool has(const std::string& key, std::initializer_list<const char*> words) {
    return std::ranges::any_of(words, [&](const char* word) { return key.find(word) != std::string::npos; });
}

/// "Total Flow vehicles 6.61m - 11.6m" and "1160+ cm": the classes of vehicles longer than 6.6 m.
bool isLongClass(const std::string& key) {
    return key.ends_with("661m116m") || key.ends_with("above116m") || key == "6611160cm" || key == "1160cm";
}

ColumnUse trafficUse(const std::string& heading, const std::string& unit) {
    const std::string key = keyOf(heading + unit);
    const bool isShare = has(key, {"pct", "share", "anteil", "fraction", "proportion", "ratio", "quota"});
    if (isShare && has(key, {"hgv", "heavy", "truck", "lorr", "lkw", "svanteil", "pesanti", "lourd", "pesados"})) {
        return {"heavy_share"};
    }
    if (isLongClass(key) || isShare) {
        return {isShare ? "" : "heavy"};
    }
    std::string stem = nameKey(heading.substr(0, heading.find_first_of("([")));
    const bool isRate = has(key, {"vehh", "perhour", "vph", "kfzh", "vehiclesh", "veich", "veicolih"});
    for (const std::string_view ending : {"vehperhour", "perhour", "vehh", "vph"}) {
        if (stem.ends_with(ending)) {
            stem = stem == ending ? "flow" : stem.substr(0, stem.size() - ending.size());
        }
    }
    for (const ColumnRole& role : rolesOf(TableKind::Traffic)) {
        if (std::ranges::find(role.names, stem) != role.names.end()) {
            const bool isEnd = role.key == "time" && has(key, {"end"});
            return {role.key, isEnd ? "end" : role.key == "flow" && isRate ? "per-hour" : ""};
        }
    }
    return {};
}

ColumnUse useOf(const std::string& heading, const std::string& unit, TableKind kind) {
    if (kind == TableKind::Traffic) {
        return trafficUse(heading, unit);
    }
    const std::string key = keyOf(heading + unit);
    for (const ColumnRole& role : rolesOf(kind)) {
        for (const std::string& name : role.names) {
            if (key == name) {
                return {role.key};
            }
            for (const ColumnUnit& known : role.units) {
                if (key == name + keyOf(known.name) || key == name + "in" + keyOf(known.name)) {
                    return {role.key, known.name};
                }
            }
        }
    }
    // A known name with a unit that is not known must be refused, not left out or taken to be in the usual unit.
    const std::string stem = heading.substr(0, heading.find_first_of("(["));
    const std::string role = stem + unit == heading && unit.empty() ? "" : useOf(stem, "", kind).role;
    return {role, role.empty() ? "" : heading.substr(stem.size()) + unit};
}

const ColumnRole& roleNamed(TableKind kind, std::string_view key) {
    const std::vector<ColumnRole>& roles = rolesOf(kind);
    const auto found = std::ranges::find(roles, key, &ColumnRole::key);
    if (found == roles.end()) {
        std::vector<std::string> keys;
        std::ranges::transform(roles, std::back_inserter(keys), &ColumnRole::key);
        throw InputError(Message("\"{0}\" is not a role of a column (allowed: {1}).", key, listText(keys)));
    }
    return *found;
}

std::string unitList(const ColumnRole& role) {
    std::vector<std::string> names;
    std::ranges::transform(role.units, std::back_inserter(names), &ColumnUnit::name);
    return listText(names);
}

/// "250 m" in every cell.
void takeUnitFromCells(MappedTable& table, std::size_t column) {
    ColumnUse& use = table.uses[column];
    if (table.kind == TableKind::Traffic || use.role.empty() || table.rows.empty()) {
        return;
    }
    const auto unitStart = [&](const TableRow& row) { return row.text(column).find_last_of("0123456789") + 1; };
    const auto unitIn = [&](const TableRow& row) { return cellText(row.text(column).substr(unitStart(row))); };
    const std::string unit = unitIn(table.rows[0]);
    if (std::ranges::count(roleNamed(table.kind, use.role).units, unit, &ColumnUnit::name) > 0 &&
        (use.unit.empty() || use.unit == unit) &&
        std::ranges::all_of(table.rows, [&](const TableRow& row) { return unitIn(row) == unit; })) {
        use.unit = unit;
        for (TableRow& row : table.rows) {
            row.cells[column].text.erase(unitStart(row));
        }
    }
}

void settleTrafficColumns(MappedTable& table) {
    // Beside a total, or beside classes that are not known, light vehicles are only a part.
    const bool complete = std::ranges::none_of(table.uses, [](const ColumnUse& use) { return use.role.empty(); });
    if (!complete || !table.columnsFor("flow").empty()) {
        for (const std::size_t column : table.columnsFor("light")) {
            table.uses[column] = {};
        }
    }
    // Of "From" and "End time", the first will do.
    const std::vector<std::size_t> times = table.columnsFor("time");
    if (times.size() == 2 && table.uses[times[1]].unit == "end") {
        table.uses[times[1]] = {};
    }
    const std::vector<std::size_t> sites = table.columnsFor("site");
    for (std::size_t index = 1; index < sites.size(); ++index) {
        table.uses[sites[index]] = {};
    }
    for (const std::size_t column : table.columnsFor("date")) {
        const std::string key = nameKey(table.headings[column]);
        if (key == "localdate" || key == "reportdate" || key == "countdate") {
            table.uses[column].unit = "day-first"; // the British layouts
        }
    }
}

} // namespace

const std::vector<ColumnRole>& rolesOf(TableKind kind) {
    static const std::vector<std::vector<ColumnRole>> roles{
        trafficRoles(),
        {timeRole(),
         {"heat_release",
          "Heat release",
          {"hrr", "heatrelease", "heatreleaserate", "q", "power", "potenza"},
          {{"MW"}, {"kW", 1e-3}, {"W", 1e-6}}}},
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
    throw InputError(
        Message("no column is known to stand for \"{0}\". Give that role to one of: {1}.", role, listText(headings)),
        headingLine);
}

double MappedTable::factor(std::size_t column, std::optional<double> unstated) const {
    const ColumnRole& role = roleNamed(kind, uses[column].role);
    const auto unit = std::ranges::find(role.units, uses[column].unit, &ColumnUnit::name);
    if (unit != role.units.end()) {
        return unit->factor;
    }
    if (unstated && uses[column].unit.empty()) {
        return *unstated;
    }
    throw fault({headingLine}, column, Message("its unit is not known. Give one of: {0}.", unitList(role)));
}

void MappedTable::assign(const std::vector<std::string>& assignments) {
    std::set<std::string> given;
    for (const std::string& assignment : assignments) {
        const std::size_t equals = assignment.find('=');
        const std::string key = assignment.substr(0, equals);
        std::string name = equals == std::string::npos ? "" : assignment.substr(equals + 1);
        std::string unit;
        if (const std::size_t colon = name.rfind(':');
            colon != std::string::npos && std::ranges::count(headings, name) == 0) {
            unit = name.substr(colon + 1);
            name.erase(colon);
        }
        auto index = static_cast<std::size_t>(std::ranges::find(headings, keyOf(name), keyOf) - headings.begin());
        if (index == headings.size() && name.find_first_not_of("0123456789") == std::string::npos) {
            index = std::strtoul(name.c_str(), nullptr, 10) - 1;
        }
        if (index >= headings.size()) {
            throw InputError(Message("{0} names no column (columns: {1}).", assignment, listText(headings)),
                             headingLine);
        }
        if (key == "none") {
            uses[index] = {};
            continue;
        }
        const ColumnRole& role = roleNamed(kind, key);
        if (!unit.empty() && std::ranges::count(role.units, unit, &ColumnUnit::name) == 0) {
            throw InputError(Message("\"{0}\" is no unit of \"{1}\" (allowed: {2}).", unit, key, unitList(role)));
        }
        unit = unit.empty() && uses[index].role == key ? uses[index].unit : unit;
        if (given.insert(key).second) {
            std::ranges::replace_if(
                uses, [&](const ColumnUse& use) { return use.role == key; }, ColumnUse{});
        }
        uses[index] = {key, unit};
    }
}

MappedTable readMappedTable(std::string_view bytes, TableKind kind, const TableChoice& choice) {
    const auto score = [kind](const TableRow& row) {
        std::set<std::string> roles{""};
        for (const TableCell& cell : row.cells) {
            roles.insert(useOf(cell.text, "", kind).role);
        }
        return static_cast<int>(roles.size()) - 1;
    };
    MappedTable table{readTable(bytes, score, choice), kind};
    table.requireAligned();
    for (std::size_t column = 0; column < table.headings.size(); ++column) {
        // A unit that is given twice, "Width (m)" over "m", must not be read as mm.
        const std::string& heading = table.headings[column];
        const ColumnUse alone = useOf(heading, "", kind);
        const std::string& unit = table.units[column];
        if (alone.unit.empty() || kind == TableKind::Traffic) {
            table.uses.push_back(useOf(heading, unit, kind));
        } else {
            table.uses.push_back({alone.role, keyOf(unit).empty() || keyOf(unit) == keyOf(alone.unit)
                                                  ? alone.unit
                                                  : alone.unit + ", " + unit});
        }
        takeUnitFromCells(table, column);
    }
    if (kind == TableKind::Traffic) {
        settleTrafficColumns(table);
    }
    return table;
}

} // namespace tqra

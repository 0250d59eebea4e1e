#include "core/io/imports.h"

#include "core/io/cell_values.h"
#include "core/model/schema.h"

#include <cmath>
#include <set>

namespace tqra {
namespace {

/// Rids a value of the noise of unit conversion.
double tidy(double value) {
    return std::round(value * 1e6) / 1e6;
}

/// A column in the first unit of its role.
class Quantity {
public:
    Quantity(const MappedTable& table, std::size_t column, std::optional<double> unstated)
        : m_table(table), m_column(column), m_factor(table.factor(column, unstated)), m_numbers(table, column) {}

    [[nodiscard]] bool isBlank(const TableRow& row) const { return row.text(m_column).empty(); }

    /// Also takes a chainage written as 1+250, and a gradient written as 3 %.
    [[nodiscard]] double at(const TableRow& row, double min, double max) const {
        const std::string& text = row.text(m_column);
        const std::string& role = m_table.uses[m_column].role;
        const std::size_t plus = text.find('+');
        double value = 0;
        if (role == "chainage" && plus > 0 && plus != std::string::npos &&
            text.find_first_not_of("0123456789") == plus &&
            std::min(text.find_first_of(".,"), text.size()) == plus + 4) {
            std::string metres = std::string(text).erase(plus, 1);
            std::ranges::replace(metres, ',', '.');
            value = m_numbers.required({row.line, std::vector(m_column + 1, TableCell{metres, true})});
        } else if (role == "gradient" && text.ends_with('%')) {
            value = m_numbers.withoutPercentSign(row).value_or(0);
        } else {
            value = tidy(m_numbers.required(row) * m_factor);
        }
        if (value < min || value > max) {
            throw fault(row, Message("\"{0}\" makes {1} {2} (allowed: {3} to {4}).", text, value, unit(), min, max));
        }
        return value;
    }

    [[nodiscard]] InputError fault(const TableRow& row, Message cause) const {
        return m_table.fault(row, m_column, std::move(cause));
    }

private:
    [[nodiscard]] std::string unit() const {
        return std::ranges::find(rolesOf(m_table.kind), m_table.uses[m_column].role, &ColumnRole::key)->units[0].name;
    }

    const MappedTable& m_table;
    std::size_t m_column;
    double m_factor;
    NumberColumn m_numbers;
};

/// Without footnotes and a closing total.
std::vector<TableRow> dataRows(const MappedTable& table, std::size_t least) {
    std::vector<TableRow> rows = table.rows;
    const auto isFooter = [](const TableRow& row) {
        const std::string key = nameKey(row.text(0));
        return key.starts_with("total") ||
               (row.cells.size() == 1 && key.find_first_of("0123456789") > 3 && key.size() > 3);
    };
    while (!rows.empty() && isFooter(rows.back())) {
        rows.pop_back();
    }
    if (rows.size() < least) {
        throw InputError(Message("the table has {0} rows of values (needed: {1} or more).", rows.size(), least),
                         table.headingLine);
    }
    return rows;
}

constexpr double farthestM = 1e7;

/// Gradients: each point is where a stretch ends, from portal A, and its gradient.
struct Alignment {
    Curve stretches;
    double originM = 0;
};

Quantity gradientsOf(const MappedTable& table, const std::vector<TableRow>& rows) {
    const std::size_t column = table.requiredColumn("gradient");
    const NumberColumn numbers(table, column);
    double steepest = 0;
    for (const TableRow& row : rows) {
        steepest = std::max(steepest, row.text(column).ends_with('%') ? 0 : std::abs(numbers.at(row).value_or(0)));
    }
    // Without a unit, 0.03 may well be 3 %.
    return {table, column, steepest > 0 && steepest <= 0.15 ? std::nullopt : std::optional(1.0)};
}

Alignment readAlignment(const MappedTable& table, double tunnelM) {
    const Range allowed = inputAt("/tunnel/sections/0/gradient_pct")->range;
    const auto level = table.column("level");
    const std::vector<TableRow> rows = dataRows(table, level ? 2 : 1);
    Alignment alignment;
    if (const auto length = table.column("length"); length && !level) {
        const Quantity lengths(table, *length, 1);
        const Quantity gradients = gradientsOf(table, rows);
        double endM = 0;
        for (const TableRow& row : rows) {
            endM += lengths.at(row, 0.01, farthestM);
            alignment.stretches.push_back({endM, gradients.at(row, allowed.min, allowed.max)});
        }
        return alignment;
    }
    const Quantity chainages(table, table.requiredColumn("chainage"), 1);
    const Quantity values = level ? Quantity(table, *level, 1) : gradientsOf(table, rows);
    alignment.originM = chainages.at(rows[0], -farthestM, farthestM);
    double fromM = 0;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        const double toM = tidy(chainages.at(rows[index], -farthestM, farthestM) - alignment.originM);
        if (toM <= fromM) {
            throw chainages.fault(rows[index],
                                  Message("{0} m is not beyond the chainage before it.", toM + alignment.originM));
        }
        const double gradient =
            level ? 100 * (values.at(rows[index], -1e4, 1e4) - values.at(rows[index - 1], -1e4, 1e4)) / (toM - fromM)
                  : values.at(rows[index - 1], allowed.min, allowed.max);
        if (!allowed.holds(gradient)) {
            throw values.fault(rows[index], Message("this makes a gradient of {0} % (allowed: {1} to {2}).", gradient,
                                                    allowed.min, allowed.max));
        }
        alignment.stretches.push_back({toM, tidy(gradient)});
        fromM = toM;
    }
    if (!level && !values.isBlank(rows.back()) && fromM < tunnelM) {
        alignment.stretches.push_back({tunnelM, values.at(rows.back(), allowed.min, allowed.max)});
    }
    if (alignment.stretches.empty()) {
        throw values.fault(rows[0], Message("there is no gradient."));
    }
    return alignment;
}

/// Without the keys that are at their defaults, so that those keep their sources.
Json withoutDefaults(Json item, const Json& defaults, const char* kept) {
    for (const auto& [key, value] : defaults.items()) {
        if (key != kept && item[key] == value) {
            item.erase(key);
        }
    }
    return item;
}

} // namespace

Import importTraffic(const TrafficProfile& profile, const Project& project) {
    Import import{{{"/traffic/aadt", std::round(profile.dailyFlow)}}, profile.notes};
    if (profile.heavyShare) {
        import.values["/traffic/hgv_share"] = tidy(*profile.heavyShare);
    }
    if (profile.shareAToB) {
        import.values["/traffic/direction"] = "two_way";
        import.values["/traffic/share_a_to_b"] = tidy(*profile.shareAToB);
    } else if (project.traffic.direction == TrafficDirection::TwoWay) {
        import.notes.emplace_back("The tube has two-way traffic, and these counts are taken to be all of it. If they "
                                  "are for one direction, choose the return direction too.");
    }
    Project changed;
    changed.traffic.days = profile.days;
    for (DayProfile& day : changed.traffic.days) {
        const DayProfile* same = findById(project.traffic.days, day.id);
        day.congestedHours = (same != nullptr ? *same : project.traffic.days.at(0)).congestedHours;
    }
    import.values["/traffic/days"] = toJson(changed)["traffic"]["days"];
    return import;
}

Import importFireCurve(const MappedTable& table, const Project& project, const std::string& id) {
    const Quantity times(table, table.requiredColumn("time"), std::nullopt);
    const Quantity heat(table, table.requiredColumn("heat_release"), std::nullopt);
    const Input& input = *inputAt("/fires/0/hrr_mw_by_time_s");
    Curve curve;
    for (const TableRow& row : dataRows(table, 2)) {
        const double timeS = times.at(row, input.xRange.min, input.xRange.max);
        if (!curve.empty() && timeS < curve.back().x) {
            throw times.fault(row, Message("{0} s is before the time above it.", timeS));
        }
        curve.push_back({timeS, heat.at(row, input.range.min, input.range.max)});
    }
    Import import{.notes = {Message("{0} points up to {1} s, with a peak of {2} MW.", curve.size(), curve.back().x,
                                    peakOf(curve))}};
    if (curve[0].x > 0) {
        curve.insert(curve.begin(), {0, 0});
        import.notes.emplace_back("The curve is started from 0 MW at 0 s.");
    }
    Project changed;
    changed.fires = project.fires;
    auto fire = std::ranges::find(changed.fires, id, &DesignFire::id);
    if (fire == changed.fires.end()) {
        fire = changed.fires.insert(fire, DesignFire{.id = id, .name = id});
        import.notes.emplace_back("\"{0}\" is a new fire with default yields. It counts towards the risk once a "
                                  "vehicle or a branch of the event tree refers to it.",
                                  id);
    }
    fire->growth = Growth::Table;
    fire->hrrMwByTimeS = curve;
    fire->source = {Status::Assumed, "The heat release is from an imported table."};
    const std::vector<DesignFire> shipped = fireLibrary();
    Json fires = toJson(changed)["fires"];
    for (std::size_t index = 0; index < fires.size(); ++index) {
        if (std::ranges::count(shipped, changed.fires[index]) > 0) {
            fires[index] = {{"id", changed.fires[index].id}};
        }
    }
    import.values["/fires"] = fires;
    return import;
}

Import importAlignment(const MappedTable& table, const Project& project) {
    const double tunnelM = project.tunnel.lengthM();
    const Alignment alignment = readAlignment(table, tunnelM);
    const double lengthM = alignment.stretches.back().x;
    std::set<double> ends;
    for (const CurvePoint& stretch : alignment.stretches) {
        ends.insert(tidy(stretch.x));
    }
    double endM = 0;
    for (const Section& section : std::span(project.tunnel.sections).first(project.tunnel.sections.size() - 1)) {
        ends.insert(tidy(std::min(endM += section.lengthM, lengthM)));
    }
    Project changed;
    const Json defaults = toJson(changed)["tunnel"]["sections"][0];
    std::vector<Section>& sections = changed.tunnel.sections = {};
    double fromM = 0;
    double riseM = 0;
    for (const double toM : ends) {
        const double middleM = (fromM + toM) / 2;
        Section section = project.tunnel.sectionAt(middleM);
        section.gradientPct = std::ranges::lower_bound(alignment.stretches, middleM, {}, &CurvePoint::x)->y;
        section.lengthM = sections.empty() ? 0 : sections.back().lengthM;
        if (sections.empty() || section != sections.back()) {
            sections.emplace_back(section).lengthM = 0;
        }
        sections.back().lengthM = tidy(sections.back().lengthM + toM - fromM);
        riseM += (toM - fromM) * section.gradientPct / 100;
        fromM = toM;
    }
    Import import{.notes = {Message("{0} sections over {1} m; the road rises by {2} m from A to B.", sections.size(),
                                    lengthM, tidy(riseM))}};
    if (alignment.originM != 0) {
        import.notes.emplace_back("The first point, at {0} m, is taken as portal A.", alignment.originM);
    }
    if (std::abs(lengthM - tunnelM) > 0.01) {
        import.notes.emplace_back("The length of the tunnel changes from {0} to {1} m.", tunnelM, lengthM);
    }
    const Json written = toJson(changed);
    for (const Json& section : written["tunnel"]["sections"]) {
        import.values["/tunnel/sections"].push_back(withoutDefaults(section, defaults, "length_m"));
    }
    return import;
}

Import importExits(const MappedTable& table, const Project& project, double portalAM) {
    const Quantity chainages(table, table.requiredColumn("chainage"), 1);
    const auto width = table.column("width");
    const auto open = table.column("open");
    const std::optional<Quantity> widths = width ? std::optional(Quantity(table, *width, 1)) : std::nullopt;
    const Range allowed = inputAt("/tunnel/exits/0/width_m")->range;
    std::map<double, Json> exits;
    std::size_t withoutWidth = 0;
    for (const TableRow& row : dataRows(table, 1)) {
        const double chainageM = tidy(chainages.at(row, portalAM, portalAM + project.tunnel.lengthM()) - portalAM);
        Json& exit = exits[chainageM];
        if (!exit.is_null()) {
            throw chainages.fault(row, Message("there is already an exit at {0} m.", chainageM + portalAM));
        }
        exit["chainage_m"] = chainageM;
        if (widths && !widths->isBlank(row)) {
            exit["width_m"] = widths->at(row, allowed.min, allowed.max);
        } else {
            ++withoutWidth;
        }
        const std::string key = open ? nameKey(row.text(*open)) : "";
        const auto isOneOf = [&](std::set<std::string> words) { return words.contains(key); };
        if (isOneOf({"no", "n", "false", "0", "closed"})) {
            exit["open"] = false;
        } else if (!isOneOf({"", "yes", "y", "true", "1", "open"})) {
            throw table.fault(row, *open, Message("\"{0}\" is neither yes nor no.", row.text(*open)));
        }
    }
    Import import{.notes = {Message("{0} exits, from {1} to {2} m, replace the {3} of the project.", exits.size(),
                                    exits.begin()->first, exits.rbegin()->first, project.tunnel.exits.size())}};
    if (withoutWidth > 0) {
        import.notes.emplace_back("{0} of them have no width and take the default, {1} m.", withoutWidth,
                                  Exit().widthM);
    }
    for (const auto& [chainageM, exit] : exits) {
        import.values["/tunnel/exits"].push_back(exit);
    }
    return import;
}

Json withImport(Json document, const Import& import, const std::string& fileName) {
    for (const auto& [key, value] : import.values.items()) {
        const std::string pointer = key;
        document[Json::json_pointer(pointer)] = value;
        if (pointer == "/fires" || pointer == "/cfd_cases") {
            continue; // their items name their own sources
        }
        Json sources = Json::array();
        for (const Json& citation : document.value("sources", Json::array())) {
            if (!(citation.value("path", "") + "/").starts_with(pointer + "/")) {
                sources.push_back(citation);
            }
        }
        sources.push_back({{"path", pointer}, {"status", "second_hand"}, {"note", fileName}});
        document["sources"] = sources;
    }
    if (Diagnostics diagnostics = readProject(document).diagnostics; hasErrors(diagnostics)) {
        throw InputError(std::move(diagnostics));
    }
    return document;
}

} // namespace tqra

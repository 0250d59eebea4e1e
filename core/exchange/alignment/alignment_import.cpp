#include "core/exchange/alignment/alignment_import.h"

#include "core/exchange/detail/quantity.h"
#include "core/schema/schema.h"

#include <cmath>
#include <set>

namespace tqra {
namespace {

using exchange::dataRows;
using exchange::Quantity;
using exchange::tidy;

constexpr double farthestM = 1e7;

/// Gradients: each point is where a stretch ends, from portal A, and its gradient.
struct Alignment {
    Curve stretches;
    Stationing stationing;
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
    const double originM = chainages.at(rows[0], -farthestM, farthestM);
    const Stationing stationing{originM, chainages.at(rows.back(), -farthestM, farthestM) < originM};
    alignment.stationing = stationing;
    double fromM = 0;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        const double toM = tidy(stationing.fromPortalAM(chainages.at(rows[index], -farthestM, farthestM)));
        if (toM <= fromM) {
            throw chainages.fault(rows[index],
                                  Message("{0} m is not beyond the chainage before it.", stationing.drawnM(toM)));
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
    if (!alignment.stationing.isPlain()) {
        import.notes.emplace_back("The first point, at {0} m, is taken as portal A.", alignment.stationing.originM);
        import.values["/tunnel/chainage_origin_m"] = alignment.stationing.originM;
        import.values["/tunnel/chainage_falls"] = alignment.stationing.falls;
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
    const Stationing stationing{portalAM, project.tunnel.chainageFalls};
    const auto [lowestM, highestM] = std::minmax({portalAM, stationing.drawnM(project.tunnel.lengthM())});
    std::map<double, Json> exits;
    std::size_t withoutWidth = 0;
    for (const TableRow& row : dataRows(table, 1)) {
        const double chainageM = tidy(stationing.fromPortalAM(chainages.at(row, lowestM, highestM)));
        Json& exit = exits[chainageM];
        if (!exit.is_null()) {
            throw chainages.fault(row, Message("there is already an exit at {0} m.", stationing.drawnM(chainageM)));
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
    Import import{
        .notes = {Message("{0} exits, from {1} to {2} m, replace the {3} of the project.", exits.size(),
                          project.tunnel.stationing().drawnM(exits.begin()->first),
                          project.tunnel.stationing().drawnM(exits.rbegin()->first), project.tunnel.exits.size())}};
    if (withoutWidth > 0) {
        import.notes.emplace_back("{0} of them have no width and take the default, {1} m.", withoutWidth,
                                  Exit().widthM);
    }
    for (const auto& [chainageM, exit] : exits) {
        import.values["/tunnel/exits"].push_back(exit);
    }
    return import;
}

} // namespace tqra

#include "core/exchange/alignment/alignment_import.h"

#include "core/exchange/alignment/detail/course.h"
#include "core/exchange/alignment/detail/stretches.h"
#include "core/exchange/detail/quantity.h"
#include "core/schema/schema.h"

#include <cmath>
#include <set>

namespace tqra {
namespace {

using alignment::Course;
using exchange::tidy;

/// Of stretches that are given by where they end.
double valueOf(const Curve& stretches, double fromPortalAM) {
    return std::ranges::lower_bound(stretches.begin(), stretches.end() - 1, fromPortalAM, {}, &CurvePoint::x)->y;
}

/// Where the gradient, the cross-section or the curve changes.
std::set<double> sectionEnds(const Tube& old, const Curve& gradients, const Curve& radii) {
    const double lengthM = gradients.back().x;
    std::set<double> ends{0};
    for (const CurvePoint& stretch : gradients) {
        ends.insert(stretch.x);
    }
    const auto addUnlessNear = [&](double endM, double nearM) {
        const auto next = ends.lower_bound(endM - nearM);
        if ((endM < lengthM) && (*next > endM + nearM)) {
            ends.insert(tidy(endM));
        }
    };
    double endM = 0;
    for (const Section& section : std::span(old.sections).first(old.sections.size() - 1)) {
        addUnlessNear(endM += section.lengthM, 0.01);
    }
    for (const CurvePoint& stretch : radii) {
        addUnlessNear(stretch.x, 1); // curves are only drawn, and are not worth a sliver of a section
    }
    ends.erase(0);
    return ends;
}

std::vector<Section> sectionsOf(const Tube& old, const Curve& gradients, const Curve& radii) {
    std::vector<Section> sections;
    double fromM = 0;
    for (const double toM : sectionEnds(old, gradients, radii)) {
        const double middleM = (fromM + toM) / 2;
        Section section = old.sectionAt(middleM);
        section.gradientPct = valueOf(gradients, middleM);
        section.curveRadiusM = radii.empty() ? section.curveRadiusM : valueOf(radii, middleM);
        section.lengthM = sections.empty() ? 0 : sections.back().lengthM;
        if (sections.empty() || section != sections.back()) {
            sections.emplace_back(section).lengthM = 0;
        }
        sections.back().lengthM = tidy(sections.back().lengthM + toM - fromM);
        fromM = toM;
    }
    return sections;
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

Json written(const std::vector<Section>& sections) {
    Project project;
    const Json defaults = toJson(project)["tunnel"]["sections"][0];
    project.tunnel.sections = sections;
    const Json document = toJson(project);
    Json list = Json::array();
    for (const Json& section : document["tunnel"]["sections"]) {
        list.push_back(withoutDefaults(section, defaults, "length_m"));
    }
    return list;
}

Message summaryOf(const std::vector<Section>& sections, double lengthM) {
    double riseM = 0;
    for (const Section& section : sections) {
        riseM += section.lengthM * section.gradientPct / 100;
    }
    const double heightM = std::round(std::abs(riseM) * 1000) / 1000;
    return riseM < 0 && heightM > 0 ? Message("{0} sections over {1} m; the road falls by {2} m from A to B.",
                                              sections.size(), lengthM, heightM)
                                    : Message("{0} sections over {1} m; the road rises by {2} m from A to B.",
                                              sections.size(), lengthM, heightM);
}

} // namespace

PlacedRoad placeRoad(const Road& road, const Portals& portals, const Project& project) {
    const double tunnelM = project.tunnel.lengthM();
    const Course course = alignment::courseBetween(road, portals, tunnelM);
    const double lengthM = tidy(course.lengthM());
    const double longestM = inputAt("/tunnel/sections/0/length_m")->range.max;
    if (lengthM > longestM) {
        throw InputError(Message("this makes a tunnel of {0} m (allowed: up to {1} m). Give its portals (--portal-a, "
                                 "--portal-b).",
                                 lengthM, longestM));
    }
    PlacedRoad placed{.import = {.notes = road.notes}};
    std::vector<Message>& notes = placed.import.notes;
    const Curve gradients =
        alignment::gradientsAlong(road, course, inputAt("/tunnel/sections/0/gradient_pct")->range.max, notes);
    const Curve radii = alignment::radiiAlong(road, course, inputAt("/tunnel/sections/0/curve_radius_m")->range.max);
    placed.sections = sectionsOf(project.tunnel, gradients, radii);
    placed.stationing = alignment::stationingOf(road, course, portals, notes);
    // A file that simply counts from the portal says nothing of the drawing's chainage.
    if (placed.stationing.isPlain() && portals.a.empty()) {
        placed.stationing = project.tunnel.stationing();
        if (!placed.stationing.isPlain()) {
            notes.emplace_back("The file counts from 0, so the project keeps its own chainage of portal A, {0}.",
                               Message::number(placed.stationing.text(0)));
        }
    } else if (!placed.stationing.isPlain() || !project.tunnel.stationing().isPlain()) {
        placed.import.values["/tunnel/chainage_origin_m"] = placed.stationing.originM;
        placed.import.values["/tunnel/chainage_falls"] = placed.stationing.falls;
        const Stationing old = project.tunnel.stationing();
        if (!old.isPlain() && (old.originM != placed.stationing.originM || old.falls != placed.stationing.falls)) {
            notes.emplace_back("Check: portal A moves from {0} to {1}. Exits, fans and fires keep their distances from "
                               "it, so their chainages change too.",
                               Message::number(old.text(0)), Message::number(placed.stationing.text(0)));
        }
    }
    placed.import.values["/tunnel/sections"] = written(placed.sections);
    notes.push_back(summaryOf(placed.sections, lengthM));
    if (std::abs(lengthM - tunnelM) > 0.01) {
        notes.emplace_back("The length of the tunnel changes from {0} to {1} m.", tunnelM, lengthM);
    }
    return placed;
}

Import importAlignment(const MappedTable& table, const Project& project) {
    return placeRoad(readRoad(table), {}, project).import;
}

} // namespace tqra

#include "core/exchange/alignment/detail/formats.h"
#include "core/exchange/alignment/detail/road_building.h"
#include "core/exchange/alignment/detail/station_text.h"
#include "core/exchange/alignment/detail/xml_file.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <map>
#include <numbers>

namespace tqra::alignment {
namespace {

using pugi::xml_node;

std::vector<xml_node> profilesOf(xml_node alignment) {
    std::vector<xml_node> profiles;
    for (const xml_node holder : elementsOf(alignment, "Profile")) {
        std::ranges::copy_if(elementsOf(holder), std::back_inserter(profiles),
                             [](xml_node node) { return nameOf(node) == "ProfAlign" || nameOf(node) == "ProfSurf"; });
    }
    return profiles;
}

class LandXml final : public RoadFile {
public:
    explicit LandXml(std::string text) : m_xml(std::move(text)) {
        if (nameOf(m_xml.root()) != "LandXML") {
            throw InputError(Message("this is XML of the kind \"{0}\", not LandXML. Export LandXML, IFC as a STEP "
                                     "file (.ifc), or a table.",
                                     nameOf(m_xml.root())));
        }
        readUnits();
        for (const xml_node group : elementsOf(m_xml.root(), "Alignments")) {
            for (const xml_node alignment : elementsOf(group, "Alignment")) {
                m_nodes.push_back(alignment);
                ListedAlignment& listed = m_alignments.emplace_back();
                listed.name = alignment.attribute("name").value();
                for (const xml_node profile : profilesOf(alignment)) {
                    listed.profiles.push_back({profile.attribute("name").value(), nameOf(profile) == "ProfSurf"});
                }
            }
        }
    }

private:
    [[nodiscard]] InputError notRead(xml_node node, std::string_view what) const {
        return InputError(Message("\"{0}\" in {1} is not understood, and could change the result.", what,
                                  nameOf(what == nameOf(node) ? node.parent() : node)),
                          m_xml.lineOf(node));
    }

    [[nodiscard]] std::optional<double> unitIn(xml_node system, const char* attribute) const {
        static const std::map<std::string, double> units{
            {"millimeter", 0.001}, {"centimeter", 0.01},          {"meter", 1},       {"metre", 1},
            {"kilometer", 1000},   {"ussurveyfoot", surveyFootM}, {"foot", footM},    {"feet", footM},
            {"inch", 0.0254},      {"internationalfoot", footM},  {"mile", 1609.344}, {"miles", 1609.344}};
        const std::string_view name = system.attribute(attribute).value();
        const auto unit = units.find(nameKey(name));
        if (unit == units.end() && !name.empty()) {
            throw notRead(system, name);
        }
        return name.empty() ? std::nullopt : std::optional(unit->second);
    }

    void readUnits() {
        for (const xml_node holder : elementsOf(m_xml.root(), "Units")) {
            for (const xml_node system : elementsOf(holder)) {
                const std::optional<double> unitM = unitIn(system, "linearUnit");
                if (m_unitM && unitM && unitM != m_unitM) {
                    throw InputError(Message("the file states two units of length."), m_xml.lineOf(system));
                }
                if (unitM) {
                    m_unitM = unitM;
                    m_levelUnitM = unitIn(system, "elevationUnit");
                }
            }
        }
        // The format has only one word for both kinds of feet in levels.
        if (m_levelUnitM == m_unitM || (isFoot(m_levelUnitM.value_or(0)) && isFoot(m_unitM.value_or(0)))) {
            m_levelUnitM.reset();
        }
    }

    [[nodiscard]] Road roadAt(std::size_t index, std::size_t profile, double unitM) const override {
        const xml_node alignment = m_nodes[index];
        const std::optional<double> start = m_xml.number(alignment, "staStart");
        const double startM = start.value_or(0) * unitM;
        Road road{.marks = {{startM, startM}}, .stationUnitM = unitM};
        readEquations(road, alignment);
        layGrades(road, pointsOf(profilesOf(alignment)[profile], unitM));
        readPlan(road, alignment, startM);
        const double endM = road.bends.empty() ? startM + m_xml.number(alignment, "length").value_or(0) * unitM
                                               : road.bends.back().endM;
        if (!start && std::abs(road.grades.front().startM) > meetingM && !road.bends.empty()) {
            road.bends.clear();
            road.notes.emplace_back("The curves in plan are left out: {0}",
                                    Message("{0} has no {1}.", nameOf(alignment), "staStart"));
        } else if (start && endM > startM) {
            checkProfileAgainstPlan(road, startM, endM);
        }
        if (m_levelUnitM) {
            road.notes.emplace_back("The file states another unit for its levels, of {0} m. Check the gradients.",
                                    *m_levelUnitM);
        }
        return road;
    }

    /// They only rename places: the stations of the profile run on without them.
    void readEquations(Road& road, xml_node alignment) const {
        const std::vector<xml_node> equations = elementsOf(alignment, "StaEquation");
        requireFewElements(equations.size(), m_xml.lineOf(alignment));
        std::multimap<double, xml_node> byPlace;
        for (const xml_node equation : equations) {
            byPlace.emplace(m_xml.requiredNumber(equation, "staInternal"), equation);
        }
        const double unitM = road.stationUnitM;
        for (const auto& [place, equation] : byPlace) {
            // Some programs write the second name.
            const std::string_view way =
                equation.attribute("staIncrement").as_string(equation.attribute("stationIncrementDirection").value());
            if (!way.empty() && way != "increasing" && way != "decreasing") {
                throw notRead(equation, way);
            }
            const std::optional<double> behind = m_xml.number(equation, "staBack");
            addMark(road, {place * unitM, m_xml.requiredNumber(equation, "staAhead") * unitM, way == "decreasing"},
                    behind ? std::optional(*behind * unitM) : std::nullopt, m_xml.lineOf(equation));
        }
    }

    [[nodiscard]] std::vector<Pvi> pointsOf(xml_node profile, double unitM) const {
        std::vector<Pvi> points;
        for (const xml_node node : elementsOf(profile)) {
            const std::string_view kind = nameOf(node);
            if (kind == "Feature") {
                continue;
            }
            Pvi point{.line = m_xml.lineOf(node)};
            if (kind == "ParaCurve") {
                point.lengthInM = point.lengthOutM = m_xml.requiredNumber(node, "length") * unitM / 2;
            } else if (kind == "UnsymParaCurve") {
                point.lengthInM = m_xml.requiredNumber(node, "lengthIn") * unitM;
                point.lengthOutM = m_xml.requiredNumber(node, "lengthOut") * unitM;
            } else if (kind == "CircCurve") {
                point.radiusM = m_xml.requiredNumber(node, "radius") * unitM;
                point.lengthInM = point.lengthOutM = std::abs(m_xml.number(node, "length").value_or(0)) * unitM / 2;
            } else if (kind != "PVI" && kind != "PntList2D") {
                throw notRead(node, kind);
            } else if (kind == "PntList2D" && !points.empty()) {
                throw InputError(Message("the line of the surface has a gap."), point.line);
            }
            const std::vector<double> values = m_xml.numbers(node);
            if (kind == "PntList2D" ? values.size() % 2 != 0 : values.size() != 2) {
                throw InputError(
                    Message("{0} must hold a station and a level, but has {1} numbers.", kind, values.size()),
                    point.line);
            }
            requireFewElements(points.size() + values.size() / 2, point.line);
            for (std::size_t at = 0; at < values.size(); at += 2) {
                point.placeM = values[at] * unitM;
                point.levelM = values[at + 1] * m_levelUnitM.value_or(unitM);
                points.push_back(point);
            }
        }
        return points;
    }

    /// Curves change no result, so a plan that cannot be read does not stop the import.
    void readPlan(Road& road, xml_node alignment, double startM) const {
        try {
            for (const xml_node geometry : elementsOf(alignment, "CoordGeom")) {
                for (const xml_node piece : elementsOf(geometry)) {
                    requireFewElements(road.bends.size(), 0);
                    if (nameOf(piece) != "Feature") {
                        readBend(road, piece, startM);
                    }
                }
            }
        } catch (const InputError& error) {
            road.bends.clear();
            road.notes.emplace_back("The curves in plan are left out: {0}", error.diagnostics()[0].placed());
        }
    }

    /// East is real and north imaginary; the format has the northing first.
    [[nodiscard]] std::complex<double> pointOf(xml_node piece, const char* name) const {
        const std::vector<double> values = m_xml.numbers(firstOf(piece, name));
        if (values.size() < 2) {
            throw InputError(Message("{0} has no {1}.", nameOf(piece), name), m_xml.lineOf(piece));
        }
        return {values[1], values[0]};
    }

    void readBend(Road& road, xml_node piece, double startM) const {
        const std::string_view kind = nameOf(piece);
        const std::string_view rotation = piece.attribute("rot").value();
        const double side = rotation == "ccw" ? 1 : -1;
        std::optional<double> length = m_xml.number(piece, "length");
        double startRadius = 0;
        double endRadius = 0;
        if (kind == "Line") {
            length = length ? *length : std::abs(pointOf(piece, "End") - pointOf(piece, "Start"));
        } else if (kind != "Curve" && kind != "Spiral") {
            throw InputError(Message("{0} is not read.", kind), m_xml.lineOf(piece));
        } else if (rotation != "cw" && rotation != "ccw") {
            throw InputError(Message("{0} has no {1}.", kind, "rot"), m_xml.lineOf(piece));
        } else if (kind == "Curve") {
            const auto spoke = [&](const char* end) { return pointOf(piece, end) - pointOf(piece, "Center"); };
            const std::optional<double> radius = m_xml.number(piece, "radius");
            startRadius = endRadius = radius ? std::abs(*radius) : std::abs(spoke("Start"));
            if (!length) {
                const double turn = side * std::arg(spoke("End") * std::conj(spoke("Start")));
                length = startRadius * (turn < 0 ? turn + 2 * std::numbers::pi : turn);
            }
        } else {
            const auto radius = [&](const char* key) {
                const bool isInfinite = nameKey(piece.attribute(key).value()).find("inf") != std::string::npos;
                return isInfinite ? 0 : std::abs(m_xml.requiredNumber(piece, key));
            };
            length = m_xml.requiredNumber(piece, "length");
            startRadius = radius("radiusStart");
            endRadius = radius("radiusEnd");
        }
        const double unitM = road.stationUnitM;
        addBend(road, startM, std::abs(*length) * unitM, side * startRadius * unitM, side * endRadius * unitM);
    }

    XmlFile m_xml;
    std::vector<xml_node> m_nodes;      ///< of the alignments
    std::optional<double> m_levelUnitM; ///< if it is not that of lengths
};

} // namespace

std::unique_ptr<RoadFile> openLandXml(std::string text) {
    return std::make_unique<LandXml>(std::move(text));
}

} // namespace tqra::alignment

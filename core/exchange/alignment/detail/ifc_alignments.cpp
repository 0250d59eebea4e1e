#include "core/exchange/alignment/detail/formats.h"
#include "core/exchange/alignment/detail/ifc_model.h"
#include "core/exchange/alignment/detail/road_building.h"

#include <algorithm>
#include <cmath>

namespace tqra::alignment {
namespace {

// The places of attributes, as the schema orders them.
enum Vertical { StartDistAlong = 2, HorizontalLength, StartHeight, StartGradient, EndGradient, PredefinedType = 8 };
enum Horizontal { StartRadius = 4, EndRadius, SegmentLength };
constexpr std::size_t rootName = 2;
constexpr std::size_t layoutStartDistAlong = 7;

constexpr const char* verticalSegment = "IFCALIGNMENTVERTICALSEGMENT";
/// Files round their gradients.
constexpr double slopeRounding = 5e-5;

Grade gradeOf(const StepEntity& segment, double unitM) {
    const std::string& type = segment.at(PredefinedType).text;
    const bool isStraight = type == "CONSTANTGRADIENT";
    if (!isStraight && type != "PARABOLICARC" && type != "CIRCULARARC") {
        throw segment.fault(Message("a vertical segment of the type \"{0}\" is not read.", type));
    }
    const double startM = segment.number(StartDistAlong, "StartDistAlong") * unitM;
    const double slope = segment.number(StartGradient, "StartGradient");
    const bool hasEnd = !isStraight || segment.at(EndGradient).kind != StepValue::Kind::Unset;
    const double endSlope = hasEnd ? segment.number(EndGradient, "EndGradient") : slope;
    if (isStraight && std::abs(endSlope - slope) > 2 * slopeRounding) {
        throw segment.fault(
            Message("a constant gradient starts at {0} % and ends at {1} %.", 100 * slope, 100 * endSlope));
    }
    const double endM = startM + segment.number(HorizontalLength, "HorizontalLength") * unitM;
    if (endM <= startM) {
        throw segment.fault(Message("its length is not positive."));
    }
    return {startM, endM, slope, isStraight ? slope : endSlope, type == "CIRCULARARC", segment.line};
}

/// Each segment states its own place and level, so that each checks the one before it.
void readGrades(Road& road, const Entities& segments) {
    requireFewElements(segments.size(), 0);
    const double unitM = road.stationUnitM;
    std::multimap<double, const StepEntity*> byPlace;
    for (const StepEntity* segment : segments) {
        // A layout closes with a segment of no length.
        if (std::abs(segment->number(HorizontalLength, "HorizontalLength")) * unitM > 1e-6) {
            byPlace.emplace(segment->number(StartDistAlong, "StartDistAlong"), segment);
        }
    }
    double reachedLevelM = 0;
    for (const auto& [place, segment] : byPlace) {
        Grade grade = gradeOf(*segment, unitM);
        const double levelM = segment->number(StartHeight, "StartHeight") * unitM;
        const double riseM = grade.riseM(grade.endM);
        if (!road.grades.empty()) {
            const Grade& last = road.grades.back();
            if (std::abs(grade.startM - last.endM) > meetingM) {
                throw segment->fault(
                    Message("it starts {0} m along the alignment, but the segment before it ends at {1} m.",
                            grade.startM, last.endM));
            }
            if (!(std::abs(levelM - reachedLevelM) <= meetingM + slopeRounding * (last.endM - last.startM))) {
                throw segment->fault(Message("it starts at a level of {0} m, but the segment before it ends at {1} m.",
                                             levelM, reachedLevelM));
            }
            grade.startM = last.endM;
        }
        if (grade.endM > grade.startM) {
            road.grades.push_back(grade);
            reachedLevelM = levelM + riseM;
        }
    }
    if (road.grades.empty()) {
        throw InputError(Message("the vertical layout has no segment."));
    }
}

class Ifc final : public RoadFile {
public:
    explicit Ifc(std::string_view text) : m_model(text), m_nodes(m_model.all("IFCALIGNMENT")) {
        if (!m_model.schema().starts_with("IFC4X3") && m_model.all(verticalSegment).empty()) {
            throw InputError(Message("the schema of this file is \"{0}\". Alignments are read from IFC 4.3 (IFC4X3).",
                                     m_model.schema()));
        }
        m_unitM = m_model.lengthUnitM();
        for (const StepEntity* alignment : m_nodes) {
            ListedAlignment& listed = m_alignments.emplace_back();
            listed.name = alignment->at(rootName).text;
            for (const StepEntity* layout : m_model.nested(*alignment, "IFCALIGNMENTVERTICAL")) {
                constexpr std::size_t longestName = 255; // as in the schema; one layout may be listed many times
                const std::string& name = layout->at(rootName).text;
                listed.profiles.push_back({name.size() <= longestName ? name : ""});
            }
        }
        m_isExcerpt = m_nodes.size() <= 1 && (m_nodes.empty() || m_alignments[0].profiles.empty()) &&
                      !m_model.all(verticalSegment).empty();
        if (m_isExcerpt) {
            m_alignments.resize(1);
            m_alignments[0].profiles.resize(1);
        }
    }

private:
    [[nodiscard]] Road roadAt(std::size_t index, std::size_t profile, double unitM) const override {
        Road road{.stationUnitM = unitM};
        if (m_isExcerpt) {
            readGrades(road, m_model.all(verticalSegment));
            road.notes.emplace_back("The vertical segments belong to no alignment, and are read as one profile.");
        } else {
            const StepEntity* layout = m_model.nested(*m_nodes[index], "IFCALIGNMENTVERTICAL")[profile];
            readGrades(road, m_model.segmentsOf(*layout, verticalSegment));
        }
        const StepEntity* alignment = m_nodes.empty() ? nullptr : m_nodes[index];
        const StepEntity* parent = alignment != nullptr ? m_model.parentOf(*alignment) : nullptr;
        const auto fromEither = [&](const auto& read) {
            return (alignment != nullptr && read(*alignment)) || (parent != nullptr && read(*parent));
        };
        if (!fromEither(
                [&](const StepEntity& from) { return m_model.readStations(road, from) || readStart(road, from); })) {
            road.notes.emplace_back("The alignment has no stations, so its chainage counts from its start.");
        }
        if (fromEither([&](const StepEntity& from) { return readPlan(road, from); }) && !road.bends.empty()) {
            checkProfileAgainstPlan(road, 0, road.bends.back().endM);
        }
        return road;
    }

    /// The release candidates of IFC 4.3 give the first station in the horizontal layout.
    bool readStart(Road& road, const StepEntity& alignment) const {
        const Entities layouts = m_model.nested(alignment, "IFCALIGNMENTHORIZONTAL");
        if (layouts.empty() || layouts[0]->at(layoutStartDistAlong).kind != StepValue::Kind::Number) {
            return false;
        }
        road.marks = {{0, layouts[0]->at(layoutStartDistAlong).number * road.stationUnitM}};
        return true;
    }

    /// False if the alignment has none. Curves change no result, so a faulty plan does not stop the import.
    bool readPlan(Road& road, const StepEntity& alignment) const {
        const Entities layouts = m_model.nested(alignment, "IFCALIGNMENTHORIZONTAL");
        if (layouts.empty()) {
            return false;
        }
        try {
            const double unitM = road.stationUnitM;
            for (const StepEntity* segment : m_model.segmentsOf(*layouts[0], "IFCALIGNMENTHORIZONTALSEGMENT")) {
                requireFewElements(road.bends.size(), segment->line);
                addBend(road, 0, std::abs(segment->number(SegmentLength, "SegmentLength")) * unitM,
                        segment->number(StartRadius, "StartRadiusOfCurvature") * unitM,
                        segment->number(EndRadius, "EndRadiusOfCurvature") * unitM);
            }
        } catch (const InputError& error) {
            road.bends.clear();
            road.notes.emplace_back("The curves in plan are left out: {0}", error.diagnostics()[0].placed());
        }
        return true;
    }

    IfcModel m_model;
    Entities m_nodes; ///< of the alignments
    bool m_isExcerpt = false;
};

} // namespace

std::unique_ptr<RoadFile> openIfc(std::string_view text) {
    return std::make_unique<Ifc>(text);
}

} // namespace tqra::alignment

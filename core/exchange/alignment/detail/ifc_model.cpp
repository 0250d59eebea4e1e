#include "core/exchange/alignment/detail/ifc_model.h"

#include "core/exchange/alignment/detail/road_building.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra::alignment {
namespace {

// The places of attributes, as the schema orders them.
enum Relation { Relating = 4, Related = 5 };
enum Definition { DefinedObjects = 4, DefiningSet = 5 };
enum PropertySet { SetName = 2, Properties = 4 };
enum Property { PropertyName = 0, NominalValue = 2, PropertyUnit = 3 };
enum Unit { UnitType = 1, Prefix = 2, ConversionFactor = 3 };
enum Product { ObjectPlacement = 5, DesignParameters = 7 };
constexpr std::size_t unitsInContext = 8;

bool isWanted(std::string_view type) {
    static const std::set<std::string_view> types{"IFCAXIS2PLACEMENTLINEAR",
                                                  "IFCCONTEXTDEPENDENTUNIT",
                                                  "IFCCONVERSIONBASEDUNIT",
                                                  "IFCLINEARPLACEMENT",
                                                  "IFCMEASUREWITHUNIT",
                                                  "IFCPOINTBYDISTANCEEXPRESSION",
                                                  "IFCPROJECT",
                                                  "IFCPROPERTYSET",
                                                  "IFCPROPERTYSINGLEVALUE",
                                                  "IFCREFERENT",
                                                  "IFCRELAGGREGATES",
                                                  "IFCRELDEFINESBYPROPERTIES",
                                                  "IFCRELNESTS",
                                                  "IFCSIUNIT",
                                                  "IFCUNITASSIGNMENT"};
    return type.starts_with("IFCALIGNMENT") || types.contains(type);
}

} // namespace

IfcModel::IfcModel(std::string_view text) : StepFile(text, isWanted) {
    for (const StepEntity* relation : all("IFCRELNESTS")) {
        m_nests.emplace(find(relation->at(Relating)), relation);
    }
    for (const char* type : {"IFCRELAGGREGATES", "IFCRELNESTS"}) {
        for (const StepEntity* relation : all(type)) {
            const StepEntity* parent = find(relation->at(Relating), "IFCALIGNMENT");
            for (const StepValue& child : relation->at(Related).items) {
                if (parent != nullptr) {
                    m_parents.emplace(find(child), parent);
                }
            }
        }
    }
    for (const StepEntity* relation : all("IFCRELDEFINESBYPROPERTIES")) {
        const StepEntity* set = find(relation->at(DefiningSet), "IFCPROPERTYSET");
        for (const StepValue& object : relation->at(DefinedObjects).items) {
            if (set != nullptr && set->at(SetName).text == "Pset_Stationing") {
                m_stationing.emplace(find(object), set);
            }
        }
    }
}

Entities IfcModel::nested(const StepEntity& parent, std::string_view type) const {
    Entities children;
    for (auto [nest, end] = m_nests.equal_range(&parent); nest != end; ++nest) {
        for (const StepValue& item : nest->second->at(Related).items) {
            if (const StepEntity* child = find(item, type)) {
                children.push_back(child);
            }
        }
    }
    requireFewElements(children.size(), parent.line);
    return children;
}

Entities IfcModel::segmentsOf(const StepEntity& layout, std::string_view type) const {
    Entities segments;
    for (auto [nest, end] = m_nests.equal_range(&layout); nest != end; ++nest) {
        for (const StepValue& item : nest->second->at(Related).items) {
            const StepEntity* segment = find(item, "IFCALIGNMENTSEGMENT");
            if (const StepEntity* design = segment != nullptr ? find(segment->at(DesignParameters), type) : nullptr) {
                segments.push_back(design);
            } else if (find(item, "IFCREFERENT") == nullptr) {
                throw nest->second->fault(Message("the segment #{0} is missing, or has no {1}.", item.number, type));
            }
        }
    }
    return segments;
}

const StepEntity* IfcModel::parentOf(const StepEntity& alignment) const {
    const auto found = m_parents.find(&alignment);
    return found != m_parents.end() ? found->second : nullptr;
}

double IfcModel::metresOf(const StepEntity& unit, int depth) const {
    static const std::map<std::string, double> prefixes{{"", 1},      {"MILLI", 1e-3}, {"CENTI", 1e-2}, {"DECI", 0.1},
                                                        {"DECA", 10}, {"HECTO", 100},  {"KILO", 1e3}};
    constexpr int deepest = 8;
    if (const auto prefix = prefixes.find(unit.at(Prefix).text);
        unit.type == "IFCSIUNIT" && unit.at(UnitType).text == "LENGTHUNIT" && prefix != prefixes.end()) {
        return prefix->second;
    }
    const StepEntity* measure = find(unit.at(ConversionFactor), "IFCMEASUREWITHUNIT");
    if (const StepEntity* base = measure != nullptr && depth < deepest ? find(measure->at(1)) : nullptr) {
        const double metres = measure->number(0, "ValueComponent") * metresOf(*base, depth + 1);
        if (metres > 1e-4 && metres < 1e4) {
            return metres;
        }
    }
    throw unit.fault(Message("this unit of length is not understood."));
}

std::optional<double> IfcModel::lengthUnitM() const {
    const Entities projects = all("IFCPROJECT");
    const StepEntity* own = projects.size() == 1 ? find(projects[0]->at(unitsInContext), "IFCUNITASSIGNMENT") : nullptr;
    const Entities assignments = own != nullptr ? Entities{own} : all("IFCUNITASSIGNMENT");
    Entities units;
    for (const StepEntity* assignment : assignments) {
        std::ranges::transform(assignment->at(0).items, std::back_inserter(units),
                               [&](const StepValue& unit) { return find(unit); });
    }
    // An excerpt may assign none. A converted unit needs the metre to define it, so it comes first.
    const auto isNoLength = [](const StepEntity* unit) {
        return unit == nullptr || unit->at(UnitType).text != "LENGTHUNIT";
    };
    std::erase_if(units, isNoLength);
    for (const char* type : {"IFCCONVERSIONBASEDUNIT", "IFCSIUNIT"}) {
        if (assignments.empty() && units.empty()) {
            std::ranges::remove_copy_if(all(type), std::back_inserter(units), isNoLength);
        }
    }
    std::set<double> sizesM;
    for (const StepEntity* unit : units) {
        sizesM.insert(metresOf(*unit));
    }
    return sizesM.size() == 1 ? std::optional(*sizesM.begin()) : std::nullopt;
}

const StepEntity* IfcModel::property(const StepEntity& object, std::string_view name) const {
    const auto set = m_stationing.find(&object);
    if (set == m_stationing.end()) {
        return nullptr;
    }
    constexpr std::size_t mostProperties = 100;
    if (set->second->at(Properties).items.size() > mostProperties) {
        throw set->second->fault(Message("it has too many properties (allowed: up to {0}).", mostProperties));
    }
    for (const StepValue& item : set->second->at(Properties).items) {
        const StepEntity* found = find(item, "IFCPROPERTYSINGLEVALUE");
        if (found != nullptr && found->at(PropertyName).text == name &&
            found->at(NominalValue).kind != StepValue::Kind::Unset) {
            return found;
        }
    }
    return nullptr;
}

std::optional<double> IfcModel::stationM(const StepEntity& object, const char* name, double unitM) const {
    const StepEntity* value = property(object, name);
    if (value == nullptr) {
        return std::nullopt;
    }
    const StepEntity* ownUnit = find(value->at(PropertyUnit));
    return value->number(NominalValue, name) * (ownUnit != nullptr ? metresOf(*ownUnit) : unitM);
}

std::optional<double> IfcModel::distanceAlong(const StepEntity& referent) const {
    const StepEntity* placement = find(referent.at(ObjectPlacement), "IFCLINEARPLACEMENT");
    const StepEntity* axes = placement != nullptr ? find(placement->at(1), "IFCAXIS2PLACEMENTLINEAR") : nullptr;
    const StepEntity* point = axes != nullptr ? find(axes->at(0), "IFCPOINTBYDISTANCEEXPRESSION") : nullptr;
    if (point == nullptr) {
        return std::nullopt;
    }
    const double distance = point->number(0, "DistanceAlong");
    if (point->at(0).text == "IFCPARAMETERVALUE" && distance != 0) {
        throw point->fault(Message("a station is placed by a curve's parameter, which is not read."));
    }
    return distance;
}

bool IfcModel::readStations(Road& road, const StepEntity& alignment) const {
    const double unitM = road.stationUnitM;
    Entities referents = nested(alignment, "IFCREFERENT");
    std::erase_if(referents, [&](const StepEntity* referent) { return property(*referent, "Station") == nullptr; });
    if (referents.empty() && property(alignment, "Station") != nullptr) {
        referents = {&alignment};
    }
    std::multimap<double, const StepEntity*> byPlace;
    for (const StepEntity* referent : referents) {
        const std::optional<double> distance = distanceAlong(*referent);
        if (!distance && referent != referents[0]) {
            throw referent->fault(Message("its station has no distance along the alignment."));
        }
        if (!distance) {
            road.notes.emplace_back(
                "The first station has no distance along the alignment, and is taken as its start.");
        }
        byPlace.emplace(distance.value_or(0) * unitM, referent);
    }
    for (const auto& [placeM, referent] : byPlace) {
        StationMark mark{placeM, *stationM(*referent, "Station", unitM)};
        const std::optional<double> behindM = stationM(*referent, "IncomingStation", unitM);
        const StepEntity* rises = property(*referent, "HasIncreasingStation");
        const bool isFirst = referent == byPlace.begin()->second;
        const StationMark& last = road.marks.back();
        const bool continues = !isFirst && std::abs(last.stationAt(placeM) - mark.stationM) <= meetingM;
        mark.falls = rises != nullptr ? std::ranges::count(rises->at(NominalValue).items, "F", &StepValue::text) > 0
                                      : continues && last.falls;
        if (isFirst) {
            road.marks = {mark};
        } else if (!behindM && !continues && placeM <= last.placeM + meetingM) {
            throw referent->fault(Message("another referent gives this place another station."));
        } else if (!behindM && !continues &&
                   std::abs(std::abs(mark.stationM - last.stationM) - (placeM - last.placeM)) <= meetingM) {
            throw referent->fault(Message("the stations run the other way than {0} says.", "HasIncreasingStation"));
        } else {
            addMark(road, mark, behindM, referent->line);
        }
    }
    return !referents.empty();
}

} // namespace tqra::alignment

#pragma once

#include "core/exchange/alignment/detail/step_file.h"
#include "core/exchange/alignment/road.h"

namespace tqra::alignment {

using Entities = std::vector<const StepEntity*>;

/// The relations, units and stationing of an IFC 4.3 file. All may throw InputError.
class IfcModel : public StepFile {
public:
    explicit IfcModel(std::string_view text);

    /// What IfcRelNests puts under the entity, of one type and in order.
    [[nodiscard]] Entities nested(const StepEntity& parent, std::string_view type) const;
    /// The parameters of a layout's segments, in order. None may be missing or of another type.
    [[nodiscard]] Entities segmentsOf(const StepEntity& layout, std::string_view type) const;
    /// The alignment whose plan and stations this one shares, or null.
    [[nodiscard]] const StepEntity* parentOf(const StepEntity& alignment) const;
    /// Nothing if the file does not say.
    [[nodiscard]] std::optional<double> lengthUnitM() const;
    /// Sets the road's marks from the alignment's referents. False if it has none.
    bool readStations(Road& road, const StepEntity& alignment) const;

private:
    [[nodiscard]] double metresOf(const StepEntity& unit, int depth = 0) const;
    /// Of the object's Pset_Stationing, or null.
    [[nodiscard]] const StepEntity* property(const StepEntity& object, std::string_view name) const;
    [[nodiscard]] std::optional<double> stationM(const StepEntity& object, const char* name, double unitM) const;
    [[nodiscard]] std::optional<double> distanceAlong(const StepEntity& referent) const;

    std::multimap<const StepEntity*, const StepEntity*> m_nests; ///< relations, by what they nest under
    std::map<const StepEntity*, const StepEntity*> m_parents;
    std::map<const StepEntity*, const StepEntity*> m_stationing; ///< property sets, by their object
};

} // namespace tqra::alignment

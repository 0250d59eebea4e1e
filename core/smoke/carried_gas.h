#pragma once

#include "core/smoke/field.h"
#include "core/smoke/smoke_case.h"

#include <memory>

namespace tqra {

/// A gas that is let out at the place of the case's fire, and carried by the solver's net flow, well mixed over the
/// section. If it is heavier or lighter than air it also spreads as a gravity current. It advances only as far as the
/// frames that are asked for, from any thread.
class CarriedGas {
public:
    struct Frame {
        std::size_t firstCell = 0;
        std::vector<float> fractions; ///< by volume; the other cells have none
        double releasedM3 = 0;        ///< so far
        double goneM3 = 0;            ///< through portals and vents

        [[nodiscard]] CellRange range() const noexcept { return {firstCell, firstCell + fractions.size()}; }
    };

    /// The volume of the gas pushes the air aside, so a case must have this as its last vent.
    [[nodiscard]] static VentFlow sourceAt(double chainageM, Curve gasM3SByTimeS);

    /// @param excessDensity of the pure gas against air, less 1
    CarriedGas(SmokeCase smokeCase, double excessDensity);
    ~CarriedGas();

    [[nodiscard]] FieldGrid grid() const;
    [[nodiscard]] double cellVolumeM3(std::size_t cell) const;
    [[nodiscard]] const Frame& frame(std::size_t index) const;

private:
    class Record;
    std::unique_ptr<Record> m_record;
};

} // namespace tqra

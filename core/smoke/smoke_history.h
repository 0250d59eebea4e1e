#pragma once

#include "core/smoke/conditions.h"
#include "core/smoke/field.h"
#include "core/smoke/ignition.h"
#include "core/smoke/smoke_case.h"

#include <memory>

namespace tqra {

namespace smoke {
struct FittedConstants;
}

/// The full layered record of one solve: the same solve as SolvedField's. It never changes, and copies share it.
/// Values are linear between frames, cells and layers, and held beyond the first and the last.
/// A record that could pass 256 MB keeps only every second frame, or every third, and so on.
class SmokeHistory {
public:
    /// Throws std::runtime_error if the solve breaks down.
    SmokeHistory(const SmokeCase& smokeCase, double durationS);
    /// With other constants than the model's, for their fit.
    SmokeHistory(const SmokeCase& smokeCase, double durationS, const smoke::FittedConstants& fitted);

    [[nodiscard]] Conditions at(double timeS, double chainageM, double heightM) const;
    /// Each layer counts by the mass that it carries either way; in still air, by the mass that it holds.
    [[nodiscard]] double meanTemperatureC(double timeS, double chainageM) const;
    /// Net, towards B.
    [[nodiscard]] double massFlowKgS(double timeS, double chainageM) const;
    /// Net volume flow over the local area, towards B.
    [[nodiscard]] double airSpeedMS(double timeS, double chainageM) const;
    /// Of all fires, after any lack of oxygen.
    [[nodiscard]] double heatReleaseMw(double timeS) const;
    /// The share of its thrust that a group is set to give, -1 to 1, after run-up, turning down and failure.
    [[nodiscard]] double fanSetting(double timeS, std::size_t group) const;
    [[nodiscard]] bool fanFailed(double timeS, std::size_t group) const;
    /// Of ambient air; positive supplies.
    [[nodiscard]] double ventFlowM3S(double timeS, std::size_t vent) const;
    /// Of the gas as it is; negative where air comes down.
    [[nodiscard]] double shaftOutflowM3S(double timeS, std::size_t shaft) const;

    /// In order of time, the first fire first.
    [[nodiscard]] const std::vector<Ignition>& ignitions() const noexcept;
    [[nodiscard]] double durationS() const noexcept;
    [[nodiscard]] FieldGrid grid() const noexcept;

private:
    struct Record;
    std::shared_ptr<const Record> m_record;
};

} // namespace tqra

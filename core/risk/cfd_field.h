#pragma once

#include "core/model/project.h"
#include "core/risk/scenario.h"
#include "core/smoke/field.h"
#include "core/smoke/smoke_case.h"

namespace tqra {

/// The field of an imported CFD case. Values are linear between times and stations, and held beyond the outermost.
/// Acid gases that were not recorded follow carbon monoxide by the fuel's yields. Stations are too far apart to see
/// the flames, so the radiant flux is at least what the built-in solver's point source gives.
class CfdField final : public Field {
public:
    /// The case must be valid. It is moved to where the smoke case has its fire.
    CfdField(const CfdCase& cfd, const SmokeCase& smokeCase, FieldGrid grid);

    [[nodiscard]] FieldGrid grid() const override { return m_grid; }
    [[nodiscard]] double ambientTemperatureC() const override { return m_ambientC; }
    CellRange headHeight(std::size_t frame, std::span<Conditions> cells) const override;

    [[nodiscard]] Conditions at(double timeS, double chainageM) const;
    [[nodiscard]] double endS() const noexcept { return m_timesS.back(); }
    /// What the reader of a result from this field must know.
    [[nodiscard]] const Message& note() const noexcept { return m_note; }

private:
    struct Quantity {
        float Conditions::*member = nullptr;
        std::vector<double> chainagesM;
        std::vector<std::vector<double>> values; ///< by station, then time
    };

    FieldGrid m_grid;
    double m_ambientC;
    FireSource m_fire;
    double m_radiativeFraction;
    Fuel m_fuel;
    std::vector<double> m_timesS;
    std::vector<Quantity> m_quantities;
    Message m_note;
};

/// The case that stands for a scenario, or null.
[[nodiscard]] const CfdCase* cfdCaseFor(const Project& project, const Scenario& scenario);
[[nodiscard]] const CfdCase* cfdCaseFor(const Project& project, const NamedScenario& scenario);

} // namespace tqra

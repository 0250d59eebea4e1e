#pragma once

#include "core/hazards/blast.h"
#include "core/smoke/carried_gas.h"

namespace tqra {

/// A released gas, with the smoke of any fire that follows it.
class ReleaseField final : public Field {
public:
    /// @param smokeCase with the gas as its last vent
    /// @param smoke of that case; null if nothing burns
    /// @param burnsAtS from then on the gas is gone
    ReleaseField(const SmokeCase& smokeCase, Substance substance, std::shared_ptr<const Field> smoke,
                 std::optional<double> burnsAtS);

    [[nodiscard]] FieldGrid grid() const override { return m_gas.grid(); }
    [[nodiscard]] double ambientTemperatureC() const override { return m_ambientC; }
    CellRange headHeight(std::size_t frame, std::span<Conditions> cells) const override;

    /// The same air with the gas that is there then.
    [[nodiscard]] Conditions withGas(Conditions air, double timeS, double chainageM) const;

    /// Gives a cloud's explosion its place, energy and flames. They are nil if no part of the cloud can burn.
    [[nodiscard]] Burst ignited(Burst burst, double blastShare) const;

    [[nodiscard]] const Substance& substance() const noexcept { return m_substance; }

private:
    [[nodiscard]] const CarriedGas::Frame& gasIn(std::size_t frame) const;
    void addGas(double fraction, Conditions& air) const;

    CarriedGas m_gas;
    Substance m_substance;
    std::shared_ptr<const Field> m_smoke;
    std::optional<double> m_burnsAtS;
    double m_ambientC;
};

} // namespace tqra

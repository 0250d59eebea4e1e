#pragma once

#include "core/smoke/detail/fires.h"
#include "core/smoke/detail/kernels/kernels.h"
#include "core/smoke/detail/net_flow.h"
#include "core/smoke/detail/properties.h"

namespace tqra::smoke {

/// Totals since ignition, in the units of Arrays times seconds. What has come and gone must equal what is held.
struct Budget {
    double fuelBurnt = 0;
    double fuelOut = 0;
    double heatToLining = 0; ///< from the gas; to any water too
    double heatOut = 0;
    double volumeOut = 0;
};

/// The width-averaged hydrostatic model of docs/smoke-model.md, advanced one frame at a time.
/// It throws Failure if the solution stops being physical.
class LayeredSolver {
public:
    explicit LayeredSolver(SmokeCase smokeCase, const Kernels& kernels = usableKernels().back());
    LayeredSolver(SmokeCase smokeCase, const Kernels& kernels, const FittedConstants& fitted);

    void advanceFrame();
    /// Saves the time that `budget` takes.
    void forgoBudget() noexcept { m_keepsBudget = false; }

    /// Fills the cells of `stretch` with still gas of the given deficit, as behind the gate of a lock exchange.
    void release(Reach stretch, float deficit);

    [[nodiscard]] const SmokeCase& smokeCase() const noexcept { return m_case; }
    [[nodiscard]] const Mesh& mesh() const noexcept { return m_mesh; }
    [[nodiscard]] const NetFlow& netFlow() const noexcept { return m_netFlow; }
    [[nodiscard]] const Fires& fires() const noexcept { return m_fires; }
    [[nodiscard]] const Budget& budget() const noexcept { return m_budget; }
    /// Outside it the air is ambient, and all layers move as one.
    [[nodiscard]] Reach reach() const noexcept { return m_reach; }
    [[nodiscard]] double timeS() const noexcept;
    /// Whether any fuel has burnt short of air.
    [[nodiscard]] bool starved() const noexcept { return m_scalars == ScalarCount; }

    /// The gas in a cell, without the radiation from the flames.
    [[nodiscard]] GasSample sample(int cell, Blend layers) const noexcept {
        const Arrays& a = m_mesh.arrays;
        const auto starvedIn = [&](int layer) {
            const std::ptrdiff_t at = layer * a.stride + cell;
            return a.scalar[StarvedFuel][at] * (1 + a.temperature[at]);
        };
        return {.temperature = layers.in(a.temperature + cell, a.stride),
                .fuelPerMass = layers.in(a.fuelPerMass + cell, a.stride),
                .starvedFuelPerMass = starved() ? layers.of(starvedIn(layers.first), starvedIn(layers.second)) : 0,
                .radiationKwM2 = layers.in(a.radiationKwM2 + cell, a.stride)};
    }

private:
    /// Takes one of the equal steps that would fill `remainingS`, and returns its length.
    double step(double timeS, double remainingS);
    void extendReach(Reach wanted) noexcept;
    [[nodiscard]] bool smoky(int cell) const noexcept;
    void followSmoke() noexcept;
    void dropCleanCells(Reach kept) noexcept;
    void setCleanFlow(int face, double flowM3S) const noexcept;
    void account(double stepS, double burning) noexcept;

    SmokeCase m_case;
    Kernels m_kernels;
    Mesh m_mesh;
    Properties m_properties;
    NetFlow m_netFlow;
    Fires m_fires;
    double m_smallestCellM3;
    Reach m_reach;
    Budget m_budget;
    bool m_keepsBudget = true;
    int m_scalars = StarvedFuel;
    std::size_t m_frame = 0;
    double m_lastStepS = 0;
    bool m_isSprayed = false;
};

} // namespace tqra::smoke

#pragma once

#include "core/smoke/detail/fan_bank.h"
#include "core/smoke/detail/shafts.h"
#include "core/smoke/detail/steersman.h"
#include "core/smoke/detail/tube_integrals.h"
#include "core/smoke/detail/vehicles.h"
#include "core/smoke/detail/vents.h"

namespace tqra::smoke {

/// The momentum balance of the whole tube, which gives the net volume flow [m3/s, towards B] through every face.
class NetFlow {
public:
    /// The case and the mesh must outlive this.
    NetFlow(const SmokeCase& smokeCase, const Mesh& mesh);
    NetFlow(const SmokeCase& smokeCase, const Mesh& mesh, const Kernels& kernels);

    /// Moves the vehicles, fails fans and renews the stirring for the frame that starts at `timeS`.
    void beginFrame(double timeS, Reach reach);
    /// Takes the fan commands up to `timeS`; returns how fast the flow may change in the coming step [m3/s2].
    [[nodiscard]] double beginStep(double timeS) noexcept;
    /// Sets the vents for the coming step; returns by how much their flows have changed [m3/s].
    [[nodiscard]] double moveVents(double timeS, Reach reach);
    /// Advances the flow and sums the expansion and the vents into `addedFlow`.
    void advance(double stepS, Reach reach);
    /// Notes the pressure towards B that the layers of the reach gave, and finds the rest from their speeds.
    void takeLayerPressure(double pressure, Reach reach) noexcept;
    /// After that, lets the shafts answer the pressures of the step.
    void moveShafts(double stepS, Reach reach);

    [[nodiscard]] double atA() const noexcept { return m_flowAtA; }
    [[nodiscard]] double atB() const noexcept { return m_flowAtB; }
    /// Through a face of clean air on the A side of the smoke, or on its B side.
    [[nodiscard]] double before(int face) const noexcept { return m_mesh.arrays.isVented ? at(face) : m_flowAtA; }
    [[nodiscard]] double after(int face) const noexcept { return m_mesh.arrays.isVented ? at(face) : m_flowAtB; }
    /// Of the gas, by the fire's heat less its losses.
    [[nodiscard]] double expansion() const noexcept { return m_flowAtB - m_flowAtA - m_ventedM3S; }
    [[nodiscard]] const Vents& vents() const noexcept { return m_vents; }
    [[nodiscard]] const Shafts& shafts() const noexcept { return m_shafts; }
    [[nodiscard]] const FanBank& fans() const noexcept { return m_fans; }

private:
    [[nodiscard]] double at(int face) const noexcept {
        return m_flowAtA + m_mesh.arrays.addedFlow[std::clamp(face, 0, m_mesh.cells())];
    }
    /// What the expansion and the vents add to the flow at B, and to the momentum.
    struct Added {
        double flowM3S = 0;
        double momentum = 0;
    };

    void startVented();
    /// Writes `addedFlow`, and renews the inertia.
    Added sumAddedFlow(Reach reach) noexcept;
    [[nodiscard]] double lossAtA(Reach reach) const noexcept;
    [[nodiscard]] double portalLoss(const Portal& portal, int face, int inwards) const noexcept;
    [[nodiscard]] double fanThrottle(double fanPressure, double otherPressure) const noexcept;

    const SmokeCase& m_case;
    const Mesh& m_mesh;
    Kernels m_kernels;
    FanBank m_fans;
    Vehicles m_vehicles;
    Vents m_vents;
    Shafts m_shafts;
    Steersman m_steersman;
    Portal m_portalA;
    Portal m_portalB;
    double m_portalPressure; ///< A minus B
    double m_fireAreaM2;
    double m_flowAtA;
    double m_flowAtB;
    double m_inertia;         ///< the integral of density ratio over area
    double m_momentum;        ///< the integral of density ratio times speed
    double m_netPressure = 0; ///< that accelerated the air at the last step
    double m_tubePressure;    ///< from buoyancy, friction, expansion and the portals, at the last step
    std::optional<double> m_targetSpeedMS;
    double m_ventedM3S = 0; ///< the volume that all vents add
    double m_throttle = 1;
};

} // namespace tqra::smoke

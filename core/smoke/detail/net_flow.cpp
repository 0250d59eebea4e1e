#include "core/smoke/detail/net_flow.h"

#include "core/smoke/air_balance.h"
#include "core/smoke/detail/balancing_speed.h"
#include "core/smoke/detail/closure.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace tqra::smoke {

namespace {

double startingSpeedMS(const SmokeCase& smokeCase) {
    const auto& given = smokeCase.forcedAirSpeedMS ? smokeCase.forcedAirSpeedMS : smokeCase.initialAirSpeedMS;
    return given ? *given : smokeCase.isVented() ? 0 : steadyAirSpeedMS(smokeCase);
}

/// Before the fire there is no smoke, and every face is clean.
constexpr Reach noSmoke{-1, -2};

} // namespace

NetFlow::NetFlow(const SmokeCase& smokeCase, const Mesh& mesh) : NetFlow(smokeCase, mesh, usableKernels().back()) {}

NetFlow::NetFlow(const SmokeCase& smokeCase, const Mesh& mesh, const Kernels& kernels)
    : m_case(smokeCase), m_mesh(mesh), m_kernels(kernels), m_fans(smokeCase), m_vehicles(smokeCase),
      m_vents(smokeCase, mesh, kernels), m_shafts(smokeCase, mesh),
      m_portalA(smokeCase.tube.sections.front(), smokeCase.tube.portalLoss),
      m_portalB(smokeCase.tube.sections.back(), smokeCase.tube.portalLoss),
      m_portalPressure(smokeCase.portalPressurePa / airDensityKgM3(smokeCase.ambientTemperatureC)),
      m_fireAreaM2(crossSectionAt(smokeCase.tube, smokeCase.fire.chainageM).areaM2),
      m_flowAtA(startingSpeedMS(smokeCase) * m_fireAreaM2), m_flowAtB(m_flowAtA), m_inertia(mesh.inertiaBefore.back()),
      m_momentum(m_inertia * m_flowAtA),
      m_tubePressure(m_portalB.loss(-m_flowAtA) - m_portalA.loss(m_flowAtA) -
                     mesh.resistanceBefore.back() * m_flowAtA * std::abs(m_flowAtA)) {
    if (smokeCase.isVented()) {
        startVented();
    }
    if (smokeCase.solver.holdsInitialDraught && smokeCase.initialAirSpeedMS && m_fans.direction() == 0) {
        m_portalPressure =
            -m_tubePressure -
            m_vehicles.push(smokeCase.isVented() ? LocalAir(mesh, noSmoke, m_flowAtA) : LocalAir(m_flowAtA)).pressure;
    }
}

void NetFlow::startVented() {
    const double addedMomentum = sumAddedFlow({}).momentum;
    const double addedAtFire = LocalAir(m_mesh, noSmoke, 0).flowM3S(m_case.fire.chainageM);
    m_vehicles.place(0, 0, m_case.tube.lengthM());
    const auto pressureAt = [&](double speedMS) {
        m_flowAtA = speedMS * m_fireAreaM2 - addedAtFire;
        m_flowAtB = m_flowAtA + m_ventedM3S;
        m_momentum = m_inertia * m_flowAtA + addedMomentum;
        takeLayerPressure(0, noSmoke);
        const LocalAir air(m_mesh, noSmoke, m_flowAtA);
        return m_portalPressure + m_tubePressure + m_fans.push(air).pressure + m_vehicles.push(air).pressure;
    };
    const bool isGiven = m_case.forcedAirSpeedMS || m_case.initialAirSpeedMS;
    pressureAt(isGiven ? startingSpeedMS(m_case) : balancingSpeedMS(pressureAt));
}

void NetFlow::beginFrame(double timeS, Reach reach) {
    const double cellM = m_mesh.cellLengthM();
    const LocalAir air(m_mesh, reach, m_flowAtA);
    m_fans.failInHotGas(air);
    const Reach varying = m_mesh.varyingFlow(reach);
    m_vehicles.place(timeS + frameIntervalS / 2, varying.begin * cellM, varying.end * cellM);

    constexpr double frontTravelM = 30 * frameIntervalS;
    std::fill_n(m_mesh.arrays.stirringM2S2, m_mesh.cells() + 1, 0.0F);
    std::fill_n(m_mesh.arrays.queueDragPerM, m_mesh.cells() + 1, 0.0F);
    m_fans.stir(m_mesh);
    const int travel = static_cast<int>(std::ceil(frontTravelM / cellM));
    m_vents.beginFrame(timeS, {reach.begin - travel, reach.end + travel});
    m_vehicles.stir(m_mesh, air, reach.begin * cellM - frontTravelM, reach.end * cellM + frontTravelM);
}

double NetFlow::fanThrottle(double fanPressure, double otherPressure) const noexcept {
    constexpr double settlingS = 5;
    const int direction = m_targetSpeedMS ? m_fans.direction() : 0;
    if (direction * fanPressure <= 0) {
        return 1;
    }
    const double targetFlow = direction * std::abs(*m_targetSpeedMS) * m_fireAreaM2;
    const double incoming = m_mesh.arrays.isVented
                                ? LocalAir(m_mesh, noSmoke, m_flowAtA).flowBesideM3S(m_case.fire.chainageM, -direction)
                            : direction > 0 ? m_flowAtA
                                            : m_flowAtB;
    const double wanted = m_inertia * (targetFlow - incoming) / settlingS;
    return std::clamp((wanted - otherPressure) / fanPressure, 0.0, 1.0);
}

double NetFlow::beginStep(double timeS) noexcept {
    m_fans.takeCommands(timeS);
    if (m_case.steering && m_mesh.arrays.isVented) {
        m_steersman.steer(*m_case.steering, timeS, LocalAir(m_mesh, noSmoke, m_flowAtA), m_inertia, m_fans);
    }
    const std::optional<EarlyTarget>& early = m_case.earlyTarget;
    const std::optional<double> target = early && timeS < early->untilS ? early->airSpeedMS : m_case.targetAirSpeedMS;
    if (std::exchange(m_targetSpeedMS, target) != target) {
        // Fans that were turned down may surge.
        m_netPressure = std::abs(m_netPressure) + (early ? std::abs(m_fans.push(LocalAir(0)).pressure) : 0);
    }
    return (std::abs(m_netPressure) + m_fans.pendingPressure()) / m_inertia;
}

double NetFlow::moveVents(double timeS, Reach reach) {
    return m_mesh.arrays.isVented ? m_vents.beginStep(timeS, reach, m_shafts.outflowsM3S()) : 0;
}

NetFlow::Added NetFlow::sumAddedFlow(Reach reach) noexcept {
    const Arrays& a = m_mesh.arrays;
    const double* const inertiaBefore = m_mesh.inertiaBefore.data();
    const Reach varying = m_mesh.varyingFlow(reach);
    double added = 0;
    double momentum = 0;
    const auto throughCleanAir = [&](int firstFace, int endFace) {
        for (int face = firstFace; face < endFace; ++face) {
            a.addedFlow[face] = static_cast<float>(added);
            momentum += (inertiaBefore[face + 1] - inertiaBefore[face]) * added;
            added += a.ventGain[face];
        }
    };
    throughCleanAir(varying.begin, reach.begin);
    double lightness = 0;
    double expansion = 0;
    for (int face = reach.begin; face <= reach.end; ++face) {
        a.addedFlow[face] = static_cast<float>(added);
        const double inertia = inertiaBefore[face + 1] - inertiaBefore[face];
        const double deficit = 0.5F * (a.meanDeficit[face - 1] + a.meanDeficit[face]);
        const double swelling = face < reach.end ? a.expansion[face] : 0;
        lightness += inertia * deficit;
        momentum += inertia * (1 - deficit) * added;
        expansion += swelling;
        added += swelling + a.ventGain[face];
    }
    throughCleanAir(reach.end + 1, varying.end + 1);
    m_ventedM3S = added - expansion;
    m_inertia = m_mesh.inertiaBefore.back() - lightness;
    return {added, momentum + (m_mesh.inertiaBefore.back() - inertiaBefore[varying.end + 1]) * added};
}

void NetFlow::advance(double stepS, Reach reach) {
    const auto [added, addedMomentum] = sumAddedFlow(reach);
    m_fans.run(stepS);
    const double forcedFlow = m_case.forcedAirSpeedMS.value_or(0) * m_fireAreaM2;
    if (!m_case.forcedAirSpeedMS) {
        const LocalAir air(m_mesh, reach, m_flowAtA);
        const Push fans = m_fans.push(air);
        const Push vehicles = m_vehicles.push(air);
        const double other = m_portalPressure + m_tubePressure + vehicles.pressure;
        m_throttle = fanThrottle(fans.pressure, other);
        m_fans.turnDownTo(m_throttle);

        // Implicit in the losses, which stop the air of a short tunnel within a step.
        const double resistance = m_mesh.resistanceBefore.back() + std::max(m_portalA.entering, m_portalA.leaving) +
                                  std::max(m_portalB.entering, m_portalB.leaving);
        const double damping =
            resistance * (std::abs(m_flowAtA) + std::abs(m_flowAtB)) + m_throttle * fans.damping + vehicles.damping;
        m_netPressure = other + m_throttle * fans.pressure;
        m_momentum += stepS * m_netPressure / (1 + stepS * damping / m_inertia);
    }
    if (forcedFlow == 0) {
        m_flowAtA = (m_momentum - addedMomentum) / m_inertia;
    } else {
        m_flowAtA = forcedFlow > 0 ? forcedFlow : forcedFlow - added;
    }
    m_flowAtB = m_flowAtA + added;
}

double NetFlow::portalLoss(const Portal& portal, int face, int inwards) const noexcept {
    const Arrays& a = m_mesh.arrays;
    const int inside = inwards > 0 ? face : face - 1;
    double loss = 0;
    for (int k = 0; k < a.layers; ++k) {
        const double inflow = static_cast<double>(inwards) * a.speedMS[k * a.stride + face] * a.areaM2[face];
        const double density = inflow > 0 ? 1 : 1 - a.scalar[Deficit][k * a.stride + inside];
        loss += a.areaShare[k] * density * portal.loss(inflow);
    }
    return loss;
}

double NetFlow::lossAtA(Reach reach) const noexcept {
    return reach.begin == 0 ? portalLoss(m_portalA, 0, 1) : m_portalA.loss(m_flowAtA);
}

void NetFlow::moveShafts(double stepS, Reach reach) {
    if (m_case.shafts.empty()) {
        return;
    }
    const Arrays& a = m_mesh.arrays;
    const LocalAir air(m_mesh, reach, m_flowAtA);
    const auto pushBefore = [&](double chainageM) {
        return m_throttle * m_fans.push(air, chainageM).pressure + m_vehicles.push(air, chainageM).pressure;
    };
    std::array<double, maxShafts> pressures{};
    for (std::size_t shaft = 0; shaft < m_case.shafts.size(); ++shaft) {
        const double chainageM = m_case.shafts[shaft].chainageM;
        const int face = m_mesh.cellAt(chainageM);
        const double speedMS = at(face) / a.areaM2[face];
        pressures[shaft] =
            std::accumulate(a.facePressure, a.facePressure + face + 1, m_portalPressure - lossAtA(reach)) +
            pushBefore(chainageM) - air.meanDensity(face * m_mesh.cellLengthM()) * speedMS * speedMS;
    }
    m_shafts.advance(stepS, pressures, m_portalPressure + m_tubePressure + pushBefore(wholeTubeM), air);
}

void NetFlow::takeLayerPressure(double pressure, Reach reach) noexcept {
    const auto cleanLoss = [this](int fromFace, int toFace, double flow) {
        return (m_mesh.resistanceBefore[toFace] - m_mesh.resistanceBefore[fromFace]) * flow * std::abs(flow) +
               (m_mesh.narrowingBefore[toFace] - m_mesh.narrowingBefore[fromFace]) * flow * flow;
    };
    const int cells = m_mesh.cells();
    const double lossAtB = reach.end == cells ? portalLoss(m_portalB, cells, -1) : m_portalB.loss(-m_flowAtB);
    pressure = m_mesh.arrays.isVented
                   ? pressure + m_kernels.pushVentedTube(m_mesh.arrays, static_cast<float>(m_flowAtA), cells, reach)
                   : pressure - cleanLoss(0, reach.begin, m_flowAtA) - cleanLoss(reach.end + 1, cells + 1, m_flowAtB);
    m_tubePressure = pressure - lossAtA(reach) + lossAtB;
}

} // namespace tqra::smoke

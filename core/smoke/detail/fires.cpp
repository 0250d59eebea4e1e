#include "core/smoke/detail/fires.h"

#include "core/smoke/detail/properties.h"
#include "core/smoke/detail/tube_integrals.h"

namespace tqra::smoke {

namespace {

constexpr double volumePerMj = 1e6 / heatPerVolumeJM3;

} // namespace

Fires::Fires(const SmokeCase& smokeCase, const Mesh& mesh)
    : m_case(smokeCase), m_mesh(mesh), m_profile(mesh.arrays),
      m_exposureS(smokeCase.spread.enabled ? smokeCase.spreadTargets.size() : 0) {
    ignite(smokeCase.fire, 0);
    for (std::size_t index = 0; index < m_exposureS.size(); ++index) {
        const Blend cells = mesh.cellsAround(smokeCase.spreadTargets[index].fire.chainageM);
        m_roofs.push_back(
            {cells, mesh.layersAround(cells.first, vehicleHeightM), mesh.layersAround(cells.second, vehicleHeightM)});
    }
}

void Fires::ignite(const FireSource& source, double timeS) {
    m_burning.push_back(
        {.source = &source, .ignitionS = timeS, .section = crossSectionAt(m_case.tube, source.chainageM)});
    m_flamesFromM = std::min(m_flamesFromM, source.chainageM);
    m_flamesToM = std::max(m_flamesToM, source.chainageM);
}

Reach Fires::beginFrame(double timeS, const LocalAir& air) {
    const Arrays& a = m_mesh.arrays;
    for (float* row : {a.entrainment, a.heatDemand, a.burning, a.heating}) {
        std::fill(row + m_zone.begin, row + m_zone.end, 0.0F);
    }
    m_zone = {m_mesh.cells(), 0};
    for (Burning& fire : m_burning) {
        layOut(fire, timeS, air);
        m_zone = {std::min(m_zone.begin, fire.firstCell),
                  std::max(m_zone.end, fire.firstCell + static_cast<int>(fire.shares.size()))};
    }
    return m_zone;
}

void Fires::layOut(Burning& fire, double timeS, const LocalAir& air) const {
    const double heatMw =
        (fire.demandMw(timeS) + 2 * fire.demandMw(timeS + frameIntervalS / 2) + fire.demandMw(timeS + frameIntervalS)) /
        4;
    const FittedConstants& fitted = m_mesh.arrays.fitted;
    const double heightM = fire.section.heightM;
    const double waveSpeedMS = std::sqrt(gravityMS2 * heightM);
    const double cellM = m_mesh.cellLengthM();
    const double tunnelM = cellM * m_mesh.cells();
    const double chainageM = std::clamp(fire.source->chainageM, 0.0, tunnelM);

    // The zone lengthens as flames run along the ceiling, and leans with the air that comes in.
    const double flameSize = heatMw * volumePerMj / (fire.section.areaM2 * waveSpeedMS);
    const double halfM = heightM * (fireZoneHeights + fitted.flameLengthFactor * flameSize) / 2;
    // It follows slowly, or the surges of a fire that lacks air would throw it to and fro.
    constexpr double followsShare = 0.15;
    const double incomingM3S =
        std::max(0.0, air.flowBesideM3S(chainageM, -1)) + std::min(0.0, air.flowBesideM3S(chainageM, 1));
    fire.windM3S = fire.shares.empty() ? incomingM3S : std::lerp(fire.windM3S, incomingM3S, followsShare);
    const double windM3S = fire.windM3S;
    const double windMS = windM3S / fire.section.areaM2;
    constexpr double halfTiltFroude = 0.04;
    const double middleM =
        chainageM + fitted.flameTilt * halfM * windMS / (std::abs(windMS) + halfTiltFroude * waveSpeedMS);
    const double from = std::max(0.0, middleM - std::max(halfM, cellM / 2)) / cellM;
    const double to = std::min(tunnelM, middleM + std::max(halfM, cellM / 2)) / cellM;

    // Heskestad's plume, with the convective heat in kW.
    constexpr double freePlumeKgS = 0.071;
    const double convectiveMw = heatMw * (1 - m_case.radiativeFraction * fitted.flameRadiationLost);
    const double plumeKgS = fitted.plumeEntrainmentFactor *
                                std::pow(heightM * heightM / fire.section.areaM2, fitted.slendernessExponent) *
                                freePlumeKgS * heightM * std::cbrt(1e3 * convectiveMw * heightM * heightM) +
                            fitted.flameEntrainmentKgMJ * heatMw;
    const double entrainmentM3S = plumeKgS / airDensityKgM3(m_case.ambientTemperatureC) +
                                  (heatMw > 0 ? fitted.windEntrainmentShare * std::abs(windM3S) : 0);

    if (&fire == &m_burning.front() && heatMw > 0) {
        m_profile.bend(windMS / (waveSpeedMS * std::cbrt(flameSize)));
    }

    fire.firstCell = static_cast<int>(from);
    fire.shares.clear();
    for (int cell = fire.firstCell; cell < to && cell < m_mesh.cells(); ++cell) {
        const double share = (std::min<double>(to, cell + 1) - std::max<double>(from, cell)) / (to - from);
        fire.shares.push_back(static_cast<float>(share));
        m_mesh.arrays.entrainment[cell] += static_cast<float>(share * entrainmentM3S);
    }
}

void Fires::demandHeat(double timeS) const noexcept {
    float* demand = m_mesh.arrays.heatDemand;
    std::fill(demand + m_zone.begin, demand + m_zone.end, 0.0F);
    for (const Burning& fire : m_burning) {
        const auto heat = static_cast<float>(fire.demandMw(timeS) * volumePerMj);
        for (std::size_t index = 0; index < fire.shares.size(); ++index) {
            demand[fire.firstCell + index] += fire.shares[index] * heat;
        }
    }
}

void Fires::endFrame(double timeS) {
    const Arrays& a = m_mesh.arrays;
    m_flames.clear();
    m_heatReleaseMw = 0;
    m_radiatedKw = 0;
    for (const Burning& fire : m_burning) {
        double unburntShare = 0;
        int cell = fire.firstCell;
        for (const float share : fire.shares) {
            unburntShare += a.heatDemand[cell] > 0 ? share * (1 - a.burning[cell] / a.heatDemand[cell]) : 0;
            ++cell;
        }
        const double heatMw = fire.demandMw(timeS) * std::max(0.0, 1 - unburntShare);
        m_heatReleaseMw += heatMw;
        if (const auto radiatedKw = static_cast<float>(1e3 * heatMw * m_case.radiativeFraction); radiatedKw > 0) {
            m_flames.push_back({fire.source->chainageM, radiatedKw});
            m_radiatedKw += radiatedKw;
        }
    }
    spread(timeS);
}

bool Fires::exposed(const SpreadTarget& target, const Roof& roof) const noexcept {
    const Arrays& a = m_mesh.arrays;
    const auto atRoof = [&](const float* layered) {
        return roof.cells.of(roof.firstLayers.in(layered + roof.cells.first, a.stride),
                             roof.secondLayers.in(layered + roof.cells.second, a.stride));
    };
    const double gasC = (m_case.ambientTemperatureC + zeroCelsiusK) * (1 + atRoof(a.temperature)) - zeroCelsiusK;
    if (gasC > m_case.spread.ignitionTemperatureC) {
        return true;
    }
    double fluxKwM2 = atRoof(a.radiationKwM2);
    // Most targets are so far off that all the flames, at the nearest of their places, could not ignite them.
    const double leastGapM =
        std::max(m_flamesFromM - target.fire.chainageM, target.fire.chainageM - m_flamesToM) - target.lengthM / 2;
    if (leastGapM > 0 &&
        m_radiatedKw < (m_case.spread.criticalFluxKwM2 - fluxKwM2) * Flame::sphere * leastGapM * leastGapM) {
        return false;
    }
    for (const Flame& flame : m_flames) {
        const double gapM = std::abs(target.fire.chainageM - flame.chainageM) - target.lengthM / 2;
        fluxKwM2 += flame.fluxKwM2(static_cast<float>(std::max(0.0, gapM)));
    }
    return fluxKwM2 > m_case.spread.criticalFluxKwM2;
}

bool Fires::stopsShort(const SpreadTarget& target, const Roof& roof) const noexcept {
    if (!m_case.driversStopAtExtinctionPerM) {
        return false;
    }
    const Arrays& a = m_mesh.arrays;
    const int cell = roof.cells.first;
    const Blend head = m_mesh.layersAround(cell, m_case.solver.headHeightM);
    const Conditions air =
        Species(m_case).conditions({head.in(a.temperature + cell, a.stride), head.in(a.fuelPerMass + cell, a.stride)});
    return air.extinctionPerM > *m_case.driversStopAtExtinctionPerM || exposed(target, roof);
}

void Fires::spread(double timeS) {
    for (std::size_t index = 0; index < m_exposureS.size(); ++index) {
        const SpreadTarget& target = m_case.spreadTargets[index];
        const Roof& roof = m_roofs[index];
        double& exposureS = m_exposureS[index];
        const double presentS = std::min({frameIntervalS, timeS, timeS - target.arrivalS});
        if (const double sinceS = timeS - target.arrivalS;
            target.arrivalS > 0 && sinceS > 0 && sinceS <= frameIntervalS && stopsShort(target, roof)) {
            exposureS = -1;
        }
        if (exposureS < 0 || presentS <= 0 || !exposed(target, roof)) {
            continue;
        }
        exposureS += presentS;
        if (exposureS >= m_case.spread.exposureS) {
            exposureS = -1;
            ignite(target.fire, timeS);
        }
    }
}

std::vector<Ignition> Fires::ignitions() const {
    std::vector<Ignition> all;
    for (const Burning& fire : m_burning) {
        all.push_back({fire.source->chainageM, fire.ignitionS});
    }
    return all;
}

} // namespace tqra::smoke

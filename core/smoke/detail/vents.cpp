#include "core/smoke/detail/vents.h"

#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/tube_integrals.h"

#include <cmath>

namespace tqra::smoke {

namespace {

/// Per density. The jet's speed goes with its flow.
double thrustOf(const VentFlow& vent, double flowM3S) {
    return flowM3S > 0 && vent.jetMS != 0 ? vent.jetMS * flowM3S * flowM3S / peakOf(vent.flowM3SByTimeS) : 0;
}

} // namespace

Vents::Vents(const SmokeCase& smokeCase, const Mesh& mesh) : m_case(smokeCase), m_mesh(mesh) {
    if (!smokeCase.isVented()) {
        return;
    }
    for (std::vector<float>* row : {&m_supplied.front(), &m_supplied.back(), &m_extracted.front(), &m_extracted.back(),
                                    &m_thrust, &m_wholeVentM3S, &m_drawnDensity, &m_gainM3S, &m_fromShaftsM3S}) {
        row->resize(mesh.cells());
    }
    m_span = {mesh.cells(), 0};
    const auto cover = [&](double fromM, double toM) {
        m_span = {std::min(m_span.begin, std::max(0, mesh.cellsAround(fromM).first - 1)),
                  std::max(m_span.end, std::min(mesh.cells(), mesh.cellsAround(toM).second + 2))};
    };
    for (const VentFlow& vent : smokeCase.vents) {
        cover(vent.fromM, vent.toM);
        m_steadyFromS = std::max(m_steadyFromS, vent.flowM3SByTimeS.empty() ? 0 : vent.flowM3SByTimeS.back().x);
    }
    for (const Shaft& shaft : smokeCase.shafts) {
        cover(shaft.chainageM, shaft.chainageM);
    }
    place(0);
    shareDrawAmongLayers(m_span);
    beginStep(0, {});
}

void Vents::place(double timeS) {
    for (std::vector<float>* row :
         {&m_supplied.front(), &m_supplied.back(), &m_extracted.front(), &m_extracted.back(), &m_thrust}) {
        std::fill(row->begin() + m_span.begin, row->begin() + m_span.end, 0.0F);
    }
    for (const VentFlow& vent : m_case.vents) {
        const double flowM3S = valueAt(vent.flowM3SByTimeS, timeS) * (vent.byDuctFans ? m_ductShare : 1);
        std::vector<float>& row = (flowM3S > 0 ? m_supplied : m_extracted)[static_cast<std::size_t>(vent.height)];
        m_mesh.addInCells(row.data(), vent.fromM, vent.toM, std::abs(flowM3S));
        if (vent.jetMS != 0) {
            m_mesh.addInCells(m_thrust.data(), vent.fromM, vent.toM, thrustOf(vent, flowM3S));
        }
    }
    m_placedS = timeS;
}

void Vents::beginFrame(double timeS, Reach nearSmoke) {
    const Arrays& a = m_mesh.arrays;
    double drawnM3S = 0;
    double heat = 0;
    for (const VentFlow& vent : m_case.vents) {
        const double middleM = (vent.fromM + vent.toM) / 2;
        if (vent.byDuctFans) {
            const double flowM3S = -valueAt(vent.flowM3SByTimeS, timeS);
            drawnM3S += flowM3S;
            heat += flowM3S * m_mesh.cellsAround(middleM).in(a.temperature + (a.layers - 1) * a.stride);
        } else if (vent.jetMS != 0) {
            const CrossSection section = crossSectionAt(m_case.tube, middleM);
            const double jetM = a.fitted.fanJetHeights * section.heightM;
            const double fromM = middleM - (vent.jetMS < 0 ? jetM : 0);
            const double thrust = std::abs(thrustOf(vent, valueAt(vent.flowM3SByTimeS, timeS)));
            m_mesh.addAtFaces(a.stirringM2S2, fromM, fromM + jetM, thrust / (section.perimeterM * jetM));
        }
    }
    if (drawnM3S > 0) {
        constexpr double followsShare = 0.2; // in a frame, as the gas takes time to reach the fans
        m_ductShare = std::lerp(m_ductShare, 1 / (1 + m_case.heatAtDuctFansShare * heat / drawnM3S), followsShare);
        place(m_placedS);
    }
    for (int cell = m_span.begin; cell < m_span.end; ++cell) {
        // The beam length is 3.6 volumes for each area of lining.
        const float stirring =
            a.fitted.ventStirringMS * a.extraction[0][cell] * a.beamLengthM[cell] / (3.6F * a.volumeM3[cell]);
        a.stirringM2S2[cell] += stirring / 2;
        a.stirringM2S2[cell + 1] += stirring / 2;
    }
    shareDrawAmongLayers({std::max(m_span.begin, nearSmoke.begin), std::min(m_span.end, nearSmoke.end)});
}

/// An opening draws from the depth at which buoyancy can just resist its suction: as a point, or as a slot along the
/// tube, whichever is less.
void Vents::shareDrawAmongLayers(Reach cells) {
    const Arrays& a = m_mesh.arrays;
    std::fill(m_wholeVentM3S.begin() + m_span.begin, m_wholeVentM3S.begin() + m_span.end, 0.0F);
    for (const VentFlow& vent : m_case.vents) {
        const auto flowM3S =
            static_cast<float>(vent.height == VentHeight::Ceiling ? -valueAt(vent.flowM3SByTimeS, m_placedS) : 0);
        for (int cell = m_mesh.cellsAround(vent.fromM).first;
             flowM3S > 0 && cell <= m_mesh.cellsAround(vent.toM).second; ++cell) {
            m_wholeVentM3S[cell] = std::max(m_wholeVentM3S[cell], flowM3S);
        }
    }
    for (int cell = cells.begin; cell < cells.end; ++cell) {
        constexpr float faintestContrast = 1e-3F;
        constexpr float shallowest = 1e-3F;
        const float flowM3S = a.extraction[0][cell];
        float depth = shallowest;
        if (flowM3S > 0) {
            const float heightM = a.heightM[cell];
            const float contrast = std::max(faintestContrast, a.scalar[Deficit][(a.layers - 1) * a.stride + cell] -
                                                                  a.scalar[Deficit][cell]);
            const float scaleM2S = heightM * std::sqrt(static_cast<float>(gravityMS2) * heightM * contrast);
            const float asSlot = a.fitted.slotDepthFactor * std::sqrt(flowM3S / (a.cellLengthM * scaleM2S));
            const float asPoint =
                unresolvedDrawShare *
                std::pow(std::max(flowM3S, m_wholeVentM3S[cell]) / (plugHolingFroude * heightM * scaleM2S), 0.4F);
            depth = std::max(shallowest, std::min({asSlot, asPoint, 1.0F}));
        }
        float left = 1;
        for (int k = a.layers - 1; k >= 0; --k) {
            left -= a.drawShare[k * a.stride + cell] = k > 0 ? std::min(left, a.areaShare[k] / depth) : left;
        }
    }
}

double Vents::beginStep(double timeS, std::span<const double> outOfShaftsM3S) {
    if (m_placedS < m_steadyFromS) {
        place(timeS);
    }
    const Arrays& a = m_mesh.arrays;
    const std::ptrdiff_t begin = m_span.begin;
    const std::ptrdiff_t end = m_span.end;
    float* const density = m_drawnDensity.data();
    std::fill(density + begin, density + end, 1.0F);
    for (std::ptrdiff_t row = 0; row < a.layers * a.stride; row += a.stride) {
        const float* const share = a.drawShare + row;
        const float* const deficit = a.scalar[Deficit] + row;
#pragma omp simd
        for (std::ptrdiff_t cell = begin; cell < end; ++cell) {
            density[cell] -= share[cell] * deficit[cell];
        }
    }
    for (std::size_t height = 0; height < ventHeights; ++height) {
        std::copy(m_supplied[height].begin() + begin, m_supplied[height].begin() + end, a.supply[height] + begin);
    }
#pragma omp simd
    for (std::ptrdiff_t cell = begin; cell < end; ++cell) {
        a.extraction[0][cell] = m_extracted[0][cell] / density[cell];
        a.extraction[1][cell] = m_extracted[1][cell] / (1 - a.scalar[Deficit][cell]);
    }
    const auto cellOf = [&](std::size_t shaft) { return m_mesh.cellAt(m_case.shafts[shaft].chainageM); };
    for (std::size_t shaft = 0; shaft < outOfShaftsM3S.size(); ++shaft) {
        m_fromShaftsM3S[cellOf(shaft)] = 0;
    }
    for (std::size_t shaft = 0; shaft < outOfShaftsM3S.size(); ++shaft) {
        const auto outM3S = static_cast<float>(outOfShaftsM3S[shaft]);
        (outM3S > 0 ? a.extraction : a.supply)[0][cellOf(shaft)] += std::abs(outM3S);
        m_fromShaftsM3S[cellOf(shaft)] += std::max(0.0F, -outM3S);
    }
    float change = 0;
#pragma omp simd reduction(+ : change)
    for (std::ptrdiff_t cell = begin; cell < end; ++cell) {
        const float gain = a.supply[0][cell] + a.supply[1][cell] - a.extraction[0][cell] - a.extraction[1][cell];
        change += std::abs(gain - m_gainM3S[cell]);
        m_gainM3S[cell] = gain;
    }
    return change;
}

float Vents::push(float flowAtA) const noexcept {
    // The balance of the tube takes air to come and go with no speed along it. That is right for a supply. Across an
    // extraction or a shaft the static pressure is common instead, which this part restores.
    const Arrays& a = m_mesh.arrays;
    const std::ptrdiff_t end = m_span.end;
    const float cellM = a.cellLengthM;
    float sum = 0;
#pragma omp simd reduction(+ : sum)
    for (std::ptrdiff_t cell = m_span.begin; cell < end; ++cell) {
        const float perArea = cellM / a.volumeM3[cell];
        const float gainM3S = m_fromShaftsM3S[cell] - a.extraction[0][cell] - a.extraction[1][cell];
        const float flowsM3S = 2 * flowAtA + a.addedFlow[cell] + a.addedFlow[cell + 1];
        const float pressure = perArea * (m_thrust[cell] + (1 - a.meanDeficit[cell]) * gainM3S * flowsM3S * perArea);
        a.facePressure[cell + 1] += pressure;
        sum += pressure;
    }
    return sum;
}

} // namespace tqra::smoke

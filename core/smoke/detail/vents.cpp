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

void Vents::Rows::clear(int cells) {
    for (std::vector<float>* row :
         {&supplied.front(), &supplied.back(), &extracted.front(), &extracted.back(), &thrust}) {
        row->assign(cells, 0);
    }
}

Vents::Vents(const SmokeCase& smokeCase, const Mesh& mesh, const Kernels& kernels)
    : m_case(smokeCase), m_mesh(mesh), m_kernels(kernels) {
    if (!smokeCase.isVented()) {
        return;
    }
    m_span = {mesh.cells(), 0};
    const auto cover = [&](double fromM, double toM) {
        m_span = {std::min(m_span.begin, std::max(0, mesh.cellsAround(fromM).first - 1)),
                  std::max(m_span.end, std::min(mesh.cells(), mesh.cellsAround(toM).second + 2))};
    };
    for (const VentFlow& vent : smokeCase.vents) {
        cover(vent.fromM, vent.toM);
        if (vent.flowM3SByTimeS.size() > 1) {
            m_changesFromS = std::min(m_changesFromS, vent.flowM3SByTimeS.front().x);
            m_steadyFromS = std::max(m_steadyFromS, vent.flowM3SByTimeS.back().x);
        }
    }
    for (const Shaft& shaft : smokeCase.shafts) {
        cover(shaft.chainageM, shaft.chainageM);
    }
    place(0);
    shareDrawAmongLayers(m_span);
    beginStep(0, {}, {});
}

void Vents::place(double timeS) {
    m_stated.clear(m_mesh.cells());
    m_byDuctFans.clear(m_mesh.cells());
    m_wholeVentM3S.assign(m_mesh.cells(), 0);
    m_flowsM3S.clear();
    for (const VentFlow& vent : m_case.vents) {
        const double flowM3S = m_flowsM3S.emplace_back(valueAt(vent.flowM3SByTimeS, timeS));
        Rows& rows = vent.byDuctFans ? m_byDuctFans : m_stated;
        std::vector<float>& row = (flowM3S > 0 ? rows.supplied : rows.extracted)[static_cast<std::size_t>(vent.height)];
        m_mesh.addInCells(row.data(), vent.fromM, vent.toM, std::abs(flowM3S));
        if (vent.jetMS != 0) {
            m_mesh.addInCells(rows.thrust.data(), vent.fromM, vent.toM, thrustOf(vent, flowM3S));
        }
        if (vent.height == VentHeight::Ceiling && flowM3S < 0) {
            const int last = m_mesh.cellsAround(vent.toM).second;
            for (int cell = m_mesh.cellsAround(vent.fromM).first; cell <= last; ++cell) {
                m_wholeVentM3S[cell] = std::max(m_wholeVentM3S[cell], static_cast<float>(-flowM3S));
            }
        }
    }
    m_placedS = timeS;
    sumRows();
}

void Vents::sumRows() {
    const auto sum = [](const std::vector<float>& stated, const std::vector<float>& byDuctFans, double share,
                        float* row) {
        std::transform(stated.begin(), stated.end(), byDuctFans.begin(), row,
                       [factor = static_cast<float>(share)](float a, float b) { return a + factor * b; });
    };
    const Arrays& a = m_mesh.arrays;
    for (std::size_t height = 0; height < ventHeights; ++height) {
        sum(m_stated.supplied[height], m_byDuctFans.supplied[height], m_ductShare, a.supply[height]);
        sum(m_stated.extracted[height], m_byDuctFans.extracted[height], m_ductShare, a.coldExtraction[height]);
    }
    sum(m_stated.thrust, m_byDuctFans.thrust, m_ductShare * m_ductShare, a.nozzleThrust);
}

void Vents::beginFrame(double timeS, Reach nearSmoke) {
    const Reach cells{std::max(m_span.begin, nearSmoke.begin), std::min(m_span.end, nearSmoke.end)};
    followHeatAtDuctFans();
    stir(timeS, cells);
    shareDrawAmongLayers(cells);
}

void Vents::followHeatAtDuctFans() {
    const Arrays& a = m_mesh.arrays;
    double drawnM3S = 0;
    double heat = 0;
    for (std::size_t index = 0; index < m_flowsM3S.size(); ++index) {
        if (const VentFlow& vent = m_case.vents[index]; vent.byDuctFans) {
            drawnM3S -= m_flowsM3S[index];
            heat -= m_flowsM3S[index] *
                    m_mesh.cellsAround((vent.fromM + vent.toM) / 2).in(a.temperature + (a.layers - 1) * a.stride);
        }
    }
    if (drawnM3S > 0) {
        constexpr double followsShare = 0.2; // in a frame, as the gas takes time to reach the fans
        m_ductShare = std::lerp(m_ductShare, 1 / (1 + m_case.heatAtDuctFansShare * heat / drawnM3S), followsShare);
        sumRows();
    }
}

void Vents::stir(double timeS, Reach cells) const {
    const Arrays& a = m_mesh.arrays;
    for (const VentFlow& vent : m_case.vents) {
        if (!vent.byDuctFans && vent.jetMS != 0) {
            const double middleM = (vent.fromM + vent.toM) / 2;
            const CrossSection section = crossSectionAt(m_case.tube, middleM);
            const double jetM = a.fitted.fanJetHeights * section.heightM;
            const double fromM = middleM - (vent.jetMS < 0 ? jetM : 0);
            const double thrust = std::abs(thrustOf(vent, valueAt(vent.flowM3SByTimeS, timeS)));
            m_mesh.addAtFaces(a.stirringM2S2, fromM, fromM + jetM, thrust / (section.perimeterM * jetM));
        }
    }
    for (int cell = cells.begin; cell < cells.end; ++cell) {
        // The beam length is 3.6 volumes for each area of lining.
        const float stirring =
            a.fitted.ventStirringMS * a.extraction[0][cell] * a.beamLengthM[cell] / (3.6F * a.volumeM3[cell]);
        a.stirringM2S2[cell] += stirring / 2;
        a.stirringM2S2[cell + 1] += stirring / 2;
    }
}

/// An opening draws from the depth at which buoyancy can just resist its suction: as a point, or as a slot along the
/// tube, whichever is less.
void Vents::shareDrawAmongLayers(Reach cells) {
    const Arrays& a = m_mesh.arrays;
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
            const float pointNumber = std::max(flowM3S, m_wholeVentM3S[cell]) / (plugHolingFroude * heightM * scaleM2S);
            // The power is slow, and never less than the smaller of 1 and the square root.
            const bool isSlot = asSlot <= unresolvedDrawShare * std::min(1.0F, std::sqrt(pointNumber));
            const float asPoint = isSlot ? asSlot : unresolvedDrawShare * std::pow(pointNumber, 0.4F);
            depth = std::max(shallowest, std::min({asSlot, asPoint, 1.0F}));
        }
        float left = 1;
        for (int k = a.layers - 1; k >= 0; --k) {
            left -= a.drawShare[k * a.stride + cell] = k > 0 ? std::min(left, a.areaShare[k] / depth) : left;
        }
    }
}

void Vents::placeShafts(std::span<const double> outOfShaftsM3S) const {
    const Arrays& a = m_mesh.arrays;
    const auto cellOf = [&](std::size_t shaft) { return m_mesh.cellAt(m_case.shafts[shaft].chainageM); };
    for (std::size_t shaft = 0; shaft < outOfShaftsM3S.size(); ++shaft) {
        a.intoShafts[cellOf(shaft)] = a.fromShafts[cellOf(shaft)] = 0;
    }
    for (std::size_t shaft = 0; shaft < outOfShaftsM3S.size(); ++shaft) {
        const int cell = cellOf(shaft);
        const auto outM3S = static_cast<float>(outOfShaftsM3S[shaft]);
        (outM3S > 0 ? a.intoShafts : a.fromShafts)[cell] += std::abs(outM3S);
        a.supply[0][cell] = m_stated.supplied[0][cell] +
                            static_cast<float>(m_ductShare) * m_byDuctFans.supplied[0][cell] + a.fromShafts[cell];
    }
}

double Vents::beginStep(double timeS, Reach smoke, std::span<const double> outOfShaftsM3S) {
    if (timeS >= m_changesFromS && m_placedS < m_steadyFromS) {
        place(timeS);
    }
    placeShafts(outOfShaftsM3S);
    return m_kernels.drawVents(m_mesh.arrays, m_span, smoke);
}

} // namespace tqra::smoke

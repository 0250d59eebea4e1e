#include "core/egress/exposure.h"

#include "core/egress/dose.h"

#include <cmath>

namespace tqra {

Exposure::Exposure(const Field& field, const Egress& egress)
    : m_field(field), m_harm(egress.harm), m_limits(egress.limits), m_grid(field.grid()),
      m_cellsPerM(1 / m_grid.cellLengthM), m_lastCell(static_cast<double>(m_grid.cells - 1)),
      m_framesPerS(1 / m_grid.frameIntervalS), m_stride(m_grid.cells + 1), m_air(m_grid.cells),
      m_standingDose(m_grid.cells), m_firstAffectedFrame(m_stride, std::numeric_limits<std::size_t>::max()) {
    constexpr double usualDurationS = 1500;
    m_hazards.reserve(m_stride * static_cast<std::size_t>(usualDurationS * m_framesPerS));
}

double Exposure::cleanUntilS(Station where, double untilS) {
    const auto cleanFrames = [&] {
        return std::min({m_frames, m_firstAffectedFrame[where.cell], m_firstAffectedFrame[where.cell + 1]});
    };
    const auto lastCleanS = [&] { return (static_cast<double>(cleanFrames()) - 1) * m_grid.frameIntervalS; };
    while (cleanFrames() == m_frames && lastCleanS() < untilS) {
        addFrame();
    }
    return std::min(lastCleanS(), untilS);
}

std::optional<double> Exposure::asetS(std::size_t cell, double untilS) {
    float before = 0;
    for (std::size_t frame = 0; static_cast<double>(frame) <= untilS * m_framesPerS; ++frame) {
        const float now = inFrame(frame, {cell, 0}).untenability;
        if (now >= 1) {
            return std::max(0.0, static_cast<double>(frame) - (now - 1) / (now - before)) * m_grid.frameIntervalS;
        }
        before = now;
    }
    return std::nullopt;
}

Heat Exposure::heatAt(double timeS, Station where) {
    const double position = timeS * m_framesPerS;
    const auto frame = static_cast<std::size_t>(position);
    const auto share = static_cast<float>(position - static_cast<double>(frame));
    extendTo(frame + 1);
    const auto heatIn = [&](std::size_t one) {
        const float* pair = &m_gasC[one * m_stride + where.cell];
        return Heat{pair[0] + where.share * (pair[1] - pair[0]),
                    m_glare[one].reaches(where) ? fluxKwM2(m_glare[one], where) : 0};
    };
    const Heat now = heatIn(frame);
    const Heat later = heatIn(frame + 1);
    return {now.gasC + share * (later.gasC - now.gasC), now.fluxKwM2 + share * (later.fluxKwM2 - now.fluxKwM2)};
}

bool Exposure::isHarmlessAt(double timeS) {
    constexpr float harmlessPerS = 0.1F / 3600;
    for (std::size_t cell = 0; cell < m_grid.cells; ++cell) {
        if (const Hazard hazard = at(timeS, {cell, 0}); std::max(hazard.toxicPerS, hazard.heatPerS) > harmlessPerS) {
            return false;
        }
    }
    return true;
}

float Exposure::radiantRate(const Glare& glare, Station where) const noexcept {
    return radiantDoseRate(fluxKwM2(glare, where), m_harm);
}

float Exposure::fluxKwM2(const Glare& glare, Station where) const noexcept {
    const float* pair = &m_remoteness[glare.first + where.cell + 1 - glare.cells.begin];
    float remoteness = pair[0] + where.share * (pair[1] - pair[0]);
    if (where.outside > 0) { // flames in the last cell must not reach all the way to the portal
        remoteness += where.outside * std::max(0.0F, pair[where.cell == 0 ? 1 : -1] - pair[0]);
    }
    return 1 / (remoteness * remoteness);
}

void Exposure::addGlare(CellRange affected) {
    Glare& glare = m_glare.emplace_back(Glare{.first = m_remoteness.size()});
    for (std::size_t cell = affected.begin; cell < affected.end; ++cell) {
        if (m_air[cell].radiantFluxKwM2 >= harmfulFluxKwM2) {
            glare.cells = {std::min(glare.cells.begin, cell), cell + 1};
        }
    }
    for (std::size_t after = glare.cells.begin; glare.cells.end > 0 && after <= glare.cells.end + 1; ++after) {
        constexpr float faintKwM2 = 0.01F;
        const std::size_t cell = std::clamp<std::size_t>(after, 1, m_grid.cells) - 1;
        const bool isWritten = cell >= affected.begin && cell < affected.end;
        m_remoteness.push_back(1 / std::sqrt(std::max(faintKwM2, isWritten ? m_air[cell].radiantFluxKwM2 : 0)));
    }
}

void Exposure::extendTo(std::size_t frame) {
    while (m_frames <= frame) {
        addFrame();
    }
}

void Exposure::addFrame() {
    const CellRange affected = m_field.headHeight(m_frames, m_air);
    const auto ambientC = static_cast<float>(m_field.ambientTemperatureC());
    const auto perKelvin = static_cast<float>(1 / (m_limits.temperatureC - ambientC));
    const auto perFic = static_cast<float>(1 / m_limits.fic);
    const auto perFed = static_cast<float>(1 / m_limits.fed);
    const auto halfIntervalS = static_cast<float>(m_frames > 0 ? m_grid.frameIntervalS / 2 : 0);

    m_hazards.resize(m_hazards.size() + m_stride);
    m_gasC.resize(m_hazards.size(), ambientC);
    float* gasC = &m_gasC[m_frames * m_stride];
    Hazard* now = &m_hazards[m_frames * m_stride];
    const Hazard* before = m_frames > 0 ? now - m_stride : now;
    if (affected.begin < affected.end) {
        m_everAffected = {std::min(m_everAffected.begin, affected.begin), std::max(m_everAffected.end, affected.end)};
    }
    for (std::size_t cell = m_everAffected.begin; cell < m_everAffected.end; ++cell) {
        Hazard hazard{.untenability = before[cell].untenability};
        if (cell >= affected.begin && cell < affected.end) {
            const Conditions& air = m_air[cell];
            hazard.toxicPerS = toxicDoseRate(air);
            hazard.heatPerS = convectiveDoseRate(air.temperatureC, m_harm, ambientC);
            gasC[cell] = air.temperatureC;
            hazard.extinctionPerM = air.extinctionPerM;
            m_standingDose[cell] += halfIntervalS * (before[cell].toxicPerS + hazard.toxicPerS);
            hazard.untenability =
                std::max({hazard.untenability, m_standingDose[cell] * perFed, irritantConcentration(air) * perFic,
                          (air.temperatureC - ambientC) * perKelvin});
            m_firstAffectedFrame[cell] = std::min(m_firstAffectedFrame[cell], m_frames);
        }
        now[cell] = hazard;
    }
    gasC[m_grid.cells] = gasC[m_grid.cells - 1];
    now[m_grid.cells] = now[m_grid.cells - 1];
    m_firstAffectedFrame[m_grid.cells] = m_firstAffectedFrame[m_grid.cells - 1];
    addGlare(affected);
    ++m_frames;
}

} // namespace tqra

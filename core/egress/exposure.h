#pragma once

#include "core/model/egress.h"
#include "core/smoke/field.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <vector>

namespace tqra {

/// What the air at one place and time does to a person.
struct alignas(16) Hazard {
    float toxicPerS = 0;
    float heatPerS = 0;
    float extinctionPerM = 0;
    float untenability = 0; ///< the highest share of a tenability limit so far at this place

    [[nodiscard]] friend Hazard blend(const Hazard& a, const Hazard& b, float share) noexcept {
        return {a.toxicPerS + share * (b.toxicPerS - a.toxicPerS), a.heatPerS + share * (b.heatPerS - a.heatPerS),
                a.extinctionPerM + share * (b.extinctionPerM - a.extinctionPerM),
                a.untenability + share * (b.untenability - a.untenability)};
    }
};

/// What heats a vehicle, or stops a crew.
struct Heat {
    float gasC = 0;
    float fluxKwM2 = 0; ///< 0 where it is far from harmful
};

/// A field turned into hazards, frame by frame as they are needed, so that the dose laws' powers and exponentials
/// are worked out once for each cell and not for each person. For one thread.
class Exposure {
public:
    /// A chainage, placed between two cell centres.
    struct Station {
        std::size_t cell = 0;
        float share = 0;
        float outside = 0; ///< cells beyond the outermost centre
    };

    /// The field must outlive this.
    Exposure(const Field& field, const Egress& egress);

    [[nodiscard]] double frameIntervalS() const noexcept { return m_grid.frameIntervalS; }

    [[nodiscard]] Station station(double chainageM) const noexcept {
        const double given = chainageM * m_cellsPerM - 0.5;
        const double position = std::clamp(given, 0.0, m_lastCell);
        const int cell = static_cast<int>(position);
        return {static_cast<std::size_t>(cell), static_cast<float>(position - cell),
                static_cast<float>(std::abs(given - position))};
    }

    [[nodiscard]] Hazard inFrame(std::size_t frame, Station where) {
        Hazard hazard = gasInFrame(frame, where);
        if (m_glare[frame].reaches(where)) {
            hazard.heatPerS += radiantRate(m_glare[frame], where);
        }
        return hazard;
    }

    [[nodiscard]] Hazard at(double timeS, Station where) {
        const double position = timeS * m_framesPerS;
        const int frame = static_cast<int>(position);
        const Hazard later = inFrame(frame + 1, where);
        return blend(inFrame(frame, where), later, static_cast<float>(position - frame));
    }

    /// Without the radiation.
    [[nodiscard]] Hazard gasAt(double timeS, Station where) {
        const double position = timeS * m_framesPerS;
        const int frame = static_cast<int>(position);
        const Hazard later = gasInFrame(frame + 1, where);
        return blend(gasInFrame(frame, where), later, static_cast<float>(position - frame));
    }

    [[nodiscard]] Heat heatAt(double timeS, Station where);
    [[nodiscard]] float ambientC() const { return static_cast<float>(m_field.ambientTemperatureC()); }

    /// Whether another hour of the air as it is then would harm nobody, anywhere.
    [[nodiscard]] bool isHarmlessAt(double timeS);

    /// A time, no later than `untilS`, up to which the fire has no effect here.
    [[nodiscard]] double cleanUntilS(Station where, double untilS);

    /// The available safe egress time of a cell: when a limit is first passed there, if that is before `untilS`.
    [[nodiscard]] std::optional<double> asetS(std::size_t cell, double untilS);

private:
    /// The cells of a frame in which radiation does harm.
    struct Glare {
        CellRange cells{std::numeric_limits<std::size_t>::max(), 0};
        std::size_t first = 0; // into m_remoteness, which also has a neighbour on each side

        [[nodiscard]] bool reaches(Station where) const noexcept {
            return where.cell + 1 >= cells.begin && where.cell < cells.end;
        }
    };

    [[nodiscard]] Hazard gasInFrame(std::size_t frame, Station where) {
        if (frame >= m_frames) {
            extendTo(frame);
        }
        const Hazard* pair = &m_hazards[frame * m_stride + where.cell];
        return blend(pair[0], pair[1], where.share);
    }

    [[nodiscard]] float fluxKwM2(const Glare& glare, Station where) const noexcept;
    [[nodiscard]] float radiantRate(const Glare& glare, Station where) const noexcept;
    void addGlare(CellRange affected);
    void extendTo(std::size_t frame);
    void addFrame();

    const Field& m_field;
    Harm m_harm;
    Tenability m_limits;
    FieldGrid m_grid;
    double m_cellsPerM;
    double m_lastCell;
    double m_framesPerS;
    std::size_t m_stride; // the last cell is repeated, so that each has a neighbour
    std::size_t m_frames = 0;
    std::vector<Hazard> m_hazards;
    std::vector<float> m_gasC;
    std::vector<Glare> m_glare;
    /// The flux to the power -1/2. Near flames the flux changes manyfold from cell to cell, but this grows with
    /// the distance from them, and so can be interpolated.
    std::vector<float> m_remoteness;
    std::vector<Conditions> m_air;
    std::vector<float> m_standingDose;
    std::vector<std::size_t> m_firstAffectedFrame;
    CellRange m_everAffected{std::numeric_limits<std::size_t>::max(), 0};
};

} // namespace tqra

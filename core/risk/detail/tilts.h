#pragma once

#include "core/risk/detail/traits.h"
#include "core/risk/guidance.h"

#include <array>
#include <cmath>
#include <span>
#include <vector>

namespace tqra {

/// How much more often than by chance each part of a fire is drawn. An empty list favours nothing.
struct Tilts {
    std::vector<double> byOutcome;            ///< like EventTree::outcomes
    std::vector<double> byHour;               ///< like EventTree::hours
    std::vector<std::vector<double>> byPlace; ///< for each place, in equal steps along it
    std::array<std::vector<double>, static_cast<std::size_t>(Dimension::Count)> byLevel; ///< in equal steps
};

/// A guidance, worked out for one event tree.
struct TreeTilts {
    TreeTilts() = default;
    TreeTilts(const Project& project, const EventTree& tree, const Guidance& guidance);

    std::vector<double> byLeaf; ///< with the mean of its tilts
    std::array<Tilts, settingCount> bySetting;
};

/// Turns even draws into choices, and keeps the weight that undoes the tilts.
class Chooser {
public:
    /// @param draw decides how strongly this fire is tilted
    explicit Chooser(double draw) noexcept
        : m_strength(draw < shares[None]                  ? None
                     : draw < shares[None] + shares[Half] ? Half
                                                          : Full) {}

    /// One of [first, end), by its chance and its tilt.
    std::size_t choose(std::size_t first, std::size_t end, double draw, const auto& chanceOf, const auto& tiltOf) {
        ByStrength totals{};
        for (std::size_t index = first; index < end; ++index) {
            const ByStrength tilts = byStrength(tiltOf(index));
            for (const Strength strength : {None, Half, Full}) {
                totals[strength] += chanceOf(index) * tilts[strength];
            }
        }
        const auto massOf = [&](std::size_t index) { return chanceOf(index) * byStrength(tiltOf(index))[m_strength]; };
        const double wanted = draw * totals[m_strength];
        double before = 0;
        std::size_t index = first;
        for (; index + 1 < end && before + massOf(index) <= wanted; ++index) {
            before += massOf(index);
        }
        m_within = (wanted - before) / massOf(index);
        for (const Strength strength : {Half, Full}) {
            m_tilts[strength] *= byStrength(tiltOf(index))[strength] * totals[None] / totals[strength];
        }
        return index;
    }

    /// A level between 0 and 1.
    double level(double draw, std::span<const double> tilts);

    /// Of the fire so chosen: its chance in nature over its chance here.
    [[nodiscard]] double weight() const noexcept {
        return 1 / (shares[None] + shares[Half] * m_tilts[Half] + shares[Full] * m_tilts[Full]);
    }

private:
    enum Strength : std::size_t { None, Half, Full };
    using ByStrength = std::array<double, 3>;
    /// Of the fires. Those with less tilt find what the guidance has missed, and keep every weight below 16.
    static constexpr ByStrength shares{0.0625, 0.3125, 0.625};

    [[nodiscard]] static ByStrength byStrength(double tilt) noexcept { return {1, std::sqrt(tilt), tilt}; }

    Strength m_strength;
    ByStrength m_tilts{1, 1, 1};
    double m_within = 0; // how far into the last choice its draw fell
};

} // namespace tqra

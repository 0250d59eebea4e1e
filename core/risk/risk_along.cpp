#include "core/risk/risk_along.h"

#include <cmath>
#include <numbers>

namespace tqra {
namespace {

/// The share of stretch `to` in a bell curve about stretch `from`, which is folded back at the portals.
double shareOf(std::size_t to, std::size_t from, std::size_t count, double width) {
    const auto length = static_cast<double>(count);
    const double middle = static_cast<double>(from) + 0.5;
    const auto below = [&](double edge) { return std::erf(edge / width / std::numbers::sqrt2) / 2; };
    double share = 0;
    for (int fold = -2; fold <= 2; ++fold) {
        for (const double image : {2 * fold * length + middle, 2 * fold * length - middle}) {
            share += below(static_cast<double>(to) + 1 - image) - below(static_cast<double>(to) - image);
        }
    }
    return share;
}

} // namespace

bool hasFiresAtPositions(const Project& project) noexcept {
    return !project.frequency.positions.empty();
}

RiskAlong smoothedAlong(const RiskResult& result, std::span<const double> risks) {
    constexpr double wantedError = 0.15; // of an average stretch
    constexpr double z = 1.96;
    const std::size_t count = risks.size();
    const auto length = static_cast<double>(count);
    // Results saved by release 1.0 have only their standard error.
    const double variance = std::max(result.varianceAlong, result.standardError * result.standardError);
    // The samples scatter like a count of equal events, each of this size.
    const double event = result.expectedDeaths > 0 ? variance / result.expectedDeaths : 0;
    const double stretchesNeeded = event > 0 ? length * event / result.expectedDeaths / (wantedError * wantedError) : 0;
    const double width =
        std::clamp(stretchesNeeded / (2 * std::sqrt(std::numbers::pi)), 0.6, std::max(0.6, length / 4));
    RiskAlong along{.blur = width / length};
    for (std::size_t to = 0; to < count; ++to) {
        double risk = 0;
        double unit = 0;
        for (std::size_t from = 0; from < count; ++from) {
            const double share = shareOf(to, from, count, width);
            risk += share * risks[from];
            unit += share * share * event;
        }
        // The score interval of a Poisson count, which stays open above where nothing was seen.
        const double middle = risk + z * z * unit / 2;
        const double half = z * std::sqrt(risk * unit + z * z * unit * unit / 4);
        along.risks.push_back(risk);
        along.low.push_back(std::max(0.0, middle - half));
        along.high.push_back(middle + half);
    }
    return along;
}

} // namespace tqra

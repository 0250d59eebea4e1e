#include "core/risk/detail/tilts.h"

#include <cmath>
#include <numeric>

namespace tqra {
namespace {

double tiltOf(const Traits& traits, const Guidance& guidance) {
    constexpr double mostEffect = 30; // keeps every product finite, and above 0
    double effect = 0;
    for (const Trait& trait : traits) {
        const auto found = guidance.find(trait.name);
        effect += found != guidance.end() ? found->second * trait.value : 0;
    }
    return std::exp(std::clamp(effect, -mostEffect, mostEffect));
}

std::vector<double> inSteps(const Guidance& guidance, const auto& traitsAt) {
    constexpr std::size_t steps = 48;
    std::vector<double> tilts;
    tilts.reserve(steps);
    for (std::size_t step = 0; step < steps; ++step) {
        tilts.push_back(tiltOf(traitsAt((static_cast<double>(step) + 0.5) / steps), guidance));
    }
    return tilts;
}

Tilts tiltsOf(const Project& project, const EventTree& tree, const Guidance& guidance, std::size_t setting) {
    Tilts tilts;
    for (const SystemOutcome& outcome : tree.outcomes) {
        tilts.byOutcome.push_back(tiltOf(failureTraits(setting, project.safety, outcome.failed), guidance));
    }
    for (const TrafficHour& hour : tree.hours) {
        tilts.byHour.push_back(tiltOf(flowTraits(setting, tree, hour.demand), guidance));
    }
    for (const FirePlace& place : tree.places) {
        tilts.byPlace.push_back(inSteps(guidance, [&](double along) {
            return placeTraits(setting, std::lerp(place.fromM, place.toM, along) / project.tunnel.lengthM());
        }));
    }
    for (const Dimension dimension : varyingLevels(project)) {
        tilts.byLevel[static_cast<std::size_t>(dimension)] =
            inSteps(guidance, [&](double level) { return levelTraits(setting, dimension, level); });
    }
    return tilts;
}

double meanOf(const std::vector<double>& tilts) {
    return tilts.empty() ? 1 : std::accumulate(tilts.begin(), tilts.end(), 0.0) / static_cast<double>(tilts.size());
}

double meanTilt(const EventTree& tree, const Leaf& leaf, const Tilts& tilts) {
    double chances = 0;
    double tilted = 0;
    for (std::size_t outcome = leaf.firstOutcome; outcome < leaf.endOutcome; ++outcome) {
        chances += tree.outcomes[outcome].probability;
        tilted += tree.outcomes[outcome].probability * tilts.byOutcome[outcome];
    }
    const std::vector<double>& hours = tree.hourShares[leaf.hourShares];
    double mean = tilted / chances * meanOf(tilts.byPlace[leaf.place]) *
                  std::inner_product(hours.begin(), hours.end(), tilts.byHour.begin(), 0.0) /
                  std::accumulate(hours.begin(), hours.end(), 0.0);
    for (const std::vector<double>& levels : tilts.byLevel) {
        mean *= meanOf(levels);
    }
    return mean;
}

} // namespace

TreeTilts::TreeTilts(const Project& project, const EventTree& tree, const Guidance& guidance) {
    for (std::size_t setting = 0; setting < settingCount; ++setting) {
        bySetting[setting] = tiltsOf(project, tree, guidance, setting);
    }
    for (const Leaf& leaf : tree.leaves) {
        byLeaf.push_back(guessedSpread(project, tree, leaf) * tiltOf(leafTraits(tree, leaf), guidance) *
                         meanTilt(tree, leaf, bySetting[settingOf(leaf)]));
    }
}

double Chooser::level(double draw, std::span<const double> tilts) {
    if (tilts.empty()) {
        return draw;
    }
    const std::size_t step = choose(
        0, tilts.size(), draw, [](std::size_t /*step*/) { return 1.0; }, [&](std::size_t one) { return tilts[one]; });
    constexpr double edge = 1e-10; // a distribution has no value at 0 or 1
    return std::clamp((static_cast<double>(step) + m_within) / static_cast<double>(tilts.size()), edge, 1 - edge);
}

} // namespace tqra

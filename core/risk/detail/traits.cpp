#include "core/risk/detail/traits.h"

#include <boost/math/special_functions/erf.hpp>

#include <cmath>
#include <numbers>

namespace tqra {
namespace {

constexpr std::size_t causes = 2;

/// Of the tube and the state of its traffic.
std::string sceneOf(std::size_t setting) {
    return std::to_string(setting / causes);
}

std::string causeOf(std::size_t setting) {
    return setting % causes == 0 ? "breakdown" : "collision";
}

void addWithSetting(Traits& traits, std::size_t setting, const Trait& trait) {
    constexpr double ownShare = 0.6;
    traits.push_back(trait);
    traits.push_back({trait.name + " in " + sceneOf(setting), trait.value, ownShare * trait.spread});
    traits.push_back({trait.name + " in " + causeOf(setting), trait.value, ownShare * trait.spread});
}

} // namespace

std::size_t settingOf(const Leaf& leaf) noexcept {
    const std::size_t scene = 2 * static_cast<std::size_t>(leaf.tube) + (leaf.state == TrafficState::Free ? 0 : 1);
    return causes * scene + (leaf.afterCollision ? 1 : 0);
}

std::vector<Dimension> varyingLevels(const Project& project) {
    const FireDevelopment& fire = project.fireDevelopment;
    const Ambient& ambient = project.ambient;
    std::vector<Dimension> varying;
    for (const auto& [dimension, distribution] : {std::pair{Dimension::Wind, &ambient.windSpeedMS},
                                                  {Dimension::Growth, &fire.growthFactor},
                                                  {Dimension::Peak, &fire.peakFactor},
                                                  {Dimension::Yields, &fire.yieldFactor},
                                                  {Dimension::Smouldering, &fire.smoulderingS},
                                                  {Dimension::Draught, &ambient.draughtK},
                                                  {Dimension::Weather, &ambient.weatherPaPerKm}}) {
        if (distribution->kind != DistributionKind::Fixed) {
            varying.push_back(dimension);
        }
    }
    return varying;
}

Traits leafTraits(const EventTree& tree, const Leaf& leaf) {
    constexpr double usualMw = 50;
    const Event& event = tree.events[leaf.fire];
    const std::string fire = "fire " + event.id;
    const std::string state(keyOf(leaf.state));
    const std::size_t setting = settingOf(leaf);
    const std::string cause = causeOf(setting);
    Traits traits{{"any", 1, 10},
                  {"setting " + sceneOf(setting), 1, 0.7},
                  {state, 1, 1},
                  {cause, 1, 1},
                  {fire, 1, 0.6},
                  {cause + " " + state, 1, 0.6},
                  {fire + " " + cause + " " + state, 1, 0.4}};
    const double size = std::log((0.1 + event.peakMw) / usualMw);
    addWithSetting(traits, setting, {"size", size, 0.4});
    traits.push_back({leaf.hasFailure ? "size_failed" : "size_working", size, 0.3});
    return traits;
}

Trait failureTrait(const std::string& id) {
    return {"without " + id, 1, 0.8};
}

Traits failureTraits(std::size_t setting, const Safety& safety, SystemSet failed) {
    Traits traits;
    for (const std::string& id : idsOf(safety, failed)) {
        addWithSetting(traits, setting, failureTrait(id));
    }
    // A rare failure that takes other systems with it is judged by what their commoner failures have shown.
    for (const std::string& id : idsOf(safety, withDependants(safety, failed))) {
        addWithSetting(traits, setting, {"out_of_action " + id, 1, 0.6});
    }
    return traits;
}

Traits flowTraits(std::size_t setting, const EventTree& tree, const Demand& demand) {
    double most = 0;
    for (const TrafficHour& hour : tree.hours) {
        most = std::max(most, hour.demand.totalPerHour());
    }
    Traits traits;
    addWithSetting(traits, setting, {"flow", std::log(0.1 + (most > 0 ? demand.totalPerHour() / most : 0)), 0.6});
    return traits;
}

Traits placeTraits(std::size_t setting, double share) {
    constexpr int waves = 4;
    Traits traits;
    for (int wave = 1; wave <= waves; ++wave) {
        addWithSetting(
            traits, setting,
            {"place " + std::to_string(wave), std::cos(wave * std::numbers::pi * share), 0.5 / std::sqrt(wave)});
    }
    return traits;
}

Traits levelTraits(std::size_t setting, Dimension dimension, double level) {
    constexpr double farthest = 0.99;
    const double normal = std::numbers::sqrt2 * boost::math::erf_inv(std::clamp(2 * level - 1, -farthest, farthest));
    const std::string name = "level " + std::to_string(static_cast<std::size_t>(dimension));
    Traits traits;
    addWithSetting(traits, setting, {name, normal, 0.35});
    addWithSetting(traits, setting, {name + " squared", normal * normal - 1, 0.08});
    return traits;
}

double guessedSpread(const Project& project, const EventTree& tree, const Leaf& leaf) {
    // Where collapse is not death, only large and fast fires kill, and jams count for far more.
    const bool deathsAreRare = project.method == Method::BestEstimate;
    const std::array stateWeights = deathsAreRare ? std::array{1.0, 4.0, 8.0} : std::array{1.0, 2.5, 3.0};
    constexpr double failureWeight = 1.5;
    constexpr double collisionWeight = 4;
    return std::pow(0.1 + tree.events[leaf.fire].peakMw, deathsAreRare ? 1.5 : 1) *
           stateWeights[static_cast<std::size_t>(leaf.state)] * (leaf.hasFailure ? failureWeight : 1) *
           (leaf.afterCollision ? collisionWeight : 1);
}

} // namespace tqra

#include "core/model/frequency.h"

#include <algorithm>

namespace tqra {
namespace {

TreeLevel level(const char* id, std::vector<std::string> onlyAfter, std::vector<TreeBranch> branches) {
    return {.id = id, .onlyAfter = std::move(onlyAfter), .branches = std::move(branches)};
}

TreeBranch burns(const char* id, double probability, std::string_view fire) {
    return {.id = id, .probability = probability, .fire = std::string(fire)};
}

TreeBranch involves(const char* id, double probability, VehicleFilter vehicle, const char* fire = "") {
    return {.id = id, .probability = probability, .vehicle = vehicle, .fire = fire};
}

} // namespace

bool TreeBranch::admits(int hour, TrafficState traffic, VehicleClass burning) const noexcept {
    const bool vehicleFits = vehicle == VehicleFilter::Any || static_cast<int>(vehicle) == static_cast<int>(burning) ||
                             (vehicle == VehicleFilter::HeavyGoods && isHeavyGoods(burning));
    const bool stateFits = state == StateFilter::Any || static_cast<int>(state) == static_cast<int>(traffic);
    return vehicleFits && stateFits && (hours.empty() || std::ranges::find(hours, hour) != hours.end());
}

std::vector<TreeLevel> ukTree() {
    using enum VehicleFilter;
    return {
        {.id = "time",
         .split = Split::ByTraffic,
         .branches = {{.id = "day", .hours = {6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21}},
                      {.id = "night", .hours = {22, 23, 0, 1, 2, 3, 4, 5}}}},
        {.id = "traffic",
         .split = Split::ByTraffic,
         .branches = {{.id = "free", .state = StateFilter::Free},
                      {.id = "congested", .state = StateFilter::Congested},
                      {.id = "stopped", .state = StateFilter::Stopped}}},
        level("incident", {}, {{.id = "one_vehicle", .probability = 0.9}, {.id = "collision", .probability = 0.1}}),
        level("vehicle_type", {},
              {involves("car", 0.13, Car, "car"), involves("van", 0.03, Van, "van"), involves("bus", 0.17, Bus, "bus"),
               involves("heavy_goods", 0.67, HeavyGoods)}),
        level("cars_alight", {"collision", "car"}, {burns("several_cars", 1, "several_cars")}),
        {.id = "load",
         .split = Split::ByTraffic,
         .onlyAfter = {"heavy_goods"},
         .branches = {involves("truck", 1, Truck, "truck"), involves("lorry", 1, Lorry, "lorry"),
                      involves("flammable_lorry", 1, FlammableLorry, "tanker")}},
    };
}

std::vector<TreeLevel> anasTree() {
    using enum VehicleFilter;
    return {
        level("event", {},
              {burns("collision", 0.949, noFire), burns("fire", 0.05, ""), burns("release", 0.001, noFire)}),
        level("vehicle_type", {"fire"}, {involves("light", 0.7, Any), involves("heavy", 0.3, HeavyGoods)}),
        level("light_relevance", {"light"}, {burns("light_minor", 0.3, noFire), burns("light_relevant", 0.7, "")}),
        level("heavy_relevance", {"heavy"}, {burns("heavy_minor", 0.8, noFire), burns("heavy_relevant", 0.2, "")}),
        level("light_size", {"light_relevant"},
              {burns("light_smaller", 0.975, noFire), burns("8_mw", 0.025, "several_cars")}),
        level("heavy_size", {"heavy_relevant"},
              {burns("heavy_smaller", 0.815, noFire), burns("30_mw", 0.145, "bus"), burns("50_mw", 0.025, "truck"),
               burns("100_mw", 0.015, "lorry")}),
    };
}

} // namespace tqra

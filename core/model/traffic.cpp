#include "core/model/traffic.h"

namespace tqra {

std::string_view keyOf(VehicleClass vehicle) noexcept {
    constexpr std::array keys{"car", "van", "bus", "truck", "lorry", "flammable_lorry"};
    return keys[static_cast<std::size_t>(vehicle)];
}

std::string_view keyOf(TrafficState state) noexcept {
    constexpr std::array keys{"free", "congested", "stopped"};
    return keys[static_cast<std::size_t>(state)];
}

const VehicleType& Vehicles::operator[](VehicleClass vehicle) const noexcept {
    const std::array types{&car, &van, &bus, &truck, &lorry, &flammableLorry};
    return *types[static_cast<std::size_t>(vehicle)];
}

Vehicles defaultVehicles() {
    // In French tunnels one heavy vehicle fire in eight damages the tunnel.
    const auto heavyFires = [](const char* developed) {
        return std::vector<FireShare>{{"minor", 0.625}, {"several_cars", 0.25}, {developed, 0.125}};
    };
    // share, length, occupancy, frontal area, drag coefficient, car units, fire rate, fires, burns as
    return {
        .car = {0.87,
                5,
                1.61,
                2,
                0.4,
                1,
                4,
                {{"minor", 0.3}, {"car", 0.6}, {"electric_car", 0.03}, {"several_cars", 0.07}},
                "car"},
        .van = {0.12, 5, 1.2, 4, 0.8, 1, 4, {{"minor", 0.3}, {"car", 0.35}, {"van", 0.35}}, "van"},
        .bus = {0.01, 15, 30, 6, 0.9, 3, 15, heavyFires("bus"), "bus"},
        .truck = {0.55, 15, 1.1, 6, 0.9, 3, 15, heavyFires("truck"), "truck"},
        .lorry = {0.42, 15, 1.1, 6, 0.9, 3, 15, heavyFires("lorry"), "lorry"},
        .flammableLorry = {0.03, 15, 1.1, 6, 0.9, 3, 10, heavyFires("tanker"), "tanker"},
    };
}

std::vector<DayProfile> defaultDays() {
    return {
        {.id = "weekday", .daysPerWeek = 5, .hourlyFlow = {0.7, 0.5, 0.4, 0.5, 0.8, 2,   4.8, 7.8, 8,   6,   5.3, 5.3,
                                                           5.5, 5.6, 6.1, 7,   8,   8.1, 6,   4,   2.8, 2.1, 1.6, 1.1}},
        {.id = "weekend", .daysPerWeek = 2, .hourlyFlow = {1.1, 0.7, 0.5, 0.4, 0.5, 0.8, 1.4, 2.3, 3.5, 4.9, 6.1, 6.7,
                                                           6.7, 6.3, 6,   5.9, 5.9, 5.5, 4.5, 3.4, 2.5, 1.9, 1.5, 1}},
    };
}

} // namespace tqra

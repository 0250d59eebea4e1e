#include "core/model/traffic.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> vehicleInputs(const Source& occupancy) {
    const char* const fireMix =
        "A judgement; in France one heavy vehicle fire in eight develops fully (Colella, second-hand), and in Norway "
        "half of all fires damage no vehicle";
    const char* const hobyah = "Hobyah's example inputs";
    return {
        input<&VehicleType::share>("share", "Share")
            .within(0, 1e6)
            .help("Relative, among cars, vans and buses or among the three classes of heavy goods vehicle."),
        input<&VehicleType::lengthM>("length_m", "Length")
            .within(2, 60, "m")
            .from(Confirmed, "Haddad and Harun (2023)")
            .help("Bumper to bumper."),
        input<&VehicleType::occupancy>("occupancy", "Occupancy")
            .within(0, 200, "persons")
            .from(occupancy.status, occupancy.note.c_str())
            .help("The average; a sampled vehicle has the whole number above or below."),
        input<&VehicleType::frontalAreaM2>("frontal_area_m2", "Frontal area")
            .within(0, 15, "m²")
            .from(SecondHand, hobyah)
            .help("For drag and blockage."),
        input<&VehicleType::dragCoefficient>("drag_coefficient", "Drag coefficient")
            .within(0, 3)
            .from(SecondHand, hobyah)
            .help("On the frontal area."),
        input<&VehicleType::carUnits>("car_units", "Car units")
            .within(0.3, 10, "pcu")
            .from(SecondHand, hobyah)
            .help("The room it takes in slow or stopped traffic."),
        input<&VehicleType::firesPer1e8Km>("fires_per_1e8_km", "Fire rate")
            .within(0, 1e4, "per 10⁸ km")
            .from(Confirmed, "Cantene's validation report, Table 22")
            .estimatedFrom(Recalled, "The geometric mean of France (1.5 and 8, second-hand) and Austria (0.42 and 2.5)")
            .help("Used by the frequency model of rates by vehicle class."),
        input<&VehicleType::fires>("fires", "Fires")
            .help("What a fire in this vehicle grows into, unless the event tree says. A minor fire is one that is put "
                  "out early. The probabilities sum to 1.")
            .of({
                input<&FireShare::fire>("fire", "Fire")
                    .required()
                    .refersTo(Reference::Fire)
                    .help("A design fire's id.")
                    .from(Assumed, fireMix),
                input<&FireShare::probability>("probability", "Probability")
                    .within(0, 1)
                    .help("Given a fire in this vehicle.")
                    .from(Assumed, fireMix),
            }),
        input<&VehicleType::burnsAs>("burns_as", "Burns as")
            .refersTo(Reference::Fire)
            .help("Its design fire when a fire spreads to it. Empty: it does not ignite."),
        input<&VehicleType::doors>("doors", "Doors").within(1, 20).help("Where people leave by all of them."),
    };
}

std::vector<Input> vehiclesInputs() {
    const Source tag{SecondHand, "DfT TAG data book"};
    return {
        input<&Vehicles::car>("car", "Car").of(vehicleInputs(tag)),
        input<&Vehicles::van>("van", "Van").of(vehicleInputs(tag)),
        input<&Vehicles::bus>("bus", "Bus").of(vehicleInputs({})),
        input<&Vehicles::truck>("truck", "Lorry, light load").of(vehicleInputs({})),
        input<&Vehicles::lorry>("lorry", "Lorry, heavy load").of(vehicleInputs({})),
        input<&Vehicles::flammableLorry>("flammable_lorry", "Lorry with flammable load").of(vehicleInputs({})),
    };
}

std::vector<Input> dayInputs() {
    return {
        input<&DayProfile::id>("id", "Id").required().help("Names the type of day."),
        input<&DayProfile::daysPerWeek>("days_per_week", "Days a week").above(0, 7).help("All types of day sum to 7."),
        input<&DayProfile::hourlyFlow>("hourly_flow", "Hourly flow")
            .within(0, 1e6)
            .help("24 relative values from midnight. All days together are scaled to the daily traffic."),
        input<&DayProfile::hourlyFlowBToA>("hourly_flow_b_to_a", "Hourly flow from B to A")
            .within(0, 1e6)
            .help("24 relative values for two-way traffic. Empty: as from A to B."),
        input<&DayProfile::hourlyHeavyFactor>("hourly_heavy_factor", "Hourly heavy share")
            .within(0, 1e6)
            .help("24 relative values, scaled to the overall heavy share. Empty: the same all day."),
        input<&DayProfile::congestedHours>("congested_hours", "Congested hours")
            .within(0, 23, "h")
            .help("The hours of the day in which traffic is always congested."),
    };
}

std::vector<Input> queueInputs() {
    const char* const caliendo = "Caliendo et al. (2021)";
    return {
        input<&QueueSettings::model>("model", "Queue model")
            .choices({{"uk", "UK"}, {"contraflow", "Contraflow"}})
            .help("UK: the gap follows from the standstill density. Contraflow: the gap is set below, and vehicles "
                  "arrive one headway apart."),
        input<&QueueSettings::growth>("growth", "Queue speed")
            .choices({{"conserving", "Conserves vehicles"}, {"traffic_speed", "Traffic speed, as printed"}})
            .help("UK model, in free flow. The printed rule queues more vehicles than arrive."),
        input<&QueueSettings::gapRule>("gap_rule", "Gap")
            .choices({{"fixed", "Fixed"}, {"sampled", "Sampled"}, {"by_traffic", "Set by the traffic"}})
            .help("Contraflow model. Set by the traffic: 10 m at 200 vehicles an hour and lane, down to 1 m at 1,600."),
        input<&QueueSettings::gapM>("gap_m", "Fixed gap")
            .within(0, 100, "m")
            .from(Confirmed, caliendo)
            .help("Between stopped vehicles."),
        input<&QueueSettings::sampledGapM>("sampled_gap_m", "Sampled gap")
            .of(distributionInputs(0, 100, "m", {SecondHand, "Bosco et al. (2018), in Caliendo et al. (2021)"}))
            .help("Between stopped vehicles."),
        input<&QueueSettings::firstVehicleM>("first_vehicle_m", "First vehicle")
            .within(0, 500, "m")
            .from(Confirmed, caliendo)
            .help("From the burning vehicle to the first that stops."),
        input<&QueueSettings::firstArrivalS>("first_arrival_s", "First arrival")
            .within(0, maxTimeS, "s")
            .help("When the first of a row of average vehicles stops. Left out: one headway after ignition."),
        input<&QueueSettings::includesVehiclesInTransit>("includes_vehicles_in_transit", "Count vehicles in transit")
            .help("Vehicles still on their way at closure join the queue. The papers leave them out, which is unsafe "
                  "in a long tunnel."),
    };
}

} // namespace

std::vector<Input> trafficInputs() {
    const char* const piarc = "PIARC, rural one-way traffic";
    return {
        input<&Traffic::direction>("direction", "Direction")
            .choices({{"one_way", "One-way"}, {"two_way", "Two-way"}})
            .help("Of the traffic in this tube."),
        input<&Traffic::aadt>("aadt", "Daily traffic")
            .within(0, 500000, "vehicles/day")
            .help("The annual average of all vehicles in this tube."),
        input<&Traffic::hgvShare>("hgv_share", "Heavy share")
            .within(0, 1)
            .help("The share of lorries in the traffic. Buses are not among them."),
        input<&Traffic::shareAToB>("share_a_to_b", "Share from A to B").within(0, 1).help("Of two-way traffic."),
        input<&Traffic::days>("days", "Types of day")
            .of(dayInputs())
            .library<defaultDays>()
            .help("How the traffic is spread over the week."),
        input<&Traffic::congestedShare>("congested_share", "Chance of congestion")
            .within(0, 1)
            .help("For moving traffic outside the congested hours, in hours busy enough to fill the tube."),
        input<&Traffic::stoppedShare>("stopped_share", "Chance of standstill")
            .within(0, 1)
            .from(Confirmed, "Cantene's validation report, Table 22")
            .estimatedFrom(Assumed, "None beyond those that follow from the flow")
            .help("That traffic stands at the fire, in hours busy enough to fill the tube."),
        input<&Traffic::freeSpeedKmH>("free_speed_km_h", "Free speed").within(10, 150, "km/h").help("Of free traffic."),
        input<&Traffic::congestedSpeedKmH>("congested_speed_km_h", "Congested speed")
            .within(1, 60, "km/h")
            .from(Recalled, piarc)
            .help("Of congested traffic."),
        input<&Traffic::congestedDensityPcuKm>("congested_density_pcu_km", "Congested density")
            .within(10, 200, "pcu/km")
            .from(Recalled, piarc)
            .help("In each lane."),
        input<&Traffic::stoppedDensityPcuKm>("stopped_density_pcu_km", "Standstill density")
            .within(20, 250, "pcu/km")
            .from(Recalled, piarc)
            .help("In each lane."),
        input<&Traffic::laneUse>("lane_use", "Lane use")
            .choices({{"motorway", "UK motorway"}, {"even", "Even"}})
            .from(Recalled, "Yousif, Al-Obaedi and Henson (2013)")
            .help("How flow and heavy vehicles spread over 2 to 4 lanes of one direction. More lanes are always used "
                  "evenly."),
        input<&Traffic::vehicles>("vehicles", "Vehicles").of(vehiclesInputs()),
        input<&Traffic::queue>("queue", "Queues").of(queueInputs()),
        input<&Traffic::jams>("jams", "Jams").of(jamInputs()),
        input<&Traffic::drivers>("drivers", "Drivers").of(driverInputs()),
    };
}

} // namespace tqra::schema

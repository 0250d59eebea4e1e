#include "core/model/hazards.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> rateInputs() {
    const char* const unit = "per 10⁹ km";
    const char* const austria = "Austrian tunnels of 500 m or more, 2006-17; the deaths are good to about 45 %";
    return {
        input<&CollisionRate::accidents>("accidents", "Accidents")
            .within(0, 1e5, unit)
            .from(SecondHand, austria)
            .help("With an injury."),
        input<&CollisionRate::casualties>("casualties", "Casualties")
            .within(0, 1e5, unit)
            .from(SecondHand, austria)
            .help("Injured or killed."),
        input<&CollisionRate::deaths>("deaths", "Deaths")
            .within(0, 1e4, unit)
            .from(SecondHand, austria)
            .help("Other than by fire."),
        input<&CollisionRate::fatalCrashes>("fatal_crashes", "Crashes by their deaths")
            .within(0, 1e9)
            .from(Assumed,
                  "US roads, FARS 2013-15: interstates stand for one-way tubes, head-on crashes for two-way ones")
            .help("Relative numbers with 1, 2, 3 and more deaths."),
    };
}

} // namespace

std::vector<Input> collisionInputs() {
    const char* const held = "Of a tube in which the rates hold as they are.";
    const char* const swiss = "Salvisberg et al. (2004), bfu report 51, as that report applies its own results";
    const char* const power = "The rate goes with this power of it.";
    return {
        input<&Collisions::oneWay>("one_way", "One-way tube").of(rateInputs()),
        input<&Collisions::twoWay>("two_way", "Two-way tube").of(rateInputs()),
        input<&Collisions::zones>("zones", "Zones")
            .help("They make short tubes worse for each km. Empty: none.")
            .of({input<&RateZone::fromEntryM>("from_portal_m", "From the nearer portal")
                     .within(0, maxLengthM, "m")
                     .required()
                     .help("The zone reaches to the next one. The first starts at 0."),
                 input<&RateZone::relativeRate>("relative_rate", "Relative rate")
                     .above(0, 1000)
                     .from(Confirmed, "Amundsen, Melvaer and Ranes (1997), abstract")
                     .help("For each metre.")}),
        input<&Collisions::siteFactor>("site_factor", "This tunnel's factor")
            .within(0, 100)
            .help("On all three rates. Importing the tunnel's own record sets it."),
        input<&Collisions::severityFactor>("severity_factor", "Its factor on deaths")
            .within(0, 100)
            .help("A further one, from the same record."),
        input<&Collisions::lengthM>("usual_length_m", "Usual length").within(10, maxLengthM, "m").help(held),
        input<&Collisions::aadt>("usual_aadt", "Usual traffic").within(100, 500000, "vehicles/day").help(held),
        input<&Collisions::hgvShare>("usual_hgv_share", "Usual heavy share").within(0.001, 1).help(held),
        input<&Collisions::speedKmH>("usual_speed_km_h", "Usual speed").within(10, 150, "km/h").help(held),
        input<&Collisions::accidentsByTraffic>("accidents_by_traffic", "Traffic, on accidents")
            .within(-2, 2)
            .from(Confirmed, swiss)
            .help(power),
        input<&Collisions::casualtiesByTraffic>("casualties_by_traffic", "Traffic, on casualties and deaths")
            .within(-2, 2)
            .from(Confirmed, swiss)
            .help(power),
        input<&Collisions::casualtiesByHgvShare>("casualties_by_hgv_share", "Heavy share, on casualties and deaths")
            .within(-2, 2)
            .from(Confirmed, "Salvisberg et al. (2004), where it is only marginally significant")
            .help(power),
        input<&Collisions::accidentsBySpeed>("accidents_by_speed", "Speed, on accidents and casualties")
            .within(0, 8)
            .from(Recalled, "Nilsson's power model")
            .help(power),
        input<&Collisions::deathsBySpeed>("deaths_by_speed", "Speed, on deaths")
            .within(0, 8)
            .from(Recalled, "Nilsson's power model")
            .help(power),
    };
}

} // namespace tqra::schema

#include "core/model/egress.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Input> preMovementInputs() {
    const char* const tables = "Haddad and Harun (2023), Tables 2 to 4";
    return {
        input<&PreMovement::model>("model", "Pre-movement")
            .choices({{"sampled", "One distribution"},
                      {"zones", "By distance from the fire"},
                      {"first_cue", "On the first cue"}})
            .help("When people leave their vehicles: some time after the alarm, or after the first of flames, smoke, "
                  "the alarm and neighbours leaving."),
        input<&PreMovement::firstCue>("first_cue", "First cue").of(firstCueInputs()),
        input<&PreMovement::timeS>("time_s", "Pre-movement time")
            .of(distributionInputs(
                0, maxTimeS, "s",
                {Confirmed, "Cantene's validation report, Table 22; contraflow method: Caliendo et al. (2021)"}))
            .help("Drawn once for each vehicle."),
        input<&PreMovement::zones>("zones", "Zones")
            .help("Recognition and response by distance from the fire.")
            .of({
                input<&ResponseZone::fromFireM>("from_fire_m", "From the fire")
                    .within(0, maxLengthM, "m")
                    .required()
                    .from(Confirmed, tables)
                    .help("The zone reaches to the next one. The first starts at 0."),
                input<&ResponseZone::recognitionS>("recognition_s", "Recognition")
                    .within(0, maxTimeS, "s")
                    .from(Confirmed, tables)
                    .help("Until people see the danger."),
                input<&ResponseZone::responseS>("response_s", "Response")
                    .within(0, maxTimeS, "s")
                    .from(Confirmed, tables)
                    .help("From then until they open the door."),
            }),
        input<&PreMovement::largeFires>("large_fires", "Large fires")
            .help("Recognition by zone is quicker for a larger fire.")
            .of({
                input<&RecognitionBand::aboveMw>("above_mw", "Peak above")
                    .within(0, maxHeatMw, "MW")
                    .required()
                    .from(Confirmed, tables)
                    .help("The band reaches up to and including the next one's limit."),
                input<&RecognitionBand::reduction>("reduction", "Reduction")
                    .within(0, 1)
                    .from(Confirmed, tables)
                    .help("The share taken off the recognition time."),
            }),
        input<&PreMovement::fleesHeat>("flees_heat", "Heat ends the wait")
            .help("People open their doors once they feel 2.5 kW/m² or gas above 40 °C. In the papers' methods they "
                  "sit on."),
        input<&PreMovement::vehicleDoorS>("vehicle_door_s", "Vehicle door")
            .within(0, 120, "s")
            .from(Confirmed, "Haddad and Harun (2023); none in the contraflow method")
            .help("For each person who goes through it."),
        input<&PreMovement::usesAllDoors>("uses_all_doors", "All doors are used")
            .help("People also sit all along a coach. Off: all leave at the front, by one door."),
        input<&PreMovement::hurryFactor>("hurry_factor", "Hurry in heat")
            .within(0, 1)
            .help("On the time at the door, once heat ends the wait. 1: no hurry."),
        input<&PreMovement::stayShare>("stay_share", "Stay in the vehicle")
            .within(0, 1)
            .estimatedFrom(Recalled, "TuRisMo: about 3 % do not evacuate")
            .help("The share of vehicles, coaches apart, that nothing but heat makes people leave."),
        input<&PreMovement::stayInSmokeShare>("stay_in_smoke_share", "Stay, in dense smoke")
            .within(0, 1)
            .estimatedFrom(SecondHand, "At Gudvanga in 2013 over half of 67 people stayed in their vehicles")
            .help("The same, where smoke is dense enough to hide an exit before they decide."),
        input<&PreMovement::stayBeyondM>("stay_beyond_m", "Stay only beyond")
            .within(0, maxLengthM, "m")
            .help("From a way out. Those who stopped nearer to one have seen it, and go to it through any smoke."),
        input<&PreMovement::factor>("factor", "Factor")
            .within(0, 100)
            .help("On all these times, to halve or double them."),
    };
}

std::vector<Input> walkingInputs() {
    return {
        input<&Walking::speedMS>("speed_m_s", "Walking speed")
            .of(distributionInputs(
                0.05, 5, "m/s",
                {Recalled, "Fridolf's method 3; UK method: assumed; contraflow method: Caliendo et al. (2021)"}))
            .help("Alone, in clear air."),
        input<&Walking::inSmoke>("in_smoke", "Speed in smoke")
            .choices({{"fridolf", "Fridolf"}, {"frantzich_nilsson", "Frantzich-Nilsson"}, {"none", "Not slowed"}})
            .from(SecondHand, "Fridolf as in Cantene's validation report; Frantzich-Nilsson as in FDS+Evac")
            .help("The law by which smoke slows people."),
        input<&Walking::leastSpeedMS>("least_speed_m_s", "Speed with no sight")
            .within(0.05, 2, "m/s")
            .from(SecondHand, "Fridolf, as in Cantene's validation report")
            .estimatedFrom(Assumed, "Between Fridolf's law (0.33 m/s) and two walkers at Gudvanga in 2019 (0.76 m/s)")
            .help("The least to which smoke slows anyone, by Fridolf's law."),
        input<&Walking::slowShare>("slow_share", "Slow people").within(0, 1).help("The share with reduced mobility."),
        input<&Walking::slowFactor>("slow_factor", "Their speed")
            .within(0.05, 1)
            .help("As a share of what it would be, in clear air and in smoke."),
        input<&Walking::visibilityFactor>("visibility_factor", "Visibility factor")
            .within(1, 10)
            .from(Confirmed, "FDS User Guide: 3 for reflecting objects, 8 for lit signs")
            .help("Visibility times the extinction coefficient."),
        input<&Walking::slowedByCrowds>("slowed_by_crowds", "Crowds slow people")
            .from(SecondHand, "SFPE Handbook, as in Cantene's validation report")
            .help("Speed falls as the density ahead rises."),
        input<&Walking::crossesLanes>("crosses_lanes", "Count the way across")
            .help("People first cross the lanes to the walkway."),
        input<&Walking::towardsFireM>("towards_fire_m", "Walk towards the fire")
            .within(0, maxLengthM, "m")
            .help("How far someone will walk towards the fire to a nearer exit. They turn back if the air there is "
                  "untenable."),
        input<&Walking::passableMw>("passable_mw", "Pass a fire below")
            .within(0, 10, "MW")
            .from(Assumed, "Such a fire gives under 2.5 kW/m² at the far wall")
            .help("People walk past a fire that stays below this, or has died down to it."),
        input<&Walking::blockedWithinM>("blocked_within_m", "Exits blocked within")
            .within(0, 1000, "m")
            .help("Of the burning vehicle."),
        input<&Walking::doorAreaM2>("door_area_m2", "Room at a door")
            .within(1, 500, "m²")
            .from(Confirmed, "Cantene's validation report, Table 16")
            .help("The floor on which a queue's density is reckoned."),
        input<&Walking::missedExitShare>("missed_exit_share", "Miss a hidden exit")
            .within(0, 1)
            .help("The share of people who walk past the first exit if smoke hides it."),
        input<&Walking::exitHiddenBelowM>("exit_hidden_below_m", "Exit hidden below")
            .within(0.1, 30, "m")
            .help("The visibility below which an exit can be missed."),
    };
}

std::vector<Input> harmInputs() {
    const char* const iso = "ISO 13571";
    return {
        input<&Harm::rule>("rule", "Death")
            .choices({{"dose", "By dose"}, {"limits", "By limits"}})
            .help("By dose: toxic or heat dose reaches the critical one. By limits: someone is where FED, FIC or "
                  "temperature has passed its limit."),
        input<&Harm::criticalDose>("critical_dose", "Critical dose")
            .within(0.01, 100)
            .from(Confirmed, "Caliendo et al. (2021)")
            .help("1 incapacitates half of all people, 0.3 about a tenth."),
        input<&Harm::lethalDoseRatio>("lethal_dose_ratio", "Lethal dose")
            .within(1, 10)
            .estimatedFrom(Recalled, "Purser: about twice the incapacitating dose")
            .help("As a multiple of the dose at which someone collapses. 1: whoever collapses counts as dead."),
        input<&Harm::injuryDoseShare>("injury_dose_share", "Serious injury from")
            .within(0.01, 1)
            .help("As a share of the dose at which someone collapses."),
        input<&Harm::restingBreathingShare>("resting_breathing_share", "Breathing at rest")
            .within(0.1, 1)
            .estimatedFrom(Recalled, "Purser: 8.5 litres a minute at rest, 25 in light work")
            .help("As a share of a walker's, for those who sit in a vehicle or have collapsed."),
        input<&Harm::sampledTolerance>("sampled_tolerance", "Sample each tolerance")
            .help("For individuals: log-normal, with the critical dose as its median."),
        input<&Harm::toleranceSigma>("tolerance_sigma", "Spread of tolerance")
            .within(0, 3)
            .from(SecondHand, "10, 50 and 88 % incapacitated at doses of 0.3, 1 and 3")
            .estimatedFrom(Recalled, "Fatal levels of carbon monoxide in the blood span about a factor of 3")
            .help("The standard deviation of its logarithm."),
        input<&Harm::clothing>("clothing", "Clothing")
            .choices({{"full", "Fully clothed"}, {"light", "Light"}})
            .from(SecondHand, iso)
            .help("Selects the law of convective heat."),
        input<&Harm::radiant>("radiant", "Radiant harm")
            .choices({{"burn", "Second-degree burn"}, {"pain", "Pain"}})
            .from(SecondHand, iso)
            .help("Selects the law of radiant heat, which counts from 2.5 kW/m²."),
        input<&Harm::heatMargin>("heat_margin", "25 % margin on heat")
            .from(SecondHand, "NFPA 502, as in Cantene's validation report")
            .help("Takes a quarter off the times to incapacitation by heat."),
    };
}

std::vector<Input> tenabilityInputs() {
    const char* counts = "Whether this limit ends the available escape time.";
    const char* const haddad = "Haddad and Harun (2023)";
    const char* const uptun = "UPTUN, in Caliendo et al. (2021)";
    const char* const cfpa = "CFPA-E, in Caliendo et al. (2021)";
    const char* const shown = "Shown on profiles, and it can end the available escape time. It decides no death.";
    return {
        input<&Tenability::fed>("fed", "FED")
            .within(0.01, 100)
            .from(Confirmed, haddad)
            .help("The toxic dose of someone who has stood in one place since ignition."),
        input<&Tenability::fic>("fic", "FIC")
            .within(0.01, 100)
            .from(Confirmed, haddad)
            .help("The fractional irritant concentration."),
        input<&Tenability::temperatureC>("temperature_c", "Temperature")
            .within(30, 1000, "°C")
            .from(Confirmed, haddad)
            .help("Of the gas at head height."),
        input<&Tenability::visibilityM>("visibility_m", "Visibility")
            .within(0.1, 30, "m")
            .from(SecondHand, uptun)
            .help("Below it people are caught in smoke, and crews are slowed. It decides no death."),
        input<&Tenability::radiantFluxKwM2>("radiant_flux_kw_m2", "Radiant flux")
            .above(0, 100, "kW/m²")
            .from(SecondHand, uptun)
            .help(shown),
        input<&Tenability::coPpm>("co_ppm", "CO").above(0, 1e5, "ppm").from(SecondHand, cfpa).help(shown),
        input<&Tenability::co2Ppm>("co2_ppm", "CO₂").above(0, 1e6, "ppm").from(SecondHand, cfpa).help(shown),
        input<&Tenability::aset>("aset", "Limits that end the escape time")
            .help("The available escape time (ASET) of a place ends when the first of these is passed. They change "
                  "only its plot.")
            .of({input<&AsetLimits::doseAndHeat>("dose_and_heat", "Toxic dose, irritants and temperature").help(counts),
                 input<&AsetLimits::visibility>("visibility", "Visibility").help(counts),
                 input<&AsetLimits::radiation>("radiation", "Radiant flux").help(counts),
                 input<&AsetLimits::co>("co", "CO").help(counts), input<&AsetLimits::co2>("co2", "CO₂").help(counts)}),
    };
}

} // namespace

std::vector<Input> egressInputs() {
    return {
        input<&Egress::people>("people", "People")
            .choices({{"individuals", "Individuals, sampled"},
                      {"cells", "Spread over cells"},
                      {"vehicles", "Beside average vehicles"}})
            .help("Cells and average vehicles use mean values, and give fractional deaths."),
        input<&Egress::cellLengthM>("cell_length_m", "Cell length")
            .within(1, 200, "m")
            .help("For people spread over cells."),
        input<&Egress::countedSide>("counted_side", "People counted")
            .choices({{"both", "Both sides of the fire"},
                      {"portal_a", "Portal A side only"},
                      {"portal_b", "Portal B side only"}})
            .help("Caliendo et al. count the portal B side only."),
        input<&Egress::preMovement>("pre_movement", "Before walking").of(preMovementInputs()),
        input<&Egress::walking>("walking", "Walking").of(walkingInputs()),
        input<&Egress::harm>("harm", "Harm").of(harmInputs()),
        input<&Egress::shelter>("shelter", "Shelter in vehicles").of(shelterInputs()),
        input<&Egress::rescue>("rescue", "Rescue").of(rescueInputs()),
        input<&Egress::limits>("limits", "Tenability limits").of(tenabilityInputs()),
        input<&Egress::stepS>("step_s", "Time step")
            .within(0.1, 10, "s")
            .help("Events are interpolated within a step."),
        input<&Egress::maxDurationS>("max_duration_s", "Longest duration")
            .within(10, maxTimeS, "s")
            .help("Whoever is still inside and in danger then is reported apart, as of unknown fate."),
    };
}

} // namespace tqra::schema

#include "core/model/fire.h"
#include "core/model/named_scenario.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

std::vector<Input> fuelInputs() {
    const char* const perFuel = "For each kg of fuel, with enough air.";
    return {
        input<&Fuel::heatOfCombustionMjKg>("heat_of_combustion_mj_kg", "Heat of combustion")
            .within(5, 150, "MJ/kg")
            .help("The heat that a kg of fuel really releases."),
        input<&Fuel::sootYield>("soot_yield", "Soot yield").within(0, 0.5, "kg/kg").help(perFuel),
        input<&Fuel::coYield>("co_yield", "CO yield").within(0, 1, "kg/kg").help(perFuel),
        input<&Fuel::hcnYield>("hcn_yield", "HCN yield").within(0, 0.2, "kg/kg").help(perFuel),
        input<&Fuel::hclYield>("hcl_yield", "HCl yield").within(0, 0.6, "kg/kg").help(perFuel),
        input<&Fuel::hfYield>("hf_yield", "HF yield").within(0, 0.2, "kg/kg").help(perFuel),
        input<&Fuel::so2Yield>("so2_yield", "SO₂ yield").within(0, 0.2, "kg/kg").help(perFuel),
    };
}

template <auto Member>
Builder heatReleaseTable() {
    return input<Member>("hrr_mw_by_time_s", "Heat release")
        .within(0, maxHeatMw, "MW")
        .against(-maxTimeS, maxTimeS, "s");
}

template <auto Member>
Builder radiativeFraction() {
    return input<Member>("radiative_fraction", "Radiative fraction")
        .within(0, 0.9)
        .help("The share of the heat that the flames radiate.");
}

std::vector<Input> scenarioFireInputs() {
    return {
        input<&ScenarioFire::chainageM>("chainage_m", "Chainage")
            .within(0, maxLengthM, "m")
            .required()
            .help("Of the fire's centre."),
        input<&ScenarioFire::library>("library", "Design fire")
            .refersTo(Reference::Fire)
            .help("A design fire's id. Empty: the heat release, radiation and fuel given here."),
        input<&ScenarioFire::release>("release", "Release")
            .refersTo(Reference::Release)
            .help("Of dangerous goods, in place of a fire. Empty: none."),
        heatReleaseTable<&ScenarioFire::hrrMwByTimeS>().help("Linear between points; the last value holds."),
        radiativeFraction<&ScenarioFire::radiativeFraction>(),
        input<&ScenarioFire::fuel>("fuel", "Fuel").of(fuelInputs()),
    };
}

std::vector<Input> fanSwitchInputs() {
    return {
        input<&FanSwitch::timeS>("time_s", "Time")
            .within(-maxTimeS, maxTimeS, "s")
            .required()
            .help("From ignition. At or before 0 the fans are already at full speed."),
        input<&FanSwitch::fan>("fan", "Fans").required().refersTo(Reference::Fan).help("A fan group's id."),
        input<&FanSwitch::direction>("direction", "Direction")
            .within(-1, 1)
            .help("1 from A to B, -1 from B to A, 0 off."),
    };
}

} // namespace

std::vector<Input> designFireInputs() {
    return {
        input<&DesignFire::id>("id", "Id").required().help("Vehicles, event trees and scenarios refer to this."),
        input<&DesignFire::name>("name", "Name").help("Shown in place of the id."),
        input<&DesignFire::growth>("growth", "Growth")
            .choices({{"linear", "Linear"}, {"t_squared", "t-squared"}, {"table", "Table"}})
            .help("A table replaces the peak and the three times."),
        input<&DesignFire::peakMw>("peak_mw", "Peak")
            .within(0, maxHeatMw, "MW")
            .help("Total heat release, with enough air."),
        input<&DesignFire::growthS>("growth_s", "Growth time")
            .above(0, maxTimeS, "s")
            .help("From ignition to the peak."),
        input<&DesignFire::plateauS>("plateau_s", "Plateau").within(0, maxTimeS, "s").help("At the peak."),
        input<&DesignFire::decayS>("decay_s", "Decay time")
            .above(0, maxTimeS, "s")
            .help("Linear, from the peak to nothing."),
        heatReleaseTable<&DesignFire::hrrMwByTimeS>().help(
            "For growth by table. Linear between points; the last value holds."),
        input<&DesignFire::vehicleLengthM>("vehicle_length_m", "Vehicle length")
            .within(0, 100, "m")
            .help("Of the burning vehicle, centred on the fire."),
        radiativeFraction<&DesignFire::radiativeFraction>(),
        input<&DesignFire::frequencyFactor>("frequency_factor", "Frequency factor")
            .within(0, 1000)
            .help("Scales the frequency of every scenario with this fire."),
        input<&DesignFire::fuel>("fuel", "Fuel").of(fuelInputs()),
        input<&DesignFire::source>("source", "Source").of(sourceInputs()),
    };
}

std::vector<Input> fireDevelopmentInputs() {
    using enum Status;
    const char* const tests = "Runehamar, Benelux and EUREKA tests, in Colella's thesis: 2 to 6 min to reach 1 to 2 MW";
    return {
        input<&FireDevelopment::collisionShare>("collision_share", "Share after a collision")
            .within(0, 1)
            .estimatedFrom(Confirmed, "Norway in the 1990s: 8 of 41 fires")
            .help("These fires do not smoulder, and grow fast. 0: there are none."),
        input<&FireDevelopment::collisionGrowthFactor>("collision_growth_factor", "Growth after a collision")
            .within(0.01, 1)
            .from(Assumed,
                  "A lorry then grows by 20 MW a minute, above the 15 of fire tests (Colella), as spilt fuel flares")
            .help("A factor on the design fire's time of growth."),
        input<&FireDevelopment::smoulderingS>("smouldering_s", "Smouldering time")
            .of(distributionInputs(0, maxTimeS, "s"))
            .estimatedFrom(SecondHand, tests)
            .help("Before the design fire starts to grow. 0: none. Named scenarios and tables burn as they are given."),
        input<&FireDevelopment::smoulderingMw>("smouldering_mw", "Smoulders up to")
            .within(0, 20, "MW")
            .from(SecondHand, tests)
            .help("At most a fifth of the fire's peak."),
        input<&FireDevelopment::growthFactor>("growth_factor", "Spread of growth")
            .of(distributionInputs(0.05, 20, ""))
            .help("Drawn for each fire, on its time of growth. 1: all grow alike."),
        input<&FireDevelopment::peakFactor>("peak_factor", "Spread of peak")
            .of(distributionInputs(0.05, 3, ""))
            .help("Drawn for each fire. A higher peak burns out sooner. 1: all peak alike."),
        input<&FireDevelopment::yieldFactor>("yield_factor", "Spread of yields")
            .of(distributionInputs(0, 5, ""))
            .help("Drawn for each fire, on its soot and toxic gases. 1: all are alike."),
    };
}

std::vector<Input> fireSpreadInputs() {
    return {
        input<&FireSpread::enabled>("enabled", "Fire spreads")
            .estimatedFrom(Status::SecondHand, "Fire crossed gaps of 70 m at Nihonzaka and over 200 m at Mont Blanc")
            .help("Queued vehicles can catch fire by radiation and hot gas."),
        input<&FireSpread::criticalFluxKwM2>("critical_flux_kw_m2", "Critical flux")
            .above(0, 200, "kW/m²")
            .help("A vehicle heats up above this."),
        input<&FireSpread::ignitionTemperatureC>("ignition_temperature_c", "Ignition temperature")
            .within(100, 1500, "°C")
            .help("A vehicle heats up in gas hotter than this."),
        input<&FireSpread::exposureS>("exposure_s", "Exposure")
            .within(0, maxTimeS, "s")
            .help("The time above either limit after which it ignites."),
    };
}

std::vector<Input> scenarioInputs() {
    return {
        input<&NamedScenario::id>("id", "Id").required().help("Names the scenario on the command line."),
        input<&NamedScenario::tube>("tube", "Tube").choices(tubeChoices()).help("In which it burns, if there are two."),
        input<&NamedScenario::durationS>("duration_s", "Duration")
            .above(0, maxTimeS, "s")
            .help("Of the smoke that is recorded. An evacuation is followed to its end."),
        input<&NamedScenario::traffic>("traffic", "Traffic")
            .choices(stateChoices({"none", "None"}))
            .help("At ignition."),
        input<&NamedScenario::day>("day", "Type of day").refersTo(Reference::Day).help("Empty: the first."),
        input<&NamedScenario::hour>("hour", "Hour").within(0, 23, "h").help("Sets the traffic flow."),
        input<&NamedScenario::failedSystems>("failed_systems", "Failed systems")
            .refersTo(Reference::System)
            .help("They take their dependants with them."),
        input<&NamedScenario::initialAirSpeedMS>("initial_air_speed_m_s", "Initial air speed")
            .within(-30, 30, "m/s")
            .help("Left out: the steady balance of traffic, fans and weather."),
        input<&NamedScenario::forcedAirSpeedMS>("forced_air_speed_m_s", "Forced air speed")
            .within(-30, 30, "m/s")
            .help("Of the incoming air, from ignition. Left out: the force balance decides."),
        input<&NamedScenario::fire>("fire", "Fire").of(scenarioFireInputs()).required(),
        input<&NamedScenario::fanSchedule>("fan_schedule", "Fan schedule")
            .of(fanSwitchInputs())
            .help("Replaces the fan strategy, also when empty. Scheduled fans never fail."),
        input<&NamedScenario::ventSchedule>("vent_schedule", "Vent schedule")
            .of(ventSettingInputs())
            .help("Replaces the vents' own flows, also when empty. Each is linear between its entries."),
    };
}

} // namespace tqra::schema

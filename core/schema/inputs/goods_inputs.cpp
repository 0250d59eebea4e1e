#include "core/model/hazards.h"
#include "core/model/studies.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

std::vector<Choice> categoryChoices() {
    return {{"A", "A: no restriction"},
            {"B", "B: no very large explosions"},
            {"C", "C: nor large explosions or toxic releases"},
            {"D", "D: nor large fires"},
            {"E", "E: no dangerous goods"}};
}

std::vector<Input> substanceInputs() {
    const char* const probit =
        "Of Y = a + b ln(sum of Cⁿ dt), with C in mg/m³ and t in minutes. b is 0 if it is not toxic.";
    return {
        input<&Substance::id>("id", "Id").required().help("Loads refer to this."),
        input<&Substance::name>("name", "Name").help("Shown in place of the id."),
        input<&Substance::molarMassGMol>("molar_mass_g_mol", "Molar mass")
            .within(1, 500, "g/mol")
            .help("It gives the density of the vapour."),
        input<&Substance::carriedAtC>("carried_at_c", "Carried at")
            .within(-270, 300, "°C")
            .help("If it boils above this, it is a liquid."),
        input<&Substance::boilsAtC>("boils_at_c", "Boils at").within(-270, 500, "°C").help("At one atmosphere."),
        input<&Substance::liquidDensityKgM3>("liquid_density_kg_m3", "Density")
            .within(50, 5000, "kg/m³")
            .help("Of the liquid."),
        input<&Substance::latentHeatKjKg>("latent_heat_kj_kg", "Latent heat")
            .within(10, 5000, "kJ/kg")
            .help("At its boiling point."),
        input<&Substance::specificHeatKjKgK>("specific_heat_kj_kg_k", "Specific heat")
            .within(0.1, 20, "kJ/(kg K)")
            .help("Of the liquid."),
        input<&Substance::vapourPressureKPa>("vapour_pressure_kpa", "Vapour pressure")
            .within(0, 101, "kPa")
            .help("Of a liquid's pool."),
        input<&Substance::heatOfCombustionMjKg>("heat_of_combustion_mj_kg", "Heat of combustion")
            .within(0, 150, "MJ/kg")
            .help("0: it does not burn."),
        input<&Substance::burningRateKgM2S>("burning_rate_kg_m2_s", "Burning rate")
            .within(0.001, 1, "kg/(m² s)")
            .help("Of a deep pool."),
        input<&Substance::lowerFlammablePct>("lower_flammable_pct", "Lower flammable limit")
            .within(0.1, 100, "%")
            .help("By volume."),
        input<&Substance::probitA>("probit_a", "Probit a").within(-200, 20).help(probit),
        input<&Substance::probitB>("probit_b", "Probit b").within(0, 10).help(probit),
        input<&Substance::probitN>("probit_n", "Probit n").within(0.5, 10).help(probit),
        input<&Substance::source>("source", "Source").of(sourceInputs()),
    };
}

std::vector<Input> loadInputs() {
    return {
        input<&Load::id>("id", "Id").required().help("Releases refer to this."),
        input<&Load::name>("name", "Name").help("Shown in place of the id."),
        input<&Load::substance>("substance", "Substance").refersTo(Reference::Substance).help("A substance's id."),
        input<&Load::massKg>("mass_kg", "Mass").within(0.1, 60000, "kg").help("That one event can release."),
        input<&Load::share>("share", "Share")
            .within(0, 1)
            .help("Of the vehicles with dangerous goods; for a fuel, of all vehicles."),
        input<&Load::lastCategory>("last_category", "Allowed up to")
            .choices(categoryChoices())
            .help("The strictest category that lets it through."),
        input<&Load::leaksPer1e9Km>("leaks_per_1e9_km", "Leaks")
            .within(0, 1e4, "per 10⁹ km")
            .help("In crashes on a motorway. They follow the tunnel's accident rate."),
        input<&Load::isFuel>("is_fuel", "Its own fuel").help("No category bars it."),
        input<&Load::tankPressureMPa>("tank_pressure_mpa", "Tank pressure")
            .within(0.2, 100, "MPa")
            .help("For the rupture of a compressed gas."),
        input<&Load::source>("source", "Source").of(sourceInputs()),
    };
}

std::vector<Input> releaseInputs() {
    return {
        input<&Release::id>("id", "Id").required().help("Scenarios refer to this."),
        input<&Release::name>("name", "Name").help("Shown in place of the id."),
        input<&Release::kind>("kind", "Kind")
            .choices({{"pool_fire", "Pool fire"},
                      {"torch_fire", "Torch fire"},
                      {"cloud_explosion", "Cloud explosion"},
                      {"bleve", "BLEVE"},
                      {"toxic", "Toxic release"},
                      {"tank_rupture", "Rupture of a fuel tank"}})
            .help("A BLEVE is the bursting of a tank of liquefied gas."),
        input<&Release::load>("load", "Load").refersTo(Reference::Load).help("A load's id."),
        input<&Release::rateKgS>("rate_kg_s", "Rate").within(0.001, 200, "kg/s").help("Unless the tank bursts."),
        input<&Release::chanceInLeak>("chance_in_leak", "Chance in a leak")
            .within(0, 1)
            .help("That a crash which breaches the load leads to this."),
        input<&Release::chanceInFire>("chance_in_fire", "Chance in a fire")
            .within(0, 1)
            .help("That a fire of its vehicle leads to this."),
        input<&Release::source>("source", "Source").of(sourceInputs()),
    };
}

} // namespace

std::vector<Input> dangerousGoodsInputs() {
    return {
        input<&DangerousGoods::category>("adr_category", "ADR category")
            .choices(categoryChoices())
            .help("Giving one switches dangerous goods on. Left out: A."),
        input<&DangerousGoods::share>("share", "Share of the heavy vehicles")
            .within(0, 1)
            .from(Confirmed, "Eurostat: 4 % of the EU's road freight in 2020")
            .help("That carry dangerous goods. Giving one switches them on. Left out: 0.04."),
        input<&DangerousGoods::restrictedHours>("restricted_hours", "Hours of restriction")
            .within(0, 23, "h")
            .help("In the others the category is A. Empty: all day."),
        input<&DangerousGoods::enabled>("enabled", "Assessed").help("Left out: once a share or a category is given."),
        input<&DangerousGoods::ignitionS>("ignition_s", "A cloud ignites after")
            .within(10, 3600, "s")
            .help("From the crash."),
        input<&DangerousGoods::tankFailsS>("tank_fails_s", "A tank fails after")
            .within(10, 7200, "s")
            .help("From the ignition of its vehicle."),
        input<&DangerousGoods::cloudBlastShare>("cloud_blast_share", "Blast of a cloud")
            .within(0, 1)
            .help("The share of its heat that goes into the blast."),
        input<&DangerousGoods::blastHarm>("blast_harm", "Death by blast")
            .choices({{"hse", "HSE's probit"}, {"lung", "Lung damage alone (Eisenberg)"}})
            .from(SecondHand, "As in HyRAM 6.0")
            .help("Below one bar the second gives far fewer deaths."),
        input<&DangerousGoods::drainage>("drainage", "Drainage")
            .of({input<&Drainage::spacingM>("spacing_m", "Between drains")
                     .within(0, 2000, "m")
                     .help("0: a slot all along the kerb."),
                 input<&Drainage::capacityLS>("capacity_l_s", "Capacity")
                     .within(0, 1000, "L/s")
                     .from(Confirmed, "Rarvw Bijlage 4, art. 35.18: sump pumps of 2 m³ a minute")
                     .help("0: no drains. What they cannot take spreads."),
                 input<&Drainage::crossfallPct>("crossfall_pct", "Crossfall")
                     .within(0.5, 10, "%")
                     .help("Of the road.")}),
        input<&DangerousGoods::loads>("loads", "Loads")
            .of(loadInputs())
            .library<loadLibrary>()
            .help("The rest of the dangerous goods are taken to harm nobody."),
        input<&DangerousGoods::releases>("releases", "Releases")
            .of(releaseInputs())
            .library<releaseLibrary>()
            .help("What can happen to each load."),
        input<&DangerousGoods::substances>("substances", "Substances")
            .of(substanceInputs())
            .library<substanceLibrary>()
            .help("What the loads are made of."),
    };
}

std::vector<Input> categoryChoiceInputs() {
    return {
        input<&CategoryChoice::diversionKm>("diversion_km", "Diversion")
            .above(0, 500, "km")
            .help("The open road that barred loads take. Left out: the closure planner's."),
        input<&CategoryChoice::diversionAadt>("diversion_aadt", "Its traffic")
            .within(0, 500000, "vehicles/day")
            .help("In both directions."),
        input<&CategoryChoice::neighboursPerKm2>("neighbours_per_km2", "Its neighbours")
            .within(0, 1e5, "per km²")
            .help("About 100 in the country, and 5,000 in a town."),
        input<&CategoryChoice::nearestNeighbourM>("nearest_neighbour_m", "The nearest")
            .within(0, 5000, "m")
            .help("From the road."),
        input<&CategoryChoice::portalNeighboursPerKm2>("portal_neighbours_per_km2", "Neighbours of the portals")
            .within(0, 1e5, "per km²")
            .help("Whom a toxic gas from the tunnel can reach."),
        input<&CategoryChoice::leakFactor>("leak_factor", "Leaks on the diversion")
            .within(0, 100)
            .from(Recalled, "Purple Book: rural roads against motorways")
            .help("Times those on a motorway."),
        input<&CategoryChoice::windMS>("wind_m_s", "Wind").within(1, 20, "m/s").help("As likely from any side."),
        input<&CategoryChoice::peakHours>("peak_hours", "Peak hours")
            .within(0, 23, "h")
            .help("A restriction in these alone is tried too."),
    };
}

} // namespace tqra::schema

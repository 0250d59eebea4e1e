#include "core/model/studies.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

using enum Status;

constexpr double maxMoney = 1e9;

std::vector<Input> fanSizingInputs() {
    const Source paper{Confirmed, "Martinelli and Oreste (2023), section 4"};
    return {
        input<&FanSizing::targetProbability>("target_probability", "Target")
            .above(0, 1)
            .from(Confirmed, paper.note.c_str())
            .help("The highest acceptable chance that smoke reaches someone fleeing."),
        input<&FanSizing::mostFans>("most_fans", "Most fans").within(2, 400).help("The search gives up here."),
        input<&FanSizing::givenFans>("given_fans", "Power for")
            .within(1, 400, "fans")
            .help("The least power of each fan is found for this number."),
        input<&FanSizing::layeredSolver>("layered_solver", "Also by the layered solver")
            .help("With pairs like the project's first, evenly spaced, and fires anywhere."),
        input<&FanSizing::solverFires>("solver_fires", "Solver fires")
            .within(16, 10000)
            .help("For each number of fans that is tried."),
        input<&FanSizing::fansLostWithinM>("fans_lost_within_m", "Fans lost within")
            .within(0, 5000, "m")
            .help("Of the fire, for the layered solver. Others fail when the gas is too hot."),
        input<&FanSizing::firePosition>("fire_position", "Fire position")
            .of(distributionInputs(0.001, 1, "", paper))
            .help("From portal A, as a share of the length, for Martinelli and Oreste's formula."),
        input<&FanSizing::peakMw>("peak_mw", "Peak heat release")
            .of(distributionInputs(0.1, maxHeatMw, "MW", paper))
            .help("Reached by t-squared growth."),
        input<&FanSizing::growthS>("growth_s", "Growth time")
            .of(distributionInputs(1, 7200, "s", paper))
            .help("People and smoke are compared at its end."),
        input<&FanSizing::frictionFactor>("friction_factor", "Friction factor")
            .of(distributionInputs(0, 0.5, "", paper))
            .help("In place of the sections' own."),
        input<&FanSizing::thomasCoefficient>("thomas_coefficient", "Thomas's coefficient")
            .of(distributionInputs(0, 20, "", paper))
            .help("Of the back-layering length."),
        input<&FanSizing::waitS>("wait_s", "Wait")
            .of(distributionInputs(0, 7200, "s", paper))
            .help("From ignition until someone at the fire flees."),
        input<&FanSizing::escapeSpeedMS>("escape_speed_m_s", "Escape speed")
            .of(distributionInputs(0, 5, "m/s", paper))
            .help("Towards portal A."),
        input<&FanSizing::fanPowerKw>("fan_power_kw", "Fan power")
            .of(distributionInputs(0.1, 1000, "kW", paper))
            .help("Of each fan, for Martinelli and Oreste's formula."),
        input<&FanSizing::fanEfficiency>("fan_efficiency", "Fan efficiency")
            .of(distributionInputs(0.01, 1, "", paper))
            .help("For Martinelli and Oreste's formula."),
        input<&FanSizing::adverseWindMS>("adverse_wind_m_s", "Adverse wind")
            .of(distributionInputs(-50, 50, "m/s"))
            .help("Into portal B, for the layered solver."),
    };
}

std::vector<Input> variedInputs() {
    return {
        input<&VariedInput::id>("id", "Id").required().help("Names the input in results."),
        input<&VariedInput::name>("name", "Name").help("Shown in place of the id."),
        input<&VariedInput::paths>("paths", "Keys")
            .help("Such as /traffic/aadt. An item of a list is its id or index; * is all of them."),
        input<&VariedInput::variation>("variation", "Low and high are")
            .choices({{"factor", "Factors"}, {"value", "Values"}})
            .help("Factors on the project's value, or values in its unit."),
        input<&VariedInput::low>("low", "Low")
            .within(-1e6, 1e6)
            .help("When all are varied at once, a factor above 0 is spread evenly in its logarithm."),
        input<&VariedInput::high>("high", "High").within(-1e6, 1e6).help("Not below the low one."),
    };
}

std::vector<Input> sensitivityInputs() {
    return {
        input<&Sensitivity::inputs>("inputs", "Varied inputs")
            .library<variationLibrary>()
            .help("The papers' methods start from the sets of the UK papers and of Cantene's validation report's Table "
                  "22.")
            .of(variedInputs()),
        input<&Sensitivity::sobolPoints>("sobol_points", "Sobol points")
            .within(8, 65536)
            .help("Each costs two previews, and one more for each input. Best a power of 2."),
    };
}

std::vector<Input> measureInputs() {
    return {
        input<&Measure::id>("id", "Id").required().help("Names the measure in results."),
        input<&Measure::name>("name", "Name").help("Shown in place of the id."),
        input<&Measure::kind>("kind", "Measure")
            .choices({{"option", "One of the options"},
                      {"more_exits", "More exits"},
                      {"suppression", "Fixed suppression"},
                      {"no_flammable_loads", "No flammable loads"}})
            .help("What is changed in the base project."),
        input<&Measure::option>("option", "Option").help("The option's id, if the measure is an option."),
        input<&Measure::cost>("cost", "Cost")
            .within(0, maxMoney, "money")
            .help("At the start. Left out: the unit costs of the exits, fans and suppression that it adds."),
        input<&Measure::yearlyCost>("yearly_cost", "Yearly cost")
            .within(0, maxMoney, "money")
            .help("Left out: the upkeep share of its cost."),
        input<&Measure::lifeYears>("life_years", "Life")
            .within(1, 150, "years")
            .help("Over which costs and averted deaths are summed."),
    };
}

std::vector<Input> alarpInputs() {
    return {
        input<&Alarp::measures>("measures", "Measures")
            .of(measureInputs())
            .library<defaultMeasures>()
            .help("Each is weighed alone against the base project."),
        input<&Alarp::currency>("currency", "Currency").help("A label for all sums of money; nothing is converted."),
        input<&Alarp::preventedDeathValue>("prevented_death_value", "Value of a prevented death")
            .above(0, maxMoney, "money")
            .from(SecondHand, "DfT TAG data book v2.03, A4.1.1, GBP at 2023 prices")
            .help("Before the disproportion factor."),
        input<&Alarp::costDiscountPct>("cost_discount_pct", "Discount rate, costs")
            .within(0, 20, "%")
            .from(Recalled, "UK Green Book, first 30 years")
            .help("One rate for the whole life."),
        input<&Alarp::healthDiscountPct>("health_discount_pct", "Discount rate, deaths")
            .within(0, 20, "%")
            .from(SecondHand, "UK health discount rate")
            .help("One rate for the whole life."),
        input<&Alarp::disproportionFactor>("disproportion_factor", "Disproportion factor")
            .within(1, 100)
            .from(SecondHand, "HSE's graph")
            .help("Left out: from 1 at the leading criterion's lower line to 10 at its upper one."),
        input<&Alarp::costs>("costs", "Unit costs")
            .of({
                input<&UnitCosts::exit>("exit", "An exit")
                    .within(0, maxMoney, "money")
                    .help("A placeholder: use your own estimate."),
                input<&UnitCosts::fanPair>("fan_pair", "A pair of fans")
                    .within(0, maxMoney, "money")
                    .help("A placeholder: use your own estimate."),
                input<&UnitCosts::suppressionPerM>("suppression_per_m", "A metre of suppression")
                    .within(0, maxMoney, "money")
                    .help("A placeholder: use your own estimate."),
                input<&UnitCosts::upkeepShare>("upkeep_share", "Upkeep")
                    .within(0, 1)
                    .help("Each year, as a share of the cost."),
            }),
        input<&Alarp::search>("search", "Design search")
            .of({
                input<&DesignSearch::mostExits>("most_exits", "Most exits")
                    .within(0, 100)
                    .help("They replace the project's own."),
                input<&DesignSearch::exitSites>("exit_sites", "Places for exits")
                    .within(1, 200)
                    .help("Evenly spaced along the tunnel."),
                input<&DesignSearch::mostFanPairs>("most_fan_pairs", "Most pairs of fans")
                    .within(0, 50)
                    .help("Evenly spaced, and like the project's first."),
                input<&DesignSearch::fanDelaysS>("fan_delays_s", "Fan start times")
                    .within(0, maxTimeS, "s")
                    .help("After detection. Empty: as in the project."),
                input<&DesignSearch::lifeYears>("life_years", "Life")
                    .within(1, 150, "years")
                    .help("Over which upkeep is summed."),
                input<&DesignSearch::mostTrials>("most_trials", "Most designs to try")
                    .within(10, 100000)
                    .help("Each costs one preview."),
            }),
    };
}

} // namespace

std::vector<Input> studiesInputs() {
    return {
        input<&Studies::samples>("samples", "Samples")
            .within(100, 1000000)
            .help("For each of the many assessments within a study."),
        input<&Studies::explanation>("explanation", "Why this verdict?")
            .of({input<&Explanation::assumptions>("assumptions", "Assumptions")
                     .library<variationLibrary>()
                     .help("Each is tried at both ends of its plausible range. The shipped ranges are judgements.")
                     .of(variedInputs())}),
        input<&Studies::fanSizing>("fan_sizing", "Jet-fan sizing").of(fanSizingInputs()),
        input<&Studies::extractionSizing>("extraction_sizing", "Extraction sizing").of(extractionSizingInputs()),
        input<&Studies::closure>("closure", "Closure planner").of(closureInputs()),
        input<&Studies::outage>("outage", "Failed system").of(outageInputs()),
        input<&Studies::categoryChoice>("adr_category", "ADR category").of(categoryChoiceInputs()),
        input<&Studies::sensitivity>("sensitivity", "Sensitivity").of(sensitivityInputs()),
        input<&Studies::alarp>("alarp", "ALARP argument").of(alarpInputs()),
        input<&Studies::directive>("directive", "Directive 2004/54/EC")
            .of({
                input<&DirectiveFacts::newTunnel>("new_tunnel", "A new tunnel")
                    .help("Some measures are decided case by case in existing tunnels."),
                input<&DirectiveFacts::emergencyLane>("emergency_lane", "Has an emergency lane")
                    .help("It takes the place of walkways."),
            }),
    };
}

} // namespace tqra::schema

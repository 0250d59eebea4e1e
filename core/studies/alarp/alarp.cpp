#include "core/model/tubes.h"
#include "core/risk/verdict.h"
#include "core/schema/findings.h"
#include "core/studies/alarp/appraisal.h"
#include "core/studies/alarp/measures.h"
#include "core/studies/comparison.h"

namespace tqra {
namespace {

/// The unit costs know nothing of vents, or of a further tube.
bool isBeyondUnitCosts(const Project& base, const Project& design) {
    return tubesOf(base) != tubesOf(design) || std::ranges::any_of(tubesOf(base), [&](WhichTube which) {
               const Ventilation& before = ventilationOf(base, which);
               const Ventilation& after = ventilationOf(design, which);
               return before.vents != after.vents || before.extraction != after.extraction ||
                      before.shafts != after.shafts;
           });
}

struct Weighed {
    Change averted;
    double presentCost = 0;
    double discountedYears = 0;

    /// The most that a measure which averts this many deaths a year may cost and still be required.
    [[nodiscard]] double worth(double deathsPerYear, double valuePerDeath) const {
        return deathsPerYear * discountedYears * valuePerDeath;
    }
};

Message verdictOn(const Weighed& weighed, double valuePerDeath) {
    const Change& averted = weighed.averted;
    if (averted.high() <= 0) {
        return Message("no benefit");
    }
    if (weighed.presentCost > weighed.worth(averted.high(), valuePerDeath)) {
        return Message("grossly disproportionate");
    }
    return averted.low() > 0 && weighed.presentCost <= weighed.worth(averted.low(), valuePerDeath)
               ? Message("required")
               : Message("undecided: within the noise");
}

} // namespace

StudyResult weighMeasures(const Project& project, const Json& document, const StudyOptions& options) {
    Bench bench(project, options);
    const Alarp& alarp = project.studies.alarp;
    const std::string pointer = "/studies/alarp/measures";
    if (alarp.measures.empty()) {
        throw InputError({{.pointer = pointer, .message = Message("there is no measure to weigh.")}});
    }
    std::vector<Project> designs;
    for (std::size_t index = 0; index < alarp.measures.size(); ++index) {
        const Measure& measure = alarp.measures[index];
        designs.push_back(withMeasure(project, document, measure, validation::itemPointer(pointer, index)));
        if (measure.kind == MeasureKind::Option && !whyNotComparable(project, designs.back()) && !measure.cost &&
            !measure.yearlyCost &&
            (isBeyondUnitCosts(project, designs.back()) ||
             equipmentCost(designs.back(), alarp.costs) <= equipmentCost(project, alarp.costs))) {
            throw InputError(
                {{.pointer = validation::itemPointer(pointer, index, "cost"),
                  .message = Message("the unit costs do not cover what the option adds; give its cost.")}});
        }
    }
    bench.expect(static_cast<double>(1 + designs.size()));
    const Assessment base = bench.assessClosely(project);
    const double factor = disproportionFactor(project, base.result);
    const double limit = factor * alarp.preventedDeathValue;

    StudyResult study;
    study.figures = {{"expected_fatalities_per_year", base.result.expectedDeaths},
                     {"disproportion_factor", factor},
                     {"limit_per_death_averted", limit}};
    study.findings.emplace_back("With a disproportion factor of {0}, a measure is required unless it costs more than "
                                "{1} {2} for each death averted.",
                                rounded(factor), rounded(limit), alarp.currency);
    if (const Verdict* leading = leadingVerdict(project, base.result);
        leading != nullptr && leading->region == Region::Intolerable) {
        study.findings.emplace_back("The risk is intolerable by {0}: it must be reduced whatever the cost, and this "
                                    "test applies only after that.",
                                    Message(leading->criterionName));
    }
    StudyTable table{"measures",
                     Message("Measures, in {0}", alarp.currency),
                     {{"measure", Message("Measure")},
                      {"averted_per_year", Message("Deaths averted a year")},
                      {"standard_error", Message("Its error")},
                      {"discounted_deaths_averted", Message("Over its life, discounted")},
                      {"present_cost", Message("Present cost")},
                      {"cost_per_death_averted", Message("Cost per death averted")},
                      {"proportion", Message("Cost over benefit")},
                      {"verdict", Message("Verdict")}}};
    StudyChart bars{"cost_and_worth",
                    Message("Cost against the most that is proportionate"),
                    ChartKind::Bars,
                    {Message("Millions of {0}", alarp.currency)},
                    {},
                    {},
                    {{Message("Present cost")}, {Message("Proportionate up to")}}};
    StudyChart curves = fnChart("fn_curves", Message("F-N curves with each measure"), project);
    curves.series.push_back(fnSeries(Message("Base"), curveToChart(project, base.result)));
    StudyTable hazards = hazardTable();
    addHazardRow(Message("Base"), base.result, hazards);
    for (std::size_t index = 0; index < designs.size(); ++index) {
        const Measure& measure = alarp.measures[index];
        if (const std::optional<Message> why = whyNotComparable(project, designs[index])) {
            table.rows.push_back({displayName(measure), {}, {}, {}, {}, {}, {}, Message("not judged")});
            study.findings.emplace_back("{0}: not judged, as {1}.", displayName(measure), *why);
            continue;
        }
        const Assessment with = bench.assessClosely(designs[index]);
        const double cost = measure.cost.value_or(
            std::max(0.0, equipmentCost(designs[index], alarp.costs) - equipmentCost(project, alarp.costs)));
        const Weighed weighed{totalChangeBetween(with, base),
                              presentCost(alarp, cost, measure.yearlyCost, measure.lifeYears),
                              annuity(alarp.healthDiscountPct, measure.lifeYears)};
        const double deaths = weighed.averted.deaths * weighed.discountedYears;
        const auto costOver = [&](double benefit) {
            return benefit > 0 ? StudyCell(weighed.presentCost / benefit) : StudyCell{};
        };
        const Message verdict = verdictOn(weighed, limit);
        table.rows.push_back({displayName(measure), weighed.averted.deaths, weighed.averted.standardError, deaths,
                              weighed.presentCost, costOver(deaths), costOver(deaths * alarp.preventedDeathValue),
                              verdict});
        study.findings.emplace_back("{0}: {1}.", displayName(measure), verdict);
        bars.rows.emplace_back(displayName(measure));
        bars.series[0].y.push_back(weighed.presentCost / 1e6);
        bars.series[1].y.push_back(std::max(0.0, deaths) * limit / 1e6);
        curves.series.push_back(fnSeries(displayName(measure), curveToChart(project, with.result)));
        addHazardRow(displayName(measure), with.result, hazards);
    }
    study.tables = {table, hazards};
    study.charts = {bars, curves};
    study.notes.emplace_back("Only deaths in the tunnel count as a benefit: not injuries, damage, closure, or risk "
                             "moved to other roads. The shipped costs are placeholders.");
    addNotes(base.result, study);
    return study;
}

} // namespace tqra

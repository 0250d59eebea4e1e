#include "core/smoke/checked_range.h"
#include "core/smoke/critical_velocity.h"
#include "core/studies/each_tube.h"
#include "core/studies/fans/fan_chance.h"

#include <cmath>
#include <map>
#include <utility>

namespace tqra {
namespace {

using ChanceByFans = std::map<int, Chance>;

std::optional<int> leastThatMeets(const ChanceByFans& chances, double target) {
    std::optional<int> least;
    for (auto entry = chances.rbegin(); entry != chances.rend() && entry->second.mean <= target; ++entry) {
        least = entry->first;
    }
    return least;
}

ChanceByFans closedFormCurve(const FanChance& chance, const FanSizing& sizing, Bench& bench) {
    constexpr int shownAtLeast = 20;
    constexpr int shownBeyond = 4;
    ChanceByFans curve;
    for (int fans = 2; fans <= sizing.mostFans; fans += 2) {
        curve[fans] = chance.byClosedForm(fans);
        if (fans >=
            std::max(shownAtLeast, leastThatMeets(curve, sizing.targetProbability).value_or(fans) + shownBeyond)) {
            break;
        }
    }
    bench.step();
    return curve;
}

/// Doubles the number of pairs until the target is met, then bisects.
ChanceByFans solverCurve(const FanChance& chance, const FanSizing& sizing, Bench& bench) {
    ChanceByFans curve;
    const auto meets = [&](int pairs) {
        return (curve[2 * pairs] = chance.byLayeredSolver(2 * pairs, bench)).mean <= sizing.targetProbability;
    };
    int tooFew = 0;
    int enough = 1;
    while (!meets(enough)) {
        if (enough == sizing.mostFans / 2) {
            return curve;
        }
        tooFew = std::exchange(enough, std::min(2 * enough, sizing.mostFans / 2));
    }
    while (enough - tooFew > 1) {
        const int middle = (tooFew + enough) / 2;
        (meets(middle) ? enough : tooFew) = middle;
    }
    return curve;
}

std::optional<double> leastPowerKw(const FanChance& chance, const FanSizing& sizing) {
    double tooLittle = 1e-3;
    double enough = 1e3;
    if (chance.byClosedForm(sizing.givenFans, enough).mean > sizing.targetProbability) {
        return std::nullopt;
    }
    while (enough > 1.001 * tooLittle) {
        const double middle = std::sqrt(tooLittle * enough);
        (chance.byClosedForm(sizing.givenFans, middle).mean <= sizing.targetProbability ? enough : tooLittle) = middle;
    }
    return enough * nominalValue(sizing.fanPowerKw);
}

std::optional<int> addCurve(const char* key, const Message& method, const ChanceByFans& curve, double target,
                            StudyResult& study) {
    StudyTable table{key,
                     method,
                     {{"fans", Message("Fans")},
                      {"probability", Message("Probability")},
                      {"low", Message("95 % from")},
                      {"high", Message("to")}}};
    StudySeries series{method};
    for (const auto& [fans, chance] : curve) {
        table.rows.push_back({static_cast<double>(fans), chance.mean, chance.low, chance.high});
        series.x.push_back(fans);
        series.y.push_back(chance.mean);
        series.low.push_back(chance.low);
        series.high.push_back(chance.high);
    }
    study.tables.push_back(table);
    study.charts[0].series.push_back(series);
    const std::optional<int> least = leastThatMeets(curve, target);
    if (least &&
        (curve.at(*least).high > target || (curve.contains(*least - 2) && curve.at(*least - 2).low < target))) {
        study.notes.emplace_back(
            "The target lies within the sampling error at or just below {0} fans, so the answer may be a pair out.",
            *least);
    }
    return least;
}

void addGrowth(const FanChance& chance, const FanSizing& sizing, int fans, StudyResult& study) {
    constexpr int steps = 40;
    const Message time("Time, s");
    StudyChart speeds{"speeds",
                      Message("Air speed as the fire grows, by Martinelli and Oreste's formula"),
                      ChartKind::Lines,
                      {time},
                      {Message("Speed, m/s")}};
    StudyChart gas{"gas_temperature",
                   Message("Gas temperature as the fire grows, by Martinelli and Oreste's formula"),
                   ChartKind::Lines,
                   {time},
                   {Message("Temperature, K")}};
    StudyTable peak{"at_peak",
                    Message("At the end of growth, with mean inputs"),
                    {{"fans", Message("Fans")},
                     {"air_speed_m_s", Message("Air speed, m/s")},
                     {"critical_speed_m_s", Message("Critical velocity, m/s")},
                     {"gas_temperature_k", Message("Gas, K")},
                     {"back_layering_m", Message("Back-layering, m")}}};
    for (int count = fans > 4 ? fans - 4 : fans; count <= fans + 4; count += 4) {
        StudySeries air{Message("Air, {0} fans", count)};
        StudySeries critical{Message("Critical, {0} fans", count), SeriesStyle::Dashed};
        StudySeries temperature{Message("{0} fans", count)};
        FanFlow flow;
        for (int step = 0; step <= steps; ++step) {
            const double share = static_cast<double>(step) / steps;
            FanCase given = chance.nominalCase(count);
            given.heatMw *= share * share;
            flow = fanFlow(given);
            for (const auto& [series, value] : {std::pair{&air, flow.airSpeedMS},
                                                {&critical, flow.criticalSpeedMS},
                                                {&temperature, flow.gasTemperatureK}}) {
                series->x.push_back(share * nominalValue(sizing.growthS));
                series->y.push_back(value);
            }
        }
        speeds.series.insert(speeds.series.end(), {air, critical});
        gas.series.push_back(temperature);
        peak.rows.push_back({static_cast<double>(count), flow.airSpeedMS, flow.criticalSpeedMS, flow.gasTemperatureK,
                             flow.airSpeedMS < flow.criticalSpeedMS ? flow.backLayeringM : 0});
    }
    study.charts.insert(study.charts.end(), {speeds, gas});
    study.tables.push_back(peak);
}

void addCriticalVelocities(const Project& project, const FanCase& given, StudyResult& study) {
    using enum CriticalVelocityMethod;
    constexpr int steps = 60;
    const Message title("Critical velocity by four correlations");
    StudyChart chart{
        "critical_velocity", title, ChartKind::Lines, {Message("Heat release, MW")}, {Message("Speed, m/s")}};
    StudyTable table{
        "critical_velocity", title, {{"method", Message("Correlation")}, {"speed_m_s", Message("At the peak, m/s")}}};
    for (const auto& [method, name] : {std::pair{Kennedy, "Kennedy"},
                                       {Nfpa2017, "NFPA 502 (2017)"},
                                       {WuBakar, "Wu-Bakar"},
                                       {LiIngason, "Li-Ingason"}}) {
        StudySeries& series = chart.series.emplace_back(StudySeries{std::string(name)});
        for (int step = 1; step <= steps; ++step) {
            series.x.push_back(given.heatMw * std::pow(static_cast<double>(step) / steps, 2));
            series.y.push_back(criticalVelocityMS(method, given.section,
                                                  project.tunnel.sectionAt(given.fireM).gradientPct, series.x.back(),
                                                  DesignFire{}.radiativeFraction, project.ambient.temperatureC));
        }
        table.rows.push_back({std::string(name), series.y.back()});
    }
    study.charts.push_back(chart);
    study.tables.push_back(table);
}

std::optional<int> addLayeredSolver(const Project& project, const FanChance& chance, Bench& bench, StudyResult& study) {
    const FanSizing& sizing = project.studies.fanSizing;
    const ChanceByFans curve = solverCurve(chance, sizing, bench);
    const std::optional<int> least =
        addCurve("layered_curve", Message("Layered solver"), curve, sizing.targetProbability, study);
    study.figures.emplace_back("layered_required_fans", least);
    const double thrustN = evenFanPairs(project, 1)[0].thrustN;
    study.findings.push_back(
        least ? Message("By the layered solver, with fires anywhere, adverse wind and fans lost to the fire, it takes "
                        "{0} fans of {1} N.",
                        *least, thrustN)
              : Message("By the layered solver, no number of {0} N fans up to {1} meets the target: the chance stays "
                        "at {2}. Try stronger fans, an earlier start or a smaller fire.",
                        thrustN, curve.rbegin()->first, rounded(curve.rbegin()->second.mean)));
    study.notes.emplace_back(
        "The solver tries {0} fires for each number of fans, and can miss a rarer one. Meeting the target does not "
        "mean reaching the critical velocity: people may simply outrun the smoke. The solver's critical velocity is at "
        "the low, unsafe edge of the correlations.",
        sizing.solverFires);
    if (nominalValue(sizing.peakMw) > checkedRange.peakHeatMw.max) {
        study.notes.emplace_back("The smoke model has been checked against fires of up to {0} MW only.",
                                 checkedRange.peakHeatMw.max);
    }
    return least;
}

} // namespace

StudyResult sizeFans(const Project& project, const Json& document, const StudyOptions& options) {
    if (project.secondTube) {
        return forEachTube(sizeFans, project, document, options);
    }
    Bench bench(project, options);
    const FanSizing& sizing = project.studies.fanSizing;
    bench.expect(sizing.layeredSolver ? 12 : 1);
    const FanChance chance(project);
    const double target = sizing.targetProbability;
    StudyResult study;
    study.charts.push_back({"probability",
                            Message("Chance that smoke reaches someone fleeing"),
                            ChartKind::Lines,
                            {Message("Fans")},
                            {Message("Probability"), true}});

    const ChanceByFans curve = closedFormCurve(chance, sizing, bench);
    const std::optional<int> least =
        addCurve("curve", Message("Martinelli and Oreste's formula"), curve, target, study);
    const std::optional<double> powerKw = leastPowerKw(chance, sizing);
    study.figures = {
        {"required_fans", least}, {"target", target}, {"given_fans", sizing.givenFans}, {"required_power_kw", powerKw}};
    study.findings.push_back(
        least
            ? Message("By Martinelli and Oreste's formula, {0} fans of {1} kW bring the chance to {2}, within the "
                      "target of {3}.",
                      *least, nominalValue(sizing.fanPowerKw), rounded(curve.at(*least).mean), target)
            : Message(
                  "By Martinelli and Oreste's formula, no number of fans up to {0} meets the target of {1}: the chance "
                  "stays at {2}. Allow more or stronger fans, or shorten the wait.",
                  curve.rbegin()->first, target, rounded(curve.rbegin()->second.mean)));
    study.findings.push_back(
        powerKw ? Message("With {0} fans, each would need {1} kW.", sizing.givenFans, rounded(*powerKw))
                : Message("With {0} fans, no power up to a thousand times the present one meets the target.",
                          sizing.givenFans));
    study.notes.emplace_back(
        "Martinelli and Oreste's formula puts all the heat into the gas, hence temperatures that no fire reaches. "
        "It turns all of a fan's useful power into thrust, "
        "its back-layering is short beside other correlations, and it ignores gradient, wind and "
        "traffic. Do not size fans by it alone.");
    if (sizing.layeredSolver) {
        const std::optional<int> layered = addLayeredSolver(project, chance, bench, study);
        study.findings.insert(study.findings.begin(),
                              least && layered ? Message("Fit {0} fans: the larger of the two methods' numbers.",
                                                         std::max(*least, *layered))
                                               : Message("No number of fans meets the target by both methods."));
    }

    double mostShown = 0;
    for (const StudySeries& series : study.charts[0].series) {
        mostShown = std::max(mostShown, series.x.back());
    }
    study.charts[0].series.push_back({Message("Target"), SeriesStyle::Dashed, {2, mostShown}, {target, target}});
    addGrowth(chance, sizing, least.value_or(curve.rbegin()->first), study);
    addCriticalVelocities(project, chance.nominalCase(2), study);
    return study;
}

} // namespace tqra

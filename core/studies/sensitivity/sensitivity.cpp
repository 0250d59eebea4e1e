#include "core/risk/sobol.h"
#include "core/studies/comparison.h"
#include "core/studies/reading.h"
#include "core/studies/sensitivity/sobol_indices.h"
#include "core/studies/sensitivity/variation.h"

#include <array>
#include <cmath>

namespace tqra {
namespace {

struct Swing {
    VariedInput input;
    std::array<Assessment, 2> ends;

    [[nodiscard]] double size() const {
        return std::abs(ends[1].result.expectedDeaths - ends[0].result.expectedDeaths);
    }
};

Message settingName(const VariedInput& input, double setting) {
    return input.variation == Variation::Factor ? Message("Times {0}", setting) : Message("At {0}", setting);
}

double settingAt(const VariedInput& input, double share) {
    const bool byRatio = input.variation == Variation::Factor && input.low > 0;
    return byRatio ? input.low * std::pow(input.high / input.low, share) : std::lerp(input.low, input.high, share);
}

/// The 5th and 95th percentiles.
std::pair<double, double> middleNinetyPercent(std::vector<double> values) {
    std::ranges::sort(values);
    const auto skipped = static_cast<std::size_t>(0.05 * static_cast<double>(values.size()));
    return {values[skipped], values[values.size() - 1 - skipped]};
}

StudySeries inputBand(const std::vector<std::vector<FnPoint>>& curves) {
    StudySeries band{Message("Uncertain inputs, 90 %"), SeriesStyle::Band};
    for (std::size_t index = 0;; ++index) {
        std::vector<double> frequencies;
        frequencies.reserve(curves.size());
        for (const std::vector<FnPoint>& curve : curves) {
            frequencies.push_back(index < curve.size() ? curve[index].f : 0);
        }
        const auto [low, high] = middleNinetyPercent(frequencies);
        if (high == 0) {
            return band;
        }
        band.x.push_back(static_cast<double>(index + 1));
        band.low.push_back(low);
        band.high.push_back(high);
    }
}

void addBands(const Project& project, const RiskResult& base, const StudySeries& band, StudyResult& study) {
    StudyChart chart = fnChart("bands", Message("Uncertain inputs, beside the sampling error"), project);
    StudySeries sampling{Message("Sampling error, 95 %"), SeriesStyle::Band};
    for (const FnPoint& point : base.fnCurve) {
        sampling.x.push_back(point.n);
        sampling.low.push_back(point.low);
        sampling.high.push_back(point.high);
    }
    chart.series = {band, sampling, fnSeries(Message("As set"), base)};
    study.charts.push_back(chart);
    StudyTable table{"band",
                     Message("Frequency of N or more deaths, 1/year"),
                     {{"n", Message("N")},
                      {"f", Message("As set")},
                      {"sampling_low", Message("Sampling: from")},
                      {"sampling_high", Message("to")},
                      {"input_low", Message("Inputs: from")},
                      {"input_high", Message("to")}}};
    for (const double n : project.risk.reportAtN) {
        const FnPoint point = base.frequencyOf(n);
        const auto index = static_cast<std::size_t>(std::ceil(n)) - 1;
        table.rows.push_back({n, point.f, point.low, point.high, index < band.x.size() ? band.low[index] : 0.0,
                              index < band.x.size() ? band.high[index] : 0.0});
    }
    study.tables.push_back(table);
}

void addIndices(const std::vector<VariedInput>& inputs, const std::vector<SobolIndex>& indices, StudyResult& study) {
    const Message title("Sobol indices of the expected deaths");
    StudyTable table{"indices",
                     title,
                     {{"input", Message("Input")},
                      {"first", Message("Alone")},
                      {"first_error", Message("Its error")},
                      {"total", Message("With interactions")},
                      {"total_error", Message("Its error")}}};
    StudyChart bars{"indices",
                    title,
                    ChartKind::Bars,
                    {Message("Share of the variance")},
                    {},
                    {},
                    {{Message("Alone")}, {Message("With interactions")}}};
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        const SobolIndex& index = indices[input];
        table.rows.push_back(
            {displayName(inputs[input]), index.first, index.firstError, index.total, index.totalError});
        bars.rows.emplace_back(displayName(inputs[input]));
        bars.series[0].y.push_back(index.first);
        bars.series[1].y.push_back(index.total);
    }
    study.tables = {table};
    study.charts = {bars};
    study.notes.emplace_back("An index within twice its error of 0 may be 0.");
    if (const auto largest = std::ranges::max_element(indices, {}, &SobolIndex::total); largest->total > 0) {
        study.findings.emplace_back("{0} has the largest part in that spread.",
                                    displayName(inputs[largest - indices.begin()]));
    }
}

} // namespace

StudyResult varyOneAtATime(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    StudyResult study;
    const std::vector<VariedInput> inputs = usableInputs(project, study.notes);
    bench.expect(static_cast<double>(1 + 2 * inputs.size()));
    const Assessment base = bench.assess(project);
    std::vector<Swing> swings;
    for (const VariedInput& input : inputs) {
        const auto assessAt = [&](double setting) {
            Project varied = project;
            vary(varied, input, setting);
            if (const std::optional<Message> why = whyNotComparable(project, varied); why && setting == input.high) {
                study.notes.emplace_back("Do not rely on the effect of {0}, as {1}.", displayName(input), *why);
            }
            return bench.assess(varied);
        };
        swings.push_back({input, {assessAt(input.low), assessAt(input.high)}});
    }
    std::ranges::stable_sort(swings, std::ranges::greater{}, &Swing::size);

    const double baseDeaths = base.result.expectedDeaths;
    study.figures = {{"expected_fatalities_per_year", baseDeaths}};
    StudyTable table{"swings",
                     Message("Expected deaths a year"),
                     {{"input", Message("Input")},
                      {"setting", Message("Setting")},
                      {"expected_fatalities_per_year", Message("Deaths")},
                      {"change_pct", Message("Change, %")},
                      {"change_error", Message("Error of the change")},
                      {"edv_change_pct", Message("Change in the UK papers' damage index, %")}}};
    StudyChart tornado{"tornado",
                       Message("Change in the expected deaths"),
                       ChartKind::Bars,
                       {Message("Change, deaths a year")},
                       {},
                       {},
                       {{Message("Low setting")}, {Message("High setting")}}};
    const auto percentOf = [](std::optional<double> now, std::optional<double> before) {
        return now && before > 0 ? StudyCell(100 * (*now / *before - 1)) : StudyCell{};
    };
    for (const Swing& swing : swings) {
        StudyChart family =
            fnChart(("fn_" + swing.input.id).c_str(), Message("F-N curves: {0}", displayName(swing.input)), project);
        family.series.push_back(fnSeries(Message("As set"), base.result));
        tornado.rows.emplace_back(displayName(swing.input));
        for (std::size_t end = 0; end < 2; ++end) {
            const double setting = end == 0 ? swing.input.low : swing.input.high;
            const RiskResult& result = swing.ends[end].result;
            const Change change = changeBetween(base, swing.ends[end]);
            table.rows.push_back({displayName(swing.input), setting, result.expectedDeaths,
                                  percentOf(result.expectedDeaths, baseDeaths), change.standardError,
                                  percentOf(result.edv, base.result.edv)});
            tornado.series[end].y.push_back(change.deaths);
            family.series.push_back(fnSeries(settingName(swing.input, setting), result));
        }
        if (swing.size() == 0) {
            study.notes.emplace_back("{0} has no effect with this project's settings.", displayName(swing.input));
        } else {
            study.charts.push_back(family);
        }
    }
    const Swing& largest = swings[0];
    study.findings.push_back(
        largest.size() == 0
            ? Message("None of the inputs changes the expected deaths of {0} a year.", rounded(baseDeaths))
            : Message("{0} matters most: it takes the expected deaths from {1} a year to between {2} and {3}.",
                      displayName(largest.input), rounded(baseDeaths), rounded(largest.ends[0].result.expectedDeaths),
                      rounded(largest.ends[1].result.expectedDeaths)));
    study.charts.insert(study.charts.begin(), tornado);
    study.tables = {table};
    addNotes(base.result, study);
    return study;
}

StudyResult varyAllAtOnce(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    StudyResult study;
    const std::vector<VariedInput> inputs = usableInputs(project, study.notes);
    const auto points = static_cast<std::size_t>(project.studies.sensitivity.sobolPoints);
    bench.expect(static_cast<double>(2 + points * (options.isFirstAnswer ? 2 : inputs.size() + 2)));
    const RiskResult base = bench.assess(project).result;

    // All previews meet the same few fires, and so share an error, which the fuller assessment measures.
    const double previewed = bench.preview(project).expectedDeaths;
    const double correction = previewed > 0 && base.expectedDeaths > 0 ? base.expectedDeaths / previewed : 1;
    std::vector<double> deaths;
    std::vector<std::vector<FnPoint>> curves;
    const auto model = [&](const std::vector<double>& shares, bool independent) {
        Project varied = project;
        for (std::size_t input = 0; input < inputs.size(); ++input) {
            vary(varied, inputs[input], settingAt(inputs[input], shares[input]));
        }
        RiskResult result = bench.preview(varied);
        if (independent) {
            deaths.push_back(correction * result.expectedDeaths);
            for (FnPoint& point : result.fnCurve) {
                point.f *= correction;
            }
            curves.push_back(std::move(result.fnCurve));
        }
        return result.expectedDeaths;
    };
    std::vector<SobolIndex> indices;
    if (options.isFirstAnswer) {
        for (std::size_t point = 0; point < 2 * points; ++point) {
            model(scrambledSobolPoint(point, inputs.size(), Draws(project.risk.seed)), true);
        }
    } else {
        indices = sobolIndices(model, inputs.size(), points, Draws(project.risk.seed));
    }

    const auto [low, high] = middleNinetyPercent(deaths);
    study.figures = {{"expected_fatalities_per_year", base.expectedDeaths},
                     {"standard_error", base.standardError},
                     {"input_low", low},
                     {"input_high", high}};
    study.findings.emplace_back("With all inputs uncertain, the expected deaths lie between {0} and {1} a year nine "
                                "times in ten. As set they are {2}, with a sampling error of ±{3}.",
                                rounded(low), rounded(high), rounded(base.expectedDeaths),
                                rounded(errorsIn95 * base.standardError));
    if (options.isFirstAnswer) {
        study.notes.emplace_back("The full answer also says which inputs make that spread.");
    } else {
        addIndices(inputs, indices, study);
    }
    addBands(project, base, inputBand(curves), study);
    study.notes.emplace_back("Each point is a preview of a few hundred fires, the same for all, so the band is rough "
                             "in the far tail.");
    addNotes(base, study);
    return study;
}

} // namespace tqra

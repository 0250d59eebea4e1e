#include "core/studies/explanation/explanation.h"

#include "core/risk/verdict.h"
#include "core/studies/comparison.h"
#include "core/studies/sensitivity/variation.h"

#include <array>
#include <cmath>
#include <ranges>

namespace tqra {
namespace {

constexpr std::size_t named = 5;
constexpr const char* accountKey = "findings_on_the_result";

struct End {
    double ratio = 1; ///< of the expected deaths, to those as set
    bool withinNoise = true;

    [[nodiscard]] bool isDoubtful() const { return withinNoise && ratio != 1; }
};

struct Effect {
    VariedInput input;
    std::array<End, 2> ends; ///< at the low and the high setting

    [[nodiscard]] double least() const { return std::min({1.0, ends[0].ratio, ends[1].ratio}); }
    [[nodiscard]] double most() const { return std::max({1.0, ends[0].ratio, ends[1].ratio}); }
    [[nodiscard]] bool withinNoise() const { return ends[0].withinNoise && ends[1].withinNoise; }
    /// A fall to nothing in a few samples must not outrank everything else.
    [[nodiscard]] double span() const { return most() / std::max(least(), 0.1); }
    /// Nor must one rare, heavy sample.
    [[nodiscard]] double clearSpan() const {
        const auto clear = [](const End& end) { return end.withinNoise ? End{} : end; };
        return Effect{input, {clear(ends[0]), clear(ends[1])}}.span();
    }
    [[nodiscard]] Message clearEnds() const {
        return withinNoise()          ? Message("no")
               : ends[0].isDoubtful() ? Message("only the high end")
               : ends[1].isDoubtful() ? Message("only the low end")
                                      : Message("yes");
    }
};

/// Whether the part of the model that a shipped assumption belongs to is switched on.
bool isInUse(const VariedInput& input, const Project& project) {
    const Egress& egress = project.egress;
    const std::array<std::pair<const char*, bool>, 7> parts{{
        {"stopping", project.traffic.drivers.stopForSmoke},
        {"turning", project.traffic.drivers.turnBack},
        {"shelter", egress.shelter.enabled},
        {"crews", egress.rescue.enabled},
        {"lethal_dose", egress.harm.lethalDoseRatio > 1},
        {"blind_walking", egress.walking.inSmoke == SmokeSpeedLaw::Fridolf},
        {"smouldering", project.fireDevelopment.smoulderingS.kind != DistributionKind::Fixed},
    }};
    return std::ranges::none_of(parts, [&](const auto& part) { return input.id == part.first && !part.second; });
}

class Ranking {
public:
    Ranking(const Project& project, const RiskResult& result, const StudyOptions& options)
        : m_project(project), m_result(result), m_bench(project, options) {}

    void addTo(StudyResult& study) {
        std::vector<VariedInput> inputs;
        std::ranges::copy_if(m_project.studies.explanation.assumptions, std::back_inserter(inputs),
                             [&](const VariedInput& input) { return isInUse(input, m_project); });
        inputs = usableInputs(m_project, inputs, "/studies/explanation/assumptions", study.notes);
        m_bench.expect(static_cast<double>(3 + 2 * inputs.size()));
        m_base = m_bench.assess(m_project);
        if (m_base.result.expectedDeaths == 0 || m_result.expectedDeaths == 0) {
            study.findings.emplace_back("Deaths are too rare for {0} samples to rank the assumptions. Give the studies "
                                        "more samples.",
                                        m_base.result.samples);
            return;
        }
        for (const VariedInput& input : inputs) {
            const Effect effect{input, {tryOut({{&input, input.low}}), tryOut({{&input, input.high}})}};
            if (effect.span() > 1) {
                m_effects.push_back(effect);
            }
        }
        std::ranges::stable_sort(m_effects, std::ranges::greater{}, [](const Effect& effect) {
            return std::pair{effect.clearSpan(), effect.span()};
        });
        addFindings(study);
        addTable(study);
        study.notes.emplace_back("Each end of a range is tried with the same {0} samples, and the result's curve is "
                                 "scaled by the change that they show. The shipped ranges are judgements.",
                                 m_base.result.samples);
    }

private:
    using Settings = std::vector<std::pair<const VariedInput*, double>>;

    End tryOut(const Settings& settings) {
        Project varied = m_project;
        for (const auto& [input, setting] : settings) {
            vary(varied, *input, setting);
        }
        if (varied == m_project) {
            m_bench.step();
            return {};
        }
        const Assessment assessment = m_bench.assess(varied);
        const Change change = changeBetween(m_base, assessment);
        const double ratio = assessment.result.expectedDeaths / m_base.result.expectedDeaths;
        // A mere change of frequency has no noise, though its difference has the error of the result itself.
        const bool isScaled = std::abs(assessment.result.standardError - ratio * m_base.result.standardError) <=
                              1e-6 * m_base.result.standardError;
        return {ratio, change.deaths == 0 || (change.withinNoise() && !isScaled)};
    }

    [[nodiscard]] Region regionAt(double ratio) const {
        Judged judged = judgedBy(*leadingCriterion(m_project), m_project, m_result);
        for (FnPoint& point : judged.curve) {
            point.f *= ratio;
        }
        return judge(judged.curve, *leadingCriterion(m_project), judged.lengthM).region;
    }

    /// With the leading assumptions all at their worse, or all at their better, ends.
    double together(bool worse) {
        Settings settings;
        for (const Effect& effect : m_effects | std::views::take(named)) {
            const bool highIsWorse = effect.ends[1].ratio > effect.ends[0].ratio;
            settings.emplace_back(&effect.input, highIsWorse == worse ? effect.input.high : effect.input.low);
        }
        return tryOut(settings).ratio;
    }

    void addFindings(StudyResult& study) {
        if (m_effects.empty()) {
            study.findings.emplace_back("None of the assumptions changes the expected deaths.");
            return;
        }
        const double deaths = m_result.expectedDeaths;
        study.findings.emplace_back("These assumptions move the {0} deaths a year most, each over its plausible range:",
                                    rounded(deaths));
        for (std::size_t rank = 0; rank < std::min(named, m_effects.size()); ++rank) {
            const Effect& effect = m_effects[rank];
            const Message range("{0}. {1}: from {2} to {3}", rank + 1, displayName(effect.input),
                                rounded(deaths * effect.least()), rounded(deaths * effect.most()));
            study.findings.push_back(effect.withinNoise() ? Message("{0}, which is within the noise.", range)
                                     : std::ranges::any_of(effect.ends, &End::isDoubtful)
                                         ? Message("{0}, of which one end is within the noise.", range)
                                         : Message("{0}.", range));
        }
        if (leadingVerdict(m_project, m_result) == nullptr) {
            return;
        }
        const Region region = leadingVerdict(m_project, m_result)->region;
        std::size_t overturning = 0;
        const auto addChange = [&](const auto& overturns, double (Effect::*ratio)() const) {
            const auto count = std::ranges::count_if(m_effects, overturns);
            if (const auto first = std::ranges::find_if(m_effects, overturns); count > 0) {
                const End& end = first->ends[first->ends[0].ratio == ((*first).*ratio)() ? 0 : 1];
                const Message reached = regionWord(regionAt(end.ratio));
                study.findings.push_back(
                    count == 1 ? Message("The verdict does not hold over these ranges: \"{0}\" can make it {1}.",
                                         displayName(first->input), reached)
                               : Message("The verdict does not hold over these ranges: {0} of the {1} assumptions can "
                                         "each make it {2}, first of all \"{3}\".",
                                         count, m_effects.size(), reached, displayName(first->input)));
                if (end.withinNoise) {
                    study.findings.emplace_back("That change is within the noise. Give the studies more samples.");
                }
            }
            overturning += count;
        };
        addChange([&](const Effect& effect) { return regionAt(effect.most()) > region; }, &Effect::most);
        addChange([&](const Effect& effect) { return regionAt(effect.least()) < region; }, &Effect::least);
        if (overturning == 0) {
            study.findings.emplace_back("The verdict holds over the whole range of each assumption, taken alone.");
        }
        const double best = together(false);
        const double worst = together(true);
        study.findings.emplace_back(
            "With those named above all at their better ends it is {0} deaths a year ({1}), and "
            "at their worse ends {2} ({3}).",
            rounded(deaths * best), regionWord(regionAt(best)), rounded(deaths * worst), regionWord(regionAt(worst)));
        study.figures.insert(study.figures.end(), {{"assumptions_that_change_the_verdict", overturning},
                                                   {"best_ends_fatalities_per_year", deaths * best},
                                                   {"worst_ends_fatalities_per_year", deaths * worst}});
    }

    void addTable(StudyResult& study) const {
        const Message title("Assumptions, by their effect");
        StudyTable table{"assumptions",
                         title,
                         {{"assumption", Message("Assumption")},
                          {"range", Message("Range")},
                          {"low_fatalities_per_year", Message("Deaths a year, low end")},
                          {"high_fatalities_per_year", Message("High end")},
                          {"beyond_noise", Message("Beyond the noise"), true},
                          {"ends_beyond_noise", Message("Beyond the noise")}}};
        StudyChart bars{"assumptions",
                        title,
                        ChartKind::Bars,
                        {Message("Change in the expected deaths, %")},
                        {},
                        {},
                        {{Message("Low end")}, {Message("High end")}}};
        constexpr std::size_t mostBars = 10;
        for (const Effect& effect : m_effects) {
            const auto& [input, ends] = effect;
            table.rows.push_back({displayName(input),
                                  input.variation == Variation::Factor
                                      ? Message("times {0} to {1}", input.low, input.high)
                                      : Message("{0} to {1}", input.low, input.high),
                                  m_result.expectedDeaths * ends[0].ratio, m_result.expectedDeaths * ends[1].ratio,
                                  effect.withinNoise() ? Message("no") : Message("yes"), effect.clearEnds()});
            if (bars.rows.size() < mostBars) {
                bars.rows.emplace_back(displayName(input));
                bars.series[0].y.push_back(100 * (ends[0].ratio - 1));
                bars.series[1].y.push_back(100 * (ends[1].ratio - 1));
            }
        }
        study.tables.push_back(table);
        if (!m_effects.empty()) {
            study.charts.push_back(bars);
        }
    }

    const Project& m_project;
    const RiskResult& m_result;
    Bench m_bench;
    Assessment m_base;
    std::vector<Effect> m_effects;
};

} // namespace

StudyResult explainResult(const Project& project, const RiskResult& result, const StudyOptions& options) {
    StudyResult study{.findings = accountOf(project, result),
                      .figures = {{"expected_fatalities_per_year", result.expectedDeaths}}};
    study.figures.emplace_back(accountKey, study.findings.size());
    if (project.studies.explanation.assumptions.empty()) {
        return study;
    }
    if (options.isFirstAnswer) {
        study.notes.emplace_back("The full answer also ranks the assumptions.");
    } else {
        Ranking(project, result, options).addTo(study);
    }
    return study;
}

std::vector<Message> findingsOnAssumptions(const StudyResult& explanation) {
    const auto count =
        std::ranges::find(explanation.figures, accountKey, &decltype(explanation.figures)::value_type::first);
    const auto skipped =
        static_cast<std::ptrdiff_t>(count != explanation.figures.end() ? std::max(0.0, count->second.value_or(0)) : 0);
    return {explanation.findings.begin() + std::min(skipped, std::ssize(explanation.findings)),
            explanation.findings.end()};
}

StudyResult explainVerdict(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    // The run takes about a quarter of the time.
    const auto share = [&](double from, double part) {
        StudyOptions own = options;
        own.onProgress = [&options, from, part](double done) {
            if (options.onProgress) {
                options.onProgress(from + part * done);
            }
        };
        return own;
    };
    const StudyOptions forRun = share(0, 0.25);
    const RiskResult result = Bench(project, forRun).assessInFull(project).result;
    StudyResult study = explainResult(project, result, share(0.25, 0.75));
    addNotes(result, study);
    return study;
}

} // namespace tqra

#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/studies/bench.h"
#include "core/studies/category/scales.h"
#include "core/studies/explanation/explanation.h"
#include "core/studies/reading.h"

#include <cmath>

namespace tqra {
namespace {

std::string letterOf(AdrCategory category) {
    return {static_cast<char>('A' + static_cast<int>(category))};
}

/// From the loosest.
std::vector<Regime> regimesToTry(const Project& project) {
    using enum AdrCategory;
    const std::vector<double>& own = project.hazards.dangerousGoods.restrictedHours;
    const std::vector<double>& peak = project.studies.categoryChoice.peakHours;
    const std::vector<double> day{6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21};
    std::vector<Regime> regimes{{A, {}, Message("Category {0}", letterOf(A))}};
    for (const AdrCategory category : {B, C, D, E}) {
        const std::string letter = letterOf(category);
        if (!own.empty() && own != peak && own != day) {
            regimes.push_back({category, own, Message("Category {0} in the project's hours", letter)});
        }
        if (!peak.empty()) {
            regimes.push_back({category, peak, Message("Category {0} in the peak hours", letter)});
        }
        regimes.push_back({category, day, Message("Category {0} from 06:00 to 22:00", letter)});
        regimes.push_back({category, {}, Message("Category {0}", letter)});
    }
    return regimes;
}

constexpr double asGood = 1.05;

/// The loosest of the tolerable ones whose deaths are within a twentieth of the fewest.
const Regime& bestOf(const std::vector<Regime>& regimes, double (Regime::*deaths)() const) {
    const Regime& least = *std::ranges::min_element(regimes, {}, [&](const Regime& one) {
        return std::pair{!one.isTolerable(), (one.*deaths)()};
    });
    return *std::ranges::find_if(regimes, [&](const Regime& one) {
        return &one == &least ||
               (one.isTolerable() == least.isTolerable() && (one.*deaths)() <= asGood * (least.*deaths)());
    });
}

/// Whether more samples could show the other to be clearly better. The stricter of two has a part of the looser's
/// samples, so the variance of their difference is about the difference of their variances.
bool mayBeat(const Regime& other, const Regime& best) {
    const double error =
        std::sqrt(std::abs(std::pow(other.inTunnel.standardError, 2) - std::pow(best.inTunnel.standardError, 2)));
    return other.isTolerable() == best.isTolerable() && asGood * (other.total() - errorsIn95 * error) < best.total();
}

void addFindings(const std::vector<Regime>& regimes, const Regime& best, double diversionKm, StudyResult& study) {
    const Regime& open = regimes.front();
    study.findings.emplace_back("Choose: {0}. Dangerous goods then cost {1} deaths a year, on both routes together.",
                                best.name, roughly(best.total()));
    if (const auto rival = std::ranges::find_if(regimes, [&](const Regime& one) { return mayBeat(one, best); });
        rival != regimes.end()) {
        study.findings.emplace_back(
            "That choice is within the noise: {0} may be better. Give the studies more samples.", rival->name);
    }
    study.findings.emplace_back(
        "With no restriction they cost {0} in the tunnel, with a sampling error of ±{1}, and {2} round its portals.",
        roughly(open.inTunnel.expectedDeaths), roughly(errorsIn95 * open.inTunnel.standardError),
        roughly(open.atPortals));
    const Regime& other = &best == &open ? regimes.back() : best;
    study.findings.emplace_back(
        "{0} sends {1} vehicles a day over {2} km of open road. It saves {3} deaths a year in the tunnel, and adds {4} "
        "by releases on that road and {5} by collisions.",
        other.name, roughly(other.divertedPerDay), rounded(diversionKm),
        roughly(open.inTunnel.expectedDeaths - other.inTunnel.expectedDeaths),
        roughly(other.onDiversion.users + other.onDiversion.neighbours), roughly(other.collisions));
    study.notes.emplace_back(
        "The diversion is taken to be no shorter than the tunnel. Loads leak more often on it than "
        "on a motorway, as set under \"Leaks on the diversion\".");
    if (const Regime& byGoods = bestOf(regimes, &Regime::byGoods); &byGoods != &best) {
        study.findings.emplace_back("Leaving out the collisions of the diverted vehicles, the choice would be: {0}.",
                                    byGoods.name);
    }
    if (!best.isTolerable()) {
        study.findings.emplace_back("No category makes the tunnel's risk tolerable. It needs other measures.");
    } else if (!open.isTolerable()) {
        study.findings.emplace_back(
            "With no restriction the tunnel's risk is intolerable, so only what makes it tolerable was considered.");
    }
}

void addTables(const std::vector<Regime>& regimes, const Regime& best, StudyResult& study) {
    StudyTable table{.key = "categories",
                     .title = Message("Expected deaths a year by dangerous goods"),
                     .columns = {{"restriction", Message("Restriction")},
                                 {"total", Message("In all")},
                                 {"tunnel", Message("In the tunnel")},
                                 {"tunnel_error", Message("Standard error")},
                                 {"portal_neighbours", Message("Neighbours of the portals")},
                                 {"diversion_users", Message("Users of the diversion")},
                                 {"diversion_neighbours", Message("Its neighbours")},
                                 {"collisions", Message("Added collisions")},
                                 {"diverted_per_day", Message("Vehicles diverted a day")},
                                 {"verdict", Message("The tunnel's risk")},
                                 {"adr_category", Message("Category")}},
                     .answerKey = "recommended",
                     .firstRowIsAnswer = true};
    StudyChart bars{"deaths",
                    Message("Where dangerous goods kill"),
                    ChartKind::Bars,
                    {Message("Expected deaths a year")},
                    {},
                    {},
                    {{Message("In the tunnel")}, {Message("Outside, by releases")}, {Message("Added collisions")}}};
    for (const Regime& regime : regimes) {
        table.rows.insert(&regime == &best ? table.rows.begin() : table.rows.end(),
                          {regime.name, regime.total(), regime.inTunnel.expectedDeaths, regime.inTunnel.standardError,
                           regime.atPortals, regime.onDiversion.users, regime.onDiversion.neighbours, regime.collisions,
                           regime.divertedPerDay,
                           regime.verdict ? StudyCell(regionWords(regime.verdict->region)) : StudyCell{},
                           letterOf(regime.category)});
        if (regime.hours.empty() || &regime == &best) {
            bars.rows.emplace_back(regime.name);
            bars.series[0].y.push_back(regime.inTunnel.expectedDeaths);
            bars.series[1].y.push_back(regime.byGoods() - regime.inTunnel.expectedDeaths);
            bars.series[2].y.push_back(regime.collisions);
        }
    }
    study.tables = {table};
    study.charts.insert(study.charts.begin(), bars);
}

} // namespace

StudyResult chooseCategory(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    bench.expect(2);
    Project tunnel = project;
    DangerousGoods& goods = tunnel.hazards.dangerousGoods;
    goods.enabled = true;
    goods.restrictedHours.clear();
    goods.category = AdrCategory::E;
    RiskResult others = bench.assessClosely(tunnel).result;
    goods.category = AdrCategory::A;
    std::vector<ScenarioResult> samples;
    bench.assessReleases(tunnel, [&](const ScenarioResult& sample) { samples.push_back(sample); });

    const Scales scales(tunnel, std::move(samples));
    std::vector<Regime> regimes = regimesToTry(project);
    StudyChart curves = fnChart("fn_curves", Message("F-N curves of the tunnel in each category"), project);
    for (Regime& regime : regimes) {
        scales.weigh(regime);
        others.dangerousGoods = regime.inTunnel;
        if (!project.risk.criteria.empty()) {
            regime.verdict = judgeTunnel(tunnel, others, *leadingCriterion(project));
        }
        if (regime.hours.empty()) {
            curves.series.push_back(fnSeries(regime.name, curveToChart(project, others)));
        }
    }
    StudyResult study{.charts = {curves}};
    const Regime& best = bestOf(regimes, &Regime::total);
    addFindings(regimes, best, scales.diversionKm(), study);
    addTables(regimes, best, study);
    study.notes.emplace_back("The diversion's length, traffic and neighbours decide the answer. Enter the real ones.");
    study.notes.emplace_back("Barred loads all take the diversion, and none waits for other hours. D and E differ only "
                             "by goods that are taken to harm nobody.");
    study.notes.emplace_back("Rates and loads are recalled or assumed, and no model of a release has met a "
                             "measurement. This is not DG-QRAM, and shows no compliance with a national method.");
    return study;
}

} // namespace tqra

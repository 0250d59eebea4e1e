#include "core/hazards/open_air.h"
#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/studies/bench.h"
#include "core/studies/closure/works_rates.h"
#include "core/studies/explanation/explanation.h"
#include "core/studies/reading.h"

#include <cmath>

namespace tqra {
namespace {

/// A category with its hours, and the deaths a year that follow from it.
struct Regime {
    AdrCategory category = AdrCategory::A;
    std::vector<double> hours;
    Message name;
    HazardRisk inTunnel;
    double atPortals = 0;
    OpenAirDeaths onDiversion;
    double collisions = 0; ///< added by the longer way
    double divertedPerDay = 0;
    std::optional<Verdict> verdict;

    [[nodiscard]] double byGoods() const {
        return inTunnel.expectedDeaths + atPortals + onDiversion.users + onDiversion.neighbours;
    }
    [[nodiscard]] double total() const { return byGoods() + collisions; }
    [[nodiscard]] bool isTolerable() const { return !verdict || verdict->region != Region::Intolerable; }
};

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

void addToCurve(const ScenarioResult& sample, std::vector<FnPoint>& curve) {
    const auto deaths = static_cast<std::size_t>(sample.deaths);
    curve.resize(std::max(curve.size(), deaths));
    for (std::size_t index = 0; index < deaths; ++index) {
        const double f = curve[index].f + sample.frequency;
        curve[index] = {static_cast<double>(index + 1), f, f, f};
    }
}

/// Every regime is weighed on the same samples, which were taken with no restriction.
class Scales {
public:
    Scales(const Project& project, std::vector<ScenarioResult> samples)
        : m_project(project), m_choice(project.studies.categoryChoice), m_samples(std::move(samples)) {
        const Traffic& traffic = project.traffic;
        const double occupancy =
            meanOf(&VehicleType::occupancy, traffic.vehicles, vehicleMix(traffic.vehicles, traffic.hgvShare));
        const double usersPerM =
            m_choice.diversionAadt / hoursPerDay * occupancy / (1000 * project.studies.closure.roads.diversionSpeedKmH);
        for (const Release& release : project.hazards.dangerousGoods.releases) {
            const Consignment what = consignmentOf(project.hazards.dangerousGoods, release.id);
            Surroundings road{usersPerM, m_choice.neighboursPerKm2, m_choice.nearestNeighbourM, m_choice.windMS};
            m_inCrash[release.id] = deathsInOpenAir(what, road);
            constexpr double keptFromFireM = 50; // assumed
            road.clearedM = keptFromFireM;
            m_inFire[release.id] = deathsInOpenAir(what, road);
            m_atPortals[release.id] = release.kind != ReleaseKind::Toxic
                                          ? 0
                                          : deathsInOpenAir(what, {0, m_choice.portalNeighboursPerKm2,
                                                                   m_choice.nearestNeighbourM, m_choice.windMS})
                                                .neighbours;
        }
    }

    [[nodiscard]] double diversionKm() const {
        return std::max(m_choice.diversionKm.value_or(m_project.studies.closure.roads.diversionKm),
                        m_project.tunnel.lengthM() / 1000);
    }

    void weigh(Regime& regime) const {
        DangerousGoods goods = m_project.hazards.dangerousGoods;
        goods.category = regime.category;
        goods.restrictedHours = regime.hours;
        addTunnel(goods, regime);
        for (const WhichTube which : tubesOf(m_project)) {
            addDiversion(tubeOf(m_project, which), goods, regime);
        }
    }

private:
    void addTunnel(const DangerousGoods& goods, Regime& regime) const {
        struct Sums {
            double count = 0;
            double risk = 0;
            double squares = 0;
        };
        std::map<std::pair<std::string, bool>, Sums> byRelease;
        HazardRisk& risk = regime.inTunnel = {.isAssessed = true};
        risk.tubeCurves.resize(m_project.secondTube ? 2 : 0);
        for (const ScenarioResult& sample : m_samples) {
            const Scenario& scenario = sample.scenario;
            Sums& sums = byRelease[{scenario.fire, scenario.course.afterCollision}];
            ++sums.count;
            if (goods.bars(consignmentOf(goods, scenario.fire).load, scenario.hour.value_or(0))) {
                continue;
            }
            sums.risk += sample.frequency * sample.deaths;
            sums.squares += std::pow(sample.frequency * sample.deaths, 2);
            regime.atPortals += sample.frequency * m_atPortals.at(scenario.fire);
            addToCurve(sample, risk.fnCurve);
            if (m_project.secondTube) {
                addToCurve(sample, risk.tubeCurves[static_cast<std::size_t>(scenario.tube)]);
            }
        }
        double variance = 0;
        for (const auto& [release, sums] : byRelease) {
            risk.expectedDeaths += sums.risk;
            variance += std::max(0.0, sums.count * sums.squares - sums.risk * sums.risk) / (sums.count - 1);
        }
        risk.standardError = std::sqrt(variance);
    }

    void addDiversion(const Project& tube, const DangerousGoods& goods, Regime& regime) const {
        const auto barredPerYear = [&](const Load& load) {
            double barred = 0;
            double all = 0;
            for (const TrafficHour& hour : trafficHours(tube.traffic)) {
                const double heavy = hour.hoursPerYear * hour.demand.totalPerHour() * hour.demand.hgvShare;
                all += heavy;
                barred += goods.bars(load, hour.hour) ? heavy : 0;
            }
            return all > 0 ? loadsPerYear(tube, load) * barred / all : 0;
        };
        for (const Release& release : goods.releases) {
            const Consignment what = consignmentOf(goods, release.id);
            const ReleaseRate rate = releaseRate(tube, what);
            for (const auto& [perKm, deaths] :
                 {std::pair{m_choice.leakFactor * rate.inCrashes, m_inCrash.at(release.id)},
                  {rate.inFires, m_inFire.at(release.id)}}) {
                const double perYear = barredPerYear(what.load) * diversionKm() * perKm;
                regime.onDiversion.users += perYear * deaths.users;
                regime.onDiversion.neighbours += perYear * deaths.neighbours;
            }
        }
        Load others{.share = 1, .lastCategory = AdrCategory::D};
        double diverted = 0;
        for (const Load& load : goods.loads) {
            others.share -= load.isFuel ? 0 : load.share;
            diverted += barredPerYear(load);
        }
        diverted += barredPerYear(others);
        regime.divertedPerDay += diverted / daysPerYear;
        const CollisionRates& own = tube.studies.closure.collisions;
        regime.collisions +=
            1e-9 * diverted *
            (diversionKm() * own.openRoad -
             tube.tunnel.lengthM() / 1000 * usualDeathRate(roadUseOf(tube), false, own, tube.hazards.collisions));
    }

    const Project& m_project;
    const CategoryChoice& m_choice;
    std::vector<ScenarioResult> m_samples;
    std::map<std::string, OpenAirDeaths> m_inCrash; // on the diversion, for each release
    std::map<std::string, OpenAirDeaths> m_inFire;
    std::map<std::string, double> m_atPortals;
};

/// The loosest of the tolerable ones whose deaths are within a twentieth of the fewest.
const Regime& bestOf(const std::vector<Regime>& regimes, double (Regime::*deaths)() const) {
    constexpr double asGood = 1.05;
    const Regime& least = *std::ranges::min_element(regimes, {}, [&](const Regime& one) {
        return std::pair{!one.isTolerable(), (one.*deaths)()};
    });
    return *std::ranges::find_if(regimes, [&](const Regime& one) {
        return &one == &least ||
               (one.isTolerable() == least.isTolerable() && (one.*deaths)() <= asGood * (least.*deaths)());
    });
}

void addFindings(const std::vector<Regime>& regimes, const Regime& best, double diversionKm, StudyResult& study) {
    const Regime& open = regimes.front();
    study.findings.emplace_back("Choose: {0}. Dangerous goods then cost {1} deaths a year, on both routes together.",
                                best.name, roughly(best.total()));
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

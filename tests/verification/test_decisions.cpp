#include "core/exchange/results/study_json.h"
#include "core/project/options.h"
#include "core/studies/alarp/appraisal.h"
#include "core/studies/alarp/design_search.h"
#include "core/studies/comparison.h"
#include "core/studies/sensitivity/sobol_indices.h"
#include "core/studies/sensitivity/variation.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

#include <numbers>

using namespace tqra;
using testing::example;

namespace {

Json run(StudyFunction* study, const Project& project) {
    return toJson(study(project, toJson(project), {}));
}

/// Coarse smoke, for tests of the studies' own logic.
Project quick(Project project) {
    project.solver = {.layers = 2, .cellLengthM = 40};
    project.studies.samples = 400;
    project.risk.sampleLimit = 400;
    return project;
}

std::vector<Trial> exhaustiveFront(const LayoutSpace& space, const std::function<Trial(const Layout&)>& evaluate) {
    std::vector<Trial> trials;
    for (unsigned chosen = 0; chosen < 1U << space.sites; ++chosen) {
        std::vector<std::size_t> sites;
        for (std::size_t site = 0; site < space.sites; ++site) {
            if ((chosen >> site & 1U) != 0) {
                sites.push_back(site);
            }
        }
        for (std::size_t pairs = 0; sites.size() <= space.mostExits && pairs <= space.mostFanPairs; ++pairs) {
            for (std::size_t start = 0; start < (pairs > 0 ? space.fanStarts : 1); ++start) {
                trials.push_back(evaluate({pairs, start, sites}));
            }
        }
    }
    return frontOf(trials);
}

std::string resultOf(const Json& directive, const char* id) {
    return (*std::ranges::find(directive["measures"], id, [](const Json& row) { return row["id"]; }))["result"];
}

} // namespace

class TestDecisions : public QObject {
    Q_OBJECT

private slots:
    void anIdenticalOptionDiffersByExactlyZero() {
        Project project = quick(example("gibraltar", "monte-carlo"));
        project.options = {{.id = "same"}, {.id = "half", .changesJson = R"({"fires": {"lorry": {"peak_mw": 79}}})"}};
        const Json result = run(compareOptions, project);
        QVERIFY(result["changes"][0]["expected_fatalities_per_year"] > 0);
        QVERIFY(result["changes"][1]["change"] == 0 && result["changes"][1]["standard_error"] == 0);
        QCOMPARE(result["differences"],
                 Json::parse(R"([{"option": "half", "input": "fires.lorry.peak_mw", "base": "158", "value": "79"}])"));
    }

    /// The stated error of a difference against its real scatter over seeds.
    void pairedErrorsAreHonestAndSmall() {
        Project base = quick(testing::riskyProject());
        Project slower = base;
        slower.egress.preMovement.factor = 1.05;
        const StudyOptions options;
        Bench bench(base, options);
        constexpr int seeds = 60;
        double sum = 0;
        double squares = 0;
        double stated = 0;
        double unpaired = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            base.risk.seed = slower.risk.seed = seed;
            const Assessment before = bench.assess(base);
            const Change change = changeBetween(before, bench.assess(slower));
            sum += change.deaths;
            squares += change.deaths * change.deaths;
            stated += change.standardError * change.standardError / seeds;
            unpaired += 2 * before.result.standardError * before.result.standardError / seeds;
        }
        const double scatter = std::sqrt((squares - sum * sum / seeds) / (seeds - 1));
        qInfo("stated error over scatter: %.2f; over the unpaired error: %.2f", std::sqrt(stated) / scatter,
              std::sqrt(stated / unpaired));
        VERIFY_NEAR(std::sqrt(stated), scatter, 0.3);
        QVERIFY(stated < unpaired / 9);
        QVERIFY((Change{1, 0.6}.withinNoise() && !Change{1, 0.4}.withinNoise()));
    }

    /// Only the frequency differs, by 0.42 * 3200 / (0.34 * 19200).
    void reductionAtEachN() {
        Project project = example("italian-contraflow", "contraflow-day");
        project.options = {
            {.id = "rarer", .changesJson = R"({"frequency": {"anas": {"accidents_per_1e6_km": 0.07}}})"}};
        VERIFY_NEAR(run(compareOptions, project)["reductions"][0]["reduction_pct"].get<double>(), 79.41, 1e-4);
    }

    /// Analytic, for a = 7 and b = 0.1.
    void sobolIndicesOfTheIshigamiFunction() {
        const auto ishigami = [](const std::vector<double>& shares, bool) {
            const auto x = [&](std::size_t input) { return std::numbers::pi * (2 * shares[input] - 1); };
            return std::sin(x(0)) + 7 * std::pow(std::sin(x(1)), 2) + 0.1 * std::pow(x(2), 4) * std::sin(x(0));
        };
        const std::vector<SobolIndex> indices = sobolIndices(ishigami, 3, 16384, Draws(1));
        const std::array first{0.3139, 0.4424, 0.0};
        const std::array total{0.5576, 0.4424, 0.2437};
        for (std::size_t input = 0; input < 3; ++input) {
            VERIFY_WITHIN(indices[input].first, first[input], 0.005);
            VERIFY_WITHIN(indices[input].total, total[input], 0.005);
        }
    }

    void pathsReachNumbersByIdIndexOrStar() {
        Project project;
        QCOMPARE(vary(project,
                      {.paths = {"/fires/bus/peak_mw", "/tunnel/sections/0/length_m", "/traffic/vehicles/*/occupancy"}},
                      2),
                 8U);
        QCOMPARE(findById(project.fires, "bus")->peakMw, 60);
        QCOMPARE(project.tunnel.lengthM(), 2000);
        QCOMPARE(project.traffic.vehicles.van.occupancy, 2.4);
        project.studies.sensitivity.inputs = {{.id = "typo", .paths = {"/traffic/adt"}}};
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = run(varyOneAtATime, project));
        project.studies.sensitivity.inputs = {{.id = "too far", .paths = {"/traffic/hgv_share"}, .high = 10}};
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = run(varyOneAtATime, project));
    }

    void oneAtATime() {
        const Json result = run(varyOneAtATime, example("gibraltar", "no-fans"));
        std::map<std::string, std::vector<double>> changes;
        for (const Json& row : result["swings"]) {
            changes[row["input"]].push_back(row["change_pct"]);
        }
        VERIFY_NEAR(changes["Fire rate"].at(0), -50, 1e-9);
        VERIFY_NEAR(changes["Fire rate"].at(1), 50, 1e-9);
        QVERIFY(changes["All times before walking"].at(0) < 0 && changes["All times before walking"].at(1) > 0);
        QVERIFY(changes["Temperature limit"].at(0) > 0 && changes["Temperature limit"].at(1) < 0);
        QCOMPARE(result["charts"]["tornado"]["rows"][0], "How often heavily loaded lorries burn");
    }

    /// The risk is in proportion to a rate that is uniform from 1 to 3, and does not depend on a limit that is only
    /// shown.
    void allAtOnce() {
        Project project = quick(example("gibraltar", "no-fans"));
        project.studies.sensitivity = {{{"rate", "", {"/frequency/uk/fires_per_1e8_km"}, Variation::Value, 1, 3},
                                        {"shown", "", {"/egress/limits/co_ppm"}}},
                                       128};
        const Json result = run(varyAllAtOnce, project);
        VERIFY_WITHIN(result["indices"][0]["total"].get<double>(), 1, 0.05);
        QCOMPARE(result["indices"][1]["total"], 0);
        VERIFY_NEAR(result["input_low"].get<double>(), result["expected_fatalities_per_year"].get<double>() * 1.1 / 2,
                    0.02);
        VERIFY_NEAR(result["band"][0]["input_high"].get<double>(), result["band"][0]["f"].get<double>() * 2.9 / 2,
                    0.02);

        // Its 16 points lie one in each sixteenth of the range.
        project.studies.sensitivity.sobolPoints = 8;
        const Json first = toJson(varyAllAtOnce(project, {}, {.isFirstAnswer = true}));
        const double perRate = first["expected_fatalities_per_year"].get<double>() / 2;
        VERIFY_WITHIN(first["input_low"].get<double>() / perRate, 1 + 1.0 / 16, 1.0 / 16);
        VERIFY_WITHIN(first["input_high"].get<double>() / perRate, 3 - 1.0 / 16, 1.0 / 16);
        QVERIFY(!first.contains("indices"));
    }

    void discounting() {
        VERIFY_NEAR(annuity(3.5, 30), (1 - 0.3563) / 0.035, 1e-4); // the Green Book's factor for year 30
        QCOMPARE(annuity(0, 30), 30);
        VERIFY_NEAR(presentCost({}, 1e6, std::nullopt, 30), 1e6 + 2e4 * 18.392, 1e-5);
    }

    void theDisproportionFactorRisesAcrossTheAlarpRegion() {
        for (const auto& [f, factor] : {std::pair{5e-6, 1.0}, {1e-4, 5.5}, {2e-3, 10.0}}) {
            VERIFY_NEAR(disproportionFactor({}, {.fnCurve = {{10, f}}}), factor, 1e-9);
        }
    }

    /// A measure that halves the fires averts half the deaths. The UK discounts deaths and costs at different rates.
    void costPerDeathAverted_data() {
        QTest::addColumn<bool>("isInItaly");
        QTest::addColumn<double>("valueOfALife");
        QTest::addColumn<double>("yearsOfDeaths");
        QTest::addColumn<double>("yearsOfCosts");
        QTest::newRow("UK: 30 years at 1.5 % and 3.5 %") << false << 2652796.0 << 24.0158 << 18.392;
        QTest::newRow("Italy: 30 years at 3 %") << true << 1812989.0 << 19.6004 << 19.6004;
    }

    void costPerDeathAverted() {
        QFETCH(bool, isInItaly);
        QFETCH(double, valueOfALife);
        QFETCH(double, yearsOfDeaths);
        QFETCH(double, yearsOfCosts);
        Project project = example("italian-contraflow", "contraflow-day");
        project.options = {{.id = "half", .changesJson = R"({"frequency": {"anas": {"accidents_per_1e6_km": 0.17}}})"}};
        Alarp& alarp = project.studies.alarp;
        if (!isInItaly) {
            project.jurisdiction = Jurisdiction::Uk;
            alarp = {};
        }
        const double averted = assess(project).expectedDeaths / 2 * yearsOfDeaths;
        const double limit = 3 * valueOfALife * averted;
        alarp.disproportionFactor = 3;
        alarp.measures = {{.id = "cheap", .option = "half", .cost = 0.99 * limit, .yearlyCost = 0},
                          {.id = "dear", .option = "half", .cost = 0, .yearlyCost = 1.01 * limit / yearsOfCosts}};
        const Json measures = run(weighMeasures, project)["measures"];
        VERIFY_NEAR(measures[0]["discounted_deaths_averted"].get<double>(), averted, 1e-5);
        VERIFY_NEAR(measures[0]["cost_per_death_averted"].get<double>(), 0.99 * 3 * valueOfALife, 1e-5);
        QCOMPARE(measures[0]["verdict"], "required");
        QCOMPARE(measures[1]["verdict"], "grossly disproportionate");
        alarp.measures = {{.id = "no cost", .option = "half"}};
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = run(weighMeasures, project));
    }

    void theSearchFindsWhatExhaustiveSearchFinds() {
        Project project = quick(example("gibraltar", "monte-carlo"));
        project.studies.alarp.search = {.mostExits = 3, .exitSites = 6, .mostFanPairs = 1};
        const StudyOptions options;
        Bench bench(project, options);
        std::map<Layout, Trial> known;
        const auto evaluate = [&](const Layout& layout) {
            const Project design = withLayout(project, layout);
            return known.contains(layout)
                       ? known[layout]
                       : known[layout] = {layout, equipmentCost(design, {}), bench.preview(design).expectedDeaths};
        };
        const LayoutSpace space = layoutSpace(project.studies.alarp.search);
        const std::vector<Trial> exact = exhaustiveFront(space, evaluate);
        const SearchOutcome search = searchLayouts(space, evaluate, 1000);
        QVERIFY(exact.size() >= 4 && search.settled && search.trials.size() < known.size());
        QVERIFY(std::ranges::equal(frontOf(search.trials), exact, {}, &Trial::layout, &Trial::layout));
        QVERIFY(!searchLayouts(space, evaluate, 15).settled);
    }

    void aPickCanBeAdoptedAsAnOption() {
        Project project = quick(example("gibraltar", "monte-carlo"));
        project.studies.alarp.search = {.mostExits = 1, .exitSites = 3, .mostFanPairs = 1};
        const Json result = run(searchDesigns, project);
        const Json& pick = result["front"].back();
        QVERIFY(pick["expected_fatalities_per_year"] != pick["searched_fatalities_per_year"]);
        const ProjectFile adopted = readProject(applyChanges(toJson(project), result["proposals"].back()["changes"]));
        QVERIFY(!hasErrors(adopted.diagnostics));
        QCOMPARE(preview(adopted.project, {}).expectedDeaths, pick["searched_fatalities_per_year"].get<double>());
    }

    void aStudyStopsOnRequest() {
        std::stop_source stop;
        const Project project = quick(example("gibraltar", "monte-carlo"));
        QVERIFY_THROWS_EXCEPTION(StudyStopped, std::ignore = searchDesigns(
                                                   project, {}, {.stop = stop.get_token(), .onProgress = [&](double) {
                                                                     stop.request_stop();
                                                                 }}));
    }

    void directiveThresholds() {
        Project project;
        project.tunnel.sections = {{.lengthM = 1001, .gradientPct = -4}};
        project.tunnel.exits = {{500}};
        project.traffic = {.direction = TrafficDirection::TwoWay, .aadt = 20002};
        Json result = run(checkDirective, project);
        for (const char* id : {"two_tubes", "steep_gradient", "exit_spacing", "ventilation"}) {
            QCOMPARE(resultOf(result, id), "not met");
        }
        for (const char* id : {"gradient", "exits", "walkways", "stop_signals", "slow_lane", "evacuation_lighting"}) {
            QCOMPARE(resultOf(result, id), "met");
        }
        for (const char* id : {"cross_connections", "control_centre", "dampers"}) {
            QCOMPARE(resultOf(result, id), "not applicable");
        }
        project.tunnel.sections[0].lengthM = 1000;
        project.traffic.aadt = 20000;
        result = run(checkDirective, project);
        QCOMPARE(resultOf(result, "exit_spacing"), "met");
        QCOMPARE(resultOf(result, "two_tubes"), "not applicable");
        QCOMPARE(resultOf(result, "ventilation"), "not applicable");
        project.tunnel.sections[0].lengthM = 500;
        QCOMPARE(resultOf(run(checkDirective, project), "steep_gradient"), "not applicable");
    }
};

QTEST_APPLESS_MAIN(TestDecisions)
#include "test_decisions.moc"

#include "core/risk/assessment.h"
#include "core/risk/playback.h"
#include "core/risk/sobol.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

#include <set>

using namespace tqra;
using testing::example;
using testing::riskyProject;

namespace {

std::vector<ScenarioResult> scenarioTable(const Project& project, const RunOptions& options, const RiskResult& result) {
    std::vector<ScenarioResult> rows;
    forEachScenario(project, options, result,
                    [&](const ScenarioResult& row, const Timeline&, const Outcome&) { rows.push_back(row); });
    return rows;
}

double frequencyOfAtLeast(const std::vector<ScenarioResult>& rows, double deaths) {
    double sum = 0;
    for (const ScenarioResult& row : rows) {
        sum += row.deaths >= deaths - 1e-9 ? row.frequency : 0;
    }
    return sum;
}

} // namespace

class TestStatistics : public QObject {
    Q_OBJECT

private slots:
    void curveEqualsACountOfTheScenarioTable() {
        for (const auto& [project, options] :
             {std::pair{riskyProject(), RunOptions{.samples = 1001}}, {example("gibraltar", "no-fans"), {}}}) {
            const RiskResult result = assess(project, options);
            const std::vector<ScenarioResult> rows = scenarioTable(project, options, result);
            QCOMPARE(rows.size(), result.samples);
            QVERIFY(result.fnCurve.size() > 10);
            for (const FnPoint& point : result.fnCurve) {
                VERIFY_NEAR(point.f, frequencyOfAtLeast(rows, point.n), 1e-9);
            }
            QCOMPARE(frequencyOfAtLeast(rows, result.fnCurve.back().n + 1), 0);
            VERIFY_NEAR(frequencyOfAtLeast(rows, 0), result.fireFrequency, 1e-9);
            double expected = 0;
            double edv = 0;
            for (const ScenarioResult& row : rows) {
                expected += row.frequency * row.deaths;
                edv += row.deaths * frequencyOfAtLeast(rows, row.deaths);
            }
            VERIFY_NEAR(result.expectedDeaths, expected, 1e-9);
            QCOMPARE(result.edv.has_value(), result.enumerated);
            VERIFY_NEAR(result.edv.value_or(edv), edv, 1e-6);
        }
    }

    /// With flat traffic and fixed positions, sampling and enumeration describe the same fires.
    void enumerationAndSamplingAgree() {
        Project project = example("southwick", "no-fans");
        project.traffic.days = {{.id = "flat", .hourlyFlow = std::vector(24, 1.0)}};
        const RiskResult exact = assess(project);
        const RiskResult sampled = assess(project, {.samples = 4000});
        qInfo("enumerated %.5g, sampled %.5g +- %.2g", exact.expectedDeaths, sampled.expectedDeaths,
              sampled.standardError);
        QVERIFY(exact.enumerated && !sampled.enumerated && exact.expectedDeaths > 0);
        VERIFY_NEAR(sampled.fireFrequency, exact.fireFrequency, 1e-9);
        QVERIFY(sampled.standardError < 0.05 * exact.expectedDeaths);
        VERIFY_WITHIN(sampled.expectedDeaths, exact.expectedDeaths, 3 * sampled.standardError);
    }

    void theIntervalCoversALongRun() {
        Project project = riskyProject();
        project.solver.layers = 1; // the statistics are the same, at a fraction of the time
        project.solver.cellLengthM = 20;
        project.risk.seed = 1000;
        const RiskResult truth = assess(project, {.samples = 60000});
        int covered = 0;
        int curveCovered = 0;
        for (project.risk.seed = 1; project.risk.seed <= 200; ++project.risk.seed) {
            const RiskResult result = assess(project, {.samples = 600});
            covered +=
                result.expectedDeathsLow <= truth.expectedDeaths && truth.expectedDeaths <= result.expectedDeathsHigh
                    ? 1
                    : 0;
            QVERIFY(std::ranges::all_of(result.fnCurve, [](const FnPoint& step) { return step.low < step.f; }));
            const FnPoint point = result.frequencyOf(10);
            curveCovered += point.low <= truth.frequencyOf(10).f && truth.frequencyOf(10).f <= point.high ? 1 : 0;
        }
        qInfo("of 200 intervals, %d cover the expected deaths and %d cover F(10)", covered, curveCovered);
        QVERIFY(covered >= 180 && covered <= 198);
        QVERIFY(curveCovered >= 180 && curveCovered <= 198);
    }

    void halvingTheEgressStepChangesLittle() {
        for (auto [project, options] : {std::pair{riskyProject(), RunOptions{.samples = 2000}},
                                        {example("southwick", "no-fans"), {}},
                                        {example("italian-contraflow"), {}}}) {
            const double coarse = assess(project, options).expectedDeaths;
            project.egress.stepS /= 2;
            const double fine = assess(project, options).expectedDeaths;
            qInfo("%s: %+.3f %%", project.name.c_str(), 100 * (fine / coarse - 1));
            QVERIFY(coarse > 0);
            VERIFY_NEAR(fine, coarse, 0.01);
        }
    }

    /// The same people in cars, or a few of the vehicles full of them.
    void busesShowInTheTail() {
        Project cars = riskyProject();
        cars.traffic.vehicles.bus = cars.traffic.vehicles.car;
        cars.traffic.vehicles.bus.share = 0.02;
        cars.traffic.vehicles.van.share = 0;
        cars.traffic.vehicles.car.share = 0.98;
        Project buses = cars;
        buses.traffic.vehicles.car.occupancy = 1;
        buses.traffic.vehicles.bus.occupancy = (1.61 - 0.98) / 0.02;
        QVERIFY(assess(buses, {.samples = 2000}).fnCurve.size() > assess(cars, {.samples = 2000}).fnCurve.size());
    }

    void anyScenarioCanBePlayedAgain() {
        const Project project = withMonteCarlo(example("southwick"));
        const RiskResult result = assess(project, {.samples = 400});
        QVERIFY(result.keyScenarios.size() > 3);
        for (const ScenarioResult& key : result.keyScenarios) {
            QCOMPARE(play(project, key.scenario).outcome.deaths(), key.deaths);
        }
    }

    /// The first 64 points of a Sobol sequence put one in each square of an 8 by 8 grid.
    void scramblingKeepsSobolPointsEven() {
        std::set<std::pair<int, int>> squares;
        for (std::size_t index = 0; index < 64; ++index) {
            const std::vector<double> point = scrambledSobolPoint(index, 2, Draws(5));
            squares.emplace(8 * point[0], 8 * point[1]);
        }
        QCOMPARE(squares.size(), 64U);
    }

    void distributions() {
        VERIFY_NEAR(Quantiles({.kind = DistributionKind::Normal, .mean = 279, .sd = 134.5}).at(0.95), 500.2,
                    1e-3); // ARTU, Table 22
        VERIFY_NEAR(Quantiles({.kind = DistributionKind::Normal, .sd = 1, .min = 0}).at(0.5), 0.67449, 1e-4);
        VERIFY_NEAR(Quantiles({.kind = DistributionKind::LogNormal, .mean = 10, .sd = 10}).at(0.5), 10 / std::sqrt(2),
                    1e-9);
        QCOMPARE(Quantiles({.kind = DistributionKind::Uniform, .min = 2, .max = 6}).at(0.25), 3);
    }
};

QTEST_APPLESS_MAIN(TestStatistics)
#include "test_statistics.moc"

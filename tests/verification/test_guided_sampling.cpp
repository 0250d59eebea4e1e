#include "core/egress/population.h"
#include "core/risk/detail/run.h"
#include "core/risk/incident.h"
#include "core/risk/playback.h"
#include "core/risk/risk_along.h"
#include "core/risk/shard.h"
#include "core/studies/comparison.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

#include <numeric>

using namespace tqra;

namespace {

/// The statistics are the same as with fine cells, at a fraction of the time.
Project quickProject() {
    Project project = testing::riskyProject();
    project.solver = {.layers = 1, .cellLengthM = 25};
    project.egress.stepS = 4;
    return project;
}

/// No pilot, no tilt, and one crowd for each fire.
RiskResult plainlySampled(Project project, std::size_t samples) {
    project.risk.seed = 777;
    const Plan plan(project, {samples, 1, 2000});
    Tally tally(plan);
    Schedule schedule(plan);
    runFires(
        plan, {}, [&] { return schedule.next(); },
        [&](const FireResult& fire) {
            tally.add(fire);
            return fire.drawn.weight > 0;
        });
    return tally.summary();
}

} // namespace

class TestGuidedSampling : public QObject {
    Q_OBJECT

private slots:
    /// The integral of x squared from 0 to 1 is a third, however the draws are tilted.
    void weightsUndoATilt() {
        const std::vector<double> tilts{9, 1, 0.01, 4};
        constexpr int strengths = 16;
        constexpr int draws = 20000;
        double mean = 0;
        double inFirstStep = 0;
        for (int strength = 0; strength < strengths; ++strength) {
            for (int draw = 0; draw < draws; ++draw) {
                Chooser chooser((strength + 0.5) / strengths);
                const double level = chooser.level((draw + 0.5) / draws, tilts);
                mean += chooser.weight() * level * level / strengths / draws;
                inFirstStep += level < 0.25 ? 1.0 / strengths / draws : 0;
            }
        }
        VERIFY_NEAR(mean, 1.0 / 3, 1e-3);
        QVERIFY(inFirstStep > 0.5);
    }

    /// Coaches at the head of a queue are met more often, and by their weights just as often as their share.
    void chosenCrowdsKeepTheShareOfCoaches() {
        const Project project = quickProject();
        const Plan plan(project, {4000, 4, 1000});
        const Demand demand = trafficHours(project.traffic)[8].demand;
        const Queue queue =
            makeIncident(project,
                         Scenario{.fire = "lorry", .chainageM = 200, .state = TrafficState::Stopped, .demand = demand})
                .queues.at(0);
        QVERIFY(!queue.beyondFire);
        constexpr std::size_t fires = 5000;
        double weighed = 0;
        double met = 0;
        for (std::size_t fire = 0; fire < fires; ++fire) {
            const Task task{0, fire, 4};
            double weights = 0;
            for (const ChosenCrowd& crowd : chooseCrowds(plan, task, project, {queue})) {
                const bool isCoach =
                    vehiclesInCrowd(project.traffic, queue, plan.peopleSeed(task, crowd.index)).at(0).type ==
                    VehicleClass::Bus;
                weighed += isCoach ? crowd.weight / 4 / fires : 0;
                met += isCoach ? 0.25 / fires : 0;
                weights += crowd.weight;
            }
            QCOMPARE(weights, 4.0);
        }
        const double share = queue.lane.mix[static_cast<std::size_t>(VehicleClass::Bus)];
        VERIFY_WITHIN(weighed, share, 3 * std::sqrt(share / 4 / fires));
        QVERIFY(met > 2 * share);
    }

    void guidedRunsAgreeWithPlainSampling() {
        Project best = defaultProject(Method::BestEstimate);
        const Project quick = quickProject();
        best.tunnel = quick.tunnel;
        best.traffic.direction = quick.traffic.direction;
        best.solver = quick.solver;
        best.egress.stepS = quick.egress.stepS;
        const Guidance misleading{
            {"size", -0.5}, {"place 1", 1.2}, {"flow", -1}, {"without fans", 2}, {"level 5", 0.8}};
        for (const Project& project : {quick, best}) {
            const RiskResult plain = plainlySampled(project, 8000);
            for (const Guidance* guidance : {static_cast<const Guidance*>(nullptr), &misleading}) {
                const RiskResult guided = assess(project, {.samples = 12000, .guidance = guidance});
                qInfo("plain %.4g +- %.2g, guided %.4g +- %.2g", plain.expectedDeaths, plain.standardError,
                      guided.expectedDeaths, guided.standardError);
                const double error = std::hypot(plain.standardError, guided.standardError);
                QVERIFY(guidance != nullptr || error < 0.08 * plain.expectedDeaths);
                VERIFY_WITHIN(guided.expectedDeaths, plain.expectedDeaths, 3 * error);
                const FnPoint point = guided.frequencyOf(3);
                QVERIFY(point.low < plain.frequencyOf(3).high && point.high > plain.frequencyOf(3).low);
            }
        }
    }

    void aGuidedRunIsTheSameHoweverItIsSplit() {
        const Project project = quickProject();
        const RunOptions options{.samples = 3200};
        const RiskResult whole = assess(project, options);
        QCOMPARE(assess(project, {.samples = 3200, .threads = 1}), whole);
        const std::vector shards{runShard(project, options, 1, 2), runShard(project, options, 2, 2)};
        QVERIFY(!shards[0].guidance.empty());
        QCOMPARE(mergeShards(project, shards), whole);
        double frequency = 0;
        double deaths = 0;
        forEachScenario(project, options, whole, [&](const ScenarioResult& row, const Timeline&, const Outcome&) {
            frequency += row.frequency;
            deaths += row.frequency * row.deaths;
        });
        VERIFY_NEAR(frequency, whole.fireFrequency, 1e-9);
        VERIFY_NEAR(deaths, whole.expectedDeaths, 1e-9);
        QCOMPARE(play(project, whole.keyScenarios.at(0).scenario).outcome.deaths(), whole.keyScenarios[0].deaths);
    }

    /// A line is laid just where a run finds the curve.
    void aRunGoesOnWhileItsVerdictIsOpen() {
        Project project = quickProject();
        project.risk.precisionPct = 15;
        const RiskResult precise = assess(project, {.settlesVerdict = false});
        const auto firesAgainstLineAt = [&](double frequency) {
            project.risk.criteria = {{.id = "own", .upper = {{1, frequency}, {10, frequency / 10}}}};
            return assess(project).fires;
        };
        QCOMPARE(firesAgainstLineAt(1e-9), precise.fires);
        double highest = 0;
        for (const FnPoint& point : precise.fnCurve) {
            highest = std::max(highest, point.n * point.f);
        }
        QVERIFY(firesAgainstLineAt(highest) > precise.fires);
    }

    void closerExitsShowInAPreview() {
        Project project;
        project.tunnel.sections = {{.lengthM = 2000}};
        project.traffic.aadt = 6000;
        project.traffic.direction = TrafficDirection::TwoWay;
        project.solver.cellLengthM = 25;
        int safer = 0;
        for (project.risk.seed = 1; project.risk.seed <= 12; ++project.risk.seed) {
            FieldCache cache;
            const auto previewed = [&](std::vector<Exit> exits) {
                project.tunnel.exits = std::move(exits);
                return preview(project, {.cache = &cache}).expectedDeaths;
            };
            safer += previewed({{400}, {800}, {1200}, {1600}}) < previewed({{500}, {1000}, {1500}}) ? 1 : 0;
        }
        QVERIFY2(safer >= 10, qPrintable(QString::number(safer)));
    }

    /// Twenty equal events fall anywhere along a tunnel whose risk is even.
    void smoothingClosesChanceGapsAndKeepsARealPeak() {
        int covered = 0;
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            RiskResult few{.expectedDeaths = 20, .riskByChainage = std::vector<double>(50), .varianceAlong = 20};
            for (int event = 0; event < 20; ++event) {
                ++few.riskByChainage[static_cast<std::size_t>(50 * (Draws(seed) / event).uniform())];
            }
            const RiskAlong along = smoothedAlong(few, few.riskByChainage);
            VERIFY_NEAR(std::accumulate(along.risks.begin(), along.risks.end(), 0.0), 20, 1e-6);
            QVERIFY(std::ranges::min(along.risks) > 0.05);
            covered += along.low[10] <= 0.4 && 0.4 <= along.high[10] ? 1 : 0;
        }
        QVERIFY(covered >= 90);
        RiskResult many{.expectedDeaths = 1, .riskByChainage = std::vector<double>(50), .varianceAlong = 1e-4};
        many.riskByChainage[30] = 1;
        const RiskAlong peak = smoothedAlong(many, many.riskByChainage);
        QVERIFY(peak.risks[30] > 0.5 && peak.high[10] < 1e-3);
    }
};

QTEST_APPLESS_MAIN(TestGuidedSampling)
#include "test_guided_sampling.moc"

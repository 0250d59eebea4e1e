#include "core/model/tubes.h"
#include "core/studies/closure/hourly_risk.h"
#include "core/studies/closure/shuttle.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

using namespace tqra;

namespace {

/// A 2 km twin tunnel with the same flow in each tube in every hour, at 80 km/h.
Project steadyTunnel(double vehiclesPerHour) {
    Project project;
    project.tunnel.sections[0].lengthM = 2000;
    project.traffic.aadt = vehiclesPerHour * 24;
    project.traffic.hgvShare = 0.2;
    project.traffic.days = {{.id = "flat", .hourlyFlow = std::vector(24, 1.0)}};
    Collisions& collisions = project.hazards.collisions; // the Austrian rates, as they are
    collisions.zones.clear();
    collisions.casualtiesByTraffic = collisions.casualtiesByHgvShare = 0;
    return project;
}

/// For each vehicle: 1e-9 deaths one-way, three times that two-way, doubled without exits and tenfold in congestion.
Sampled simpleFireRisk(const TubeUse& use, const Demand& passing, bool congested) {
    return {passing.totalPerHour() * 1e-9 * (use.twoWay ? 3 : 1) * (use.exitsUsable ? 1 : 2) * (congested ? 10 : 1)};
}

WorksOutcome twoHoursOf(const ClosurePlan& plan, double vehiclesPerHour) {
    const Project project = steadyTunnel(vehiclesPerHour);
    return followWorks(project, weekOf(project), plan, {10, 11}, simpleFireRisk);
}

} // namespace

/// Expected values are worked out by hand, from the default capacities and collision rates.
class TestClosure : public QObject {
    Q_OBJECT

private slots:
    void contraflowBelowCapacity() {
        const WorksOutcome outcome = twoHoursOf({}, 1000);
        VERIFY_NEAR(outcome.whileClosed.fireDeaths, 4000 * 6e-9, 1e-9);
        VERIFY_NEAR(outcome.whileClosed.collisionDeaths, 8000 * 5.24e-9, 1e-9);
        VERIFY_NEAR(outcome.whileClosed.workerDeaths, 2000 * 6 * 0.25e-9, 1e-9); // only while it is set up
        VERIFY_NEAR(outcome.extraDeaths(), 4000 * 5e-9 + 8000 * (5.24e-9 - 1.88e-9) + 2000 * 1.5e-9, 1e-9);
        VERIFY_WITHIN(outcome.delayVehicleHours(), 0, 1e-9);
    }

    /// 400 an hour too many for 2 hours; the 800 then drain at 4000 - 2000 an hour: a triangle of 800 by 2.4 h, each
    /// way.
    void delayFromDemandAgainstCapacity() {
        const WorksOutcome outcome = twoHoursOf({}, 2000);
        VERIFY_NEAR(outcome.longestQueue, 800, 1e-9);
        VERIFY_NEAR(outcome.delayVehicleHours(), 2 * 800 * 2.4 / 2, 1e-9);
        VERIFY_NEAR(outcome.whileClosed.fireDeaths, 6400 * 60e-9, 1e-9);
    }

    void meteringKeepsTheQueueOutside() {
        const WorksOutcome outcome = twoHoursOf({.meteringPerHour = 1500}, 2000);
        VERIFY_NEAR(outcome.whileClosed.fireDeaths, 6000 * 6e-9, 1e-9);
        VERIFY_NEAR(outcome.delayVehicleHours(), 2 * 1000 * 2.5 / 2, 1e-9);
    }

    void aSpeedLimitTradesTimeForCollisions() {
        const WorksOutcome outcome = twoHoursOf({.speedLimitKmH = 40}, 1000);
        VERIFY_NEAR(outcome.whileClosed.collisionDeaths, 8000 * 5.24e-9 / 16, 1e-9);
        VERIFY_NEAR(outcome.delayVehicleHours(), 8000.0 / 40 - 8000.0 / 80, 1e-9);
    }

    void bannedLorriesTakeTheDiversion() {
        const WorksOutcome outcome = twoHoursOf({.lorryBan = true}, 1000);
        VERIFY_NEAR(outcome.whileClosed.collisionDeaths, 3200 * 2 * 5.24e-9 + 800 * 5 * 5.34e-9, 1e-9);
        VERIFY_NEAR(outcome.delayVehicleHours(), 800 * (5.0 / 60 - 2.0 / 80), 1e-9);
    }

    /// Contraflow carries 48,000 a day, 20 % of them heavy, against the 20,000 and 15 % of the model's rates.
    void collisionsAreTheProjectsUnlessThePlannerHasItsOwn() {
        Project project = steadyTunnel(1000);
        project.hazards.collisions = {.siteFactor = 2};
        const auto deaths = [&] {
            return followWorks(project, weekOf(project), {}, {10}, simpleFireRisk).whileClosed.collisionDeaths;
        };
        VERIFY_NEAR(deaths(), 4000 * 5.24e-9 * 2 * std::pow(2.4, 0.25) * std::pow(0.2 / 0.15, 0.39), 1e-9);
        project.studies.closure.collisions.contraflow = 6;
        VERIFY_NEAR(deaths(), 4000 * 6e-9, 1e-9);
    }

    void diversionAndLaneClosure() {
        const WorksOutcome diverted = twoHoursOf({.arrangement = Arrangement::Diversion}, 1000);
        VERIFY_NEAR(diverted.whileClosed.fireDeaths, 2000 * 2e-9, 1e-9); // the other tube, without its exits
        VERIFY_NEAR(diverted.whileClosed.collisionDeaths, 4000 * 1.88e-9 + 10000 * 5.34e-9, 1e-9);
        const WorksOutcome lane = twoHoursOf({.arrangement = Arrangement::LaneClosure}, 1000);
        VERIFY_NEAR(lane.extraDeaths(), 4000 * (2.8e-9 - 1.88e-9) + 2000 * 1.5e-9, 1e-9);
    }

    /// Each night gives 7 hours of work, so 70 hours end on the second Saturday at 06:00.
    void shiftsFollowTheCalendar() {
        const auto [nights, left] = closedHoursOf({.workHours = 70}, {});
        QCOMPARE(left, 0);
        QCOMPARE(nights.size(), 80U);
        QCOMPARE(nights.front(), 22);
        QCOMPARE(nights.back(), 12 * 24 + 5);
        const ClosurePlan weekends{.days = WorkDays::Weekends, .startHour = 0, .shiftHours = 24};
        QCOMPARE(closedHoursOf({.workHours = 48}, weekends).first.back(), 12 * 24 + 1); // 47 in the first, set up once
        QCOMPARE(closedHoursOf({.workHours = 70, .mostDays = 7}, {.arrangement = Arrangement::LaneClosure}).second,
                 70 - 5 * 3.5);
    }

    void theWeekFollowsTheTypesOfDay() {
        const Project project;
        const Week week = weekOf(project);
        double total = 0;
        for (const Demand& demand : week.demand) {
            total += demand.totalPerHour();
        }
        VERIFY_NEAR(total, 2 * 7 * 20000, 1e-9);
        VERIFY_NEAR(week.demand[4 * 24 + 8].aToBPerHour / week.demand[5 * 24 + 8].aToBPerHour, 8 / 3.5, 1e-9);
    }

    void hourlyRiskAgreesWithAnAssessmentOfThatHour() {
        Project project = testing::riskyProject();
        project.studies.samples = 2000;
        const StudyOptions options;
        Bench bench(project, options);
        const TubeUse use{.twoWay = true, .lanes = 2, .speedKmH = 80};
        const Sampled interpolated = HourlyRisk(project, bench).inHour(use, {300, 300, 0.15}, false);
        const RiskResult direct = bench.assess(steadyProject(project, use, 600, false)).result;
        qInfo("interpolated over direct: %.3f", interpolated.deaths * 8760 / direct.expectedDeaths);
        VERIFY_NEAR(interpolated.deaths * 8760, direct.expectedDeaths, 0.15);
    }

    /// The second tube has three lanes, 500 vehicles an hour and a length of 2.2 km.
    void contraflowUsesTheRealOtherTube() {
        Project project = steadyTunnel(1000);
        project.secondTube = {.tunnel = project.tunnel, .traffic = project.traffic};
        project.secondTube->tunnel->lanes = 3;
        project.secondTube->tunnel->sections[0].lengthM = 2200;
        project.secondTube->traffic->aadt = 500 * 24;
        std::vector<TubeUse> twoWayUses;
        const auto noted = [&](const TubeUse& use, const Demand& passing, bool congested) {
            if (use.twoWay) {
                twoWayUses.push_back(use);
            }
            return simpleFireRisk(use, passing, congested);
        };
        const WorksOutcome outcome = followWorks(project, weekOf(project), {}, {10}, noted);
        VERIFY_NEAR(outcome.whileClosed.collisionDeaths, 1500 * 2.2 * 5.24e-9, 1e-9);
        const TubeUse use{.twoWay = true, .lanes = 3, .exitsUsable = false, .speedKmH = 80, .tube = WhichTube::Second};
        QVERIFY(twoWayUses == std::vector{use});

        project.tunnel.exits = {{.chainageM = 1000}};
        const Project steady = steadyProject(project, use, 1500, false);
        QCOMPARE(steady.tunnel.lengthM(), 2200);
        QVERIFY(steady.traffic.isReversed && !steady.tunnel.exits.at(0).open);
    }

    /// 200 s of clearance and 300 s of turns make a cycle of 500 s. Each way then has 150 s at 1,600 an hour.
    void takingTurnsLosesTheClearances() {
        const Shuttle::Service full = Shuttle{100, 1600}.serve({900, 900});
        VERIFY_NEAR(full.capacityPerHour[0], 1600 * 150.0 / 500, 1e-9);
        VERIFY_NEAR(full.meanWaitS[0], 350.0 / 2, 1e-9);
        VERIFY_NEAR(full.longestQueue, 480 * 350.0 / 3600, 1e-9);
        // A convoy of 20 needs 45 s.
        VERIFY_NEAR((Shuttle{100, 1600, 20}.serve({900, 900}).capacityPerHour[1]), 20 * 3600.0 / 290, 1e-9);
        // A lone vehicle meets the red in 215 s of 230, and then waits half of it.
        VERIFY_NEAR((Shuttle{100, 1600}.serve({0.1, 0.1}).meanWaitS[0]), 215.0 / 230 * 215 / 2, 1e-3);
    }
};

QTEST_APPLESS_MAIN(TestClosure)
#include "test_closure.moc"

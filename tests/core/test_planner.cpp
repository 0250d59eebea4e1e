#include "core/exchange/results/schedule_files.h"
#include "core/exchange/results/study_json.h"
#include "core/risk/assessment.h"
#include "core/studies/closure/plan_search.h"
#include "core/studies/closure/ways.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

using namespace tqra;

namespace {

/// 500 m with one exit, quick to assess. The work starts on Monday 1 March 2027.
Project smallTunnel(const char* changes = "{}") {
    Json document = Json::parse(testing::projectText(R"({"tunnel": {"exits": [{"chainage_m": 250}]},
        "solver": {"layers": 2, "cell_length_m": 50},
        "studies": {"samples": 100, "closure": {"start_date": "2027-03-01", "work_hours": 40, "plans": []}}})"));
    document.merge_patch(Json::parse(changes));
    return readProject(document).project;
}

Json planned(const Project& project) {
    return toJson(planClosure(project, {}, {}));
}

QString findingsOf(const Json& result) {
    return QString::fromStdString(result["findings"].dump());
}

#define VERIFY_FINDS(result, words) QVERIFY2(findingsOf(result).contains(words), qPrintable(findingsOf(result)))

} // namespace

class TestPlanner : public QObject {
    Q_OBJECT

private slots:
    /// The traffic is heavy enough for queues to outlast a short break, which the search's screening leaves out.
    void theSearchEqualsExhaustiveSearch() {
        const Project project = smallTunnel(R"({"second_tube": {}, "traffic": {"aadt": 42000}, "studies": {"closure": {
            "work_hours": 62, "most_days": 5, "shortest_shift_hours": 12, "longest_queue": 9000, "needs": "either",
            "lane_closure_productivity": 0.9, "start_date": "2027-03-04", "metering": false}}})");
        const Week week = weekOf(project);
        const FireRisk risk = [](const TubeUse& use, const Demand& passing, bool congested) {
            return Sampled{std::pow(passing.totalPerHour(), 1.5) * 1e-11 * (use.twoWay ? 3 : 1) * (congested ? 10 : 1)};
        };
        const std::vector<ClosurePlan> ways = waysToRunTraffic(project);
        const PlanSearch search(project, week, risk, ways);
        std::vector<Merit> all;
        for (ClosurePlan plan : ways) {
            for (unsigned pattern = 0; pattern < 127 * 24 * 13; ++pattern) {
                plan.weekdays = 1 + pattern % 127;
                plan.startHour = static_cast<int>(pattern / 127 % 24);
                plan.shiftHours = static_cast<int>(12 + pattern / 127 / 24);
                if (const Planned one = search.follow(plan); one.shifts.workLeft == 0) {
                    all.push_back(meritOf(one));
                }
            }
        }
        const std::size_t tooLong = std::erase_if(all, [](const Merit& merit) { return merit.longestQueue > 9000; });
        QVERIFY(tooLong > 100 && all.size() > 100);
        for (const PlanSearch::Order& order :
             {PlanSearch::Order{&Merit::deaths, &Merit::delayVehicleHours, &Merit::lastDay},
              PlanSearch::Order{&Merit::delayVehicleHours, &Merit::deaths, &Merit::lastDay},
              PlanSearch::Order{&Merit::lastDay, &Merit::deaths, &Merit::delayVehicleHours}}) {
            const auto rank = [&](const Merit& merit) { return rankOf(merit, order); };
            QCOMPARE(rank(meritOf(search.best(order).value_or(Planned{.shifts = {{{}}}}))),
                     rank(std::ranges::min(all, {}, rank)));
        }
    }

    void itRecommendsNightsAndListsTheUsersPlans() {
        Project project = smallTunnel(R"({"second_tube": {}, "traffic": {"aadt": 30000}})");
        project.studies.closure.workHours = 200;
        project.studies.closure.plans = {{.id = "days", .startHour = 7, .shiftHours = 12},
                                         {.id = "nights", .speedLimitKmH = 70},
                                         {.id = "lanes", .arrangement = Arrangement::LaneClosure},
                                         {.id = "short", .shiftHours = 2},
                                         {.id = "brief", .arrangement = Arrangement::LaneClosure, .shiftHours = 2},
                                         {.id = "none", .shiftHours = 1}};
        const Json result = planned(project);
        const auto rowOf = [&](const char* name) {
            const Json& plans = result["plans"];
            const auto found = std::ranges::find_if(plans, [&](const Json& row) { return row["plan"] == name; });
            return plans.at(found - plans.begin());
        };
        QCOMPARE(result["recommended"], result["plans"][0]);
        QVERIFY(result["recommended"]["total_fatalities"] < rowOf("nights")["total_fatalities"]);
        QVERIFY(result["schedule"][0]["from"] >= "21:00" || result["schedule"][0]["from"] <= "01:00");
        QCOMPARE(rowOf("nights")["days"], 39); // 29 nights, from a Monday
        QCOMPARE(rowOf("nights")["standing"], "Your own");
        QCOMPARE(rowOf("days")["standing"], "Unworkable: the queue is too long");
        QCOMPARE(rowOf("lanes")["standing"], "Unworkable: the tube stays open");
        QCOMPARE(result["charts"]["week_nights"]["series"].size(), 7U);
        VERIFY_FINDS(result, "short is not possible: in 180 days it does only 130 of the 200 hours");
        VERIFY_FINDS(result, "brief is not possible: in 180 days it does only 65 of"); // half as fast beside traffic
        QVERIFY(std::ranges::all_of(result["plans"], [](const Json& row) { return row["total_fatalities"] > 0; }));
        VERIFY_FINDS(result, "none is not possible: setting up");
    }

    /// Contraflow carries far too little by day, and the diversion carries all.
    void aDiversionIsTheLastResort() {
        const char* busy = R"({"second_tube": {}, "traffic": {"aadt": 50000},
            "studies": {"closure": {"most_days": 2, "roads": {"diversion_capacity_per_hour": 6000}}}})";
        Project project = smallTunnel(busy);
        const Json result = planned(project);
        VERIFY_FINDS(result, "Traffic: Diversion.");
        VERIFY_FINDS(result, "Without a diversion, no plan");
        project.studies.closure.diversion = DiversionUse::Never;
        project.studies.closure.plans = defaultClosurePlans();
        const Json barred = planned(project);
        QVERIFY(barred["recommended"].is_null());
        QVERIFY(std::ranges::none_of(barred["windows"], [](const Json& row) { return row["plan"] == "Diversion"; }));
    }

    void ownPlansAreCalledWhatTheyAre() {
        Project project = smallTunnel(R"({"second_tube": {}})");
        ClosurePlan edited = defaultClosurePlans().at(1);
        QCOMPARE(edited.name, "Contraflow by night");
        edited.startHour = 9;
        edited.speedLimitKmH = 130;
        project.studies.closure.plans = {edited, {.id = "crawl", .speedLimitKmH = 20, .fireCrew = true}};
        const Json result = planned(project);
        VERIFY_FINDS(result, "crawl is safer still, but it needs a measure");
        QVERIFY(std::ranges::any_of(result["plans"], [](const Json& row) {
            return row["plan"] == "Contraflow; Monday to Friday from 09:00 to 17:00";
        }));
    }

    void aClosedSingleTubeHasNoFires() {
        const Json result = planned(smallTunnel(R"({"traffic": {"direction": "two_way"}})"));
        for (const Json& row : result["plans"]) {
            const bool isClosed = row["plan"].get<std::string>().starts_with("Diversion");
            QVERIFY(!isClosed || row["fire_fatalities"] == 0);
        }
        QVERIFY(result["recommended"]["plan"].get<std::string>().starts_with("Diversion"));
        QVERIFY(result["notes"].dump().find("in one direction") == std::string::npos);
    }

    void impossibleRequestsAreExplained() {
        const Json tooSoon = planned(smallTunnel(R"({"studies": {"closure": {"most_days": 1}}})"));
        QVERIFY(tooSoon["recommended"].is_null());
        VERIFY_FINDS(tooSoon, "only 23 of the 40 hours get done");
        const Json tooBusy =
            planned(smallTunnel(R"({"traffic": {"aadt": 50000}, "studies": {"closure": {"most_days": 2}}})"));
        QVERIFY(tooBusy["recommended"].is_null());
        VERIFY_FINDS(tooBusy, "No plan keeps the queue within 200 vehicles");
        VERIFY_FINDS(planned(smallTunnel(
                         R"({"traffic": {"direction": "two_way"}, "studies": {"closure": {"diversion": "no"}}})")),
                     "the tunnel has no other tube");
        VERIFY_REFUSED(planned(smallTunnel(R"({"studies": {"closure": {"finish_date": "2027-02-01"}}})")),
                       "comes before the first day");
        VERIFY_REFUSED(planned(smallTunnel(R"({"studies": {"closure": {"start_date": "01/03/2027"}}})")),
                       "is not a date");
    }

    void aSingleTubeGetsPlansThatFitIt() {
        Project project = smallTunnel(R"({"traffic": {"direction": "two_way", "aadt": 6000},
                                          "studies": {"closure": {"plans": [{"id": "day"}]}}})");
        const Json closed = planned(project);
        VERIFY_FINDS(closed, "Traffic: Diversion");
        VERIFY_FINDS(closed, "is not possible: the tunnel has no other tube");
        project.studies.closure.needs = WorkNeed::Lane;
        VERIFY_FINDS(planned(project), "Traffic: Convoys");
        project.studies.closure.canRunConvoys = false;
        VERIFY_FINDS(planned(project), "Traffic: Alternating traffic");
    }

    void aDiversionShorterThanTheTunnelIsQueried() {
        const Json result = planned(smallTunnel(
            R"({"studies": {"closure": {"plans": [{"id": "diversion"}], "roads": {"diversion_km": 0.2}}}})"));
        VERIFY_FINDS(result, "Check the diversion");
        for (const Json& row : result["plans"]) {
            QVERIFY(row["delay_vehicle_hours"] >= 0);
        }
    }

    void theScheduleIsACalendarAndATable() {
        using namespace std::chrono;
        const ClockHour from = sys_days(2027y / March / 1) + 22h;
        const WorksSchedule schedule{Message("Tube closed"), Message("Contraflow"), {{from, from + 8h}}};
        const QByteArray calendar =
            QByteArray::fromStdString(iCalendarOf(schedule, "A;b,\nEND:VEVENT " + std::string(70, 'x') + "è"));
        QVERIFY(calendar.contains("\r\nDTSTART:20270301T220000\r\nDTEND:20270302T060000\r\n"));
        QVERIFY(calendar.contains(R"(SUMMARY:A\;b\,\nEND:VEVENT x)"));
        QCOMPARE(calendar.count("\r\nEND:VEVENT"), 1);
        for (const QByteArray& line : calendar.split('\n')) {
            QVERIFY(line.size() <= 76);
        }
        QCOMPARE(tableOf(schedule),
                 "from,to,hours,closure,traffic\n2027-03-01 22:00,2027-03-02 06:00,8,Tube closed,Contraflow\n");
    }

    /// The exit is the only one, so without it the tube must be as one that never had it.
    void anOutageHasTheRiskOfATubeWithoutTheSystem() {
        Project project = smallTunnel(R"({"traffic": {"direction": "two_way"},
            "tunnel": {"sections": [{"length_m": 800}], "exits": [{"chainage_m": 400}]},
            "studies": {"samples": 400, "outage": {"system": "exit"}}})");
        const Json result = toJson(planOutage(project, {}, {}));
        const double usual = result["normal_fatalities_per_year"];
        const Json& alone = result["measures"][0];
        QVERIFY(alone["low"] > 1.1);
        VERIFY_WITHIN(alone["hours_allowed"].get<double>(), 0.05 / (alone["high"].get<double>() - 1) * 8760, 1);
        QVERIFY(result["measures"].back()["times_usual"] < 1);
        QCOMPARE(result["hours"].size(), 168U);
        QVERIFY(std::ranges::all_of(result["hours"], [](const Json& hour) { return hour["failed"] > 0; }));
        double week = 0;
        for (const Json& hour : result["hours"]) {
            week += hour["normal"].get<double>() * 1e-6;
        }
        VERIFY_NEAR(week * 365 / 7, usual, 0.25);

        const Json first = toJson(planOutage(project, {}, {.isFirstAnswer = true}));
        QVERIFY(first["measures"].size() == 2 && !first.contains("hours"));
        QVERIFY(first["measures"][0]["low"] < alone["high"] && first["measures"][0]["high"] > alone["low"]);
        QCOMPARE(first["measures"][1]["measure"],
                 "A fire crew at the portals; A speed limit of 50 km/h; Lorries diverted");

        project.tunnel.exits.clear();
        VERIFY_NEAR(result["failed_fatalities_per_year"].get<double>(),
                    assess(project, {.samples = 1600}).expectedDeaths, 0.05);
        VERIFY_REFUSED(planOutage(project, {}, {}), "the tube has no open exit");
    }
};

QTEST_APPLESS_MAIN(TestPlanner)
#include "test_planner.moc"

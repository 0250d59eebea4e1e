#include "core/exchange/alignment/alignment_import.h"
#include "core/model/tubes.h"
#include "core/project/options.h"
#include "core/risk/assessment.h"
#include "core/risk/event_tree.h"
#include "core/risk/playback.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

using namespace tqra;

namespace {

/// 600 m of one-way traffic that often jams, with an exit and fans in the middle.
ProjectFile twinWith(const char* changes = "{}") {
    Json document = Json::parse(testing::projectText(R"({"second_tube": {},
        "tunnel": {"sections": [{"length_m": 600}], "exits": [{"chainage_m": 300}]},
        "solver": {"layers": 3, "cell_length_m": 25},
        "ventilation": {"jet_fans": [{"id": "JF", "chainage_m": 300, "count": 4}]},
        "traffic": {"congested_share": 0.2},
        "scenarios": [{"id": "bus", "traffic": "stopped", "fire": {"chainage_m": 200, "library": "bus"}}]})"));
    document.merge_patch(Json::parse(changes));
    return readProject(document);
}

/// Its cross-passages are as good as plain exits.
Project withPerfectPassages(Project project) {
    project.crossPassages = {.holdsPersons = 10000, .crossingS = 0};
    return project;
}

Project single(Project project, double gradientPct) {
    project.secondTube.reset();
    project.tunnel.sections[0].gradientPct = gradientPct;
    return project;
}

RiskResult assessed(const Project& project) {
    return assess(project, {.samples = project.secondTube ? 8000 : 4000});
}

Playback played(Project project, const std::vector<std::string>& failed = {}) {
    project.scenarios[0].failedSystems = failed;
    return play(project, project.scenarios[0]);
}

} // namespace

class TestTwin : public QObject {
    Q_OBJECT

private slots:
    void aLevelTwinIsTwiceItsTube() {
        const Project project = withPerfectPassages(twinWith().project);
        const RiskResult twin = assessed(project);
        const RiskResult one = assessed(single(project, 0));
        VERIFY_NEAR(twin.fireFrequency, 2 * one.fireFrequency, 1e-9);
        QVERIFY(twin.standardError < 0.08 * twin.expectedDeaths);
        VERIFY_WITHIN(twin.expectedDeaths, 2 * one.expectedDeaths,
                      2.5 * std::hypot(twin.standardError, 2 * one.standardError));
        VERIFY_NEAR(twin.tubes.at(0).expectedDeaths + twin.tubes.at(1).expectedDeaths, twin.expectedDeaths, 1e-9);
        VERIFY_NEAR(twin.tubes[0].fnCurve.at(0).f + twin.tubes[1].fnCurve.at(0).f, twin.frequencyOf(1).f, 1e-9);
    }

    void aSlopingTwinIsUphillPlusDownhill() {
        const Project project = withPerfectPassages(
            twinWith(R"({"tunnel": {"sections": [{"length_m": 600, "gradient_pct": 5}]}})").project);
        const RiskResult twin = assessed(project);
        const std::array apart{assessed(single(project, 5)), assessed(single(project, -5))};
        for (std::size_t tube = 0; tube < 2; ++tube) {
            VERIFY_NEAR(twin.tubes.at(tube).fireFrequency, apart[tube].fireFrequency, 1e-9);
            VERIFY_WITHIN(twin.tubes[tube].expectedDeaths, apart[tube].expectedDeaths,
                          2.5 * std::hypot(twin.tubes[tube].standardError, apart[tube].standardError));
        }
    }

    void aFireInTheSecondTubeMirrorsOneInTheFirst() {
        Project project = twinWith(R"({"tunnel": {"sections": [{"length_m": 600, "gradient_pct": 3}]}})").project;
        project.scenarios[0].traffic = ScenarioTraffic::Free;
        const Playback downhill = played(single(project, -3));
        project.scenarios[0].tube = WhichTube::Second;
        project.scenarios[0].fire.chainageM = 400;
        const Playback second = played(project);
        VERIFY_NEAR(second.smokeCase.initialAirSpeedMS.value_or(0), -downhill.smokeCase.initialAirSpeedMS.value_or(1),
                    1e-6);
        VERIFY_NEAR(second.airAt(600, 100, 5).temperatureC, downhill.airAt(600, 500, 5).temperatureC, 0.02);
        QVERIFY(!second.vehicles.empty());
        QVERIFY(std::ranges::all_of(second.vehicles, [](const Vehicle& vehicle) { return vehicle.centreM() > 400; }));
    }

    void aCrossPassageWaitsForTheOtherTube() {
        Project project = twinWith().project;
        project.crossPassages.holdsPersons = 0;
        const Playback asDesigned = played(project);
        const double crossingS = 600 / (80 / 3.6);
        VERIFY_NEAR(asDesigned.timeline.otherTubeEmptyS.value_or(0), asDesigned.timeline.closureS + crossingS, 1e-9);
        const Playback late = played(project, {"other_tube_closure"});
        VERIFY_NEAR(late.timeline.otherTubeEmptyS.value_or(0), late.timeline.detectionS + 900 + crossingS, 1e-9);
        QVERIFY(asDesigned.outcome.byExit.at(0) > 10);
        QVERIFY(late.outcome.deaths() > asDesigned.outcome.deaths() ||
                late.outcome.lastEscapeS > late.timeline.otherTubeEmptyS);
    }

    void withoutPressureTheSmokeFollowsPeopleIn() {
        Project project = twinWith().project;
        project.scenarios[0].fire = {.chainageM = 280, .library = "lorry"};
        project.crossPassages.crossingS = 600;
        QVERIFY(played(project, {"passage_pressure"}).outcome.deaths() > played(project).outcome.deaths() + 1);
    }

    void eachFailureIsABranchOfTheTree() {
        const EventTree tree = buildEventTree(twinWith().project);
        const auto frequencyOf = [&](const std::string& branch) {
            double sum = 0;
            for (const TreeNode& node : tree.nodes) {
                sum += node.branch == branch ? node.frequency : 0;
            }
            return sum;
        };
        for (const char* branch : {"no other_tube_closure", "no passage_pressure"}) {
            VERIFY_NEAR(frequencyOf(branch) / frequencyOf("as designed"), 0.02 / 0.98, 1e-9);
        }
    }

    /// The first tube has no traffic, so all the risk lies in the second.
    void aCriterionForALengthJudgesEachTube() {
        Project project = twinWith(R"({"traffic": {"aadt": 0}, "second_tube": {"traffic": {"aadt": 20000}}})").project;
        project.risk.criteria = {project.risk.criteria[0], project.risk.criteria[0]};
        project.risk.criteria[1].id = "per-km";
        project.risk.criteria[1].perLengthM = 1000;
        const RiskResult result = assess(project, {.samples = 1000});
        QCOMPARE(result.tubes.at(0).expectedDeaths, 0);
        QVERIFY(!result.verdicts.at(0).tube && result.verdicts.at(1).tube == WhichTube::Second);
        VERIFY_NEAR(result.verdicts[1].shareOfUpperLine, result.verdicts[0].shareOfUpperLine / 0.6, 1e-9);
    }

    void aSingleTubeSaysThatItIsOne() {
        const auto saysSo = [](const Project& project) {
            return std::ranges::any_of(assess(project, {.samples = 200}).notes, [](const Message& note) {
                return note.text().find("a single tube") != std::string::npos;
            });
        };
        QVERIFY(saysSo(single(twinWith().project, 0)));
        QVERIFY(!saysSo(twinWith().project));
    }

    void theSecondTubeFollowsTheFirstButForItsChanges() {
        const ProjectFile file = twinWith(R"({"second_tube": {"tunnel": {"lanes": 1},
            "ventilation": {"jet_fans": {"JF": {"count": 2}}}},
            "options": [{"id": "busy", "changes": {"traffic": {"aadt": 30000}}}]})");
        QVERIFY(!hasErrors(file.diagnostics));
        const Project second = tubeOf(applyOption(file.document, "busy"), WhichTube::Second);
        QCOMPARE(second.tunnel.lanes, 1);
        QCOMPARE(second.ventilation.jetFans.at(0).count, 2);
        QCOMPARE(second.traffic.aadt, 30000);
        QCOMPARE(tubeOf(readProject(toJson(file.project)).project, WhichTube::Second),
                 tubeOf(file.project, WhichTube::Second));
    }

    void faultsInTheSecondTubeAreNamedThere() {
        const auto placeOfFault = [](const char* changes) {
            const Diagnostics found = twinWith(changes).diagnostics;
            return found.empty() ? "" : found.front().pointer;
        };
        QCOMPARE(placeOfFault(R"({"second_tube": {"tunnel": {"lanes": 0}}})"), "/second_tube/tunnel/lanes");
        QCOMPARE(placeOfFault(R"({"second_tube": {"traffic": {"aadt": "many"}}})"), "/second_tube/traffic/aadt");
        QCOMPARE(placeOfFault(R"({"second_tube": {"tunnel": {"exits": []}}})"), "/second_tube/tunnel/exits");
        QCOMPARE(placeOfFault(R"({"second_tube": {"egress": {}}})"), "/second_tube/egress");
        QCOMPARE(placeOfFault(R"({"second_tube": true})"), "/second_tube");
    }

    void chainageIsWrittenAsOnTheDrawing() {
        QCOMPARE((Stationing{12450, false}.text(300)), "12+750");
        QCOMPARE((Stationing{12450, true}.text(444.5)), "12+005.5");
        QCOMPARE((Stationing{10, true}.text(30)), "-0+020");
        QCOMPARE(Stationing{}.text(1300), "1300");
        QCOMPARE(parseStation("km 12+750,25"), 12750.25);
        QVERIFY(!parseStation("12+75")); // in feet, or a slip
    }

    void anAlignmentBringsItsChainage() {
        const ProjectFile file = twinWith();
        const Import import = importAlignment(
            readMappedTable("chainage,level\n13+050,100\n12+450,112\n", TableKind::Alignment), file.project);
        const Project project = readProject(withImport(file.document, import, "road.csv")).project;
        QCOMPARE(project.tunnel.stationing().text(600), "12+450");
        QCOMPARE(project.tunnel.sections.at(0).gradientPct, 2);
        const Import exits = importExits(readMappedTable("chainage\n12+950\n", TableKind::Exits), project, 13050);
        QCOMPARE(exits.values["/tunnel/exits"][0]["chainage_m"], 100);
    }
};

QTEST_APPLESS_MAIN(TestTwin)
#include "test_twin.moc"

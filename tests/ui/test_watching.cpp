#include "core/project/options.h"
#include "core/risk/assessment.h"
#include "core/smoke/smoke_history.h"
#include "tests/ui/driver.h"
#include "ui/common/text.h"
#include "ui/playback/scenario_page.h"
#include "ui/plots/fn_plot.h"
#include "ui/views/crowd_view.h"
#include "ui/views/plan_view.h"
#include "ui/views/profile_plot.h"
#include "ui/views/time_plots.h"

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

enum Page { DesignTab, ScenarioTab, RiskTab };

const Player& awaitPlayback(Driver& user) {
    const Player& player = user.find<ScenarioPage>().player();
    if (!QTest::qWaitFor([&] { return player.main() != nullptr; }, patienceMs)) {
        throw std::runtime_error("nothing was played");
    }
    return player;
}

void dragExit(Driver& user, double fromM, double toM, const std::function<void()>& beforeRelease = {}) {
    auto& plan = user.find<PlanView>();
    user.drag(plan, plan.positionOf(MarkerKind::Exit, fromM), plan.positionOf(MarkerKind::Exit, toM), beforeRelease);
}

void scrubTo(Driver& user, int minutes) {
    user.find<QSlider>("Time").setFocus();
    user.press(Qt::Key_Home);
    for (int minute = 0; minute < minutes; ++minute) {
        user.press(Qt::Key_PageUp);
    }
}

/// Fires so large, and people so slow, that a small run has deaths.
Json deadlyProject() {
    Json json = smallProject();
    json["traffic"]["direction"] = "two_way";
    json["egress"]["pre_movement"]["factor"] = 1.5;
    return json;
}

} // namespace

class TestWatching : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void dragRunUndoSaveAndReopen() {
        Driver user(deadlyProject());
        const RiskResult first = user.run();
        QVERIFY(first == assess(user.project()));
        const auto& plot = user.find<FnPlot>();
        QVERIFY(!first.fnCurve.empty() && plot.content().curve == first.fnCurve);

        dragExit(user, 400, 30, [&] { QCOMPARE(user.textOf("Result"), "Out of date"); });
        QVERIFY(plot.content().outOfDate);
        const RiskResult second = user.run();
        QVERIFY(second.expectedDeaths > first.expectedDeaths);
        QVERIFY(plot.content().curve == second.fnCurve && plot.content().earlier == first.fnCurve);

        user.press(QKeySequence::Undo);
        QVERIFY(plot.content().curve == first.fnCurve && !plot.content().outOfDate);
        user.press(QKeySequence::Save);
        Driver reopened;
        reopened.open(user.path());
        QCOMPARE(reopened.project().tunnel.exits[1].chainageM, 400);
        QVERIFY(reopened.find<FnPlot>().content().curve == first.fnCurve);
    }

    void previewFollowsTheNewestEdit() {
        Driver user(deadlyProject(), true);
        const RiskResult first = user.awaitResult();
        QVERIFY(user.textOf("Result").startsWith("Preview"));
        // Whenever anything is shown as current, it must be the result of the inputs at that moment.
        std::vector<std::pair<Project, RiskResult>> claimed;
        const QObject listener;
        connect(&user.runner(), &RiskRunner::changed, &listener, [&] {
            if (user.runner().isCurrent() && (claimed.empty() || claimed.back().first != user.project())) {
                claimed.emplace_back(user.project(), *user.runner().shown());
            }
        });
        dragExit(user, 400, 30);
        const RiskResult second = user.awaitResult();
        QVERIFY(user.find<FnPlot>().content().earlier == first.fnCurve);
        const QString change = percentText(second.expectedDeaths / first.expectedDeaths - 1).replace(QChar::Nbsp, ' ');
        QVERIFY2(user.textOf("Result").contains("change +" + change), qPrintable(user.textOf("Result")));

        user.click("Run");
        user.enter("/egress/pre_movement/factor", "2");
        QVERIFY(!user.runner().isRunning());
        user.enter("/egress/pre_movement/factor", "3");
        QCOMPARE(user.awaitResult().standing, Standing::Preview);
        QVERIFY(claimed.back().first == user.project());
        for (const auto& [project, result] : claimed) {
            QVERIFY(result == preview(project, {}));
        }
    }

    void anIdlePreviewIsRefinedAndASmallChangeIsCalledNoise() {
        Json json = deadlyProject();
        json["risk"] = {{"sample_limit", 2000}};
        Driver user(json, true);
        QCOMPARE(user.awaitResult().standing, Standing::Preview);
        user.menu("Study", "Refine when idle");
        QTRY_VERIFY_WITH_TIMEOUT(user.textOf("Result").startsWith("Final"), patienceMs);
        const RiskResult refined = user.awaitResult();
        QVERIFY(refined == assess(user.project()));
        user.menu("Study", "Refine when idle");
        user.enter("/ambient/portal_pressure_difference_pa", "0.1");
        user.awaitResult();
        const QString before = figureText(refined.expectedDeaths).replace(QChar::Nbsp, ' ');
        QVERIFY2(user.textOf("Result").contains("from " + before + ", within the noise"),
                 qPrintable(user.textOf("Result")));
    }

    void curveFillsInAndStopKeepsIt() {
        Json json = deadlyProject();
        json["risk"] = {{"precision_pct", 0.1}, {"sample_limit", 50'000'000}};
        Driver user(json);
        user.click("Run");
        QTRY_VERIFY_WITH_TIMEOUT(!user.find<FnPlot>().content().curve.empty(), patienceMs);
        QVERIFY(user.textOf("Result").startsWith("Running") && user.find<QProgressBar>("Progress").value() < 100);
        user.click("Stop");
        QCOMPARE(user.awaitResult().standing, Standing::Stopped);
        QVERIFY(user.textOf("Result").startsWith("Stopped early"));
        QVERIFY(user.runner().finishedRuns().empty());
    }

    void examplesOpenAndTheChosenOptionRuns() {
        Driver user;
        user.menu("Study", "Live preview");
        auto& examples = user.find<QListWidget>("Examples");
        user.clickCell(examples,
                       examples.model()->match(examples.model()->index(0, 0), Qt::DisplayRole, "Gibraltar").value(0));
        user.choose("Option", 3);
        const RiskResult result = user.run();
        QVERIFY(result == assess(applyOption(user.document().json(), user.document().option())));
        user.clickTab("Pages", RiskTab);
        QVERIFY(user.textOf("Summary").contains(scientificText(result.edv.value())));
        QVERIFY(user.textOf("Notes on the result").contains(translated(result.notes.at(0))));
        user.choose("Option", 0);
        QVERIFY(!user.textOf("Summary").contains("Expected deaths"));
        QCOMPARE(user.textOf("Result"), "No result");
    }

    void pointLeafAndRowPlayExactlyTheirScenario() {
        Driver user(deadlyProject());
        const RiskResult result = user.run();
        const auto played = [&] {
            const Showing& showing = *awaitPlayback(user).main();
            const ScenarioResult found{std::get<Scenario>(showing.scenario), 0, showing.playback.outcome.deaths()};
            user.clickTab("Pages", RiskTab);
            return found;
        };
        const auto bare = [](const ScenarioResult& one) { return ScenarioResult{one.scenario, 0, one.deaths}; };
        user.clickTab("Pages", RiskTab);
        auto& plot = user.find<FnPlot>();
        user.click(plot, {plot.xAxis->coordToPixel(2.5), plot.yAxis->coordToPixel(result.frequencyOf(3).f)});
        QVERIFY(played() ==
                bare(*std::ranges::find_if(result.scenariosByDeaths, [](const auto& one) { return one.deaths >= 3; })));

        user.clickTab("Results", 1);
        QVERIFY(user.find("Risk by fire (%)").height() > 100);
        user.clickTab("Results", 2);
        auto& tree = user.find<QTableWidget>("Event tree");
        std::vector<const TreeNode*> leaves;
        for (std::size_t node = 0; node < result.tree.size(); ++node) {
            if (std::ranges::find(result.tree, node, &TreeNode::parent) == result.tree.end()) {
                leaves.push_back(&result.tree[node]);
            }
        }
        user.find<QSpinBox>("Levels shown").stepBy(10);
        QCOMPARE(tree.rowCount(), static_cast<int>(leaves.size()));
        const TreeNode& worst = **std::ranges::max_element(leaves, {}, &TreeNode::risk);
        const QAbstractItemModel& model = *tree.model();
        const QModelIndex share = model
                                      .match(model.index(0, model.columnCount() - 1), Qt::DisplayRole,
                                             percentText(worst.risk / result.expectedDeaths), 1, Qt::MatchExactly)
                                      .value(0);
        QCOMPARE(share.siblingAtColumn(share.column() - 2).data().toString(), scientificText(worst.frequency));
        user.clickCell(tree, share);
        QVERIFY(played() == bare(worst.worst.value()));

        user.clickTab("Results", 3);
        auto& table = user.find<QTableWidget>("Key scenarios");
        user.clickCell(table, table.model()->index(1, 0));
        QVERIFY(played() == bare(result.keyScenarios.at(1)));

        user.clickTab("Pages", DesignTab);
        dragExit(user, 400, 450);
        user.clickTab("Pages", ScenarioTab);
        QCOMPARE(user.find<QComboBox>("Fire to watch").count(), 1); // those picked from the old result are gone
        QCOMPARE(awaitPlayback(user).main()->project.tunnel.exits[1].chainageM, 450);
    }

    void playsPausesScrubsAndOverlays() {
        Json json = deadlyProject();
        json["options"] =
            Json::parse(R"([{"id": "windy", "changes": {"ambient": {"portal_pressure_difference_pa": 30}}}])");
        Driver user(json);
        auto& plan = user.find<PlanView>();
        user.doubleClick(plan, plan.positionOf(MarkerKind::Fire, 300));
        const Player& player = awaitPlayback(user);
        QTRY_VERIFY_WITH_TIMEOUT(player.timeS() > 0, patienceMs);
        user.click("Play or pause");
        QVERIFY(!player.isPlaying());
        scrubTo(user, 8);
        QCOMPARE(player.timeS(), 480);

        user.choose("Overlay", 2);
        QTRY_VERIFY_WITH_TIMEOUT(player.overlay() != nullptr, patienceMs);
        user.click("Show CO");
        auto& profile = user.find<ProfilePlot>("CO profile");
        const Project windy = applyOption(json, "windy");
        const std::array expected{play(user.project(), user.project().scenarios[0]), play(windy, windy.scenarios[0])};
        for (const int line : {0, 1}) {
            const QCPGraphData point = *profile.graph(line)->data()->findBegin(350);
            QVERIFY(point.value > 0);
            QCOMPARE(point.value, expected.at(line).smoke->at(480, point.key, 2).coPpm);
        }
        const QPoint inProfile(qRound(profile.xAxis->coordToPixel(300)), 0);
        auto& crowd = user.find<CrowdView>();
        QVERIFY(std::abs(profile.mapToGlobal(inProfile).x() - crowd.mapToGlobal(QPointF(crowd.xOf(300), 0)).x()) <= 1);
    }

    void droppedFireShowsItsPeopleMapAndTimes() {
        Json json = deadlyProject();
        json.erase("scenarios");
        Driver user(json);
        user.clickTab("Pages", ScenarioTab);
        QVERIFY(user.textOf("State of the playback").contains("drop a fire"));
        auto& crowd = user.find<CrowdView>();
        user.doubleClick(crowd, {crowd.xOf(450), crowd.height() / 2.0});
        const Player& player = awaitPlayback(user);
        const Playback& playback = player.main()->playback;
        QCOMPARE(playback.smokeCase.fire.chainageM, 450);
        user.click("Play or pause");
        scrubTo(user, 4);

        const QPointF person = crowd.positionOf(player.main()->lastPerson.value()).value();
        user.click(crowd, person);
        QVERIFY(QLineF(crowd.positionOf(player.person().value()).value(), person).length() < 1.5);
        const TrackPoint end = playback.trace.tracks[*player.person()].points.back();
        QVERIFY(user.textOf("Timeline").contains(clockText(end.timeS)));
        QCOMPARE((user.find<Plot>("Dose").graph(0)->data()->constEnd() - 1)->value, end.toxicDose);
        QVERIFY(user.textOf("Outcome").contains("People\n" + exactText(playback.outcome.people)));

        user.clickTab("Plots", 1);
        user.choose("Quantity of the map", 2);
        auto& map = user.find<SpaceTimeMap>();
        QCPColorMapData& values = *qobject_cast<QCPColorMap*>(map.plottable(0))->data();
        QPointF at;
        values.cellToCoord(160, 100, &at.rx(), &at.ry());
        QCOMPARE(values.cell(160, 100), playback.smoke->at(at.y() * 60, at.x(), 2).coPpm);
        user.click(map, {map.xAxis->coordToPixel(590), map.yAxis->coordToPixel(10)});
        QVERIFY(std::abs(player.timeS() - 600) < 10);

        user.clickTab("Plots", 2);
        const auto availableMin = [&] { return user.find<EscapeTimePlot>().graph(0)->data()->at(45)->value; };
        const double byDoseAndHeatMin = playback.asetS[45].value() / 60;
        QVERIFY(availableMin() < byDoseAndHeatMin); // sight is lost sooner
        for (const char* limit : {"visibility", "radiation", "co", "co2"}) {
            user.click(QString("/egress/limits/aset/") + limit);
        }
        QTRY_COMPARE_WITH_TIMEOUT(availableMin(), byDoseAndHeatMin, patienceMs);
    }
};

QTEST_MAIN(TestWatching)
#include "test_watching.moc"

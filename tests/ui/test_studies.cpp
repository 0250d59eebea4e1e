#include "core/base/files.h"
#include "core/project/project_file.h"
#include "tests/ui/driver.h"
#include "ui/runs/risk_runner.h"
#include "ui/studies/studies_page.h"
#include "ui/views/study_chart.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

Json quickProject() {
    Json project = smallProject();
    project.merge_patch(Json::parse(R"({
        "solver": {"layers": 2, "cell_length_m": 50}, "risk": {"sample_limit": 1200},
        "options": [{"id": "slow", "name": "<b>A&B</b>", "changes": {"egress": {"pre_movement": {"factor": 2}}}}],
        "studies": {"samples": 100, "fan_sizing": {"solver_fires": 16}, "closure": {"plans": [{"id": "night"}]},
                    "sensitivity": {"inputs": [{"id": "pre_movement"}, {"id": "artu_fire_rate"}], "sobol_points": 8},
                    "alarp": {"search": {"most_exits": 1, "exit_sites": 3, "most_fan_pairs": 1}}}
    })"));
    return project;
}

void openStudy(Driver& user, std::string_view id) {
    user.menu("View", "Studies");
    auto& list = user.find<QListWidget>("Studies");
    user.clickCell(list, list.model()->index(
                             static_cast<int>(std::ranges::find(studies(), id, &Study::id) - studies().begin()), 0));
}

/// Null unless it is final, and holds for the present inputs.
const StudyResult* answerOf(Driver& user, std::string_view id) {
    return user.runner().currentAnswer(*std::ranges::find(studies(), id, &Study::id));
}

void runStudy(Driver& user) {
    user.click("Run study");
    QVERIFY(QTest::qWaitFor([&] { return user.find<QPushButton>("Run study").isEnabled(); }, patienceMs));
}

} // namespace

class TestStudies : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void everyStudyAnswersWithItsChartsAndTables() {
        Driver user(quickProject());
        for (const Study& study : studies()) {
            openStudy(user, study.id);
            runStudy(user);
            QCOMPARE(user.textOf("Standing of the study"), "");
            const StudyResult result = *answerOf(user, study.id);
            QVERIFY(user.textOf("Findings").contains(QString::fromStdString(result.findings.at(0).text())));
            QCOMPARE(user.find<QTableWidget>("Study table").rowCount(),
                     static_cast<int>(result.tables.at(0).rows.size()));
            for (std::size_t index = 0; index < result.charts.size(); ++index) {
                user.choose("Chart", static_cast<int>(index));
                QWidget& chart = user.find(QString::fromStdString(result.charts[index].title.text()));
                QCOMPARE(dynamic_cast<ShowsStudyChart&>(chart).studyChart().key, result.charts[index].key);
            }
        }
        QVERIFY(std::ranges::all_of(studies(), [&](const Study& study) { return answerOf(user, study.id); }));
        openStudy(user, "compare");
        QVERIFY(user.textOf("Findings").contains("<b>A&B</b>: riskier"));
    }

    void aLongStudyGivesAFirstAnswerThatNoReportTakes() {
        Json project = quickProject();
        project["studies"]["samples"] = 1'000'000;
        Driver user(project);
        openStudy(user, "sensitivity");
        user.click("Run study");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<StudiesPage>().findChild<QTabWidget*>()->isTabVisible(0), patienceMs);
        QVERIFY(user.textOf("Findings").contains("a first, rough answer"));
        user.click("Stop study");
        QCOMPARE(answerOf(user, "sensitivity"), nullptr);
    }

    void settingsAreSavedAndOutdateTheAnswer() {
        Driver user(quickProject());
        openStudy(user, "plan-closure");
        runStudy(user);
        user.fill("/studies/closure/most_days", "3");
        user.press(Qt::Key_Return);
        QVERIFY(user.textOf("Standing of the study").contains("out of date"));
        QCOMPARE(answerOf(user, "plan-closure"), nullptr);
        runStudy(user);
        QVERIFY(user.textOf("Findings").contains("in 3 days it does only 15 of the 200 hours"));
        user.press(QKeySequence::Save);
        QCOMPARE(loadProject(pathFromUtf8(user.path().toStdString())).project.studies.closure.mostDays, 3);
    }

    void aClosureIsPlannedFromTheStartPageAndExported() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("p.tqra"), QByteArray::fromStdString(quickProject().dump()));
        Driver user;
        user.answerWithPath(folder.filePath("p.tqra"));
        user.find<QPushButton>("Plan a closure").menu()->actions().at(1)->trigger();
        user.fill("/studies/closure/work_hours", "20");
        user.press(Qt::Key_Return);
        runStudy(user);
        QVERIFY(user.textOf("Findings").contains("Close the first tube"));
        user.answerWithPath(folder.filePath("works.pdf"));
        user.click("Export the schedule");
        QCOMPARE(readFile(folder.filePath("works.pdf")).count("/Type /Page\n"), 1);
        const qsizetype shifts = readFile(folder.filePath("works.ics")).count("BEGIN:VEVENT");
        QVERIFY(shifts > 0);
        QCOMPARE(readFile(folder.filePath("works.csv")).count('\n'), 1 + shifts);
    }

    void aStudyStopsAndAFaultIsExplained() {
        Json project = quickProject();
        project["studies"]["sensitivity"]["sobol_points"] = 65536;
        project["studies"]["alarp"]["measures"] = Json::parse(R"([{"id": "own", "option": "gone"}])");
        Driver user(project);
        openStudy(user, "uncertainty");
        user.click("Run study");
        user.click("Stop study");
        QCOMPARE(user.textOf("Standing of the study"), "The study was stopped.");
        openStudy(user, "alarp");
        runStudy(user);
        QVERIFY(user.textOf("Standing of the study").contains("\"gone\" is not defined"));
    }

    void aPickIsAdoptedWithAClick() {
        Driver user(quickProject());
        openStudy(user, "search");
        runStudy(user);
        auto& table = user.find<QTableWidget>("Study table");
        user.clickCell(table, table.model()->index(0, 0)); // the cheapest: neither exits nor fans
        user.click("Adopt as an option");
        user.choose("Option", 2);
        QVERIFY(user.document().canRun() && user.document().option() == "search-1");
        QVERIFY(user.project().tunnel.exits.empty() && user.project().ventilation.jetFans.empty());
        QCOMPARE(user.document().baseProject().tunnel.exits.size(), 2U);
    }
};

QTEST_MAIN(TestStudies)
#include "test_studies.moc"

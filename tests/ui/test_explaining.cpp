#include "core/project/project_file.h"
#include "tests/ui/driver.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;

class TestExplaining : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void aResultIsToldInWordsAndItsAssumptionsRanked() {
        Json project = smallProject();
        project.merge_patch(Json::parse(R"({"solver": {"layers": 2, "cell_length_m": 50}, "risk": {"sample_limit": 200},
            "frequency": {"only_fires": ["lorry"]},
            "studies": {"samples": 200, "explanation": {"assumptions": [{"id": "fire_rate"}, {"id": "reaction"}]}}})"));
        project["fires"] = toJson(Project())["fires"];
        for (Json& fire : project["fires"]) {
            fire["name"] = "<b>A&B</b>";
        }
        Driver user(project);
        user.run();
        user.menu("View", "Risk");
        user.clickTab("Results", 4);
        const auto told = [&] { return user.textOf("Why this verdict?"); };
        QVERIFY2(told().contains(R"(100 % of the risk: "<b>A&B</b>")"), qPrintable(told()));
        QVERIFY(QTest::qWaitFor([&] { return told().contains("How often vehicles burn: from"); }, patienceMs));

        user.document().set(ui::Pointer("/traffic/aadt"), 9000);
        QVERIFY(QTest::qWaitFor([&] { return !told().contains("How often vehicles burn"); }, patienceMs));
    }

    void aCategoryAddsDangerousGoodsThatCanBeWatched() {
        Json project = smallProject();
        project["risk"]["sample_limit"] = 100;
        Driver user(project);
        user.select("/hazards/dangerous_goods");
        user.choose("ADR category", 1);
        QVERIFY(user.run().dangerousGoods.expectedDeaths > 0);
        user.menu("View", "Risk");
        user.clickTab("Results", 5);
        auto& table = user.find<QTableWidget>("Hazards");
        const QList<QTableWidgetItem*> rows = table.findItems("Chlorine release", Qt::MatchContains);
        QCOMPARE(rows.size(), 1);
        user.clickCell(table, table.model()->index(rows[0]->row(), 0));
        QVERIFY(user.find<QComboBox>("Fire to watch").currentText().startsWith("Chlorine release"));
        QVERIFY(QTest::qWaitFor([&] { return user.find<QCheckBox>("Show Released gas").isChecked(); }, patienceMs));
    }

    void anOlderProjectIsOfferedTheBestEstimate() {
        Driver user(smallProject());
        QCOMPARE(user.project().method, Method::MonteCarlo);
        user.click("Add the best estimate as an option");
        QCOMPARE(user.project().method, Method::BestEstimate);
        QCOMPARE(user.document().baseProject().method, Method::MonteCarlo);
        QCOMPARE(user.textOf("Offer of the best estimate"), "");
        user.press(QKeySequence::Undo);
        QVERIFY(user.document().baseProject().options.empty());
        user.click("Not now");
        QCOMPARE(user.textOf("Offer of the best estimate"), "");
    }
};

QTEST_MAIN(TestExplaining)
#include "test_explaining.moc"

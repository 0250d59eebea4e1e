#include "core/project/input_hash.h"
#include "tests/ui/driver.h"
#include "ui/common/text.h"
#include "ui/help/manual.h"
#include "ui/views/alignment_views.h"
#include "ui/views/plan_view.h"
#include "ui/views/side_view.h"
#include "ui/views/time_plots.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

void search(Driver& user, const QString& words) {
    user.onDialog([&] {
        user.fill("Words to find", words);
        user.press(Qt::Key_Return);
    });
    user.press(QKeySequence::Find);
}

bool shows(const Driver& user, const char* field) {
    return std::ranges::any_of(user.window().findChildren<QWidget*>(field), &QWidget::isVisible);
}

} // namespace

class TestFinding : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void cleanup() { QSettings().clear(); }

    void theSecondClickOnAnExampleEditsNothing() {
        Driver user;
        auto& examples = user.find<QListWidget>("Examples");
        user.clickCell(examples, examples.model()->index(1, 0));
        auto& plan = user.find<PlanView>();
        const QPointF at(plan.xOf(100), plan.tube().center().y());
        QMouseEvent second(QEvent::MouseButtonDblClick, at, plan.mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&plan, &second);
        QCOMPARE(user.project().tunnel.sections.size(), 1U);
        user.doubleClick(plan, at);
        QCOMPARE(user.project().tunnel.sections.size(), 2U);
    }

    void searchReachesInputsCommandsStudiesAndTheManual() {
        Driver user(smallProject());
        search(user, "friction");
        QCOMPARE(user.window().focusWidget()->objectName(), "/tunnel/sections/0/friction_factor");
        QCOMPARE(qobject_cast<QLineEdit*>(user.window().focusWidget())->selectedText(), "0.02");
        search(user, "new option");
        QCOMPARE(user.document().baseProject().options.size(), 1U);
        search(user, "Directive 2004");
        QVERIFY(user.textOf("What the study is for").contains("minimum measures"));
        search(user, "composing figures");
        const auto* manual = user.window().findChild<Manual*>();
        QVERIFY(manual != nullptr && manual->findChild<QTextBrowser*>()->source().path().endsWith("reports.md"));
    }

    void theInspectorFoldsAndHides() {
        Driver user(smallProject());
        user.select("/ventilation/control");
        QVERIFY(shows(user, "/ventilation/control/delay_s") && !shows(user, "/ventilation/control/share"));
        user.click("more-settings");
        QVERIFY(shows(user, "/ventilation/control/share") && !shows(user, "/ventilation/control/start_time_s"));
        user.choose("/ventilation/control/start", 1);
        QVERIFY(shows(user, "/ventilation/control/start_time_s") && !shows(user, "/ventilation/control/delay_s"));
    }

    void theRightClickMenuDraws() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        user.contextMenu(plan, {plan.xOf(50), plan.tube().center().y()}, "Add at 50 > Exit");
        QCOMPARE(user.project().tunnel.exits.back().chainageM, 50);
        auto& elevation = user.find<ElevationView>();
        user.contextMenu(elevation, {elevation.xOf(250), 10}, "Make a sag");
        const auto sections = [&] { return user.project().tunnel.sections; };
        QVERIFY(sections().at(0).lengthM == 250 && sections()[0].gradientPct == -2 &&
                sections().at(1).gradientPct == 2);
        user.select("/tunnel");
        user.click("Arch");
        QVERIFY(sections()[0].shape == SectionOutline::Arch && sections()[1].shape == SectionOutline::Arch);
        user.contextMenu(elevation, {elevation.xOf(400), 10}, "Join it");
        QVERIFY(sections().size() == 1 && sections()[0].lengthM == 600);
    }

    void theVerdictLeadsToItsReasonsAndFollowsTheJurisdiction() {
        Json project = smallProject();
        project["risk"]["sample_limit"] = 100;
        project["studies"]["explanation"]["assumptions"] = Json::array();
        Driver user(project);
        user.run();
        const std::string inputs = inputHash(user.project());
        user.choose("Criterion", 1);
        QCOMPARE(user.document().json()["jurisdiction"], "italy");
        QVERIFY(user.runner().isCurrent() && inputHash(user.project()) == inputs);
        QCOMPARE(user.project().studies.alarp.currency, "EUR");
        QVERIFY(user.find<QPushButton>("Verdict").text().startsWith("Italy"));
        user.click("Verdict");
        QVERIFY(user.textOf("Why this verdict?").contains("By the criterion \"Italy"));
    }

    void theSideViewSagsAndTheEscapeTimeTakesTheChosenLimits() {
        Json project = smallProject();
        project["tunnel"]["sections"] =
            Json::parse(R"([{"length_m": 300, "gradient_pct": -3}, {"length_m": 300, "gradient_pct": 3}])");
        Driver user(project);
        user.clickTab("Pages", 1);
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QToolButton>("Play or pause").isEnabled(), patienceMs);
        auto& side = user.find<SideView>();
        const QImage picture = side.grab().toImage();
        const auto roadAt = [&](double chainageM) {
            int y = picture.height() - 2;
            while (y > 0 && picture.pixelColor(qRound(side.xOf(chainageM)), y).lightness() > 128) {
                --y;
            }
            return y;
        };
        QVERIFY(roadAt(270) > roadAt(20) + 10 && std::abs(roadAt(20) - roadAt(580)) <= 1);

        user.clickTab("Plots", 2);
        const auto earliest = [&] {
            const auto& plot = user.find<EscapeTimePlot>();
            bool found = false;
            return plot.graphCount() > 0 ? plot.graph(0)->getValueRange(found).lower : 0;
        };
        const double withAll = earliest();
        for (const char* limit : {"visibility", "radiation", "co", "co2"}) {
            user.click(QString("/egress/limits/aset/") + limit);
        }
        QTRY_VERIFY_WITH_TIMEOUT(earliest() > withAll, patienceMs);
    }

    void theWindowsSizeAndTheLastFolderAreKept() {
        const QTemporaryDir elsewhere;
        {
            Driver user(smallProject());
            user.answerWithPath(elsewhere.filePath("copy.tqra"));
            user.menu("File", "Save as");
            user.window().showMaximized();
            QVERIFY(user.window().close());
        }
        QVERIFY(MainWindow().isMaximized());
        QSettings().remove("windowGeometry");
        Driver user;
        QString folder;
        user.onDialog([&] {
            folder = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())->directory().path();
            user.press(Qt::Key_Escape);
        });
        user.click("Open");
        QCOMPARE(folder, elsewhere.path());
    }

    void numbersInAColumnShareAFormat() {
        QCOMPARE(columnTexts({0.00123, 9.7e-5, 0}), QStringList({"1.23e-3", "9.70e-5", "0"}));
        QCOMPARE(columnTexts({0.5, 12.25}), QStringList({"0.50", "12.25"}));
        QCOMPARE(columnTexts({-466, 1700000.4}), QStringList({"-466", "1\u00a0700\u00a0000"}));
    }
};

QTEST_MAIN(TestFinding)
#include "test_finding.moc"

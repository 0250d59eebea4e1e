#include "core/project/project_file.h"
#include "tests/support/refusal.h"
#include "tests/ui/driver.h"
#include "ui/common/theme.h"
#include "ui/export/page_preview.h"
#include "ui/figures/composed_figures.h"
#include "ui/plots/fn_plot.h"
#include "ui/report/findings.h"
#include "ui/report/package.h"
#include "ui/views/side_view.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

Json quickProject() {
    Json project = smallProject();
    project.merge_patch(Json::parse(R"({"risk": {"sample_limit": 100}, "solver": {"layers": 2, "cell_length_m": 50},
        "studies": {"samples": 100, "explanation": {"assumptions": [{"id": "fire_rate"}]}},
        "options": [{"id": "option-1", "name": "Half the traffic", "changes": {"traffic": {"aadt": 15000}}}]})"));
    return project;
}

} // namespace

class TestComposing : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void curvesAndCriteriaShareAFigure() {
        Driver user(quickProject());
        user.run();
        user.clickTab("Pages", 4);
        user.clickTab("Parts of the report", 2);
        user.onDialog([&] {
            user.click("All options");
            user.click("Italy (D.Lgs. 264/2006)");
            QVERIFY(user.textOf("Standing of the figure").contains("not drawn yet"));
            user.click("Calculate");
            QCOMPARE(user.textOf("Standing of the figure"), "");
            user.click("Save");
            QVERIFY(user.textOf("Standing of the figure").contains("name"));
            user.fill("Name of the figure", "Both <countries>");
            user.click("Save");
        });
        user.click("New F-N figure");
        user.press(QKeySequence::Save);

        Driver later;
        later.open(user.path());
        ComposedFigure composed = later.project().report.figures.at(0);
        composed.curves.push_back({.name = "Study of 2009", .points = {{1, 1e-3}, {50, 1e-6}}});
        const ComposedFigures figures(later.document().json(), later.runner().saved());
        QVERIFY2(figures.runsWanted(composed).empty(), "the curves were saved with the project");
        const Figure figure = figures.draw(composed);
        const auto& plot = *qobject_cast<FnPlot*>(figure.parts.at(0).view);
        QCOMPARE(plot.content().others.at(0).curve.at(0).f, user.runner().current()->fnCurve.at(0).f);
        QVERIFY(plot.content().others.at(1).curve.at(0).f < plot.content().others[0].curve[0].f);
        const Picture picture = figure.picture({.widthMm = 90, .grey = true});
        QVERIFY(picture.image(72).allGray());
        for (const char* words : {"Half the traffic", "Study of 2009", "UK upper", "Italy upper", "UK, Italy lower",
                                  "Italy: intolerable above"}) {
            QVERIFY2(picture.svg().contains(words), words);
        }
        QSet<int> dashes;
        for (int index = 0; index < plot.graphCount(); ++index) {
            if (const QPen pen = plot.graph(index)->pen(); pen.widthF() > 2) {
                QVERIFY(pen.color() != colour::vermilion && pen.color() != colour::green &&
                        pen.color() != colour::orange);
                dashes << pen.style();
            }
        }
        QCOMPARE(dashes.size(), 3);

        composed.curves[0].tube = CurveTube::Second;
        VERIFY_REFUSED(figures.draw(composed), "Figure \"Both <countries>\": this design has no second tube");
        composed.curves[0].option = "gone";
        VERIFY_REFUSED(figures.runsWanted(composed), "gone");
    }

    void aViewOfAFireAndTheUsersChaptersReachTheReport() {
        Driver user(quickProject());
        user.clickTab("Pages", 1);
        QTRY_VERIFY_WITH_TIMEOUT(user.find<QToolButton>("Play or pause").isEnabled(), patienceMs);
        user.onDialog([&] {
            user.fill("Name", "Smoke of the jam");
            user.fill("Times, such as 2 min; 5 min", "2 min; 20 h");
            user.click("OK");
            QVERIFY(user.textOf("Refusal").contains("not until 72000 s"));
            user.fill("Times, such as 2 min; 5 min", "2 min; 5 min");
            user.click("OK");
        });
        user.contextMenu(user.find<SideView>(), {200, 20}, "Keep as a figure");
        QCOMPARE(user.project().report.figures.at(0).timesS, (std::vector<double>{120, 300}));

        user.clickTab("Pages", 4);
        user.fill("Client", "Highways & Co");
        user.clickTab("Parts of the report", 1);
        user.click("Add your own");
        user.type("Our brief");
        auto& text = user.find<QPlainTextEdit>("Your text");
        user.click(text, text.rect().center());
        user.type("As <agreed>.");
        user.click("Up");
        auto& chapters = user.find<QListWidget>("Chapters");
        user.clickCell(chapters, chapters.model()->index(3, 0));
        user.press(Qt::Key_Space);
        user.answerWithPath(user.path("out.pdf"));
        user.click("Write report");
        QTRY_VERIFY_WITH_TIMEOUT(user.textOf("What was written").contains("out.docx"), patienceMs);
        const QByteArray body = unzipped(readFile(user.path("out.docx")), "word/document.xml").value();
        for (const char* words : {"Highways &amp; Co", "As &lt;agreed&gt;.", "Smoke of the jam", "Half the traffic"}) {
            QVERIFY2(body.contains(words), words);
        }
        QVERIFY(body.indexOf("Our brief") < body.indexOf(">Summary<") && !body.contains("The models that were chosen"));
        QCOMPARE(user.find<PagePreview>().pageCount(), readFile(user.path("out.pdf")).count("/Type /Page\n"));
        QVERIFY(user.find<QPushButton>("Open the PDF").isEnabled());
    }

    void savedAnswersComeBackAndAreNotRunAgain() {
        Driver user(quickProject());
        user.clickTab("Pages", 3);
        auto& list = user.find<QListWidget>("Studies");
        user.clickCell(list, list.model()->index(1, 0));
        user.click("Run study");
        QTRY_VERIFY_WITH_TIMEOUT(user.textOf("Findings").contains("Half the traffic"), patienceMs);
        const QString answer = user.textOf("Findings");
        user.clickTab("Pages", 4);
        user.click("Preview");
        QTRY_VERIFY_WITH_TIMEOUT(user.find<PagePreview>().pageCount() > 0, patienceMs);
        user.press(QKeySequence::Save);

        const Json saved = loadProject(user.path().toStdString()).document;
        Findings findings(saved, "");
        QVERIFY(findings.saved.restore(saved["results"]));
        bool ran = false;
        QVERIFY(findings.complete({.onProgress = [&](const RiskResult&) { ran = true; }}, true));
        QVERIFY(!ran && findings.answerOf(compareOptions) != nullptr && findings.answerOf(explainVerdict) != nullptr);

        Driver later;
        later.open(user.path());
        later.clickTab("Pages", 3);
        auto& again = later.find<QListWidget>("Studies");
        later.clickCell(again, again.model()->index(1, 0));
        QCOMPARE(later.textOf("Findings"), answer);
        QCOMPARE(later.textOf("Standing of the study"), "");
        later.document().set("/traffic/aadt", 9000);
        QVERIFY(later.textOf("Standing of the study").contains("out of date"));
        later.clickTab("Pages", 4);
        QVERIFY(later.textOf("What the report will hold").contains("Out of date: Options"));
    }
};

QTEST_MAIN(TestComposing)
#include "test_composing.moc"

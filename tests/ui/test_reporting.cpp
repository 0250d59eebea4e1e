#include "core/project/input_hash.h"
#include "core/tables/workbook_reader.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"
#include "tests/ui/driver.h"
#include "ui/figures/figures.h"
#include "ui/plots/fn_plot.h"
#include "ui/report/findings.h"
#include "ui/report/package.h"
#include "ui/report/report.h"
#include "ui/report/report_figures.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QProcess>
#include <QSvgRenderer>
#include <QTabWidget>
#include <QXmlStreamReader>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

Json quickProject() {
    Json project = smallProject();
    project["risk"] = {{"sample_limit", 48}};
    return project;
}

/// With a band that falls to zero, which a logarithmic axis cannot show.
Figure curveFigure() {
    auto* plot = new FnPlot;
    plot->setContent({.curve = {{1, 1e-3, 5e-4, 2e-3}, {2, 1e-4, 0, 3e-4}, {3, 0, 0, 1e-5}},
                      .name = "<b>A&B</b>",
                      .criterion = defaultCriteria()[0],
                      .tunnelLengthM = 1000});
    Figure figure;
    figure.add(plot);
    return figure;
}

/// Empty unless the XML is well formed.
QString textIn(const QByteArray& xml) {
    QXmlStreamReader reader(xml);
    reader.readNextStartElement();
    const QString text = reader.readElementText(QXmlStreamReader::IncludeChildElements);
    return reader.hasError() ? QString() : text;
}

QByteArray partOf(const QString& archiveFile, const char* name) {
    return unzipped(readFile(archiveFile), name).value_or(QByteArray());
}

std::vector<TableRow> sheetOf(const QString& file, const std::string& name) {
    const std::vector<Sheet> sheets = readWorkbook(readFile(file).toStdString());
    return sheets.at(std::ranges::find(sheets, name, &Sheet::name) - sheets.begin()).rows;
}

std::string valueOf(const std::vector<TableRow>& rows, const char* label) {
    return rows.at(std::ranges::find_if(rows, [&](const TableRow& row) { return row.text(0) == label; }) - rows.begin())
        .text(1);
}

} // namespace

class TestReporting : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void figuresHaveTheirSizeAndStayOnThePage() {
        const Figure figure = curveFigure();
        const Picture picture = figure.picture({.title = "=1+1 \"x\"", .widthMm = 152.4, .heightMm = 127});
        const QImage image = QImage::fromData(picture.png(100));
        QCOMPARE(image.size(), QSize(600, 500));
        QCOMPARE(image.dotsPerMeterX(), 3937);
        QVERIFY(!image.allGray());
        QVERIFY(figure.picture({.grey = true}).image(72).allGray());

        const QByteArray svg = picture.svg();
        QVERIFY(QSvgRenderer(svg).isValid() && svg.contains("width=\"152.4mm\"") && !svg.contains("<image"));
        for (const char* words : {"=1+1 \"x\"", "<b>A&B</b>", "Intolerable", "ALARP", "Acceptable", "95 % band"}) {
            QVERIFY2(textIn(svg).contains(words), words);
        }
        int coordinates = 0;
        for (const QRegularExpressionMatch& point :
             QRegularExpression("[ML]([-+0-9.e]+),([-+0-9.e]+)").globalMatch(svg)) {
            QVERIFY2(std::abs(point.captured(1).toDouble()) < 2000 && std::abs(point.captured(2).toDouble()) < 2000,
                     qPrintable(point.captured()));
            ++coordinates;
        }
        QVERIFY(coordinates > 100);
        const QByteArray pdf = picture.pdf();
        QVERIFY(pdf.contains("/MediaBox [0 0 432") && !pdf.contains("/Subtype /Image"));
        QVERIFY(QString::fromStdString(figure.csv()).contains("\n2,0.0001,0,0.0003,"));
    }

    void aStyleLeavesTheViewAsItWas() {
        const Figure figure = curveFigure();
        const QImage before = figure.picture({}).image(72);
        QVERIFY(!textIn(figure.picture({.legend = false}).svg()).contains("A&B"));
        const QRegularExpression tenToTheFourth(R"(10\s*4)");
        QVERIFY(!textIn(figure.picture({}).svg()).contains(tenToTheFourth));
        QVERIFY(textIn(figure.picture({.xMax = 50000}).svg()).contains(tenToTheFourth));
        QVERIFY(figure.picture({.font = "DejaVu Serif"}).svg().contains("DejaVu Serif"));
        VERIFY_REFUSED(figure.picture({.yMin = 0}), "a logarithmic axis cannot run from 0");
        QCOMPARE(figure.picture({}).image(72), before);
    }

    void theCommandLineReportsWithNoDisplay() {
        const QTemporaryDir folder;
        Json project = quickProject();
        project["name"] = "=1+1";
        project["description"] = "<b>A&B</b> O'Neill / \"x\" %1\x01";
        testing::writeFile(folder.filePath("p.tqra"), QByteArray::fromStdString(project.dump()));
        const auto run = [&](QStringList arguments) {
            QProcess process;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.remove("DISPLAY");
            environment.remove("QT_QPA_PLATFORM");
            process.setProcessEnvironment(environment);
            process.start(QString::fromStdU16String(commandLineProgram().u16string()),
                          arguments << "--output" << folder.path());
            return process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit
                       ? process.exitCode()
                       : -1;
        };
        QCOMPARE(run({"report", folder.filePath("p.tqra"), "--study", "directive"}), 0);
        QVERIFY(readFile(folder.filePath("p.pdf")).count("/Type /Page\n") > 4);
        const QString text = textIn(partOf(folder.filePath("p.odt"), "content.xml"));
        const std::string hash = inputHash(readProject(project).project);
        for (const char* words : {"=1+1", "<b>A&B</b> O'Neill / \"x\" %1", "Event tree", "Directive",
                                  "Limits of the model", hash.c_str()}) {
            QVERIFY2(text.contains(words), words);
        }
        const QString workbook = folder.filePath("p.xlsx");
        QVERIFY(!partOf(workbook, "xl/worksheets/sheet1.xml").contains("<f>"));
        const std::vector<TableRow> summary = sheetOf(workbook, "Summary");
        QCOMPARE(valueOf(summary, "Project"), "=1+1");
        const std::vector<TableRow> scenarios = sheetOf(workbook, "Scenarios");
        QCOMPARE(scenarios.size(), 49U);
        double risk = 0;
        for (const TableRow& row : scenarios | std::views::drop(1)) {
            risk += QByteArray(row.text(7).c_str()).toDouble() * QByteArray(row.text(8).c_str()).toDouble();
        }
        QVERIFY(risk > 0);
        VERIFY_NEAR(risk, QByteArray(valueOf(summary, "Expected deaths a year").c_str()).toDouble(), 1e-9);

        QCOMPARE(run({"frames", folder.filePath("p.tqra"), "--scenario",
                      QString::fromStdString(project["scenarios"][0]["id"]), "--step", "300", "--dpi", "50"}),
                 0);
        QCOMPARE(QImage(folder.filePath("frame-0001.png")).size(), QSize(500, 200));
        QVERIFY(QImage(folder.filePath("frame-0002.png")) != QImage(folder.filePath("frame-0001.png")));
    }

    void aProjectWithNoDeathsSaysSo() {
        Json project = quickProject();
        project["frequency"] = {{"only_fires", {"car"}}};
        Findings findings(project, "");
        findings.complete({}, false);
        QCOMPARE(findings.result->expectedDeaths, 0.0);
        QVERIFY(textIn(ReportFigures::of(findings).at(1).picture({}).svg()).contains("No simulated fire"));
        QVERIFY(std::get<Report::Paragraph>(composeReport(findings).blocks.at(2)).text.contains("Nobody dies"));
    }

    void theWindowNeverReportsAnOldResult() {
        Driver driver(quickProject());
        const double before = driver.run().fireFrequency;
        driver.document().set("/traffic/aadt", 2 * driver.project().traffic.aadt);
        driver.clickTab("Pages", driver.find<QTabWidget>("Pages").count() - 1);
        QVERIFY(driver.textOf("What the report will hold").contains("no final result"));
        driver.answerWithPath(driver.path("out.pdf"));
        driver.click("Write report");
        QTRY_VERIFY_WITH_TIMEOUT(driver.textOf("What was written").contains("out.xlsx"), patienceMs);
        const std::vector<TableRow> summary = sheetOf(driver.path("out.xlsx"), "Summary");
        QCOMPARE(valueOf(summary, "Input hash"), inputHash(driver.project()));
        VERIFY_NEAR(QByteArray(valueOf(summary, "Simulated fires a year").c_str()).toDouble(), 2 * before, 1e-9);
        QVERIFY(driver.textOf("What the report will hold").contains("takes the final result"));
        VERIFY_NEAR(driver.runner().current()->fireFrequency, 2 * before, 1e-9);
    }

    void aStyleIsKeptWithTheProjectAndSparesTheResult() {
        Driver driver(quickProject());
        driver.run();
        driver.clickTab("Pages", driver.find<QTabWidget>("Pages").count() - 1);
        driver.clickTab("Parts of the report", 2);
        driver.onDialog([&] {
            driver.fill("Width", "101.6");
            driver.fill("Resolution", "100");
            driver.click("Copy");
            driver.click("Close");
        });
        driver.click("Style and export all figures");
        QTRY_COMPARE_WITH_TIMEOUT(driver.project().figures.size(), 1U, patienceMs);
        QCOMPARE(QApplication::clipboard()->image().width(), 400);
        QCOMPARE(driver.document().json()["figures"][0]["id"], "tunnel");
        QVERIFY(driver.runner().isCurrent());
    }
};

QTEST_MAIN(TestReporting)
#include "test_reporting.moc"

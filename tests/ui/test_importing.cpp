#include "tests/ui/driver.h"
#include "ui/editor/traffic_editor.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;

namespace {

/// Chooses a file with this text from the menu, and presses OK in the dialog that follows.
void import(Driver& driver, const QString& command, const QString& name, const QByteArray& text) {
    writeFile(driver.path(name), text);
    driver.answerWithPath(driver.path(name));
    driver.onDialog([&] { driver.click("OK"); });
    driver.menu("File", "Import > " + command);
}

} // namespace

class TestImporting : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void anImportIsOneStepOrNone() {
        Driver driver(smallProject());
        const Json before = driver.document().json();
        QByteArray counts = "Hour;Direction;Flow\n";
        for (int hour = 0; hour < 24; ++hour) {
            counts += QByteArray::number(hour) + ";N;100\n" + QByteArray::number(hour) + ";S;200\n";
        }
        writeFile(driver.path("counts.csv"), counts);
        QString refusal;
        const auto import = [&](const std::function<void()>& inDialog) {
            driver.answerWithPath(driver.path("counts.csv"));
            driver.onDialog(inDialog);
            driver.menu("File", "Import > Traffic counts");
        };
        import([&] {
            refusal = driver.textOf("Refusal");
            driver.click("Cancel");
        });
        QVERIFY(refusal.contains("choose one of N, S"));
        QCOMPARE(driver.document().json(), before);
        import([&] {
            driver.choose("Direction from A to B", 2);
            driver.click("OK");
        });
        QCOMPARE(driver.project().traffic.aadt, 4800.0);
        QVERIFY(driver.window().findChild<ui::TrafficEditor*>()->isVisible());
        driver.document().history().undo();
        QCOMPARE(driver.document().json(), before);
    }

    void theDialogSettlesWhatTheFileLeavesOpen() {
        Driver driver(smallProject());
        QByteArray counts = "Time,Class,Count,Speed,Tally\n";
        for (int hour = 0; hour < 24; ++hour) {
            const QByteArray time = "2022-06-13 " + QByteArray::number(hour) + ":00 UTC";
            counts += time + ",A,1,80," + (hour == 6 ? "390" : "90") + "\n" + time + ",B,1,70,10\n";
        }
        writeFile(driver.path("counts.csv"), counts);
        driver.answerWithPath(driver.path("counts.csv"));
        QString notes;
        driver.onDialog([&] {
            notes = driver.textOf("What will be imported");
            driver.choose("Meaning of Count", 0);
            driver.choose("Meaning of Tally", driver.find<QComboBox>("Meaning of Tally").findData("flow"));
            driver.choose("The site's time zone", driver.find<QComboBox>("The site's time zone").findData("+02:00"));
            auto& heavy = driver.find<QListWidget>("Heavy classes");
            driver.clickCell(heavy, heavy.model()->index(1, 0));
            driver.press(Qt::Key_Space);
            driver.click("OK");
        });
        driver.menu("File", "Import > Traffic counts");
        QVERIFY2(notes.contains("the times are in UTC") && notes.contains("left out: Speed, Tally"), qPrintable(notes));
        QCOMPARE(driver.project().traffic.aadt, 2700.0);
        QCOMPARE(driver.project().traffic.hgvShare, 0.088889); // 240 of 2700
        QCOMPARE(driver.project().traffic.days.at(0).hourlyFlow.at(8), 400.0);
    }

    void theTunnelsRecordUpdatesItsRates() {
        Driver driver(smallProject());
        driver.onDialog([&] {
            driver.fill("Accidents with an injury", "0");
            driver.click("OK");
        });
        driver.answer(QMessageBox::Ok);
        driver.menu("File", "Import > The tunnel's own record");
        QVERIFY(driver.lastMessage().contains("0 in 10 years"));
        QVERIFY(driver.project().hazards.collisions.siteFactor < 1);
        QCOMPARE(driver.project().frequency.siteFactor, 1);
    }

    void eachKindOfTableReachesTheProject() {
        Driver driver(smallProject());
        import(driver, "Fire curve", "pool.csv", "Time (min);HRR (kW)\n0;0\n5;2500,5\n");
        QCOMPARE(driver.project().fires.back().hrrMwByTimeS, (Curve{{0, 0}, {300, 2.5005}}));
        import(driver, "Vertical alignment", "levels.csv", "Chainage,Level\n0,10\n200,16\n600,12\n");
        QCOMPARE(driver.project().tunnel.sections.at(0).gradientPct, 3);
        QCOMPARE(driver.project().tunnel.sections.at(1).gradientPct, -1);
        import(driver, "Exits", "doors.csv", "Chainage,Width\n0+450,1.5\n");
        QCOMPARE(driver.project().tunnel.exits, (std::vector<Exit>{{450, 1.5}}));
    }

    void fdsResultsTakeTheSolversPlace() {
        Driver driver(smallProject());
        QByteArray devices;
        for (const char* x : {"100", "500"}) {
            for (const char* quantity : {"TEMPERATURE", "EXTINCTION COEFFICIENT", "VOLUME FRACTION"}) {
                devices += QByteArray("&DEVC ID='") + quantity[0] + x + "', XYZ=" + x + ",1,2, QUANTITY='" + quantity +
                           "', SPEC_ID='CO' /\n";
            }
        }
        writeFile(driver.path("jam.fds"), devices);
        writeFile(driver.path("jam_devc.csv"), "s,C,1/m,ppm,C,1/m,ppm\nTime,T100,E100,V100,T500,E500,V500\n"
                                               "0,15,0,0,15,0,0\n20,25,0.1,40,35,0.2,80\n");
        driver.answerWithPath(driver.path("jam_devc.csv"));
        driver.onDialog([&] { driver.click("OK"); });
        driver.answer(QMessageBox::Ok);
        driver.menu("File", "Import > FDS results");
        QCOMPARE(driver.project().cfdCases.at(0).scenario, "jam");
        QCOMPARE(driver.project().cfdCases.at(0).stations.at(1).coPpm.back(), 80);
    }

    void measurementsAreComparedWithTheSolver() {
        Driver driver(smallProject());
        writeFile(driver.path("test.csv"), "Time (s),Chainage,Height,Temperature (C)\n0,50,2,30\n10,50,2,30\n");
        driver.answerWithPath(driver.path("test.csv"));
        driver.onDialog([&] { driver.click("OK"); });
        driver.onDialog([&] { driver.click("OK"); });
        QString remarks;
        driver.onDialog([&] {
            remarks = driver.textOf("Remarks");
            driver.click("Close");
        });
        driver.menu("File", "Import > Compare");
        // No smoke has come this far, so the solver has the ambient 15 °C: |15 - 30| / 30.
        QVERIFY2(remarks.startsWith("Temperature: ERD 0.5,"), qPrintable(remarks));
    }
};

QTEST_MAIN(TestImporting)
#include "test_importing.moc"

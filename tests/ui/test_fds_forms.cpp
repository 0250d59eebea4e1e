#include "tests/ui/driver.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;

class TestFdsForms : public QObject {
    Q_OBJECT

private slots:
    void theFormOffersWhatTheCommandDoes() {
        Driver driver(smallProject());
        writeFile(driver.path("places.csv"),
                  "device,quantity,chainage_m,height_m\nT1,temperature,100,2\nV1,visibility,100,2\n"
                  "C1,co,100,2\nT2,temperature,500,2\nS2,soot_density,500,2\nC2,co,500,2\nbad,co,300,2\n");
        writeFile(driver.path("run_1_devc.csv"), "s,C,m,ppm\nTime,T1,V1,C1\n0,15,30,0\n20,25,4,40\n");
        writeFile(driver.path("run_2_devc.csv"),
                  "s,C,kg/m3,ppm,ppm\nTime,T2,S2,C2,bad\n0,15,0,0,-99\n20,35,1E-4,80,-99\n");
        writeFile(driver.path("run_hrr.csv"), "s,kW,kW,kW\nTime,HRR,Q_ENTH,Q_TOTAL\n0,0,0,0\n20,1000,100,300\n");
        driver.answerWithPath(driver.path("run_1_devc.csv"));
        driver.onDialog([&] {
            driver.choose("Scenario that was run", 1);
            driver.fill("Without one, the fire's distance from portal A (m)", "250");
            auto& fires = driver.find<QListWidget>("In the F-N curve it stands for");
            for (const int row : {0, 1}) {
                driver.clickCell(fires, fires.model()->index(row, 0));
                driver.press(Qt::Key_Space);
            }
            driver.fill("Name of the case", "mine");
            driver.fill("FDS input file, or table of devices", driver.path("places.csv"));
            driver.fill("Visibility factor", "8");
            driver.fill("Mass extinction coefficient (m²/kg)", "5000");
            driver.fill("Devices to leave out", "bad");
            driver.click("OK");
        });
        driver.answer(QMessageBox::Ok);
        driver.menu("File", "Import > FDS results");
        QVERIFY2(driver.lastMessage().contains("misses by 20 %"), qPrintable(driver.lastMessage()));
        const CfdCase& cfd = driver.project().cfdCases.at(0);
        QCOMPARE(cfd.id, "mine");
        QCOMPARE(cfd.fireChainageM, 250.0);
        QCOMPARE(cfd.fires.size(), 2U);
        QCOMPARE(cfd.stations.at(0).extinctionPerM.back(), 2.0);
        QCOMPARE(cfd.stations.at(1).extinctionPerM.back(), 0.5);
    }
};

QTEST_MAIN(TestFdsForms)
#include "test_fds_forms.moc"

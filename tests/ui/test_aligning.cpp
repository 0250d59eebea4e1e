#include "tests/ui/driver.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;

namespace {

void import(Driver& driver, const QString& command, const QByteArray& text, const std::function<void()>& inDialog) {
    writeFile(driver.path("road.txt"), text);
    driver.answerWithPath(driver.path("road.txt"));
    driver.onDialog(inDialog);
    driver.menu("File", "Import > " + command);
}

} // namespace

class TestAligning : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void theUserPicksTheAlignmentAndItsPortals() {
        Driver driver(smallProject());
        const Json before = driver.document().json();
        QByteArray text = "<LandXML><Units><Metric linearUnit='meter'/></Units><Alignments>";
        for (const char* level : {"20", "30"}) {
            text += QByteArray("<Alignment name='To ") + level + "'><Profile><ProfAlign><PVI>12000 0</PVI><PVI>13000 " +
                    level + "</PVI><PVI>14000 0</PVI></ProfAlign></Profile></Alignment>";
        }
        QStringList seen;
        import(driver, "Vertical alignment", text + "</Alignments></LandXML>", [&] {
            seen << driver.textOf("Refusal");
            driver.choose("Alignment", 2);
            driver.fill("Portal A", "15+000");
            seen << driver.textOf("Refusal");
            driver.fill("Portal A", "13+200");
            driver.fill("Portal B", "12+500");
            seen << driver.find<QTableWidget>("Sections").item(1, 0)->text();
            driver.click("OK");
        });
        QVERIFY(seen.at(0).contains("To 20, To 30"));
        QVERIFY(seen.at(1).contains("is not on the profile"));
        QCOMPARE(seen.at(2), "13+000");
        const Tunnel tunnel = driver.project().tunnel;
        QCOMPARE(tunnel.lengthM(), 700);
        QCOMPARE(tunnel.sectionAt(100).gradientPct, 3);
        QCOMPARE(tunnel.sectionAt(300).gradientPct, -3);
        driver.document().history().undo();
        QCOMPARE(driver.document().json(), before);
    }

    void tablesTakePortalsToo() {
        Driver driver(smallProject());
        import(driver, "Vertical alignment", "Chainage,Level\nK8+000,10\nK10+000,50\n", [&] {
            driver.fill("Portal A", "K8+900");
            driver.fill("Portal B", "9.7 km");
            driver.click("OK");
        });
        QCOMPARE(driver.project().tunnel.lengthM(), 800);
        QCOMPARE(driver.project().tunnel.chainageOriginM, 8900);
        import(driver, "Exits", "Station (ft)\n15+00.00\n", [&] {
            driver.fill("The table's chainage of portal A (m)", "10+00");
            driver.click("OK");
        });
        QCOMPARE(driver.project().tunnel.exits, (std::vector<Exit>{{152.4}}));
    }
};

QTEST_MAIN(TestAligning)
#include "test_aligning.moc"

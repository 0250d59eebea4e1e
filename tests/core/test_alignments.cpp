#include "core/base/files.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"
#include "tests/support/roads.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace tqra;
using namespace tqra::testing;

namespace {

PlacedRoad placed(const std::string& text, const Portals& portals = {}, const std::vector<std::string>& columns = {}) {
    MappedTable table = readMappedTable(text, TableKind::Alignment);
    table.assign(columns);
    return inPlainTube(readRoad(table), portals);
}

Import exits(const char* text, const char* portalA) {
    const MappedTable table = readMappedTable(text, TableKind::Exits);
    return importExits(table, Project(), exitsPortalM(table, portalA));
}

} // namespace

/// Alignments and exits from tables, and the portals.
class TestAlignments : public QObject {
    Q_OBJECT

private slots:
    void aColumnOfWordsGivesTheGradientsTheirSigns() {
        const std::string head = "From,To,Gradient (%),Verso\n0,300,2,salita\n300,600,1,";
        const std::vector<Section> sections = placed(head + "Down\n").sections;
        QVERIFY(sections.at(0).gradientPct == 2 && sections.at(1).gradientPct == -1);
        VERIFY_REFUSED(placed(head + "steep\n"), "does not fit the gradient");
    }

    void stationsAsPeopleWriteThem_data() {
        QTest::addColumn<QString>("cells");
        QTest::addColumn<double>("originM");
        const auto row = [](const char* cells, double originM) { QTest::newRow(cells) << cells << originM; };
        row("Chainage|-0+050|0+150|0+350", -50);
        row("Chainage|0-050|150|0+350.00", -50);
        row("Chainage|K8+900|K9+100|ZK9+300", 8900);
        row("Chainage|km 12+450|Km 12 + 650|KM12+850", 12450);
        row("Chainage|12+850,5|13+50,5|13+250,5", 12850.5);
        row("Chainage|PK 12+450|P.K. 12+650|PR 12+850", 12450);
        row("Chainage|PK 12,450|PK 12,650|PK 12,850", 12450);
        row("Chainage|1.450 km|1.650 km|1.850 km", 1450);
        row("Chainage|12,4+50|12,6+50|12,8+50", 12450);
        row("Chainage|Ch. 450|CH 650|ch850", 450);
        row("km|1,450|1,650|1,850", 1450);
        row("PK (m)|12+50|14+50|16+50", 1250);
        row("Progressiva|12'450.00|12'650.00|12'850.00", 12450);
        row("Station|1.245E+04|1.265E+04|1.285E+04", 12450);
    }

    void stationsAsPeopleWriteThem() {
        QFETCH(QString, cells);
        QFETCH(double, originM);
        const QStringList parts = cells.split('|');
        const PlacedRoad road = placed(
            QString("%1;Level\n%2;50\n%3;56\n%4;52\n").arg(parts[0], parts[1], parts[2], parts[3]).toStdString());
        QCOMPARE(gradientsOf(road), "200 at 3; 200 at -2");
        QCOMPARE(road.stationing.originM, originM);
    }

    void layoutsOfTables_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        QTest::addColumn<QString>("note");
        const char* const metres = "200 at 3; 200 at -2";
        const char* const feet = "152.4 at 3; 152.4 at -2";
        const auto row = [](const char* text, const char* expected, const char* note = "") {
            QTest::newRow(text) << text << expected << note;
        };
        row("X,Y,Z\n10,20,50\n130,180,56\n290,300,52\n", metres, "measured in plan");
        row("Point,N,E,H\n1,20,10,50\n2,180,130,56\n3,300,290,52\n", metres);
        row("Chainage,X,Y,Z\n0,10,20,50\n200,130,180,56\n400,290,300,52\n", metres);
        row("Chainage,X,Y,Z\n0,0,0,50\n200,0,200,56\n700,0,400,51\n", "200 at 3; 500 at -1",
            "Line 4 is 500 m from the one before by its chainage, but 200 m");
        row("Station,Elevation\nft,ft\n5+00,10\n10+00,25\n15+00,15\n", feet);
        row("Chainage,Level\n---,---\n0,50\n200,56\n400,52\n", metres);
        row("X,Z\n0,50\n200,56\n400,52\n", metres, "X is read as the chainage");
        row("Easting (US ft),Northing,Elevation\n0,0,10\n300,400,25\n600,800,15\n", "152.4003 at 3; 152.4003 at -2",
            "read in feet");
        row("Station (ft),Elevation (ft)\n5+00.00,10\n10+00.00,25\n15+00.00,15\n", feet, "portal A is 152.4 m");
        row("Station,Elevation (feet)\n500,10\n1000,25\n1500,15\n", feet, "Station has no unit");
        row("Station (ft),Elevation\n500,10\n1000,25\n1500,15\n", feet, "Elevation has no unit");
        row("Station (m),Level (ft)\n0,0\n304.8,30\n", "304.8 at 3", "mixes feet and metres");
        row("Chainage;Quota (m s.l.m.)\nK0+000;150,000\nK0+200;156,000\nK0+400;152,000\n", metres);
        row("Chainage,Level\n0,50\n200,56\n200,56\n400,52\n", metres);
        row("Chainage,Level\n900,50\n700,56\n500,52\n", metres, "at 0+900, is taken as portal A");
        row("Length,Gradient\n100,1 in 50\n100,-1:25\n100,1 in 40 down\n100,level\n100,15 ‰\n100,\"1 in 1,000\"\n",
            "100 at 2; 100 at -4; 100 at -2.5; 100 at 0; 100 at 1.5; 100 at 0.1", "1 in 50 is uphill");
        row("Length,Gradient (1 in N)\n100,50\n100,-200\n", "100 at 2; 100 at -0.5");
        row("From,To,Gradient\n1+000,1+200,3\n1+200,1+400,-2\n", metres);
        row("Chainage,Gradient\n1000,3\n800,-2\n", "200 at 3; 400 at -2", "in the order of the rows");
    }

    void layoutsOfTables() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QFETCH(QString, note);
        const PlacedRoad road = placed(text.toStdString());
        QCOMPARE(gradientsOf(road), expected);
        QVERIFY2(notesOf(road.import).contains(note), qPrintable(notesOf(road.import)));
    }

    void doubtsAreNamed() {
        for (const auto& [text, cause] :
             {std::pair{"Station,Level\n5+00,10\n10+00,25\n", "Give its unit (--column chainage=1:m"},
              {"Station,Level (ft)\n0+500,10\n1+000,25\n", "as if in metres, but Level (ft) is in feet"},
              {"Station (m),Level\n5+10,10\n9+05,12\n", "20 m or 100 m apart"},
              {"PK,Gradient\n12.4,2\n13.1,-1\n", "only 0.7 m long"},
              {"X,Ordinate,Z\n10,2000,50\n130,2160,56\n", "a chainage or a coordinate"},
              {"Station,X,Y,Z\n100,0,0,5\n200,0,300,6\n", "may only number the points"},
              {"X,Y,Z\n0,0,5\n200,0,6\n100,0,7\n", "line 4: column X: the line turns back"},
              {"From,To,Gradient\n0,200,3\n250,400,-2\n", "ends at 200 m, but the next starts at 250 m"},
              {"Station (ft),Level\n5+00 R1,10\n9+00 R2,12\n", "beyond a station equation"},
              {"Chainage,Level\n0,0\n100,1\n200,31\n", "line 4: at 0+100 this makes a gradient of 30 %"},
              {"Chainage,Level\n0,0\n70000,1\n", "Give its portals"},
              {"Length,Gradient\n#REF!,1 in 50\n100,2\n", "\"#REF!\" is not a number"},
              {"Length,Gradient\n100,2\n100,\n", "there is no gradient"}}) {
            VERIFY_REFUSED(placed(text), cause);
        }
        QCOMPARE(gradientsOf(placed("Station,Level\n5+00,10\n10+00,25\n", {}, {"chainage=1:ft"})), "152.4 at 3");
    }

    void aTableOfIntersectionPointsKeepsItsCurves() {
        const PlacedRoad road = placed("PVI Station,PVI Elevation,Curve "
                                       "length\n0+000.00m,0.000m,\n0+400.00m,16.000m,200.000m\n0+800.00m,8.000m,\n");
        const auto levelM = [](double x) {
            return x < 300 ? 0.04 * x : x > 500 ? 24 - 0.02 * x : 0.04 * x - 0.06 * (x - 300) * (x - 300) / 400;
        };
        QVERIFY(worstLevelM(road, levelM) <= 0.05);
    }

    void aDenseSurveyIsThinned() {
        const auto levelM = [](double x) { return x < 1700 ? 0.01234 * x : 0.01234 * 1700 - 0.00777 * (x - 1700); };
        std::string text = "Chainage,Level\n";
        for (int x = 0; x <= 5000; ++x) {
            text += fmt::format("{},{:.2f}\n", x, levelM(x));
        }
        const PlacedRoad road = placed(text);
        QCOMPARE(road.sections.size(), 2U);
        QVERIFY(worstLevelM(road, levelM) <= 0.05);
    }

    void portalsCutAndTurnTheRoad() {
        const char* const text = "Chainage,Level\n12000,50\n12500,65\n13000,55\n";
        QCOMPARE(gradientsOf(placed(text, {"12+450", "12.900 km"})), "50 at 3; 400 at -2");
        QCOMPARE(gradientsOf(placed(text, {"12,450", ""})), "50 at 3; 500 at -2");
        const PlacedRoad back = placed(text, {"12900", "K12+450"});
        QCOMPARE(gradientsOf(back), "400 at 2; 50 at -3");
        QCOMPARE(back.import.values["/tunnel/chainage_origin_m"], 12900);
        QCOMPARE(back.import.values["/tunnel/chainage_falls"], true);
        QCOMPARE(gradientsOf(placed(text, {"13+000", ""})), "500 at 2; 500 at -3");
        VERIFY_REFUSED(placed(text, {"", "13+001"}),
                       "--portal-b: \"13+001\" is not on the profile, which runs from 12+000");
        VERIFY_REFUSED(placed(text, {"124+50", ""}), "can be read in two ways");
        VERIFY_REFUSED(placed(text, {"west", ""}), "is not a chainage");
        VERIFY_REFUSED(placed(text, {"12+500", "12500"}), "both portals are at 12+500");
        const char* const feet = "Station (ft),Level (ft)\n0,0\n5000,100\n";
        QCOMPARE(gradientsOf(placed(feet, {"10+00", "4000"})), "914.4 at 2");
        VERIFY_REFUSED(placed(feet, {"1000", ""}), "may be 1000 or 304.8 m");
    }

    void exitsTakeTheSameStations() {
        const Json metric = exits("Progressiva;Larghezza;Aperta\nK12+700;1,5;sì\nkm 12+550,5;;no\n", "12+450").values;
        QCOMPARE(metric["/tunnel/exits"], Json::parse(R"([{"chainage_m": 100.5, "open": false},
                                                          {"chainage_m": 250, "width_m": 1.5}])"));
        const Json imperial = exits("Station (ft),Width (ft)\n15+00.00,4\n", "10+00").values;
        QCOMPARE(imperial["/tunnel/exits"], Json::parse(R"([{"chainage_m": 152.4, "width_m": 1.2192}])"));
        QCOMPARE(exits("Exit,Chainage\n#1,K0+250\n# a remark, of 2 cells\nLast,K0+500\n", "0")
                     .values["/tunnel/exits"]
                     .size(),
                 2U);
        VERIFY_REFUSED(exits("Station (ft),Width\n15+00.00,4\n", "0"), "column Width: beside chainages in feet");
        VERIFY_REFUSED(exits("X,Y\n120,340\n", "0"), "it is a coordinate");
        VERIFY_REFUSED(exits("PK\n0.25\n0.75\n", "0"), "within 0.75 m of portal A");
        VERIFY_REFUSED(exits("Chainage\n1300\n", "12+50"), "can be read in two ways");
    }

    void theCommandPreviewsAndThenImports() {
        const QTemporaryDir folder;
        const auto path = [&](const char* name) { return pathFromUtf8(folder.filePath(name).toStdString()); };
        writeAtomically(path("p.tqra"), projectText());
        writeAtomically(path("r.xml"), R"(<LandXML><Alignments><Alignment name="a"/><Alignment name="b"><Profile>
            <ProfAlign name="p"><PVI>-100 5</PVI><PVI>900 35</PVI></ProfAlign></Profile></Alignment></Alignments></LandXML>)");
        const auto run = [&](const QStringList& more) {
            QProcess process;
            process.setWorkingDirectory(folder.path());
            process.start(QString::fromStdString(toUtf8(commandLineProgram())),
                          QStringList{"import-alignment", "r.xml", "--into", "p.tqra", "--alignment", "b", "--unit",
                                      "m", "--portal-a", "0+750", "--portal-b", "-0+050", "--json"} +
                              more);
            process.waitForFinished(-1);
            return Json::parse(process.readAllStandardOutput().toStdString());
        };
        QCOMPARE(run({"--preview"})["alignments"][1], Json::parse(R"({"name": "b", "profiles": ["p"]})"));
        QCOMPARE(readBytes(path("p.tqra")), projectText());
        run({});
        const Tunnel tunnel = loadProject(path("p.tqra")).project.tunnel;
        QCOMPARE(tunnel.sections.at(0).gradientPct, -3);
        QCOMPARE(tunnel.stationing().text(tunnel.lengthM()), "-0+050");
    }
};

QTEST_GUILESS_MAIN(TestAlignments)
#include "test_alignments.moc"

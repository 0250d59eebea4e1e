#include "core/base/files.h"
#include "core/exchange/alignment/alignment_import.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/fds/comparison.h"
#include "core/exchange/fds/fds_input.h"
#include "core/exchange/fire_curve_import.h"
#include "core/project/input_hash.h"
#include "core/risk/assessment.h"
#include "core/risk/cfd_field.h"
#include "core/risk/playback.h"
#include "tests/support/near.h"
#include "tests/support/notes.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace tqra;
using namespace tqra::testing;

namespace {

constexpr const char* tube = R"({
    "tunnel": {"sections": [{"length_m": 400, "width_m": 10, "height_m": 6, "gradient_pct": 3}]},
    "scenarios": [{"id": "s", "duration_s": 120, "traffic": "stopped",
                   "fire": {"chainage_m": 200, "hrr_mw_by_time_s": [[0, 0], [60, 30]], "fuel": {"hcn_yield": 0.01}}}]})";

ProjectFile tubeFile() {
    return parseProject(projectText(tube));
}

Project imported(const Import& import, const ProjectFile& file = tubeFile()) {
    return readProject(withImport(file.document, import, "file.csv")).project;
}

constexpr const char* input = R"(A comment, with &DEVC in it
&MESH IJK=10,10,10, XB=0,400,0,10,0,6 /
&SURF ID='F', HRRPUA=1000. /
&VENT XB=198,202,4,6,0,0, SURF_ID='F' /
&DEVC ID='T, west', XYZ=100,1,2, QUANTITY='TEMPERATURE' / the rest is comment
 &DEVC ID="CO/1", ! a / in a comment
   XYZ(1:3)= 1.D2 1 2 QUANTITY='VOLUME FRACTION' SPEC_ID='CARBON MONOXIDE'/
&DEVC ID='V', XYZ=300,1,2, QUANTITY='VISIBILITY' /
&TAIL /)";

Recording recorded(const std::string& devices) {
    return readDeviceFile(devices, readDeviceLayout(input));
}

/// The same air everywhere from ignition on.
Recording uniform(double coPpm, double endS) {
    Recording recording;
    for (const double chainageM : {0.0, 400.0}) {
        for (const auto& [reading, value] :
             {std::pair{Reading::Temperature, 15.0}, {Reading::Extinction, 0.0}, {Reading::Co, coPpm}}) {
            recording.series.push_back({"", reading, chainageM, 2, {0, endS}, {value, value}});
        }
    }
    return recording;
}

double sumIn(const QString& text, const QString& pattern) {
    double sum = 0;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        sum += match.captured(1).toDouble();
    }
    return sum;
}

} // namespace

class TestImports : public QObject {
    Q_OBJECT

private slots:
    void fireCurvesAreConvertedByTheirUnits() {
        for (const char* text :
             {"Time (min);HRR [kW]\n0;0\n2,5;12.500,0\n", "s,kW\nTime,HRR\n0,0\n1.5E+002,1.25E+004\n",
              "Lorry\ntime\tHeat release rate\ns\tMW\n0\t0\n150\t12.5\n"}) {
            const Project project =
                imported(importFireCurve(readMappedTable(text, TableKind::FireCurve), tubeFile().project, "lorry"));
            QCOMPARE(heatReleaseCurve(*findById(project.fires, "lorry")), (Curve{{0, 0}, {150, 12.5}}));
            QCOMPARE(project.fires.size(), fireLibrary().size());
        }
        MappedTable bare = readMappedTable("Time,HRR\n0,0\n5,30\n", TableKind::FireCurve);
        VERIFY_REFUSED(importFireCurve(bare, Project(), "x"), "line 1: column Time: its unit is not known");
        bare.assign({"time=1:min", "heat_release=hrr:MW"});
        QCOMPARE(imported(importFireCurve(bare, Project(), "x")).fires.back().hrrMwByTimeS, (Curve{{0, 0}, {300, 30}}));
    }

    void alignmentsKeepTheCrossSection() {
        for (const char* text :
             {"Chainage (m),Level (m)\nm,m\n0 m,0\n100 m,2\n400 m,-1\n",
              "Chainage,Level\n1+000,50\n1+100,52\n1+400,49\n", "chainage_km;gradient (‰)\n0;20\n0,1;-10\n",
              "Length (m),Gradient\n100,2 %\n300,-1 %\nTotal,\n"}) {
            const std::vector<Section> sections =
                imported(importAlignment(readMappedTable(text, TableKind::Alignment), tubeFile().project))
                    .tunnel.sections;
            QCOMPARE(sections.size(), 2U);
            QCOMPARE((std::array{sections[0].lengthM, sections[0].gradientPct, sections[1].lengthM,
                                 sections[1].gradientPct}),
                     (std::array{100.0, 2.0, 300.0, -1.0}));
            QCOMPARE(sections[1].widthM, 10);
        }
        for (const auto& [text, cause] :
             {std::pair{"Length,Gradient\n400,0.03\n", "column Gradient: its unit is not known"},
              {"Chainage (yd),Level\n0,0\n400,1\n", "column Chainage (yd): its unit is not known"},
              {"Chainage,Level\n0,0\n0,1\n", "line 3: column Chainage: 0 m is not beyond"},
              {"Chainage,Level\n0,0\n100,1\n", "200 is outside the tunnel"}}) {
            VERIFY_REFUSED(imported(importAlignment(readMappedTable(text, TableKind::Alignment), tubeFile().project)),
                           cause);
        }
    }

    void exitsAreSortedAndChecked() {
        const MappedTable table =
            readMappedTable("Name;Chainage;Width (mm);Open\nb;1300,5;900;no\na;1100;;yes\n", TableKind::Exits);
        QCOMPARE(imported(importExits(table, tubeFile().project, 1000)).tunnel.exits,
                 (std::vector<Exit>{{100, 1.2, true}, {300.5, 0.9, false}}));
        VERIFY_REFUSED(importExits(table, tubeFile().project),
                       "line 2: column Chainage: \"1300,5\" makes 1300.5 m (allowed: 0 to 400)");
    }

    void deviceFilesAsFdsWritesThem_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("note");
        const QString head = "s,C,mol/mol,m\nTime,\"T, west\",\"CO/1\",\"V\"\n";
        const QString rows = " 0.0E+000, 1.5E+001, 0.25-120, 3.0E+001\n 1.0E+001, 4.0E+001, 2.0E-004, 6.0E+000\n";
        QTest::newRow("quoted") << head + rows << "along x";
        QTest::newRow("unquoted") << "s,C,mol/mol,m\nFDS Time,T, west,CO/1,V\n" + rows << "along x";
        QTest::newRow("other units") << "s,K,ppm,m\nTime,\"T, west\",CO/1,V\n0,288.15,0,30\n10,313.15,200,6"
                                     << "along x";
        QTest::newRow("restart") << head + "0,15,0,30\n10,99,0,1\n20,99\n10,40,2e-4,6\n"
                                 << "line 6 the time goes back to 10 s";
        QTest::newRow("cut between values") << head + rows + " 2.0E+001, 5.0E+001"
                                            << "Line 5 is cut short";
        QTest::newRow("cut in the last value") << head + rows + " 2.0E+001, 5.0E+001, 2.0E-004, 1.2E+0"
                                               << "Line 5 is cut short";
    }

    void deviceFilesAsFdsWritesThem() {
        QFETCH(QString, text);
        QFETCH(QString, note);
        const Recording recording = recorded(text.toStdString());
        QCOMPARE(recording.series.size(), 3U);
        QCOMPARE(recording.series[0].timesS, (std::vector<double>{0, 5}));
        QCOMPARE(recording.endS, 10.0);
        QCOMPARE(recording.series[0].values[1], 40.0);
        QCOMPARE(recording.series[1].chainageM, 100.0);
        VERIFY_WITHIN(recording.series[1].values[0], 0, 1e-100);
        QCOMPARE(recording.series[1].values[1], 200.0);
        QCOMPARE(recording.series[2].values, (std::vector{0.0, 0.5}));
        QVERIFY(hasNote(recording.notes, qPrintable(note)));
    }

    void deviceFaultsAreNamed() {
        VERIFY_REFUSED(recorded("s,mol/mol\nTime,CO/1\n0,0\n10,-0.002\n"),
                       "line 4: column CO/1: -0.002 makes -2000 ppm");
        VERIFY_REFUSED(recorded("s,C\nTime,CO/1\n0,0\n10,0\n"), "column CO/1: \"C\" is no known unit");
        VERIFY_REFUSED(recorded("s,mol/mol\nTime,CO/1\n0,NaN\n10,0\n"), "line 3: column CO/1: \"NaN\" is not a number");
        VERIFY_REFUSED(recorded("Time,CO/1\n0,0\n10,0\n"), "the row of units");
        const Recording few = recorded("s,mol/mol\nTime,CO/1\n0,0\n10,0\n");
        VERIFY_REFUSED(importCfd(few, tubeFile().project, {.fireChainageM = 100}), "its burner at chainage 200 m");
        VERIFY_REFUSED(importCfd(few, tubeFile().project, {.fireChainageM = 200}),
                       "fewer than two devices give temperature");
    }

    void positionsComeFromAMappingOrAreShifted() {
        const Recording mapped =
            readDeviceFile("s,kg/kg\nTime,a\n0,0\n10,0.001\n",
                           readDeviceLayout("Device;Quantity;Chainage (m);Height (m)\na;CO;12,5;1,8\n"));
        QCOMPARE(mapped.series.at(0).chainageM, 12.5);
        VERIFY_NEAR(mapped.series[0].values[1], 1034, 0.001); // 1000 x 28.96 / 28.01
        QCOMPARE(readDeviceLayout(input, {.portalAM = 350, .reversed = true}).devices.at(0).chainageM, 250.0);
    }

    void theFieldIsLinearAndMovesWithTheFire() {
        const CfdCase cfd{.fireChainageM = 200,
                          .timesS = {0, 100},
                          .stations = {{.positionM = 100, .coPpm = {0, 400}}, {.positionM = 300, .coPpm = {0, 800}}}};
        const CfdField field(cfd, {.fire = {250, {}}, .fuel = {.coYield = 0.05, .hcnYield = 0.01}}, {40, 10, 5});
        QCOMPARE(field.at(50, 200).coPpm, 250.0F);
        QCOMPARE(field.at(100, 0).coPpm, 400.0F);
        VERIFY_NEAR(field.at(100, 0).hcnPpm, 400 * 0.2 * 28.01 / 27.03, 1e-5);
    }

    void nobodyIsSafeUnseen() {
        const Project project = tubeFile().project;
        const auto outcomeIn = [&](double coPpm, double endS) {
            const Project changed =
                imported(importCfd(uniform(coPpm, endS), project, cfdCaseOf(project, project.scenarios[0])));
            return play(changed, changed.scenarios[0]).outcome;
        };
        const Outcome brief = outcomeIn(0, 2);
        QVERIFY(brief.people > 20);
        QCOMPARE(brief.stillInside, brief.people);
        const Outcome clean = outcomeIn(0, 3000);
        QCOMPARE(clean.stillInside, 0.0);
        QVERIFY(clean.escaped > 0.7 * clean.people);
        QCOMPARE(outcomeIn(5e5, 3000).escaped, 0.0);
    }

    void missingRadiationIsSuppliedOrWarnedOf() {
        const Project project = tubeFile().project;
        Recording recording = uniform(0, 120);
        recording.series.push_back({"", Reading::Temperature, 210, 2, {0, 120}, {15, 15}});
        const Import import = importCfd(recording, project, cfdCaseOf(project, project.scenarios[0]));
        QVERIFY(hasNote(import.notes, "taken from the built-in solver"));
        // A point source of 9 MW gives 7 kW/m2 at 10 m.
        QVERIFY(imported(import).cfdCases.at(0).stations.at(1).radiantFluxKwM2.at(1) > 3);
        QVERIFY(hasNote(importCfd(recording, project, {.fireChainageM = 200}).notes, "not that of the smoke"));
    }

    void theCurveRestsOnTheCaseAndSaysSo() {
        const ProjectFile file = parseProject(
            projectText(R"({"tunnel": {"sections": [{"length_m": 400}]}, "frequency": {"only_fires": ["car"]}})"));
        const Project project = imported(importCfd(uniform(5e5, 900), file.project,
                                                   {.id = "x", .fireChainageM = 200, .fires = {"car"}, .reachM = 400}),
                                         file);
        QVERIFY(inputHash(project) != inputHash(file.project));
        const RunOptions options{.samples = 24};
        const RiskResult result = assess(project, options);
        QVERIFY(hasNote(result.notes,
                        "24 of the 24 fires that were run take their smoke from the imported CFD case \"x\""));
        QVERIFY(result.expectedDeaths > 100 * assess(file.project, options).expectedDeaths);
    }

    void erdAndItsClasses() {
        const std::vector reference{30.0, 40.0}; // of length 50
        const auto of = [&](std::vector<double> solver) {
            return differenceOf(solver, reference, Reading::Temperature, 10);
        };
        QCOMPARE(of({36, 48}).erd, 0.2);
        QCOMPARE(*of({36, 48}).erdOfRise, 10 / std::hypot(20, 30));
        QCOMPARE(of({36, 48}).agreement, Agreement::Good);
        QCOMPARE(of({45, 60}).agreement, Agreement::Conservative);
        QCOMPARE(of({90, 120}).agreement, Agreement::VeryConservative);
        QCOMPARE(of({15, 20}).agreement, Agreement::Unconservative);

        // At ignition the solver has the ambient 15 degrees.
        const Project project = tubeFile().project;
        const MappedTable table = readMappedTable("time_s,chainage_m,height_m,temperature_c\n0,50,2,20\n0,200,2,900\n",
                                                  TableKind::Measurements);
        VERIFY_NEAR(*compareWith(project, project.scenarios[0], readMeasurements(table)).readings.at(0).difference.erd,
                    0.25, 1e-4);
    }

    void theExportedModelHasTheScenario() {
        Project project = tubeFile().project;
        project.name = "O'Neill / \"x\"\n&TAIL /";
        project.ventilation.jetFans = {{.id = "a'/b", .chainageM = 50}};
        const Playback playback = play(project, project.scenarios[0]);
        const FdsInput fds = fdsInput(project, playback, "../=1+1");
        const QString text = QString::fromStdString(fds.text);
        VERIFY_NEAR(fds.fireDiameterM, std::pow(30000 / (1.204 * 1.005 * 293.15 * std::sqrt(9.81)), 0.4), 0.001);
        QVERIFY(fds.cellM <= fds.fireDiameterM / 10);
        QVERIFY(text.contains("CHID='1_1', TITLE='O''Neill / \"x\" &TAIL /: ../=1+1' /\n"));
        QVERIFY(text.contains("GVEC=-0.2942,0,-9.8056")); // 9.81 sin and cos of atan 0.03
        const QStringList burner = QRegularExpression("XB=(.*), SURF_IDS").match(text).captured(1).split(',');
        const double areaM2 =
            (burner.at(1).toDouble() - burner[0].toDouble()) * (burner.at(3).toDouble() - burner[2].toDouble());
        VERIFY_NEAR(areaM2 * sumIn(text, "HRRPUA=([0-9.]+)"), 30000, 0.001);
        VERIFY_NEAR(1.2 * std::pow(sumIn(text, "VOLUME_FLOW=([0-9.]+)"), 2) / sumIn(text, "AREA=([0-9.]+)"), 2 * 700,
                    0.001);
        QVERIFY(static_cast<double>(text.count("SURF_ID='INERT'")) >
                0.8 * static_cast<double>(playback.vehicles.size()));
        const DeviceLayout layout = readDeviceLayout(fds.text);
        VERIFY_WITHIN(layout.fireChainageM.value_or(0), 200, fds.cellM);
        QCOMPARE(std::ranges::count(layout.devices, "extinctioncoefficient", &Device::quantity), 22);

        project.scenarios[0].forcedAirSpeedMS = -2;
        const std::string forced = fdsInput(project, play(project, project.scenarios[0]), "s").text;
        QVERIFY(forced.find("PBX=400.0000, SURF_ID='INLET'") != std::string::npos &&
                forced.find("'INLET', T=0.00, F=2.00000") != std::string::npos);
    }

    void aFailedImportChangesNothing() {
        const QTemporaryDir folder;
        const auto path = [&](const char* name) { return pathFromUtf8(folder.filePath(name).toStdString()); };
        writeAtomically(path("p.tqra"), projectText(tube));
        const auto importing = [&](const char* table) {
            writeAtomically(path("t.csv"), table);
            return QProcess::execute(
                QString::fromStdString(toUtf8(commandLineProgram())),
                {"import-alignment", folder.filePath("t.csv"), "--into", folder.filePath("p.tqra")});
        };
        QCOMPARE(importing("Length,Gradient\n100,2\n"), 2);
        QCOMPARE(readBytes(path("p.tqra")), projectText(tube));
        QCOMPARE(importing("Length,Gradient\n500,2\n"), 0);
        QCOMPARE(loadProject(path("p.tqra")).project.tunnel.lengthM(), 500.0);
    }

    void aRealDeviceFileIsRead() {
        const std::filesystem::path folder = sharedFolder() / "validation/cfd/short_natural_30mw";
        if (!std::filesystem::exists(folder)) {
            QSKIP("The CFD runs are not beside the checkout.");
        }
        const Recording recording = readDeviceFile(readBytes(folder / "short_natural_30mw_devc.csv"),
                                                   readDeviceLayout(readBytes(folder / "short_natural_30mw.fds")));
        const CfdCase cfd =
            imported(importCfd(recording, tubeFile().project, {.id = "x", .fireChainageM = 180})).cfdCases.at(0);
        // The first columns of the file's last line.
        QCOMPARE(cfd.timesS.back(), 660.04);
        QCOMPARE(cfd.stations.at(0).temperatureC.back(), 27.946);
        QCOMPARE(cfd.stations[0].coPpm.back(), 184.44);
        QCOMPARE(cfd.stations[0].extinctionPerM.back(), 3.6371);
        QCOMPARE(cfd.stations[0].co2Pct.back(), 0.45531);
    }
};

QTEST_GUILESS_MAIN(TestImports)
#include "test_imports.moc"

#include "core/base/files.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/fds/fds_run.h"
#include "tests/support/notes.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

#include <fmt/format.h>

#include <QTemporaryDir>

using namespace tqra;
using namespace tqra::testing;

namespace {

class Folder {
public:
    Folder() { std::filesystem::create_directories(path("run/more")); }

    [[nodiscard]] std::filesystem::path path(const std::string& name) const {
        return pathFromUtf8(m_folder.path().toStdString() + "/" + name);
    }
    void write(const std::string& name, const std::string& text) const { writeAtomically(path("run/" + name), text); }
    [[nodiscard]] Recording read(const std::string& deviceFile, FdsRun run = {}) const {
        run.deviceFile = path("run/" + deviceFile);
        run.positions = run.positions.empty() ? inputFileOf(run.deviceFile) : path("run") / run.positions;
        return readFdsRun(run);
    }

private:
    QTemporaryDir m_folder;
};

/// Temperature, extinction and CO.
std::string devicesAt(int chainageM) {
    return fmt::format("&DEVC ID='T{0}', XYZ={0},1,2, QUANTITY='TEMPERATURE' /\n"
                       "&DEVC ID='K{0}', XYZ={0},1,2, QUANTITY='EXTINCTION COEFFICIENT' /\n"
                       "&DEVC ID='C{0}', XYZ={0},1,2, QUANTITY='carbon monoxide' /\n",
                       chainageM);
}

std::string columnsAt(int chainageM, int endS = 10) {
    return fmt::format("s,C,1/m,ppm\nTime,T{0},K{0},C{0}\n0,15,0,0\n{1},20,1,{0}\n", chainageM, endS);
}

Import imported(const Recording& recording) {
    const ProjectFile file = parseProject(projectText(R"({"tunnel": {"sections": [{"length_m": 400}]}})"));
    return importCfd(recording, file.project, {.id = "x", .fireChainageM = 200});
}

} // namespace

/// The files of a run, as they lie in its folder.
class TestFdsRuns : public QObject {
    Q_OBJECT

private slots:
    void joinedAndSplitFilesAreFound() {
        const Folder folder;
        folder.write("other.fds", "&HEAD CHID='other' /");
        folder.write("model.fds",
                     "&HEAD CHID='job' /\n&CATF OTHER_FILES='a.txt', 'more\\b.txt' /\n&TAIL /\n" + devicesAt(7));
        folder.write("a.txt", devicesAt(100) + "&TAIL /\n" + devicesAt(8));
        folder.write("more/b.txt", devicesAt(300));
        folder.write("job_cat_1_devc.csv", columnsAt(100));
        folder.write("job_cat_2_devc.csv", columnsAt(300));
        for (const char* part : {"job_cat_1_devc.csv", "job_cat_2_devc.csv"}) {
            const Recording recording = folder.read(part);
            QCOMPARE(recording.series.size(), 6U);
            QCOMPARE(recording.series[5].chainageM, 300.0);
            QCOMPARE(recording.series[5].values[1], 300.0);
            QVERIFY(!hasNote(recording.notes, "missing"));
        }
        folder.write("job_cat_2_devc.csv", columnsAt(300, 11));
        VERIFY_REFUSED(folder.read("job_cat_1_devc.csv"), "different times");
        folder.write("more/b.txt", "\n&DEVC XYZ=1,2 /");
        VERIFY_REFUSED(folder.read("job_cat_1_devc.csv"), "model.fds: more\\b.txt: line 2: XYZ has 2 numbers");
    }

    void aNumberedRunIsNoPart() {
        const Folder folder;
        folder.write("case_1.fds", "&HEAD CHID='case_1' /\n" + devicesAt(100) + devicesAt(300));
        folder.write("case_1_devc.csv", columnsAt(100));
        folder.write("case_2_devc.csv", columnsAt(300));
        QCOMPARE(folder.read("case_1_devc.csv").series.size(), 3U);
    }

    void joiningStaysInTheFolder() {
        const Folder folder;
        writeAtomically(folder.path("outside.txt"), devicesAt(100));
        std::filesystem::create_symlink(folder.path("outside.txt"), folder.path("run/link.txt"));
        folder.write("a_devc.csv", columnsAt(100));
        const auto joining = [&](const std::string& names) {
            folder.write("a.fds", "&CATF OTHER_FILES=" + names + " /");
            return folder.read("a_devc.csv");
        };
        for (const std::string& name : std::vector<std::string>{"../outside.txt", "more/../../outside.txt", "link.txt",
                                                                toUtf8(folder.path("outside.txt"))}) {
            VERIFY_REFUSED(joining("'" + name + "'"), "only files in the input file's folder or below");
        }
        VERIFY_REFUSED(joining("'none.txt'"), "&CATF none.txt: there is no such file");
        VERIFY_REFUSED(joining("'a.fds'"), "itself joined");
        folder.write("empty.txt", "");
        VERIFY_REFUSED(joining("201*'empty.txt'"), "up to 200 files");
        VERIFY_REFUSED(readDeviceLayout("&CATF OTHER_FILES='b.txt' /"), "&CATF names \"b.txt\"");
    }

    void aTableIsToldTheConstants() {
        const Folder folder;
        folder.write("places.csv", "device,quantity,chainage_m,height_m\nV,visibility,9,2\nS,soot_density,9,2\n");
        folder.write("a_devc.csv", "s,m,kg/m3\nTime,V,S\n0,100,0\n10,40,2E-4\n");
        const Recording assumed = folder.read("a_devc.csv", {.positions = "places.csv"});
        QVERIFY(hasNote(assumed.notes, "--visibility-factor") && hasNote(assumed.notes, "--mass-extinction"));
        const Recording told =
            folder.read("a_devc.csv", {.positions = "places.csv", .visibilityFactor = 8, .massExtinctionM2Kg = 5000});
        QCOMPARE(told.series.at(0).values, (std::vector{0.0, 0.2}));
        QCOMPARE(told.series.at(1).values[1], 1.0);
        folder.write("a.fds", "&MISC VISIBILITY_FACTOR=3 /\n" + devicesAt(9));
        VERIFY_REFUSED(folder.read("a_devc.csv", {.visibilityFactor = 8}), "VISIBILITY_FACTOR=3, but 8 was given");
    }

    void aStationIsNotDroppedUnasked() {
        const Folder folder;
        folder.write(
            "a_devc.csv",
            "s,C,1/m,ppm,C,1/m,ppm,C\nTime,T100,K100,C100,T300,K300,C300,R\n0,15,0,0,15,0,0,0\n9,20,1,5,20,1,5,5\n");
        const auto withRiseAt = [&](const std::string& place, const FdsRun& run = {}) {
            folder.write("a.fds", devicesAt(100) + devicesAt(300) +
                                      "&DEVC ID='R', QUANTITY='TEMPERATURE', RELATIVE=T, XYZ=" + place + " /");
            return imported(folder.read("a_devc.csv", run));
        };
        VERIFY_REFUSED(withRiseAt("200,1,2"), "\"R\" does not give temperature at one place and time (RELATIVE=T)");
        QVERIFY(hasNote(withRiseAt("200,1,2", {.leftOut = {"R"}}).notes, "2 stations"));
        QVERIFY(hasNote(withRiseAt("200,1,5").notes, "(RELATIVE=T): R."));
        QVERIFY(hasNote(withRiseAt("100,1,2").notes, "(RELATIVE=T): R."));
        VERIFY_REFUSED(withRiseAt("200,1,2", {.leftOut = {"r"}}), "no device \"r\"");
    }

    void theWindowOfAveragingIsStated() {
        Recording recording;
        std::vector<double> timesS;
        for (int second = 0; second <= 2000; ++second) {
            timesS.push_back(second);
        }
        for (const Reading reading : {Reading::Temperature, Reading::Extinction, Reading::Co}) {
            for (const double chainageM : {0.0, 400.0}) {
                recording.series.push_back({"", reading, chainageM, 2, timesS, std::vector(timesS.size(), 15.0)});
            }
        }
        QVERIFY(hasNote(imported(recording).notes, "window of 5 s")); // 2000 s in 400 times
    }

    void theEnergyBudgetIsChecked() {
        const Folder folder;
        folder.write("a.fds", devicesAt(100));
        folder.write("a_devc.csv", columnsAt(100));
        const auto withLastTotal = [&](const std::string& totalKw) {
            folder.write("a_hrr.csv",
                         "s,kW,kW,kW\nTime,HRR,Q_ENTH,Q_TOTAL\n0,0,0,0\n60,0,0,0\n70,2000,900,900\n100,1000,100," +
                             totalKw + "\n");
            return folder.read("a_devc.csv");
        };
        // The fire gives 20 + 30 MJ, and 400 kW for 30 s are 12 MJ.
        QCOMPARE(withLastTotal("500").energyMiss, 0.24);
        QVERIFY(hasNote(withLastTotal("500").notes, "misses by 24 % of the fire's heat, which is lost"));
        QVERIFY(hasNote(withLastTotal("-300").notes, "misses by 24 % of the fire's heat, which is gained"));
        QVERIFY(!hasNote(withLastTotal("130").notes, "energy budget"));
        QVERIFY(hasNote(withLastTotal("130").notes, "burner starts at 60 s"));
        QVERIFY(hasNote(withLastTotal("x").notes, "was not checked"));
    }
};

QTEST_APPLESS_MAIN(TestFdsRuns)
#include "test_fds_runs.moc"

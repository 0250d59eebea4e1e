#include "core/base/files.h"
#include "core/tables/table.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/projects.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace tqra;
using testing::projectText;

namespace {

struct Finished {
    int status = -1;
    QString out;
    QString errors;

    [[nodiscard]] Json json() const { return Json::parse(out.toStdString()); }
};

QString examplePath(const char* name) {
    return QString::fromStdString(toUtf8(testing::examplePath(name)));
}

} // namespace

class TestCommandLine : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    [[nodiscard]] Finished cli(const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(QString::fromStdString(toUtf8(testing::commandLineProgram())), arguments);
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    [[nodiscard]] std::filesystem::path pathOf(const QString& name) const {
        return pathFromUtf8(m_folder.filePath(name).toStdString());
    }

    QString write(const QString& name, const std::string& text) const {
        std::filesystem::create_directories(pathOf(name).parent_path());
        writeAtomically(pathOf(name), text);
        return name;
    }

private slots:
    void theMinimalProjectOfTheInterfaceRuns() {
        const QString file =
            write("Tünel Ö/minimal.tqra", R"({"format": "tunnelqra-project", "version": 1, "name": "Reference tube",
            "tunnel": {"sections": [{"length_m": 1000, "area_m2": 60, "perimeter_m": 32, "height_m": 6.5, "width_m": 9.2, "gradient_pct": 0, "friction_factor": 0.02}],
                       "lanes": 2, "exits": [{"chainage_m": 250}, {"chainage_m": 500}, {"chainage_m": 750, "width_m": 1.2}]},
            "ventilation": {"jet_fans": [{"id": "JF1", "chainage_m": 100, "count": 2, "thrust_n": 700, "outlet_speed_m_s": 30, "installation_efficiency": 0.8}]},
            "traffic": {"direction": "one_way", "aadt": 30000, "hgv_share": 0.15}})");
        const Finished run = cli({"run", file, "--samples", "402", "--seed", "3", "--threads", "2", "--json"});
        QCOMPARE(run.status, 0);
        const Json result = run.json();
        QCOMPARE(result["samples"], 402);
        QCOMPARE(result["seed"], 3);
        QVERIFY(result["expected_fatalities_per_year"] > 0 && result["standard_error"] > 0);
        QVERIFY(result["fn_curve"][0]["n"] == 1 && result["fn_curve"][0]["f"] < result["fire_frequency_per_year"]);
        const Finished readable = cli({"run", file, "--samples", "100", "--at", "3,7"});
        QVERIFY(readable.out.contains("Expected deaths a year") && readable.out.contains("UK (HSE)") &&
                readable.out.contains("\n  7 "));
        QVERIFY(!readable.errors.contains('\r')); // no progress bar without a terminal
    }

    void theSharedReferenceProjectRuns() {
        const std::filesystem::path reference = testing::sharedFolder() / "validation" / "reference.tqra";
        if (!std::filesystem::exists(reference)) {
            QSKIP("the shared folder is absent");
        }
        QCOMPARE(cli({"run", QString::fromStdString(toUtf8(reference)), "--samples", "40"}).status, 0);
    }

    void badFilesGiveAMessageAndNoNumber() {
        for (const auto& [file, expected] : std::vector<std::pair<QString, const char*>>{
                 {"missing.tqra", "cannot be opened"},
                 {".", "a folder"},
                 {write("empty.tqra", ""), "empty"},
                 {write("cut.tqra", projectText().substr(0, 60)), "cut off"},
                 {write("binary.tqra", std::string("\x89PNG\0\xFF\xFE", 7)), "not valid JSON"},
                 {write("negative.tqra", projectText(R"({"tunnel": {"sections": [{"length_m": -5}]}})")),
                  "length_m: -5"},
                 {write("outside.tqra", projectText(R"({"tunnel": {"exits": [{"chainage_m": 900}]}})")),
                  "900 is outside the tunnel"},
                 {write("text.tqra", projectText(R"({"traffic": {"aadt": "many"}})")), "\"many\" is not a number"}}) {
            for (const QStringList& command :
                 {QStringList{"run", file, "--json"}, {"check", file}, {"simulate", file, "--scenario", "a"}}) {
                const Finished run = cli(command);
                QCOMPARE(run.status, 2);
                QCOMPARE(run.out, "");
                QVERIFY2(run.errors.contains(file + ": error: ") && run.errors.contains(expected),
                         qPrintable(run.errors));
            }
        }
    }

    void usage() {
        const QString file = examplePath("gibraltar");
        for (const QStringList& command : {QStringList{},
                                           {"fly"},
                                           {"run"},
                                           {"run", file, "--samples", "0"},
                                           {"run", file, "--samples", "-3"},
                                           {"run", file, "--precision", "0.03"},
                                           {"run", file, "--option", "other"},
                                           {"run", file, "--shard", "3/2", "--samples", "9"},
                                           {"run", file, "--shard", "1/2"},
                                           {"simulate", file, "--scenario", "other"}}) {
            QVERIFY2(cli(command).status == 2, qPrintable(command.join(' ')));
        }
        const Finished help = cli({"--help"});
        QVERIFY(help.status == 0 && help.out.contains("tunnelqra-cli run tunnel.tqra"));
        const Finished check = cli({"check", write("typo.tqra", projectText(R"({"trafic": {}})"))});
        QVERIFY(check.status == 0 && check.out.contains("Did you mean \"traffic\"?"));
    }

    void simulateAnswersEachProbeInOrder() {
        const QString file = write(
            "forced.tqra",
            projectText(R"({"scenarios": [{"id": "a", "duration_s": 300, "traffic": "none", "forced_air_speed_m_s": 4,
            "fire": {"chainage_m": 200, "hrr_mw_by_time_s": [[0, 10]]}}]})"));
        const Finished run = cli({"simulate", file, "--scenario", "a", "--probes",
                                  write("probes.csv", "time_s,chainage_m,height_m\n300,400,6\n300,20,2\n0,400,6\n")});
        QVERIFY(run.out.startsWith(
            "time_s,chainage_m,height_m,temperature_c,co_ppm,extinction_per_m,mean_temperature_c,mass_flow_kg_s"));
        const std::vector<NumberRow> rows = readNumberColumns(
            run.out.toStdString(), std::array<std::string_view, 3>{"chainage_m", "temperature_c", "mass_flow_kg_s"});
        QCOMPARE(rows.size(), 3U);
        QVERIFY(rows[0].values[0] == 400 && rows[0].values[1] > 25);
        VERIFY_WITHIN(rows[1].values[1], 15, 0.01);
        VERIFY_NEAR(rows[1].values[2], 4 * 59.8 * 1.225, 0.005);
        VERIFY_WITHIN(rows[2].values[1], 15, 0.01);
        const Finished late = cli({"simulate", file, "--scenario", "a", "--probes",
                                   write("late.csv", "time_s,chainage_m,height_m\n400,10,2\n")});
        QVERIFY(
            late.status == 2 &&
            late.errors.contains("late.csv: error: line 2: column time_s: 400 is out of range (allowed: 0 to 300)"));
    }

    void simulateWithoutProbesEvacuates() {
        const Json outcome = cli({"simulate", examplePath("italian-contraflow"), "--scenario", "8mw", "--option",
                                  "contraflow-night", "--json"})
                                 .json();
        QCOMPARE(outcome["people"], 2 * (25 + 25));
        QCOMPARE(outcome["closure_s"], 600);
    }

    void compareListsTheOptions() {
        Json document = loadProject(testing::examplePath("italian-contraflow")).document;
        document["risk"]["sample_limit"] = 200;
        saveProject(pathOf("quick.tqra"), document);
        const Json comparison = cli({"compare", "quick.tqra", "--json"}).json();
        const Json& options = comparison["options"];
        QCOMPARE(options[0]["id"], "contraflow-day");
        QCOMPARE(comparison["base"]["fn_curve"], cli({"run", "quick.tqra", "--json"}).json()["fn_curve"]);
        Json night = options[1];
        QVERIFY(night.erase("change") == 1 && night.erase("change_standard_error") == 1);
        QCOMPARE(night, cli({"run", "quick.tqra", "--option", "contraflow-night", "--json"}).json());
        QVERIFY(
            cli({"compare", "quick.tqra"}).out.contains(QRegularExpression("base +contraflow-day +contraflow-night")));
    }

    void samplesSelectMonteCarlo() {
        const Json result = cli({"run", examplePath("southwick"), "--option", "uk", "--samples", "64",
                                 "--scenario-table", "table.csv", "--json"})
                                .json();
        QCOMPARE(result["method"], "monte_carlo");
        double expected = 0;
        const std::vector<NumberRow> rows = readNumberColumns(
            readBytes(pathOf("table.csv")), std::array<std::string_view, 2>{"frequency_per_year", "fatalities"});
        for (const NumberRow& row : rows) {
            expected += row.values[0] * row.values[1];
        }
        QCOMPARE(rows.size(), 64U);
        VERIFY_NEAR(expected, result["expected_fatalities_per_year"].get<double>(), 1e-9);
    }

    void theManualListsTodaysInputs() {
        QVERIFY2(cli({"inputs"}).out.toStdString() == readBytes(testing::sourceFolder() / "docs" / "inputs.md"),
                 "run: tunnelqra-cli inputs > docs/inputs.md");
        QCOMPARE(cli({"check", write("defaults.tqra", cli({"inputs", "--json"}).out.toStdString())}).status, 0);
    }

    void studiesAnswerInTextAndJson() {
        const Json sized =
            cli({"size-fans", examplePath("jet-fan-sizing"), "--target", "0.002", "--closed-form-only", "--json"})
                .json();
        QCOMPARE(sized["required_fans"], 10);
        QVERIFY(sized["curve"][4]["fans"] == 10 && sized["curve"][4]["probability"] < 0.002);
        QCOMPARE(cli({"size-fans", examplePath("jet-fan-sizing"), "--target", "0"}).status, 2);
        QVERIFY(cli({"plan-closure", examplePath("southwick"), "--hours", "5000", "--days", "3"})
                    .out.contains("No plan can do the work in 3 days"));
        QVERIFY(cli({"directive", examplePath("jet-fan-sizing")}).out.contains("not met"));
        for (const QStringList& study :
             {QStringList{"sensitivity"}, {"uncertainty", "--points", "8"}, {"alarp"}, {"search", "--trials", "10"}}) {
            QVERIFY2(!cli(study + QStringList{examplePath("gibraltar"), "--samples", "100", "--json"})
                          .json()["findings"]
                          .empty(),
                     qPrintable(study[0]));
        }
    }

    void precisionStopsARun() {
        const Json result = cli({"run", write("busy.tqra", projectText(R"({"traffic": {"direction": "two_way"}})")),
                                 "--precision", "10%", "--json"})
                                .json();
        QVERIFY(result["standard_error"].get<double>() <= 0.1 * result["expected_fatalities_per_year"].get<double>() &&
                result["samples"] < 10000);
    }

    void previewsGiveAPairedChange() {
        const QString file = write("options.tqra", projectText(R"({"traffic": {"direction": "two_way"},
            "options": [{"id": "same"}, {"id": "door", "changes": {"tunnel": {"exits": [{"chainage_m": 250}]}}}]})"));
        const Json compared = cli({"compare", file, "--preview", "--json"}).json();
        QVERIFY(compared["findings"].dump().find("a first, rough answer") != std::string::npos);
        const Json alone = cli({"run", file, "--preview", "--json"}).json();
        QVERIFY(alone["standing"] == "preview" && compared["base"] == alone);
        QVERIFY(compared["options"][0]["change"] == 0 && compared["options"][0]["change_standard_error"] == 0);
        const Json& door = compared["options"][1];
        const auto deaths = [](const Json& result) { return result["expected_fatalities_per_year"].get<double>(); };
        QCOMPARE(door["change"].get<double>(), deaths(door) - deaths(alone));
        QVERIFY(door["change"] < 0 && door["change_standard_error"] > 0);
        QVERIFY(cli({"run", file, "--preview", "--samples", "10"}).errors.contains("excludes"));
    }

    void shardsMergeIntoTheWholeRun() {
        const QStringList run{"run", examplePath("gibraltar"), "--samples", "300", "--json"};
        const auto shard = [&](const char* name, const QStringList& more) {
            return write(name, cli(run + more).out.toStdString());
        };
        const QString first = shard("1.json", {"--shard", "1/2"});
        const QString second = shard("2.json", {"--shard", "2/2"});
        QCOMPARE(cli({"merge", second, first, "--json"}).out, cli(run).out);
        for (const auto& [files, expected] : std::vector<std::pair<QStringList, const char*>>{
                 {{first}, "shard 2/2 is missing"},
                 {{first, first, second}, "given twice"},
                 {{first, shard("seed.json", {"--shard", "2/2", "--seed", "9"})}, "not from the same run"},
                 {{first, shard("thirds.json", {"--shard", "2/3"})}, "not from the same run"},
                 {{first, examplePath("gibraltar")}, "not a shard"}}) {
            const Finished merged = cli(QStringList{"merge"} + files);
            QVERIFY2(merged.status == 2 && merged.out.isEmpty() && merged.errors.contains(expected),
                     qPrintable(merged.errors));
        }
    }

    void batchRanksCarriesOnAndResumes() {
        write("tubes/a.tqra", projectText(R"({"name": "=1+1", "traffic": {"aadt": 5000, "direction": "two_way"}})"));
        write("tubes/b.tqra", "{");
        write("tubes/north/c.TQRA", projectText(R"({"traffic": {"aadt": 40000, "direction": "two_way"}})"));
        const QStringList command{"batch", "tubes", "--samples", "100", "--table", "ranking.csv", "--json"};
        const Finished first = cli(command);
        QCOMPARE(first.status, 2);
        QCOMPARE(first.json()["projects"][0]["file"], toUtf8(std::filesystem::path("north") / "c.TQRA"));
        QCOMPARE(first.json()["failures"][0]["file"], "b.tqra");
        QVERIFY(readBytes(pathOf("ranking.csv")).find("\n2,a.tqra,'=1+1,") != std::string::npos);

        write("tubes/b.tqra", projectText(R"({"traffic": {"aadt": 0}})"));
        write("tubes/a.tqra", projectText(R"({"traffic": {"aadt": 6000, "direction": "two_way"}})"));
        const Finished second = cli(command);
        QCOMPARE(second.status, 0);
        const Json projects = second.json()["projects"];
        QVERIFY(projects[0]["resumed"] == true && projects[1]["resumed"] == false);
        QCOMPARE(projects[0]["fn_curve"], first.json()["projects"][0]["fn_curve"]);
    }
};

QTEST_GUILESS_MAIN(TestCommandLine)
#include "test_command_line.moc"

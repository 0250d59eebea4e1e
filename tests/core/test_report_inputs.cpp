#include "core/exchange/fn_curve_import.h"
#include "core/exchange/results/saved_study.h"
#include "core/exchange/results/study_json.h"
#include "core/project/input_hash.h"
#include "core/project/options.h"
#include "core/project/provenance.h"
#include "core/risk/assessment.h"
#include "core/studies/reading.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

#include <QTest>

using namespace tqra;

namespace {

ProjectFile fileWith(const char* changes) {
    return parseProject(testing::projectText(changes));
}

} // namespace

class TestReportInputs : public QObject {
    Q_OBJECT

private slots:
    void aJurisdictionSetsTheCriterionAndTheMoney() {
        const ProjectFile italy = fileWith(R"({"version": 2, "jurisdiction": "italy"})");
        QCOMPARE(leadingCriterion(italy.project)->id, "italy");
        QCOMPARE(italy.project.risk.criteria.size(), 2U);
        QCOMPARE(italy.project.studies.alarp.currency, "EUR");
        QVERIFY(provenance(italy, "/studies/alarp/prevented_death_value").source->note.find("Italian") !=
                std::string::npos);
        const Project uk = fileWith(R"({"version": 2, "jurisdiction": "uk"})").project;
        QVERIFY(leadingCriterion(uk)->id == "uk" && uk.studies.alarp.currency == "GBP");
        QCOMPARE(inputHash(uk), inputHash(italy.project));
    }

    void aVersion1FileKeepsBothItalianCriteria() {
        const Project old = fileWith("{}").project;
        QVERIFY(old.risk.criteria == defaultCriteria() && leadingCriterion(old)->id == "uk");
        QCOMPARE(leadingCriterion(fileWith(R"({"jurisdiction": "italy"})").project)->id, "italy-anas");
    }

    void theItalianLowerLineIsASetting() {
        for (const auto& [setting, atTen] : {std::pair{"", 1e-5},
                                             {R"("lower_line": "piarc", )", 1e-4},
                                             {R"("lower": [[1, 2e-4], [100, 2e-6]], )", 2e-5}}) {
            const std::string changes =
                R"({"version": 2, "risk": {"criteria": [{)" + std::string(setting) + R"("id": "italy"}]}})";
            const Project project = fileWith(changes.c_str()).project;
            VERIFY_NEAR(lineFrequency(project.risk.criteria[0], project.risk.criteria[0].lower, 10, 1000), atTen, 1e-9);
            QVERIFY(readProject(toJson(project)).project == project);
        }
    }

    void whatIsOnlyShownIsNoInput() {
        Project project = fileWith("{}").project;
        const std::string before = inputHash(project);
        project.tunnel.sections[0].curveRadiusM = 500;
        project.fires[0].name = "Small";
        project.egress.limits.aset.visibility = false;
        project.report.client = "A client";
        QCOMPARE(inputHash(project), before);
        project.egress.limits.temperatureC = 80;
        QVERIFY(inputHash(project) != before);
    }

    void anOptionNamesItemsByTheirPlaces() {
        Json project = Json::parse(R"({"options": [{"id": "o"}]})");
        project["tunnel"]["exits"] = Json::parse(R"([{"chainage_m": 10}, {"chainage_m": 20}, {"chainage_m": 30}])");
        Json& changes = project["options"][0]["changes"]["tunnel"]["exits"];
        changes["#1"] = nullptr;
        changes["#3"]["width_m"] = 2;
        const std::vector<Exit> exits = applyOption(fileWith(project.dump().c_str()).document, "o").tunnel.exits;
        QVERIFY(exits.size() == 2 && exits[0].chainageM == 20 && exits[0].widthM == 1.2 && exits[1].widthM == 2);
        changes["#9"]["width_m"] = 2;
        QVERIFY(hasErrors(fileWith(project.dump().c_str()).diagnostics));
    }

    void scenariosKeptFromARunAddUpToIt() {
        std::vector<ScenarioRecord> records;
        const RiskResult result = assess(fileWith(R"({"solver": {"layers": 1, "cell_length_m": 50}})").project,
                                         {.samples = 400, .scenarios = &records});
        double deaths = 0;
        double frequency = 0;
        for (const ScenarioRecord& record : records) {
            deaths += record.result.frequency * record.result.deaths;
            frequency += record.result.frequency;
        }
        QVERIFY(records.size() == 400 && deaths > 0);
        VERIFY_NEAR(deaths, result.expectedDeaths, 1e-9);
        VERIFY_NEAR(frequency, result.fireFrequency, 1e-9);
    }

    void anAnswerIsSavedExactlyAndADamagedOneRefused() {
        const ProjectFile file = fileWith(R"({"solver": {"layers": 1, "cell_length_m": 50}, "second_tube": {},
            "studies": {"samples": 100, "closure": {"work_hours": 20, "start_date": "2027-03-01", "most_days": 14}}})");
        const StudyResult answer = planClosure(file.project, file.document, {});
        Json saved = Json::parse(savedForm(answer).dump());
        const StudyResult read = readStudy(saved);
        QCOMPARE(toJson(read), toJson(answer));
        QVERIFY(read.findings == answer.findings &&
                read.schedule.value().shifts.at(0).from == answer.schedule->shifts[0].from);
        saved["tables"][0]["rows"][0].erase(0);
        VERIFY_REFUSED(readStudy(saved), "damaged");
    }

    void readersGetIntervalsAndNoIds() {
        const StudyResult study{
            .tables = {{"t", {}, {{"id", {}, true}, {"value"}, {"standard_error"}, {"empty"}}, {{"a", 5.0, 1.0, {}}}}}};
        QVERIFY(tablesForReaders(study).at(0).rows.at(0) == (std::vector<StudyCell>{5.0, 1.96}));
    }

    void theCurveOfAnEarlierStudyIsRead() {
        const Curve wanted{{1, 1e-3}, {10, 2.5e-5}};
        for (const char* table :
             {"N,F\n1,1e-3\n10,2.5e-5\n100,0\n", "Studio 2009\nFrequenza;Vittime\n2,5E-05;10\n0,001;1\n",
              "F (1/year),N (deaths),Note\n1e-3,1,a\n2.5e-5,10,b\n", "1\t0.001\n10\t0.000025\n",
              "n,frequency_per_year,band_low\n1,0.001,0\n10,2.5e-5,0\n"}) {
            QVERIFY2(readFnPoints(table) == wanted, table);
        }
        VERIFY_REFUSED(readFnPoints("N,F\n1,1e-5\n2,1e-4\n"), "rises with N");
        VERIFY_REFUSED(readFnPoints("N,F,F upper\n1,1e-3,1e-2\n"), "one column must be headed N");
    }
};

QTEST_GUILESS_MAIN(TestReportInputs)
#include "test_report_inputs.moc"

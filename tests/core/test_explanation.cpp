#include "core/exchange/results/study_json.h"
#include "core/risk/assessment.h"
#include "core/studies/explanation/explanation.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

#include <numeric>

using namespace tqra;

namespace {

QString joined(const std::vector<Message>& sentences) {
    QStringList texts;
    for (const Message& sentence : sentences) {
        texts << QString::fromStdString(sentence.text());
    }
    return texts.join(' ');
}

Project quickProject() {
    Project project = testing::riskyProject();
    project.solver = {.layers = 2, .cellLengthM = 40};
    project.studies.samples = 400;
    return project;
}

VariedInput fireRate(const char* id, double low, double high) {
    return {.id = id, .paths = {"/fires/*/frequency_factor"}, .low = low, .high = high};
}

} // namespace

class TestExplanation : public QObject {
    Q_OBJECT

private slots:
    /// The tunnel has 0.0073 billion vehicle-km a year.
    void theAccountTellsTheResultsOwnFigures() {
        const Project project;
        RiskResult result{.fireFrequency = 0.5,
                          .expectedDeaths = 0.02,
                          .fnCurve = {{1, 0.004}},
                          .verdicts = {{.criterionId = "uk", .region = Region::Alarp, .certain = false}},
                          .riskByChainage = {0, 0.001, 0.016, 0.003, 0},
                          .riskByFire = {{"car", 0.45, 0.001}, {"lorry", 0.05, 0.019}},
                          .riskByState = {{.risk = 0.005}, {.risk = 0.003}, {.risk = 0.012}}};
        result.toll = {.caughtInSmoke = 0.6, .injured = 0.04, .deathsByHeat = 0.005, .deathsFromCoaches = 0.008};
        const QString account = joined(accountOf(project, result));
        for (const char* words :
             {"(ALARP)", "once in 250 years", "not precise enough",
              R"(95 % of the risk: "Lorry, heavy load". It is 10 % of the fires)",
              "25 % is in free traffic, 15 % in congestion and 60 % in a standstill", "between 400 m and 600 m",
              "Heat causes 25 % of the deaths and toxic gas 75 %", "40 % came by coach",
              "2 people are seriously injured", "30 are caught in smoke", "0.55 fatal fires and 2.7 deaths"}) {
            QVERIFY2(account.contains(words), qPrintable(words + (" is not in: " + account)));
        }
    }

    /// Deaths are proportional to the rate of fires, so each range's effect is known.
    void assumptionsAreRankedAndTestTheVerdict() {
        Project project = quickProject();
        for (DesignFire& fire : project.fires) {
            fire.frequencyFactor = 100;
        }
        const RiskResult result = assess(project, {.samples = 400});
        QCOMPARE(result.verdicts.at(0).region, Region::Intolerable);
        project.studies.explanation.assumptions = {fireRate("narrow", 0.9, 1.1)};
        QVERIFY(joined(explainResult(project, result, {}).findings).contains("The verdict holds"));

        project.studies.explanation.assumptions.push_back(fireRate("wide", 1e-8, 2));
        const StudyResult study = explainResult(project, result, {});
        QVERIFY(joined(study.findings).contains(R"("wide" can make it acceptable)"));
        const Json rows = toJson(study)["assumptions"];
        QCOMPARE(rows[0]["assumption"], "wide");
        VERIFY_NEAR(rows[0]["high_fatalities_per_year"].get<double>(), 2 * result.expectedDeaths, 1e-6);
        VERIFY_NEAR(rows[1]["low_fatalities_per_year"].get<double>(), 0.9 * result.expectedDeaths, 1e-6);
    }

    void keyScenariosStandForTheWholeRisk() {
        const RiskResult result = assess(quickProject(), {.samples = 400});
        std::vector<double> risks;
        for (const ScenarioResult& key : result.keyScenarios) {
            risks.push_back(key.frequency * key.deaths);
        }
        QVERIFY(risks.size() > 3 && std::ranges::is_sorted(risks, std::ranges::greater{}));
        VERIFY_NEAR(std::reduce(risks.begin(), risks.end()), result.expectedDeaths, 1e-9);
    }
};

QTEST_APPLESS_MAIN(TestExplanation)
#include "test_explanation.moc"

#include "core/exchange/results/study_json.h"
#include "core/risk/assessment.h"
#include "core/risk/cautions.h"
#include "core/risk/incident.h"
#include "core/risk/protection.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

using namespace tqra;

namespace {

/// With coarse smoke and few samples, as these tests are of what is said.
ProjectFile fileWith(const char* changes) {
    Json document = Json::parse(testing::projectText(
        R"({"solver": {"layers": 2, "cell_length_m": 40}, "risk": {"sample_limit": 200}, "studies": {"samples": 200}})"));
    document.merge_patch(Json::parse(changes));
    return readProject(document);
}

Json answer(StudyFunction* study, const char* changes) {
    const ProjectFile file = fileWith(changes);
    return toJson(study(file.project, file.document, {}));
}

QString findings(StudyFunction* study, const char* changes) {
    return QString::fromStdString(answer(study, changes)["findings"].dump());
}

QString warnedPlaces(const char* changes) {
    QStringList places;
    for (const Diagnostic& caution : cautions(fileWith(changes).project)) {
        places << QString::fromStdString(caution.pointer);
    }
    return places.join(' ');
}

} // namespace

/// Cases in which a plausible answer would mislead.
class TestFairAnswers : public QObject {
    Q_OBJECT

private slots:
    void unlikelyInputsAreQueried_data() {
        QTest::addColumn<QByteArray>("changes");
        QTest::addColumn<QString>("place");
        const auto add = [](const char* changes, const char* place) {
            QTest::newRow(changes) << QByteArray(changes) << QString(place);
        };
        add("{}", "");
        add(R"({"method": "best_estimate"})", "");
        add(R"({"traffic": {"aadt": 30}})", "/traffic/aadt");
        add(R"({"traffic": {"free_speed_km_h": 22}})", "/traffic/free_speed_km_h");
        add(R"({"tunnel": {"lanes": 4}})", "/tunnel/lanes");
        add(R"({"ventilation": {"jet_fans": [{"chainage_m": 9, "thrust_n": 1.2}]}})",
            "/ventilation/jet_fans/0/thrust_n");
        add(R"({"ventilation": {"jet_fans": [{"chainage_m": 9}]}, "safety": {"systems": []}})", "/safety/systems");
        add(R"({"method": "uk", "traffic": {"hgv_share": 0.001}})", "/traffic/hgv_share");
        add(R"({"method": "contraflow", "traffic": {"hgv_share": 0.4}})", "/traffic/hgv_share");
        add(R"({"method": "best_estimate", "egress": {"people": "cells"}})", "/egress/people");
    }

    void unlikelyInputsAreQueried() {
        QFETCH(QByteArray, changes);
        QFETCH(QString, place);
        QCOMPARE(warnedPlaces(changes), place);
    }

    void unlikeThingsAreNotJudged_data() {
        QTest::addColumn<QByteArray>("method");
        QTest::addColumn<QByteArray>("option");
        const auto add = [](const char* method, const char* option) {
            QTest::addRow("%s %s", method, option) << QByteArray(method) << QByteArray(option);
        };
        add("monte_carlo", R"({"safety": {"systems": {"fans": null}}})");
        add("monte_carlo", R"({"frequency": {"only_fires": ["car"]}})");
        add("monte_carlo", R"({"egress": {"counted_side": "portal_a"}})");
        add("uk", R"({"traffic": {"hgv_share": 0.25}})");
        add("contraflow", R"({"traffic": {"hgv_share": 0.25}})");
    }

    void unlikeThingsAreNotJudged() {
        QFETCH(QByteArray, method);
        QFETCH(QByteArray, option);
        Json changes =
            Json::parse(R"({"risk": {"scenarios": "sampled"}, "ventilation": {"jet_fans": [{"chainage_m": 100}]},
            "studies": {"alarp": {"measures": [{"id": "it", "option": "it", "cost": 1}]}}, "options": [{"id": "it"}]})");
        changes["method"] = method.constData();
        changes["options"][0]["changes"] = Json::parse(option.constData());
        for (StudyFunction* study : {compareOptions, weighMeasures}) {
            const QString said = findings(study, changes.dump().c_str());
            QVERIFY2(said.contains("not judged") && !said.contains(": safer") && !said.contains(": required"),
                     qPrintable(said));
        }
    }

    void noDeathSampledIsOnlyABound() {
        const Project project = fileWith(R"({"frequency": {"only_fires": ["minor"]}})").project;
        const RiskResult result = assess(project, {.samples = 40});
        QCOMPARE(result.expectedDeaths, 0);
        QVERIFY(result.expectedDeathsHigh >= result.fireFrequency * 3 / 40 && !result.verdicts.at(0).certain);
    }

    void unknownFatesGiveARange() {
        const RiskResult result = assess(fileWith(R"({"egress": {"max_duration_s": 60}})").project, {.samples = 200});
        QVERIFY(result.expectedDeaths == 0 && result.stillInside > 0);
        QVERIFY(result.fnCurveIfUnknownDie.size() > 10 && !result.verdicts.at(0).certain);
        QVERIFY(std::ranges::any_of(result.notes, [](const Message& note) {
            return note.text().find("not counted as dead") != std::string::npos;
        }));
    }

    void aFirstExplanationSaysWhatItLeavesOut() {
        const ProjectFile file = fileWith("{}");
        const Json first = toJson(explainVerdict(file.project, file.document, {.isFirstAnswer = true}));
        QVERIFY(!first["findings"].empty() && !first.contains("assumptions"));
        QCOMPARE(first["notes"][0], "The full answer also ranks the assumptions.");
    }

    /// With a diversion so short, the routes are about as dangerous; with one so long, the tunnel clearly wins.
    void aCloseChoiceOfCategoryIsSaidToBe() {
        const QString close = findings(chooseCategory, R"({"studies": {"adr_category": {"diversion_km": 1}}})");
        QVERIFY2(close.contains("within the noise"), qPrintable(close));
        const QString clear = findings(chooseCategory, R"({"studies": {"adr_category": {"diversion_km": 200}}})");
        QVERIFY2(clear.contains("Choose: Category A") && !clear.contains("within the noise"), qPrintable(clear));
    }

    void aSearchSaysThatItMetItsLimit() {
        const QString said =
            findings(searchDesigns, R"({"traffic": {"aadt": 40000}, "tunnel": {"sections": [{"length_m":
            2000}]}, "studies": {"alarp": {"search": {"most_exits": 1, "exit_sites": 3, "most_fan_pairs": 1}}}})");
        QVERIFY2(said.contains("reached its limit") && !said.contains("disproportionate"), qPrintable(said));
    }

    /// The smoke of 300 MW fills a short, falling tube long before the fire has stopped growing.
    void fansWithoutThrustHoldNoFire() {
        const Json sized = answer(sizeFans, R"({"tunnel": {"sections": [{"length_m": 100, "gradient_pct": -5}]},
            "solver": null, "ventilation": {"jet_fans": [{"chainage_m": 50, "thrust_n": 0}]},
            "studies": {"fan_sizing": {"solver_fires": 32, "most_fans": 8}}})");
        QVERIFY2(sized.at("layered_required_fans").is_null(), sized["findings"].dump().c_str());
    }

    void theDirectiveIsNotMetOnPaperAlone_data() {
        QTest::addColumn<QByteArray>("change");
        QTest::addColumn<QByteArray>("measure");
        const auto add = [](const char* change, const char* measure) {
            QTest::newRow(change) << QByteArray(change) << QByteArray(measure);
        };
        add(R"({"traffic": {"congested_share": 1}})", "longitudinal_ventilation");
        add(R"({"ventilation": {"control": {"share": 0}}})", "ventilation");
        add(R"({"tunnel": {"escape_by_portal_a": false}})", "exit_spacing");
        add(R"({"tunnel": {"exits": [{"chainage_m": 500, "refuge_capacity": 50}, {"chainage_m": 1000}]}})",
            "exit_spacing");
    }

    void theDirectiveIsNotMetOnPaperAlone() {
        QFETCH(QByteArray, change);
        QFETCH(QByteArray, measure);
        const auto resultFor = [&](const Json& tunnel) {
            const Json rows = answer(checkDirective, tunnel.dump().c_str())["measures"];
            const auto row = std::ranges::find(rows, measure.constData(), [](const Json& any) { return any["id"]; });
            return row == rows.end() ? Json() : (*row)["result"];
        };
        Json tunnel = Json::parse(R"({"traffic": {"aadt": 30000}, "ventilation": {"jet_fans": [{"chainage_m": 200}]},
            "tunnel": {"sections": [{"length_m": 1200}], "exits": [{"chainage_m": 500}, {"chainage_m": 1000}]}})");
        QCOMPARE(resultFor(tunnel), "met");
        tunnel.merge_patch(Json::parse(change.toStdString()));
        QCOMPARE(resultFor(tunnel), "not met");
    }

    void twoSuppressorsHoldNoLowerThanOne() {
        const Project project = fileWith(R"({"safety": {"unaided_detection_s": 60, "systems": [
            {"id": "one", "heat_release_factor": 0.4}, {"id": "two", "heat_release_factor": 0.4}]}})")
                                    .project;
        const Scenario lorry{.fire = "lorry", .chainageM = 300};
        VERIFY_NEAR(valueAt(makeIncident(project, lorry).smokeCase.fire.hrrMwByTimeS, 1200), 40, 1e-9);
    }

    void anAddedDetectorFeedsTheControlCentre() {
        Safety safety;
        const auto centreFails = [&] {
            return (withDependants(safety, systemsNamed(safety, {"detectors", "cameras"})) &
                    systemsNamed(safety, {"control_centre"})) != 0;
        };
        QVERIFY(centreFails());
        safety.systems.push_back(*findById(safetySystemLibrary(), "heat_detector"));
        QVERIFY(!centreFails());
    }

    /// With the one exit shut, the measure is one exit halfway along the tube, and costs as much as one.
    void aClosedExitIsNoWayOut() {
        const Json weighed = answer(weighMeasures, R"({"tunnel": {"exits": [{"chainage_m": 100, "open": false}]},
            "studies": {"alarp": {"costs": {"exit": 1000000, "upkeep_share": 0}, "measures": [{"id": "more_exits"}]}}})");
        QCOMPARE(weighed.at("measures").at(0).at("present_cost"), 1e6);
    }
};

QTEST_APPLESS_MAIN(TestFairAnswers)
#include "test_fair_answers.moc"

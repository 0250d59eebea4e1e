#include "core/exchange/record_import.h"
#include "core/exchange/results/result_json.h"
#include "core/exchange/results/study_json.h"
#include "core/hazards/release_field.h"
#include "core/risk/event_tree.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/playback.h"
#include "core/risk/shard.h"
#include "core/schema/relevance.h"
#include "core/studies/reference/reference_tunnel.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

#include <fmt/format.h>

using namespace tqra;

namespace {

/// 1 km two-way of 60 m2, in category A, with a release of chlorine at 500 m in an empty tube.
ProjectFile withGoods(const char* changes = "{}") {
    Json document = Json::parse(testing::projectText(R"({"version": 2,
        "tunnel": {"sections": [{"length_m": 1000, "area_m2": 60}], "exits": [{"chainage_m": 500}]},
        "traffic": {"direction": "two_way", "aadt": 10000}, "solver": {"layers": 3, "cell_length_m": 20},
        "hazards": {"dangerous_goods": {"adr_category": "A"}}, "studies": {"samples": 150},
        "scenarios": [{"id": "s", "traffic": "none", "fire": {"chainage_m": 500, "release": "chlorine"}}]})"));
    document.merge_patch(Json::parse(changes));
    return readProject(document);
}

Playback played(Project project, const char* release, ScenarioTraffic traffic = ScenarioTraffic::None) {
    project.scenarios[0].fire.release = release;
    project.scenarios[0].traffic = traffic;
    return play(project, project.scenarios[0]);
}

double heldM3(const CarriedGas& gas, std::size_t frame) {
    double volumeM3 = 0;
    for (std::size_t cell = 0; cell < gas.frame(frame).fractions.size(); ++cell) {
        volumeM3 += gas.frame(frame).fractions[cell] * gas.cellVolumeM3(gas.frame(frame).firstCell + cell);
    }
    return volumeM3;
}

QString faultsOf(const char* goods) {
    QString text;
    const std::string changes = std::string(R"({"hazards": {"dangerous_goods": )") + goods + "}}";
    for (const Diagnostic& fault : withGoods(changes.c_str()).diagnostics) {
        text += QString::fromStdString(fault.pointer + ": " + fault.message.text() + "\n");
    }
    return text;
}

} // namespace

class TestHazards : public QObject {
    Q_OBJECT

private slots:
    /// The sheet's values for a fully mixed gas in 60 m2.
    void aGasIsDilutedByTheTunnelsAir() {
        Project project = withGoods().project;
        for (const auto& [release, speedMS, percent] : {std::tuple{"chlorine", 1.5, 14.3},
                                                        {"ammonia", 1.5, 35.7},
                                                        {"lpg_cloud", 5.0, 6.0},
                                                        {"acrolein_cylinder", 1.5, 100 * 222e-6 / 2.371}}) {
            project.scenarios[0].forcedAirSpeedMS = speedMS;
            project.hazards.dangerousGoods.ignitionS = 450;
            VERIFY_NEAR(played(project, release).airAt(400, 600, 2).releasedPct, percent, 0.01);
        }
    }

    /// 20 t of chlorine are 6,669 m3, whether they stay in still air or leave by fans and dampers.
    void releasedMassIsConserved() {
        const CarriedGas still(played(withGoods().project, "chlorine").smokeCase, 1.45);
        VERIFY_NEAR(heldM3(still, 13), 45 / 2.999 * 60, 0.002); // after 65 s, half of the first 10 being lost
        const Project vented = withGoods(R"({"ventilation": {"jet_fans": [{"chainage_m": 100}],
            "extraction": {"flow_m3_s": 120, "dampers": [{"chainage_m": 450}, {"chainage_m": 600}]}}})")
                                   .project;
        const CarriedGas drawn(played(vented, "chlorine").smokeCase, 1.45);
        for (const std::size_t frame : {20, 60, 100, 300}) {
            VERIFY_NEAR(heldM3(drawn, frame) + drawn.frame(frame).goneM3, drawn.frame(frame).releasedM3, 1e-4);
            QVERIFY(std::ranges::all_of(drawn.frame(frame).fractions,
                                        [](float share) { return share >= 0 && share <= 1; }));
        }
        VERIFY_NEAR(drawn.frame(300).goneM3, 20000 / 2.999, 0.005);
        QVERIFY(heldM3(drawn, 80) < 0.5 * heldM3(still, 80));
    }

    void aHeavyGasRunsAgainstWeakAirButNotStrong() {
        Project project = withGoods().project;
        const auto upwindPct = [&](double speedMS) {
            project.scenarios[0].forcedAirSpeedMS = speedMS;
            return played(project, "chlorine").airAt(300, 430, 2).releasedPct;
        };
        QVERIFY(upwindPct(0.2) > 1);
        QVERIFY(upwindPct(4) < 0.001);
    }

    void blastAndFireballKillByDistance() {
        const Project project = withGoods().project;
        const Outcome tanker = played(project, "lpg_bleve", ScenarioTraffic::Stopped).outcome;
        QVERIFY(tanker.people > 200);
        QCOMPARE(tanker.deaths(), tanker.people);
        const Playback cylinder = played(project, "lpg_cylinder", ScenarioTraffic::Stopped);
        for (std::size_t person = 0; person < cylinder.evacuees.size(); ++person) {
            const double distanceM = std::abs(cylinder.evacuees[person].chainageM - 500);
            const bool isKilled = cylinder.trace.tracks[person].at(1).activity == Activity::Incapacitated;
            QVERIFY(distanceM < 85.0 / 2 ? isKilled : !isKilled || distanceM < 150);
        }
    }

    /// Of 800 vehicles an hour at 80 km/h, 10 are in the tube, half of them beyond the crash.
    void aBlastMeetsTheMovingTrafficOnBothSides() {
        Project project =
            withGoods(
                R"({"traffic": {"aadt": 19200, "hgv_share": 0.0, "vehicles": {"bus": {"share": 0}, "van": {"share": 0}},
            "days": [{"id": "flat", "hourly_flow": [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]}]}})")
                .project;
        double killed = 0;
        for (project.risk.seed = 0; project.risk.seed < 30; ++project.risk.seed) {
            for (const Track& track : played(project, "lpg_bleve", ScenarioTraffic::Free).trace.tracks) {
                killed += track.at(0.1).activity == Activity::Incapacitated ? 1.0 / 30 : 0;
            }
        }
        VERIFY_NEAR(killed, 10 * 1.61, 0.15);
    }

    void aCloudExplodesOnlyIfItCanBurn() {
        Project project = withGoods().project;
        project.scenarios[0].forcedAirSpeedMS = 2;
        const std::optional<Burst> propane = played(project, "lpg_cloud").burst;
        QVERIFY(propane && propane->chainageM > 550 && propane->flameLengthM > 240);
        QVERIFY(!played(project, "petrol_cloud").burst);
    }

    void riskFallsFromCategoryAToE() {
        Project project = withGoods().project;
        std::vector<double> deaths;
        using enum AdrCategory;
        for (const AdrCategory category : {A, B, C, D, E}) {
            project.hazards.dangerousGoods.category = category;
            deaths.push_back(assessReleases(project, {}, 150).expectedDeaths);
        }
        QVERIFY(deaths[0] > deaths[1] && deaths[1] > deaths[2] && deaths[2] > deaths[3]);
        QCOMPARE(deaths[3], deaths[4]);
    }

    void aRestrictionHoldsOnlyInItsHours() {
        const char* const flat =
            R"({"traffic": {"days": [{"id": "flat", "hourly_flow": [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]}]},
            "hazards": {"dangerous_goods": {"releases": [{"id": "chlorine"}]}}})";
        Project project = withGoods(flat).project;
        const double always = buildReleaseTree(project).fireFrequency;
        project.hazards.dangerousGoods.category = AdrCategory::C;
        QCOMPARE(buildReleaseTree(project).fireFrequency, 0);
        project.hazards.dangerousGoods.restrictedHours = {6, 7, 8, 9, 10, 11};
        VERIFY_NEAR(buildReleaseTree(project).fireFrequency, 0.75 * always, 1e-9);
    }

    void theHazardsAreKeptApartAndSummed() {
        Project project = withGoods().project;
        project.risk.criteria = {project.risk.criteria[0], project.risk.criteria[0]};
        project.risk.criteria[1].id = "all";
        project.risk.criteria[1].judgesCollisions = true;
        const RiskResult result = assess(project, {.samples = 400});
        const Json json = toJson(result);
        const Json& hazards = json["hazards"];
        QCOMPARE(hazards["fire"]["expected_fatalities_per_year"], json["expected_fatalities_per_year"]);
        QCOMPARE(hazards["fire"]["fn_curve"], json["fn_curve"]);
        for (const char* pointer : {"/expected_fatalities_per_year", "/fn_curve/0/f"}) {
            const auto of = [&](const char* hazard) {
                return hazards[hazard][Json::json_pointer(pointer)].get<double>();
            };
            QVERIFY(of("collision") > 0 && of("dangerous_goods") > 0);
            VERIFY_NEAR(of("total"), of("fire") + of("collision") + of("dangerous_goods"), 1e-12);
        }
        QVERIFY(result.verdicts[0].region != Region::Intolerable && result.verdicts[1].region == Region::Intolerable);
        QVERIFY(readResult(json) == result);
        QVERIFY(mergeShards(project, {runShard(project, {.samples = 400}, 1, 1)}) == result);
        for (const ScenarioResult& example : result.dangerousGoods.examples) {
            QCOMPARE(play(project, example.scenario).outcome.deaths(), example.deaths);
        }
    }

    /// 15 % heavy, 3 % of those flammable, 4.5 fires in 1e8 km, one in eight of them the load's.
    void aTankersFireIsCountedOnce() {
        Project project = withGoods().project;
        const double withGoodsOn = buildEventTree(project).fireFrequency;
        project.hazards.dangerousGoods.category.reset();
        QVERIFY(!assess(project, {.samples = 50}).dangerousGoods.isAssessed);
        VERIFY_NEAR(buildEventTree(project).fireFrequency - withGoodsOn, 3.65e6 * 0.15 * 0.03 * 4.5e-8 / 8, 1e-6);
    }

    void impossibleGoodsAreNamed() {
        for (
            const auto& [goods, words] : std::vector<std::pair<const char*, const char*>>{
                {R"({"share": 4})", "dangerous_goods/share: 4 is out of range"},
                {R"({"adr_category": "F"})", "A, B, C, D, E"},
                {R"({"loads": [{"id": "x", "substance": "phosgene"}], "releases": [{"id": "chlorine", "load": "x"}]})",
                 R"(loads/0/substance: "phosgene" is not defined in this project (defined: petrol, propane)"},
                {R"({"loads": [{"id": "chlorine_tanker", "share": 0.6}, {"id": "petrol_tanker"}], "releases": [{"id": "chlorine"}]})",
                 "sum to 1.13"},
                {R"({"releases": [{"id": "chlorine", "kind": "pool_fire"}]})", "does not burn"}}) {
            QVERIFY2(faultsOf(goods).contains(words), qPrintable(faultsOf(goods)));
        }
    }

    /// The usual tube expects 8.76 accidents in ten years: (3 + 20) / (3 + 8.76).
    void theTunnelsRecordMovesItsRates() {
        const ProjectFile file =
            parseProject(testing::projectText(R"({"tunnel": {"sections": [{"length_m": 2000}]}})"));
        const auto updated = [&](const ProjectFile& from) {
            return readProject(withImport(
                from.document, importRecord({.years = 10, .accidents = 20, .fires = 0}, from.project), "log"));
        };
        const ProjectFile once = updated(file);
        VERIFY_NEAR(collisionRisk(once.project).frequency, 0.876 * 23 / 11.76, 0.001);
        const double fires = buildEventTree(file.project).fireFrequency;
        VERIFY_NEAR(buildEventTree(once.project).fireFrequency, fires * 3 / (3 + 10 * fires), 0.001);
        QVERIFY(updated(once).project == once.project);
        VERIFY_REFUSED(importRecord({.years = 10}, file.project), "give the number");
        VERIFY_REFUSED(importRecord({.years = 10, .accidents = 0, .deaths = 5}, file.project), "no accidents");
        Project other = once.project;
        other.hazards.collisions.severityFactor = 2;
        QCOMPARE(importRecord({.years = 10, .accidents = 3}, other).values["/hazards/collisions/severity_factor"], 1);
        other.traffic.aadt = 0;
        VERIFY_REFUSED(importRecord({.years = 10, .accidents = 3}, other), "expects none");
    }

    /// A report that gave petrol a tank pressure, or carbon dioxide a flammable limit, would not be believed.
    void onlyThePropertiesThatAreUsedAreShown() {
        const Json filled = toJson(withGoods().project);
        const auto showing = [&](const std::string& list, const std::string& key) {
            const std::string pointer = "/hazards/dangerous_goods/" + list;
            int count = 0;
            for (std::size_t index = 0; index < filled[Json::json_pointer(pointer)].size(); ++index) {
                count += applies(filled, fmt::format("{}/{}/{}", pointer, index, key)) ? 1 : 0;
            }
            return count;
        };
        QCOMPARE(showing("loads", "tank_pressure_mpa"), 2);         // hydrogen and natural gas
        QCOMPARE(showing("releases", "rate_kg_s"), 8);              // all but three BLEVEs and two ruptures
        QCOMPARE(showing("substances", "lower_flammable_pct"), 4);  // petrol, propane, hydrogen and methane
        QCOMPARE(showing("substances", "burning_rate_kg_m2_s"), 1); // petrol
        QCOMPARE(showing("substances", "vapour_pressure_kpa"), 2);  // and acrolein
        QCOMPARE(showing("substances", "probit_a"), 4);             // chlorine, ammonia, acrolein and carbon dioxide
    }

    void theCategoryFollowsTheDiversion() {
        Project project = withGoods().project;
        project.risk.criteria.clear();
        project.studies.categoryChoice = {.diversionKm = 40, .neighboursPerKm2 = 3000};
        const Json throughTown = toJson(chooseCategory(project, {}, {}));
        QCOMPARE(throughTown["recommended"]["adr_category"], "A");
        VERIFY_NEAR(throughTown["categories"].back()["diverted_per_day"].get<double>(), 10000 * 0.15 * 0.04, 1e-9);
        project.studies.categoryChoice = {.diversionKm = 1, .diversionAadt = 0, .neighboursPerKm2 = 0};
        project.studies.closure.collisions.openRoad = 0;
        QVERIFY(toJson(chooseCategory(project, {}, {}))["recommended"]["adr_category"] >= "D");
    }

    void theReferenceTunnelMeetsTheDirectiveAndNoMore() {
        for (const char* changes : {"{}", R"({"tunnel": {"sections": [{"length_m": 3200, "gradient_pct": 6}]}})"}) {
            const Json checked = toJson(checkDirective(referenceTunnel(withGoods(changes).project), {}, {}));
            QCOMPARE(checked["not_met"], 0);
        }
        const Project minimum = referenceTunnel(withGoods().project);
        QVERIFY(minimum.tunnel.exits.size() == 1 && minimum.ventilation.jetFans.empty() &&
                minimum.safety.systems.size() == 1);
    }

    void aShortfallAgainstTheReferenceIsMadeUp() {
        const ProjectFile file = withGoods(R"({"method": "monte_carlo", "hazards": null, "safety": {"systems": []},
            "tunnel": {"sections": [{"length_m": 1500}], "exits": []}, "studies": {"alarp": {"measures": []}}})");
        Project project = file.project;
        project.studies.alarp.measures = {{.id = "suppression", .kind = MeasureKind::Suppression}};
        const Json result = toJson(compareWithReference(project, file.document, {}));
        QCOMPARE(result["hazards_by_design"][1]["standing"], "less safe");
        QCOMPARE(result["hazards_by_design"].size(), 5U);
        QCOMPARE(result["hazards_by_design"][3]["excess"], 0); // it lacks just what the reference has
        QCOMPARE(
            toJson(compareWithReference(referenceTunnel(project), file.document, {}))["hazards_by_design"][1]["excess"],
            0);
    }
};

QTEST_APPLESS_MAIN(TestHazards)
#include "test_hazards.moc"

#include "core/exchange/fds/fds_input.h"
#include "core/exchange/fds/recording.h"
#include "core/project/project_file.h"
#include "core/risk/playback.h"
#include "tests/support/near.h"
#include "tests/support/projects.h"

#include <QRegularExpression>

using namespace tqra;
using namespace tqra::testing;

namespace {

/// A level, empty tube of 400 m and 60 m², with still air at 15 °C.
Project tube() {
    return parseProject(projectText(R"({
        "tunnel": {"sections": [{"length_m": 400, "width_m": 10, "height_m": 6, "area_m2": 60}]},
        "ambient": {"temperature_c": 15, "portal_pressure_difference_pa": 0},
        "ventilation": {"vents": [{"id": "v", "from_m": 40, "to_m": 100, "height": "road"}]},
        "scenarios": [{"id": "s", "duration_s": 20, "traffic": "none", "initial_air_speed_m_s": 0,
                       "fire": {"chainage_m": 200, "hrr_mw_by_time_s": [[0, 30]]}}]})"))
        .project;
}

QString exported(const Project& project) {
    return QString::fromStdString(fdsInput(project, play(project, project.scenarios[0]), "s").text);
}

/// What the pattern's groups capture, in all its matches.
std::vector<double> numbersIn(const QString& text, QString pattern) {
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern.replace("#", "([-0-9.e+]+)")).globalMatch(text)) {
        for (int group = 1; group <= match.lastCapturedIndex(); ++group) {
            numbers.push_back(match.captured(group).toDouble());
        }
    }
    return numbers;
}

Curve rampIn(const QString& text, const QString& id) {
    const std::vector<double> numbers = numbersIn(text, "&RAMP ID='" + id + "', [TX]=#, F=#");
    Curve curve;
    for (std::size_t index = 0; index < numbers.size(); index += 2) {
        curve.push_back({numbers[index], numbers[index + 1]});
    }
    return curve;
}

} // namespace

/// What real runs of FDS showed that the file must have; docs/fds.md gives them.
class TestFdsExport : public QObject {
    Q_OBJECT

private slots:
    void anInletAloneSetsTheSpeed() {
        Project project = tube();
        project.scenarios[0].forcedAirSpeedMS = 3;
        const QString text = exported(project);
        QVERIFY(!text.contains("&WIND"));
        QCOMPARE(valueAt(rampIn(text, "INLET"), 0), 3.0);
    }

    void aPulseStartsTheAirAndEndsAtIgnition() {
        Project project = tube();
        project.scenarios[0].initialAirSpeedMS = -2;
        project.ambient.portalPressureDifferencePa = 7;
        const QString text = exported(project);
        QVERIFY(!text.contains("&WIND"));
        const double beginS = numbersIn(text, "T_BEGIN=#").at(0);
        const Curve atB = rampIn(text, "PORTAL_B");
        VERIFY_NEAR(peakOf(atB) * -beginS / 2, 1.225 * 400 * 2, 0.01); // a triangle, with the air's momentum
        QCOMPARE(valueAt(atB, 0), 0.0);
        QCOMPARE(valueAt(rampIn(text, "PORTAL_A"), -1), 0.0);
        QCOMPARE(valueAt(rampIn(text, "PORTAL_A"), 1), 7.0);
        QCOMPARE(valueAt(rampIn(text, "FIRE"), -1), 0.0);
        QCOMPARE(valueAt(rampIn(text, "FIRE"), 1), 1.0);
        QCOMPARE(readDeviceLayout(text.toStdString()).burnerStartS, 0.0);
    }

    void everyFuelCanBurnAndUsesTheSolversOxygen() {
        for (const Fuel& fuel : {Fuel{25, 0.1, 0.05}, {44, 0.1, 0.05}, {25, 0.3, 0.9}, {5, 0.5, 1}, {150, 0, 0}}) {
            Project project = tube();
            project.scenarios[0].fire.fuel = fuel;
            const auto given =
                numbersIn(exported(project), "C=#, H=#, O=#, HEAT_OF_COMBUSTION=#, SOOT_YIELD=#, CO_YIELD=#");
            const double moleG = 12.011 * given.at(0) + 1.008 * given[1] + 15.999 * given[2];
            const double co = given[5] * moleG / 28.01;
            const double co2 = given[0] - co - given[4] * moleG / 12.011;
            const double oxygenG = 15.999 * (2 * co2 + co + given[1] / 2 - given[2]);
            QVERIFY(co2 > 0 && given[1] > 0 && given[2] >= 0);
            VERIFY_NEAR(given[3] * moleG / oxygenG, 13100, 0.002);
            VERIFY_WITHIN(1000 * given[4] / given[3], fuel.sootYield / fuel.heatOfCombustionMjKg, 1e-5);
            VERIFY_WITHIN(1000 * given[5] / given[3], fuel.coYield / fuel.heatOfCombustionMjKg, 1e-5);
        }
    }

    void gravityKeepsItsStrengthWhereTheGradientChanges() {
        Project project = tube();
        project.tunnel.sections.push_back(project.tunnel.sections[0]);
        project.tunnel.sections[1].gradientPct = -4;
        const QString text = exported(project);
        const auto gravity = numbersIn(text, "GVEC=#,0,#");
        VERIFY_NEAR(std::hypot(gravity.at(0), gravity[1]), 9.81, 1e-4);
        QCOMPARE(valueAt(rampIn(text, "GX"), 200), 0.0);
        VERIFY_NEAR(gravity[0] * valueAt(rampIn(text, "GX"), 600), 0.3921, 1e-3); // 9.81 sin atan 0.04
        VERIFY_NEAR(gravity[1] * valueAt(rampIn(text, "GZ"), 200), -9.81, 1e-4);
    }

    void fansHaveACasingAndTheInstalledThrust() {
        Project project = tube();
        project.ventilation.jetFans = {{.id = "a", .chainageM = 170}, {.id = "b", .chainageM = 170}};
        project.scenarios[0].fanSchedule = std::vector<FanSwitch>{{0, "a", -1}};
        const QString text = exported(project);
        const auto duct = numbersIn(text, "AREA=#, LENGTH=[0-9.]+, VOLUME_FLOW=#");
        const double flowM3S = duct.at(1) * valueAt(rampIn(text, "FAN1"), 5);
        VERIFY_NEAR(1.2 * flowM3S * flowM3S / duct[0], 2 * 700 * 0.8, 0.001);
        QVERIFY(flowM3S < 0);
        const auto ends = numbersIn(text, "&OBST XB=#,#,[^']*'INERT'(?: /|, FYI)");
        QCOMPARE(ends.size(), 20U); // a block and four plates for each
        QVERIFY(ends[2] < ends[0] && ends[3] > ends[1]);
        QVERIFY(ends[12] > ends[3] || ends[13] < ends[2]);
    }

    void aSupplyIsASpeed() {
        Project project = tube();
        project.scenarios[0].ventSchedule = std::vector<VentSetting>{{0, "v", 30}};
        const auto vent = numbersIn(exported(project), "VEL=#.*\\n&VENT XB=#,#,#,#");
        VERIFY_NEAR(-vent.at(0) * (vent[2] - vent[1]) * (vent[4] - vent[3]), 30, 0.001);
    }

    void meshesAbutAndDoNotPartTheFire() {
        for (const double fireM : {3.0, 61.0, 200.0, 338.0}) {
            Project project = tube();
            project.scenarios[0].fire.chainageM = fireM;
            const auto meshes = numbersIn(exported(project), "&MESH IJK=#,\\d+,\\d+, XB=#,#");
            double endM = 0;
            for (std::size_t index = 0; index < meshes.size(); index += 3) {
                QVERIFY(meshes[index] >= 10);
                QCOMPARE(meshes[index + 1], endM);
                QVERIFY(endM == 0 || std::abs(endM - fireM) > 20);
                endM = meshes[index + 2];
            }
            QCOMPARE(endM, 400.0);
        }
    }
};

QTEST_APPLESS_MAIN(TestFdsExport)
#include "test_fds_export.moc"

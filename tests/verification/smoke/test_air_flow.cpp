#include "core/smoke/air_balance.h"
#include "core/smoke/smoke_history.h"
#include "tests/support/near.h"
#include "tests/verification/smoke/cases.h"

#include <array>

using namespace tqra;
using namespace tqra::testing;

namespace {

constexpr double ambientDensity = 353.0 / 288.15;
/// Entry, exit and friction of the reference tube, whose hydraulic diameter is 7.5 m.
constexpr double referenceLoss = 1.5 + 0.02 * 1000 / 7.5;

/// Solves n T eta (1 - v / w) / (1.2 A) = K v^2 / 2 for the default fans in the reference tube.
double fanDrivenSpeedMS(double fans, double loss = referenceLoss) {
    const double pressure = fans * 700 * 0.8 / (1.2 * referenceAreaM2);
    return (std::sqrt(pressure * pressure / 900 + 2 * loss * pressure) - pressure / 30) / loss;
}

SmokeCase coldWithFans(double startS = 0) {
    SmokeCase smokeCase = steadyFire(0);
    addFans(smokeCase, {.chainageM = 100, .count = 8}, startS);
    return smokeCase;
}

/// OpenSES 4.2 on the reference tube with 21 MW into the gas: temperatures 50, 100, 200 and 400 m behind the fire.
struct SesRow {
    double timeS;
    double inletMS;
    std::array<double, 4> temperatureC;
};
constexpr std::array sesDistancesM{50, 100, 200, 400};

SmokeHistory solveAsSes(double gradientPct) {
    SmokeCase smokeCase = referenceCase(21);
    smokeCase.solver.layers = 1;
    smokeCase.radiativeFraction = 0;
    smokeCase.tube.sections = {referenceSection(1000, gradientPct)};
    smokeCase.tube.lining = {1.21, 2000, 1.21 / 6.5e-7 / 2000};
    for (JetFanGroup& fans : smokeCase.fans) {
        fans.thrustN *= 1.2 / 1.225;
    }
    return {smokeCase, 1200};
}

} // namespace

/// The force balance of the whole tube.
class TestAirFlow : public QObject {
    Q_OBJECT

private slots:
    /// E. Bennett's slug-flow spreadsheets (Hobyah-verification, 2024).
    void matchesPublishedBalances() {
        struct Balance {
            Section section;
            double pressurePa;
            int fans;
            double trafficKmH;
            double dragAreaM2PerKm;
            double publishedMS;
        };
        const Section narrow{.lengthM = 2000, .areaM2 = 50, .perimeterM = 32, .frictionFactor = 0.036};
        const Section wide{.lengthM = 200, .areaM2 = 103, .perimeterM = 55, .frictionFactor = 0.032};
        const double slow = (500 * 0.4 * 2 + 50 * 0.8 * 4 + 100 * 0.9 * 6) / 10;
        const double fast = (1800 * 0.4 * 2 + 200 * 0.8 * 4 + 500 * 0.9 * 6) / 50;
        const double stopped = 197.162 * 0.4 * 2 + 25.261 * 0.9 * 4 + 35.859 * 1.0 * 6;
        for (const Balance& balance :
             {Balance{narrow, -20, 10, 10, slow, 3.152227}, Balance{narrow, -20, 2, 10, slow, 1.065254},
              Balance{narrow, -100, 2, 10, slow, -1.726343}, Balance{narrow, 20, 4, 50, fast, 5.347430},
              Balance{wide, 40, 0, 0, stopped, 4.525630}}) {
            SmokeCase smokeCase = steadyFire(0);
            smokeCase.tube.sections = {balance.section};
            smokeCase.fire.chainageM = 100;
            smokeCase.ambientTemperatureC = 353 / 1.2 - 273.15;
            smokeCase.portalPressurePa = balance.pressurePa;
            addFans(smokeCase, {.chainageM = 50, .count = balance.fans, .thrustN = 730, .installationEfficiency = 0.75},
                    0);
            smokeCase.traffic = {
                vehiclesBetween(0, balance.section.lengthM, balance.trafficKmH / 3.6, balance.dragAreaM2PerKm / 1000)};
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), balance.publishedMS, 1e-5);
            VERIFY_NEAR(SmokeHistory(smokeCase, 60).airSpeedMS(60, 0), balance.publishedMS, 1e-4);
            smokeCase.initialAirSpeedMS = 0;
            VERIFY_NEAR(SmokeHistory(smokeCase, 3000).airSpeedMS(3000, 0), balance.publishedMS, 1e-4);
        }
    }

    void wellMixedModelMatchesOpenSes() {
        const std::array level{SesRow{300, 4.52, {72.1, 67.6, 59.4, 48.2}}, SesRow{600, 4.57, {73.6, 70.6, 65.1, 55.6}},
                               SesRow{1200, 4.57, {73.9, 71.2, 66.2, 57.4}}};
        const std::array uphill{SesRow{300, 5.20, {65.1, 61.2, 54.6, 44.9}},
                                SesRow{600, 5.33, {65.4, 63.0, 58.6, 50.7}},
                                SesRow{1200, 5.34, {65.6, 63.4, 59.4, 52.2}}};
        for (const auto& [gradientPct, rows] : {std::pair{0, level}, std::pair{3, uphill}}) {
            const SmokeHistory history = solveAsSes(gradientPct);
            for (const SesRow& row : rows) {
                VERIFY_NEAR(history.airSpeedMS(row.timeS, 0), row.inletMS, 0.10);
                qInfo("%d %%, %.0f s: speed %.3f of theirs, rise %.2f at 50 m and %.2f at 400 m", gradientPct,
                      row.timeS, history.airSpeedMS(row.timeS, 0) / row.inletMS,
                      (history.meanTemperatureC(row.timeS, 555) - 15) / (row.temperatureC[0] - 15),
                      (history.meanTemperatureC(row.timeS, 905) - 15) / (row.temperatureC[3] - 15));
                for (std::size_t probe = 0; probe < sesDistancesM.size(); ++probe) {
                    VERIFY_NEAR(history.meanTemperatureC(row.timeS, 505 + sesDistancesM[probe]) - 15,
                                row.temperatureC[probe] - 15, 0.25);
                }
            }
        }
    }

    /// Downhill the fans work against the hot gas, so our cooler gas lets more air through than OpenSES's 3.17 m/s.
    /// The speed must be the one that a hand balance gives for our temperatures.
    void downhillSpeedFollowsFromItsTemperatures() {
        const SmokeHistory history = solveAsSes(-3);
        const double speedMS = history.airSpeedMS(1200, 0);
        const auto swelling = [&](double chainageM) {
            return (history.meanTemperatureC(1200, chainageM) + 273.15) / 288.15;
        };
        double thrust = 0;
        for (const double chainageM : {100, 200, 800, 900}) {
            thrust += 2 * 700 * 0.8 / (1.225 * referenceAreaM2) * (1 / swelling(chainageM) - speedMS / 30);
        }
        double stack = 0;
        double loss = 0.5 + swelling(1000) + (swelling(1000) - 1);
        for (int metre = 0; metre < 1000; ++metre) {
            stack += 9.81 * 0.03 * (1 - 1 / swelling(metre + 0.5));
            loss += 0.02 / 7.5 * swelling(metre + 0.5);
        }
        VERIFY_NEAR(stack + loss * speedMS * speedMS / 2, thrust, 0.01);
        VERIFY_NEAR(speedMS, 3.17, 0.10);
    }

    void changingSectionsAndLocalLossesAddUp() {
        SmokeCase smokeCase = steadyFire(0);
        const Section throat{.lengthM = 3, .areaM2 = 30, .perimeterM = 24, .heightM = 4, .frictionFactor = 0.05};
        smokeCase.tube.sections = {throat, referenceSection(497), throat, referenceSection(503)};
        smokeCase.tube.localLosses = {{501, 0.4}, {800, 0.7}};
        smokeCase.fire.chainageM = 490;
        smokeCase.portalPressurePa = 50;
        const double loss = 4 * (0.5 + 0.4 + 0.05 * 6 / 5) + 0.02 * 1000 / 7.5 + 0.7 + 1;
        const double expectedMS = std::sqrt(2 * 50 / ambientDensity / loss);
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), expectedMS, 1e-6);
        smokeCase.initialAirSpeedMS = 0;
        const SmokeHistory history(smokeCase, 1500);
        VERIFY_NEAR(history.airSpeedMS(1500, 700), expectedMS, 0.005);
        VERIFY_NEAR(history.airSpeedMS(1500, 1), 2 * expectedMS, 0.005);
    }

    void stillAirStaysStillOnASlope() {
        SmokeCase smokeCase = steadyFire(0);
        smokeCase.tube.sections = {referenceSection(480, 8),
                                   {.lengthM = 520, .areaM2 = 50, .heightM = 8, .widthM = 8, .gradientPct = -5}};
        const SmokeHistory history(smokeCase, 3600);
        QCOMPARE(history.airSpeedMS(3600, 500), 0.0);
        QCOMPARE(history.at(3600, 480, 6).temperatureC, 15.0F);
    }

    /// With the tube empty, L dv/dt = -K v^2 / 2, so 1 / v grows at K / 2L.
    void pistonEffectDiesAway() {
        SmokeCase smokeCase = steadyFire(0);
        smokeCase.traffic = {vehiclesBetween(0, 1000, 20, 0.04)};
        smokeCase.traffic[0].from = {.startM = 0, .endM = 1000, .startS = 30, .speedMS = 20};
        const SmokeHistory history(smokeCase, 600);
        const double ratio = std::sqrt(40 / referenceAreaM2 / referenceLoss);
        VERIFY_NEAR(history.airSpeedMS(30, 0), 20 * ratio / (1 + ratio), 1e-4);
        VERIFY_NEAR(1 / history.airSpeedMS(600, 0) - 1 / history.airSpeedMS(100, 0), 500 * referenceLoss / 2000, 0.02);
    }

    void queueResistsByItsDragAndBlockage() {
        SmokeCase smokeCase = coldWithFans();
        smokeCase.traffic = {vehiclesBetween(100, 500, 0, 0.3)};
        smokeCase.traffic[0].blockageM2 = 6;
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), fanDrivenSpeedMS(8, referenceLoss + 120 / referenceAreaM2 / 0.81),
                    1e-6);
    }

    void fansRunUpAndReverse() {
        SmokeCase smokeCase = coldWithFans(100);
        smokeCase.fans[0].runUpS = 40;
        smokeCase.fans[0].reverseThrustShare = 0.5;
        smokeCase.fanCommands.push_back({1000, 0, -1});
        const SmokeHistory history(smokeCase, 2500);
        QCOMPARE(history.airSpeedMS(100, 0), 0.0);
        VERIFY_WITHIN(history.fanSetting(120, 0), 0.5, 1e-6);
        VERIFY_NEAR(history.airSpeedMS(1000, 0), fanDrivenSpeedMS(8), 1e-3);
        VERIFY_WITHIN(history.fanSetting(1040, 0), 0, 1e-6);
        VERIFY_NEAR(history.airSpeedMS(2500, 0), -fanDrivenSpeedMS(4), 1e-3);
    }

    void fansHoldATargetSpeedEitherWay() {
        for (const int direction : {1, -1}) {
            SmokeCase smokeCase = steadyFire(10);
            addFans(smokeCase, {.chainageM = 500 - direction * 400.0, .count = 8}, 0, direction);
            smokeCase.targetAirSpeedMS = 9;
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), direction * fanDrivenSpeedMS(8), 1e-6);
            smokeCase.targetAirSpeedMS = 2;
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), direction * 2.0, 1e-6);
            const SmokeHistory history(smokeCase, 600);
            VERIFY_NEAR(history.airSpeedMS(600, 500 - direction * 500), direction * 2.0, 0.01);
            QVERIFY(std::abs(history.fanSetting(600, 0)) < 0.5);
        }
    }

    void forcedSpeedIsThatOfTheIncomingAir() {
        for (const int direction : {1, -1}) {
            SmokeCase smokeCase = steadyFire(50);
            smokeCase.forcedAirSpeedMS = direction * 3.0;
            const SmokeHistory history(smokeCase, 900);
            const double massFlow = direction * 3 * referenceAreaM2 * ambientDensity;
            VERIFY_NEAR(history.massFlowKgS(900, 500 - direction * 500), massFlow, 1e-5);
            VERIFY_NEAR(history.massFlowKgS(900, 500 + direction * 300), massFlow, 0.01);
        }
    }

    void fansWeakenAndFailInHotGas() {
        SmokeCase smokeCase = steadyFire(80);
        addFans(smokeCase, {.chainageM = 100, .count = 4}, 0);
        addFans(smokeCase, {.chainageM = 200, .count = 4}, 0);
        const double allColdMS = SmokeHistory(smokeCase, 900).airSpeedMS(900, 0);
        smokeCase.fans[1].chainageM = 550;
        const SmokeHistory weakened(smokeCase, 900);
        smokeCase.fansCanFail = true;
        const SmokeHistory failing(smokeCase, 900);

        QVERIFY(weakened.at(900, 550, 5.5).temperatureC > 250);
        QVERIFY(!weakened.fanFailed(900, 1) && !failing.fanFailed(0, 1) && !failing.fanFailed(900, 0));
        QVERIFY(failing.fanFailed(900, 1));
        QCOMPARE(failing.fanSetting(900, 1), 0.0);
        QVERIFY(weakened.airSpeedMS(900, 0) < 0.9 * allColdMS);
        QVERIFY(failing.airSpeedMS(900, 0) < 0.9 * weakened.airSpeedMS(900, 0));
    }
};

QTEST_APPLESS_MAIN(TestAirFlow)
#include "test_air_flow.moc"

#include "core/smoke/critical_velocity.h"
#include "core/smoke/detail/layered_solver.h"
#include "core/smoke/detail/section_shape.h"
#include "core/smoke/smoke_history.h"
#include "tests/support/near.h"
#include "tests/verification/smoke/cases.h"

#include <numbers>

using namespace tqra;
using namespace tqra::smoke;
using namespace tqra::testing;

namespace {

constexpr double pi = std::numbers::pi;

bool backLayers(double heatMw, double speedMS) {
    SmokeCase smokeCase = steadyFire(heatMw);
    smokeCase.forcedAirSpeedMS = speedMS;
    return SmokeHistory(smokeCase, 600).at(600, 470, referenceHeightM).temperatureC > 25;
}

/// Where the top layer falls to `deficit`, on the side of portal B.
double frontM(const Mesh& mesh, float deficit) {
    const float* top = mesh.arrays.scalar[Deficit] + (mesh.arrays.layers - 1) * mesh.arrays.stride;
    int cell = mesh.cells() - 2;
    while (cell > 0 && top[cell] < deficit) {
        --cell;
    }
    return (cell + 0.5 + (top[cell] - deficit) / (top[cell] - top[cell + 1])) * mesh.cellLengthM();
}

/// The speed of the front when a gate opens between light and ambient gas, over sqrt(g' H).
double lockExchangeFroude(double cellLengthM) {
    constexpr float deficit = 0.05F;
    SmokeCase smokeCase = steadyFire(0);
    smokeCase.solver.cellLengthM = cellLengthM;
    smokeCase.tube.sections[0].frictionFactor = 0;
    smokeCase.tube.lining = {1e-3, 1, 1000};
    smokeCase.forcedAirSpeedMS = 0;
    LayeredSolver solver(smokeCase);
    solver.release({0, solver.mesh().cells() / 2}, deficit);
    const auto frontAt = [&](double timeS) {
        while (solver.timeS() < timeS) {
            solver.advanceFrame();
        }
        return frontM(solver.mesh(), deficit / 4);
    };
    const double startM = frontAt(30);
    return (frontAt(130) - startM) / 100 / std::sqrt(9.81 * deficit * referenceHeightM);
}

} // namespace

/// The smoke against theory, correlations and hand calculations.
class TestSmokePhysics : public QObject {
    Q_OBJECT

private slots:
    /// Benjamin's energy-conserving current runs at sqrt(g' H) / 2; mixing can only slow it.
    void lockExchangeFrontRunsAtBenjaminsSpeed() {
        qInfo("Froude number of the front: %.3f on default cells, %.3f on cells of 2 m",
              lockExchangeFroude(SolverSettings{}.cellLengthM), lockExchangeFroude(2));
        VERIFY_NEAR(lockExchangeFroude(2), 0.5, 0.15);
        // The head of a current is shorter than a default cell.
        VERIFY_NEAR(lockExchangeFroude(SolverSettings{}.cellLengthM), lockExchangeFroude(2), 0.10);
    }

    void criticalVelocityLiesNearTheCorrelations() {
        for (const double heatMw : {5, 10, 30, 50, 100, 200}) {
            const auto by = [heatMw](CriticalVelocityMethod method) {
                return criticalVelocityMS(method, crossSection(referenceSection()), 0, heatMw, 0.3, 15);
            };
            using enum CriticalVelocityMethod;
            const auto [lowest, highest] = std::minmax({by(Kennedy), by(WuBakar), by(LiIngason)});
            double slow = 0.5;
            double fast = 5;
            while (fast - slow > 0.01) {
                const double middle = (slow + fast) / 2;
                (backLayers(heatMw, middle) ? slow : fast) = middle;
            }
            qInfo("%3.0f MW: %.2f m/s; correlations %.2f to %.2f", heatMw, fast, lowest, highest);
            QVERIFY(slow > 0.75 * lowest && fast < 1.25 * highest);
        }
    }

    void correlationsGiveTheirWorkedValues() {
        using enum CriticalVelocityMethod;
        const CrossSection duct{11.85, 14.7, 5, 2.37};
        VERIFY_NEAR(criticalVelocityMS(Kennedy, duct, -5, 12.5, 0.2, 21), 2.730, 0.002);
        QCOMPARE(criticalVelocityMS(Kennedy, duct, 5, 10, 0, 21), criticalVelocityMS(Kennedy, duct, 0, 10, 0, 21));
        QCOMPARE(criticalVelocityMS(Kennedy, duct, 0, 0, 0, 21), 0.0);

        // The 2017 form must satisfy its own pair of equations, with K1 = 0.74 at 30 MW.
        const CrossSection tube = crossSection(referenceSection());
        const double speedMS = criticalVelocityMS(Nfpa2017, tube, 0, 30, 0.3, 15);
        const double heating = 21e6 / (1.225 * 1005 * 60);
        VERIFY_NEAR(speedMS, 0.74 * std::cbrt(9.81 * 6.5 * heating / (288.15 + heating / speedMS)), 1e-3);

        // Measured in Li's model tunnel of 0.25 m square.
        const CrossSection model{0.0625, 1, 0.25, 0.25};
        VERIFY_NEAR(criticalVelocityMS(LiIngason, model, 0, 3.2e-3, 0.3, 20), 0.57, 0.03);
        VERIFY_NEAR(criticalVelocityMS(LiIngason, model, 0, 16.7e-3, 0.3, 20), 0.67, 0.03);

        // Q* = 0.025, an eighth of the value at which the speed levels off, is 4.279 MW here.
        VERIFY_NEAR(criticalVelocityMS(WuBakar, tube, 0, 4.279, 0.3, 15), 0.20 * 8.578, 1e-3);
        VERIFY_NEAR(criticalVelocityMS(WuBakar, tube, -8.749, 200, 0.3, 15), 0.40 * 8.578 * 1.07, 1e-3);
    }

    void sectionsAreBoxesOrArches() {
        const SectionShape box({60, 32, 6, 10});
        VERIFY_NEAR(box.heightOfAreaShareM(0.25), 1.5, 1e-9);
        VERIFY_NEAR(box.perimeterShareBelow(1), 12.0 / 32, 1e-9);

        const SectionShape halfCircle({pi * 18, 12 + 6 * pi, 6, 12});
        const double belowHalfHeight = 1.0 / 3 + std::sqrt(3.0) / (2 * pi);
        VERIFY_NEAR(halfCircle.widthAtM(3), 6 * std::sqrt(3.0), 1e-6);
        VERIFY_NEAR(halfCircle.heightOfAreaShareM(belowHalfHeight), 3, 1e-6);
        VERIFY_NEAR(halfCircle.perimeterShareBelow(3), (12 + 2 * pi) / (12 + 6 * pi), 1e-6);
    }

    void smokeCollectsAtACrestAndLeavesASag() {
        const auto smokeOn = [](double gradientPct) {
            SmokeCase smokeCase = steadyFire(10);
            smokeCase.tube.sections = {referenceSection(500, gradientPct), referenceSection(500, -gradientPct)};
            return SmokeHistory(smokeCase, 400);
        };
        const SmokeHistory crest = smokeOn(4);
        const SmokeHistory level = smokeOn(0);
        const SmokeHistory sag = smokeOn(-4);
        QVERIFY(crest.at(400, 550, 2).coPpm > 1.5 * level.at(400, 550, 2).coPpm);
        const auto reachM = [](const SmokeHistory& history) {
            int chainageM = 500;
            while (chainageM < 1000 && history.at(400, chainageM, 6).coPpm > 20) {
                ++chainageM;
            }
            return chainageM;
        };
        QVERIFY(reachM(crest) < reachM(level) && reachM(level) < reachM(sag));
    }

    void vehiclesAndFansBringSmokeDown() {
        SmokeCase empty = steadyFire(10);
        empty.forcedAirSpeedMS = 2;
        const auto headShare = [](const SmokeCase& smokeCase) {
            const SmokeHistory history(smokeCase, 400);
            return history.at(400, 650, 1).coPpm / history.at(400, 650, 6).coPpm;
        };
        SmokeCase queued = empty;
        queued.traffic = {vehiclesBetween(500, 1000, 0, 0.4)};
        SmokeCase blown = empty;
        addFans(blown, {.chainageM = 580}, 0);
        QVERIFY(headShare(queued) > 1.1 * headShare(empty));
        QVERIFY(headShare(blown) > 1.1 * headShare(empty));
    }

    /// 20 MW at 25 MJ/kg burns 0.8 kg/s into 294 kg/s of air.
    void speciesFollowFromTheirYields() {
        SmokeCase smokeCase = steadyFire(20);
        smokeCase.solver.layers = 1;
        smokeCase.forcedAirSpeedMS = 4;
        smokeCase.fuel = {25, 0.1, 0.05, 0.002, 0.01, 0.004, 0.005};
        const Conditions air = SmokeHistory(smokeCase, 900).at(900, 700, 2);
        const double fuel = 0.8 / 294;
        const double ppm = 1e6 * fuel * 29;
        VERIFY_NEAR(air.coPpm, ppm * 0.05 / 28, 0.01);
        VERIFY_NEAR(air.hcnPpm, ppm * 0.002 / 27, 0.01);
        VERIFY_NEAR(air.hclPpm, ppm * 0.01 / 36.5, 0.01);
        VERIFY_NEAR(air.hfPpm, ppm * 0.004 / 20, 0.01);
        VERIFY_NEAR(air.so2Ppm, ppm * 0.005 / 64, 0.01);
        VERIFY_NEAR(air.co2Pct, 100 * 20 / 13.3 / 294 * 29 / 44, 0.01);
        VERIFY_NEAR(20.9 - air.oxygenPct, 100 * 20 / 13.1 / 294 * 29 / 32, 0.01);
        VERIFY_NEAR(air.extinctionPerM, 8700 * 0.1 * fuel * 353 / (air.temperatureC + 273.15), 0.01);
    }

    /// 36.75 kg/s of air holds 8.5 kg/s of oxygen, which is enough for 111 MW.
    void oxygenLimitsTheFireAndRaisesItsCo() {
        const auto burn = [](double heatMw) {
            SmokeCase smokeCase = steadyFire(heatMw);
            smokeCase.solver.layers = 1;
            smokeCase.forcedAirSpeedMS = 0.5;
            return SmokeHistory(smokeCase, 1800);
        };
        const auto coYield = [](const SmokeHistory& history) {
            const Conditions air = history.at(1800, 600, 2);
            return air.coPpm * 28 / (1e4 * air.co2Pct * 44) * 25 / 13.3;
        };
        const SmokeHistory small = burn(20);
        const SmokeHistory starved = burn(300);
        VERIFY_NEAR(small.heatReleaseMw(1800), 20, 1e-6);
        VERIFY_NEAR(coYield(small), 0.05, 0.01);
        VERIFY_NEAR(starved.heatReleaseMw(1795), starved.heatReleaseMw(1800), 0.01);
        QVERIFY(starved.heatReleaseMw(1800) > 50 && starved.heatReleaseMw(1800) < 111);
        VERIFY_NEAR(coYield(starved), 0.2, 0.02);
    }

    /// Under a steady flux q, the surface of a thick solid rises by 2 q sqrt(t / pi) / e.
    void liningWarmsLikeAThickSolid() {
        const Properties properties = propertiesOf(steadyFire(0));
        double modes[liningModes] = {};
        for (int frame = 1; frame <= 2160; ++frame) {
            double riseK = 0;
            for (int j = 0; j < liningModes; ++j) {
                modes[j] = modes[j] * properties.modeDecay[j] + 1000 * properties.modeGain[j];
                riseK += 288.15 * modes[j];
            }
            if (frame >= 6) {
                VERIFY_NEAR(riseK, 2000 * std::sqrt(5 * frame / pi / (1.67 * 2585 * 940)), 0.05);
            }
        }
    }

    void warmLiningTakesLessHeat() {
        SmokeCase smokeCase = steadyFire(30);
        smokeCase.forcedAirSpeedMS = 3;
        const SmokeHistory concrete(smokeCase, 3600);
        QVERIFY(concrete.meanTemperatureC(3600, 900) > concrete.meanTemperatureC(400, 900) + 5);

        // Behind a perfect insulator, all the heat stays in the gas.
        smokeCase.tube.lining = {1e-4, 10, 1000};
        smokeCase.radiativeFraction = 0;
        VERIFY_NEAR(SmokeHistory(smokeCase, 1200).meanTemperatureC(1200, 900) - 15, 30e6 / (220.5 * 1005), 0.01);
    }

    void flamesAndSmokeRadiate() {
        SmokeCase smokeCase = steadyFire(50);
        smokeCase.forcedAirSpeedMS = 5;
        VERIFY_NEAR(SmokeHistory(smokeCase, 60).at(60, 460, 2).radiantFluxKwM2, 15e3 / (4 * pi * 1600), 0.01);

        // Inside thick smoke of one temperature, the flux is that of a black body.
        smokeCase.solver.layers = 1;
        smokeCase.radiativeFraction = 0;
        smokeCase.fuel.sootYield = 1;
        const Conditions air = SmokeHistory(smokeCase, 300).at(300, 600, 2);
        VERIFY_NEAR(air.radiantFluxKwM2, 5.67e-11 * (std::pow(air.temperatureC + 273.15, 4) - std::pow(288.15, 4)),
                    0.05);
    }

    /// 30 MW radiates 9 MW: 24 kW/m2 at the 5 m gap to the first vehicle, 0.6 kW/m2 at the 35 m to the second.
    void fireSpreadsByRadiation() {
        SmokeCase smokeCase = steadyFire(30);
        smokeCase.forcedAirSpeedMS = 5;
        smokeCase.spreadTargets = {{.fire = {490, {{0, 0}, {100, 5}}}, .lengthM = 10, .arrivalS = 100},
                                   {.fire = {460, {{0, 5}}}, .lengthM = 10}};
        QCOMPARE(SmokeHistory(smokeCase, 400).ignitions().size(), 1U);
        smokeCase.spread.enabled = true;
        const SmokeHistory history(smokeCase, 400);
        QCOMPARE(history.ignitions().size(), 2U);
        QCOMPARE(history.ignitions()[1].chainageM, 490.0);
        QCOMPARE(history.ignitions()[1].timeS, 160.0);
        VERIFY_NEAR(history.heatReleaseMw(210), 32.5, 1e-6);
    }

    void fireSpreadsByHotGasOnlyDownwind() {
        SmokeCase smokeCase = steadyFire(150);
        smokeCase.forcedAirSpeedMS = 3.5;
        smokeCase.spread = {.enabled = true, .criticalFluxKwM2 = 1e3};
        smokeCase.spreadTargets = {{.fire = {440, {{0, 5}}}}, {.fire = {560, {{0, 5}}}}};
        const SmokeHistory history(smokeCase, 400);
        QCOMPARE(history.ignitions().size(), 2U);
        QCOMPARE(history.ignitions()[1].chainageM, 560.0);
    }
};

QTEST_APPLESS_MAIN(TestSmokePhysics)
#include "test_smoke_physics.moc"

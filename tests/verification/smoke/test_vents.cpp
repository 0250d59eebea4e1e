#include "core/base/draws.h"
#include "core/smoke/air_balance.h"
#include "core/smoke/detail/layered_solver.h"
#include "core/smoke/smoke_history.h"
#include "tests/support/near.h"
#include "tests/verification/smoke/cases.h"

using namespace tqra;
using namespace tqra::smoke;
using namespace tqra::testing;

namespace {

constexpr double halfPercent = 0.005;

/// Without a fire, in air of 1.2 kg/m3.
SmokeCase coldTube(double lengthM, double areaM2 = 60, double perimeterM = 30, double friction = 0.02) {
    SmokeCase tube{.ambientTemperatureC = airDensityTemperatureKgKM3 / 1.2 - zeroCelsiusK,
                   .fire = {lengthM / 100, {{0, 0}}}};
    tube.tube.sections = {
        {.lengthM = lengthM, .areaM2 = areaM2, .perimeterM = perimeterM, .heightM = 6.5, .frictionFactor = friction}};
    return tube;
}

VentFlow pointVent(double chainageM, double flowM3S, double fromS = -60) {
    return {.fromM = chainageM, .toM = chainageM, .flowM3SByTimeS = {{fromS, 0}, {fromS + 60, flowM3S}}};
}

/// 30 MW in the middle of 2 km, between three dampers that draw 200 m3/s after two minutes.
SmokeCase fireAtDampers(double portalPa) {
    SmokeCase smokeCase = coldTube(2000);
    smokeCase.fire = {1020, {{0, 0}, {300, 30}}};
    smokeCase.portalPressurePa = portalPa;
    for (const double chainageM : {900, 1000, 1100}) {
        smokeCase.vents.push_back(pointVent(chainageM, -200.0 / 3, 120));
    }
    return smokeCase;
}

bool isSmokyAt(const SmokeHistory& history, double chainageM) {
    return history.at(1200, chainageM, 6).extinctionPerM > 0.03;
}

/// Of all that the vents take at the ceiling.
double extractedRiseK(const SmokeCase& smokeCase, double timeS) {
    LayeredSolver solver(smokeCase);
    while (solver.timeS() < timeS) {
        solver.advanceFrame();
    }
    const Arrays& a = solver.mesh().arrays;
    double volume = 0;
    double deficit = 0;
    for (int cell = 0; cell < solver.mesh().cells(); ++cell) {
        volume += a.extraction[0][cell];
        for (std::ptrdiff_t at = cell; at < a.layers * a.stride; at += a.stride) {
            deficit += a.extraction[0][cell] * a.drawShare[at] * a.scalar[Deficit][at];
        }
    }
    return (smokeCase.ambientTemperatureC + zeroCelsiusK) * deficit / (volume - deficit);
}

SmokeCase drawnSystem(int seed) {
    int count = 0;
    const auto between = [&](double least, double most) {
        return std::lerp(least, most, (Draws(seed) / count++).uniform());
    };
    const double lengthM = between(100, 2000);
    SmokeCase smokeCase = coldTube(lengthM, between(35, 100), 40);
    smokeCase.tube.sections[0].gradientPct = between(-6, 6);
    smokeCase.solver.layers = static_cast<int>(between(1, 9));
    smokeCase.portalPressurePa = between(-40, 40);
    smokeCase.fire = {between(0, lengthM), {{0, 0}, {between(30, 400), between(1, 200)}}};
    for (int vent = 0; vent < seed % 5; ++vent) {
        const double fromM = between(0, lengthM);
        smokeCase.vents.push_back({fromM,
                                   vent % 2 == 0 ? fromM : between(fromM, lengthM),
                                   between(0, 1) < 0.7 ? VentHeight::Ceiling : VentHeight::Road,
                                   {{0, between(-100, 100)}, {100, between(-300, 200)}, {100, between(-300, 200)}},
                                   vent == 2 ? between(-30, 30) : 0});
    }
    for (int shaft = 0; shaft < seed % 3; ++shaft) {
        smokeCase.shafts.push_back({between(0, lengthM), between(2, 100), between(2, 300), between(1, 5)});
    }
    if (seed % 4 == 0) {
        smokeCase.sprays = {
            {200, smokeCase.fire.chainageM - 30, smokeCase.fire.chainageM + 30, between(2, 15), between(0, 1)}};
    }
    return smokeCase;
}

} // namespace

/// Expected values: the published cases of Hobyah's verification, and steady balances worked out apart from this code.
class TestVents : public QObject {
    Q_OBJECT

private slots:
    void fansTrafficAndWind() {
        for (const auto& [fans, exitPa, speedMS] :
             {std::tuple{10, 20, 3.152227}, {2, 20, 1.065254}, {2, 100, -1.726343}}) {
            SmokeCase smokeCase = coldTube(2000, 50, 32, 0.036);
            smokeCase.portalPressurePa = -exitPa;
            addFans(smokeCase, {.chainageM = 500, .count = fans, .thrustN = 730, .installationEfficiency = 0.75}, 0);
            smokeCase.traffic = {vehiclesBetween(0, 2000, 10 / 3.6, (500 * 0.8 + 50 * 3.2 + 100 * 5.4) / 10000)};
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), speedMS, halfPercent);
            smokeCase.vents = {pointVent(1000, 0)}; // the same, by the balance that allows for vents
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), speedMS, halfPercent);
        }
    }

    void airStartsFromRest() {
        SmokeCase smokeCase = coldTube(1500, 92, 45, 0.01);
        smokeCase.tube.portalLoss = {2.45, 1};
        smokeCase.portalPressurePa = 20;
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), 2.511587, halfPercent);
        smokeCase.initialAirSpeedMS = 0;
        const SmokeHistory history(smokeCase, 300);
        VERIFY_NEAR(history.airSpeedMS(60, 700), 0.6514, halfPercent);
        VERIFY_NEAR(history.airSpeedMS(300, 700), 2.1815, halfPercent);
        smokeCase.tube.portalLoss = {1.44, 1};
        smokeCase.portalPressurePa = -20;
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), -2.792608, halfPercent);
    }

    void aStandingQueue() {
        SmokeCase smokeCase = coldTube(200, 103, 55, 0.032);
        smokeCase.portalPressurePa = 40;
        smokeCase.traffic = {vehiclesBetween(0, 200, 0, 92.765 / 200)};
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), 4.525630, halfPercent);
    }

    /// Each kind of vehicle blocks the tube by its own frontal area.
    void aQueueThatBlocksTheTube() {
        SmokeCase smokeCase = coldTube(200, 103, 55, 0);
        smokeCase.tube.portalLoss = {0, 0};
        smokeCase.portalPressurePa = 40;
        for (const auto& [perKm, frontM2, drag] :
             {std::tuple{197.162, 2.0, 0.35}, {25.261, 4.0, 0.8}, {35.859, 6.0, 0.9}}) {
            smokeCase.traffic.push_back(vehiclesBetween(0, 200, 0, perKm / 1000 * frontM2 * drag));
            smokeCase.traffic.back().blockageM2 = frontM2;
        }
        VERIFY_NEAR(steadyAirSpeedMS(smokeCase), 8.7409, halfPercent);
    }

    /// Both at the start, and settled from rest.
    void pointExtraction() {
        for (const auto& [portalPa, nearMS, farMS] :
             {std::tuple{0, 1.6905, 1.3095}, {10, 2.4585, 0.5415}, {60, 5.2414, -2.2414}}) {
            SmokeCase smokeCase = coldTube(2000);
            smokeCase.portalPressurePa = portalPa;
            smokeCase.vents = {pointVent(600, -180)};
            VERIFY_NEAR(steadyAirSpeedMS(smokeCase), nearMS, halfPercent);
            smokeCase.initialAirSpeedMS = 0;
            const SmokeHistory history(smokeCase, 3000);
            VERIFY_NEAR(history.airSpeedMS(3000, 300), nearMS, halfPercent);
            VERIFY_NEAR(-history.airSpeedMS(3000, 1500), farMS, halfPercent);
        }
    }

    void aSaccardoNozzle() {
        SmokeCase smokeCase = coldTube(1000);
        smokeCase.vents = {pointVent(50, 100, 0)};
        smokeCase.vents[0].jetMS = 30 * std::cos(20 * 3.14159265 / 180);
        const SmokeHistory history(smokeCase, 1200);
        VERIFY_NEAR(history.airSpeedMS(1200, 20), 3.053, halfPercent);
        VERIFY_NEAR(history.airSpeedMS(1200, 500), 4.720, halfPercent);
    }

    /// Wind gives 40 Pa at A, and the tube is at p below a shaft halfway, which has a draught of D. With q = 0.6 u^2:
    /// 40 - p = (1.5 + 1.25) q1, p = 1.25 q2, p + D = 2 q3 and 60 (u1 - u2) = 20 u3.
    void windAndWarmthDriveAirUpAShaft() {
        for (const double draughtK : {0, 5}) {
            const double draughtPa = 1.2 * 9.81 * 50 * draughtK / 294.2;
            const auto speedMS = [](double pressurePa, double loss) { return std::sqrt(pressurePa / (0.6 * loss)); };
            double lowPa = 0;
            double highPa = 40;
            while (highPa - lowPa > 1e-9) {
                const double p = (lowPa + highPa) / 2;
                (60 * (speedMS(40 - p, 2.75) - speedMS(p, 1.25)) < 20 * speedMS(p + draughtPa, 2) ? highPa : lowPa) = p;
            }
            SmokeCase smokeCase = coldTube(1000);
            smokeCase.solver.cellLengthM = 1000.0 / 201;
            smokeCase.portalPressurePa = 40;
            smokeCase.shafts = {{.chainageM = 500}};
            smokeCase.shaftDraughtK = draughtK;
            VERIFY_NEAR(SmokeHistory(smokeCase, 1200).shaftOutflowM3S(1200, 0), 20 * speedMS(lowPa + draughtPa, 2),
                        halfPercent);
        }
    }

    /// In a short, wide tube nearly all of the draught, rho g h (1 - T0 / T), is lost in the shaft.
    void hotGasDrawsUpAShaft() {
        SmokeCase smokeCase = coldTube(100, 200, 60);
        smokeCase.solver.layers = 1;
        smokeCase.fire = {50, {{0, 0}, {60, 2}}};
        smokeCase.shafts = {{.chainageM = 50, .areaM2 = 5, .heightM = 50, .lossCoefficient = 2}};
        const SmokeHistory history(smokeCase, 3600);
        const double ratio =
            (history.at(3600, 56.25, 3).temperatureC + zeroCelsiusK) / (smokeCase.ambientTemperatureC + zeroCelsiusK);
        QVERIFY(ratio > 1.03);
        VERIFY_NEAR(history.shaftOutflowM3S(3600, 0), 5 * std::sqrt(9.81 * 50 * (ratio - 1)), halfPercent);
    }

    void dampersConfineSmokeUnlessWindPreventsIt() {
        const SmokeHistory calm(fireAtDampers(0), 1200);
        QVERIFY(calm.airSpeedMS(1200, 600) > 1 && calm.airSpeedMS(1200, 1400) < -1);
        QVERIFY(isSmokyAt(calm, 1000) && !isSmokyAt(calm, 800) && !isSmokyAt(calm, 1200));
        const SmokeHistory windy(fireAtDampers(60), 1200);
        QVERIFY(windy.airSpeedMS(1200, 1400) > 0 && isSmokyAt(windy, 1900));
    }

    void jetFansSteerAgainstThatWind() {
        SmokeCase smokeCase = fireAtDampers(60);
        smokeCase.fans = {
            {.chainageM = 200, .count = 6}, {.chainageM = 950, .count = 6}, {.chainageM = 1800, .count = 6}};
        smokeCase.steering = {120, 800, 1200, 700, 1300, {{0, 0.5}}};
        const SmokeHistory history(smokeCase, 1200);
        VERIFY_NEAR(history.airSpeedMS(1200, 600), 100.0 / 60, 0.03);
        VERIFY_NEAR(history.airSpeedMS(1200, 1400), -100.0 / 60, 0.03);
        QVERIFY(!isSmokyAt(history, 1200) && history.fanSetting(1200, 0) < 0 && history.fanSetting(1200, 1) == 0);
    }

    /// NFPA 92 lets a vent draw 4.16 d^2.5 sqrt(dT / T0) from a layer of depth d before it takes air too. The model
    /// has no sharp limit, so the onset is taken to be where a tenth of the gas is air.
    void aStrongDamperDrawsAirThroughTheLayer() {
        SmokeCase smokeCase = coldTube(600);
        smokeCase.solver.layers = 12;
        smokeCase.fire = {300, {{0, 0}, {60, 10}}};
        const auto riseK = [&](const SmokeHistory& history, double heightM) {
            return history.at(600, 406.25, heightM).temperatureC - smokeCase.ambientTemperatureC;
        };
        const SmokeHistory shut(smokeCase, 600);
        double depthM = 0;
        while (riseK(shut, 6.5 - depthM) > riseK(shut, 6.4) / 2) {
            depthM += 0.05;
        }
        const double limitM3S = 4.16 * std::pow(depthM, 2.5) * std::sqrt(riseK(shut, 6.5 - depthM / 2) / 294);
        const auto purityAt = [&](double shareOfLimit) {
            smokeCase.vents = {pointVent(406.25, -shareOfLimit * limitM3S, 300)};
            const double purity = extractedRiseK(smokeCase, 600) / riseK(shut, 6.5 - depthM / 2);
            qInfo("%.1f of %.0f m3/s, under %.1f m of smoke: %.2f of its temperature", shareOfLimit, limitM3S, depthM,
                  purity);
            return purity;
        };
        QVERIFY(purityAt(0.5) > 0.9 && purityAt(1) < 0.9 && purityAt(2) < 0.6);
    }

    void aHeldDraughtKeepsItsSpeed() {
        SmokeCase smokeCase = coldTube(1000);
        smokeCase.initialAirSpeedMS = -1.2;
        // Left alone, u = u0 / (1 + K |u0| t / (2 L)), with K = 1.5 + 0.02 * 1000 / 8.
        VERIFY_NEAR(SmokeHistory(smokeCase, 600).airSpeedMS(600, 500), -1.2 / (1 + 4 * 1.2 * 600 / 2000), 0.01);
        smokeCase.solver.holdsInitialDraught = true;
        VERIFY_NEAR(SmokeHistory(smokeCase, 600).airSpeedMS(600, 500), -1.2, 1e-3);
    }

    /// Air of m cp through a sink of G for each kelvin cools to exp(-G / (m cp)); here 4 mm/min on 9.23 by 60 m.
    void waterCoolsTheGas() {
        SmokeCase smokeCase = coldTube(400);
        smokeCase.solver = {.layers = 1, .cellLengthM = 2};
        smokeCase.tube.lining.conductivityWMK = 1e-6;
        smokeCase.forcedAirSpeedMS = 3;
        smokeCase.fire = {100, {{0, 0}, {60, 10}}};
        const auto riseK = [&] {
            return SmokeHistory(smokeCase, 900).at(900, 300, 2).temperatureC - smokeCase.ambientTemperatureC;
        };
        const double dryK = riseK();
        smokeCase.sprays = {{0, 200, 260, 4, 0.5}};
        const double sinkWK = 0.5 * 4.0 / 60 * (60 / 6.5 * 60) * 2.6e6 / 300;
        VERIFY_NEAR(riseK() / dryK, std::exp(-sinkWK / (1.2 * 180 * 1005)), 0.02);
    }

    void waterBringsSmokeDown() {
        SmokeCase smokeCase = steadyFire(5);
        const SmokeHistory dry(smokeCase, 180);
        smokeCase.sprays = {{60, 470, 550, 10, 0.25}};
        const SmokeHistory wet(smokeCase, 180);
        QVERIFY(wet.at(180, 540, 2).extinctionPerM > 2 * dry.at(180, 540, 2).extinctionPerM);
        // The cooled smoke lingers, so only that near the fire has all been made under water.
        const auto coOverCo2 = [](const SmokeHistory& history) {
            const Conditions air = history.at(180, 510, 2);
            return air.coPpm / air.co2Pct;
        };
        QVERIFY(coOverCo2(wet) > 1.2 * coOverCo2(dry));
    }

    /// The portals make up the mass that the dampers take, and that which the cooling gas gathers.
    void massIsConserved() {
        const SmokeHistory history(fireAtDampers(5), 3000);
        VERIFY_NEAR(history.massFlowKgS(3000, 0) - history.massFlowKgS(3000, 2000), 1.2 * 200, halfPercent);
    }

    void anySystemStaysPhysicalAndKeepsItsBudgets() {
        for (int seed = 1; seed <= 150; ++seed) {
            LayeredSolver solver(drawnSystem(seed));
            while (solver.timeS() < 600) {
                solver.advanceFrame();
            }
            const Arrays& a = solver.mesh().arrays;
            double fuel = 0;
            double heat = 0;
            for (int cell = 0; cell < solver.mesh().cells(); ++cell) {
                for (int k = 0; k < a.layers; ++k) {
                    const GasSample gas = solver.sample(cell, {k, k});
                    QVERIFY2(gas.temperature > -0.02 && gas.temperature < 5 && gas.fuelPerMass > -1e-4,
                             QByteArray::number(seed));
                    fuel += a.areaShare[k] * a.volumeM3[cell] * a.scalar[BurntFuel][k * a.stride + cell];
                    heat += a.areaShare[k] * a.volumeM3[cell] * a.scalar[Deficit][k * a.stride + cell];
                }
            }
            const Budget& budget = solver.budget();
            VERIFY_NEAR(fuel + budget.fuelOut, budget.fuelBurnt, halfPercent);
            VERIFY_NEAR(heat + budget.heatOut + budget.heatToLining, (1 - flameRadiationLost * 0.3) * budget.fuelBurnt,
                        halfPercent);
        }
    }
};

QTEST_APPLESS_MAIN(TestVents)
#include "test_vents.moc"

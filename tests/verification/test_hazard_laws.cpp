#include "core/hazards/collisions.h"
#include "core/hazards/open_air.h"
#include "core/hazards/probits.h"
#include "core/hazards/source_terms.h"
#include "core/risk/detail/releases.h"
#include "core/risk/hazard_risks.h"
#include "tests/support/near.h"

using namespace tqra;

namespace {

Substance substance(const char* id) {
    return *findById(substanceLibrary(), id);
}

/// 2 km with 20,000 vehicles a day, 15 % of them heavy.
Project usualTube() {
    Project project;
    project.tunnel.sections = {{.lengthM = 2000, .areaM2 = 60}};
    return project;
}

double chanceAfter(const Substance& gas, double mgM3, double minutes) {
    return toxicDeathChance(gas, 60 * minutes * toxicLoadPerS(gas, mgM3));
}

} // namespace

/// The expected values are the worked ones of ../shared/hazards.md, or are worked out in the comments.
class TestHazardLaws : public QObject {
    Q_OBJECT

private slots:
    void collisionsInTheUsualTube() {
        Project project = usualTube();
        const HazardRisk oneWay = collisionRisk(project);
        VERIFY_NEAR(oneWay.frequency, 0.876, 0.01);
        VERIFY_NEAR(oneWay.casualties, 95 * 1.46e-2, 0.01);
        VERIFY_NEAR(oneWay.expectedDeaths, 0.02745, 0.01);
        VERIFY_NEAR(oneWay.fnCurve.at(0).f, 0.0243, 0.01);
        VERIFY_NEAR(oneWay.fnCurve.at(1).f, 2.35e-3, 0.01);
        VERIFY_NEAR(oneWay.fnCurve.at(4).f, 7.0e-5, 0.01);
        VERIFY_NEAR(oneWay.parts.at(0).frequency / oneWay.frequency, 23 / (23 + 32 + 170.0), 1e-9);
        project.traffic.direction = TrafficDirection::TwoWay;
        const HazardRisk twoWay = collisionRisk(project);
        VERIFY_NEAR(twoWay.frequency, 0.781, 0.01);
        VERIFY_NEAR(twoWay.expectedDeaths, 0.0765, 0.01);
        VERIFY_NEAR(twoWay.expectedDeaths / twoWay.fnCurve.at(0).f, 1.225, 0.01);
    }

    void whatChangesTheCollisionRate() {
        const RoadUse usual = roadUseOf(usualTube());
        const auto rateWith = [&](double RoadUse::*input, double factor) {
            RoadUse use = usual;
            use.*input *= factor;
            return collisionRateIn(use, {});
        };
        VERIFY_NEAR(rateWith(&RoadUse::speedKmH, 0.8).accidents, 60 * 0.64, 0.01);
        VERIFY_NEAR(rateWith(&RoadUse::speedKmH, 0.8).deaths, 1.88 * 0.41, 0.01);
        VERIFY_NEAR(2 * rateWith(&RoadUse::aadt, 2).accidents, 60 * 2.77, 0.01);
        VERIFY_NEAR(2 * rateWith(&RoadUse::aadt, 2).casualties, 95 * 2.38, 0.01);
        VERIFY_NEAR(rateWith(&RoadUse::hgvShare, 2).casualties, 95 * 1.31, 0.01);
        VERIFY_NEAR(rateWith(&RoadUse::lengthM, 0.05).accidents, 60 * 0.23 / 0.1125, 1e-9);
    }

    void releasesOfPetrol() {
        Project project = usualTube();
        project.hazards.dangerousGoods.releases[0].chanceInLeak = 1;
        VERIFY_NEAR(releasesPerYear(project, consignmentOf(project.hazards.dangerousGoods, "petrol_pool")).inCrashes,
                    3.9e-4, 0.01);
    }

    void liquefiedGasesFlash() {
        for (const auto& [id, vapourKgM3, share] :
             {std::tuple{"propane", 1.865, 0.277}, {"ammonia", 0.720, 0.147}, {"chlorine", 2.999, 0.146}}) {
            VERIFY_NEAR(vapourDensityKgM3(substance(id)), vapourKgM3, 0.01);
            VERIFY_NEAR(flashShare(substance(id)), share, 0.01);
        }
        VERIFY_NEAR(evaporationKgM2S(substance("acrolein"), 2, 10), 4.94e-3, 0.01);
    }

    void toxicProbits() {
        for (const auto& [id, tenMinutes, thirty] : {std::tuple{"chlorine", 1664.0, 1116.0},
                                                     {"ammonia", 9402, 5428},
                                                     {"acrolein", 895.5, 298.5},
                                                     {"co2", 105700 * 1.861, 92200 * 1.861}}) {
            const Substance gas = substance(id);
            QVERIFY(chanceAfter(gas, 0.99 * tenMinutes, 10) < 0.5 && chanceAfter(gas, 1.01 * tenMinutes, 10) > 0.5);
            QVERIFY(chanceAfter(gas, 0.99 * thirty, 30) < 0.5 && chanceAfter(gas, 1.01 * thirty, 30) > 0.5);
            VERIFY_NEAR(toxicDeathChance(gas, lethalLoad(gas, 0.1)), 0.1, 1e-9);
        }
        VERIFY_NEAR(chanceAfter({.probitA = -7.4, .probitB = 1}, 21300, 30), 0.835, 0.01);
        VERIFY_NEAR(chanceAfter(substance("acrolein"), 222, 10), 0.082, 0.01);
    }

    void heatAndBlastProbits() {
        VERIFY_NEAR(heatDeathChance(std::pow(1e7, 0.75), 1), chanceOfProbit(4.8823249), 1e-6);
        VERIFY_NEAR(blastDeathChance(BlastHarm::Lung, 144543), 0.5, 0.01);
        VERIFY_NEAR(blastDeathChance(BlastHarm::Hse, 16.5e3), 0.0097, 0.01);
        VERIFY_NEAR(blastDeathChance(BlastHarm::Hse, 30e3), 0.064, 0.01);
    }

    void poolsAndTheirDrains() {
        const Substance petrol = substance("petrol");
        const Section section{.lengthM = 100, .heightM = 6, .widthM = 10};
        VERIFY_NEAR(streamWidthM(2), 2.75, 0.01);
        VERIFY_NEAR(streamWidthM(28), 9.26, 0.01);
        VERIFY_NEAR(poolFireMw(petrol, 20.6, poolOf(petrol, 20.6, {.capacityLS = 0}, section)), 900, 0.01);
        // 9.24 m wide for the 5 m to the kerb, and 1 m wide for 25 m along it, at 0.37 of 2.40 MW/m2.
        VERIFY_NEAR(poolFireMw(petrol, 20.6, poolOf(petrol, 20.6, {}, section)), (9.24 * 5 + 25) * 0.37 * 2.40, 0.01);
        VERIFY_NEAR(airLimitMw(60, 3), 648, 0.01);
    }

    void blastInATube() {
        const double hydrogenJ = ruptureEnergyJ(substance("hydrogen"), *findById(loadLibrary(), "hydrogen_car"));
        VERIFY_NEAR(hydrogenJ, 50.26e6, 0.01);
        for (const auto& [distanceM, kPa] : Curve{{50, 28.1}, {100, 19.9}, {200, 14.1}, {500, 8.9}, {1000, 6.3}}) {
            VERIFY_NEAR(tubeOverpressurePa(hydrogenJ, 60, distanceM), 1e3 * kPa, 0.01);
        }
        const double propaneJ = bleveEnergyJ(substance("propane"), 18000);
        VERIFY_NEAR(propaneJ, 3.5 * 101325 * 2145, 0.01);
        VERIFY_NEAR(tubeOverpressurePa(propaneJ, 60, 200), 55e3, 0.01);
        VERIFY_NEAR(fireballLengthM(50, 60), 85, 0.01);
        VERIFY_NEAR(openOverpressurePa(4.6e6, 5), 29.24e3, 0.01);
    }

    void fireballsAndPlumesInTheOpen() {
        VERIFY_NEAR(fireballOf(11957.7).diameterM, 132.6, 0.01);
        VERIFY_NEAR(fireballOf(11957.7).durationS, 10.3, 0.01);
        VERIFY_NEAR(fireballOf(18000).fluxWM2(100), 63.6e3, 0.01);
        VERIFY_NEAR(heatDeathChance(63.6e3, fireballOf(18000).durationS), 0.996, 0.01);
        VERIFY_NEAR(passivePlume(1, 5, 500).sigmaYM, 39.04, 0.01);
        VERIFY_NEAR(passivePlume(1, 5, 500).concentrationKgM3, 71.9e-6, 0.01);
        // The sheet's LNG vapour, but with its correction for the cold undone: 5.07 % is 1.95 % at 367 m.
        const Substance vapour{.molarMassGMol = 28.96 * 1.76 / (353 / 298.0)};
        const double density = vapourDensityKgM3(vapour);
        VERIFY_NEAR(densePlume(vapour, 55.6 * density, 10.9, 367).concentrationKgM3 / density, 0.0195, 0.01);
    }

    /// Everyone within the 35 kW/m2 of a fireball dies, which for 18 t is out to 164 m.
    void aFireballKillsTheRoadsUsersWithinItsReach() {
        const DangerousGoods goods;
        VERIFY_NEAR(fireballOf(18000).fluxWM2(164), 35e3, 0.01);
        const OpenAirDeaths deaths = deathsInOpenAir(consignmentOf(goods, "lpg_bleve"), {0.01, 1000, 0, 5});
        VERIFY_NEAR(deaths.users, 0.01 * 2 * 164, 0.02);
        VERIFY_NEAR(deaths.neighbours, 1e-3 * std::numbers::pi * 164 * 164, 0.03);
    }
};

QTEST_APPLESS_MAIN(TestHazardLaws)
#include "test_hazard_laws.moc"

#include <numbers>

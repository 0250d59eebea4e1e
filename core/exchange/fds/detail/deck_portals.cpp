#include "core/base/constants.h"
#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

/// The integral of the air's speed along the tube at ignition [m²/s]. Times the density, it is the impulse of pressure
/// that starts the air from rest.
double speedTimesLength(const Deck& deck) {
    const double steps = std::ceil(deck.grid.lengthM / 5);
    const double stepM = deck.grid.lengthM / steps;
    double sum = 0;
    for (double step = 0; step < steps; ++step) {
        sum += deck.playback.smoke->airSpeedMS(0, (step + 0.5) * stepM) * stepM;
    }
    return sum;
}

/// A minus B: a pulse that rises and falls within the spin-up, then the scenario's own pressure.
Curve portalPressurePa(const Deck& deck) {
    constexpr double meanSquareOfSpeed = 23.0 / 60; // over such a pulse, of the speed at its end
    const double impulse = speedTimesLength(deck);
    const double outletMS = deck.playback.smoke->airSpeedMS(0, impulse > 0 ? deck.grid.lengthM : 0);
    const double meanPa = airDensityKgM3(deck.smokeCase.ambientTemperatureC) *
                          (impulse / deck.spinUpS + meanSquareOfSpeed * outletMS * std::abs(outletMS) / 2);
    return {{-deck.spinUpS, 0}, {-deck.spinUpS / 2, 2 * meanPa}, {0, 0}, {0, deck.smokeCase.portalPressurePa}};
}

} // namespace

double spinUpNeededS(const Deck& deck) {
    constexpr double stillMS = 0.01;
    // Short enough for friction to take little, and a whole number of the devices' rows.
    const double spinUpS = deck.grid.lengthM < 500 ? 5 : 10;
    return std::abs(speedTimesLength(deck)) < stillMS * deck.grid.lengthM ? 0 : spinUpS;
}

/// U0 of &WIND cannot start the air: at an open portal FDS keeps its dynamic pressure up for the whole run.
void writeOpenPortals(Deck& deck) {
    deck.line("");
    for (const auto& [id, atM, sign] : {std::tuple{"PORTAL_A", 0.0, 1.0}, {"PORTAL_B", deck.grid.lengthM, -1.0}}) {
        Curve pressurePa = deck.spinUpS > 0 ? portalPressurePa(deck) : Curve{{0, deck.smokeCase.portalPressurePa}};
        for (CurvePoint& point : pressurePa) {
            point.y = std::max(0.0, sign * point.y);
        }
        if (deck.spinUpS > 0 && peakOf(pressurePa) > 0) {
            deck.line("&VENT PBX={:.4f}, SURF_ID='OPEN', DYNAMIC_PRESSURE=1., PRESSURE_RAMP='{}' /", atM, id);
            deck.ramp(id, pressurePa);
        } else {
            deck.line("&VENT PBX={:.4f}, SURF_ID='OPEN', DYNAMIC_PRESSURE={:g} /", atM, pressurePa.back().y);
        }
    }
    if (!deck.playback.vehicles.empty()) {
        deck.notes.emplace_back("Moving traffic is not in the model, only the air speed that it gave at "
                                "ignition. Prescribing the solver's air speed takes it in.");
    }
}

void writeInlet(Deck& deck) {
    const BoxGrid& grid = deck.grid;
    const SmokeHistory& smoke = *deck.playback.smoke;
    const auto areaAt = [&](double chainageM) { return crossSection(deck.smokeCase.tube.sectionAt(chainageM)).areaM2; };
    const double fireM = deck.smokeCase.fire.chainageM;
    const bool entersAtA =
        deck.smokeCase.forcedAirSpeedMS.value_or(smoke.massFlowKgS(deck.playback.durationS, fireM)) >= 0;
    const double inletM = entersAtA ? 0 : grid.lengthM;
    const Curve speeds = deck.sampled([&](double timeS) {
        const double speedMS = deck.smokeCase.forcedAirSpeedMS
                                   ? *deck.smokeCase.forcedAirSpeedMS * areaAt(fireM) / areaAt(inletM)
                                   : smoke.airSpeedMS(timeS, inletM);
        return entersAtA ? speedMS : -speedMS;
    });
    deck.line("\n&SURF ID='INLET', VEL=-1., RAMP_V='INLET' /");
    deck.line("&VENT PBX={:.4f}, SURF_ID='INLET' /\n&VENT PBX={:.4f}, SURF_ID='OPEN' /", inletM, grid.lengthM - inletM);
    deck.ramp("INLET", speeds);
}

} // namespace tqra::fds

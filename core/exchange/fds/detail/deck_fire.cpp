#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

/// Atoms in 100 g.
struct Formula {
    double carbon;
    double hydrogen;
    double oxygen;
};

/// The fuel that has these yields and uses the built-in solver's oxygen for its heat. It gives the solver's CO2 too, or
/// as much as its mass allows. Nothing if that is less than half.
std::optional<Formula> formulaOf(const Fuel& fuel) {
    constexpr double heatPerOxygenMjKg = 13.1;
    constexpr double heatPerCo2MjKg = 13.3;
    constexpr double carbonG = 12.011;
    constexpr double oxygenG = 15.999;
    constexpr double waterG = 18.015;
    constexpr double co2G = carbonG + 2 * oxygenG;
    constexpr double leastWaterG = 5; // older versions of FDS put some hydrogen in soot
    // From here on, moles for 100 g of fuel.
    const double oxygenUsed = 100 * fuel.heatOfCombustionMjKg / heatPerOxygenMjKg / oxygenG;
    const double co = 100 * fuel.coYield / (carbonG + oxygenG);
    const double co2AndWaterG = 100 * (1 - fuel.coYield - fuel.sootYield) + oxygenUsed * oxygenG;
    const double co2WithNoOxygenInFuel = (co + co2AndWaterG / waterG - oxygenUsed) / (co2G / waterG - 2);
    const double solverCo2 = 100 * fuel.heatOfCombustionMjKg / heatPerCo2MjKg / co2G;
    const double co2 = std::min({solverCo2, (co2AndWaterG - leastWaterG) / co2G, co2WithNoOxygenInFuel});
    if (co2 < solverCo2 / 2) {
        return std::nullopt;
    }
    const double water = (co2AndWaterG - co2 * co2G) / waterG;
    return Formula{co2 + co + 100 * fuel.sootYield / carbonG, 2 * water,
                   std::max(0.0, 2 * co2 + co + water - oxygenUsed)};
}

void writeReaction(Deck& deck) {
    Fuel fuel = deck.smokeCase.fuel;
    std::optional<Formula> formula = formulaOf(fuel);
    if (!formula) {
        deck.notes.emplace_back(
            "No ordinary fuel has this heat of combustion and these yields. The model burns more of a "
            "weaker one, which gives the same heat, soot and CO.");
    }
    for (constexpr double weaker = 0.9; !formula; formula = formulaOf(fuel)) {
        fuel = {weaker * fuel.heatOfCombustionMjKg, weaker * fuel.sootYield, weaker * fuel.coYield};
    }
    deck.line("\n&REAC FUEL='CARGO', C={:.4f}, H={:.4f}, O={:.4f}, HEAT_OF_COMBUSTION={:g}, SOOT_YIELD={:g}, "
              "CO_YIELD={:g}, RADIATIVE_FRACTION={:g} /",
              formula->carbon, formula->hydrogen, formula->oxygen, 1000 * fuel.heatOfCombustionMjKg, fuel.sootYield,
              fuel.coYield, deck.smokeCase.radiativeFraction);
}

} // namespace

Stretch writeFire(Deck& deck) {
    const BoxGrid& grid = deck.grid;
    constexpr double usualKwM2 = 1500;
    const double peakMw = peakOf(deck.smokeCase.fire.hrrMwByTimeS);
    const double chainageM = deck.smokeCase.fire.chainageM;
    const double wallM = grid.roomAt(chainageM).wallM;
    const double y1 = snapped(std::max(wallM, grid.widthM / 2 - 1.5), grid.dy);
    const double y2 = std::max(y1 + grid.dy, grid.widthM - y1);
    const double lengthM =
        std::min(std::max(grid.dx, snapped(std::min(1000 * peakMw / usualKwM2 / (y2 - y1), 40.0), grid.dx)),
                 grid.lengthM - 4 * grid.dx);
    const double x1 =
        std::clamp(snapped(chainageM - lengthM / 2, grid.dx), 2 * grid.dx, grid.lengthM - 2 * grid.dx - lengthM + 1e-9);
    writeReaction(deck);
    deck.line("&SURF ID='FIRE', HRRPUA={:.2f}, RAMP_Q='FIRE' /", 1000 * peakMw / (lengthM * (y2 - y1)));
    deck.line("&OBST {}, SURF_IDS='FIRE','INERT','INERT' /",
              box(x1, x1 + lengthM, y1, y2, 0, std::max(grid.dz, snapped(1, grid.dz))));
    Curve share = deck.smokeCase.fire.hrrMwByTimeS;
    share.push_back({std::max(deck.playback.durationS, share.back().x + 1), share.back().y});
    for (CurvePoint& point : share) {
        point.y /= peakMw;
    }
    deck.ramp("FIRE", share);
    if (deck.playback.smoke->ignitions().size() > 1) {
        deck.notes.emplace_back("The spread of the fire to other vehicles is not in the model.");
    }
    return {x1, x1 + lengthM};
}

} // namespace tqra::fds

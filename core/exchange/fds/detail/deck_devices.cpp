#include "core/exchange/fds/detail/deck.h"

#include <set>

namespace tqra::fds {

void writeDevices(Deck& deck, double spacingM) {
    const BoxGrid& grid = deck.grid;
    std::set<double> chainagesM{1, std::floor(grid.lengthM - 1)};
    for (double atM = std::fmod(deck.smokeCase.fire.chainageM + spacingM / 2, spacingM); atM < grid.lengthM - 1;
         atM += spacingM) {
        chainagesM.insert(std::max(1.0, std::round(atM)));
    }
    deck.line("\nAlong the walkway at head height, and under the ceiling");
    for (const double atM : chainagesM) {
        const auto [wallM, ceilingM] =
            grid.roomAt(grid.alongGrid(atM) + (atM < grid.alongGrid(atM) ? -grid.dx : grid.dx));
        const auto add = [&, acrossM = wallM + grid.dy / 2](const char* name, double heightM,
                                                            const std::string& quantity) {
            deck.line("&DEVC ID='{}_{:g}', XYZ={:.2f},{:.2f},{:.2f}, QUANTITY={} /", name, atM, atM + 0.01, acrossM,
                      heightM, quantity);
        };
        const double headM = std::min(deck.smokeCase.solver.headHeightM, ceilingM - grid.dz / 2);
        add("T", headM, "'TEMPERATURE'");
        add("CO", headM, "'VOLUME FRACTION', SPEC_ID='CARBON MONOXIDE'");
        add("CO2", headM, "'VOLUME FRACTION', SPEC_ID='CARBON DIOXIDE'");
        add("O2", headM, "'VOLUME FRACTION', SPEC_ID='OXYGEN'");
        add("K", headM, "'EXTINCTION COEFFICIENT'");
        add("Q", headM,
            fmt::format("'RADIATIVE HEAT FLUX GAS', ORIENTATION={},0,1", atM < deck.smokeCase.fire.chainageM ? 1 : -1));
        add("TC", ceilingM - 0.8, "'TEMPERATURE'");
    }
    const double flowM = grid.alongGrid(std::min(20.0, grid.lengthM / 4));
    deck.line("&DEVC ID='FLOW', {}, QUANTITY='VOLUME FLOW' /", box(flowM, flowM, 0, grid.widthM, 0, grid.heightM));
}

} // namespace tqra::fds

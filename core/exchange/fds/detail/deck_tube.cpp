#include "core/base/constants.h"
#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {

double writeMeshes(Deck& deck) {
    const BoxGrid& grid = deck.grid;
    constexpr double fineWithinM = 60;
    constexpr double cellsAlongMesh = 120;
    const double fineFromM = grid.alongGrid(deck.smokeCase.fire.chainageM - fineWithinM);
    const double fineToM = grid.alongGrid(deck.smokeCase.fire.chainageM + fineWithinM);
    deck.line("\nCells are twice as long beyond {:g} m from the fire", fineWithinM);
    double allCells = 0;
    for (const auto& [fromM, toM, stepM] : {std::tuple{0.0, fineFromM, 2 * grid.dx},
                                            {fineFromM, fineToM, grid.dx},
                                            {fineToM, grid.lengthM, 2 * grid.dx}}) {
        const double cells = std::round((toM - fromM) / stepM);
        const double count = std::ceil(cells / cellsAlongMesh);
        for (double mesh = 0; mesh < count; ++mesh) {
            const double first = std::floor(mesh * cells / count);
            const double last = std::floor((mesh + 1) * cells / count);
            deck.line("&MESH IJK={:g},{:g},{:g}, {} /", last - first, grid.cellsIn(grid.widthM),
                      grid.cellsIn(grid.heightM),
                      box(fromM + first * stepM, fromM + last * stepM, 0, grid.widthM, 0, grid.heightM));
        }
        allCells += cells * grid.cellsIn(grid.widthM) * grid.cellsIn(grid.heightM);
    }
    deck.line("&PRES TUNNEL_PRECONDITIONER=.TRUE. /");
    return allCells;
}

/// The road stays level and gravity leans.
void writeGravity(Deck& deck) {
    const std::vector<Section>& sections = deck.smokeCase.tube.sections;
    const auto leaning = [](const Section& section) {
        const double angle = std::atan(section.gradientPct / 100);
        return std::array{0 - gravityMS2 * std::sin(angle), -gravityMS2 * std::cos(angle)};
    };
    // FDS takes the length of GVEC as gravity in its mixing and convection, so ramps scale a true vector.
    const auto steepest =
        leaning(std::ranges::max(sections, {}, [](const Section& section) { return std::abs(section.gradientPct); }));
    const bool isEven = std::ranges::all_of(sections, [&](const Section& other) { return leaning(other) == steepest; });
    deck.line("\n&MISC TMPA={:g}, GVEC={:.4f},0,{:.4f}{} /", deck.smokeCase.ambientTemperatureC, steepest[0],
              steepest[1], isEven ? "" : ", RAMP_GX='GX', RAMP_GZ='GZ'");
    for (std::size_t part = 0; !isEven && part < steepest.size(); ++part) {
        double fromM = 0;
        for (const Section& section : sections) {
            const double marginM = std::min(0.5, section.lengthM / 4);
            for (const double atM : {fromM + marginM, fromM + section.lengthM - marginM}) {
                deck.line("&RAMP ID='G{}', X={:.3f}, F={:.5f} /", part == 0 ? 'X' : 'Z', atM,
                          leaning(section)[part] / steepest[part]);
            }
            fromM += section.lengthM;
        }
    }
}

void writeWalls(Deck& deck) {
    const BoxGrid& grid = deck.grid;
    const Lining& lining = deck.smokeCase.tube.lining;
    deck.line("\n&MATL ID='LINING', CONDUCTIVITY={:g}, SPECIFIC_HEAT={:g}, DENSITY={:g}, EMISSIVITY=0.9 /",
              lining.conductivityWMK, lining.specificHeatJKgK / 1000, lining.densityKgM3);
    deck.line("&SURF ID='LINING', MATL_ID='LINING', THICKNESS=0.4, DEFAULT=.TRUE. /");
    double fromM = 0;
    for (const Section& section : deck.smokeCase.tube.sections) {
        const auto [wallM, heightM] = grid.roomAt(fromM + section.lengthM / 2);
        const double x1 = grid.alongGrid(fromM);
        const double x2 = grid.alongGrid(fromM += section.lengthM);
        if (heightM < grid.heightM - grid.dz / 2) {
            deck.line("&OBST {} /", box(x1, x2, 0, grid.widthM, heightM, grid.heightM));
        }
        if (wallM > 0) {
            deck.line("&OBST {} /\n&OBST {} /", box(x1, x2, 0, wallM, 0, heightM),
                      box(x1, x2, grid.widthM - wallM, grid.widthM, 0, heightM));
        }
    }
    deck.notes.emplace_back("Each section is a smooth box of its height and area; friction factors and local "
                            "losses are not in the model.");
}

} // namespace tqra::fds

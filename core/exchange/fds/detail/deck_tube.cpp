#include "core/base/constants.h"
#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

constexpr double fineWithinM = 60;

/// This far to each side of the fire, or to the limit where only a sliver of a mesh would be left.
Stretch roundFire(const Deck& deck, double reachM, const Stretch& limits) {
    const double sliverM = 20 * deck.grid.dx;
    const double fromM = deck.grid.alongGrid(deck.smokeCase.fire.chainageM - reachM);
    const double toM = deck.grid.alongGrid(deck.smokeCase.fire.chainageM + reachM);
    return {fromM < limits.fromM + sliverM ? limits.fromM : fromM, toM > limits.toM - sliverM ? limits.toM : toM};
}

} // namespace

Stretch stretchOfCubes(const Deck& deck) {
    return roundFire(deck, fineWithinM, {0, deck.grid.lengthM});
}

double writeMeshes(Deck& deck) {
    constexpr double cellsAlongMesh = 120;
    const BoxGrid& grid = deck.grid;
    const Stretch cubes = stretchOfCubes(deck);
    // One mesh holds the fire, as a joint in the flames slows the solution of the pressure.
    const Stretch core = roundFire(deck, cellsAlongMesh / 2 * grid.dx, cubes);
    const std::array jointsM{0.0, cubes.fromM, core.fromM, core.toM, cubes.toM, grid.lengthM};
    deck.line("\nCells are twice as long beyond {:g} m from the fire. Give each mesh an MPI process.", fineWithinM);
    double allCells = 0;
    for (std::size_t part = 0; part + 1 < jointsM.size(); ++part) {
        const double fromM = jointsM[part];
        const double stepM = part == 0 || part == 4 ? 2 * grid.dx : grid.dx;
        const double cells = std::round((jointsM[part + 1] - fromM) / stepM);
        const double count = part == 2 ? 1 : std::ceil(cells / cellsAlongMesh);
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

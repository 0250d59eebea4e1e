#include "core/base/diagnostic.h"
#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

/// Where the next fan can be, with room for its casing and its jet.
double freePlaceM(const BoxGrid& grid, double chainageM, const std::vector<double>& takenM) {
    const double firstM = 4 * grid.dx;
    const double lastM = grid.lengthM - 6 * grid.dx;
    const double wantedM = grid.alongGrid(std::clamp(chainageM - grid.dx, firstM, std::max(firstM, lastM)));
    for (double awayM = 0; awayM < grid.lengthM; awayM += 2 * grid.dx) {
        for (const double atM : {wantedM + awayM, wantedM - awayM}) {
            const auto isInTheWay = [&](double otherM) { return std::abs(otherM - atM) < 13 * grid.dx; };
            if (atM > firstM - grid.dx && atM < lastM + grid.dx && std::ranges::none_of(takenM, isInTheWay)) {
                return atM;
            }
        }
    }
    throw InputError(
        Message("the jet fans do not fit one behind another in the FDS mesh. Prescribe the solver's air speed."));
}

/// One duct stands for a group. Its flow gives the group's thrust, rho Q² / A, on the area that the grid allows.
void writeGroup(Deck& deck, std::size_t group, std::vector<double>& takenM) {
    const BoxGrid& grid = deck.grid;
    constexpr double ratedDensityKgM3 = 1.2;
    const JetFanGroup& fans = deck.smokeCase.fans[group];
    if (fans.count == 0) {
        return;
    }
    const double thrustN = fans.count * fans.thrustN;
    const double outletM2 =
        fans.installationEfficiency * thrustN / (ratedDensityKgM3 * fans.outletSpeedMS * fans.outletSpeedMS);
    const auto [wallM, ceilingM] = grid.roomAt(fans.chainageM);
    const double highM = std::max(grid.dz, snapped(std::sqrt(outletM2 / fans.count), grid.dz));
    const double wideM = std::clamp(snapped(outletM2 / highM, grid.dy), grid.dy,
                                    std::max(grid.dy, grid.widthM - 2 * wallM - 2 * grid.dy));
    const double y1 = snapped((grid.widthM - wideM) / 2, grid.dy);
    const double x1 = freePlaceM(grid, fans.chainageM, takenM);
    takenM.push_back(x1);
    const double x2 = x1 + 2 * grid.dx;
    const double y2 = y1 + wideM;
    const double z2 = ceilingM - grid.dz;
    const double z1 = z2 - highM;
    const auto between = [&](double fromM, double toM) { return box(fromM, toM, y1, y2, z1, z2); };
    const std::string id = fmt::format("FAN{}", group + 1);
    deck.line("&OBST {}, SURF_ID='INERT', FYI={} /", between(x1, x2), quotedText(fans.id));
    // Without a casing that stands out at both ends, FDS gives less than half of the thrust.
    for (const auto& [left, right, bottom, top] :
         {std::array{y1, y1, z1, z2}, {y2, y2, z1, z2}, {y1, y2, z1, z1}, {y1, y2, z2, z2}}) {
        deck.line("&OBST {}, SURF_ID='INERT' /", box(x1 - 2 * grid.dx, x2 + 2 * grid.dx, left, right, bottom, top));
    }
    for (const auto& [end, atM] : {std::pair{'A', x1}, {'B', x2}}) {
        deck.line("&VENT ID='{}{}', {}, SURF_ID='HVAC' /", id, end, between(atM, atM));
        deck.line("&HVAC ID='{0}{1}', TYPE_ID='NODE', VENT_ID='{0}{1}', DUCT_ID='{0}' /", id, end);
    }
    deck.line("&HVAC ID='{0}', TYPE_ID='DUCT', NODE_ID='{0}A','{0}B', AREA={1:.4f}, LENGTH={2:.3f}, "
              "VOLUME_FLOW={3:.3f}, RAMP_ID='{0}' /",
              id, wideM * highM, x2 - x1, std::sqrt(thrustN * wideM * highM / ratedDensityKgM3));
    // Cells of this size do not show what a jet loses to the ceiling, but long ones lose some of it themselves.
    constexpr double keptInLongCells = 0.87; // 0.84 to 0.91 in runs of FDS
    const Stretch cubes = stretchOfCubes(deck);
    const double installed = fans.installationEfficiency / (x1 >= cubes.fromM && x1 < cubes.toM ? 1 : keptInLongCells);
    deck.ramp(id, deck.sampled([&](double timeS) {
        const double setting = deck.playback.smoke->fanSetting(timeS, group);
        const double share = setting * deck.smokeCase.fansFace < 0 ? fans.reverseThrustShare : 1;
        return std::copysign(std::sqrt(std::abs(setting) * share * installed), setting);
    }));
}

} // namespace

void writeJetFans(Deck& deck) {
    std::vector<double> takenM;
    for (std::size_t group = 0; group < deck.smokeCase.fans.size(); ++group) {
        writeGroup(deck, group, takenM);
    }
}

} // namespace tqra::fds

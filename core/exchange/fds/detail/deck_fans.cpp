#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

/// One duct stands for a group. Its flow gives the group's thrust, rho Q² / A, on the area that the grid allows.
void writeGroup(Deck& deck, std::size_t group, std::vector<double>& takenM) {
    const BoxGrid& grid = deck.grid;
    constexpr double ratedDensityKgM3 = 1.2;
    const JetFanGroup& fans = deck.smokeCase.fans[group];
    if (fans.count == 0) {
        return;
    }
    const double thrustN = fans.count * fans.thrustN;
    const double outletM2 = thrustN / (ratedDensityKgM3 * fans.outletSpeedMS * fans.outletSpeedMS);
    const auto [wallM, ceilingM] = grid.roomAt(fans.chainageM);
    const double highM = std::max(grid.dz, snapped(std::sqrt(outletM2 / fans.count), grid.dz));
    const double wideM = std::clamp(snapped(outletM2 / highM, grid.dy), grid.dy,
                                    std::max(grid.dy, grid.widthM - 2 * wallM - 2 * grid.dy));
    const double y1 = snapped((grid.widthM - wideM) / 2, grid.dy);
    double x1 = grid.alongGrid(
        std::clamp(fans.chainageM - grid.dx, 4 * grid.dx, std::max(4 * grid.dx, grid.lengthM - 6 * grid.dx)));
    while (std::ranges::any_of(takenM, [&](double otherM) { return std::abs(otherM - x1) < 5 * grid.dx; })) {
        x1 += (fans.chainageM < grid.lengthM / 2 ? 6 : -6) * grid.dx; // a duct must not block the next
    }
    takenM.push_back(x1);
    const double x2 = x1 + 2 * grid.dx;
    const auto between = [&, z2 = ceilingM - grid.dz](double fromM, double toM) {
        return box(fromM, toM, y1, y1 + wideM, z2 - highM, z2);
    };
    const std::string id = fmt::format("FAN{}", group + 1);
    deck.line("&OBST {}, SURF_ID='INERT', FYI={} /", between(x1, x2), quotedText(fans.id));
    for (const auto& [end, atM] : {std::pair{'A', x1}, {'B', x2}}) {
        deck.line("&VENT ID='{}{}', {}, SURF_ID='HVAC' /", id, end, between(atM, atM));
        deck.line("&HVAC ID='{0}{1}', TYPE_ID='NODE', VENT_ID='{0}{1}', DUCT_ID='{0}' /", id, end);
    }
    deck.line("&HVAC ID='{0}', TYPE_ID='DUCT', NODE_ID='{0}A','{0}B', AREA={1:.4f}, LENGTH={2:.3f}, "
              "VOLUME_FLOW={3:.3f}, RAMP_ID='{0}' /",
              id, wideM * highM, x2 - x1, std::sqrt(thrustN * wideM * highM / ratedDensityKgM3));
    deck.ramp(id, deck.sampled([&](double timeS) {
        const double setting = deck.playback.smoke->fanSetting(timeS, group);
        const double share = setting * deck.smokeCase.fansFace < 0 ? fans.reverseThrustShare : 1;
        return std::copysign(std::sqrt(std::abs(setting) * share), setting);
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

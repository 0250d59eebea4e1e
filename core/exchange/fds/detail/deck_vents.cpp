#include "core/base/constants.h"
#include "core/base/diagnostic.h"
#include "core/exchange/fds/detail/deck.h"

namespace tqra::fds {
namespace {

struct Opening {
    double x1, x2, y2, z;
};

/// Supply and extraction need a surface each. Those that overlap along the tunnel lie side by side.
void writeOpening(Deck& deck, std::vector<Opening>& openings, const std::string& id, const VentFlow& vent,
                  const Curve& flowM3S) {
    const BoxGrid& grid = deck.grid;
    constexpr double pointSpeedMS = 15;
    for (const double sign : {1.0, -1.0}) {
        Curve share = flowM3S;
        std::ranges::for_each(share, [&](CurvePoint& point) { point.y = std::max(0.0, sign * point.y); });
        const double mostM3S = peakOf(share);
        if (mostM3S < 0.01) {
            continue;
        }
        std::ranges::for_each(share, [&](CurvePoint& point) { point.y /= mostM3S; });
        const double sideM = std::sqrt(mostM3S / pointSpeedMS);
        const bool isPoint = vent.toM - vent.fromM < sideM;
        const double x1 = std::min(grid.alongGrid(vent.fromM - (isPoint ? sideM / 2 : 0)), grid.lengthM - 2 * grid.dx);
        const double x2 = std::max(x1 + 2 * grid.dx, grid.alongGrid(vent.toM + (isPoint ? sideM / 2 : 0)));
        const auto [wallM, ceilingM] = grid.roomAt((x1 + x2) / 2);
        const double z = vent.height == VentHeight::Ceiling ? ceilingM : 0;
        double y1 = wallM;
        for (const Opening& other : openings) {
            y1 = other.z == z && other.x1 < x2 - grid.dx / 2 && x1 < other.x2 - grid.dx / 2 ? std::max(y1, other.y2)
                                                                                            : y1;
        }
        const double y2 = y1 + std::max(grid.dy, snapped(mostM3S / pointSpeedMS / (x2 - x1), grid.dy));
        if (y2 > grid.widthM - wallM + grid.dy / 2) {
            throw InputError(Message("the vents at {0} m do not fit side by side in the FDS mesh.", std::round(x1)));
        }
        openings.push_back({x1, x2, y2, z});
        const std::string name = id + (sign > 0 ? "_IN" : "_OUT");
        // FDS takes a total flux of mass only outwards. What comes in is ambient air, so its speed says as much.
        const double speedMS = mostM3S / ((x2 - x1) * (y2 - y1));
        deck.line("&SURF ID='{0}', {1}={2:.6f}, RAMP_V='{0}' /", name, sign > 0 ? "VEL" : "MASS_FLUX_TOTAL",
                  sign > 0 ? -speedMS : speedMS * airDensityKgM3(deck.smokeCase.ambientTemperatureC));
        deck.line("&VENT {}, SURF_ID='{}' /", box(x1, x2, y1, y2, z, z), name);
        deck.ramp(name, share);
    }
}

} // namespace

/// Each is a strip of the ceiling or of the road's edge, with the solver's flow of mass.
void writeVents(Deck& deck) {
    std::vector<Opening> openings;
    const SmokeHistory& smoke = *deck.playback.smoke;
    for (std::size_t index = 0; index < deck.smokeCase.vents.size(); ++index) {
        writeOpening(deck, openings, fmt::format("VENT{}", index + 1), deck.smokeCase.vents[index],
                     deck.sampled([&](double timeS) { return smoke.ventFlowM3S(timeS, index); }));
    }
    for (std::size_t index = 0; index < deck.smokeCase.shafts.size(); ++index) {
        const double atM = deck.smokeCase.shafts[index].chainageM;
        writeOpening(deck, openings, fmt::format("SHAFT{}", index + 1), {atM, atM}, deck.sampled([&](double timeS) {
            const double outM3S = smoke.shaftOutflowM3S(timeS, index);
            const double gasC =
                outM3S > 0 ? smoke.at(timeS, atM, deck.grid.heightM).temperatureC : deck.smokeCase.ambientTemperatureC;
            return -outM3S * airDensityKgM3(gasC) / airDensityKgM3(deck.smokeCase.ambientTemperatureC);
        }));
    }
    if (deck.smokeCase.isVented()) {
        deck.notes.emplace_back("Vents, dampers and shafts have the flows of the built-in solver; their ducts "
                                "and fans are not in the model.");
    }
    if (std::ranges::any_of(deck.smokeCase.vents, [](const VentFlow& vent) { return vent.jetMS != 0; })) {
        deck.notes.emplace_back(
            "The thrust of nozzles is not in the model. Prescribing the solver's air speed takes it in.");
    }
    if (!deck.smokeCase.sprays.empty()) {
        deck.notes.emplace_back("Water is not in the model, only the heat release that it leaves.");
    }
}

} // namespace tqra::fds

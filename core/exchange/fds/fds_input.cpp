#include "core/exchange/fds/fds_input.h"

#include "core/base/constants.h"
#include "core/base/version.h"
#include "core/exchange/fds/detail/deck.h"
#include "core/model/tubes.h"
#include "core/tables/table.h"

namespace tqra {

double fireDiameterM(double heatReleaseMw) noexcept {
    return std::pow(1e6 * heatReleaseMw / (airDensityTemperatureKgKM3 * airSpecificHeatJKgK * std::sqrt(gravityMS2)),
                    0.4);
}

FdsInput fdsInput(const Project& project, const Playback& playback, std::string_view name,
                  const FdsSettings& settings) {
    if (playback.gas || playback.burst) {
        throw InputError(Message("a released gas or an explosion cannot be exported to FDS; only a fire can."));
    }
    const double peakMw = peakOf(playback.smokeCase.fire.hrrMwByTimeS);
    if (peakMw <= 0) {
        throw InputError(Message("the scenario's fire releases no heat."));
    }
    const double diameterM = fireDiameterM(peakMw);
    fds::Deck deck{playback, playback.smokeCase, {playback.smokeCase.tube, diameterM / settings.cellsPerFireDiameter}};
    const bool hasInlet = playback.smokeCase.forcedAirSpeedMS || settings.solverAirSpeed;
    deck.spinUpS = hasInlet ? 0 : spinUpNeededS(deck);

    deck.line("Written by TunnelQRA {} for FDS 6.7.7 or later. x is the chainage. D* = {:.2f} m.", programVersion(),
              diameterM);
    deck.line("&HEAD CHID='{}', TITLE={} /", safeFileName(name),
              fds::quotedText(project.name + ": " + std::string(name)));
    deck.line("&TIME T_BEGIN={:g}, T_END={:g} / ignition is at 0 s", 0 - deck.spinUpS, playback.durationS);
    deck.line("&DUMP DT_DEVC=5., DT_HRR=5., SMOKE3D=.FALSE., COLUMN_DUMP_LIMIT=.FALSE. /");
    const double cells = writeMeshes(deck);
    writeGravity(deck);
    writeWalls(deck);
    const fds::Stretch burner = writeFire(deck);
    if (hasInlet) {
        writeInlet(deck);
    } else {
        writeOpenPortals(deck);
        writeJetFans(deck);
    }
    writeVents(deck);
    writeVehicles(deck, tubeOf(project, playback.tube), burner);
    writeDevices(deck, settings.deviceSpacingM);
    deck.line("\n&TAIL /");
    return {std::move(deck.text), diameterM, deck.grid.cellM, cells, std::move(deck.notes)};
}

std::string safeFileName(std::string_view name) {
    constexpr std::size_t longest = 40;
    std::string safe;
    for (const char& letter : name) {
        if (!nameKey({&letter, 1}).empty() || (letter == '-' && !safe.empty())) {
            safe += letter;
        } else if (!safe.empty() && !safe.ends_with('_')) {
            safe += '_';
        }
    }
    safe.resize(std::min(longest, safe.find_last_not_of('_') + 1));
    const std::string key = nameKey(safe);
    const bool isDevice = key == "con" || key == "prn" || key == "aux" || key == "nul" ||
                          (key.size() == 4 && (key.starts_with("com") || key.starts_with("lpt")));
    return safe.empty() ? "unnamed" : isDevice ? safe + "_" : safe;
}

} // namespace tqra

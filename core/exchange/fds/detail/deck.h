#pragma once

#include "core/base/message.h"
#include "core/exchange/fds/detail/box_grid.h"
#include "core/risk/playback.h"
#include "core/smoke/smoke_history.h"

#include <fmt/format.h>

namespace tqra::fds {

/// An FDS input file while it is written, and the scenario that it is written from.
struct Deck {
    const Playback& playback;
    const SmokeCase& smokeCase;
    BoxGrid grid;
    double spinUpS = 0; ///< before ignition, in which the air is brought to its speed
    std::string text;
    std::vector<Message> notes;

    template <class... Values>
    void line(fmt::format_string<Values...> pattern, Values&&... values) {
        text += fmt::format(pattern, std::forward<Values>(values)...) + '\n';
    }

    /// It is 0 during the spin-up, unless the curve starts there.
    void ramp(const std::string& id, Curve curve);
    [[nodiscard]] Curve sampled(const std::function<double(double)>& valueAtTime) const;
};

[[nodiscard]] std::string box(double x1, double x2, double y1, double y2, double z1, double z2);

/// Users' text as a Fortran string on one line.
[[nodiscard]] std::string quotedText(std::string_view text);

struct Stretch {
    double fromM = 0;
    double toM = 0;
};

/// The cells are cubes by the fire, and twice as long beyond.
[[nodiscard]] Stretch stretchOfCubes(const Deck& deck);

// The parts of the file.

/// Returns the number of cells.
double writeMeshes(Deck& deck);
void writeGravity(Deck& deck);
void writeWalls(Deck& deck);
/// Returns where the burner is.
Stretch writeFire(Deck& deck);
/// What open portals need to start the air at the built-in solver's speed; 0 if it is still.
[[nodiscard]] double spinUpNeededS(const Deck& deck);
void writeOpenPortals(Deck& deck);
void writeInlet(Deck& deck);
void writeJetFans(Deck& deck);
void writeVents(Deck& deck);
void writeVehicles(Deck& deck, const Project& project, const Stretch& burner);
void writeDevices(Deck& deck, double spacingM);

} // namespace tqra::fds

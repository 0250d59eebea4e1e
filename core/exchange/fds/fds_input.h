// core/exchange/fds: scenarios out to FDS, and its results or measurements back in.
#pragma once

#include "core/model/project.h"

#include <string>
#include <vector>

namespace tqra {

struct Playback;

struct FdsSettings {
    double cellsPerFireDiameter = 10; ///< D* over the cell size
    double deviceSpacingM = 20;
    /// Prescribes the built-in solver's air speed at the portal, in place of open portals and jet fans.
    bool solverAirSpeed = false;
};

struct FdsInput {
    std::string text;
    double fireDiameterM = 0; ///< D*
    double cellM = 0;
    double cells = 0;
    std::vector<Message> notes; ///< what the model leaves out
};

/// Characteristic fire diameter [m]: D* = (Q / (rho cp T sqrt(g)))^(2/5).
[[nodiscard]] double fireDiameterM(double heatReleaseMw) noexcept;

/// A scenario as an input file for FDS 6.7.7 or later, with x as the chainage. Throws InputError if it has no heat.
/// @param name becomes the job's name, as far as a file's name can hold it
[[nodiscard]] FdsInput fdsInput(const Project& project, const Playback& playback, std::string_view name,
                                const FdsSettings& settings = {});

/// Letters, digits, dashes and underscores only, and never empty: safe in a file's name on any system.
[[nodiscard]] std::string safeFileName(std::string_view name);

} // namespace tqra

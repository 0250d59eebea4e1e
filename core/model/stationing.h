#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace tqra {

/// How the drawing numbers the road. Chainages in a project always run from portal A; people read and type these.
struct Stationing {
    double originM = 0; ///< of portal A
    bool falls = false; ///< from A to B

    [[nodiscard]] bool isPlain() const noexcept { return originM == 0 && !falls; }
    [[nodiscard]] double drawnM(double fromPortalAM) const noexcept {
        return originM + (falls ? -fromPortalAM : fromPortalAM);
    }
    [[nodiscard]] double fromPortalAM(double drawnM) const noexcept {
        return falls ? originM - drawnM : drawnM - originM;
    }
    /// "12+750.5", or plain metres where the drawing counts from portal A.
    [[nodiscard]] std::string text(double fromPortalAM) const;
};

/// The metres of "12+750", "km 12+750" or "-0+020,5". Nothing if the text is not of that form.
[[nodiscard]] std::optional<double> parseStation(std::string_view text);

} // namespace tqra

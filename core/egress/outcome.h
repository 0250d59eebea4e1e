#pragma once

#include <optional>
#include <vector>

namespace tqra {

/// How one evacuation ended, in persons. Groups make the counts fractional.
struct Outcome {
    double people = 0;
    double escaped = 0;
    double incapacitated = 0;
    double stillInside = 0; ///< when the longest duration ran out
    double atRisk = 0;      ///< were at some time where a tenability limit had been passed
    double byPortalA = 0;
    double byPortalB = 0;
    std::vector<double> byExit; ///< one for each of Tunnel::exits
    std::optional<double> firstEscapeS;
    std::optional<double> lastEscapeS;
    double endS = 0; ///< when the last person's fate was settled

    /// Nobody is taken to be safe who was not seen to get out.
    [[nodiscard]] double deaths() const noexcept { return incapacitated + stillInside; }
};

} // namespace tqra

#pragma once

#include <optional>
#include <vector>

namespace tqra {

enum class Activity { Approaching, Waiting, Walking, Queuing, Escaped, Incapacitated };

struct TrackPoint {
    double timeS = 0;
    double chainageM = 0;
    double lateralM = 0; ///< still to go to the walkway
    double toxicDose = 0;
    double heatDose = 0;
    Activity activity = Activity::Waiting; ///< from this time on
};

/// What one evacuee did, from arriving to the end.
struct Track {
    std::vector<TrackPoint> points;
    std::optional<double> wayOutM; ///< the exit or portal last made for

    /// Interpolated; Approaching before the first point, and held after the last.
    [[nodiscard]] TrackPoint at(double timeS) const noexcept;
};

/// Persons, counted at the end of a step.
struct Census {
    double timeS = 0;
    double inside = 0; ///< those yet to arrive too
    double escaped = 0;
    double incapacitated = 0;
};

/// The full record of one evacuation.
struct Trace {
    std::vector<Track> tracks; ///< one for each evacuee
    std::vector<Census> census;
};

} // namespace tqra

#pragma once

#include "core/base/message.h"

#include <optional>

namespace tqra {

/// A straight or a vertical curve. Here and below, places are metres along the road's plan, without jumps.
struct Grade {
    double startM = 0;
    double endM = 0;
    double startSlope = 0; ///< 0.02 is 2 % uphill
    double endSlope = 0;
    bool isCircular = false; ///< otherwise the slope changes evenly, as in a parabola
    int line = 0;            ///< of the file

    [[nodiscard]] double slopeAt(double placeM) const;
    /// From its start.
    [[nodiscard]] double riseM(double placeM) const;
};

/// A straight or a curve in plan.
struct Bend {
    double startM = 0;
    double endM = 0;
    double curvaturePerM = 0; ///< the mean; positive to the left
};

/// From this place on, the drawing's chainage runs from this value.
struct StationMark {
    double placeM = 0;
    double stationM = 0;
    bool falls = false;

    [[nodiscard]] double stationAt(double atM) const { return stationM + (falls ? placeM - atM : atM - placeM); }
};

/// One alignment with one profile, whatever kind of file it came from.
struct Road {
    std::vector<Grade> grades;                     ///< end to end; never empty
    std::vector<Bend> bends;                       ///< end to end; empty if the plan is not known
    std::vector<StationMark> marks{StationMark{}}; ///< in order; all but the first are station equations
    double stationUnitM = 1;                       ///< in which the file counts
    bool isSampled = false;                        ///< the grades only join points, of which some may be dropped
    std::optional<double> lastGradeOpenFromM;      ///< a table gives the last gradient no end
    std::vector<Message> notes;

    /// The one that numbers the road just beyond the place, going forwards or backwards.
    [[nodiscard]] const StationMark& markAt(double placeM, bool backwards = false) const;
    [[nodiscard]] bool isInFeet() const;
    /// "12+450", or "40+84.65 ft".
    [[nodiscard]] Message stationText(double stationM) const;
    [[nodiscard]] Message placeText(double placeM, bool backwards = false) const;
};

} // namespace tqra

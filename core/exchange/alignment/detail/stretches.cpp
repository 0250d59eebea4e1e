#include "core/exchange/alignment/detail/stretches.h"

#include "core/exchange/detail/quantity.h"
#include "core/schema/findings.h"

namespace tqra::alignment {
namespace {

using exchange::tidy;
using validation::maxListItems;

/// How far the level of the sections may be from that of the road.
constexpr double toleranceM = 0.05;

InputError tooUneven() {
    return InputError(Message("the road needs more than {0} sections to be followed within {1} m. Give its portals, or "
                              "a design in place of a survey.",
                              maxListItems, toleranceM));
}

/// The chords of a curve lie within (change of slope) x (length) / (8 n^2) of it.
int chordCount(const Grade& grade, double slopeChange, double lengthM) {
    const double unevenness = grade.isCircular ? 1.07 : 1; // a circle's slope changes faster where it is steep
    return 1 + static_cast<int>(std::sqrt(unevenness * slopeChange * lengthM / (8 * toleranceM)) + 1e-3);
}

/// Douglas and Peucker's method, by differences of level.
Curve thinned(const Curve& gradients, double withinM) {
    Curve levels{{0, 0}};
    for (const CurvePoint& stretch : gradients) {
        levels.push_back({stretch.x, levels.back().y + (stretch.x - levels.back().x) * stretch.y / 100});
    }
    Curve kept;
    std::size_t from = 0;
    for (std::vector ends{levels.size() - 1}; !ends.empty();) {
        const std::size_t to = ends.back();
        const double slope = (levels[to].y - levels[from].y) / (levels[to].x - levels[from].x);
        double worstM = withinM;
        for (std::size_t index = from + 1; index < to; ++index) {
            const double offM = std::abs(levels[index].y - levels[from].y - slope * (levels[index].x - levels[from].x));
            if (offM > worstM) {
                ends.resize(ends.size() + (ends.back() == to ? 1 : 0));
                ends.back() = index;
                worstM = offM;
            }
        }
        if (ends.back() == to) {
            kept.push_back({levels[to].x, 100 * slope});
            from = to;
            ends.pop_back();
        }
        if (kept.size() + ends.size() > maxListItems) {
            throw tooUneven();
        }
    }
    return kept;
}

/// A stretch that only rounding has made joins its neighbour.
Curve withoutSlivers(const Curve& stretches) {
    constexpr double sliverM = 0.005;
    Curve kept;
    for (const CurvePoint& stretch : stretches) {
        if (stretch.x - (kept.empty() ? 0 : kept.back().x) >= sliverM) {
            kept.push_back(stretch);
        }
    }
    if (kept.empty()) {
        throw tooUneven();
    }
    kept.back().x = stretches.back().x;
    return kept;
}

/// Rounded, and with neighbours of one gradient as one.
Curve joined(const Curve& gradients) {
    Curve kept;
    for (const CurvePoint& stretch : gradients) {
        const double pct = tidy(stretch.y) + 0;
        (kept.empty() || kept.back().y != pct ? kept.emplace_back() : kept.back()) = {tidy(stretch.x), pct};
    }
    if (kept.size() > maxListItems) {
        throw tooUneven();
    }
    return kept;
}

/// Calls `take` with each piece that lies between the portals, and its ends in the order from A to B.
template <class Piece>
void forEachPiece(std::vector<Piece> pieces, const Course& course, const auto& take) {
    if (course.isBackwards()) {
        std::ranges::reverse(pieces);
    }
    for (const Piece& piece : pieces) {
        const double startM = course.clamped(piece.startM);
        const double endM = course.clamped(piece.endM);
        if (endM > startM) {
            course.isBackwards() ? take(piece, endM, startM) : take(piece, startM, endM);
        }
    }
}

} // namespace

Curve gradientsAlong(const Road& road, const Course& course, double steepestPct, std::vector<Message>& notes) {
    Curve gradients;
    bool hasCurves = false;
    forEachPiece(road.grades, course, [&](const Grade& grade, double fromM, double toM) {
        for (const double placeM : {fromM, toM}) {
            if (const double pct = tidy(100 * grade.slopeAt(placeM)); !(std::abs(pct) <= steepestPct)) {
                throw InputError(Message("at {0} this makes a gradient of {1} % (allowed: {2} to {3}).",
                                         road.placeText(placeM), course.isBackwards() ? -pct : pct, -steepestPct,
                                         steepestPct),
                                 grade.line);
            }
        }
        const bool isCurved = grade.startSlope != grade.endSlope;
        hasCurves = hasCurves || isCurved;
        const int count = chordCount(grade, std::abs(grade.slopeAt(toM) - grade.slopeAt(fromM)), std::abs(toM - fromM));
        const double stepM = (toM - fromM) / count;
        for (int chord = 1; chord <= count; ++chord) {
            const double endM = fromM + chord * stepM;
            const double slope = isCurved ? (grade.riseM(endM) - grade.riseM(endM - stepM)) / stepM : grade.startSlope;
            gradients.push_back({course.fromPortalAM(endM), course.isBackwards() ? -100 * slope : 100 * slope});
        }
    });
    gradients = withoutSlivers(gradients);
    if (hasCurves) {
        notes.emplace_back("Vertical curves become straight sections that keep within {0} m of the road's level.",
                           toleranceM);
    }
    if (road.isSampled) {
        // A few points are each meant; of many, most only carry the rounding of their levels into the gradients.
        constexpr std::size_t many = 100;
        constexpr double roundingM = 0.001;
        const std::size_t points = gradients.size() + 1;
        gradients = thinned(gradients, points > many ? toleranceM : roundingM);
        if (points > many) {
            notes.emplace_back("The {0} points are thinned to {1}, which keep within {2} m of their levels.", points,
                               gradients.size() + 1, toleranceM);
        }
    }
    gradients.back().x = course.lengthM();
    return joined(gradients);
}

Curve radiiAlong(const Road& road, const Course& course, double widestM) {
    Curve radii;
    forEachPiece(road.bends, course, [&](const Bend& bend, double /*fromM*/, double toM) {
        const double curvature = course.isBackwards() ? -bend.curvaturePerM : bend.curvaturePerM;
        const double radiusM = std::abs(curvature) * widestM < 1 ? 0 : std::round(10 / curvature) / 10;
        radii.push_back({course.fromPortalAM(toM), radiusM});
    });
    return radii;
}

} // namespace tqra::alignment

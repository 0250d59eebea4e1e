#include "core/exchange/alignment/detail/road_building.h"

#include <algorithm>
#include <cmath>

namespace tqra::alignment {
namespace {

bool meet(double oneM, double otherM) {
    return std::abs(oneM - otherM) <= meetingM;
}

double slopeBetween(const Pvi& from, const Pvi& to) {
    return (to.levelM - from.levelM) / (to.placeM - from.placeM);
}

bool hasCurve(const Pvi& point) {
    return point.lengthInM != 0 || point.lengthOutM != 0 || point.radiusM != 0;
}

/// One arc, or two parabolas that meet above or below the point.
std::vector<Grade> curveAt(const Road& road, const Pvi& point, double slopeIn, double slopeOut) {
    const double lengthM = point.lengthInM + point.lengthOutM;
    if (point.radiusM != 0) {
        const double turn = std::abs(std::atan(slopeOut) - std::atan(slopeIn));
        const double arcM = std::abs(point.radiusM) * turn;
        if (lengthM > 0 && std::abs(arcM - lengthM) > 1 + 0.05 * lengthM) {
            throw InputError(
                Message("the vertical curve at {0} is said to be {1} m long, but its radius makes it {2} m.",
                        road.placeText(point.placeM), lengthM, arcM),
                point.line);
        }
        const double tangentM = std::abs(point.radiusM) * std::tan(turn / 2);
        return {{point.placeM - tangentM / std::hypot(1, slopeIn), point.placeM + tangentM / std::hypot(1, slopeOut),
                 slopeIn, slopeOut, true, point.line}};
    }
    const double startM = point.placeM - point.lengthInM;
    const double endM = point.placeM + point.lengthOutM;
    if (point.lengthInM == point.lengthOutM) {
        return {{startM, endM, slopeIn, slopeOut, false, point.line}};
    }
    const double commonSlope = (point.lengthInM * slopeIn + point.lengthOutM * slopeOut) / lengthM;
    return {{startM, point.placeM, slopeIn, commonSlope, false, point.line},
            {point.placeM, endM, commonSlope, slopeOut, false, point.line}};
}

void checkPoints(const Road& road, const std::vector<Pvi>& points) {
    if (points.size() < 2) {
        throw InputError(Message("the profile has fewer than two points."), points.empty() ? 0 : points[0].line);
    }
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Pvi& point = points[index];
        const auto refuse = [&](const Message& cause) { throw InputError(cause, point.line); };
        if (index > 0 && point.placeM - points[index - 1].placeM < 1e-6) {
            refuse(Message("the point at {0} is not beyond the one before it.", road.placeText(point.placeM)));
        }
        if (point.lengthInM < 0 || point.lengthOutM < 0) {
            refuse(Message("the vertical curve at {0} has a negative length.", road.placeText(point.placeM)));
        }
        if (hasCurve(point) && (index == 0 || index + 1 == points.size())) {
            refuse(
                Message("the vertical curve at {0} is at an end of the profile, so one of its gradients is not known.",
                        road.placeText(point.placeM)));
        }
    }
}

} // namespace

void requireFewElements(std::size_t count, int line) {
    constexpr std::size_t most = 100'000;
    if (count > most) {
        throw InputError(Message("the alignment has too many points or segments (allowed: up to {0}).", most), line);
    }
}

void layGrades(Road& road, std::vector<Pvi> points) {
    requireFewElements(points.size(), 0);
    const auto repeats = std::ranges::unique(points, [](const Pvi& one, const Pvi& next) {
        return std::hypot(next.placeM - one.placeM, next.levelM - one.levelM) < 1e-3 && !hasCurve(next);
    });
    points.erase(repeats.begin(), repeats.end());
    checkPoints(road, points);
    road.isSampled = std::ranges::none_of(points, hasCurve);
    double reachedM = points[0].placeM;
    const auto add = [&](Grade grade) {
        grade.startM = reachedM;
        if (grade.endM > reachedM) {
            reachedM = road.grades.emplace_back(grade).endM;
        }
    };
    for (std::size_t index = 1; index < points.size(); ++index) {
        const Pvi& point = points[index];
        const double slope = slopeBetween(points[index - 1], point);
        const std::vector<Grade> curve = hasCurve(point)
                                             ? curveAt(road, point, slope, slopeBetween(point, points[index + 1]))
                                             : std::vector<Grade>();
        const double straightEndM = curve.empty() ? point.placeM : curve[0].startM;
        if (straightEndM < reachedM - meetingM) {
            throw InputError(Message("the vertical curves between {0} and {1} do not fit: they overlap by {2} m.",
                                     road.placeText(points[index - 1].placeM), road.placeText(point.placeM),
                                     reachedM - straightEndM),
                             point.line);
        }
        add({0, straightEndM, slope, slope, false, point.line});
        std::ranges::for_each(curve, add);
    }
}

void addBend(Road& road, double startM, double lengthM, double startRadiusM, double endRadiusM) {
    const auto curvature = [](double radiusM) { return std::abs(radiusM) < 1 ? 0 : 1 / radiusM; };
    const double fromM = road.bends.empty() ? startM : road.bends.back().endM;
    if (lengthM > 0) {
        road.bends.push_back({fromM, fromM + lengthM, (curvature(startRadiusM) + curvature(endRadiusM)) / 2});
    }
}

void addMark(Road& road, const StationMark& mark, std::optional<double> stationBehindM, int line) {
    StationMark& last = road.marks.back();
    if (mark.placeM <= last.placeM + 1e-3) {
        last = mark;
        return;
    }
    const double reachedM = last.stationAt(mark.placeM);
    if (stationBehindM && !meet(*stationBehindM, reachedM)) {
        throw InputError(Message("the station equation says that the chainage before it is {0}, but its place makes "
                                 "that {1}.",
                                 road.stationText(*stationBehindM), road.stationText(reachedM)),
                         line);
    }
    if (std::abs(mark.stationM - reachedM) > 0.01 || mark.falls != last.falls) {
        road.marks.push_back(mark);
    }
}

void checkProfileAgainstPlan(Road& road, double planStartM, double planEndM) {
    const double startM = road.grades.front().startM;
    const double endM = road.grades.back().endM;
    const bool isApart = endM <= planStartM || startM >= planEndM;
    const bool isShifted = meet(endM - startM, planEndM - planStartM) && std::abs(startM - planStartM) > 1;
    const bool endsAsDrawn =
        std::abs(endM - planEndM) > 1 && meet(endM, road.markAt(planEndM, true).stationAt(planEndM));
    if (isApart || isShifted || endsAsDrawn) {
        throw InputError(Message("the profile runs from {0} to {1} m and the plan from {2} to {3} m, so they are not "
                                 "counted in the same way. Export the profile as a table of chainages and levels.",
                                 startM, endM, planStartM, planEndM),
                         road.grades.front().line);
    }
    if (startM < planStartM - 1 || endM > planEndM + 1) {
        road.notes.emplace_back("The profile reaches beyond the plan, which runs from {0} to {1}. Check the portals.",
                                road.placeText(planStartM), road.placeText(planEndM, true));
    }
}

} // namespace tqra::alignment

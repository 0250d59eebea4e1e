#pragma once

#include "core/base/diagnostic.h"
#include "core/exchange/alignment/road.h"

/// What the readers of tables, LandXML and IFC share.
namespace tqra::alignment {

/// Ends that should meet may miss each other by so much, as files round their numbers.
inline constexpr double meetingM = 0.05;

/// Throws InputError if one list of an alignment has more points, segments or stations than we read.
void requireFewElements(std::size_t count, int line);

/// Where two straights of a profile meet, and the curve that rounds them off.
struct Pvi {
    double placeM = 0;
    double levelM = 0;
    double lengthInM = 0; ///< of a parabola, before the point
    double lengthOutM = 0;
    double radiusM = 0; ///< of a circle, which the lengths then only confirm; its sign is not used
    int line = 0;
};

/// Sets the road's grades. Throws InputError for points out of order and curves that do not fit.
void layGrades(Road& road, std::vector<Pvi> points);

/// Adds a piece of the plan. A radius of 0 is straight, and a positive one turns left.
void addBend(Road& road, double startM, double lengthM, double startRadiusM, double endRadiusM);

/// Adds the mark unless it only continues the numbering. Throws InputError if the station behind it is another.
void addMark(Road& road, const StationMark& mark, std::optional<double> stationBehindM, int line);

/// Throws InputError if the profile is evidently counted in another way than the plan, and notes a lesser misfit.
void checkProfileAgainstPlan(Road& road, double planStartM, double planEndM);

} // namespace tqra::alignment

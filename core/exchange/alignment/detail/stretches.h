#pragma once

#include "core/base/curve.h"
#include "core/exchange/alignment/detail/course.h"

/// In these curves each point is where a stretch ends, from portal A, and its value from A to B.
namespace tqra::alignment {

/// In per cent. Throws InputError where the road is steeper than allowed.
[[nodiscard]] Curve gradientsAlong(const Road& road, const Course& course, double steepestPct,
                                   std::vector<Message>& notes);

/// 0 is straight, as is all that is wider than `widestM`. Empty if the plan is not known.
[[nodiscard]] Curve radiiAlong(const Road& road, const Course& course, double widestM);

} // namespace tqra::alignment

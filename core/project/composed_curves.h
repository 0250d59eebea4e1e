#pragma once

#include "core/base/json.h"
#include "core/model/project.h"
#include "core/risk/result.h"

namespace tqra {

/// The project whose assessment gives a curve that has no points of its own. Throws InputError if the document lacks
/// the curve's option or fire, or the project has errors.
[[nodiscard]] Project projectOf(const ComposedCurve& curve, const Json& document);

/// Out of that project's result. Throws InputError if the project lacks the curve's tube or hazard.
[[nodiscard]] std::vector<FnPoint> pointsOf(const ComposedCurve& curve, const Project& project,
                                            const RiskResult& result);

/// The project's own, and then the shipped ones of other jurisdictions.
[[nodiscard]] std::vector<Criterion> criteriaToChooseFrom(const Project& project);

} // namespace tqra

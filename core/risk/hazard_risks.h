#pragma once

#include "core/model/project.h"
#include "core/risk/result.h"

namespace tqra {

[[nodiscard]] Message hazardName(HazardKind hazard);

[[nodiscard]] HazardRisk collisionRisk(const Project& project);

[[nodiscard]] HazardRisk riskOf(const RiskResult& result, HazardKind hazard);
[[nodiscard]] HazardRisk totalRisk(const RiskResult& result);
/// Of the hazards that the criterion judges.
[[nodiscard]] HazardRisk judgedRisk(const RiskResult& result, const Criterion& criterion);

/// Such as "fires and dangerous goods": those that it judges, and that the project assesses.
[[nodiscard]] Message judgedHazards(const Criterion& criterion, const Project& project);

/// Independent incidents add at each N. So do the edges of their bands, which widens the sum's.
[[nodiscard]] std::vector<FnPoint> sumOfCurves(std::vector<FnPoint> curve, const std::vector<FnPoint>& other);

} // namespace tqra

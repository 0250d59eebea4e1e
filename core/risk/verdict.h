#pragma once

#include "core/model/criterion.h"
#include "core/model/project.h"
#include "core/risk/result.h"

namespace tqra {

/// Intolerable if the curve is anywhere above the upper line, acceptable if it is nowhere above the lower one (or the
/// only one), and otherwise in the ALARP region.
[[nodiscard]] Verdict judge(const std::vector<FnPoint>& curve, const Criterion& criterion, double tunnelLengthM);

/// The verdict on a result's curve. It is not certain if deadlier fires than were sampled, or the deaths of those whose
/// fate is unknown, could change it.
[[nodiscard]] Verdict judgeResult(const RiskResult& result, const Criterion& criterion, double tunnelLengthM);

/// The same for a project's tunnel, and the hazards that the criterion judges. Lines for a length of tube are applied
/// to each tube of a twin, and the worse counts.
[[nodiscard]] Verdict judgeTunnel(const Project& project, const RiskResult& result, const Criterion& criterion);

/// The result's verdict by the project's leading criterion; null if there is none.
[[nodiscard]] const Verdict* leadingVerdict(const Project& project, const RiskResult& result) noexcept;

/// The curve on which a criterion's verdict rests, and the length for its lines.
struct Judged {
    std::vector<FnPoint> curve;
    double lengthM = 0;
    std::optional<WhichTube> tube; ///< nothing: the whole tunnel
};
[[nodiscard]] Judged judgedBy(const Criterion& criterion, const Project& project, const RiskResult& result);

} // namespace tqra

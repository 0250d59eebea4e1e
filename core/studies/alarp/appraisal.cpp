#include "core/studies/alarp/appraisal.h"

#include "core/model/tubes.h"
#include "core/risk/verdict.h"

#include <cmath>

namespace tqra {

double annuity(double discountPct, double years) noexcept {
    const double rate = discountPct / 100;
    return rate == 0 ? years : -std::expm1(-years * std::log1p(rate)) / rate;
}

double equipmentCost(const Project& project, const UnitCosts& costs) noexcept {
    double cost = costs.exit * static_cast<double>(project.tunnel.exits.size());
    for (const WhichTube which : tubesOf(project)) {
        for (const JetFanGroup& group : ventilationOf(project, which).jetFans) {
            cost += costs.fanPair * group.count / 2;
        }
        const bool suppresses = std::ranges::any_of(
            safetyOf(project, which).systems, [](const SafetySystem& system) { return system.heatReleaseFactor < 1; });
        cost += suppresses ? costs.suppressionPerM * tunnelOf(project, which).lengthM() : 0;
    }
    return cost;
}

double presentCost(const Alarp& alarp, double cost, std::optional<double> yearlyCost, double years) noexcept {
    return cost + yearlyCost.value_or(alarp.costs.upkeepShare * cost) * annuity(alarp.costDiscountPct, years);
}

double disproportionFactor(const Project& project, const RiskResult& result) {
    constexpr double highest = 10;
    if (project.studies.alarp.disproportionFactor || project.risk.criteria.empty() ||
        leadingCriterion(project)->lower.empty()) {
        return project.studies.alarp.disproportionFactor.value_or(highest);
    }
    const Criterion& criterion = *leadingCriterion(project);
    const Judged judged = judgedBy(criterion, project, result);
    double share = 0;
    for (const FnPoint& point : judged.curve) {
        const double lower = lineFrequency(criterion, criterion.lower, point.n, judged.lengthM);
        const double upper = lineFrequency(criterion, criterion.upper, point.n, judged.lengthM);
        if (point.n >= criterion.fromN && point.f > lower) {
            share = std::max(share, point.f >= upper ? 1 : std::log(point.f / lower) / std::log(upper / lower));
        }
    }
    return std::lerp(1, highest, share);
}

} // namespace tqra

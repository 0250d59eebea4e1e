// core/studies/alarp: what measures cost, and which are worth it.
#pragma once

#include "core/model/project.h"
#include "core/risk/result.h"

namespace tqra {

/// The present value of 1 at the end of each year of a life.
[[nodiscard]] double annuity(double discountPct, double years) noexcept;

/// Of the exits, fans and fixed suppression that a project has, at the unit costs.
[[nodiscard]] double equipmentCost(const Project& project, const UnitCosts& costs) noexcept;

/// A cost at the start with its discounted yearly cost; left out, that is the upkeep share.
[[nodiscard]] double presentCost(const Alarp& alarp, double cost, std::optional<double> yearlyCost,
                                 double years) noexcept;

/// The project's own, or else 1 on its leading criterion's lower line, rising with the logarithm of the frequency to 10
/// on the upper one, where the curve is worst. Without two lines it is 10.
[[nodiscard]] double disproportionFactor(const Project& project, const RiskResult& result);

} // namespace tqra

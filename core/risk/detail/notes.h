#pragma once

#include "core/risk/detail/plan.h"

namespace tqra {

/// Adds what the reader must know before trusting the result's figures.
void addNotes(const Plan& plan, RiskResult& result);

} // namespace tqra

#pragma once

#include "ui/plots/fn_plot.h"

namespace tqra::ui {

/// The curve of each hazard that is assessed, and their sum.
[[nodiscard]] FnPlot::Content hazardCurves(const RiskResult& result);

} // namespace tqra::ui

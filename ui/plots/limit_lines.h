#pragma once

#include "core/model/criterion.h"

#include <QPen>
#include <QString>

namespace tqra::ui {

/// A line of one criterion, or of several that have the same.
struct LimitLine {
    Criterion criterion;
    bool isUpper = true;
    QString owners;
    QPen pen;

    [[nodiscard]] const Curve& points() const noexcept { return isUpper ? criterion.upper : criterion.lower; }
    /// On the plot.
    [[nodiscard]] QString label() const;
    [[nodiscard]] QString nameInLegend() const;
};

[[nodiscard]] std::vector<LimitLine> limitLinesOf(const std::vector<Criterion>& criteria);

/// For F-N curves in turn: thicker than a limit, never of its colours, and apart in grey by their dashes.
[[nodiscard]] QPen curvePen(std::size_t index, const QColor& ink);

} // namespace tqra::ui

#pragma once

#include "core/risk/risk_along.h"
#include "ui/common/chainage_view.h"

namespace tqra::ui {

class Document;
class RiskRunner;

/// The expected deaths by where the fire is.
class RiskStrip final : public ChainageView {
    Q_OBJECT

public:
    RiskStrip(ChainageAxis& axis, const Document& document, const RiskRunner& runner);

private:
    void draw(QPainter& painter) override;
    /// These two return their caption.
    QString drawBars(QPainter& painter, const std::vector<double>& risks) const;
    QString drawSmooth(QPainter& painter, const RiskAlong& along) const;
    /// @param share of the strip's height
    [[nodiscard]] QPointF pointAt(double stretch, std::size_t stretches, double share) const;
    [[nodiscard]] std::optional<std::size_t> stretchUnderCursor(std::size_t stretches) const;

    const Document& m_document;
    const RiskRunner& m_runner;
};

} // namespace tqra::ui

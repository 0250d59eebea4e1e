#include "ui/views/risk_strip.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

#include <QPainter>
#include <cmath>

namespace tqra::ui {
RiskStrip::RiskStrip(ChainageAxis& axis, const Document& document, const RiskRunner& runner)
    : ChainageView(axis, tr("Risk by fire site")), m_document(document), m_runner(runner) {
    setMinimumHeight(3 * fontMetrics().height());
    connect(&runner, &RiskRunner::changed, this, qOverload<>(&QWidget::update));
}

void RiskStrip::draw(QPainter& painter) {
    const RiskResult* result = m_runner.current();
    if (result == nullptr || result->riskByChainage.empty() || result->expectedDeaths <= 0) {
        drawNote(painter, result == nullptr ? ResultText::standing(m_runner) : tr("No deaths"));
        return;
    }
    const bool isTwin = result->tubes.size() > 1;
    const std::vector<double>& risks =
        isTwin ? result->tubes[static_cast<std::size_t>(m_document.shownTube())].riskByChainage
               : result->riskByChainage;
    const QString detail = hasFiresAtPositions(m_document.project())
                               ? drawBars(painter, risks)
                               : drawSmooth(painter, smoothedAlong(*result, risks));
    painter.drawText(QPointF(ChainageAxis::leftMargin, fontMetrics().ascent() + 1),
                     ResultText::standing(m_runner) + "; " + detail + (isTwin ? tr("; this tube") : QString()));
}

QPointF RiskStrip::pointAt(double stretch, std::size_t stretches, double share) const {
    return {xOf(stretch / static_cast<double>(stretches) * m_document.project().tunnel.lengthM()),
            height() - 1 - (height() - fontMetrics().height() - 3) * share};
}

std::optional<std::size_t> RiskStrip::stretchUnderCursor(std::size_t stretches) const {
    const double share = axis().cursorM().value_or(-1) / m_document.project().tunnel.lengthM();
    return share >= 0 && share < 1 ? std::optional(static_cast<std::size_t>(share * static_cast<double>(stretches)))
                                   : std::nullopt;
}

QString RiskStrip::drawBars(QPainter& painter, const std::vector<double>& risks) const {
    const double highest = std::ranges::max(risks);
    for (std::size_t index = 0; highest > 0 && index < risks.size(); ++index) {
        const auto from = static_cast<double>(index);
        painter.fillRect(QRectF(pointAt(from, risks.size(), risks[index] / highest), pointAt(from + 1, risks.size(), 0))
                             .adjusted(0.5, 0, -0.5, 0),
                         translucent(colour::vermilion, 0.75));
    }
    const std::optional<std::size_t> stretch = stretchUnderCursor(risks.size());
    return stretch ? tr("fires here: %1 deaths/year").arg(figureText(risks[*stretch]))
                   : tr("fires at set positions only; highest bar %1 deaths/year").arg(figureText(highest));
}

QString RiskStrip::drawSmooth(QPainter& painter, const RiskAlong& along) const {
    const std::size_t count = along.risks.size();
    const double highest = std::ranges::max(along.high);
    const auto lineOf = [&](const std::vector<double>& risks) {
        QPolygonF line{pointAt(0, count, risks.front() / highest)};
        for (std::size_t index = 0; index < count; ++index) {
            line << pointAt(static_cast<double>(index) + 0.5, count, risks[index] / highest);
        }
        return line << pointAt(static_cast<double>(count), count, risks.back() / highest);
    };
    if (highest > 0) {
        QPolygonF band = lineOf(along.low);
        std::reverse(band.begin(), band.end());
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(translucent(colour::vermilion, 0.25));
        painter.drawPolygon(band + lineOf(along.high));
        painter.setPen(QPen(translucent(colour::vermilion, 0.4), 1));
        painter.drawLine(pointAt(0, count, 0), pointAt(static_cast<double>(count), count, 0));
        painter.setPen(QPen(colour::vermilion, 1.5));
        painter.drawPolyline(lineOf(along.risks));
        painter.restore();
    }
    const double lengthM = m_document.project().tunnel.lengthM();
    const auto per100M = [&](double risk) { return figureText(risk * static_cast<double>(count) / lengthM * 100); };
    if (const std::optional<std::size_t> stretch = stretchUnderCursor(count)) {
        return tr("fires here: %1 deaths/year for each 100 m (%2 to %3)")
            .arg(per100M(along.risks[*stretch]), per100M(along.low[*stretch]), per100M(along.high[*stretch]));
    }
    return tr("up to %1 deaths/year for each 100 m; smoothed over %2, with its 95 % band")
        .arg(per100M(std::ranges::max(along.risks)), metresText(std::round(2 * along.blur * lengthM)));
}

} // namespace tqra::ui

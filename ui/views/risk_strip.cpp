#include "ui/views/risk_strip.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

#include <QPainter>

namespace tqra::ui {
namespace {

/// With a few sampled fires in each bar, chance would pass for hot spots: such bars are joined.
std::vector<double> barsOf(const std::vector<double>& risks, const RiskResult& result, bool firesAnywhere) {
    constexpr std::size_t leastFiresPerBar = 15;
    std::size_t joined = 1;
    while (firesAnywhere && !result.enumerated && joined < risks.size() &&
           (risks.size() % joined != 0 || result.fires * joined < leastFiresPerBar * risks.size())) {
        ++joined;
    }
    std::vector<double> bars(risks.size() / joined);
    for (std::size_t index = 0; index < risks.size(); ++index) {
        bars[index / joined] += risks[index];
    }
    return bars;
}

} // namespace

RiskStrip::RiskStrip(ChainageAxis& axis, const Document& document, const RiskRunner& runner)
    : ChainageView(axis, tr("Risk by fire site")), m_document(document), m_runner(runner) {
    setMinimumHeight(2 * fontMetrics().height() + 6);
    connect(&runner, &RiskRunner::changed, this, qOverload<>(&QWidget::update));
}

void RiskStrip::draw(QPainter& painter) {
    const RiskResult* result = m_runner.current();
    if (result == nullptr || result->riskByChainage.empty() || result->expectedDeaths <= 0) {
        drawNote(painter, result == nullptr ? ResultText::standing(m_runner) : tr("No deaths"));
        return;
    }
    const bool firesAnywhere = m_document.project().frequency.positions.empty();
    const std::vector<double> risks = barsOf(result->riskByChainage, *result, firesAnywhere);
    const bool isTwin = result->tubes.size() > 1;
    const std::vector<double> inTube =
        isTwin ? barsOf(result->tubes[static_cast<std::size_t>(m_document.shownTube())].riskByChainage, *result,
                        firesAnywhere)
               : risks;
    const double stretchM = m_document.project().tunnel.lengthM() / static_cast<double>(risks.size());
    const double highest = std::ranges::max(risks);
    const double room = height() - fontMetrics().height() - 3;
    QString caption = tr("%1; highest bar %2 deaths/year from %3 of tunnel")
                          .arg(ResultText::standing(m_runner), figureText(highest), metresText(stretchM));
    if (const Project& project = m_document.project();
        project.risk.scenarios == ScenarioChoice::Enumerated || !project.frequency.positions.empty()) {
        caption = tr("%1; fires at set positions only; highest bar %2 deaths/year")
                      .arg(ResultText::standing(m_runner), figureText(highest));
    }
    for (std::size_t index = 0; index < risks.size(); ++index) {
        const double fromM = static_cast<double>(index) * stretchM;
        const auto bar = [&](double fromRisk, double toRisk, double opacity) {
            painter.fillRect(QRectF(QPointF(xOf(fromM) + 0.5, height() - 1 - room * toRisk / highest),
                                    QPointF(xOf(fromM + stretchM) - 0.5, height() - 1 - room * fromRisk / highest)),
                             translucent(colour::vermilion, opacity));
        };
        bar(0, inTube[index], 0.75);
        bar(inTube[index], risks[index], 0.3);
        if (const auto cursorM = axis().cursorM(); cursorM && *cursorM >= fromM && *cursorM < fromM + stretchM) {
            caption = tr("%1; fires from %2 to %3: %4 deaths/year, %5 of the risk")
                          .arg(ResultText::standing(m_runner), chainageText(axis().stationing(), fromM),
                               chainageText(axis().stationing(), fromM + stretchM), figureText(risks[index]),
                               percentText(risks[index] / result->expectedDeaths));
        }
    }
    caption += isTwin ? tr("; dark: this tube") : QString();
    painter.drawText(QPointF(ChainageAxis::leftMargin, fontMetrics().ascent() + 1), caption);
}

} // namespace tqra::ui

#include "ui/window/verdict_button.h"

#include "core/risk/verdict.h"
#include "core/studies/explanation/explanation.h"
#include "core/studies/reading.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

#include <QPainter>

namespace tqra::ui {

VerdictButton::VerdictButton(const Document& document, const RiskRunner& runner)
    : m_document(document), m_runner(runner) {
    setAccessibleName(tr("Verdict"));
    setToolTip(tr("Click to see why"));
    setCursor(Qt::PointingHandCursor);
    QFont bold = font();
    bold.setBold(true);
    setFont(bold);
    connect(&runner, &RiskRunner::changed, this, &VerdictButton::refresh);
}

void VerdictButton::refresh() {
    const Project& project = m_document.project();
    const Verdict* verdict = m_runner.current() != nullptr ? leadingVerdict(project, *m_runner.current()) : nullptr;
    const Tone tone = verdict != nullptr ? toneOf(regionWord(verdict->region)) : Tone::Plain;
    setIcon(iconOf(tone));
    setEnabled(verdict != nullptr);
    m_tint = verdict != nullptr ? colourOf(tone) : QColor(Qt::transparent);
    if (verdict == nullptr) {
        setText(tr("No verdict yet"));
        return;
    }
    const QString name =
        fontMetrics().elidedText(ResultText::criterionName(*verdict), Qt::ElideRight, 14 * fontMetrics().height());
    setText(withoutMnemonics(tr("%1: %2 · Why?").arg(name, ResultText::region(project.risk.criteria, *verdict))));
}

void VerdictButton::paintEvent(QPaintEvent* event) {
    QPushButton::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(m_tint, 1.5));
    painter.setBrush(translucent(m_tint, 0.16 * m_tint.alphaF()));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
}

} // namespace tqra::ui

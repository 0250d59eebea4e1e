#include "ui/export/page_preview.h"

#include "ui/common/theme.h"

#include <QPainter>
#include <QScrollBar>

namespace tqra::ui {
namespace {

constexpr double gap = 14;
constexpr double widestPaper = 900;

} // namespace

PagePreview::PagePreview() {
    setAccessibleName(tr("Pages of the report"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(3 * fontMetrics().height());
}

const Report& PagePreview::setReport(Report report) {
    m_pages.reset();
    m_report = std::move(report);
    m_pages.emplace(m_report);
    m_isOutOfDate = false;
    fitScrollBar();
    return m_report;
}

void PagePreview::markOutOfDate() {
    m_isOutOfDate = true;
    viewport()->update();
}

void PagePreview::clear() {
    m_pages.reset();
    fitScrollBar();
}

QRectF PagePreview::paperOf(int page) const {
    const double wide = std::min(widestPaper, viewport()->width() - 2 * gap);
    const QSizeF size = ReportPages::millimetres * wide / ReportPages::millimetres.width();
    return {QPointF((viewport()->width() - wide) / 2, gap + page * (size.height() + gap)), size};
}

void PagePreview::fitScrollBar() {
    verticalScrollBar()->setRange(0, std::max(0, qRound(paperOf(pageCount()).top()) - viewport()->height()));
    verticalScrollBar()->setPageStep(qRound(paperOf(0).height() + gap));
    viewport()->update();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRect shown = viewport()->rect();
    painter.fillRect(shown, blend(palette().color(QPalette::Window), colour::grey, 0.2));
    if (!m_pages) {
        painter.drawText(
            shown.adjusted(60, 0, -60, 0), Qt::AlignCenter | Qt::TextWordWrap,
            tr("The pages of the report appear here.\nFill in the cover, choose the chapters, and press Preview."));
        return;
    }
    for (int page = 0; page < pageCount(); ++page) {
        if (const QRectF paper = paperOf(page).translated(0, -verticalScrollBar()->value()); paper.intersects(shown)) {
            painter.fillRect(paper, Qt::white);
            m_pages->draw(page, painter, paper);
        }
    }
    if (m_isOutOfDate) {
        const QRect band(0, 0, shown.width(), 2 * fontMetrics().height());
        painter.fillRect(band, blend(Qt::white, colour::orange, 0.5));
        painter.setPen(Qt::black);
        painter.drawText(band, Qt::AlignCenter, tr("The project has changed since. Press Preview."));
    }
}

} // namespace tqra::ui

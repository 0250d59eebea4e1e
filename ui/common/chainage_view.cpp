#include "ui/common/chainage_view.h"

#include "ui/common/focus_ring.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace tqra::ui {
namespace {

constexpr double shareBeyondPortals = 0.04;
constexpr double shortestSpanM = 10;

} // namespace

double roundStep(double atLeast) {
    const double decade = std::pow(10, std::floor(std::log10(atLeast)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * decade >= atLeast) {
            return multiple * decade;
        }
    }
    return 10 * decade;
}

double zoomFactor(const QWheelEvent& event) {
    return std::pow(0.8, event.angleDelta().y() / 120.0);
}

void ChainageAxis::setLength(double lengthM) {
    m_lengthM = std::clamp(lengthM, shortestSpanM, 1e6);
    m_showsAll ? fit() : setRange(m_fromM, spanM());
}

void ChainageAxis::setStationing(const Stationing& stationing) {
    m_stationing = stationing;
    emit changed();
}

void ChainageAxis::fit() {
    setRange(-shareBeyondPortals * m_lengthM, (1 + 2 * shareBeyondPortals) * m_lengthM);
    m_showsAll = true;
}

void ChainageAxis::zoom(double factor, double aboutM) {
    const double span = std::clamp(spanM() * factor, shortestSpanM, 2 * m_lengthM);
    m_showsAll = false;
    setRange(aboutM - (aboutM - m_fromM) * span / spanM(), span);
}

void ChainageAxis::pan(double byM) {
    m_showsAll = false;
    setRange(m_fromM + byM, spanM());
}

void ChainageAxis::shiftOrigin(double byM) {
    m_fromM += byM;
    m_toM += byM;
    emit changed();
}

void ChainageAxis::setRange(double fromM, double spanM) {
    m_fromM = std::clamp(fromM, -0.8 * spanM, m_lengthM - 0.2 * spanM);
    m_toM = m_fromM + spanM;
    emit changed();
}

void ChainageAxis::setCursor(std::optional<double> chainageM) {
    m_cursorM = chainageM;
    emit cursorMoved();
}

ChainageView::ChainageView(ChainageAxis& axis, const QString& caption) : m_axis(axis), m_caption(caption) {
    setAccessibleName(caption);
    makeTabStop(*this);
    setMouseTracking(true);
    connect(&axis, &ChainageAxis::changed, this, qOverload<>(&QWidget::update));
    connect(&axis, &ChainageAxis::cursorMoved, this, qOverload<>(&QWidget::update));
}

double ChainageView::metresPerPixel() const {
    return m_axis.spanM() / std::max(1, width() - ChainageAxis::leftMargin - ChainageAxis::rightMargin);
}

double ChainageView::xOf(double chainageM) const {
    constexpr double farOutside = 1e6; // keeps a nonsensical chainage from overflowing the painter
    return std::clamp(ChainageAxis::leftMargin + (chainageM - m_axis.fromM()) / metresPerPixel(), -farOutside,
                      farOutside);
}

double ChainageView::chainageAt(double x) const {
    return m_axis.fromM() + (x - ChainageAxis::leftMargin) * metresPerPixel();
}

double ChainageView::snapStepM() const {
    return roundStep(std::max(0.1, 5 * metresPerPixel()));
}

double ChainageView::snapped(double chainageM, Qt::KeyboardModifiers modifiers) const {
    const double stepM = modifiers.testFlag(Qt::AltModifier) ? 0.1 : snapStepM();
    const Stationing& drawing = m_axis.stationing();
    return drawing.fromPortalAM(std::round(drawing.drawnM(chainageM) / stepM) * stepM);
}

bool ChainageView::drawLabel(QPainter& painter, double fromM, double toM, double y, const QString& text) const {
    const double left = std::max<double>(xOf(fromM), ChainageAxis::leftMargin);
    const double right = std::min<double>(xOf(toM), width());
    const QFontMetrics metrics = painter.fontMetrics();
    const bool fits = metrics.horizontalAdvance(text) + 6 <= right - left;
    if (fits) {
        painter.drawText(QRectF(left, y - metrics.height() / 2.0, right - left, metrics.height()), Qt::AlignCenter,
                         text);
    }
    return fits;
}

void ChainageView::drawNote(QPainter& painter, const QString& text) const {
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect().adjusted(ChainageAxis::leftMargin, 0, 0, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void ChainageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(translucent(colour::grey, 0.3));
    painter.drawLine(rect().bottomLeft(), rect().bottomRight());
    painter.setPen(palette().color(QPalette::Text));
    const int edge = ChainageAxis::leftMargin - 4;
    painter.drawText(QRect(5, 0, edge - 5, height()), Qt::AlignVCenter | Qt::TextWordWrap, m_caption);
    painter.setClipRect(edge, 0, width() - edge, height());
    painter.setRenderHint(QPainter::Antialiasing);
    if (const auto cursorM = m_axis.cursorM()) {
        painter.fillRect(QRectF(xOf(*cursorM), 0, 1, height()), translucent(colour::grey, 0.6));
    }
    draw(painter);
}

void ChainageView::wheelEvent(QWheelEvent* event) {
    if (event->buttons() != Qt::NoButton) {
        return; // a drag is measured on the scale at which it began
    }
    if (event->angleDelta().x() != 0) {
        m_axis.pan(-event->angleDelta().x() * metresPerPixel());
    } else {
        m_axis.zoom(zoomFactor(*event), chainageAt(event->position().x()));
    }
}

void ChainageView::mousePressEvent(QMouseEvent* event) {
    m_panX = event->position().x();
}

void ChainageView::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (m_panX) {
        m_axis.pan((*std::exchange(m_panX, x) - x) * metresPerPixel());
    }
    m_axis.setCursor(chainageAt(x));
}

void ChainageView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_panX.reset();
}

void ChainageView::leaveEvent(QEvent* /*event*/) {
    m_axis.setCursor(std::nullopt);
}

Ruler::Ruler(ChainageAxis& axis) : ChainageView(axis, tr("Chainage")) {
    setFixedHeight(fontMetrics().height() + 10);
    setCursor(Qt::OpenHandCursor);
    setFocusPolicy(Qt::NoFocus);
}

void Ruler::draw(QPainter& painter) {
    constexpr int ticksPerLabel = 5;
    const double tickM = roundStep(80 * metresPerPixel()) / ticksPerLabel;
    const auto boxAt = [&](double chainageM, const QString& text) {
        const double half = fontMetrics().horizontalAdvance(text) / 2.0 + 3;
        return QRectF(xOf(chainageM) - half, 7, 2 * half, height() - 8);
    };
    const Stationing& drawing = axis().stationing();
    const auto cursorM = axis().cursorM();
    const QString cursorText =
        chainageText(drawing, drawing.fromPortalAM(std::round(drawing.drawnM(cursorM.value_or(0)))));
    const QRectF cursorBox = cursorM ? boxAt(*cursorM, cursorText) : QRectF();
    const auto [lowestM, highestM] =
        std::minmax({drawing.drawnM(std::max(0.0, axis().fromM())), drawing.drawnM(std::max(0.0, axis().toM()))});
    for (long tick = std::lround(std::ceil(lowestM / tickM)); static_cast<double>(tick) * tickM <= highestM; ++tick) {
        const double chainageM = drawing.fromPortalAM(static_cast<double>(tick) * tickM);
        const bool labelled = tick % ticksPerLabel == 0;
        painter.drawLine(QLineF(xOf(chainageM), 0, xOf(chainageM), labelled ? 7 : 3));
        const QRectF box = boxAt(chainageM, chainageText(drawing, chainageM));
        if (labelled && painter.clipBoundingRect().contains(box) && !box.intersects(cursorBox)) {
            painter.drawText(box, Qt::AlignCenter, chainageText(drawing, chainageM));
        }
    }
    if (cursorM) {
        painter.fillRect(cursorBox, palette().highlight());
        painter.setPen(palette().color(QPalette::HighlightedText));
        painter.drawText(cursorBox, Qt::AlignCenter, cursorText);
    }
}

} // namespace tqra::ui

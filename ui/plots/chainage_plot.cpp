#include "ui/plots/chainage_plot.h"

#include "ui/common/chainage_view.h"
#include "ui/common/theme.h"

namespace tqra::ui {

ChainagePlot::ChainagePlot(ChainageAxis& axis, const QString& accessibleName) : Plot(accessibleName), m_axis(axis) {
    setMinimumHeight(30);
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins(QMargins(ChainageAxis::leftMargin, 8, ChainageAxis::rightMargin, 8));
    xAxis->setTickLabels(false);
    xAxis->setTicks(false);
    xAxis->grid()->setVisible(false);
    const auto follow = [this] {
        xAxis->setRange(m_axis.fromM(), m_axis.toM());
        redraw();
    };
    follow();
    connect(&axis, &ChainageAxis::changed, this, follow);
    connect(&axis, &ChainageAxis::cursorMoved, this, qOverload<>(&QWidget::update));
}

void ChainagePlot::moveLegendAbove() {
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, legend);
    plotLayout()->setRowStretchFactor(0, 0.001);
    plotLayout()->setRowSpacing(0);
    legend->setFillOrder(QCPLegend::foColumnsFirst);
    legend->setMargins(QMargins(ChainageAxis::leftMargin, 3, 0, 0));
}

void ChainagePlot::paintEvent(QPaintEvent* event) {
    Plot::paintEvent(event);
    if (const auto cursorM = m_axis.cursorM()) {
        QPainter(this).fillRect(QRectF(xAxis->coordToPixel(*cursorM), 0, 1, height()), translucent(colour::grey, 0.6));
    }
}

void ChainagePlot::wheelEvent(QWheelEvent* event) {
    m_axis.zoom(zoomFactor(*event), xAxis->pixelToCoord(event->position().x()));
}

void ChainagePlot::mousePressEvent(QMouseEvent* event) {
    m_pressX = m_lastX = event->position().x();
}

void ChainagePlot::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (event->buttons() != Qt::NoButton) {
        m_axis.pan(xAxis->pixelToCoord(std::exchange(m_lastX, x)) - xAxis->pixelToCoord(x));
    }
    m_axis.setCursor(xAxis->pixelToCoord(x));
}

void ChainagePlot::mouseReleaseEvent(QMouseEvent* event) {
    if (std::abs(event->position().x() - m_pressX) < 4) {
        emit clicked(xAxis->pixelToCoord(event->position().x()), yAxis->pixelToCoord(event->position().y()));
    }
}

void ChainagePlot::leaveEvent(QEvent* /*event*/) {
    m_axis.setCursor(std::nullopt);
}

} // namespace tqra::ui

#include "ui/plots/plot.h"

#include "ui/common/focus_ring.h"
#include "ui/common/theme.h"

namespace tqra::ui {
namespace {

/// The library sets a power of ten only after a small e, which few locales write.
class PowersOfTen final : public QCPAxisTickerLog {
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar format, int precision) override {
        return QLocale::c().toString(tick, format.toLatin1(), precision);
    }
};

} // namespace

Plot::Plot(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    makeTabStop(*this);
    setMinimumSize(160, 100);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAutoAddPlottableToLegend(false);
    QLocale numbers;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    setLocale(numbers);
    legend->setMargins(QMargins(4, 1, 4, 1));
    legend->setRowSpacing(0);
    legend->setIconSize(22, 12);
    axisRect()->setMinimumMargins(QMargins(4, 10, 18, 4));
    Plot::restyle();
}

void Plot::clearAll() {
    clearItems();
    clearPlottables();
    legend->setVisible(false);
}

QCPGraph* Plot::addLine(const QVector<double>& x, const QVector<double>& y, const QPen& pen, const QString& name) {
    QCPGraph* line = addGraph();
    line->setData(x, y, true);
    line->setPen(pen);
    line->setName(name);
    if (!name.isEmpty()) {
        line->addToLegend();
        legend->setVisible(true);
    }
    return line;
}

QCPItemText* Plot::addText(const QPointF& at, const QString& text, Qt::Alignment alignment) {
    auto* item = new QCPItemText(this);
    item->position->setCoords(at);
    item->setText(text);
    item->setFont(font());
    item->setColor(palette().color(QPalette::Text));
    item->setPositionAlignment(alignment);
    item->setPadding(QMargins(3, 0, 3, 0));
    return item;
}

void Plot::addNote(const QString& text) {
    QCPItemText* note = addText({}, text, Qt::AlignCenter);
    note->position->setType(QCPItemPosition::ptAxisRectRatio);
    note->position->setCoords(0.5, 0.5);
    note->setBrush(translucent(colour::grey, 0.3));
    note->setClipToAxisRect(false);
}

void Plot::addVertical(double x, const QPen& pen) {
    auto* line = new QCPItemStraightLine(this);
    line->point1->setCoords(x, 1);
    line->point2->setCoords(x, 2);
    line->setPen(pen);
}

void Plot::addHorizontal(double y, const QPen& pen) {
    auto* line = new QCPItemStraightLine(this);
    line->point1->setCoords(1, y);
    line->point2->setCoords(2, y);
    line->setPen(pen);
}

void Plot::redraw() {
    replot(rpQueuedReplot);
}

void Plot::moveLegendBelow(int columns) {
    if (!plotLayout()->hasElement(1, 0)) {
        plotLayout()->addElement(1, 0, legend);
    }
    plotLayout()->setRowStretchFactor(1, 0.001);
    legend->setWrap(columns);
    legend->setFillOrder(QCPLegend::foColumnsFirst);
    legend->setMargins(QMargins(50, 0, 0, 4));
    legend->setMaximumSize(QWIDGETSIZE_MAX / 2, QWIDGETSIZE_MAX); // an empty one would leave its column no width
}

void Plot::makeLogarithmic(QCPAxis& axis) {
    axis.setScaleType(QCPAxis::stLogarithmic);
    axis.setTicker(QSharedPointer<PowersOfTen>::create());
    axis.setNumberFormat("eb");
    axis.setNumberPrecision(0);
}

void Plot::changeEvent(QEvent* event) {
    QCustomPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::EnabledChange) {
        restyle();
        redraw();
    }
}

void Plot::styleAxis(QCPAxis& axis) const {
    const QColor text = palette().color(QPalette::Text);
    axis.setBasePen(QPen(text, 0));
    axis.setTickPen(QPen(text, 0));
    axis.setSubTickPen(QPen(text, 0));
    axis.setTickLabelColor(text);
    axis.setLabelColor(text);
    axis.setLabelPadding(2);
    axis.setPadding(3);
    axis.grid()->setPen(QPen(translucent(colour::grey, 0.25), 0));
    axis.grid()->setZeroLinePen(QPen(translucent(colour::grey, 0.6), 0));
}

void Plot::restyle() {
    setBackground(palette().base());
    styleAxis(*xAxis);
    styleAxis(*yAxis);
    legend->setBrush(translucent(palette().color(QPalette::Base), 0.8));
    legend->setBorderPen(Qt::NoPen);
    legend->setTextColor(palette().color(QPalette::Text));
    for (QCPAbstractItem* any : std::as_const(mItems)) {
        if (auto* text = qobject_cast<QCPItemText*>(any)) {
            text->setColor(palette().color(QPalette::Text));
        }
    }
}

} // namespace tqra::ui

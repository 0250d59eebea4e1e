#include "ui/plots/chart_view.h"

#include "ui/common/focus_ring.h"
#include "ui/common/theme.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QValueAxis>

namespace tqra::ui {

ChartView::ChartView(const QString& accessibleName) : QChartView(new QChart) {
    setAccessibleName(accessibleName);
    makeTabStop(*this);
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setMinimumSize(160, 110);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins(QMargins(4, 4, 8, 2));
    chart()->setBackgroundRoundness(0);
    chart()->legend()->hide();
    chart()->setLocalizeNumbers(true); // for which every label format needs a precision
    QLocale numbers;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    chart()->setLocale(numbers);
    restyle();
}

void ChartView::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::EnabledChange) {
        restyle();
    }
}

void ChartView::restyle() {
    const QBrush text = palette().text();
    chart()->setBackgroundBrush(palette().base());
    chart()->setTitleBrush(text);
    chart()->setTitleFont(font());
    chart()->legend()->setLabelBrush(text);
    chart()->legend()->setFont(font());
    for (QAbstractAxis* axis : chart()->axes()) {
        axis->setLabelsBrush(text);
        axis->setLabelsFont(font());
        axis->setTitleBrush(text);
        axis->setTitleFont(font());
        axis->setLinePenColor(colour::grey);
        axis->setGridLineColor(translucent(colour::grey, 0.25));
    }
}

void ChartView::addCategory(QBarCategoryAxis& axis, const QString& text) {
    // The chart cuts off a long name at its left edge.
    constexpr qsizetype longest = 30;
    const qsizetype space = text.size() > longest ? text.indexOf(' ', text.size() / 2 - 3) : -1;
    QString name = space < 0 ? text.toHtmlEscaped()
                             : text.left(space).toHtmlEscaped() + "<br>" + text.mid(space + 1).toHtmlEscaped();
    while (axis.categories().contains(name)) {
        name += QChar::Nbsp;
    }
    axis.append(name);
}

ShareChart::ShareChart(const QString& title, Qt::Orientation orientation)
    : ChartView(title), m_orientation(orientation) {
    chart()->setTitle(title);
}

void ShareChart::setBars(const std::vector<Bar>& bars) {
    chart()->removeAllSeries();
    for (QAbstractAxis* old : chart()->axes()) {
        chart()->removeAxis(old);
        delete old;
    }
    double total = 0;
    for (const Bar& bar : bars) {
        total += bar.value;
    }
    const bool upright = m_orientation == Qt::Vertical;
    auto* values = new QBarSet({});
    auto* categories = new QBarCategoryAxis;
    double highest = 1;
    for (const Bar& bar : bars) {
        addCategory(*categories, bar.category);
        values->append(total > 0 ? 100 * bar.value / total : 0);
        highest = std::max(highest, values->at(values->count() - 1));
    }
    QAbstractBarSeries* series = upright ? static_cast<QAbstractBarSeries*>(new QBarSeries) : new QHorizontalBarSeries;
    series->append(values);
    series->setBarWidth(0.7);
    chart()->addSeries(series);
    values->setColor(colour::blue);
    values->setBorderColor(Qt::transparent);
    categories->setGridLineVisible(false);
    categories->setTruncateLabels(false);
    auto* shares = new QValueAxis;
    shares->setLabelFormat("%.3g");
    chart()->addAxis(categories, upright ? Qt::AlignBottom : Qt::AlignLeft);
    chart()->addAxis(shares, upright ? Qt::AlignLeft : Qt::AlignBottom);
    series->attachAxis(categories);
    series->attachAxis(shares);
    shares->setRange(0, highest);
    shares->applyNiceNumbers();
    restyle();
}

} // namespace tqra::ui

#include "ui/plots/fn_plot.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/plots/limit_lines.h"

#include <cmath>

namespace tqra::ui {
namespace {

constexpr double pickRadius = 12;
/// The axis starts just before 1, so that the step of one death has a width.
constexpr double firstN = 0.85;
/// Below the highest point of the curve, rarer scenarios would only squeeze the part that is judged.
constexpr double mostDecades = 6;

double decadeAbove(double value) {
    return std::pow(10, std::ceil(std::log10(value) + 1e-9));
}

/// How far a label is from the curve beside it; negative if it is off the plot.
double decadesFrom(const std::vector<FnPoint>& curve, const QPointF& place, const QCPRange& shown) {
    double least = shown.contains(place.y() / 3) && shown.contains(place.y() * 3) ? 1 : -1;
    for (const FnPoint& point : curve) {
        if (point.n > place.x() / 2 && point.n < place.x() * 2 + 1) {
            // The curve ends in a drop to the axis.
            const bool isCrossed = &point == &curve.back() && point.f > place.y();
            least = std::min(least, isCrossed ? 0 : std::abs(std::log10(point.f / place.y())));
        }
    }
    return least;
}

double decadesFrom(const FnPlot::Content& content, const QPointF& place, const QCPRange& shown) {
    double least = decadesFrom(content.curve, place, shown);
    for (const FnPlot::Other& other : content.others) {
        least = std::min(least, decadesFrom(other.curve, place, shown));
    }
    return least;
}

} // namespace

FnPlot::FnPlot() : Plot(tr("F-N curve")) {
    setObjectName("f-n-curve");
    makeLogarithmic(*xAxis);
    makeLogarithmic(*yAxis);
    rebuild();
}

void FnPlot::setContent(Content content) {
    m_content = std::move(content);
    m_marked.reset();
    rebuild();
}

std::vector<Criterion> FnPlot::Content::criteria() const {
    std::vector<Criterion> all = furtherCriteria;
    if (criterion) {
        all.insert(all.begin(), *criterion);
    }
    return all;
}

bool FnPlot::hasLegend() const {
    constexpr int leastHeight = 270;
    return height() > leastHeight || !m_content.others.empty();
}

void FnPlot::rebuild() {
    clearAll();
    xAxis->setLabel(tr("Deaths N"));
    fitAxes();
    for (const Criterion& criterion : m_content.criteria()) {
        addRegions(criterion);
    }
    const QColor ink = m_content.outOfDate ? colour::grey : colour::blue;
    const auto named = [&](const QString& name) { return hasLegend() ? name : QString(); };
    if (!m_content.curve.empty()) {
        addSteps(m_content.curve, &FnPoint::f, QPen(ink, 2.2), named(m_content.name));
    }
    if (std::ranges::any_of(m_content.curve, [](const FnPoint& point) { return point.high > point.low; })) {
        QCPGraph* low = addSteps(m_content.curve, &FnPoint::low, Qt::NoPen, {});
        QCPGraph* high = addSteps(m_content.curve, &FnPoint::high, Qt::NoPen, named(tr("95 % band of sampling error")));
        high->setBrush(translucent(ink, 0.25));
        high->setChannelFillGraph(low);
    }
    if (!m_content.earlier.empty()) {
        addSteps(m_content.earlier, &FnPoint::f, QPen(colour::grey, 1.6, Qt::DotLine), named(tr("Before the change")))
            ->setLayer("grid"); // behind the present curve
    }
    addOthers();
    addLimits();
    arrangeLegend();
    if (m_marked) {
        const FnPoint& point = m_content.curve[*m_marked];
        addVertical(point.n, QPen(palette().color(QPalette::Text), 1, Qt::DotLine));
        addText({point.n, point.f}, tr("N = %1: Return plays it").arg(exactText(point.n)),
                Qt::AlignBottom | (point.n * point.n < xAxis->range().upper ? Qt::AlignLeft : Qt::AlignRight));
    }
    if (!m_content.note.isEmpty()) {
        addNote(m_content.note);
    }
    redraw();
}

void FnPlot::arrangeLegend() {
    const QFontMetrics metrics(legend->font());
    constexpr int besideName = 44;
    constexpr int indent = 8;
    const int room = std::max(besideName, width() - indent - besideName);
    int widest = 0;
    int lines = 0;
    for (int index = 0; index < plottableCount(); ++index) {
        QStringList wrapped{QString()};
        for (const QString& word : plottable(index)->name().split(' ', Qt::SkipEmptyParts)) {
            if (!wrapped.back().isEmpty() && metrics.horizontalAdvance(wrapped.back() + word) > room) {
                wrapped << QString();
            }
            wrapped.back() += word + ' ';
            widest = std::max(widest, metrics.horizontalAdvance(wrapped.back()));
        }
        lines += wrapped[0].isEmpty() ? 0 : static_cast<int>(wrapped.size());
        plottable(index)->setName(wrapped.join('\n').trimmed());
    }
    const int columns = std::clamp((width() - indent) / (widest + besideName), 1, 3);
    moveLegendBelow(columns);
    legend->setMargins(QMargins(indent, 0, 0, lines > 0 ? 4 : 0));
    const int plotHeight = height() - (3 + (lines + columns - 1) / columns) * metrics.height();
    const QString inFull = tr("Frequency of N or more deaths (1/year)");
    yAxis->setLabel(metrics.horizontalAdvance(inFull) < plotHeight ? inFull : tr("F (1/year)"));
    yAxis->ticker()->setTickCount(plotHeight > 12 * metrics.height() ? 12 : 4);
}

void FnPlot::addOthers() {
    std::size_t look = m_content.curve.empty() ? 0 : 1;
    for (const auto& [curve, name, isBand, isOfPoints] : m_content.others) {
        const QPen pen = curvePen(look++, palette().color(QPalette::Text));
        if (curve.empty()) {
            continue;
        }
        if (isBand || std::ranges::any_of(curve, [](const FnPoint& point) { return point.high > point.low; })) {
            const QPen edge = isBand ? QPen(pen.color(), 0.8, pen.style()) : QPen(Qt::NoPen);
            QCPGraph* high = addSteps(curve, &FnPoint::high, edge, isBand ? name : QString());
            high->setBrush(translucent(pen.color(), isBand ? 0.25 : 0.15));
            high->setChannelFillGraph(addSteps(curve, &FnPoint::low, edge, {}));
        }
        if (isOfPoints) {
            QCPGraph* line = addLine({}, {}, pen, name);
            for (const FnPoint& point : curve) {
                line->addData(point.n, point.f);
            }
            constexpr std::size_t mostMarks = 30;
            line->setScatterStyle(
                QCPScatterStyle(curve.size() > mostMarks ? QCPScatterStyle::ssNone : QCPScatterStyle::ssCircle,
                                pen.color(), palette().color(QPalette::Base), 6));
        } else if (!isBand) {
            addSteps(curve, &FnPoint::f, pen, name);
        }
    }
}

void FnPlot::fitAxes() {
    double mostN = 99;
    double highest = 1e-3;
    double lowest = 1e-6;
    std::vector curves{&m_content.curve, &m_content.earlier};
    for (Other& other : m_content.others) {
        curves.push_back(&other.curve);
    }
    for (const auto* curve : curves) {
        for (const FnPoint& point : *curve) {
            mostN = std::max(mostN, point.n);
            highest = std::max(highest, point.high);
            lowest = point.f > 0 ? std::min(lowest, point.f) : lowest;
        }
    }
    const double peak = m_content.curve.empty() || m_content.curve[0].f <= 0 ? highest : m_content.curve[0].f;
    lowest = std::max(lowest, std::min(peak, highest) / std::pow(10, mostDecades));
    for (const Criterion& criterion : m_content.criteria()) {
        highest =
            std::max(highest, lineFrequency(criterion, criterion.upper, criterion.fromN, m_content.tunnelLengthM));
        mostN = std::max(mostN, criterion.fromN);
    }
    xAxis->setRange(firstN, decadeAbove(mostN));
    yAxis->setRange(decadeAbove(std::min(lowest, 1e-7)) / 10, decadeAbove(std::min(highest, 1e6)));
}

double FnPlot::frequencyOn(const Criterion& criterion, const Curve& line, double deaths) const {
    return std::clamp(lineFrequency(criterion, line, deaths, m_content.tunnelLengthM), yAxis->range().lower / 1e9,
                      yAxis->range().upper * 1e9);
}

QCPGraph* FnPlot::addBoundary(const Criterion& criterion, const Curve& line, const QPen& pen) {
    QCPGraph* boundary = addLine({}, {}, pen);
    std::vector n{criterion.fromN, xAxis->range().upper};
    for (const CurvePoint& point : line) {
        if (point.x > n[0] && point.x < n[1]) {
            n.push_back(point.x);
        }
    }
    for (const double deaths : n) {
        boundary->addData(deaths, frequencyOn(criterion, line, deaths));
    }
    return boundary;
}

void FnPlot::addRegions(const Criterion& criterion) {
    const QCPRange f = yAxis->range();
    const double lastN = xAxis->range().upper;
    const bool isAlone = m_content.furtherCriteria.empty();
    const auto fill = [&](QCPGraph* from, QCPGraph* to, const QColor& tint) {
        from->setBrush(translucent(tint, isAlone ? 0.15 : 0.1));
        from->setChannelFillGraph(to);
    };
    const auto addLevel = [&](double value) { return addLine({criterion.fromN, lastN}, {value, value}, Qt::NoPen); };
    QCPGraph* upper = addBoundary(criterion, criterion.upper, Qt::NoPen);
    QCPGraph* lowest = criterion.lower.empty() ? upper : addBoundary(criterion, criterion.lower, Qt::NoPen);
    if (lowest != upper) {
        fill(upper, lowest, colour::orange);
    }
    if (!isAlone) {
        return;
    }
    fill(addLevel(f.upper * 1e9), upper, colour::vermilion);
    fill(lowest, addLevel(f.lower / 1e9), colour::green);
    addText({lastN, f.upper}, tr("Intolerable"), Qt::AlignTop | Qt::AlignRight);
    addText({criterion.fromN * 1.05, f.lower * 1.2}, lowest == upper ? tr("Below the line") : tr("Acceptable"),
            Qt::AlignBottom | Qt::AlignLeft);
    if (lowest != upper && m_content.note.isEmpty()) { // a note takes the middle
        const auto middleAt = [&](double share) {
            const double deaths = criterion.fromN * std::pow(lastN / criterion.fromN, share);
            return QPointF(deaths, std::sqrt(frequencyOn(criterion, criterion.upper, deaths) *
                                             frequencyOn(criterion, criterion.lower, deaths)));
        };
        const std::array places{middleAt(0.5), middleAt(0.15), middleAt(0.85)};
        const auto clearance = [&](const QPointF& place) { return decadesFrom(m_content, place, f); };
        addText(std::ranges::max(places, {}, clearance), tr("ALARP"), Qt::AlignCenter);
    }
}

void FnPlot::addLimits() {
    const double lastN = xAxis->range().upper;
    for (const LimitLine& line : limitLinesOf(m_content.criteria())) {
        QCPGraph* drawn = addBoundary(line.criterion, line.points(), line.pen);
        if (!hasLegend()) {
            continue;
        }
        drawn->setName(line.nameInLegend());
        drawn->addToLegend();
        legend->setVisible(true);
        const auto placeAt = [&](double share) {
            const double deaths = line.criterion.fromN * std::pow(lastN / line.criterion.fromN, share);
            return QPointF(deaths, frequencyOn(line.criterion, line.points(), deaths));
        };
        const QPointF place = placeAt(std::ranges::max({0.78, 0.62, 0.45, 0.25}, {}, [&](double share) {
            return decadesFrom(m_content, placeAt(share), yAxis->range());
        }));
        QCPItemText* label = addText(place, line.label(), Qt::AlignHCenter | Qt::AlignBottom);
        // The angle is known only once the axes have been laid out.
        connect(this, &QCustomPlot::afterLayout, label, [this, label, line, place] {
            const double n = 1.1 * place.x();
            label->setRotation(-QLineF(xAxis->coordToPixel(place.x()), yAxis->coordToPixel(place.y()),
                                       xAxis->coordToPixel(n),
                                       yAxis->coordToPixel(frequencyOn(line.criterion, line.points(), n)))
                                    .angle());
        });
    }
}

QCPGraph* FnPlot::addSteps(const std::vector<FnPoint>& curve, double FnPoint::*value, const QPen& pen,
                           const QString& name) {
    // Zero has no place on a log axis: just below the plot stands for it.
    const double floor = yAxis->range().lower / 10;
    QVector<double> n{firstN};
    QVector<double> f{std::max(curve.front().*value, floor)};
    for (const FnPoint& point : curve) {
        n << point.n;
        f << std::max(point.*value, floor);
    }
    n << n.back() * (1 + 1e-9);
    f << floor;
    QCPGraph* steps = addLine(n, f, pen, name);
    steps->setLineStyle(QCPGraph::lsStepRight);
    steps->setAdaptiveSampling(false);
    return steps;
}

const FnPoint* FnPlot::pointNear(const QPointF& position) const {
    if (m_content.outOfDate) {
        return nullptr;
    }
    const FnPoint* nearest = nullptr;
    double least = pickRadius;
    for (const FnPoint& point : m_content.curve) {
        const double right = xAxis->coordToPixel(point.n);
        const double x = std::clamp(position.x(), xAxis->coordToPixel(std::max(firstN, point.n - 1)), right);
        const double distance = std::hypot(position.x() - x, position.y() - yAxis->coordToPixel(point.f));
        if (point.f > 0 && distance < least) {
            least = distance;
            nearest = &point;
        }
    }
    return nearest;
}

void FnPlot::mouseMoveEvent(QMouseEvent* event) {
    const FnPoint* point = pointNear(event->position());
    setCursor(point != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(point == nullptr ? QString()
                                : tr("%1 or more deaths: %2 a year.\nClick to watch such a fire.")
                                      .arg(exactText(point->n), figureText(point->f)));
}

void FnPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (const FnPoint* point = pointNear(event->position()); point != nullptr && event->button() == Qt::LeftButton) {
        emit pointPicked(point->n);
    }
}

void FnPlot::keyPressEvent(QKeyEvent* event) {
    const bool isLeft = event->key() == Qt::Key_Left;
    if (event->key() == Qt::Key_Return && m_marked) {
        emit pointPicked(m_content.curve[*m_marked].n);
    } else if ((isLeft || event->key() == Qt::Key_Right) && !m_content.curve.empty() && !m_content.outOfDate) {
        const std::size_t count = m_content.curve.size();
        m_marked = m_marked ? (*m_marked + (isLeft ? count - 1 : 1)) % count : 0;
        rebuild();
    } else {
        Plot::keyPressEvent(event);
    }
}

void FnPlot::resizeEvent(QResizeEvent* event) {
    Plot::resizeEvent(event);
    rebuild();
}

} // namespace tqra::ui

#include "ui/plots/fn_plot.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"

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

} // namespace

FnPlot::FnPlot() : Plot(tr("F-N curve")) {
    setObjectName("f-n-curve");
    makeLogarithmic(*xAxis);
    makeLogarithmic(*yAxis);
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignBottom | Qt::AlignLeft);
    axisRect()->insetLayout()->setMargins(QMargins(6, 6, 6, 6));
    rebuild();
}

void FnPlot::setContent(Content content) {
    m_content = std::move(content);
    m_marked.reset();
    if (!m_content.others.empty()) {
        constexpr qsizetype longName = 28;
        moveLegendBelow(
            std::ranges::any_of(m_content.others, [](const Other& other) { return other.name.size() > longName; }) ? 1
                                                                                                                   : 2);
    }
    rebuild();
}

bool FnPlot::isRoomy() const {
    return height() > 340 && width() > 400;
}

void FnPlot::rebuild() {
    clearAll();
    xAxis->setLabel(tr("Deaths N"));
    const QString inFull = tr("Frequency of N or more deaths (1/year)");
    const int linesBelow = 3 + static_cast<int>(m_content.others.size());
    const bool fits = fontMetrics().horizontalAdvance(inFull) < height() - linesBelow * fontMetrics().height();
    yAxis->setLabel(isRoomy() && fits ? inFull : tr("F (1/year)"));
    yAxis->ticker()->setTickCount(isRoomy() ? 12 : 4);
    fitAxes();
    if (m_content.criterion) {
        addRegions(*m_content.criterion);
    }
    const QColor ink = m_content.outOfDate ? colour::grey : colour::blue;
    const auto named = [&](const QString& name) { return isRoomy() ? name : QString(); };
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

void FnPlot::addOthers() {
    std::size_t look = 0;
    for (const auto& [curve, name, isBand] : m_content.others) {
        const QPen pen = seriesPen(look++);
        if (curve.empty()) {
            continue;
        }
        QCPGraph* steps = addSteps(curve, &FnPoint::high, isBand ? QPen(pen.color(), 0.8, pen.style()) : pen, name);
        if (isBand) {
            steps->setBrush(translucent(pen.color(), 0.25));
            steps->setChannelFillGraph(addSteps(curve, &FnPoint::low, steps->pen(), {}));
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
    if (const auto& criterion = m_content.criterion) {
        highest =
            std::max(highest, lineFrequency(*criterion, criterion->upper, criterion->fromN, m_content.tunnelLengthM));
        mostN = std::max(mostN, criterion->fromN);
    }
    xAxis->setRange(firstN, decadeAbove(mostN));
    yAxis->setRange(decadeAbove(std::min(lowest, 1e-7)) / 10, decadeAbove(std::min(highest, 1e6)));
}

void FnPlot::addRegions(const Criterion& criterion) {
    const QCPRange f = yAxis->range();
    const double lastN = xAxis->range().upper;
    QVector<double> n{criterion.fromN, lastN};
    for (const Curve* line : {&criterion.upper, &criterion.lower}) {
        for (const CurvePoint& point : *line) {
            if (point.x > criterion.fromN && point.x < lastN) {
                n << point.x;
            }
        }
    }
    std::sort(n.begin(), n.end());
    const auto at = [&](const Curve& line, double deaths) {
        return std::clamp(lineFrequency(criterion, line, deaths, m_content.tunnelLengthM), f.lower / 1e9,
                          f.upper * 1e9);
    };
    const auto addBoundary = [&](const Curve& line, const QPen& pen) {
        QVector<double> values;
        for (const double deaths : n) {
            values << at(line, deaths);
        }
        return addLine(n, values, pen);
    };
    const auto fill = [](QCPGraph* from, QCPGraph* to, const QColor& tint) {
        from->setBrush(translucent(tint, 0.15));
        from->setChannelFillGraph(to);
    };
    const auto addLevel = [&](double value) { return addLine(n, QVector<double>(n.size(), value), Qt::NoPen); };
    QCPGraph* upper = addBoundary(criterion.upper, QPen(colour::vermilion, 1.4));
    fill(addLevel(f.upper * 1e9), upper, colour::vermilion);
    addText({lastN, f.upper}, tr("Intolerable"), Qt::AlignTop | Qt::AlignRight);
    QCPGraph* lowestLine = upper;
    if (!criterion.lower.empty()) {
        lowestLine = addBoundary(criterion.lower, QPen(colour::green, 1.4, Qt::DashLine));
        fill(upper, lowestLine, colour::orange);
        const auto middleAt = [&](double share) {
            const double deaths = criterion.fromN * std::pow(lastN / criterion.fromN, share);
            return QPointF(deaths, std::sqrt(at(criterion.upper, deaths) * at(criterion.lower, deaths)));
        };
        const std::array places{middleAt(0.85), middleAt(0.15), middleAt(0.5)};
        const auto clearance = [&](const QPointF& place) { return decadesFrom(m_content.curve, place, f); };
        addText(std::ranges::max(places, {}, clearance), tr("ALARP"), Qt::AlignCenter);
    }
    fill(lowestLine, addLevel(f.lower / 1e9), colour::green);
    // Above the legend, where there is one.
    const double ceiling = at(criterion.lower.empty() ? criterion.upper : criterion.lower, criterion.fromN);
    const bool avoidsLegend = isRoomy() && m_content.others.empty() && criterion.fromN < 5;
    addText({criterion.fromN * 1.05, avoidsLegend ? std::sqrt(f.lower * ceiling) * 2 : f.lower * 1.2},
            criterion.lower.empty() ? tr("Below the line") : tr("Acceptable"), Qt::AlignBottom | Qt::AlignLeft);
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

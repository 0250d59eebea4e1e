#include "ui/editor/traffic_editor.h"

#include "core/base/constants.h"
#include "core/traffic/demand.h"
#include "ui/common/chainage_view.h"
#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"

#include <QAreaSeries>
#include <QBoxLayout>
#include <QLabel>
#include <QLegendMarker>
#include <QLineSeries>
#include <QValueAxis>

#include <cmath>

namespace tqra::ui {
namespace {

constexpr std::array keys{"hourly_flow", "hourly_flow_b_to_a", "hourly_heavy_factor", "congested_hours"};

int hourAt(double x) {
    return static_cast<int>(std::clamp(x, 0.0, hoursPerDay - 0.5));
}

} // namespace

TrafficChart::TrafficChart(Document& document)
    : ChartView(tr("Traffic profile")), m_document(document), m_flowAxis(new QValueAxis), m_shareAxis(new QValueAxis) {
    auto* hours = new QValueAxis;
    hours->setRange(0, hoursPerDay);
    hours->setTickCount(9);
    hours->setLabelFormat("%.0f:00");
    m_flowAxis->setTitleText(tr("Vehicles/h"));
    m_shareAxis->setTitleText(tr("Heavy (%)"));
    chart()->addAxis(hours, Qt::AlignBottom);
    chart()->addAxis(m_flowAxis, Qt::AlignLeft);
    chart()->addAxis(m_shareAxis, Qt::AlignRight);
    for (QValueAxis* axis : {m_flowAxis, m_shareAxis}) {
        axis->setLabelFormat("%.5g");
        axis->setTickCount(3);
    }
    const auto attach = [&](QAbstractSeries* series, const QString& name, QValueAxis* axis) {
        series->setName(name);
        chart()->addSeries(series);
        series->attachAxis(hours);
        series->attachAxis(axis);
    };
    for (QLineSeries*& series : m_series) {
        series = new QLineSeries(this);
    }
    auto* congested = new QAreaSeries(m_series[Congestion]);
    attach(congested, tr("Congested"), m_flowAxis);
    congested->setBrush(translucent(colour::orange, 0.3));
    congested->setPen(Qt::NoPen);
    attach(m_series[FlowAToB], tr("A to B"), m_flowAxis);
    attach(m_series[FlowBToA], tr("B to A"), m_flowAxis);
    attach(m_series[HeavyShare], tr("Heavy"), m_shareAxis);
    m_series[FlowAToB]->setPen(QPen(colour::blue, 2));
    m_series[FlowBToA]->setPen(QPen(colour::green, 2, Qt::DashLine));
    m_series[HeavyShare]->setPen(QPen(colour::vermilion, 2, Qt::DotLine));
    chart()->legend()->show();
    chart()->legend()->setAlignment(Qt::AlignRight);
    chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart()->legend()->markers(congested).front()->setShape(QLegend::MarkerShapeRectangle);
    viewport()->setCursor(Qt::CrossCursor);
    restyle();
}

bool TrafficChart::isDrawable() const {
    return m_day < m_document.tube().traffic.days.size() && !m_document.hasErrorWithin("/traffic");
}

void TrafficChart::showDay(std::size_t day, Drawn drawn) {
    m_day = day;
    m_drawn = drawn;
    if (!m_lastPoint) {
        chart()->setTitle(isDrawable() ? QString() : tr("The traffic has an error: see the list of problems."));
        measure();
    }
    plot();
}

TrafficChart::Hours TrafficChart::relativeValues(std::size_t day, Drawn drawn) const {
    const DayProfile& profile = m_document.tube().traffic.days[day];
    const std::vector<double>& given = drawn == HeavyShare ? profile.hourlyHeavyFactor
                                       : drawn == FlowBToA && !profile.hourlyFlowBToA.empty() ? profile.hourlyFlowBToA
                                                                                              : profile.hourlyFlow;
    Hours values;
    values.fill(1);
    std::copy_n(given.begin(), std::min(given.size(), values.size()), values.begin());
    return values;
}

void TrafficChart::measure() {
    m_shown = {};
    if (!isDrawable()) {
        return;
    }
    const Traffic& traffic = m_document.tube().traffic;
    std::array<double, 3> total{};
    std::array<double, 3> relativeTotal{};
    for (const TrafficHour& hour : trafficHours(traffic)) {
        const std::array values{hour.demand.aToBPerHour, hour.demand.bToAPerHour, 100 * hour.demand.hgvShare};
        const auto index = static_cast<std::size_t>(hour.hour);
        for (const Drawn drawn : {FlowAToB, FlowBToA, HeavyShare}) {
            total[drawn] += values[drawn];
            relativeTotal[drawn] += relativeValues(hour.day, drawn)[index];
            m_shown[drawn][index] = hour.day == m_day ? values[drawn] : m_shown[drawn][index];
        }
    }
    for (const Drawn drawn : {FlowAToB, FlowBToA, HeavyShare}) {
        m_scale[drawn] = total[drawn] > 0 ? total[drawn] / relativeTotal[drawn] : 1;
    }
    for (const double hour : traffic.days[m_day].congestedHours) {
        m_shown[Congestion][static_cast<std::size_t>(hourAt(hour))] = 1;
    }
    const auto roomFor = [](double highest) {
        const double step = roundStep(std::max(highest, 1.0) / 10);
        return 2 * step * std::ceil(0.65 * std::max(highest, 1.0) / step);
    };
    m_flowAxis->setRange(0,
                         roomFor(std::max(std::ranges::max(m_shown[FlowAToB]), std::ranges::max(m_shown[FlowBToA]))));
    m_shareAxis->setRange(0, std::min(100.0, 2 * roomFor(std::ranges::max(m_shown[HeavyShare]))));
}

void TrafficChart::plot() {
    for (const Drawn drawn : {FlowAToB, FlowBToA, HeavyShare, Congestion}) {
        QList<QPointF> points;
        for (int hour = 0; hour < hoursPerDay; ++hour) {
            const double value = m_shown[drawn][static_cast<std::size_t>(hour)];
            if (drawn == Congestion) {
                points << QPointF(hour, value * m_flowAxis->max()) << QPointF(hour + 1, value * m_flowAxis->max());
            } else {
                points << QPointF(hour + 0.5, value);
            }
        }
        m_series[drawn]->replace(points);
        m_series[drawn]->setPointsVisible(drawn == m_drawn && drawn != Congestion);
    }
    m_series[FlowBToA]->setVisible(m_document.tube().traffic.direction == TrafficDirection::TwoWay);
}

QPoint TrafficChart::positionOf(int hour, double value) const {
    return mapFromScene(
        chart()->mapToPosition({hour + 0.5, value}, m_series[m_drawn == HeavyShare ? HeavyShare : FlowAToB]));
}

void TrafficChart::mousePressEvent(QMouseEvent* event) {
    const QPointF position = mapToScene(event->pos());
    if (event->button() != Qt::LeftButton || !isDrawable() || !chart()->plotArea().contains(position)) {
        return;
    }
    m_relative = relativeValues(m_day, m_drawn);
    m_congests =
        m_shown[Congestion][static_cast<std::size_t>(hourAt(chart()->mapToValue(position, m_series[FlowAToB]).x()))] ==
        0;
    m_document.beginGesture();
    drawTo(position);
}

void TrafficChart::mouseMoveEvent(QMouseEvent* event) {
    if (m_lastPoint && m_document.inGesture()) {
        drawTo(mapToScene(event->pos()));
    }
}

void TrafficChart::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_lastPoint.reset();
    m_document.endGesture();
}

void TrafficChart::drawTo(const QPointF& position) {
    const QPointF to = chart()->mapToValue(position, m_series[m_drawn == HeavyShare ? HeavyShare : FlowAToB]);
    const QPointF from = std::exchange(m_lastPoint, to).value_or(to);
    const int first = hourAt(from.x());
    const int last = hourAt(to.x());
    // A quick stroke skips hours, which are filled in along it.
    for (int hour = std::min(first, last); hour <= std::max(first, last); ++hour) {
        const auto index = static_cast<std::size_t>(hour);
        const double share = first == last ? 1 : static_cast<double>(hour - first) / (last - first);
        if (m_drawn == Congestion) {
            m_shown[m_drawn][index] = m_congests ? 1 : 0;
        } else {
            m_shown[m_drawn][index] = std::max(0.0, std::lerp(from.y(), to.y(), share));
            m_relative[index] = QString::number(m_shown[m_drawn][index] / m_scale[m_drawn], 'g', 3).toDouble();
        }
    }
    Json values = Json::array();
    for (std::size_t hour = 0; hour < m_relative.size(); ++hour) {
        if (m_drawn != Congestion) {
            values.push_back(jsonNumber(m_relative[hour]));
        } else if (m_shown[Congestion][hour] > 0) {
            values.push_back(hour);
        }
    }
    const Pointer day = itemOf("/traffic/days", m_day);
    m_document.edit(tr("Draw traffic"), day, [&](Draft& draft) {
        // An empty list would make the other direction follow this one.
        if (m_drawn == FlowAToB && m_series[FlowBToA]->isVisible() &&
            draft.filledValue(childOf(day, keys[FlowBToA])).empty()) {
            draft.set(childOf(day, keys[FlowBToA]), draft.filledValue(childOf(day, keys[FlowAToB])));
        }
        draft.set(childOf(day, keys.at(m_drawn)), values);
    });
}

TrafficEditor::TrafficEditor(Document& document)
    : m_document(document), m_day(newComboBox(tr("Type of day"))), m_drawn(newComboBox(tr("What to draw"))),
      m_chart(new TrafficChart(document)) {
    m_drawn->setMinimumContentsLength(14);
    auto* controls = new QHBoxLayout;
    controls->addWidget(m_day);
    controls->addWidget(m_drawn);
    QLabel* hint = plainLabel(tr("Drag to draw the shape; the daily totals hold."));
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    controls->addWidget(hint, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(controls);
    layout->addWidget(m_chart, 1);
    connect(m_drawn, &QComboBox::activated, this, &TrafficEditor::refresh);
    connect(m_day, &QComboBox::activated, this, [this](int day) {
        if (indexWithin(m_document.selection().front(), "/traffic/days")) {
            m_document.select({itemOf("/traffic/days", static_cast<std::size_t>(day))});
        }
        refresh();
    });
}

void TrafficEditor::refresh() {
    const Traffic& traffic = m_document.tube().traffic;
    Choices days;
    for (const DayProfile& day : traffic.days) {
        days.push_back({translated(day.id), QString::number(days.size())});
    }
    setChoices(*m_day, days);
    if (const auto selected = indexWithin(m_document.selection().front(), "/traffic/days")) {
        m_day->setCurrentIndex(static_cast<int>(*selected));
    }
    Choices drawn{{tr("Flow from A to B"), "0"},
                  {tr("Flow from B to A"), "1"},
                  {tr("Heavy share"), "2"},
                  {tr("Congested hours"), "3"}};
    if (traffic.direction == TrafficDirection::OneWay) {
        drawn.erase(drawn.begin() + TrafficChart::FlowBToA);
    }
    setChoices(*m_drawn, drawn);
    m_chart->showDay(m_day->currentData().toUInt(), static_cast<TrafficChart::Drawn>(m_drawn->currentData().toInt()));
}

} // namespace tqra::ui

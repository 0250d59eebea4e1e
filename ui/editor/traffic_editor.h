#pragma once

#include "ui/plots/chart_view.h"

#include <array>

class QComboBox;
class QLineSeries;
class QValueAxis;

namespace tqra::ui {

class Document;

/// One type of day's traffic by the hour, redrawn by dragging across it. The project's daily traffic and heavy share
/// hold, so the curves are scaled back to them when the drag ends.
class TrafficChart final : public ChartView {
    Q_OBJECT

public:
    enum Drawn { FlowAToB, FlowBToA, HeavyShare, Congestion };

    explicit TrafficChart(Document& document);

    void showDay(std::size_t day, Drawn drawn);
    /// Where the middle of an hour and a value of what is drawn lie in the view.
    [[nodiscard]] QPoint positionOf(int hour, double value) const;

private:
    using Hours = std::array<double, 24>;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    [[nodiscard]] bool isDrawable() const;
    [[nodiscard]] Hours relativeValues(std::size_t day, Drawn drawn) const;
    void measure();
    void plot();
    void drawTo(const QPointF& position);

    Document& m_document;
    std::size_t m_day = 0;
    Drawn m_drawn = FlowAToB;
    std::array<QLineSeries*, 4> m_series{};
    QValueAxis* m_flowAxis;
    QValueAxis* m_shareAxis;
    std::array<Hours, 4> m_shown{};  ///< vehicles an hour, per cent, and 1 for a congested hour
    std::array<double, 3> m_scale{}; ///< from the file's relative values to those
    Hours m_relative{};              ///< being drawn
    std::optional<QPointF> m_lastPoint;
    bool m_congests = false;
};

/// The chart under its choice of day and of what to draw.
class TrafficEditor final : public QWidget {
    Q_OBJECT

public:
    explicit TrafficEditor(Document& document);

    void refresh();

private:
    Document& m_document;
    QComboBox* m_day;
    QComboBox* m_drawn;
    TrafficChart* m_chart;
};

} // namespace tqra::ui

#pragma once

#include <QChartView>

class QAbstractAxis;

class QBarCategoryAxis;

namespace tqra::ui {

/// A Qt Charts view that follows the window's palette and font.
class ChartView : public QChartView {
    Q_OBJECT

public:
    explicit ChartView(const QString& accessibleName);

protected:
    void changeEvent(QEvent* event) override;
    /// Call it after adding axes.
    void restyle();

    /// The axis takes markup, and drops a name that it already has; this shows any text as it is.
    static void addCategory(QBarCategoryAxis& axis, const QString& text);
};

/// Shares of a whole, one bar for each category.
class ShareChart final : public ChartView {
    Q_OBJECT

public:
    struct Bar {
        QString category;
        double value = 0;
    };

    /// @param orientation of the bars
    ShareChart(const QString& title, Qt::Orientation orientation);

    void setBars(const std::vector<Bar>& bars);

private:
    Qt::Orientation m_orientation;
};

} // namespace tqra::ui

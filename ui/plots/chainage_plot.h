#pragma once

#include "ui/plots/plot.h"

namespace tqra::ui {

class ChainageAxis;

/// A plot that lines up with the other views along the tunnel, and shares their zoom and cursor.
class ChainagePlot : public Plot {
    Q_OBJECT

public:
    ChainagePlot(ChainageAxis& axis, const QString& accessibleName);

    /// In a row of its own.
    void moveLegendAbove();

signals:
    void clicked(double chainageM, double value);

protected:
    [[nodiscard]] ChainageAxis& chainageAxis() const noexcept { return m_axis; }

private:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

    ChainageAxis& m_axis;
    double m_pressX = 0;
    double m_lastX = 0;
};

} // namespace tqra::ui

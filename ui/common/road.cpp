#include "ui/common/road.h"

#include "core/model/project.h"
#include "ui/common/theme.h"

#include <QPainter>
#include <QPalette>

namespace tqra::ui {

void drawRoad(QPainter& painter, const QRectF& tube, const Project& project, const QPalette& palette) {
    const QRectF visible = tube.intersected(painter.clipBoundingRect());
    const int lanes = project.tunnel.lanes;
    const double laneHeight = tube.height() / lanes;
    const int lanesFromA = project.traffic.direction == TrafficDirection::OneWay ? lanes : (lanes + 1) / 2;
    painter.fillRect(visible, translucent(colour::grey, 0.15));
    for (int lane = 0; lane < lanes && !visible.isEmpty(); ++lane) {
        const double bottom = tube.bottom() - lane * laneHeight;
        if (lane > 0) {
            painter.setPen(QPen(colour::grey, 1, lane == lanesFromA ? Qt::SolidLine : Qt::DashLine));
            painter.drawLine(QLineF(visible.left(), bottom, visible.right(), bottom));
        }
        const double size = std::min(4.0, laneHeight / 3);
        const bool towardsB = (lane < lanesFromA) != project.traffic.isReversed;
        const double back = towardsB ? -size : size;
        const QPointF tip(towardsB ? visible.left() + 18 : visible.right() - 18, bottom - laneHeight / 2);
        painter.setPen(QPen(colour::grey, 1.4));
        painter.drawPolyline(QPolygonF({tip + QPointF(back, -size), tip, tip + QPointF(back, size)}));
    }
    painter.setPen(QPen(palette.color(QPalette::Text), 1.6));
    painter.drawLine(visible.topLeft(), visible.topRight());
    painter.drawLine(visible.bottomLeft(), visible.bottomRight());
    painter.drawText(QRectF(tube.left() - 27, tube.top(), 20, tube.height()), Qt::AlignRight | Qt::AlignVCenter, "A");
    painter.drawText(QRectF(tube.right() + 7, tube.top(), 20, tube.height()), Qt::AlignLeft | Qt::AlignVCenter, "B");
}

} // namespace tqra::ui

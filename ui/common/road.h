#pragma once

class QPainter;
class QPalette;
class QRectF;

namespace tqra {
struct Project;
}

namespace tqra::ui {

/// The tube from above: walls, lanes, the way the traffic goes and the portals' names. Lane 0 is at the bottom.
void drawRoad(QPainter& painter, const QRectF& tube, const Project& project, const QPalette& palette);

} // namespace tqra::ui

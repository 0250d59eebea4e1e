#include "ui/window/example_picture.h"

#include "core/model/project.h"
#include "ui/common/theme.h"
#include "ui/document/section_outline.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace tqra::ui {
namespace {

constexpr QColor asphalt(0x3a, 0x41, 0x4a);

void drawPortals(QPainter& painter, const Project& project, const QRectF& area) {
    // The longer the tunnel, the higher its hill.
    const double peak =
        area.bottom() - area.height() * std::clamp(0.26 * std::log(project.tunnel.lengthM() / 40), 0.6, 1.25);
    QPainterPath hill(area.bottomLeft());
    hill.cubicTo({area.left() + 0.3 * area.width(), peak}, {area.left() + 0.6 * area.width(), peak},
                 area.bottomRight());
    painter.fillPath(hill, QColor(0x8f, 0xb5, 0x9c));
    Section section = project.tunnel.sections.at(0);
    section.shape = section.shape == SectionOutline::Free ? SectionOutline::Arch : section.shape;
    const QPolygonF outline = outlineOf(section);
    const double scale = 0.34 * area.height() / outline.boundingRect().height();
    const double apart = 0.62 * scale * outline.boundingRect().width();
    painter.setPen(QPen(QColor(0xe9, 0xec, 0xef), 2));
    painter.setBrush(asphalt);
    for (const double offset : project.secondTube ? std::vector{-apart, apart} : std::vector{0.0}) {
        painter.drawPolygon(QTransform(scale, 0, 0, -scale, area.center().x() + offset, area.bottom()).map(outline));
    }
}

void drawPlan(QPainter& painter, const Project& project, const QRectF& area) {
    const auto xOf = [&](double chainageM) {
        return area.left() + area.width() * chainageM / project.tunnel.lengthM();
    };
    const double y = area.center().y();
    painter.setPen(Qt::NoPen);
    for (const Exit& exit : project.tunnel.exits) {
        painter.fillRect(QRectF(xOf(exit.chainageM) - 1.2, y, 2.4, project.secondTube ? 5 : 10), colour::green);
    }
    for (const double middle : project.secondTube ? std::vector{y - 4, y + 9} : std::vector{y}) {
        painter.fillRect(QRectF(area.left(), middle - 4, area.width(), 8), asphalt);
        painter.setBrush(colour::sky);
        for (const JetFanGroup& fans : project.ventilation.jetFans) {
            painter.drawEllipse(QPointF(xOf(fans.chainageM), middle), 2.2, 2.2);
        }
    }
    for (const Damper& damper : project.ventilation.extraction.dampers) {
        painter.fillRect(QRectF(xOf(damper.chainageM) - 0.6, y - 8, 1.2, 3), colour::orange);
    }
}

} // namespace

QPixmap pictureOf(const Project& project, QSize size, double pixelRatio) {
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(QColor(0xe6, 0xea, 0xee));
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF view(0, 0, size.width(), 0.66 * size.height());
    painter.fillRect(view, QColor(0xcf, 0xe6, 0xf6));
    drawPortals(painter, project, view);
    drawPlan(painter, project, QRectF(10, view.bottom(), size.width() - 20, size.height() - view.bottom() - 4));
    return picture;
}

} // namespace tqra::ui

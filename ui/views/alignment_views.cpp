#include "ui/views/alignment_views.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/views/section_pointer.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>
#include <numbers>

namespace tqra::ui {
namespace {

constexpr double steepestPct = 20;
constexpr int piecesPerSection = 24;
constexpr double turnPerPixelRad = std::numbers::pi / 180;

double curvaturePerM(const Section& section) {
    return std::abs(section.curveRadiusM) >= 1 ? 1 / section.curveRadiusM : 0;
}

/// To two digits; 0 for a bend too slight to have been meant.
double roundRadiusM(double turnRad, double lengthM) {
    const double radiusM = lengthM / turnRad;
    if (std::abs(turnRad) < 2 * turnPerPixelRad || std::abs(radiusM) > 1e5 || std::abs(radiusM) < 1) {
        return 0;
    }
    const double stepM = std::pow(10, std::floor(std::log10(std::abs(radiusM))) - 1);
    return std::round(radiusM / stepM) * stepM;
}

} // namespace

ElevationView::ElevationView(ChainageAxis& axis, Document& document) : DrawingView(axis, document, tr("Elevation")) {
    setMinimumHeight(fontMetrics().height() + 28);
    setToolTip(tr("Drag a point up or down to set the gradients. A right click adds a point, a sag or a crest."));
}

std::vector<double> ElevationView::heightsM() const {
    const std::vector<double> at = boundariesM();
    std::vector<double> heights{0};
    for (const Section& section : document().tube().tunnel.sections) {
        const double lengthM = at[heights.size()] - at[heights.size() - 1];
        heights.push_back(heights.back() + lengthM * std::clamp(section.gradientPct, -100.0, 100.0) / 100);
    }
    return heights;
}

void ElevationView::fitHeights() {
    const auto [lowestM, highestM] = std::ranges::minmax(heightsM());
    m_middleM = (lowestM + highestM) / 2;
    m_pixelsPerMetre =
        (height() - fontMetrics().height() - 16) / std::max({highestM - lowestM, 0.03 * boundariesM().back(), 1.0});
}

QPolygonF ElevationView::points() const {
    const std::vector<double> at = boundariesM();
    const std::vector<double> heights = heightsM();
    QPolygonF line;
    for (std::size_t index = 0; index < at.size(); ++index) {
        line << QPointF(xOf(at[index]),
                        (height() + fontMetrics().height()) / 2.0 - (heights[index] - m_middleM) * m_pixelsPerMetre);
    }
    return line;
}

void ElevationView::draw(QPainter& painter) {
    if (!isDragging()) {
        fitHeights();
    }
    const QPolygonF line = points();
    const std::vector<double> at = boundariesM();
    const std::vector<double> heights = heightsM();
    shadeSelectedSections(painter, 0, height());
    for (std::size_t index = 0; index + 1 < at.size(); ++index) {
        const double gradientPct = document().tube().tunnel.sections[index].gradientPct;
        const QString gradient = (gradientPct > 0 ? "+" : "") + exactText(gradientPct) + " %";
        const double riseM = heights[index + 1] - heights[index];
        const QString whole =
            riseM == 0
                ? tr("level")
                : (riseM > 0 ? tr("%1, rises %2") : tr("%1, falls %2")).arg(gradient, metresText(std::abs(riseM)));
        const double y = fontMetrics().height() / 2.0 + 1;
        if (!drawLabel(painter, at[index], at[index + 1], y, whole)) {
            drawLabel(painter, at[index], at[index + 1], y, gradient);
        }
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(translucent(colour::grey, 0.15));
    painter.drawPolygon(QPolygonF(line) << QPointF(line.back().x(), height()) << QPointF(line.front().x(), height()));
    painter.setPen(QPen(palette().color(QPalette::Text), 1.6));
    painter.drawPolyline(line);
    for (const QPointF& point : line) {
        drawHandle(painter, point);
    }
}

void ElevationView::mousePressEvent(QMouseEvent* event) {
    fitHeights();
    const QPolygonF line = points();
    const auto distance = [&](const QPointF& point) { return QLineF(point, event->position()).length(); };
    const auto nearest = std::ranges::min_element(line, {}, distance);
    if (event->button() != Qt::LeftButton || line.size() < 2 || distance(*nearest) > grabRadius + 2) {
        selectSectionAt(event->position().x());
        DrawingView::mousePressEvent(event);
        return;
    }
    const auto boundary = static_cast<std::size_t>(nearest - line.begin());
    // The first movement decides between the two, so that setting a gradient never changes a length by accident.
    startDrag(*event,
              [sideways = boundaryDrag(boundary), upright = heightDrag(boundary),
               isSideways = std::optional<bool>()](const QPointF& moved, Qt::KeyboardModifiers modifiers) mutable {
                  isSideways = isSideways.value_or(std::abs(moved.x()) > std::abs(moved.y()));
                  (*isSideways ? sideways : upright)(moved, modifiers);
              });
}

DrawingView::Drag ElevationView::heightDrag(std::size_t boundary) {
    return [this, boundary, sections = document().tube().tunnel.sections](const QPointF& moved,
                                                                          Qt::KeyboardModifiers modifiers) {
        const double stepsPerPct = modifiers.testFlag(Qt::AltModifier) ? 100 : 10;
        double raisedM = -moved.y() / m_pixelsPerMetre;
        document().edit(tr("Change gradient"), "/tunnel", [&](Draft& draft) {
            const auto tilt = [&](std::size_t index, double byM, double steps) {
                const Section& section = sections[index];
                const double lengthM = std::max(section.lengthM, 1.0);
                const double toPct = std::clamp(std::round((section.gradientPct + 100 * byM / lengthM) * steps) / steps,
                                                -steepestPct, steepestPct);
                if (toPct != section.gradientPct) {
                    draft.setNumber(inSection(index, "gradient_pct"), toPct);
                }
                return (toPct - section.gradientPct) * lengthM / 100;
            };
            if (boundary > 0) {
                raisedM = tilt(boundary - 1, raisedM, stepsPerPct);
            }
            if (boundary < sections.size()) {
                tilt(boundary, -raisedM, boundary > 0 ? 100 : stepsPerPct);
            }
        });
    };
}

CurveView::CurveView(ChainageAxis& axis, Document& document) : DrawingView(axis, document, tr("Curves")) {
    setMinimumHeight(fontMetrics().height() + 20);
    setToolTip(tr("Drag the middle of a section to bend it in plan. Curves change no result."));
}

QPolygonF CurveView::centreLine() const {
    const std::vector<double> at = boundariesM();
    QPolygonF line{QPointF()}; // chainage and offset to the left, in metres
    double headingRad = 0;
    for (std::size_t index = 0; index + 1 < at.size(); ++index) {
        const double stepM = (at[index + 1] - at[index]) / piecesPerSection;
        const double turnRad = stepM * curvaturePerM(document().tube().tunnel.sections[index]);
        for (int piece = 0; piece < piecesPerSection; ++piece) {
            line << line.back() + QPointF(stepM, stepM * (headingRad + turnRad / 2));
            headingRad += turnRad;
        }
    }
    const double lengthM = std::max(1.0, at.back());
    const double chordSlope = line.back().y() / lengthM;
    for (QPointF& point : line) {
        point.ry() -= chordSlope * point.x();
    }
    const QRectF extent = line.boundingRect();
    const double room = height() - fontMetrics().height() - 12;
    // An arc's middle lies length times turn over 8 from its chord: on this scale it follows the mouse.
    const double pixelsPerMetre = std::min(8 / (lengthM * turnPerPixelRad), room / std::max(extent.height(), 1e-9));
    for (QPointF& point : line) {
        point = {xOf(point.x()),
                 (height() + fontMetrics().height()) / 2.0 - (point.y() - extent.center().y()) * pixelsPerMetre};
    }
    return line;
}

QPointF CurveView::handleOf(std::size_t section) const {
    return centreLine().at(static_cast<qsizetype>(section) * piecesPerSection + piecesPerSection / 2);
}

void CurveView::draw(QPainter& painter) {
    const std::vector<double> at = boundariesM();
    const QPolygonF line = centreLine();
    shadeSelectedSections(painter, 0, height());
    painter.setPen(QPen(palette().color(QPalette::Text), 1.6));
    painter.drawPolyline(line);
    for (std::size_t index = 0; index + 1 < at.size(); ++index) {
        const double radiusM = document().tube().tunnel.sections[index].curveRadiusM;
        drawLabel(painter, at[index], at[index + 1], fontMetrics().height() / 2.0 + 1,
                  radiusM == 0 ? tr("straight")
                               : (radiusM > 0 ? tr("R %1 left") : tr("R %1 right")).arg(metresText(std::abs(radiusM))));
        drawHandle(painter, line.at(static_cast<qsizetype>(index) * piecesPerSection + piecesPerSection / 2));
    }
}

void CurveView::mousePressEvent(QMouseEvent* event) {
    const auto index = sectionAt(event->position().x());
    selectSectionAt(event->position().x());
    if (event->button() != Qt::LeftButton || !index ||
        QLineF(handleOf(*index), event->position()).length() > grabRadius + 2) {
        DrawingView::mousePressEvent(event);
        return;
    }
    startDrag(*event, [this, index, section = document().tube().tunnel.sections[*index]](
                          const QPointF& moved, Qt::KeyboardModifiers /*modifiers*/) {
        const double turnRad = section.lengthM * curvaturePerM(section) + moved.y() * turnPerPixelRad;
        document().edit(tr("Bend section"), "/tunnel", [&](Draft& draft) {
            draft.setNumber(inSection(*index, "curve_radius_m"), roundRadiusM(turnRad, section.lengthM));
        });
    });
}

} // namespace tqra::ui

#include "ui/views/side_view.h"

#include "core/smoke/smoke_history.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/runs/player.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace tqra::ui {
namespace {

double heightAtM(const Showing& showing, double chainageM) {
    return crossSection(showing.project.tunnel.sectionAt(chainageM)).heightM;
}

void drawArrow(QPainter& painter, const QPointF& from, double length) {
    const QPointF tip = from + QPointF(length, 0);
    const double back = length > 0 ? -4 : 4;
    painter.drawLine(from, tip);
    painter.drawPolyline(QPolygonF({tip + QPointF(back, -3), tip, tip + QPointF(back, 3)}));
}

/// Orange for air that leaves the tube, and blue for air that enters it.
void drawVentArrow(QPainter& painter, double x, double wallY, double insideY, bool leaves) {
    const QPointF from(x, leaves ? insideY : wallY);
    const QPointF tip(x, leaves ? wallY : insideY);
    const double back = tip.y() > from.y() ? -4 : 4;
    painter.setPen(QPen(leaves ? colour::orange : colour::sky, 2));
    painter.drawLine(from, tip);
    painter.drawPolyline(QPolygonF({tip + QPointF(-3, back), tip, tip + QPointF(3, back)}));
}

} // namespace

SideView::SideView(ChainageAxis& axis, const Player& player)
    : ChainageView(axis, tr("Side view")), m_player(player), m_fire(icon("fire")), m_fans(icon("fans")) {
    setMinimumHeight(fontMetrics().height() + 44);
    setToolTip(tr("Denser smoke is more opaque, and hotter smoke is more orange. A released gas is purple. Heights and "
                  "gradients are stretched."));
    connect(&player, &Player::timeChanged, this, qOverload<>(&QWidget::update));
}

double SideView::yOf(double heightM) const {
    const double floor = height() - 4;
    return floor - (floor - m_climb - fontMetrics().height() - 4) * heightM / m_tallestM;
}

void SideView::draw(QPainter& painter) {
    const Showing* showing = m_player.main();
    if (showing == nullptr) {
        drawNote(painter, tr("No fire is shown"));
        return;
    }
    const Tunnel& tunnel = showing->project.tunnel;
    m_tallestM = 1;
    for (const Section& section : tunnel.sections) {
        m_tallestM = std::max(m_tallestM, crossSection(section).heightM);
    }
    std::vector<double> levelsM{0};
    for (const Section& section : tunnel.sections) {
        levelsM.push_back(levelsM.back() + section.lengthM * section.gradientPct / 100);
    }
    // A gradient of 1 % all along takes up all the room; slighter ones stay slight.
    const auto [lowestM, highestM] = std::ranges::minmax(levelsM);
    const double pixelsPerM =
        0.35 * (height() - fontMetrics().height()) / std::max(highestM - lowestM, 0.01 * tunnel.lengthM());
    m_climb = pixelsPerM * (highestM - lowestM);
    m_smoke = smokeImage(*showing);
    double fromM = 0;
    for (std::size_t index = 0; index < tunnel.sections.size(); ++index) {
        // A level tube is drawn in one piece.
        const bool isLast = m_climb == 0 || index + 1 == tunnel.sections.size();
        const double toM = fromM + tunnel.sections[index].lengthM;
        const double left = index == 0 ? 0 : std::round(std::clamp<double>(xOf(fromM), 0, width()));
        const double right = isLast ? width() : std::round(std::clamp<double>(xOf(toM), 0, width()));
        const double slope = -pixelsPerM * metresPerPixel() * tunnel.sections[index].gradientPct / 100;
        if (right > left) {
            painter.save();
            painter.setClipRect(QRectF(left, 0, right - left, height()), Qt::IntersectClip);
            painter.setTransform(
                QTransform(1, slope, 0, 1, 0, -pixelsPerM * (levelsM[index] - lowestM) - slope * xOf(fromM)), true);
            drawStretch(painter, *showing);
            painter.restore();
        }
        if (isLast) {
            break;
        }
        fromM = toM;
    }
    drawAir(painter, *showing);
}

void SideView::drawStretch(QPainter& painter, const Showing& showing) const {
    const Tunnel& tunnel = showing.project.tunnel;
    QPolygonF ceiling;
    double startM = 0;
    for (const Section& section : tunnel.sections) {
        const double y = yOf(crossSection(section).heightM);
        ceiling << QPointF(xOf(startM), y) << QPointF(xOf(startM + section.lengthM), y);
        startM += section.lengthM;
    }
    QPainterPath inside;
    inside.addPolygon(QPolygonF(ceiling) << QPointF(xOf(startM), yOf(0)) << QPointF(xOf(0), yOf(0)));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.save();
    painter.setClipPath(inside, Qt::IntersectClip);
    painter.drawImage(QRectF(QPointF(xOf(std::max(0.0, axis().fromM())), yOf(m_tallestM)),
                             QPointF(xOf(std::min(startM, axis().toM())), yOf(0))),
                      m_smoke);
    painter.restore();
    painter.setPen(QPen(palette().color(QPalette::Text), 1.6));
    painter.drawPolyline(ceiling);
    painter.drawLine(QLineF(xOf(0), yOf(0), xOf(startM), yOf(0)));
    const double headY = yOf(showing.project.solver.headHeightM);
    painter.setPen(QPen(colour::sky, 1, Qt::DashLine));
    painter.drawLine(QLineF(std::max(0.0, xOf(0)), headY, std::min<double>(width(), xOf(startM)), headY));
    for (const Exit& exit : tunnel.exits) {
        painter.fillRect(QRectF(xOf(exit.chainageM) - 2, headY, 4, yOf(0) - headY),
                         exit.open ? colour::green : colour::grey);
    }
    const SmokeHistory& smoke = *showing.playback.smoke;
    constexpr double tallestFlameMw = 150;
    const double flame = 10 + (yOf(0) - yOf(m_tallestM) - 12) *
                                  std::min(1.0, std::pow(smoke.heatReleaseMw(m_player.timeS()) / tallestFlameMw, 0.4));
    for (const Ignition& ignition : smoke.ignitions()) {
        if (ignition.timeS <= m_player.timeS() &&
            (!showing.playback.gas || smoke.heatReleaseMw(m_player.timeS()) > 0)) {
            const double wide =
                std::min(flame, std::max(28.0, showing.playback.burningVehicleLengthM / metresPerPixel()));
            painter.drawPixmap(QRectF(xOf(ignition.chainageM) - wide / 2, yOf(0) - flame, wide, flame).toRect(),
                               m_fire.pixmap(96));
        }
    }
    constexpr double shownForS = 30;
    if (const std::optional<Burst>& burst = showing.playback.burst;
        burst && m_player.timeS() >= burst->timeS && m_player.timeS() < burst->timeS + shownForS) {
        const double reachM = std::max(burst->flameLengthM / 2, 5 * metresPerPixel());
        painter.fillRect(QRectF(QPointF(xOf(std::max(0.0, burst->chainageM - reachM)), yOf(m_tallestM)),
                                QPointF(xOf(std::min(startM, burst->chainageM + reachM)), yOf(0))),
                         translucent(colour::orange, 0.8));
    }
    drawSprays(painter, showing);
    drawVents(painter, showing);
    drawFans(painter, showing);
}

QImage SideView::smokeImage(const Showing& showing) const {
    const double fromM = std::max(0.0, axis().fromM());
    const double toM = std::min(showing.project.tunnel.lengthM(), axis().toM());
    constexpr int rows = 20;
    constexpr int columns = 240;
    constexpr double hottestC = 400;
    QImage image(columns, rows, QImage::Format_ARGB32);
    const QColor soot = blend(palette().color(QPalette::Text), colour::grey, 0.35);
    for (int column = 0; column < columns; ++column) {
        const double chainageM = std::lerp(fromM, toM, (column + 0.5) / columns);
        for (int row = 0; row < rows; ++row) {
            const Conditions air =
                showing.playback.airAt(m_player.timeS(), chainageM, m_tallestM * (1 - (row + 0.5) / rows));
            const double heat = (air.temperatureC - showing.project.ambient.temperatureC) / hottestC;
            const double opacity = std::max(0.9 * (1 - std::exp(-0.7 * air.extinctionPerM)), std::min(heat, 0.9));
            // From 1 ppm to the pure gas.
            const double gas = air.releasedPct > 0 ? std::clamp((std::log10(air.releasedPct) + 4.0) / 6, 0.0, 0.9) : 0;
            image.setPixelColor(column, row,
                                gas > 0 ? translucent(colour::purple, gas)
                                        : translucent(blend(soot, colour::vermilion, heat), opacity));
        }
    }
    return image;
}

void SideView::drawVents(QPainter& painter, const Showing& showing) const {
    constexpr double arrow = 13;
    constexpr double spacing = 30;
    constexpr double leastShownM3S = 5; // leaks stay out of the picture
    const SmokeCase& smokeCase = showing.playback.smokeCase;
    const SmokeHistory& smoke = *showing.playback.smoke;
    const auto ceilingAt = [&](double chainageM) { return yOf(heightAtM(showing, chainageM)); };
    for (const Damper& damper : showing.project.ventilation.extraction.dampers) {
        painter.fillRect(QRectF(xOf(damper.chainageM) - 2, ceilingAt(damper.chainageM) - 2, 4, 4), colour::orange);
    }
    for (std::size_t index = 0; index < smokeCase.vents.size(); ++index) {
        const VentFlow& vent = smokeCase.vents[index];
        const double flowM3S = smoke.ventFlowM3S(m_player.timeS(), index);
        const double fromM = std::max(vent.fromM, axis().fromM());
        const double toM = std::min(vent.toM, axis().toM());
        const int count = std::abs(flowM3S) < leastShownM3S || toM < fromM
                              ? 0
                              : 1 + static_cast<int>((xOf(toM) - xOf(fromM)) / spacing);
        for (int one = 0; one < count; ++one) {
            const double chainageM = std::lerp(fromM, toM, (one + 0.5) / count);
            const bool isHigh = vent.height == VentHeight::Ceiling;
            const double wallY = isHigh ? ceilingAt(chainageM) : yOf(0);
            drawVentArrow(painter, xOf(chainageM), wallY, wallY + (isHigh ? arrow : -arrow), flowM3S < 0);
        }
    }
    for (std::size_t index = 0; index < smokeCase.shafts.size(); ++index) {
        const double chainageM = smokeCase.shafts[index].chainageM;
        const double y = ceilingAt(chainageM);
        painter.fillRect(QRectF(xOf(chainageM) - 5, y - 4, 10, 5), colour::grey);
        if (const double outM3S = smoke.shaftOutflowM3S(m_player.timeS(), index); std::abs(outM3S) >= leastShownM3S) {
            drawVentArrow(painter, xOf(chainageM), y, y + arrow, outM3S > 0);
        }
    }
}

void SideView::drawSprays(QPainter& painter, const Showing& showing) const {
    for (const Spray& spray : showing.playback.smokeCase.sprays) {
        const double fromM = std::max(0.0, spray.fromM);
        const double toM = std::min(showing.project.tunnel.lengthM(), spray.toM);
        if (m_player.timeS() >= spray.startS) {
            painter.fillRect(QRectF(QPointF(xOf(fromM), yOf(heightAtM(showing, fromM))), QPointF(xOf(toM), yOf(0))),
                             translucent(colour::sky, 0.35));
        }
    }
}

void SideView::drawFans(QPainter& painter, const Showing& showing) const {
    const SmokeHistory& smoke = *showing.playback.smoke;
    const std::vector<JetFanGroup>& fans = showing.playback.smokeCase.fans;
    for (std::size_t group = 0; group < fans.size(); ++group) {
        QRectF box(0, 0, 14, 14);
        box.moveCenter({xOf(fans[group].chainageM), yOf(heightAtM(showing, fans[group].chainageM)) + 9});
        m_fans.paint(&painter, box.toRect());
        const double setting = smoke.fanSetting(m_player.timeS(), group);
        if (smoke.fanFailed(m_player.timeS(), group)) {
            painter.setPen(QPen(palette().color(QPalette::Text), 2));
            painter.drawLine(box.topLeft(), box.bottomRight());
            painter.drawLine(box.bottomLeft(), box.topRight());
        } else if (std::abs(setting) > 0.01) {
            painter.setPen(QPen(colour::sky, 2));
            drawArrow(painter, box.center() + QPointF(std::copysign(8, setting), 0),
                      std::copysign(6, setting) + 12 * setting);
        }
    }
}

void SideView::drawAir(QPainter& painter, const Showing& showing) const {
    const SmokeHistory& smoke = *showing.playback.smoke;
    const auto airAt = [&](double chainageM) {
        const double speedMS = std::round(smoke.airSpeedMS(m_player.timeS(), chainageM) * 10) / 10;
        return speedMS == 0 ? tr("still")
                            : (speedMS > 0 ? tr("%1 m/s →") : tr("← %1 m/s")).arg(exactText(std::abs(speedMS)));
    };
    const QRectF line(ChainageAxis::leftMargin, 1, width() - ChainageAxis::leftMargin - ChainageAxis::rightMargin,
                      fontMetrics().height());
    painter.setPen(palette().color(QPalette::Text));
    const QString heatMw = exactText(std::round(smoke.heatReleaseMw(m_player.timeS()) * 10) / 10);
    const QString atB = airAt(showing.project.tunnel.lengthM());
    QStringList texts{tr("Air at A: %1").arg(airAt(0)), tr("Fire: %1 MW").arg(heatMw), tr("Air at B: %1").arg(atB)};
    if (fontMetrics().horizontalAdvance(texts.join(QStringLiteral("   "))) > line.width()) {
        texts = QStringList{airAt(0), heatMw + QStringLiteral(" MW"), atB};
    }
    painter.drawText(line, Qt::AlignLeft, texts[0]);
    painter.drawText(line, Qt::AlignHCenter, texts[1]);
    painter.drawText(line, Qt::AlignRight, texts[2]);
}

} // namespace tqra::ui

#include "ui/views/crowd_view.h"

#include "ui/common/road.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/runs/player.h"
#include "ui/views/person_stamp.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace tqra::ui {
namespace {

constexpr double walkwayHeight = 14;
constexpr int exitSize = 14;
constexpr int doseLevels = 8;

/// From -0.5 to 0.5 and fixed for each person, so that those of one vehicle do not hide each other.
double scatter(std::size_t person) {
    constexpr double goldenRatio = 0.6180339887;
    return std::fmod(static_cast<double>(person) * goldenRatio, 1.0) - 0.5;
}

void drawCrew(QPainter& painter, const QPointF& at) {
    painter.fillRect(QRectF(at - QPointF(6, 6), QSizeF(12, 12)), colour::green);
    painter.fillRect(QRectF(at - QPointF(4, 1), QSizeF(8, 2)), Qt::white);
    painter.fillRect(QRectF(at - QPointF(1, 4), QSizeF(2, 8)), Qt::white);
}

/// A vehicle that has turned in a two-way tube leaves by the other side's lane.
int laneAt(const Vehicle& vehicle, const Project& project, double timeS) {
    const bool hasCrossed =
        vehicle.turnsS && timeS >= *vehicle.turnsS && project.traffic.direction == TrafficDirection::TwoWay;
    return hasCrossed ? project.tunnel.lanes - 1 - vehicle.lane : vehicle.lane;
}

} // namespace

CrowdView::CrowdView(ChainageAxis& axis, const Document& document, Player& player)
    : ChainageView(axis, tr("People")), m_document(document), m_player(player), m_exit(icon("exit")),
      m_fire(icon("fire")) {
    setMinimumHeight(fontMetrics().height() + 66);
    setToolTip(tr("Click a person to follow them. Double-click to drop a fire."));
    connect(&player, &Player::timeChanged, this, qOverload<>(&QWidget::update));
    connect(&player, &Player::personChanged, this, qOverload<>(&QWidget::update));
}

const Project& CrowdView::shownTube() const {
    return m_player.main() != nullptr ? m_player.main()->project : m_document.tube();
}

QRectF CrowdView::road() const {
    return {QPointF(xOf(0), fontMetrics().height() + 5),
            QPointF(xOf(shownTube().tunnel.lengthM()), height() - exitSize - walkwayHeight - 3)};
}

QPointF CrowdView::positionOf(std::size_t person, const TrackPoint& now, const QRectF& lanes) const {
    const Evacuee& evacuee = m_player.main()->playback.evacuees[person];
    const double laneHeight = lanes.height() / m_player.main()->project.tunnel.lanes;
    const int lane = evacuee.vehicle ? laneAt(m_player.main()->playback.vehicles[*evacuee.vehicle],
                                              m_player.main()->project, m_player.timeS())
                                     : evacuee.lane;
    const double laneY = lanes.bottom() - (lane + 0.5 + 0.6 * scatter(person)) * laneHeight;
    const double walkwayY = lanes.bottom() + (0.5 + 0.6 * scatter(person)) * walkwayHeight;
    const double toGo = evacuee.lateralM > 0 ? now.lateralM / evacuee.lateralM
                        : now.chainageM == evacuee.chainageM || now.activity == Activity::Driving ? 1
                                                                                                  : 0;
    return {xOf(now.chainageM), std::lerp(walkwayY, laneY, toGo)};
}

std::optional<QPointF> CrowdView::positionOf(std::size_t person) const {
    const TrackPoint now = m_player.main()->playback.trace.tracks[person].at(m_player.timeS());
    if (!isInTube(now.activity)) {
        return std::nullopt;
    }
    return positionOf(person, now, road());
}

void CrowdView::draw(QPainter& painter) {
    const QRectF lanes = road();
    drawRoad(painter, lanes, shownTube(), palette());
    painter.fillRect(QRectF(lanes.left(), lanes.bottom() + 1, lanes.width(), walkwayHeight),
                     translucent(colour::green, 0.12));
    for (const Exit& exit : shownTube().tunnel.exits) {
        m_exit.paint(&painter, qRound(xOf(exit.chainageM)) - exitSize / 2, qRound(lanes.bottom() + walkwayHeight) + 1,
                     exitSize, exitSize, Qt::AlignCenter, exit.open ? QIcon::Normal : QIcon::Disabled);
        if (exit.refugeCapacity) {
            painter.setPen(palette().color(QPalette::Text));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(QRectF(xOf(exit.chainageM) - exitSize / 2.0 - 2, lanes.bottom() + walkwayHeight,
                                    exitSize + 4, exitSize + 2));
        }
    }
    if (const Showing* showing = m_player.main()) {
        drawVehicles(painter, *showing);
        drawSignals(painter, *showing);
        drawPeople(painter, *showing);
        drawCrews(painter, *showing);
        const QPointF fire(xOf(showing->playback.smokeCase.fire.chainageM), lanes.center().y());
        m_fire.paint(&painter, QRect(fire.toPoint() - QPoint(10, 10), QSize(20, 20)));
    }
}

void CrowdView::drawVehicles(QPainter& painter, const Showing& showing) const {
    const QRectF lanes = road();
    const double laneHeight = lanes.height() / showing.project.tunnel.lanes;
    for (const Vehicle& vehicle : showing.playback.vehicles) {
        if (const double timeS = m_player.timeS(); vehicle.isInTubeAt(timeS)) {
            const bool isLarge = vehicle.type >= VehicleClass::Bus;
            QRectF box(0, 0, vehicle.lengthM / metresPerPixel(), laneHeight * (isLarge ? 0.8 : 0.6));
            box.moveCenter({xOf(vehicle.centreM() - vehicle.frontM + vehicle.frontAtM(timeS)),
                            lanes.bottom() - (laneAt(vehicle, showing.project, timeS) + 0.5) * laneHeight});
            painter.fillRect(box, translucent(vehicle.type == VehicleClass::Bus ? colour::sky : colour::grey,
                                              isLarge ? 0.55 : 0.35));
        }
    }
    QRectF fire(0, 0, showing.playback.burningVehicleLengthM / metresPerPixel(), lanes.height());
    fire.moveCenter({xOf(showing.playback.smokeCase.fire.chainageM), lanes.center().y()});
    painter.fillRect(fire, translucent(colour::vermilion, 0.3));
}

void CrowdView::drawSignals(QPainter& painter, const Showing& showing) const {
    if (!showing.playback.timeline.signalsS || m_player.timeS() < *showing.playback.timeline.signalsS) {
        return;
    }
    const double lengthM = showing.project.tunnel.lengthM();
    const double fireM = showing.playback.smokeCase.fire.chainageM;
    const double spacingM = showing.project.traffic.drivers.signalSpacingM;
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::red);
    for (double fromEntryM = spacingM; fromEntryM < lengthM; fromEntryM += spacingM) {
        const bool isTwoWay = showing.project.traffic.direction == TrafficDirection::TwoWay;
        if ((isTwoWay || !showing.project.traffic.isReversed) && fromEntryM < fireM) {
            painter.drawEllipse(QPointF(xOf(fromEntryM), road().bottom()), 3.5, 3.5);
        }
        if ((isTwoWay || showing.project.traffic.isReversed) && lengthM - fromEntryM > fireM) {
            painter.drawEllipse(QPointF(xOf(lengthM - fromEntryM), road().top()), 3.5, 3.5);
        }
    }
}

void CrowdView::drawCrews(QPainter& painter, const Showing& showing) const {
    for (const Curve& crew : showing.playback.trace.crews) {
        if (m_player.timeS() >= crew.front().x) {
            drawCrew(painter, {xOf(valueAt(crew, m_player.timeS())), road().center().y()});
        }
    }
}

void CrowdView::drawPerson(QPainter& painter, const QPointF& at, Activity activity, double dose) {
    const int level = qRound(std::clamp(dose, 0.0, 1.0) * doseLevels);
    QPixmap& stamp = m_stamps[{activity, level}];
    if (stamp.isNull() || stamp.devicePixelRatio() != devicePixelRatioF()) {
        stamp = makeStamp(activity, static_cast<double>(level) / doseLevels, devicePixelRatioF());
    }
    painter.drawPixmap(at.toPoint() - QPoint(stampSize / 2, stampSize / 2), stamp);
}

void CrowdView::drawPeople(QPainter& painter, const Showing& showing) {
    const Playback& playback = showing.playback;
    const QRectF lanes = road();
    std::map<Activity, double> persons;
    for (std::size_t person = 0; person < playback.evacuees.size(); ++person) {
        const TrackPoint now = playback.trace.tracks[person].at(m_player.timeS());
        persons[now.activity] += playback.evacuees[person].persons;
        if (isInTube(now.activity)) {
            drawPerson(painter, positionOf(person, now, lanes), now.activity,
                       std::max(now.toxicDose, now.heatDose) / playback.evacuees[person].toleranceDose);
        }
    }
    if (const auto at = m_player.person() ? positionOf(*m_player.person()) : std::nullopt) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1.6));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(*at, 8, 8);
    }
    drawKey(painter, persons);
}

void CrowdView::drawKey(QPainter& painter, const std::map<Activity, double>& persons) {
    using enum Activity;
    QPointF at(ChainageAxis::leftMargin, fontMetrics().height() / 2.0 + 2);
    painter.setPen(palette().color(QPalette::Text));
    const auto write = [&](const QString& text) {
        painter.drawText(QRectF(at.x(), 2, width(), fontMetrics().height()), Qt::AlignLeft, text);
        at.rx() += fontMetrics().horizontalAdvance(text) + 10;
    };
    for (const auto& [activity, text] : {std::pair{Driving, tr("%1 driving")},
                                         {Waiting, tr("%1 waiting")},
                                         {Staying, tr("%1 staying in vehicles")},
                                         {Walking, tr("%1 walking")},
                                         {Queuing, tr("%1 at a door")},
                                         {InRefuge, tr("%1 in refuges")},
                                         {Collapsed, tr("%1 collapsed")},
                                         {Incapacitated, tr("%1 dead")},
                                         {Rescued, tr("%1 brought out by crews")},
                                         {Escaped, tr("%1 out")}}) {
        // The line has room only for what is to be seen.
        if (!persons.contains(activity) && activity != Incapacitated && activity != Escaped) {
            continue;
        }
        if (activity != Escaped) {
            activity == Rescued ? drawCrew(painter, at + QPointF(3, 0))
                                : drawPerson(painter, at + QPointF(4, 0), activity, 0);
            at.rx() += stampSize + 2;
        }
        write(text.arg(exactText(persons.contains(activity) ? std::round(persons.at(activity) * 10) / 10 : 0)));
    }
    const QString dose = tr("dose, up to collapse");
    if (at.x() + fontMetrics().horizontalAdvance(dose) + 5 * stampSize < width()) {
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            drawPerson(painter, at + QPointF(4, 0), Walking, share);
            at.rx() += stampSize - 2;
        }
        at.rx() += 4;
        write(dose);
    }
}

void CrowdView::mousePressEvent(QMouseEvent* event) {
    std::optional<std::size_t> nearest;
    double least = stampSize;
    for (std::size_t person = 0; m_player.main() != nullptr && person < m_player.main()->playback.evacuees.size();
         ++person) {
        if (const auto at = positionOf(person); at && QLineF(*at, event->position()).length() < least) {
            least = QLineF(*at, event->position()).length();
            nearest = person;
        }
    }
    nearest ? m_player.pickPerson(nearest) : ChainageView::mousePressEvent(event);
}

void CrowdView::mouseDoubleClickEvent(QMouseEvent* event) {
    const double chainageM = snapped(chainageAt(event->position().x()), event->modifiers());
    if (chainageM >= 0 && chainageM <= shownTube().tunnel.lengthM()) {
        emit fireDropped(chainageM);
    }
}

} // namespace tqra::ui

#pragma once

#include "core/egress/trace.h"
#include "ui/common/chainage_view.h"

#include <QIcon>

#include <map>

namespace tqra {
struct Project;
}

namespace tqra::ui {

class Document;
class Player;
struct Showing;

/// The tunnel from above, with the vehicles, every evacuee and the crews.
class CrowdView final : public ChainageView {
    Q_OBJECT

public:
    CrowdView(ChainageAxis& axis, const Document& document, Player& player);

    /// Nothing while they are not in the tunnel.
    [[nodiscard]] std::optional<QPointF> positionOf(std::size_t person) const;

signals:
    void fireDropped(double chainageM);

private:
    [[nodiscard]] const Project& shownTube() const;
    void draw(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

    [[nodiscard]] QRectF road() const;
    [[nodiscard]] QPointF positionOf(std::size_t person, const TrackPoint& now, const QRectF& lanes) const;
    void drawVehicles(QPainter& painter, const Showing& showing) const;
    void drawSignals(QPainter& painter, const Showing& showing) const;
    void drawCrews(QPainter& painter, const Showing& showing) const;
    void drawPeople(QPainter& painter, const Showing& showing);
    void drawKey(QPainter& painter, const std::map<Activity, double>& persons);
    void drawPerson(QPainter& painter, const QPointF& at, Activity activity, double dose);

    const Document& m_document;
    Player& m_player;
    QIcon m_exit;
    QIcon m_fire;
    /// Stamping pictures keeps thousands of people smooth.
    std::map<std::pair<Activity, int>, QPixmap> m_stamps;
};

} // namespace tqra::ui

#pragma once

#include "ui/common/chainage_view.h"

#include <QIcon>

namespace tqra::ui {

class Player;
struct Showing;

/// The tunnel from the side: smoke by height, flames, fans and the way the air goes.
class SideView final : public ChainageView {
    Q_OBJECT

public:
    SideView(ChainageAxis& axis, const Player& player);

private:
    void draw(QPainter& painter) override;
    /// Of the part in view.
    [[nodiscard]] QImage smokeImage(const Showing& showing) const;
    void drawVents(QPainter& painter, const Showing& showing) const;
    void drawSprays(QPainter& painter, const Showing& showing) const;
    void drawFans(QPainter& painter, const Showing& showing) const;
    void drawAir(QPainter& painter, const Showing& showing) const;
    void drawStretch(QPainter& painter, const Showing& showing) const;
    /// Before a stretch is raised to its level.
    [[nodiscard]] double yOf(double heightM) const;

    const Player& m_player;
    double m_tallestM = 1;
    double m_climb = 0; ///< pixels that are kept for the road's rise and fall
    QImage m_smoke;
    QIcon m_fire;
    QIcon m_fans;
};

} // namespace tqra::ui

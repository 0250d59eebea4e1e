#pragma once

#include "ui/plots/chainage_plot.h"
#include "ui/views/quantity.h"

namespace tqra::ui {

class Player;

/// One quantity along the tunnel at the player's time, with its limit, the exits and the last person.
class ProfilePlot final : public ChainagePlot {
    Q_OBJECT

public:
    ProfilePlot(ChainageAxis& axis, const Player& player, Quantity quantity);

    [[nodiscard]] const Quantity& quantity() const noexcept { return m_quantity; }

private:
    void showEvent(QShowEvent* event) override;
    void fitValues();
    void refresh();
    /// Returns the worst value.
    double addProfile(const Showing& showing, const QPen& pen);
    /// Returns its words for the caption.
    QString addCriticalVelocity(const Showing& showing);

    const Player& m_player;
    Quantity m_quantity;
};

} // namespace tqra::ui

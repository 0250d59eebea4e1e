#pragma once

#include "ui/plots/chainage_plot.h"
#include "ui/views/quantity.h"

namespace tqra::ui {

class Player;

/// The whole of a fire, with time up the side. A line shows the player's time, and a click sets it.
class TimePlot : public ChainagePlot {
    Q_OBJECT

public:
    TimePlot(ChainageAxis& axis, Player& player, const QString& accessibleName);

protected:
    [[nodiscard]] Player& player() const noexcept { return m_player; }
    virtual void fill(const Showing& showing) = 0;
    void rebuild();

private:
    void showEvent(QShowEvent* event) override;
    void showTime();

    Player& m_player;
    QCPItemStraightLine* m_now = nullptr;
};

/// A quantity over chainage and time, under people's paths.
class SpaceTimeMap final : public TimePlot {
    Q_OBJECT

public:
    SpaceTimeMap(ChainageAxis& axis, Player& player);

    [[nodiscard]] const Quantity& quantity() const noexcept { return m_quantity; }
    void setQuantity(Quantity quantity);

private:
    void fill(const Showing& showing) override;
    void restyle() override;
    void addPaths(const Showing& showing);
    void pickPerson(double chainageM);

    Quantity m_quantity;
    QCPColorScale* m_scale;
};

/// When each place becomes untenable, against when the last person has left it.
class EscapeTimePlot final : public TimePlot {
    Q_OBJECT

public:
    EscapeTimePlot(ChainageAxis& axis, Player& player);

private:
    void fill(const Showing& showing) override;
};

} // namespace tqra::ui

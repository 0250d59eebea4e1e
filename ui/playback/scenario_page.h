// ui/playback: the Scenario page.
#pragma once

#include "ui/runs/player.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace tqra::ui {

class ChainageAxis;
class Document;

/// Plays one fire: one that the project names, or one picked from a result.
class ScenarioPage final : public QWidget {
    Q_OBJECT

public:
    ScenarioPage(Document& document, ChainageAxis& axis);

    void watch(const QString& scenarioId);
    /// It stays on offer for as long as the inputs are those of its result.
    void watch(const Scenario& scenario);
    [[nodiscard]] const Player& player() const noexcept { return m_player; }

private:
    /// An entry of the lists of fires.
    struct Offer {
        QString key;
        Subject subject;
    };

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    [[nodiscard]] QLayout* makeChoices();
    [[nodiscard]] QLayout* makeTransport();
    [[nodiscard]] QWidget* makePlots(ChainageAxis& axis);
    [[nodiscard]] QWidget* makeEscapeTimes(ChainageAxis& axis);
    [[nodiscard]] QWidget* makeProfiles(ChainageAxis& axis);

    void followDocument();
    void listOffers();
    void load();
    void start(const QString& key);
    void dropFire(double chainageM);
    void showStatus();
    void showTime();

    Document& m_document;
    Player m_player;
    std::vector<Scenario> m_picked;
    std::string m_pickedInputs;
    std::vector<Offer> m_offers;
    QComboBox* m_main;
    QComboBox* m_overlay;
    QToolButton* m_edit;
    QToolButton* m_play;
    QSlider* m_slider;
    QLabel* m_clock;
    QLabel* m_status;
};

} // namespace tqra::ui

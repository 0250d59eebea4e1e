#pragma once

#include <QSplitter>

class QLabel;
class QSpinBox;
class QTextBrowser;

namespace tqra::ui {

class Player;
class Plot;
struct Showing;

/// How the fire ended for everyone, and one person's timeline and dose.
class StoryPanel final : public QSplitter {
    Q_OBJECT

public:
    explicit StoryPanel(Player& player);

private:
    void tellOutcome();
    void tellPerson();
    [[nodiscard]] static QString outcomeOf(const Showing& showing);
    [[nodiscard]] static QString timelineOf(const Showing& showing, std::size_t person);
    void plotDose(const Showing& showing, std::size_t person);

    Player& m_player;
    QTextBrowser* m_outcome;
    QSpinBox* m_number;
    QTextBrowser* m_timeline;
    Plot* m_dose;
};

} // namespace tqra::ui

#pragma once

#include "core/model/report_settings.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace tqra::ui {

class Document;
class Player;
class RiskRunner;

/// The project's composed figures.
class FigureList final : public QWidget {
    Q_OBJECT

public:
    FigureList(Document& document, RiskRunner& runner, const Player& player);

    /// Lets the user finish a new figure of this view, and keeps it.
    void add(ComposedFigure figure);

signals:
    void exportWanted();

private:
    void refresh();
    /// @param index of the one that it replaces; beyond the last to add it
    void edit(ComposedFigure figure, std::size_t index);
    [[nodiscard]] bool askAboutFire(ComposedFigure& figure);
    void exportChosen();

    Document& m_document;
    RiskRunner& m_runner;
    const Player& m_player;
    QListWidget* m_list;
    QList<QPushButton*> m_needChoice;
};

} // namespace tqra::ui

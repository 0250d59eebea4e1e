#pragma once

#include <QObject>

namespace tqra::ui {

class ChainageAxis;
class Document;
class FigureList;
class Player;
class RiskRunner;

/// Gives every plot and drawing of a window a menu to export it, or to keep it for the report.
class PlotMenu final : public QObject {
    Q_OBJECT

public:
    PlotMenu(QWidget& window, Document& document, const RiskRunner& runner, const Player& player, ChainageAxis& axis,
             FigureList& figures);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;

    QWidget& m_window;
    Document& m_document;
    const RiskRunner& m_runner;
    const Player& m_player;
    ChainageAxis& m_axis;
    FigureList& m_figures;
};

} // namespace tqra::ui

#pragma once

#include "ui/figures/figure.h"

#include <QCoreApplication>

namespace tqra {
struct ComparedReading;
struct Project;
} // namespace tqra

namespace tqra::ui {

class Document;
class Player;
class RiskRunner;
struct Subject;

/// Makes figures from the window's own views.
class Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)

public:
    [[nodiscard]] static Figure tunnel(const Project& project);
    [[nodiscard]] static Figure crossSection(const Project& project, std::size_t section);
    [[nodiscard]] static Figure traffic(const Project& project);
    /// Solver and reference at four devices along the tunnel.
    [[nodiscard]] static Figure comparison(const ComparedReading& reading, double fireChainageM);

    /// A view that is on the screen, as it stands; nothing if the widget is no plot or drawing.
    [[nodiscard]] static std::optional<Figure> onScreen(QWidget& view, const Document& document,
                                                        const RiskRunner& runner, const Player& player,
                                                        ChainageAxis& axis);

    static constexpr double usualFrameStepS = 10;
    [[nodiscard]] static FigureStyle frameStyle(const std::vector<FigureStyle>& saved);
    /// Writes frame-0001.png and on into a folder, in place of any that were there, and returns their number.
    /// `goOn` is given the share done, and may return false to stop.
    static int writeFrames(const Subject& subject, const QString& folder, double stepS, FigureStyle style,
                           const std::function<bool(double)>& goOn);

    [[nodiscard]] static Document& addDocument(Figure& figure, const Project& project);
    [[nodiscard]] static ChainageAxis& addAxis(Figure& figure, const Project& project);
    /// Loads the scenario and waits for it.
    [[nodiscard]] static Player& addPlayer(Figure& figure, const Subject& subject);
};

} // namespace tqra::ui

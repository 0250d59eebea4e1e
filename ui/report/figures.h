#pragma once

#include "ui/report/figure.h"

#include <QCoreApplication>

namespace tqra {
struct ComparedReading;
struct Criterion;
struct StudyChart;
} // namespace tqra

namespace tqra::ui {

class Document;
class Player;
class RiskRunner;
struct Findings;
struct Subject;

/// Makes figures from the window's own views.
class Figures {
    Q_DECLARE_TR_FUNCTIONS(Figures)

public:
    /// Those of a report, which the command line exports too. The findings must be complete.
    [[nodiscard]] static std::vector<Figure> ofReport(const Findings& findings);
    [[nodiscard]] static std::string idOfChart(std::string_view study, const StudyChart& chart);

    [[nodiscard]] static Figure tunnel(const Project& project);
    /// Solver and reference at four devices along the tunnel.
    [[nodiscard]] static Figure comparison(const ComparedReading& reading, double fireChainageM);

    /// A view that is on the screen, as it stands; nothing if the widget is no plot or drawing.
    [[nodiscard]] static std::optional<Figure> onScreen(QWidget& view, const Document& document,
                                                        const RiskRunner& runner, const Player& player,
                                                        ChainageAxis& axis);

    static constexpr double usualFrameStepS = 10;
    [[nodiscard]] static FigureStyle frameStyle(const Project& project);
    /// Writes frame-0001.png and on into a folder, in place of any that were there, and returns their number.
    /// `goOn` is given the share done, and may return false to stop.
    static int writeFrames(const Subject& subject, const QString& folder, double stepS, FigureStyle style,
                           const std::function<bool(double)>& goOn);

private:
    [[nodiscard]] static Figure curve(const Findings& findings, const Criterion* criterion);
    static void addBreakdown(const Findings& findings, std::vector<Figure>& figures);
    static void addScenario(const Subject& subject, const std::string& id, std::vector<Figure>& figures);
    [[nodiscard]] static Figure fires(const Findings& findings);
};

/// How many of the key scenarios a report shows in full.
inline constexpr std::size_t illustratedScenarios = 2;

} // namespace tqra::ui

// ui/results: the Risk page.
#pragma once

#include "core/risk/result.h"

#include <QWidget>

class QLabel;
class QTableWidget;
class QTabWidget;
class QTextBrowser;

namespace tqra::ui {

class ChainageAxis;
class Document;
class EventTreeView;
class HazardsPanel;
class LiveFnPlot;
class RiskRunner;
class ShareChart;
class WhyPanel;

/// Everything about the shown result. Of one that is out of date it shows only the curve, in grey.
class RiskPage final : public QWidget {
    Q_OBJECT

public:
    RiskPage(Document& document, RiskRunner& runner, ChainageAxis& axis);

    void showReasons();

signals:
    void scenarioPicked(const tqra::Scenario& scenario);

private:
    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QWidget* breakdownTab(ChainageAxis& axis);
    [[nodiscard]] QWidget* scenariosTab();
    void refresh();
    void showBreakdown(const RiskResult& result);
    void showScenarios(const RiskResult& result);
    [[nodiscard]] QString standingNote() const;

    const Document& m_document;
    const RiskRunner& m_runner;
    QLabel* m_standing;
    QLabel* m_notes;
    QTabWidget* m_tabs;
    LiveFnPlot* m_curve;
    QTextBrowser* m_summary;
    ShareChart* m_byFire;
    ShareChart* m_byState;
    ShareChart* m_byHour;
    EventTreeView* m_tree;
    QTableWidget* m_scenarios;
    WhyPanel* m_why;
    HazardsPanel* m_hazards;
    std::vector<ScenarioResult> m_listed;
};

} // namespace tqra::ui

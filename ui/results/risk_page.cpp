#include "ui/results/risk_page.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/plots/chart_view.h"
#include "ui/results/event_tree_view.h"
#include "ui/results/hazards_panel.h"
#include "ui/results/why_panel.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"
#include "ui/views/live_fn_plot.h"
#include "ui/views/risk_strip.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QSplitter>
#include <QTabWidget>
#include <QTableWidget>
#include <QTextBrowser>

#include <cmath>

namespace tqra::ui {
namespace {

enum Tab { CurveTab, BreakdownTab, TreeTab, ScenariosTab, WhyTab, HazardsTab };

} // namespace

RiskPage::RiskPage(Document& document, RiskRunner& runner, ChainageAxis& axis)
    : m_document(document), m_runner(runner), m_standing(bannerLabel(colour::sky)),
      m_notes(bannerLabel(colour::orange)), m_tabs(new QTabWidget), m_curve(new LiveFnPlot(document, runner)),
      m_summary(new QTextBrowser), m_byFire(new ShareChart(tr("Risk by fire (%)"), Qt::Horizontal)),
      m_byState(new ShareChart(tr("Risk by traffic state (%)"), Qt::Horizontal)),
      m_byHour(new ShareChart(tr("Risk by hour of the day (%)"), Qt::Vertical)), m_tree(new EventTreeView),
      m_scenarios(new QTableWidget), m_why(new WhyPanel(document, runner)), m_hazards(new HazardsPanel) {
    m_byFire->setObjectName("risk-by-fire");
    m_byState->setObjectName("risk-by-traffic-state");
    m_byHour->setObjectName("risk-by-hour-of-the-day");
    m_standing->setAccessibleName(tr("Standing of the result"));
    m_notes->setAccessibleName(tr("Notes on the result"));
    m_summary->setAccessibleName(tr("Summary"));
    m_tabs->setAccessibleName(tr("Results"));
    auto* curveTab = new QSplitter;
    curveTab->addWidget(m_curve);
    curveTab->addWidget(m_summary);
    curveTab->setChildrenCollapsible(false);
    curveTab->setSizes({2000, 1100});
    m_tabs->addTab(curveTab, tr("F-N curve"));
    m_tabs->addTab(breakdownTab(axis), tr("Where the risk is"));
    m_tabs->addTab(m_tree, tr("Event tree"));
    m_tabs->addTab(scenariosTab(), tr("Key scenarios"));
    m_tabs->addTab(m_why, tr("Why this verdict?"));
    m_tabs->addTab(m_hazards, tr("All hazards"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(m_standing);
    layout->addWidget(m_notes);
    layout->addWidget(m_tabs, 1);
    connect(&runner, &RiskRunner::changed, this, &RiskPage::refresh);
    connect(m_tabs, &QTabWidget::currentChanged, this, &RiskPage::refresh);
    connect(m_curve, &LiveFnPlot::scenarioPicked, this, &RiskPage::scenarioPicked);
    connect(m_hazards, &HazardsPanel::scenarioPicked, this, &RiskPage::scenarioPicked);
    connect(m_tree, &EventTreeView::scenarioPicked, this, &RiskPage::scenarioPicked);
}

QWidget* RiskPage::breakdownTab(ChainageAxis& axis) {
    auto* tab = new QWidget;
    auto* grid = new QGridLayout(tab);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(m_byFire, 0, 0, 2, 1);
    grid->addWidget(m_byState, 0, 1);
    grid->addWidget(m_byHour, 1, 1);
    grid->addWidget(new RiskStrip(axis, m_document, m_runner), 2, 0, 1, 2);
    grid->addWidget(new Ruler(axis), 3, 0, 1, 2);
    grid->setRowStretch(0, 3);
    grid->setRowStretch(1, 4);
    grid->setRowStretch(2, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    return tab;
}

QWidget* RiskPage::scenariosTab() {
    const QStringList headers{tr("Fire"),          tr("Place"),
                              tr("Traffic"),       tr("Hour"),
                              tr("Wind (m/s)"),    tr("Frequency (1/year)"),
                              tr("Deaths"),        tr("Share of the risk"),
                              tr("Failed systems")};
    m_scenarios->setAccessibleName(tr("Key scenarios"));
    m_scenarios->setColumnCount(static_cast<int>(headers.size()));
    m_scenarios->setHorizontalHeaderLabels(headers);
    m_scenarios->horizontalHeader()->setStretchLastSection(true);
    m_scenarios->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_scenarios->setTabKeyNavigation(false);
    m_scenarios->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_scenarios->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_scenarios->setSelectionMode(QAbstractItemView::SingleSelection);
    const auto pick = [this](int row) {
        emit scenarioPicked(Scenario(m_listed.at(static_cast<std::size_t>(row)).scenario));
    };
    connect(m_scenarios, &QTableWidget::cellClicked, this, pick);
    connect(m_scenarios, &QTableWidget::cellActivated, this, pick);
    auto* tab = new QWidget;
    auto* layout = new QVBoxLayout(tab);
    layout->addWidget(plainLabel(
        tr("A typical fatal fire of each branch of the event tree, from the branch with the most risk down. Click one "
           "to watch it.")));
    layout->addWidget(m_scenarios);
    return tab;
}

void RiskPage::showReasons() {
    m_tabs->setCurrentIndex(WhyTab);
}

void RiskPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

QString RiskPage::standingNote() const {
    if (!m_document.canRun()) {
        return tr("The project has errors, so there is no current result. The Design page lists them.");
    }
    if (m_runner.shown() == nullptr) {
        return m_runner.isRunning() || m_runner.isPreviewing() ? tr("Working…") : tr("No result yet. Press Run.");
    }
    if (!m_runner.isCurrent()) {
        return tr("Out of date: the inputs, or the program's version, have changed since this result. Press Run.");
    }
    if (m_runner.isRunning() && m_runner.shown()->standing != Standing::Running) {
        return tr("Running. The earlier result stays until every class of scenario has been tried.");
    }
    if (m_runner.isRefining()) {
        return tr("Refining: the figures are still changing. This goes on to the final result, unless you edit.");
    }
    const std::array notes{QString(), tr("Preview from a few fires. Press Run for the full assessment."),
                           tr("Running: the figures are still changing."),
                           tr("Stopped early: the figures are less precise than the project asks for.")};
    const QString& note = notes.at(static_cast<std::size_t>(m_runner.shown()->standing));
    return m_runner.lastRunIsOutOfDate() && !m_runner.isRunning() ? note + ' ' + tr("The last full run is out of date.")
                                                                  : note;
}

void RiskPage::refresh() {
    if (!isVisible()) {
        return;
    }
    showText(*m_standing, standingNote());
    showText(*m_notes, ResultText::notes(m_runner).join('\n'));
    static const RiskResult nothing;
    const RiskResult& result = m_runner.current() != nullptr ? *m_runner.current() : nothing;
    switch (m_tabs->currentIndex()) {
    case CurveTab: {
        const int scrolled = m_summary->verticalScrollBar()->value();
        m_summary->setHtml(result.hasEstimate ? ResultText::summary(m_document.project(), result)
                                              : tr("There are no figures for the present inputs yet."));
        m_summary->verticalScrollBar()->setValue(scrolled);
        break;
    }
    case BreakdownTab:
        showBreakdown(result);
        break;
    case TreeTab:
        m_tree->setTree(m_document.project(), result.tree);
        break;
    case WhyTab:
        m_why->refresh();
        break;
    case HazardsTab:
        m_hazards->setResult(m_document.project(), result);
        break;
    default:
        showScenarios(result);
    }
}

void RiskPage::showBreakdown(const RiskResult& result) {
    std::vector<ShareChart::Bar> fires;
    std::vector<ShareChart::Bar> states;
    std::vector<ShareChart::Bar> hours;
    for (const RiskShare& share : result.riskByFire) {
        fires.push_back({ResultText::fireName(m_document.project().fires, share.id), share.risk});
    }
    std::ranges::sort(fires, {}, &ShareChart::Bar::value);
    for (const RiskShare& share : result.riskByState) {
        states.push_back({ResultText::trafficState(share.id), share.risk});
    }
    for (const double risk : result.riskByHour) {
        hours.push_back({QString::number(hours.size()), risk});
    }
    m_byFire->setBars(fires);
    m_byState->setBars(states);
    m_byHour->setBars(hours);
}

void RiskPage::showScenarios(const RiskResult& result) {
    const Project& project = m_document.project();
    m_listed = result.keyScenarios;
    m_scenarios->setRowCount(static_cast<int>(m_listed.size()));
    int row = 0;
    for (const auto& [scenario, frequency, deaths] : m_listed) {
        const QStringList cells{ResultText::fire(project, scenario),
                                ResultText::place(project, scenario.tube, std::round(scenario.chainageM)),
                                ResultText::trafficState(keyOf(scenario.state)),
                                scenario.hour ? QString::number(*scenario.hour) : tr("average"),
                                exactText(std::round(scenario.windSpeedMS * 10) / 10 + 0.0),
                                scientificText(frequency),
                                figureText(deaths),
                                percentText(result.expectedDeaths > 0 ? frequency * deaths / result.expectedDeaths : 0),
                                ResultText::failedSystems(project, scenario)};
        for (int column = 0; column < cells.size(); ++column) {
            m_scenarios->setItem(row, column, new QTableWidgetItem(cells[column]));
        }
        ++row;
    }
    m_scenarios->resizeColumnsToContents();
}

} // namespace tqra::ui

// ui/window: the main window and its files: the only place that knows the pages.
#pragma once

#include "ui/common/chainage_view.h"
#include "ui/document/document.h"
#include "ui/runs/risk_runner.h"
#include "ui/window/project_files.h"

#include <QMainWindow>

class QCheckBox;
class QComboBox;
class QLabel;
class QProgressBar;
class QStackedWidget;
class QTabWidget;

namespace tqra::ui {

class DesignPage;
class ReportPage;
class RiskPage;
class ScenarioPage;
class StudiesPage;

class MainWindow final : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Opens the file, if one is named, and offers any work that a crash has left.
    void start(const QString& projectFile);

    [[nodiscard]] Document& document() noexcept { return m_document; }
    [[nodiscard]] const RiskRunner& runner() const noexcept { return m_runner; }

private:
    void closeEvent(QCloseEvent* event) override;
    /// An action that first takes what is typed in the field that has the focus.
    QAction* addCommand(QMenu& menu, const QString& text, const QKeySequence& key,
                        const std::function<void()>& command);
    void makeFileMenu();
    void makeEditMenu();
    void makeViewMenu();
    void makeStudyMenu();
    void finishToolBar();
    void connectPages();

    void showDocument();
    void showResult();
    void addOption();
    void search();

    Document m_document;
    RiskRunner m_runner;
    ProjectFiles m_files;
    ChainageAxis m_axis;
    QStackedWidget* m_stack;
    QTabWidget* m_pages;
    DesignPage* m_design;
    ScenarioPage* m_scenario;
    RiskPage* m_risk;
    StudiesPage* m_studies;
    ReportPage* m_report;
    QToolBar* m_tools;
    QComboBox* m_options;
    QCheckBox* m_twin;
    QComboBox* m_tubes;
    QAction* m_tubeChoice = nullptr;
    QLabel* m_optionBanner;
    QLabel* m_headline;
    QProgressBar* m_progress;
    QAction* m_search = nullptr;
    QAction* m_run = nullptr;
    QAction* m_stop = nullptr;
    QList<QAction*> m_needProject;
};

} // namespace tqra::ui

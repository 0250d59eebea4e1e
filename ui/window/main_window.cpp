#include "ui/window/main_window.h"

#include "core/model/tubes.h"
#include "ui/common/choices.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/draft.h"
#include "ui/document/new_item.h"
#include "ui/editor/design_page.h"
#include "ui/export/plot_menu.h"
#include "ui/export/report_page.h"
#include "ui/help/help_menu.h"
#include "ui/import/import_menu.h"
#include "ui/playback/scenario_page.h"
#include "ui/results/risk_page.h"
#include "ui/runs/result_text.h"
#include "ui/studies/studies_page.h"
#include "ui/views/live_fn_plot.h"
#include "ui/window/method_offer.h"
#include "ui/window/preferences.h"
#include "ui/window/search_dialog.h"
#include "ui/window/start_page.h"
#include "ui/window/verdict_button.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QCloseEvent>
#include <QDir>
#include <QLabel>
#include <QMenuBar>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace tqra::ui {
namespace {

constexpr int messageMs = 12000;
constexpr const char* geometryKey = "windowGeometry";

/// Buttons and shortcuts leave the focus where it is, so a value that is being typed would otherwise be left out.
void takeTypedValue() {
    if (const QPointer<QWidget> field = QApplication::focusWidget()) {
        field->clearFocus();
        if (field != nullptr && field->isVisible() && QApplication::focusWidget() == nullptr) {
            field->setFocus();
        }
    }
}

} // namespace

MainWindow::MainWindow()
    : m_runner(m_document), m_files(*this, m_document, m_runner), m_stack(new QStackedWidget), m_pages(new QTabWidget),
      m_design(new DesignPage(m_document, m_runner, m_axis)), m_scenario(new ScenarioPage(m_document, m_axis)),
      m_risk(new RiskPage(m_document, m_runner, m_axis)), m_studies(new StudiesPage(m_document, m_runner)),
      m_report(new ReportPage(m_document, m_runner, m_scenario->player())), m_tools(addToolBar(tr("Run"))),
      m_options(newComboBox(tr("Option"))), m_twin(new QCheckBox(tr("Twin tubes"))), m_tubes(newComboBox(tr("Tube"))),
      m_optionBanner(bannerLabel(colour::purple)), m_headline(plainLabel()), m_progress(new QProgressBar) {
    setWindowIcon(icon("tunnelqra"));
    setWindowTitle(QStringLiteral("TunnelQRA"));
    setContextMenuPolicy(Qt::NoContextMenu); // which would offer to hide the result's standing
    m_pages->setAccessibleName(tr("Pages"));
    m_pages->setDocumentMode(true);
    m_pages->addTab(m_design, tr("Design"));
    m_pages->addTab(m_scenario, tr("Scenario"));
    m_pages->addTab(m_risk, tr("Risk"));
    m_pages->addTab(m_studies, tr("Studies"));
    m_pages->addTab(m_report, tr("Report"));
    new PlotMenu(*this, m_document, m_runner, m_scenario->player(), m_axis, m_report->figures());
    m_optionBanner->setAccessibleName(tr("What is being edited"));
    auto* workbench = new QWidget;
    auto* rows = new QVBoxLayout(workbench);
    rows->setContentsMargins(2, 0, 2, 0);
    rows->setSpacing(0);
    rows->addWidget(new MethodOffer(m_document));
    rows->addWidget(m_optionBanner);
    rows->addWidget(m_pages, 1);
    auto* startPage = new StartPage(m_files);
    connect(startPage, &StartPage::jobChosen, this, [this](StartPage::Job job) {
        if (job == StartPage::Job::Closure) {
            m_studies->choose("plan-closure");
            m_pages->setCurrentWidget(m_studies);
        } else if (job == StartPage::Job::Figures) {
            m_report->showFigures();
            m_pages->setCurrentWidget(m_report);
        }
    });
    m_stack->addWidget(startPage);
    m_stack->addWidget(workbench);
    setCentralWidget(m_stack);

    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makeStudyMenu();
    m_search = addCommand(addHelpMenu(*this), tr("&Search…"), QKeySequence::Find, [this] { search(); });
    m_search->setIcon(icon("search"));
    m_search->setToolTip(tr("Find any input, command or page of the manual (Ctrl+F)"));
    finishToolBar();
    connectPages();
    m_tools->hide();
    for (QAction* action : std::as_const(m_needProject)) {
        action->setEnabled(false);
    }
    resize(QSize(1500, 920).boundedTo(screen()->availableSize() - QSize(8, 40)));
    restoreGeometry(QSettings().value(geometryKey).toByteArray());
}

MainWindow::~MainWindow() {
    // The pages use the members, and must go before them; the history signals as it is cleared.
    delete takeCentralWidget();
    m_document.history().disconnect();
}

void MainWindow::start(const QString& projectFile) {
    if (!projectFile.isEmpty()) {
        m_files.open(projectFile);
    }
    m_files.offerRecovery();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    takeTypedValue();
    event->setAccepted(m_files.mayDiscard());
    QSettings().setValue(geometryKey, saveGeometry());
}

QAction* MainWindow::addCommand(QMenu& menu, const QString& text, const QKeySequence& key,
                                const std::function<void()>& command) {
    return menu.addAction(text, key, this, [command] {
        takeTypedValue();
        command();
    });
}

void MainWindow::makeFileMenu() {
    QMenu& file = *menuBar()->addMenu(tr("&File"));
    addCommand(file, tr("&New tunnel…"), QKeySequence::New, [this] { m_files.createNew(); });
    addCommand(file, tr("&Open…"), QKeySequence::Open, [this] { m_files.chooseAndOpen(); });
    QMenu* recent = file.addMenu(tr("Open &recent"));
    connect(&file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ProjectFiles::recent()) {
            addCommand(*recent, withoutMnemonics(QDir::toNativeSeparators(path)), {},
                       [this, path] { m_files.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = file.addMenu(tr("Open &example"));
    for (const ProjectFiles::Example& example : ProjectFiles::examples()) {
        addCommand(*examples, withoutMnemonics(example.name), {}, [this, path = example.path] { m_files.open(path); });
    }
    file.addSeparator();
    m_needProject << addCommand(file, tr("&Save"), QKeySequence::Save, [this] { m_files.save(); })
                  << addCommand(file, tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { m_files.saveAs(); });
    m_needProject << file.addMenu(new ImportMenu(*this, m_document));
    file.addSeparator();
    file.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::makeEditMenu() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_document.history().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_document.history().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setIcon(icon("undo"));
    redo->setIcon(icon("redo"));
    undo->setIconText(tr("Undo"));
    redo->setIconText(tr("Redo"));
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addActions(m_design->editActions());
    m_tools->addActions({undo, redo});
    m_tools->addSeparator();
    m_needProject << edit->menuAction();
}

void MainWindow::makeViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    for (int page = 0; page < m_pages->count(); ++page) {
        m_needProject << addCommand(*view, m_pages->tabText(page), Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page),
                                    [this, page] { m_pages->setCurrentIndex(page); });
    }
    view->addSeparator();
    const auto zoom = [this](double factor) { m_axis.zoom(factor, m_axis.fromM() + m_axis.spanM() / 2); };
    const auto pan = [this](double share) { m_axis.pan(share * m_axis.spanM()); };
    m_needProject << view->addAction(tr("Towards portal &A"), Qt::ALT | Qt::Key_Left, this, [pan] { pan(-0.25); })
                  << view->addAction(tr("Towards portal &B"), Qt::ALT | Qt::Key_Right, this, [pan] { pan(0.25); });
    m_needProject << view->addAction(tr("Zoom &in"), QKeySequence(QKeySequence::ZoomIn), this, [zoom] { zoom(0.5); })
                  << view->addAction(tr("Zoom &out"), QKeySequence(QKeySequence::ZoomOut), this, [zoom] { zoom(2); })
                  << view->addAction(icon("fit"), tr("&Whole tunnel"), Qt::CTRL | Qt::Key_0, &m_axis,
                                     &ChainageAxis::fit);
    view->addSeparator();
    addPreferences(*view, *this);
}

void MainWindow::makeStudyMenu() {
    QMenu& study = *menuBar()->addMenu(tr("&Study"));
    m_run = addCommand(study, tr("&Run"), Qt::Key_F5, [this] { m_runner.run(); });
    m_run->setIcon(icon("run"));
    m_run->setToolTip(tr("Assess in full, to the precision set under Assessment (F5)"));
    m_stop = study.addAction(icon("stop"), tr("&Stop"), Qt::SHIFT | Qt::Key_F5, &m_runner, &RiskRunner::stop);
    QAction* live = study.addAction(tr("&Live preview"));
    live->setCheckable(true);
    live->setChecked(true);
    connect(live, &QAction::toggled, &m_runner, &RiskRunner::setLive);
    QAction* refine = study.addAction(tr("Refine when &idle"));
    refine->setObjectName("refine");
    refine->setCheckable(true);
    refine->setChecked(true);
    connect(refine, &QAction::toggled, &m_runner, &RiskRunner::setRefining);
    connect(live, &QAction::toggled, refine, &QAction::setEnabled);
    study.addSeparator();
    m_needProject << m_run << m_stop << addCommand(study, tr("New &option"), {}, [this] { addOption(); });
    m_tools->addActions({m_run, m_stop});
}

void MainWindow::finishToolBar() {
    m_tools->setMovable(false);
    m_tools->setIconSize({18, 18});
    m_tools->addSeparator();
    m_tools->addWidget(new QLabel(' ' + tr("Option") + ' '));
    m_options->setMinimumContentsLength(18);
    m_tools->addWidget(m_options);
    m_tools->addSeparator();
    m_twin->setToolTip(tr(
        "A like tube beside this one, with its traffic and fans the other way. Anything in it can then be changed."));
    m_tools->addWidget(m_twin);
    for (const WhichTube tube : {WhichTube::First, WhichTube::Second}) {
        m_tubes->addItem(translated(tubeName(tube)));
    }
    m_tubes->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_tubeChoice = m_tools->addWidget(m_tubes);
    connect(m_twin, &QCheckBox::clicked, &m_document, &Document::setTwin);
    connect(m_tubes, &QComboBox::activated, this,
            [this](int tube) { m_document.chooseTube(static_cast<WhichTube>(tube)); });
    m_headline->setAccessibleName(tr("Result"));
    m_headline->setToolTip(tr("± gives the 95 % interval of the sampling error"));
    m_headline->setWordWrap(false);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_tools->addWidget(gap);
    auto* verdict = new VerdictButton(m_document, m_runner);
    m_tools->addWidget(verdict);
    connect(verdict, &QPushButton::clicked, this, [this] {
        m_pages->setCurrentWidget(m_risk);
        m_risk->showReasons();
    });
    m_tools->addAction(m_search);
    for (QAction* action : {m_run, m_stop, m_search}) {
        qobject_cast<QToolButton*>(m_tools->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setFixedWidth(7 * fontMetrics().height());
    auto* corner = new QWidget; // the corner takes its width from a layout, not from a fixed size
    (new QHBoxLayout(corner))->addWidget(m_headline);
    corner->layout()->addWidget(m_progress);
    corner->layout()->setContentsMargins(0, 0, 8, 5);
    m_pages->setCornerWidget(corner);
    // A small screen has no line to spare for an empty status bar.
    if (screen()->availableSize().height() < 45 * fontMetrics().height()) {
        statusBar()->hide();
        connect(statusBar(), &QStatusBar::messageChanged, this,
                [this](const QString& message) { statusBar()->setVisible(!message.isEmpty()); });
    } else {
        statusBar()->show();
    }
    m_progress->hide();
    connect(m_options, &QComboBox::activated, this,
            [this] { m_document.chooseOption(m_options->currentData().toString().toStdString()); });
}

void MainWindow::connectPages() {
    connect(&m_document, &Document::replaced, this, [this] {
        m_stack->setCurrentIndex(1);
        m_pages->setCurrentWidget(m_design);
        m_tools->show();
        m_axis.fit();
        for (QAction* action : std::as_const(m_needProject)) {
            action->setEnabled(true);
        }
    });
    connect(&m_document, &Document::changed, this, &MainWindow::showDocument);
    connect(&m_files, &ProjectFiles::pathChanged, this, &MainWindow::showDocument);
    connect(&m_document.history(), &QUndoStack::cleanChanged, this, [this](bool clean) { setWindowModified(!clean); });
    connect(&m_document, &Document::revealed, this, [this] { m_pages->setCurrentWidget(m_design); });
    connect(&m_document, &Document::refused, this,
            [this](const QString& reason) { statusBar()->showMessage(reason, messageMs); });
    connect(&m_files, &ProjectFiles::saved, this, [this] { statusBar()->showMessage(tr("Saved."), messageMs); });
    connect(&m_runner, &RiskRunner::changed, this, &MainWindow::showResult);
    connect(&m_runner, &RiskRunner::runFailed, this,
            [this](const QString& cause) { tell(*this, QMessageBox::Critical, tr("The assessment failed."), cause); });

    const auto watch = [this](const auto& scenario) {
        m_scenario->watch(scenario);
        m_pages->setCurrentWidget(m_scenario);
    };
    connect(m_design, &DesignPage::watchRequested, this, [watch](const QString& id) { watch(id); });
    const auto watchPicked = [watch](const Scenario& scenario) { watch(scenario); };
    connect(m_risk, &RiskPage::scenarioPicked, this, watchPicked);
    connect(&m_design->curve(), &LiveFnPlot::scenarioPicked, this, watchPicked);
    connect(m_pages, &QTabWidget::currentChanged, this, [this] {
        for (QAction* action : m_design->editActions()) {
            action->setVisible(m_pages->currentWidget() == m_design);
        }
    });
}

void MainWindow::showDocument() {
    m_report->setProjectFolder(QFileInfo(m_files.path()).path());
    const Project& base = m_document.baseProject();
    QString title = base.name.empty() ? tr("Unnamed tunnel") : qs(base.name);
    if (!m_files.path().isEmpty()) {
        title += " (" + QFileInfo(m_files.path()).fileName() + ')';
    }
    setWindowTitle(title.replace("[*]", "[*][*]") + QStringLiteral(" [*]– TunnelQRA"));
    Choices options{{tr("Base design"), {}}};
    for (const DesignOption& option : base.options) {
        options.push_back({nameOf(option), qs(option.id)});
    }
    setChoices(*m_options, options);
    m_options->setCurrentIndex(m_document.option().empty() ? 0 : m_options->findData(qs(m_document.option())));
    m_options->view()->setMinimumWidth(m_options->view()->sizeHintForColumn(0));
    const Project& project = m_document.project();
    m_twin->setChecked(project.secondTube.has_value());
    m_tubeChoice->setVisible(project.secondTube.has_value());
    m_tubes->setCurrentIndex(static_cast<int>(m_document.shownTube()));
    QStringList scope;
    if (!m_document.option().empty()) {
        scope << tr("Option \"%1\": all that you see is this option, and edits change only this option.")
                     .arg(m_options->currentText());
    }
    if (m_document.shownTube() == WhichTube::Second) {
        scope << tr("Second tube: it follows the first, but for what you change here in its tunnel, ventilation, "
                    "traffic and safety systems. All else is shared.");
    }
    showText(*m_optionBanner, scope.join(' '));
    m_axis.setStationing(project.tunnel.stationing());
    if (!m_document.inGesture()) {
        m_axis.setLength(std::max(project.tunnel.lengthM(), tunnelOf(project, WhichTube::Second).lengthM()));
    }
}

void MainWindow::showResult() {
    m_headline->setText(ResultText::headline(m_document, m_runner));
    m_run->setEnabled(m_document.canRun() && !m_runner.isRunning());
    m_stop->setEnabled(m_runner.isRunning() || m_runner.isRefining());
    m_progress->setVisible(m_stop->isEnabled());
    m_progress->setValue(qRound(100 * m_runner.progress()));
}

void MainWindow::search() {
    const bool hasProject = m_stack->currentIndex() > 0;
    std::vector<SearchDialog::Entry> further;
    for (const Study& study : hasProject ? studies() : std::span<const Study>()) {
        further.push_back({translated(study.title), tr("Study"), translated(study.purpose), [this, &study] {
                               m_studies->choose(study.id);
                               m_pages->setCurrentWidget(m_studies);
                           }});
    }
    if (hasProject) {
        further.push_back({tr("Report: cover, chapters and figures"), tr("Page"),
                           tr("client author checker revision logo template language PDF DOCX Word compose export"),
                           [this] { m_pages->setCurrentWidget(m_report); }});
        further.push_back({m_twin->text(), tr("Command"), m_twin->toolTip(), [this] { m_twin->click(); }});
    }
    SearchDialog(*this, hasProject ? &m_document : nullptr, std::move(further)).run();
}

void MainWindow::addOption() {
    Pointer added;
    m_document.edit(tr("Add option"), "/options",
                    [&](Draft& draft) { added = addItem(draft, m_document, "/options"); });
    m_document.chooseOption(m_document.value(childOf(added, "id")).get<std::string>());
    m_document.reveal(childOf(added, "name"));
}

} // namespace tqra::ui

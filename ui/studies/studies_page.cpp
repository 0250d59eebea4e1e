#include "ui/studies/studies_page.h"

#include "core/model/project.h"
#include "core/schema/schema.h"
#include "core/studies/first_answer.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/new_item.h"
#include "ui/document/outline.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/list_table.h"
#include "ui/report/schedule_files.h"
#include "ui/runs/risk_runner.h"
#include "ui/studies/study_view.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>
#include <nlohmann/json.hpp>

namespace tqra::ui {
namespace {

enum Tab { AnswerTab, ListTab };

/// The list that a study works through, if it has one.
std::optional<Pointer> listWorkedBy(const Study& study) {
    const Pointer settings(study.settings);
    const Input& input = *inputAt(settings);
    const auto list = std::ranges::find(input.members, InputKind::List, &Input::kind);
    return input.kind == InputKind::List ? settings
           : list != input.members.end() ? std::optional(childOf(settings, list->key))
                                         : std::nullopt;
}

} // namespace

StudiesPage::StudiesPage(Document& document, RiskRunner& runner)
    : m_document(document), m_runner(runner), m_studies(new QListWidget), m_purpose(plainLabel()),
      m_run(new QPushButton(tr("Run study"))), m_stop(new QPushButton(icon("stop"), tr("Stop study"))),
      m_progress(new QProgressBar), m_settings(new QScrollArea), m_standing(bannerLabel(colour::orange)),
      m_empty(plainLabel()), m_tabs(new QTabWidget), m_view(new StudyView), m_list(new ListTable(document)) {
    m_standing->setAccessibleName(tr("Standing of the study"));
    m_tabs->setAccessibleName(tr("Parts of the study"));
    m_tabs->addTab(m_view, tr("Answer"));
    m_tabs->addTab(m_list, {});
    m_empty->setAccessibleName(tr("What the study is for"));
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->setMargin(3 * fontMetrics().height());
    makePrimary(*m_run);
    auto* main = new QWidget;
    auto* rows = new QVBoxLayout(main);
    rows->setContentsMargins(0, 2, 0, 0);
    rows->addWidget(m_standing);
    rows->addWidget(m_empty, 1);
    rows->addWidget(m_tabs, 1);
    auto* columns = new QSplitter;
    columns->addWidget(makeSide());
    columns->addWidget(main);
    columns->setStretchFactor(1, 1);
    columns->setSizes({20 * fontMetrics().height(), 1000});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(columns);

    connect(m_studies, &QListWidget::currentRowChanged, this, &StudiesPage::showStudy);
    connect(m_run, &QPushButton::clicked, this, &StudiesPage::run);
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_work.abandon();
        finish(tr("The study was stopped."));
    });
    connect(&m_work, &BackgroundWork::failed, this,
            [this](const QString& cause) { finish(tr("The study failed: %1").arg(cause)); });
    connect(m_view, &StudyView::adoptRequested, this, &StudiesPage::adopt);
    connect(m_view, &StudyView::exportRequested, this, &StudiesPage::exportSchedule);
    connect(&document, &Document::changed, this, [this] {
        m_outcome.clear();
        refresh();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_work.abandon();
        m_running = nullptr;
    });
}

QWidget* StudiesPage::makeSide() {
    m_studies->setAccessibleName(tr("Studies"));
    m_studies->setIconSize(QSize(1, 1) * fontMetrics().height());
    for (const Study& study : studies()) {
        m_studies->addItem(translated(study.title));
    }
    markStudies();
    m_studies->setCurrentRow(0);
    m_studies->setFixedHeight(m_studies->count() * m_studies->sizeHintForRow(0) + 2 * m_studies->frameWidth());
    m_progress->setAccessibleName(tr("Progress of the study"));
    m_settings->setWidgetResizable(true);
    m_settings->setFrameShape(QFrame::NoFrame);
    m_settings->setFocusPolicy(Qt::NoFocus);
    m_settings->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_run);
    buttons->addWidget(m_stop);
    auto* side = new QWidget;
    auto* rows = new QVBoxLayout(side);
    rows->setContentsMargins(2, 2, 0, 0);
    rows->addWidget(m_studies);
    rows->addWidget(m_purpose);
    rows->addLayout(buttons);
    rows->addWidget(m_progress);
    rows->addWidget(m_settings, 1);
    return side;
}

void StudiesPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showStudy();
}

void StudiesPage::choose(std::string_view id) {
    m_studies->setCurrentRow(static_cast<int>(std::ranges::find(studies(), id, &Study::id) - studies().begin()));
}

const Study& StudiesPage::chosen() const {
    return studies()[std::max(0, m_studies->currentRow())];
}

const Project& StudiesPage::projectFor(const Study& study) const {
    return study.run == compareOptions ? m_document.baseProject() : m_document.project();
}

void StudiesPage::markStudies() {
    int row = 0;
    for (const Study& study : studies()) {
        const bool isRun = m_runner.saved().answerOf(study) != nullptr;
        const bool isCurrent = m_runner.currentAnswer(study) != nullptr;
        QListWidgetItem& item = *m_studies->item(row++);
        item.setIcon(icon(isCurrent ? "met" : isRun ? "warning" : "unrun"));
        item.setToolTip(isCurrent ? tr("Has an answer") : isRun ? tr("Its answer is out of date") : tr("Not run yet"));
    }
}

void StudiesPage::showStudy() {
    const Study& study = chosen();
    setManualPlace(*this,
                   "docs/studies.md#" + qs(study.title.text()).toLower().remove('/').remove('?').replace(' ', '-'));
    m_outcome.clear();
    m_purpose->setText(translated(study.purpose) + '.');
    makeSettings();
    const std::optional<Pointer> list = listWorkedBy(study);
    if (list) {
        m_list->setList(*list);
        m_tabs->setTabText(ListTab, translated(inputAt(*list)->label));
    }
    const SavedResults::Answer* answer = m_runner.saved().answerOf(study);
    const bool hasAnswer = answer != nullptr;
    if (hasAnswer) {
        m_view->setResult(answer->result);
    }
    m_empty->setText(tr("%1\n\n%2.\nThe answer, with charts and tables, appears here, and is saved with the project.")
                         .arg(translated(study.title), translated(study.purpose)));
    m_empty->setVisible(!hasAnswer);
    m_tabs->setTabVisible(ListTab, list.has_value());
    m_tabs->setTabVisible(AnswerTab, hasAnswer);
    m_tabs->setCurrentIndex(hasAnswer ? AnswerTab : ListTab);
    m_tabs->setVisible(hasAnswer || list);
    refresh();
}

/// The plain fields are here; groups of further ones open in the inspector.
void StudiesPage::makeSettings() {
    m_fields.clear();
    auto* form = new QWidget;
    auto* rows = new QVBoxLayout(form);
    rows->setContentsMargins(0, 0, 4, 0);
    rows->setSpacing(4);
    const Pointer settings(chosen().settings);
    const Input& group = *inputAt(settings);
    for (const Input& member : group.members) {
        const Pointer pointer = childOf(settings, member.key);
        if (group.kind == InputKind::Record && member.members.empty()) {
            auto* field = new FieldEditor(m_document, pointer);
            field->setToolTip(plainToolTip(translated(member.help)));
            rows->insertWidget(static_cast<int>(m_fields.size()), field);
            m_fields.push_back(field);
        } else if (member.kind == InputKind::Record) {
            auto* link = new QPushButton(withoutMnemonics(translated(member.label)) + QStringLiteral(" ›"));
            link->setToolTip(tr("Edit on the Design page"));
            connect(link, &QPushButton::clicked, this, [this, pointer] { m_document.reveal(pointer); });
            rows->addWidget(link);
        }
    }
    rows->addStretch();
    m_settings->setWidget(form);
}

void StudiesPage::refresh() {
    if (!isVisible()) {
        return;
    }
    for (FieldEditor* field : m_fields) {
        field->refresh();
        const bool isOfOtherStudy = lastKey(field->pointer()) == "sobol_points" && chosen().run != varyAllAtOnce;
        field->setVisible(m_document.applies(field->pointer()) && !isOfOtherStudy);
    }
    markStudies();
    m_run->setEnabled(m_running == nullptr && m_document.canRun());
    m_stop->setEnabled(m_running != nullptr);
    m_progress->setVisible(m_running != nullptr);
    const SavedResults::Answer* answer = m_runner.saved().answerOf(chosen());
    QStringList standing;
    if (m_running != nullptr) {
        standing << tr("Running: %1.").arg(translated(m_running->title));
    }
    if (!m_outcome.isEmpty()) {
        standing << m_outcome;
    }
    if (!m_document.canRun()) {
        standing << tr("The project has errors; the Design page lists them.");
    }
    if (answer != nullptr && (!m_document.canRun() || answer->inputs != m_runner.inputsOf(chosen()))) {
        standing << tr("The answer is out of date: the project has changed since. Run the study again.");
    } else if (answer == nullptr && standing.isEmpty()) {
        standing << tr("Check the settings, then press Run study.");
    }
    showText(*m_standing, standing.join(' '));
}

void StudiesPage::run() {
    m_run->setFocus(); // takes what is being typed in a field
    if (!m_document.canRun()) {
        return;
    }
    const Study* study = m_running = &chosen();
    m_outcome.clear();
    m_progress->setValue(0);
    m_work.start([this, study, project = projectFor(*study), json = m_document.json(),
                  inputs = m_runner.inputsOf(*study)](const std::stop_token& stop,
                                                      const BackgroundWork::Deliver& deliver) {
        const auto showProgress = [&](double share) {
            deliver([this, share] { m_progress->setValue(qRound(100 * share)); });
        };
        const auto show = [&](const SavedResults::Answer& answer) {
            deliver([this, study, answer] {
                m_runner.keep([&](SavedResults& saved) { saved.keepAnswer(*study, answer); });
                if (!answer.isRough) {
                    finish({});
                }
                if (study == &chosen()) {
                    showStudy();
                }
            });
        };
        const auto keepRun = [&](const Project& design, const RiskResult& result) {
            deliver([this, design, result] {
                if (m_runner.saved().runOf(design) == nullptr) {
                    m_runner.keep([&](SavedResults& saved) { saved.keepRun(design, result); });
                }
            });
        };
        try {
            if (needsFirstAnswer(*study, project)) {
                show({inputs, firstAnswer(*study, project, json, {.stop = stop}), true});
            }
            show({inputs, study->run(project, json, {.stop = stop, .onProgress = showProgress, .onFullRun = keepRun})});
        } catch (const InputError& error) {
            deliver([this, fault = error.diagnostics().front()] {
                finish(tr("The study cannot run. %1: %2")
                           .arg(placeOf(m_document, fault.pointer), translated(fault.message)));
            });
        } catch (const StudyStopped&) {
            // Whoever stopped it has said so.
        }
    });
    refresh();
}

void StudiesPage::finish(const QString& outcome) {
    m_running = nullptr;
    m_outcome = outcome;
    refresh();
}

void StudiesPage::exportSchedule() {
    if (m_runner.saved().answerOf(chosen())->isRough) {
        m_outcome = tr("A schedule is exported only from the full answer.");
        refresh();
        return;
    }
    const QString file =
        askWhereToSave(*this, tr("schedule"), {tr("PDF, with a table and an iCalendar file beside it (*.pdf)")});
    if (file.isEmpty()) {
        return;
    }
    try {
        const QString stem = file.endsWith(".pdf", Qt::CaseInsensitive) ? file.chopped(4) : file;
        const QStringList files =
            ScheduleFiles::write(m_runner.saved().answerOf(chosen())->result, m_document.project().name, stem);
        m_outcome = tr("Written: %1.").arg(QDir::toNativeSeparators(files.join(", ")));
    } catch (const std::exception& error) {
        m_outcome = tr("The schedule was not written: %1").arg(causeOf(error));
    }
    refresh();
}

void StudiesPage::adopt(const Proposal& proposal) {
    const std::vector<DesignOption>& options = m_document.baseProject().options;
    // The design was searched on top of the chosen option, if there is one.
    const DesignOption* underlying = findById(options, m_document.option());
    Json changes = underlying != nullptr ? Json::parse(underlying->changesJson) : Json::object();
    changes.update(Json::parse(proposal.changesJson), true);
    const QString name = translated(proposal.name);
    addNamedOption(m_document, tr("Adopt design"), proposal.id, name, changes);
    m_outcome = tr("\"%1\" is now one of the project's options.").arg(name);
    refresh();
}

} // namespace tqra::ui

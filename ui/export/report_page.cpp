#include "ui/export/report_page.h"

#include "core/exchange/fds/fds_input.h"
#include "ui/common/errands.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/export/chapter_list.h"
#include "ui/export/cover_form.h"
#include "ui/export/figure_list.h"
#include "ui/export/fire_export.h"
#include "ui/export/page_preview.h"
#include "ui/forms/figure_dialog.h"
#include "ui/report/report_figures.h"
#include "ui/report/report_files.h"
#include "ui/report/word_styles.h"
#include "ui/runs/risk_runner.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QScopeGuard>
#include <QSplitter>
#include <QTabWidget>

namespace tqra::ui {

ReportPage::ReportPage(Document& document, RiskRunner& runner, const Player& player)
    : m_document(document), m_runner(runner), m_figures(new FigureList(document, runner, player)),
      m_preview(new PagePreview), m_standing(bannerLabel(colour::sky)), m_outcome(bannerLabel(colour::green)) {
    m_standing->setAccessibleName(tr("What the report will hold"));
    m_outcome->setAccessibleName(tr("What was written"));
    m_outcome->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* fire = new FireExport(document, runner, player);
    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Parts of the report"));
    tabs->addTab(new CoverForm(document), tr("Cover"));
    tabs->addTab(new ChapterList(document), tr("Chapters"));
    tabs->addTab(m_figures, tr("Figures"));
    tabs->addTab(fire, tr("One fire"));
    m_settings = tabs;
    auto* pages = new QWidget;
    auto* column = new QVBoxLayout(pages);
    column->addLayout(makeActions());
    column->addWidget(m_standing);
    column->addWidget(m_outcome);
    column->addWidget(m_preview, 1);
    auto* columns = new QSplitter;
    columns->addWidget(tabs);
    columns->addWidget(pages);
    columns->setChildrenCollapsible(false);
    columns->setStretchFactor(1, 1);
    columns->setSizes({29 * fontMetrics().height(), 900});
    (new QVBoxLayout(this))->addWidget(columns);
    layout()->setContentsMargins(4, 4, 0, 0);
    connect(&runner, &RiskRunner::changed, this, &ReportPage::refresh);
    connect(&document, &Document::changed, this, [this] {
        m_outcome->hide();
        m_preview->markOutOfDate();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_stem.clear();
        m_preview->clear();
    });
    connect(m_figures, &FigureList::exportWanted, this, [this] { attempt(*this, [this] { exportFigures(); }); });
    connect(fire, &FireExport::written, this, [this](const QString& text) { showText(*m_outcome, text); });
}

QLayout* ReportPage::makeActions() {
    auto* row = new QHBoxLayout;
    for (const auto& [name, errand] :
         {std::pair{tr("Write report…"), &ReportPage::saveReport}, {tr("Preview"), &ReportPage::preview}}) {
        row->addWidget(m_needProject.emplace_back(new QPushButton(name)));
        connect(m_needProject.back(), &QPushButton::clicked, this, [this, run = errand] {
            m_needProject[0]->setFocus(); // takes what is being typed
            m_outcome->hide();
            attempt(*this, [&] { (this->*run)(); });
        });
    }
    makePrimary(*m_needProject[0]);
    row->addStretch();
    for (const auto& [name, ending] : {std::pair{tr("Open the PDF"), ".pdf"}, {tr("Open the DOCX"), ".docx"}}) {
        row->addWidget(m_openers.emplace_back(new QPushButton(icon("open"), name)));
        connect(m_openers.back(), &QPushButton::clicked, this, [this, suffix = ending] {
            if (!QDesktopServices::openUrl(QUrl::fromLocalFile(m_stem + suffix))) {
                tell(*this, QMessageBox::Warning, tr("No program on this computer opened the file."),
                     QDir::toNativeSeparators(m_stem + suffix));
            }
        });
    }
    return row;
}

void ReportPage::showFigures() {
    m_settings->setCurrentWidget(m_figures);
}

void ReportPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

QString ReportPage::standing() const {
    if (!m_document.canRun()) {
        return tr("The project has errors. The Design page lists them.");
    }
    QStringList current;
    QStringList old;
    for (const Study& study : studies()) {
        if (m_runner.saved().answerOf(study) != nullptr) {
            (m_runner.currentAnswer(study) != nullptr ? current : old) << translated(study.title);
        }
    }
    QStringList sentences{
        m_runner.saved().runOf(m_document.project()) != nullptr
            ? tr("The report takes the final result of the present inputs.")
            : tr("There is no final result for the present inputs, so the assessment will be run first.")};
    sentences << (current.isEmpty() ? tr("No study has been run with them.")
                                    : tr("Studies: %1").arg(current.join(", ")));
    if (!old.isEmpty()) {
        sentences << tr("Out of date: %1. Run them again to have them in the report.").arg(old.join(", "));
    }
    return sentences.join('\n');
}

void ReportPage::refresh() {
    if (!isVisible()) {
        return;
    }
    showText(*m_standing, standing());
    for (QPushButton* button : std::as_const(m_needProject)) {
        button->setEnabled(m_document.canRun());
    }
    for (QPushButton* button : std::as_const(m_openers)) {
        button->setVisible(!m_stem.isEmpty());
    }
}

std::optional<Findings> ReportPage::completeFindings(bool forWholeReport) {
    Findings findings(m_document.json(), m_document.option());
    findings.saved = m_runner.saved();
    if (findings.saved.runOf(findings.project) == nullptr) {
        m_runner.stop(); // it would run the same fires beside this
    }
    const bool done =
        waitFor(*this, tr("Working out the results…"), [&](const std::stop_token& stop, const ShowProgress& show) {
            findings.complete({.stop = stop, .onProgress = [&](const RiskResult& soFar) { show(soFar.progress); }},
                              forWholeReport);
        });
    m_runner.keep([&](SavedResults& saved) { saved.takeIn(findings.saved); });
    return done ? std::optional(std::move(findings)) : std::nullopt;
}

const Report& ReportPage::compose(const Findings& findings) {
    return m_preview->setReport(composeReport(findings));
}

void ReportPage::preview() {
    if (const auto findings = completeFindings(true)) {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(QApplication::restoreOverrideCursor);
        const LanguageScope language(reportLanguageOf(findings->project));
        compose(*findings);
    }
}

void ReportPage::saveReport() {
    const auto styles = [this] {
        const QString wordTemplate = qs(m_document.project().report.wordTemplate);
        return WordStyles(wordTemplate.isEmpty() ? wordTemplate : QDir(m_folder).filePath(wordTemplate));
    };
    std::ignore = styles(); // before the work, so that a bad template does not waste it
    QString stem = askWhereToSave(*this, qs(safeFileName(m_document.project().name)), {tr("Report (*.pdf)")});
    if (stem.isEmpty()) {
        return;
    }
    stem.chop(stem.endsWith(".pdf", Qt::CaseInsensitive) ? 4 : 0);
    // The file dialog has asked only about the PDF, and the documents may have been edited since.
    if ((QFile::exists(stem + ".odt") || QFile::exists(stem + ".docx") || QFile::exists(stem + ".xlsx")) &&
        tell(*this, QMessageBox::Question, tr("Replace the documents and the workbook of this name too?"),
             tr("Any changes that were made in them will be lost."),
             QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes) {
        return;
    }
    if (const auto findings = completeFindings(true)) {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restore = qScopeGuard(QApplication::restoreOverrideCursor);
        QStringList files;
        {
            const LanguageScope language(reportLanguageOf(findings->project));
            files = writeReport(*findings, compose(*findings), styles(), stem);
        }
        m_stem = stem;
        showText(*m_outcome, tr("Written:\n%1").arg(QDir::toNativeSeparators(files.join('\n'))));
        refresh();
    }
}

void ReportPage::exportFigures() {
    if (const auto findings = completeFindings(false)) {
        const auto inItsLanguage = [&] {
            const LanguageScope language(reportLanguageOf(findings->project));
            return ReportFigures::of(*findings);
        };
        FigureDialog(this, m_document, inItsLanguage()).exec();
    }
}

} // namespace tqra::ui

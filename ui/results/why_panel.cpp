#include "ui/results/why_panel.h"

#include "core/studies/explanation/explanation.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/runs/risk_runner.h"

#include <QProgressBar>
#include <QScrollBar>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace tqra::ui {
namespace {

QString paragraph(const QString& text) {
    return "<p>" + text.toHtmlEscaped() + "</p>";
}

} // namespace

WhyPanel::WhyPanel(const Document& document, RiskRunner& runner)
    : m_document(document), m_runner(runner), m_text(new QTextBrowser), m_progress(new QProgressBar) {
    m_text->setAccessibleName(tr("Why this verdict?"));
    m_text->document()->setDocumentMargin(12);
    m_progress->setAccessibleName(tr("Progress of the ranking"));
    m_progress->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_text);
    layout->addWidget(m_progress);
    connect(&runner, &RiskRunner::changed, this, &WhyPanel::followResult);
    connect(&m_work, &BackgroundWork::failed, this, [this](const QString& cause) {
        m_failure = cause;
        refresh();
    });
}

std::string WhyPanel::wanted() const {
    const RiskResult* result = m_runner.current();
    if (result == nullptr || result->standing != Standing::Final) {
        return {};
    }
    return m_runner.inputsOf(studyThatRuns(explainVerdict));
}

/// Also while out of view, so that a ranking for other inputs does not hold up the preview.
void WhyPanel::followResult() {
    if (!m_rankedFor.empty() && m_rankedFor != wanted()) {
        m_work.abandon();
        m_rankedFor.clear();
        m_failure.clear();
    }
}

void WhyPanel::rank(const Project& project, const RiskResult& result) {
    m_rankedFor = wanted();
    m_progress->setValue(0);
    m_work.start([this, project, result](const std::stop_token& stop, const BackgroundWork::Deliver& deliver) {
        const auto showProgress = [&](double share) {
            deliver([this, share] { m_progress->setValue(qRound(100 * share)); });
        };
        try {
            deliver([this, ranking = explainResult(project, result, {.stop = stop, .onProgress = showProgress})] {
                m_runner.keep([&](SavedResults& saved) {
                    saved.keepAnswer(studyThatRuns(explainVerdict), {m_rankedFor, ranking});
                });
                refresh();
            });
        } catch (const StudyStopped&) {
            // The inputs have changed.
        }
    });
}

void WhyPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    followResult();
    QString html =
        paragraph(tr("Here a result is told in words: what carries the risk, who dies, and which assumptions "
                     "the verdict rests on. Press Run."));
    const StudyResult* ranking = m_runner.currentAnswer(studyThatRuns(explainVerdict));
    if (m_runner.current() != nullptr) {
        const Project& project = m_document.project();
        const RiskResult& result = *m_runner.current();
        if (ranking == nullptr && m_rankedFor != wanted()) {
            rank(project, result);
        }
        const std::vector<Message> account = accountOf(project, result);
        html = "<h3>" + tr("What carries the risk") + "</h3>";
        for (const Message& sentence : account) {
            html += paragraph(translated(sentence));
        }
        html += "<h3>" + tr("What the verdict rests on") + "</h3>";
        if (ranking != nullptr) {
            for (const Message& sentence : findingsOnAssumptions(*ranking)) {
                html += paragraph(translated(sentence));
            }
            for (const Message& note : ranking->notes) {
                html += "<small>" + paragraph(translated(note)) + "</small>";
            }
        } else {
            html += paragraph(!m_failure.isEmpty()  ? tr("The assumptions could not be ranked: %1").arg(m_failure)
                              : m_rankedFor.empty() ? tr("The assumptions are ranked after a full run. Press Run.")
                                                    : tr("Trying each assumption over its plausible range…"));
        }
    }
    m_progress->setVisible(!m_rankedFor.empty() && ranking == nullptr && m_failure.isEmpty());
    const int scrolled = m_text->verticalScrollBar()->value();
    m_text->setHtml(html);
    m_text->verticalScrollBar()->setValue(scrolled);
}

} // namespace tqra::ui

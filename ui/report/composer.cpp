#include "ui/report/composer.h"

#include "core/base/version.h"
#include "core/exchange/results/result_json.h"
#include "core/project/input_hash.h"
#include "ui/common/text.h"

namespace tqra::ui {

Composer::Composer(const Findings& findings)
    : m_findings(findings), m_project(findings.project), m_result(*findings.result), m_values(toJson(m_project)),
      m_inputs(listInputs(findings, m_values)), m_figures(ReportFigures::of(findings)) {}

Report Composer::compose() {
    m_report.title = m_project.name.empty() ? tr("Unnamed tunnel") : qs(m_project.name);
    m_report.footer = tr("TunnelQRA %1, inputs %2, seed %3")
                          .arg(qs(programVersion()), qs(inputHash(m_project)), QString::number(m_project.risk.seed));
    m_report.blocks.emplace_back(Report::Heading{0, m_report.title});
    say(m_findings.optionId.empty() ? tr("Quantitative risk assessment")
                                    : tr("Quantitative risk assessment: option \"%1\"").arg(qs(m_findings.optionId)),
        true);
    summary();
    why();
    inputs();
    method();
    eventTree();
    results();
    keyScenarios();
    hazards();
    cfd();
    studies();
    limits();
    reproduction();
    assumptions();
    return std::move(m_report);
}

void Composer::chapter(const QString& text) {
    m_report.blocks.emplace_back(Report::Heading{1, QString::number(++m_chapters) + ' ' + text});
}

void Composer::section(const QString& text) {
    m_report.blocks.emplace_back(Report::Heading{2, text});
}

void Composer::say(const QString& text, bool strong) {
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        m_report.blocks.emplace_back(Report::Paragraph{line, strong});
    }
}

void Composer::sayAll(const std::vector<Message>& messages) {
    for (const Message& message : messages) {
        say(translated(message));
    }
}

void Composer::table(const QString& caption, std::vector<QStringList> rows) {
    if (rows.size() > 1) {
        m_report.blocks.emplace_back(
            Report::Table{tr("Table %1. %2").arg(QString::number(++m_tables), caption), std::move(rows)});
    }
}

void Composer::show(const std::string& idStart, bool firstOnly) {
    for (Figure& figure : m_figures) {
        if (!figure.parts.empty() && figure.id.starts_with(idStart)) {
            const FigureStyle style = figure.styleIn(m_project.figures);
            m_report.blocks.emplace_back(Report::Illustration{
                tr("Figure %1. %2").arg(QString::number(++m_shown), figure.caption), figure.picture(style), style.dpi});
            figure.parts.clear();
            if (firstOnly) {
                return;
            }
        }
    }
}

} // namespace tqra::ui

#include "ui/report/report_files.h"

#include "ui/figures/figure.h"
#include "ui/report/report_pages.h"

#include <QBuffer>

namespace tqra::ui {

Renderings::Renderings(const Report& report) : pages(ReportPages(report).pagesOfHeadings()) {
    for (std::size_t index = 0; index < report.blocks.size(); ++index) {
        if (const auto* figure = std::get_if<Report::Illustration>(&report.blocks[index])) {
            figures[index] = {figure->picture.svg(), figure->picture.png(figure->dpi)};
        }
    }
    if (report.cover && !report.cover->logo.isNull()) {
        QBuffer buffer(&logo);
        report.cover->logo.save(&buffer, "PNG");
    }
}

QStringList writeReport(const Findings& findings, const Report& report, const WordStyles& styles, const QString& stem) {
    const Renderings renderings(report);
    // All are made before any is written, so that a failure does not leave a new PDF beside an old workbook.
    const std::array contents{ReportPages(report).pdf(), odtOf(report, renderings), workbookOf(findings),
                              docxOf(report, renderings, styles)};
    const QStringList files{stem + ".pdf", stem + ".odt", stem + ".xlsx", stem + ".docx"};
    for (qsizetype index = 0; index < files.size(); ++index) {
        writeFile(files[index], contents[index]);
    }
    return files;
}

} // namespace tqra::ui

#pragma once

#include "ui/report/report.h"

namespace tqra::ui {

class WordStyles;

/// A report's figures and the pages of its headings, worked out once for all the formats that need them.
struct Renderings {
    struct Figure {
        QByteArray svg;
        QByteArray png;
    };
    std::map<std::size_t, Figure> figures; ///< by block
    std::map<std::size_t, int> pages;      ///< by block, as in the PDF
    QByteArray logo;                       ///< PNG

    explicit Renderings(const Report& report);
};

[[nodiscard]] QByteArray odtOf(const Report& report, const Renderings& renderings);
[[nodiscard]] QByteArray docxOf(const Report& report, const Renderings& renderings, const WordStyles& styles);
[[nodiscard]] QByteArray workbookOf(const Findings& findings);

/// Writes `stem` with .pdf, .odt, .xlsx and .docx, and returns their names. Throws std::runtime_error.
QStringList writeReport(const Findings& findings, const Report& report, const WordStyles& styles, const QString& stem);

} // namespace tqra::ui

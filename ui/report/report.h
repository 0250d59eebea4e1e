// ui/report: the report's content and its writers, with no dialog.
#pragma once

#include "core/base/json.h"
#include "core/base/source.h"
#include "core/model/stationing.h"
#include "ui/figures/picture.h"

#include <QStringList>

#include <optional>

namespace tqra {
struct Input;
}

namespace tqra::ui {

struct Findings;

/// The report as plain text, tables and pictures. No writer takes any of its text for markup.
struct Report {
    struct Heading {
        int level = 1; ///< 0 is the title
        QString text;
    };
    struct Paragraph {
        QString text;
        bool strong = false;
    };
    struct Table {
        QString caption;
        std::vector<QStringList> rows; ///< the first has the headings

        /// Shares of the page's width, by what the columns hold.
        [[nodiscard]] std::vector<double> widths() const;
    };
    struct Illustration {
        QString caption;
        Picture picture;
        int dpi = 0;

        /// Within the page.
        [[nodiscard]] QSizeF millimetres() const;
    };

    static constexpr double marginMm = 20; ///< on A4
    static constexpr double textWidthMm = 170;

    QString title;
    QString footer;
    std::vector<std::variant<Heading, Paragraph, Table, Illustration>> blocks;
};

/// The findings must be complete.
[[nodiscard]] Report composeReport(const Findings& findings);

[[nodiscard]] QByteArray pdfOf(const Report& report);
[[nodiscard]] QByteArray odtOf(const Report& report);
[[nodiscard]] QByteArray workbookOf(const Findings& findings);

/// Writes `stem` with .pdf, .odt and .xlsx, and returns their names. Throws std::runtime_error.
QStringList writeReport(const Findings& findings, const QString& stem);

/// One value of the project and where it comes from.
struct ListedInput {
    std::string pointer;
    QString part;  ///< of the project, such as "Traffic"
    QString group; ///< within the part, such as "Vehicles, Car"
    const Input* input = nullptr;
    const Json* value = nullptr;
    QString status;
    QString source;
    bool toBeVerified = false;
    Stationing drawing;

    [[nodiscard]] QString text() const;
};

/// Every value that the results rest on.
/// @param values the project as JSON, which must outlive the list
[[nodiscard]] std::vector<ListedInput> listInputs(const Findings& findings, const Json& values);

[[nodiscard]] QString statusText(Status status);

} // namespace tqra::ui

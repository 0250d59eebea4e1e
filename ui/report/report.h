// ui/report: the report's content and its writers, with no dialog.
#pragma once

#include "core/studies/reading.h"
#include "ui/figures/picture.h"

#include <QStringList>

#include <map>
#include <optional>

namespace tqra::ui {

struct Findings;

/// The report as plain text, tables and pictures. No writer takes any of its text for markup.
struct Report {
    struct Heading {
        int level = 1;
        QString text;
        QString number; ///< such as 2.1 or A; empty if it has none
        bool startsPage = false;

        [[nodiscard]] bool isOfAppendix() const { return !number.isEmpty() && number[0].isLetter(); }
    };
    struct Paragraph {
        enum class Style { Body, Strong, Item };
        QString text;
        Style style = Style::Body;
    };
    struct Table {
        QString caption;
        std::vector<QStringList> rows;                           ///< the first has the headings
        int number = 0;                                          ///< 0: it has none
        std::map<std::pair<std::size_t, qsizetype>, Tone> tones; ///< by row and column

        /// Shares of the page's width, by what the columns hold.
        [[nodiscard]] std::vector<double> widths() const;
        /// Such a column is aligned on the right.
        [[nodiscard]] bool holdsNumbers(qsizetype column) const;
        [[nodiscard]] bool isWide() const { return rows[0].size() > 7; }
        /// Invalid where it has none.
        [[nodiscard]] QColor groundOf(std::size_t row, qsizetype column) const;
    };
    struct Illustration {
        QString caption;
        Picture picture;
        int dpi = 0;
        int number = 0;

        /// Within the page.
        [[nodiscard]] QSizeF millimetres() const;
    };
    struct Cover {
        QString subtitle;
        Table control; ///< of labels and values, without headings
        QImage logo;

        [[nodiscard]] QSizeF logoMillimetres() const;
    };
    using Block = std::variant<Heading, Paragraph, Table, Illustration>;

    static constexpr double marginMm = 20; ///< on A4
    static constexpr double textWidthMm = 170;
    static constexpr QColor accent{0x1b, 0x4f, 0x7c};

    QString title;
    QString author;
    QString footer;
    std::optional<Cover> cover; ///< with it comes a table of contents
    std::vector<Block> blocks;

    [[nodiscard]] static QString tableWord();
    [[nodiscard]] static QString figureWord();
    [[nodiscard]] static QString contentsWord();
};

/// The findings must be complete. Throws InputError if the logo or a composed figure is at fault.
[[nodiscard]] Report composeReport(const Findings& findings);

} // namespace tqra::ui

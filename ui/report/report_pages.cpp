#include "ui/report/report_pages.h"

#include "ui/report/text_styles.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <ranges>

namespace tqra::ui {
namespace {

constexpr double unitsPerMm = 50;
constexpr double width = Report::textWidthMm * unitsPerMm;
constexpr double height = (ReportPages::millimetres.height() - 2 * Report::marginMm - 4) * unitsPerMm;
constexpr double padding = 1.2 * unitsPerMm;
constexpr double indent = 6 * unitsPerMm;

/// Text broken into lines.
struct Lines {
    QStringList lines;
    const TextStyle* style;
    QFont font;
    double step = 0;
    double room;

    Lines(const QString& words, TextRole role, double widest = width) : style(&styleOf(role)), room(widest) {
        constexpr double mmPerPoint = 25.4 / 72;
        font.setFamilies({reportFont, QStringLiteral("Liberation Sans"), font.family()});
        font.setPixelSize(qRound(style->points * mmPerPoint * unitsPerMm));
        font.setBold(style->bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        step = 1.3 * font.pixelSize();
        const QString text = printable(words).replace(QStringLiteral(" %"), QStringLiteral("\u00a0%"));
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        QTextLayout layout(text, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(room);
            lines << text.mid(line.textStart(), line.textLength());
        }
        layout.endLayout();
    }

    [[nodiscard]] double tall() const { return step * static_cast<double>(lines.size()); }
};

QString captionOf(const QString& word, int number, const QString& caption) {
    return number > 0 ? QStringLiteral("%1 %2. %3").arg(word, QString::number(number), caption) : caption;
}

/// Fills pages from the top down.
class Flow {
public:
    std::vector<ReportPages::Page> pages{1};

    void addCover(const Report& report) {
        const Report::Cover& cover = *report.cover;
        if (!cover.logo.isNull()) {
            mark([&cover](QPainter& painter) {
                painter.drawImage(QRectF({}, cover.logoMillimetres() * unitsPerMm), cover.logo);
            });
        }
        m_y = 30 * unitsPerMm;
        flow({report.title, TextRole::Title});
        shade({0, m_y, width, 0.6 * unitsPerMm}, Report::accent);
        flow({cover.subtitle, TextRole::Subtitle});
        const std::vector<double> edges{0, 0.3 * width, width};
        for (std::size_t row = 0; row < cover.control.rows.size(); ++row) {
            addRow(cover.control, row, cellsOf(cover.control.rows[row], edges, TextRole::Body), edges, {});
        }
        newPage();
    }

    void addContents(const Report& report, const std::map<std::size_t, int>& pageOf, int pagesBefore) {
        flow({Report::contentsWord(), TextRole::ContentsHeading});
        for (const auto& [block, page] : pageOf) {
            const auto& heading = std::get<Report::Heading>(report.blocks[block]);
            const TextRole role = heading.level == 1 ? TextRole::Contents1 : TextRole::Contents2;
            const Lines text(heading.text, role, width - 4 * indent);
            m_y += text.style->aboveMm * unitsPerMm;
            need(text.tall());
            put({heading.number, role}, 0, 0);
            put({QString::number(page + pagesBefore), role}, 0, 0, true);
            flowOn(text, 2 * indent);
        }
    }

    /// A heading stays with the start of what follows it.
    void add(const Report::Heading& heading, double next) {
        if (heading.startsPage && m_y > 0) {
            newPage();
        }
        const TextRole role = heading.level == 1 ? TextRole::Heading1 : TextRole::Heading2;
        const double left = heading.number.isEmpty() ? 0 : 2 * indent;
        const Lines text(heading.text, role, width - left);
        m_y += m_y > 0 ? text.style->aboveMm * unitsPerMm : 0;
        need(text.tall() + next);
        put({heading.number, role}, 0, 0);
        flowOn(text, left);
    }

    void add(const Report::Paragraph& paragraph) {
        if (paragraph.style != Report::Paragraph::Style::Item) {
            flow({paragraph.text, roleOf(paragraph)});
            return;
        }
        const Lines text(paragraph.text, TextRole::Item, width - indent);
        need(std::min(text.tall(), 3 * text.step));
        put({QStringLiteral("•"), TextRole::Item}, 0, indent / 3);
        flowOn(text, indent);
    }

    void add(const Report::Illustration& figure) {
        const Lines caption(captionOf(Report::figureWord(), figure.number, figure.caption), TextRole::Caption);
        const QSizeF size = figure.millimetres() * unitsPerMm;
        m_y += styleOf(TextRole::Picture).aboveMm * unitsPerMm;
        need(size.height() + caption.tall() + caption.style->aboveMm * unitsPerMm);
        mark([&figure, area = QRectF({(width - size.width()) / 2, m_y}, size)](QPainter& painter) {
            figure.picture.draw(painter, area);
        });
        m_y += size.height();
        flow(caption);
    }

    void add(const Report::Table& table) {
        std::vector<double> edges{0};
        std::vector<bool> onRight;
        for (const double share : table.widths()) {
            onRight.push_back(table.holdsNumbers(std::ssize(onRight)));
            edges.push_back(edges.back() + share * width);
        }
        std::vector<std::vector<Lines>> rows;
        for (const QStringList& row : table.rows) {
            rows.push_back(cellsOf(row, edges, roleOf(table, rows.size())));
        }
        const Lines caption(captionOf(Report::tableWord(), table.number, table.caption), TextRole::TableCaption);
        // A short table stays whole; a long one starts where a few rows fit.
        double start = caption.tall() + indent;
        for (const auto& cells : rows | std::views::take(rows.size() <= 12 ? 12 : 4)) {
            start += tallest(cells);
        }
        need(std::min(start, height / 3));
        flow(caption);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (row > 0 && need(std::min(tallest(rows[row]), height / 2))) {
                addRow(table, 0, rows[0], edges, onRight);
            }
            addRow(table, row, rows[row], edges, onRight);
        }
        m_y += 3 * unitsPerMm;
    }

private:
    [[nodiscard]] static std::vector<Lines> cellsOf(const QStringList& row, const std::vector<double>& edges,
                                                    TextRole role) {
        std::vector<Lines> cells;
        for (std::size_t column = 0; column + 1 < edges.size(); ++column) {
            cells.emplace_back(row.value(static_cast<qsizetype>(column)), role,
                               edges[column + 1] - edges[column] - 2 * padding);
        }
        return cells;
    }

    [[nodiscard]] static double tallest(const std::vector<Lines>& cells) {
        return std::ranges::max_element(cells, {}, &Lines::tall)->tall() + padding;
    }

    void newPage() {
        pages.emplace_back();
        m_y = 0;
    }

    /// Returns whether it began a page.
    bool need(double room) {
        const bool full = m_y > 0 && m_y + room > height;
        if (full) {
            newPage();
        }
        return full;
    }

    void mark(std::function<void(QPainter&)> paint) { pages.back().push_back(std::move(paint)); }

    void shade(const QRectF& area, const QColor& colour) {
        mark([area, colour](QPainter& painter) { painter.fillRect(area, colour); });
    }

    void put(const Lines& text, qsizetype line, double x, bool onRight = false) {
        const QString words = onRight ? text.lines.value(line).trimmed() : text.lines.value(line);
        const double left = onRight ? x + text.room - QFontMetricsF(text.font).horizontalAdvance(words) : x;
        mark([words, font = text.font, ink = text.style->ink,
              at = QPointF(left, m_y + 0.75 * text.step)](QPainter& painter) {
            painter.setFont(font);
            painter.setPen(ink);
            painter.drawText(at, words);
        });
    }

    void flow(const Lines& text) {
        m_y += m_y > 0 ? text.style->aboveMm * unitsPerMm : 0;
        need(std::min(text.tall(), 3 * text.step));
        flowOn(text, 0);
    }

    void flowOn(const Lines& text, double x) {
        for (qsizetype line = 0; line < text.lines.size(); ++line) {
            need(text.step);
            put(text, line, x);
            m_y += text.step;
        }
        m_y += text.style->belowMm * unitsPerMm;
    }

    /// @param onRight empty in a table without headings
    void addRow(const Report::Table& table, std::size_t row, const std::vector<Lines>& cells,
                const std::vector<double>& edges, const std::vector<bool>& onRight) {
        const Lines& longest = *std::ranges::max_element(cells, {}, &Lines::tall);
        for (std::size_t column = 0; column < cells.size() && !onRight.empty(); ++column) {
            if (const QColor ground = row == 0 ? headingGround : table.groundOf(row, static_cast<qsizetype>(column));
                ground.isValid()) {
                shade(
                    {edges[column], m_y, edges[column + 1] - edges[column] + 2, std::min(tallest(cells), height - m_y)},
                    ground);
            }
        }
        m_y += padding / 2;
        for (qsizetype line = 0; line < longest.lines.size(); ++line) {
            need(longest.step);
            for (std::size_t column = 0; column < cells.size(); ++column) {
                // Numbers keep clear of the words in the next column.
                const bool isNumber = !onRight.empty() && onRight[column];
                const bool meetsWords = isNumber && column + 1 < cells.size() && !onRight[column + 1];
                put(cells[column], line, edges[column] + (meetsWords ? -padding / 2 : padding), isNumber);
            }
            m_y += longest.step;
        }
        m_y += padding / 2;
        shade({0, m_y, width, 0.12 * unitsPerMm}, ruleColour);
    }

    double m_y = 0;
};

/// What must fit below a heading.
double startOf(const Report::Block& block) {
    if (const auto* figure = std::get_if<Report::Illustration>(&block)) {
        return (figure->millimetres().height() + 20) * unitsPerMm;
    }
    return std::holds_alternative<Report::Paragraph>(block) ? height / 10 : height / 3 + 20 * unitsPerMm;
}

} // namespace

ReportPages::ReportPages(const Report& report) : m_report(report) {
    Flow body;
    for (std::size_t index = 0; index < report.blocks.size(); ++index) {
        std::visit(
            [&]<class Block>(const Block& block) {
                if constexpr (std::is_same_v<Block, Report::Heading>) {
                    body.add(block, startOf(report.blocks[std::min(index + 1, report.blocks.size() - 1)]));
                    m_pagesOfHeadings[index] = static_cast<int>(body.pages.size());
                } else {
                    body.add(block);
                }
            },
            report.blocks[index]);
    }
    // The contents must be laid out once to know how many pages come before the body.
    for (int round = 0; round < 2 && report.cover; ++round) {
        Flow front;
        front.addCover(report);
        front.addContents(report, m_pagesOfHeadings, count());
        m_pages = std::move(front.pages);
    }
    for (auto& [block, page] : m_pagesOfHeadings) {
        page += count();
    }
    std::ranges::move(body.pages, std::back_inserter(m_pages));
}

void ReportPages::draw(int page, QPainter& painter, const QRectF& paper) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
    painter.translate(paper.topLeft());
    const double scale = paper.width() / millimetres.width() / unitsPerMm;
    painter.scale(scale, scale);
    painter.translate(Report::marginMm * unitsPerMm, Report::marginMm * unitsPerMm);
    for (const auto& mark : m_pages.at(static_cast<std::size_t>(page))) {
        mark(painter);
    }
    if (page > 0 || !m_report.cover) {
        const QRectF foot(0, height + 8 * unitsPerMm, width, 6 * unitsPerMm);
        const Lines footer(m_report.footer, TextRole::Footer, 0.82 * width);
        painter.setFont(footer.font);
        painter.setPen(footer.style->ink);
        painter.drawText(foot, Qt::AlignLeft, footer.lines.value(0));
        painter.drawText(foot, Qt::AlignRight, QStringLiteral("%1 / %2").arg(page + 1).arg(count()));
    }
    painter.restore();
}

QByteArray ReportPages::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_report.title);
    writer.setCreator(QStringLiteral("TunnelQRA"));
    writer.setResolution(qRound(unitsPerMm * 25.4));
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({});
    QPainter painter(&writer);
    for (int page = 0; page < count(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        draw(page, painter, QRectF({}, millimetres * unitsPerMm));
    }
    painter.end();
    return buffer.data();
}

} // namespace tqra::ui

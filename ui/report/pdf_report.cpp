#include "ui/report/report.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <ranges>

namespace tqra::ui {
namespace {

constexpr int unitsPerMm = 50;
constexpr double width = Report::textWidthMm * unitsPerMm;
constexpr double height = (297 - 2 * Report::marginMm - 4) * unitsPerMm;

/// Text broken into lines.
struct Lines {
    QStringList lines;
    QFont font;
    double step = 0;

    Lines(QString text, double points, bool bold, double room) {
        constexpr double mmPerPoint = 25.4 / 72;
        font.setPixelSize(qRound(points * mmPerPoint * unitsPerMm));
        font.setBold(bold);
        font.setHintingPreference(QFont::PreferNoHinting);
        step = 1.3 * font.pixelSize();
        std::replace_if(
            text.begin(), text.end(), [](QChar letter) { return letter < ' '; }, ' ');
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

/// Lays all pages out before any is drawn, so that each can say how many there are.
class Pages {
public:
    using Mark = std::function<void(QPainter&)>;
    std::vector<std::vector<Mark>> pages{1};

    /// A heading stays with the start of what follows it.
    void add(const Report::Heading& heading, double next) {
        constexpr std::array points{20.0, 13.5, 11.0};
        const Lines text(heading.text, points.at(heading.level), true, width);
        m_y += m_y > 0 ? text.step * 0.6 : 0;
        need(text.tall() + next);
        flow(text);
    }

    void add(const Report::Paragraph& paragraph) { flow({paragraph.text, 9.5, paragraph.strong, width}); }

    void add(const Report::Illustration& figure) {
        const Lines caption(figure.caption, captionPoints, false, width);
        const QSizeF size = figure.millimetres() * unitsPerMm;
        need(size.height() + caption.tall() + gap);
        pages.back().emplace_back([&figure, area = QRectF({(width - size.width()) / 2, m_y}, size)](QPainter& painter) {
            figure.picture.draw(painter, area);
        });
        m_y += size.height() + gap / 2;
        flow(caption);
        m_y += gap;
    }

    void add(const Report::Table& table) {
        std::vector<double> edges{0};
        for (const double share : table.widths()) {
            edges.push_back(edges.back() + share * width);
        }
        const double points = edges.size() > 9 ? 6.5 : 8;
        const auto cellsOf = [&](const QStringList& row, bool bold) {
            std::vector<Lines> cells;
            for (std::size_t column = 0; column + 1 < edges.size(); ++column) {
                cells.emplace_back(row.value(static_cast<qsizetype>(column)), points, bold,
                                   edges[column + 1] - edges[column] - 2 * padding);
            }
            return cells;
        };
        const auto tallest = [](const std::vector<Lines>& cells) {
            return std::ranges::max(cells, {}, &Lines::tall).tall() + padding;
        };
        const std::vector<Lines> headings = cellsOf(table.rows[0], true);
        const Lines caption(table.caption, captionPoints, false, width);
        // A short table stays whole; a long one starts where a few rows fit.
        double start = caption.tall() + gap;
        for (const QStringList& row : table.rows | std::views::take(table.rows.size() <= 12 ? 12 : 4)) {
            start += tallest(cellsOf(row, true));
        }
        need(std::min(start, height / 3));
        flow(caption);
        m_y -= gap / 2;
        addRow(headings, edges, true);
        for (const QStringList& row : table.rows | std::views::drop(1)) {
            const std::vector<Lines> cells = cellsOf(row, false);
            if (need(std::min(tallest(cells), height / 2))) {
                addRow(headings, edges, true);
            }
            addRow(cells, edges, false);
        }
        m_y += 2 * gap;
    }

private:
    static constexpr double gap = 2 * unitsPerMm;
    static constexpr double padding = 1.2 * unitsPerMm;
    static constexpr double captionPoints = 8.5;

    /// Returns whether it began a page.
    bool need(double room) {
        const bool full = m_y > 0 && m_y + room > height;
        if (full) {
            pages.emplace_back();
            m_y = 0;
        }
        return full;
    }

    void put(const Lines& text, qsizetype line, double x) {
        pages.back().emplace_back([words = text.lines.value(line), font = text.font,
                                   at = QPointF(x, m_y + 0.75 * text.step)](QPainter& painter) {
            painter.setFont(font);
            painter.drawText(at, words);
        });
    }

    void flow(const Lines& text) {
        need(std::min(text.tall(), 3 * text.step));
        for (qsizetype line = 0; line < text.lines.size(); ++line) {
            need(text.step);
            put(text, line, 0);
            m_y += text.step;
        }
        m_y += gap;
    }

    void addRow(const std::vector<Lines>& cells, const std::vector<double>& edges, bool heading) {
        const Lines& longest = *std::ranges::max_element(cells, {}, &Lines::tall);
        const auto shade = [&](double tall, QColor colour) {
            pages.back().emplace_back(
                [area = QRectF(0, m_y, width, tall), colour](QPainter& painter) { painter.fillRect(area, colour); });
        };
        if (heading) {
            shade(longest.tall() + padding, QColor(0xe8, 0xec, 0xf0));
        }
        m_y += padding / 2;
        for (qsizetype line = 0; line < longest.lines.size(); ++line) {
            need(longest.step);
            for (std::size_t column = 0; column < cells.size(); ++column) {
                put(cells[column], line, edges[column] + padding);
            }
            m_y += longest.step;
        }
        m_y += padding / 2;
        shade(0.12 * unitsPerMm, QColor(0xb0, 0xb0, 0xb0));
    }

    double m_y = 0;
};

} // namespace

QByteArray pdfOf(const Report& report) {
    Pages layout;
    for (std::size_t index = 0; index < report.blocks.size(); ++index) {
        std::visit(
            [&]<class Block>(const Block& block) {
                if constexpr (std::is_same_v<Block, Report::Heading>) {
                    const auto& next = report.blocks[std::min(index + 1, report.blocks.size() - 1)];
                    const auto* figure = std::get_if<Report::Illustration>(&next);
                    layout.add(block, figure != nullptr ? (figure->millimetres().height() + 20) * unitsPerMm
                                      : std::holds_alternative<Report::Paragraph>(next) ? height / 10
                                                                                        : height / 3 + 20 * unitsPerMm);
                } else {
                    layout.add(block);
                }
            },
            report.blocks[index]);
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator(QStringLiteral("TunnelQRA"));
    writer.setResolution(qRound(unitsPerMm * 25.4));
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({Report::marginMm, Report::marginMm, 0, 0}, QPageLayout::Millimeter);
    QPainter painter(&writer);
    for (std::size_t page = 0; page < layout.pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        for (const Pages::Mark& mark : layout.pages[page]) {
            mark(painter);
        }
        const QRectF foot(0, height + 6 * unitsPerMm, width, 6 * unitsPerMm);
        painter.setFont(Lines({}, 7.5, false, width).font);
        painter.drawText(foot, Qt::AlignLeft, report.footer);
        painter.drawText(foot, Qt::AlignRight,
                         QCoreApplication::translate("Report", "Page %1 of %2").arg(page + 1).arg(layout.pages.size()));
    }
    painter.end();
    return buffer.data();
}

} // namespace tqra::ui

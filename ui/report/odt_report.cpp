#include "ui/report/package.h"
#include "ui/report/report_files.h"
#include "ui/report/text_styles.h"

#include <QLocale>

#include <set>

namespace tqra::ui {
namespace {

constexpr const char* mediaType = "application/vnd.oasis.opendocument.text";

QString millimetres(double value) {
    return QString::number(value, 'f', 2) + "mm";
}

QString nameOf(TextRole role) {
    return QString(styleOf(role).odtName).replace(' ', "_20_");
}

class OdtPart : public Xml {
public:
    explicit OdtPart(const char* root, const char* versionKey = "office:version")
        : Xml(root, {{versionKey, "1.2"}, {"xmlns:xlink", "http://www.w3.org/1999/xlink"}}) {
        for (const auto& [prefix, name] : {std::pair{"office", "office"},
                                           {"style", "style"},
                                           {"text", "text"},
                                           {"table", "table"},
                                           {"draw", "drawing"},
                                           {"fo", "xsl-fo-compatible"},
                                           {"svg", "svg-compatible"},
                                           {"manifest", "manifest"}}) {
            attribute(QStringLiteral("xmlns:") + prefix,
                      QStringLiteral("urn:oasis:names:tc:opendocument:xmlns:%1:1.0").arg(name));
        }
    }
};

void addIndent(Xml& xml, double indentMm) {
    xml.open("style:list-level-properties", {{"text:list-level-position-and-space-mode", "label-alignment"}})
        .leaf("style:list-level-label-alignment", {{"text:label-followed-by", "listtab"},
                                                   {"text:list-tab-stop-position", millimetres(indentMm)},
                                                   {"fo:text-indent", millimetres(-indentMm)},
                                                   {"fo:margin-left", millimetres(indentMm)}})
        .close(2);
}

void addNumbering(Xml& xml) {
    for (const bool isOfAppendices : {false, true}) {
        xml.open(isOfAppendices ? "text:list-style" : "text:outline-style",
                 {{"style:name", isOfAppendices ? "Appendices" : "Outline"}});
        for (const char* level : {"1", "2"}) {
            addIndent(xml.open(isOfAppendices ? "text:list-level-style-number" : "text:outline-level-style",
                               {{"text:level", level},
                                {"style:num-format", isOfAppendices && *level == '1' ? "A" : "1"},
                                {"text:display-levels", level}}),
                      12);
        }
        xml.close();
    }
    addIndent(xml.open("text:list-style", {{"style:name", "Bullets"}})
                  .open("text:list-level-style-bullet", {{"text:level", "1"}, {"text:bullet-char", "•"}}),
              6);
    xml.close();
}

QByteArray styles(const Report& report) {
    using enum TextRole;
    OdtPart xml("office:document-styles");
    xml.open("office:styles");
    for (const TextStyle& style : textStyles()) {
        xml.open(
            "style:style",
            {{"style:name", nameOf(style.role)}, {"style:display-name", style.odtName}, {"style:family", "paragraph"}});
        if (style.role == Heading1 || style.role == Heading2) {
            xml.attribute("style:default-outline-level", style.role == Heading1 ? "1" : "2");
        }
        xml.open("style:paragraph-properties", {{"fo:margin-top", millimetres(style.aboveMm)},
                                                {"fo:margin-bottom", millimetres(style.belowMm)},
                                                {"fo:line-height", "113%"},
                                                {"fo:text-align", style.role == Picture ? "center" : "start"},
                                                {"fo:break-before", style.role == ContentsHeading ? "page" : "auto"},
                                                {"fo:keep-with-next", style.keptWithNext ? "always" : "auto"}});
        if (style.role == Contents1 || style.role == Contents2 || style.role == Footer) {
            xml.open("style:tab-stops")
                .leaf("style:tab-stop", {{"style:position", millimetres(Report::textWidthMm)}, {"style:type", "right"}})
                .close();
        }
        xml.close()
            .leaf("style:text-properties", {{"fo:font-family", reportFont},
                                            {"style:font-family-generic", "swiss"},
                                            {"fo:color", style.ink.name()},
                                            {"fo:language", QLocale().name().left(2)},
                                            {"fo:country", QLocale().name().right(2)},
                                            {"fo:font-size", QString::number(style.points) + "pt"},
                                            {"fo:font-weight", style.bold ? "bold" : "normal"}})
            .close();
    }
    addNumbering(xml);
    xml.close().open("office:automatic-styles").open("style:page-layout", {{"style:name", "A4"}});
    xml.leaf("style:page-layout-properties",
             {{"fo:page-width", "210mm"}, {"fo:page-height", "297mm"}, {"fo:margin", millimetres(Report::marginMm)}});
    xml.open("style:footer-style").leaf("style:header-footer-properties", {{"fo:margin-top", "3mm"}}).close(3);
    xml.open("office:master-styles")
        .open("style:master-page", {{"style:name", "Standard"}, {"style:page-layout-name", "A4"}});
    xml.open("style:footer").open("text:p", {{"text:style-name", nameOf(Footer)}}).text(report.footer).leaf("text:tab");
    return xml.leaf("text:page-number", {{"text:select-page", "current"}}).text(" / ").leaf("text:page-count").finish();
}

class Content {
public:
    Content(const Report& report, const Renderings& renderings, Parts& parts)
        : m_report(report), m_renderings(renderings), m_parts(parts) {}

    QByteArray write() {
        addAutomaticStyles();
        m_xml.open("office:body").open("office:text");
        if (m_report.cover) {
            addCover(*m_report.cover);
            addContents();
        }
        for (; m_block < m_report.blocks.size(); ++m_block) {
            std::visit([this](const auto& block) { add(block); }, m_report.blocks[m_block]);
        }
        return m_xml.finish();
    }

private:
    Xml& style(const QString& name, const char* family) {
        return m_xml.open("style:style", {{"style:name", name}, {"style:family", family}});
    }

    Xml& paragraph(const QString& styleName) { return m_xml.open("text:p", {{"text:style-name", styleName}}); }

    void addColumnStyles(const QString& table, const std::vector<double>& shares) {
        for (std::size_t column = 0; column < shares.size(); ++column) {
            style(table + '.' + QString::number(column), "table-column")
                .leaf("style:table-column-properties",
                      {{"style:column-width", millimetres(shares[column] * Report::textWidthMm)}})
                .close();
        }
    }

    void addAutomaticStyles() {
        m_xml.open("office:automatic-styles");
        style("Wide", "table")
            .leaf("style:table-properties", {{"style:width", millimetres(Report::textWidthMm)},
                                             {"table:align", "left"},
                                             {"fo:margin-bottom", "3mm"}})
            .close();
        style("Row", "table-row").leaf("style:table-row-properties", {{"fo:keep-together", "always"}}).close();
        for (const TextStyle& one : textStyles()) {
            const bool isHeading = one.role == TextRole::Heading1;
            style(nameOf(one.role) + (isHeading ? "_page" : "_right"), "paragraph")
                .attribute("style:parent-style-name", nameOf(one.role))
                .leaf("style:paragraph-properties",
                      {{isHeading ? "fo:break-before" : "fo:text-align", isHeading ? "page" : "end"}})
                .close();
        }
        std::set<QString> grounds{headingGround.name(), QColor().name()};
        addColumnStyles("Control", {0.3, 0.7});
        for (std::size_t index = 0; index < m_report.blocks.size(); ++index) {
            if (const auto* table = std::get_if<Report::Table>(&m_report.blocks[index])) {
                addColumnStyles("Table" + QString::number(index), table->widths());
                for (const auto& [cell, tone] : table->tones) {
                    grounds.insert(table->groundOf(cell.first, cell.second).name());
                }
            }
        }
        for (const QString& ground : grounds) {
            style("Cell" + ground.mid(1), "table-cell")
                .leaf("style:table-cell-properties",
                      {{"fo:padding", "0.7mm"},
                       {"fo:border-bottom", "0.1mm solid " + ruleColour.name()},
                       {"fo:background-color", ground == QColor().name() ? "transparent" : ground}})
                .close();
        }
        m_xml.close();
    }

    /// A reader shows the first of the files that it can.
    void addFrame(const QSizeF& size, const Parts& files) {
        m_xml.open("draw:frame", {{"draw:name", QString::fromStdString(files[0].first)},
                                  {"text:anchor-type", "as-char"},
                                  {"svg:width", millimetres(size.width())},
                                  {"svg:height", millimetres(size.height())}});
        for (const auto& [name, bytes] : files) {
            m_parts.emplace_back("Pictures/" + name, bytes);
            m_xml.leaf("draw:image", {{"xlink:href", QString::fromStdString(m_parts.back().first)},
                                      {"xlink:type", "simple"},
                                      {"xlink:show", "embed"},
                                      {"xlink:actuate", "onLoad"}});
        }
        m_xml.close();
    }

    void addCover(const Report::Cover& cover) {
        paragraph(nameOf(TextRole::Body));
        if (!m_renderings.logo.isEmpty()) {
            addFrame(cover.logoMillimetres(), {{"logo.png", m_renderings.logo}});
        }
        m_xml.close();
        paragraph(nameOf(TextRole::Title)).text(m_report.title).close();
        paragraph(nameOf(TextRole::Subtitle)).text(cover.subtitle).close();
        addCells(cover.control, "Control", false);
    }

    void addContents() {
        paragraph(nameOf(TextRole::ContentsHeading)).text(Report::contentsWord()).close();
        m_xml.open("text:table-of-content", {{"text:name", "Contents"}})
            .open("text:table-of-content-source", {{"text:outline-level", "2"}});
        for (const TextRole role : {TextRole::Contents1, TextRole::Contents2}) {
            m_xml
                .open("text:table-of-content-entry-template",
                      {{"text:outline-level", role == TextRole::Contents1 ? "1" : "2"},
                       {"text:style-name", nameOf(role)}})
                .leaf("text:index-entry-chapter")
                .leaf("text:index-entry-text")
                .leaf("text:index-entry-tab-stop", {{"style:type", "right"}})
                .leaf("text:index-entry-page-number")
                .close();
        }
        m_xml.close().open("text:index-body");
        for (const auto& [block, page] : m_renderings.pages) {
            const auto& heading = std::get<Report::Heading>(m_report.blocks[block]);
            paragraph(nameOf(heading.level == 1 ? TextRole::Contents1 : TextRole::Contents2))
                .text(heading.number + ' ' + heading.text)
                .leaf("text:tab")
                .text(QString::number(page))
                .close();
        }
        m_xml.close(2);
    }

    void addCaption(TextRole role, const char* sequence, const QString& word, int number, const QString& caption) {
        paragraph(nameOf(role))
            .text(word + ' ')
            .open(
                "text:sequence",
                {{"text:name", sequence}, {"text:formula", sequence + QStringLiteral("+1")}, {"style:num-format", "1"}})
            .text(QString::number(number))
            .close()
            .text(". " + caption)
            .close();
    }

    void add(const Report::Heading& heading) {
        const int lists = heading.isOfAppendix() ? heading.level : 0;
        for (int list = 0; list < lists; ++list) {
            m_xml.open("text:list", {{"text:style-name", "Appendices"}, {"text:continue-numbering", "true"}})
                .open("text:list-item");
        }
        m_xml
            .open("text:h", {{"text:style-name", nameOf(heading.level == 1 ? TextRole::Heading1 : TextRole::Heading2) +
                                                     (heading.startsPage ? "_page" : "")},
                             {"text:outline-level", QString::number(heading.level)}})
            .text(heading.text)
            .close(1 + 2 * lists);
    }

    void add(const Report::Paragraph& text) {
        const bool isItem = roleOf(text) == TextRole::Item;
        if (isItem) {
            m_xml.open("text:list", {{"text:style-name", "Bullets"}}).open("text:list-item");
        }
        paragraph(nameOf(roleOf(text))).text(text.text).close(isItem ? 3 : 1);
    }

    void add(const Report::Illustration& figure) {
        const auto& [svg, png] = m_renderings.figures.at(m_block);
        paragraph(nameOf(TextRole::Picture));
        addFrame(figure.millimetres(),
                 {{std::to_string(m_block) + ".svg", svg}, {std::to_string(m_block) + ".png", png}});
        m_xml.close();
        addCaption(TextRole::Caption, "Figure", Report::figureWord(), figure.number, figure.caption);
    }

    void add(const Report::Table& table) {
        addCaption(TextRole::TableCaption, "Table", Report::tableWord(), table.number, table.caption);
        addCells(table, "Table" + QString::number(m_block), true);
    }

    void addCells(const Report::Table& table, const QString& name, bool isHeaded) {
        m_xml.open("table:table", {{"table:name", name}, {"table:style-name", "Wide"}});
        QStringList alignments;
        for (qsizetype column = 0; column < table.rows[0].size(); ++column) {
            m_xml.leaf("table:table-column", {{"table:style-name", name + '.' + QString::number(column)}});
            alignments << (isHeaded && table.holdsNumbers(column) ? "_right" : "");
        }
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const bool isHeading = isHeaded && row == 0;
            if (isHeading) {
                m_xml.open("table:table-header-rows");
            }
            m_xml.open("table:table-row", {{"table:style-name", "Row"}});
            for (qsizetype column = 0; column < alignments.size(); ++column) {
                const QColor ground = isHeading ? headingGround : table.groundOf(row, column);
                m_xml.open("table:table-cell",
                           {{"table:style-name", "Cell" + ground.name().mid(1)}, {"office:value-type", "string"}});
                paragraph(nameOf(isHeaded ? roleOf(table, row) : TextRole::Body) + alignments[column])
                    .text(table.rows[row].value(column))
                    .close(2);
            }
            m_xml.close(isHeading ? 2 : 1);
        }
        m_xml.close();
    }

    const Report& m_report;
    const Renderings& m_renderings;
    Parts& m_parts;
    OdtPart m_xml{"office:document-content"};
    std::size_t m_block = 0;
};

} // namespace

QByteArray odtOf(const Report& report, const Renderings& renderings) {
    Parts parts{{"mimetype", mediaType}, {"styles.xml", styles(report)}};
    const QByteArray body = Content(report, renderings, parts).write();
    parts.emplace_back("content.xml", body);
    OdtPart manifest("manifest:manifest", "manifest:version");
    for (const auto& [name, bytes] : parts) {
        const bool isWhole = name == "mimetype";
        manifest.leaf("manifest:file-entry", {{"manifest:full-path", isWhole ? "/" : name.c_str()},
                                              {"manifest:media-type", isWhole                  ? mediaType
                                                                      : name.ends_with(".png") ? "image/png"
                                                                      : name.ends_with(".svg") ? "image/svg+xml"
                                                                                               : "text/xml"}});
    }
    parts.emplace_back("META-INF/manifest.xml", manifest.finish());
    return zipped(parts);
}

} // namespace tqra::ui

#include "ui/report/package.h"
#include "ui/report/report_files.h"
#include "ui/report/word_styles.h"

namespace tqra::ui {
namespace {

constexpr const char* relationshipsNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

QString bookmarkOf(std::size_t block) {
    return QStringLiteral("_Toc%1").arg(block, 9, 10, QChar('0'));
}

/// The parts of the file, with their types and the relationships that lead to them.
class Package {
public:
    Package() {
        for (const auto& [ending, type] :
             {std::pair{"rels", "application/vnd.openxmlformats-package.relationships+xml"},
              {"xml", "application/xml"},
              {"png", "image/png"},
              {"svg", "image/svg+xml"}}) {
            m_types.leaf("Default", {{"Extension", ending}, {"ContentType", type}});
        }
    }

    /// One that the document refers to. Returns the id by which it does.
    QString add(const QString& name, const QString& kind, const QByteArray& bytes) {
        const QString id = "rId" + QString::number(m_parts.size() + 1);
        m_ofDocument.leaf("Relationship",
                          {{"Id", id}, {"Type", relationshipsNamespace + ('/' + kind)}, {"Target", name}});
        store("word/" + name,
              kind == "image"   ? QString()
              : kind == "theme" ? "officedocument.theme"
                                : "officedocument.wordprocessingml." + kind,
              bytes);
        return id;
    }

    QByteArray finish(const QByteArray& document, const QByteArray& properties) {
        store("word/document.xml", "officedocument.wordprocessingml.document.main", document);
        store("docProps/core.xml", "package.core-properties", properties);
        Xml root("Relationships", {{"xmlns", packageRelationships}});
        root.leaf("Relationship", {{"Id", "rId1"},
                                   {"Type", relationshipsNamespace + QStringLiteral("/officeDocument")},
                                   {"Target", "word/document.xml"}});
        root.leaf("Relationship", {{"Id", "rId2"},
                                   {"Type", packageRelationships + QStringLiteral("/metadata/core-properties")},
                                   {"Target", "docProps/core.xml"}});
        m_parts.insert(m_parts.begin(), {{"[Content_Types].xml", m_types.finish()},
                                         {"_rels/.rels", root.finish()},
                                         {"word/_rels/document.xml.rels", m_ofDocument.finish()}});
        return zipped(m_parts);
    }

private:
    static constexpr const char* packageRelationships = "http://schemas.openxmlformats.org/package/2006/relationships";

    void store(const QString& name, const QString& type, const QByteArray& bytes) {
        m_parts.emplace_back(name.toStdString(), bytes);
        if (!type.isEmpty()) {
            m_types.leaf("Override", {{"PartName", '/' + name},
                                      {"ContentType", "application/vnd.openxmlformats-" + type + "+xml"}});
        }
    }

    Parts m_parts;
    Xml m_types{"Types", {{"xmlns", "http://schemas.openxmlformats.org/package/2006/content-types"}}};
    Xml m_ofDocument{"Relationships", {{"xmlns", packageRelationships}}};
};

/// A part with paragraphs in it.
class Story : public Xml {
public:
    Story(const char* root, const WordStyles& styles)
        : Xml(root, {{"xmlns:w", wordNamespace},
                     {"xmlns:r", relationshipsNamespace},
                     {"xmlns:wp", "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"},
                     {"xmlns:a", "http://schemas.openxmlformats.org/drawingml/2006/main"},
                     {"xmlns:pic", "http://schemas.openxmlformats.org/drawingml/2006/picture"}}),
          m_styles(styles) {}

    /// Leaves the paragraph open.
    Story& paragraph(TextRole role, const std::function<void()>& addProperties = {}) {
        open("w:p").open("w:pPr").leaf("w:pStyle", {{"w:val", m_styles.idOf(role)}});
        if (addProperties) {
            addProperties();
        }
        close();
        return *this;
    }

    Story& run(const QString& words) {
        open("w:r").open("w:t", {{"xml:space", "preserve"}}).text(words).close(2);
        return *this;
    }

    Story& tab() {
        open("w:r").leaf("w:tab").close();
        return *this;
    }

    Story& beginField(const QString& instruction) {
        fieldMark("begin")
            .open("w:r")
            .open("w:instrText", {{"xml:space", "preserve"}})
            .text(' ' + instruction + ' ')
            .close(2);
        return fieldMark("separate");
    }

    Story& fieldMark(const char* type) {
        open("w:r").leaf("w:fldChar", {{"w:fldCharType", type}}).close();
        return *this;
    }

    Story& field(const QString& instruction, int shown) {
        return beginField(instruction).run(QString::number(shown)).fieldMark("end");
    }

private:
    const WordStyles& m_styles;
};

class Docx {
public:
    Docx(const Report& report, const Renderings& renderings, const WordStyles& styles)
        : m_report(report), m_renderings(renderings), m_styles(styles), m_xml("w:document", styles) {}

    QByteArray write() {
        m_package.add("styles.xml", "styles", m_styles.stylesPart());
        m_package.add("numbering.xml", "numbering", m_styles.numberingPart());
        m_package.add("settings.xml", "settings", settings());
        if (!m_styles.themePart().isEmpty()) {
            m_package.add("theme/theme1.xml", "theme", m_styles.themePart());
        }
        m_xml.open("w:body");
        if (m_report.cover) {
            addCover(*m_report.cover);
            addContents();
        }
        for (; m_block < m_report.blocks.size(); ++m_block) {
            std::visit([this](const auto& block) { add(block); }, m_report.blocks[m_block]);
        }
        m_xml.paragraph(TextRole::Body).close(); // a document cannot end in a table
        const QString margin = twips(Report::marginMm);
        m_xml.open("w:sectPr")
            .leaf("w:footerReference",
                  {{"w:type", "default"}, {"r:id", m_package.add("footer1.xml", "footer", footer())}})
            .leaf("w:pgSz", {{"w:w", twips(210)}, {"w:h", twips(297)}})
            .leaf("w:pgMar", {{"w:top", margin},
                              {"w:right", margin},
                              {"w:bottom", twips(Report::marginMm + 4)},
                              {"w:left", margin},
                              {"w:header", twips(10)},
                              {"w:footer", twips(12)},
                              {"w:gutter", "0"}})
            .leaf("w:titlePg");
        Xml properties("cp:coreProperties",
                       {{"xmlns:cp", "http://schemas.openxmlformats.org/package/2006/metadata/core-properties"},
                        {"xmlns:dc", "http://purl.org/dc/elements/1.1/"}});
        properties.open("dc:title").text(m_report.title).close().open("dc:creator").text(m_report.author);
        return m_package.finish(m_xml.finish(), properties.finish());
    }

private:
    /// The contents hold the PDF's page numbers until Word has laid out its own.
    [[nodiscard]] static QByteArray settings() {
        Xml xml("w:settings", {{"xmlns:w", wordNamespace}});
        xml.leaf("w:updateFields", {{"w:val", "true"}}).open("w:compat");
        return xml
            .leaf("w:compatSetting", {{"w:name", "compatibilityMode"},
                                      {"w:uri", "http://schemas.microsoft.com/office/word"},
                                      {"w:val", "15"}})
            .finish();
    }

    [[nodiscard]] QByteArray footer() const {
        Story xml("w:ftr", m_styles);
        xml.paragraph(TextRole::Footer, [&] {
            xml.open("w:tabs").leaf("w:tab", {{"w:val", "right"}, {"w:pos", twips(Report::textWidthMm)}}).close();
        });
        return xml.run(m_report.footer).tab().field("PAGE", 1).run(" / ").field("NUMPAGES", 1).finish();
    }

    /// A reader that cannot draw the SVG shows the PNG.
    void addPicture(const QSizeF& millimetres, const QString& description, const QByteArray& png,
                    const QByteArray& svg) {
        constexpr double unitsPerMm = 36000;
        const QString id = QString::number(++m_pictures);
        const QString wide = QString::number(qRound(millimetres.width() * unitsPerMm));
        const QString high = QString::number(qRound(millimetres.height() * unitsPerMm));
        m_xml.open("w:r").open("w:drawing").open("wp:inline").leaf("wp:extent", {{"cx", wide}, {"cy", high}});
        m_xml.leaf("wp:docPr", {{"id", id}, {"name", "Picture " + id}, {"descr", description}});
        m_xml.open("a:graphic")
            .open("a:graphicData", {{"uri", "http://schemas.openxmlformats.org/drawingml/2006/picture"}});
        m_xml.open("pic:pic")
            .open("pic:nvPicPr")
            .leaf("pic:cNvPr", {{"id", id}, {"name", "Picture " + id}})
            .leaf("pic:cNvPicPr")
            .close();
        m_xml.open("pic:blipFill")
            .open("a:blip", {{"r:embed", m_package.add("media/image" + id + ".png", "image", png)}});
        if (!svg.isEmpty()) {
            m_xml.open("a:extLst").open("a:ext", {{"uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"}});
            m_xml
                .leaf("asvg:svgBlip", {{"xmlns:asvg", "http://schemas.microsoft.com/office/drawing/2016/SVG/main"},
                                       {"r:embed", m_package.add("media/image" + id + ".svg", "image", svg)}})
                .close(2);
        }
        m_xml.close().open("a:stretch").leaf("a:fillRect").close(2);
        m_xml.open("pic:spPr")
            .open("a:xfrm")
            .leaf("a:off", {{"x", "0"}, {"y", "0"}})
            .leaf("a:ext", {{"cx", wide}, {"cy", high}})
            .close();
        m_xml.open("a:prstGeom", {{"prst", "rect"}}).leaf("a:avLst").close(8);
    }

    void addCover(const Report::Cover& cover) {
        m_xml.paragraph(TextRole::Body);
        if (!m_renderings.logo.isEmpty()) {
            addPicture(cover.logoMillimetres(), {}, m_renderings.logo, {});
        }
        m_xml.close();
        m_xml.paragraph(TextRole::Title).run(m_report.title).close();
        m_xml.paragraph(TextRole::Subtitle).run(cover.subtitle).close();
        addCells(cover.control, {0.3, 0.7}, false);
    }

    void addContents() {
        m_xml.paragraph(TextRole::ContentsHeading, [&] { m_xml.leaf("w:pageBreakBefore"); })
            .run(Report::contentsWord())
            .close();
        for (const auto& [block, page] : m_renderings.pages) {
            const auto& heading = std::get<Report::Heading>(m_report.blocks[block]);
            m_xml.paragraph(heading.level == 1 ? TextRole::Contents1 : TextRole::Contents2);
            if (block == m_renderings.pages.begin()->first) {
                m_xml.beginField(R"(TOC \o "1-2" \h \z \u)");
            }
            m_xml.open("w:hyperlink", {{"w:anchor", bookmarkOf(block)}});
            m_xml.run(heading.number)
                .tab()
                .run(heading.text)
                .tab()
                .field("PAGEREF " + bookmarkOf(block) + " \\h", page)
                .close();
            if (block == m_renderings.pages.rbegin()->first) {
                m_xml.fieldMark("end");
            }
            m_xml.close();
        }
    }

    void addCaption(TextRole role, const QString& word, int number, const QString& caption) {
        m_xml.paragraph(role).run(word + ' ').field("SEQ " + word + " \\* ARABIC", number).run(". " + caption).close();
    }

    void add(const Report::Heading& heading) {
        m_xml.paragraph(heading.level == 1 ? TextRole::Heading1 : TextRole::Heading2, [&] {
            if (heading.startsPage) {
                m_xml.leaf("w:pageBreakBefore");
            }
            if (heading.isOfAppendix()) {
                m_xml.open("w:numPr")
                    .leaf("w:ilvl", {{"w:val", QString::number(heading.level - 1)}})
                    .leaf("w:numId", {{"w:val", WordStyles::appendices}})
                    .close();
            }
        });
        m_xml.leaf("w:bookmarkStart", {{"w:id", QString::number(m_block)}, {"w:name", bookmarkOf(m_block)}});
        m_xml.run(heading.text).leaf("w:bookmarkEnd", {{"w:id", QString::number(m_block)}}).close();
    }

    void add(const Report::Paragraph& paragraph) {
        const bool followsTable = m_block > 0 && std::holds_alternative<Report::Table>(m_report.blocks[m_block - 1]);
        m_xml
            .paragraph(roleOf(paragraph),
                       [&] {
                           if (followsTable) { // which has no space of its own below it
                               m_xml.leaf("w:spacing", {{"w:before", twips(3)}});
                           }
                       })
            .run(paragraph.text)
            .close();
    }

    void add(const Report::Illustration& figure) {
        const auto& [svg, png] = m_renderings.figures.at(m_block);
        m_xml.paragraph(TextRole::Picture);
        addPicture(figure.millimetres(), figure.caption, png, svg);
        m_xml.close();
        addCaption(TextRole::Caption, Report::figureWord(), figure.number, figure.caption);
    }

    void add(const Report::Table& table) {
        addCaption(TextRole::TableCaption, Report::tableWord(), table.number, table.caption);
        addCells(table, table.widths(), true);
    }

    void addCells(const Report::Table& table, const std::vector<double>& shares, bool isHeaded) {
        m_xml.open("w:tbl").open("w:tblPr").leaf("w:tblStyle", {{"w:val", m_styles.idOf(WordStyles::tableName)}});
        m_xml.leaf("w:tblW", {{"w:w", twips(Report::textWidthMm)}, {"w:type", "dxa"}})
            .leaf("w:tblLayout", {{"w:type", "fixed"}});
        m_xml.leaf("w:tblLook", {{"w:val", isHeaded ? "0020" : "0000"}, {"w:firstRow", isHeaded ? "1" : "0"}})
            .close()
            .open("w:tblGrid");
        QList<bool> onRight;
        for (const double share : shares) {
            m_xml.leaf("w:gridCol", {{"w:w", twips(share * Report::textWidthMm)}});
            onRight << (isHeaded && table.holdsNumbers(onRight.size()));
        }
        m_xml.close();
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            m_xml.open("w:tr").open("w:trPr").leaf("w:cantSplit");
            if (isHeaded && row == 0) {
                m_xml.leaf("w:tblHeader");
            }
            m_xml.close();
            for (qsizetype column = 0; column < onRight.size(); ++column) {
                m_xml.open("w:tc").open("w:tcPr").leaf(
                    "w:tcW", {{"w:w", twips(shares[column] * Report::textWidthMm)}, {"w:type", "dxa"}});
                if (const QColor ground = table.groundOf(row, column); ground.isValid()) {
                    m_xml.leaf("w:shd", {{"w:val", "clear"}, {"w:color", "auto"}, {"w:fill", ground.name().mid(1)}});
                }
                m_xml.close();
                m_xml
                    .paragraph(isHeaded ? roleOf(table, row) : TextRole::Body,
                               [&] {
                                   if (onRight[column]) {
                                       m_xml.leaf("w:jc", {{"w:val", "right"}});
                                   }
                               })
                    .run(table.rows[row].value(column))
                    .close(2);
            }
            m_xml.close();
        }
        m_xml.close();
    }

    const Report& m_report;
    const Renderings& m_renderings;
    const WordStyles& m_styles;
    Package m_package;
    Story m_xml;
    std::size_t m_block = 0;
    int m_pictures = 0;
};

} // namespace

QByteArray docxOf(const Report& report, const Renderings& renderings, const WordStyles& styles) {
    return Docx(report, renderings, styles).write();
}

} // namespace tqra::ui

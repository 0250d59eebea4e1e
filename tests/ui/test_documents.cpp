#include "tests/support/refusal.h"
#include "tests/ui/driver.h"
#include "ui/report/findings.h"
#include "ui/report/package.h"
#include "ui/report/report_files.h"
#include "ui/report/report_pages.h"
#include "ui/report/word_styles.h"

#include <QtWidgets>
#include <pugixml.hpp>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

/// Empty unless it is there and well formed.
pugi::xml_document partOf(const QByteArray& archive, const QString& name) {
    pugi::xml_document xml;
    const QByteArray bytes = unzipped(archive, qPrintable(name)).value_or(QByteArray());
    if (!xml.load_buffer(bytes.constData(), bytes.size())) {
        xml.reset();
    }
    return xml;
}

QStringList valuesOf(const pugi::xml_document& xml, const char* path) {
    QStringList values;
    for (const pugi::xpath_node& found : xml.select_nodes(path)) {
        values << (found.attribute().empty() ? found.node().child_value() : found.attribute().value());
    }
    return values;
}

bool areAmong(const QStringList& some, const QStringList& all) {
    return !some.isEmpty() && std::ranges::all_of(some, [&](const QString& one) { return all.contains(one); });
}

template <class Block>
qsizetype countOf(const Report& report) {
    return std::ranges::count_if(report.blocks,
                                 [](const Report::Block& block) { return std::holds_alternative<Block>(block); });
}

QStringList textsOf(const Report& report) {
    QStringList texts;
    for (const Report::Block& any : report.blocks) {
        if (const auto* paragraph = std::get_if<Report::Paragraph>(&any)) {
            texts << paragraph->text;
        } else if (const auto* table = std::get_if<Report::Table>(&any)) {
            texts << table->caption;
            for (const QStringList& row : table->rows) {
                texts << row;
            }
        }
    }
    return texts;
}

} // namespace

class TestDocuments : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;
    QTemporaryDir m_folder;
    Report m_report;
    std::optional<Renderings> m_renderings;

private slots:
    void initTestCase() {
        Json project = smallProject();
        project.merge_patch(Json::parse(R"({"jurisdiction": "italy", "risk": {"sample_limit": 100},
            "solver": {"layers": 2, "cell_length_m": 50}, "ventilation": {"control": {"delay_s": 45}},
            "studies": {"samples": 100, "explanation": {"assumptions": [{"id": "fire_rate"}]}}, "report": {"client": "<A&B>\u0001"},
            "options": [{"id": "option-1", "name": "Wide doors"},
                        {"id": "option-2", "name": "Fewer lorries", "changes": {"traffic": {"hgv_share": 0.05}}}]})"));
        project["options"][0]["changes"]["tunnel"]["exits"]["#1"]["width_m"] = 2;
        Findings findings(project, "");
        QVERIFY(findings.complete({}, true));
        findings.addStudy(studyThatRuns(checkDirective), {});
        findings.addStudy(studyThatRuns(weighMeasures), {});
        m_report = composeReport(findings);
        m_renderings.emplace(m_report);
    }

    void nothingOfTheFileReachesTheReader() {
        const QStringList texts = textsOf(m_report);
        QCOMPARE(texts.filter(QRegularExpression(R"(option-\d|[a-z]_[a-z]|[{}]|\[\[|/[a-z]+/|was not opened|GBP)"))
                     .join('\n'),
                 "");
        QCOMPARE(texts.filter("does not agree with the record").size(), 1);
        QVERIFY(texts[0].startsWith("By the criterion \"Italy"));
        for (const char* cell : {"Wide doors", "Tunnel › Exits › 1 › Width", "5 %",
                                 "Ventilation › Fan strategy › Delay (s)", "Measures, in EUR."}) {
            QVERIFY2(texts.contains(cell), cell);
        }
    }

    void theSummaryTakesOnePage() {
        const ReportPages pages(m_report);
        auto heading = pages.pagesOfHeadings().begin();
        QCOMPARE(std::next(heading)->second, heading->second + 1);
    }

    void theDocxIsSound() {
        const QByteArray docx = docxOf(m_report, *m_renderings, WordStyles());
        const pugi::xml_document body = partOf(docx, "word/document.xml");
        const pugi::xml_document links = partOf(docx, "word/_rels/document.xml.rels");
        const pugi::xml_document styles = partOf(docx, "word/styles.xml");
        for (const QString& part : valuesOf(partOf(docx, "[Content_Types].xml"), "//Override/@PartName")) {
            QVERIFY2(!partOf(docx, part.mid(1)).first_child().empty(), qPrintable(part));
        }
        for (const QString& target : valuesOf(links, "//@Target")) {
            QVERIFY2(unzipped(docx, qPrintable("word/" + target)).has_value(), qPrintable(target));
        }
        QVERIFY(areAmong(valuesOf(body, "//@r:embed | //@r:id"), valuesOf(links, "//@Id")));
        QVERIFY(areAmong(valuesOf(body, "//w:pStyle/@w:val | //w:tblStyle/@w:val"), valuesOf(styles, "//@w:styleId")));
        QVERIFY(areAmong(valuesOf(styles, "//w:numId/@w:val") + valuesOf(body, "//w:numId/@w:val"),
                         valuesOf(partOf(docx, "word/numbering.xml"), "//w:num/@w:numId")));
        QCOMPARE(valuesOf(body, "//w:hyperlink/@w:anchor"), valuesOf(body, "//w:bookmarkStart/@w:name"));
        QCOMPARE(body.select_nodes("//w:p[not(w:pPr/w:pStyle)]").size(), 0U);
        QCOMPARE(body.select_nodes("//w:fldChar[@w:fldCharType='begin']").size(),
                 body.select_nodes("//w:fldChar[@w:fldCharType='end']").size());
        const QStringList fields = valuesOf(body, "//w:instrText");
        QCOMPARE(fields.filter(" TOC ").size(), 1);
        QCOMPARE(fields.filter("SEQ Table").size(), countOf<Report::Table>(m_report));
        QCOMPARE(fields.filter("SEQ Figure").size(), countOf<Report::Illustration>(m_report));
        QCOMPARE(valuesOf(body, "//w:tbl/w:tr[1]/w:trPr/w:tblHeader").size(), countOf<Report::Table>(m_report));
        QCOMPARE(valuesOf(body, "//a:blip[@r:embed]//asvg:svgBlip").size(), countOf<Report::Illustration>(m_report));
        QCOMPARE(valuesOf(body, "//w:p[w:pPr/w:pStyle/@w:val='Heading1']//w:t").value(0), "Summary");
        QVERIFY(valuesOf(body, "//w:t").contains("<A&B> "));
    }

    void theOdtNumbersByFields() {
        const QByteArray odt = odtOf(m_report, *m_renderings);
        const pugi::xml_document body = partOf(odt, "content.xml");
        QCOMPARE(valuesOf(body, "//text:h").value(0), "Summary");
        QCOMPARE(valuesOf(body, "//text:sequence[@text:name='Figure']").size(),
                 countOf<Report::Illustration>(m_report));
        QVERIFY(areAmong(valuesOf(body, "//draw:image/@xlink:href"),
                         valuesOf(partOf(odt, "META-INF/manifest.xml"), "//@manifest:full-path")));
    }

    void aFirmsStylesAreTakenByTheirNames() {
        const QString file = m_folder.filePath("firm.dotx");
        testing::writeFile(file,
                           zipped({{"word/styles.xml", QByteArray("<w:styles xmlns:w='") + wordNamespace + "'>" + R"(
            <w:style w:type="paragraph" w:styleId="Normale"><w:name w:val="Normal"/></w:style>
            <w:style w:type="paragraph" w:styleId="Titolo1"><w:name w:val="heading 1"/>
              <w:pPr><w:keepNext/><w:numPr><w:numId w:val="17"/></w:numPr><w:jc w:val="center"/></w:pPr>
              <w:rPr><w:color w:val="AA0000"/></w:rPr></w:style></w:styles>)"}}));
        const QByteArray docx = docxOf(m_report, *m_renderings, WordStyles(file));
        const pugi::xml_document styles = partOf(docx, "word/styles.xml");
        const QStringList used = valuesOf(partOf(docx, "word/document.xml"), "//w:pStyle/@w:val");
        QVERIFY(used.contains("Titolo1") && !used.contains("Heading1"));
        QVERIFY(areAmong(used + valuesOf(styles, "//w:basedOn/@w:val"), valuesOf(styles, "//@w:styleId")));
        QCOMPARE(valuesOf(styles, "//w:style[@w:styleId='Titolo1']//w:color/@w:val"), QStringList{"AA0000"});
        QCOMPARE(valuesOf(styles, "//w:style[@w:styleId='Titolo1']/w:pPr/*[2]/w:numId/@w:val"),
                 QStringList{WordStyles::chapters});
    }

    void aBadTemplateIsNamed() {
        const QString file = m_folder.filePath("bad.docx");
        VERIFY_REFUSED(WordStyles{file}, "bad.docx cannot be used");
        for (const auto& [bytes, cause] : {std::pair{QByteArray("plain text"), "not a Word file"},
                                           {QByteArray(), "cannot be used"},
                                           {zipped({{"content.xml", "<a/>"}}), "not a Word file"},
                                           {zipped({{"word/styles.xml", "<w:styles"}}), "styles cannot be read"}}) {
            testing::writeFile(file, bytes);
            VERIFY_REFUSED(WordStyles{file}, cause);
        }
    }
};

QTEST_MAIN(TestDocuments)
#include "test_documents.moc"

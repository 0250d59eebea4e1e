#include "ui/report/word_styles.h"

#include "core/base/files.h"
#include "ui/report/package.h"

#include <QLocale>
#include <pugixml.hpp>

#include <sstream>

namespace tqra::ui {
namespace {

using enum TextRole;

Xml& addValue(Xml& xml, const char* name, const QString& value) {
    return xml.leaf(name, {{"w:val", value}});
}

QString ownId(const char* name) {
    QString id = QString(name).remove(' ').replace("toc", "TOC");
    return id.replace(0, 1, id[0].toUpper());
}

void addParagraphStyle(Xml& xml, const TextStyle& style) {
    const bool isHeading = style.role == Heading1 || style.role == Heading2;
    const QString level = style.role == Heading2 ? "1" : "0";
    xml.open("w:style", {{"w:type", "paragraph"}, {"w:styleId", ownId(style.wordName)}});
    addValue(xml, "w:name", style.wordName);
    addValue(xml, "w:basedOn", style.role == TableCaption ? "Caption" : style.role == Strong ? "BodyText" : "Normal");
    xml.leaf("w:qFormat").open("w:pPr");
    addValue(xml, "w:keepNext", style.keptWithNext ? "1" : "0");
    if (isHeading || style.role == Item) {
        addValue(addValue(xml.open("w:numPr"), "w:ilvl", level), "w:numId",
                 isHeading ? WordStyles::chapters : WordStyles::bullets)
            .close();
    }
    if (style.role == Title) {
        xml.open("w:pBdr")
            .leaf("w:bottom",
                  {{"w:val", "single"}, {"w:sz", "14"}, {"w:space", "8"}, {"w:color", style.ink.name().mid(1)}})
            .close();
    }
    if (style.role == Contents1 || style.role == Contents2) {
        xml.open("w:tabs").leaf("w:tab", {{"w:val", "left"}, {"w:pos", twips(12)}});
        xml.leaf("w:tab", {{"w:val", "right"}, {"w:leader", "dot"}, {"w:pos", twips(Report::textWidthMm)}}).close();
    }
    xml.leaf("w:spacing", {{"w:before", twips(style.aboveMm)},
                           {"w:after", twips(style.belowMm)},
                           {"w:line", "270"},
                           {"w:lineRule", "auto"}});
    if (style.role == Picture) {
        addValue(xml, "w:jc", "center");
    }
    if (isHeading) {
        addValue(xml, "w:outlineLvl", level);
    }
    addValue(xml.close().open("w:rPr"), "w:b", style.bold ? "1" : "0");
    if (style.ink != Qt::black) {
        addValue(xml, "w:color", style.ink.name().mid(1));
    }
    addValue(xml, "w:sz", QString::number(qRound(2 * style.points))).close(2);
}

void addTableStyle(Xml& xml) {
    addValue(xml.open("w:style", {{"w:type", "table"}, {"w:styleId", ownId(WordStyles::tableName)}}), "w:name",
             WordStyles::tableName);
    xml.open("w:tblPr").open("w:tblBorders");
    for (const char* edge : {"w:bottom", "w:insideH"}) {
        xml.leaf(edge, {{"w:val", "single"}, {"w:sz", "4"}, {"w:space", "0"}, {"w:color", ruleColour.name().mid(1)}});
    }
    xml.close().open("w:tblCellMar");
    for (const auto& [side, marginMm] :
         {std::pair{"w:top", 0.55}, {"w:left", 1.2}, {"w:bottom", 0.55}, {"w:right", 1.2}}) {
        xml.leaf(side, {{"w:w", twips(marginMm)}, {"w:type", "dxa"}});
    }
    xml.close(2).open("w:tblStylePr", {{"w:type", "firstRow"}}).open("w:tcPr");
    xml.leaf("w:shd", {{"w:val", "clear"}, {"w:color", "auto"}, {"w:fill", headingGround.name().mid(1)}}).close(3);
}

QByteArray ownStyles() {
    Xml xml("w:styles", {{"xmlns:w", wordNamespace}});
    xml.open("w:docDefaults").open("w:rPrDefault").open("w:rPr");
    xml.leaf("w:rFonts", {{"w:ascii", reportFont}, {"w:hAnsi", reportFont}, {"w:cs", reportFont}});
    addValue(addValue(xml, "w:sz", "20"), "w:lang", QLocale().name().replace('_', '-')).close(3);
    addValue(xml.open("w:style", {{"w:type", "paragraph"}, {"w:default", "1"}, {"w:styleId", "Normal"}}), "w:name",
             "Normal")
        .close();
    for (const TextStyle& style : textStyles()) {
        addParagraphStyle(xml, style);
    }
    addTableStyle(xml);
    return xml.finish();
}

const char* nameIn(pugi::xml_node style) {
    return style.child("w:name").attribute("w:val").value();
}

/// By name, since a template in another language has other ids.
pugi::xml_node styleLike(pugi::xml_node ours, pugi::xml_node styles) {
    return styles.find_child([&](pugi::xml_node one) {
        return qstricmp(nameIn(one), nameIn(ours)) == 0 &&
               qstrcmp(one.attribute("w:type").value(), ours.attribute("w:type").value()) == 0;
    });
}

/// The template's numberings are not taken, so its styles get ours or none.
void renumber(pugi::xml_node theirs, pugi::xml_node ours) {
    const pugi::xml_node numbering = ours.child("w:pPr").child("w:numPr");
    if (!numbering) {
        return;
    }
    pugi::xml_node properties = theirs.child("w:pPr");
    if (!properties) {
        const pugi::xml_node letters = theirs.child("w:rPr");
        properties = letters.empty() ? theirs.append_child("w:pPr") : theirs.insert_child_before("w:pPr", letters);
    }
    const pugi::xml_node later = properties.find_child([](pugi::xml_node one) {
        static const QStringList earlier{"w:pStyle",          "w:keepNext", "w:keepLines",
                                         "w:pageBreakBefore", "w:framePr",  "w:widowControl"};
        return !earlier.contains(one.name());
    });
    later.empty() ? properties.append_copy(numbering) : properties.insert_copy_before(numbering, later);
}

InputError badTemplate(const QString& file, const Message& cause) {
    return InputError(Message("the Word template {0} cannot be used: {1}", file.toStdString(), cause));
}

QByteArray bytesOfTemplate(const QString& file) {
    try {
        return QByteArray::fromStdString(readBytes(pathFromUtf8(file.toStdString())));
    } catch (const InputError& error) {
        throw badTemplate(file, error.diagnostics().front().message);
    }
}

} // namespace

QString twips(double millimetres) {
    return QString::number(qRound(millimetres * 1440 / 25.4));
}

WordStyles::WordStyles(const QString& templateFile) {
    const QByteArray own = ownStyles();
    const QByteArray archive = templateFile.isEmpty() ? QByteArray() : bytesOfTemplate(templateFile);
    const std::optional<QByteArray> firms = templateFile.isEmpty() ? own : unzipped(archive, "word/styles.xml");
    if (!firms) {
        throw badTemplate(templateFile,
                          Message("it is not a Word file with styles, or it is damaged or has a password. "
                                  "Save it from Word as DOCX or DOTX."));
    }
    pugi::xml_document ours;
    pugi::xml_document theirs;
    ours.load_buffer(own.constData(), own.size());
    const bool isRead = theirs.load_buffer(firms->constData(), firms->size());
    pugi::xml_node styles = theirs.child("w:styles");
    if (!isRead || qstrcmp(styles.attribute("xmlns:w").value(), wordNamespace) != 0 || !styles.child("w:style")) {
        throw badTemplate(templateFile, Message("its styles cannot be read. Save it from Word as an ordinary DOCX or "
                                                "DOTX, not as Strict Open XML."));
    }
    for (const pugi::xpath_node& found : styles.select_nodes(".//*[name()='w:pPr']")) {
        found.node().remove_child("w:numPr");
    }
    std::map<QString, QString> idByOwnId;
    std::vector<pugi::xml_node> added;
    for (const pugi::xml_node style : ours.child("w:styles").children("w:style")) {
        pugi::xml_node used = styleLike(style, styles);
        if (used.empty()) {
            QString id = style.attribute("w:styleId").value();
            while (!styles.find_child_by_attribute("w:style", "w:styleId", id.toUtf8().constData()).empty()) {
                id += '0';
            }
            used = added.emplace_back(styles.append_copy(style));
            used.attribute("w:styleId").set_value(id.toUtf8().constData());
        } else {
            renumber(used, style);
        }
        m_ids[nameIn(style)] = idByOwnId[style.attribute("w:styleId").value()] = used.attribute("w:styleId").value();
    }
    for (const pugi::xml_node style : added) {
        pugi::xml_attribute parent = style.child("w:basedOn").attribute("w:val");
        parent.set_value(idByOwnId[parent.value()].toUtf8().constData());
    }
    std::ostringstream text;
    theirs.save(text, "", pugi::format_raw, pugi::encoding_utf8);
    m_styles = QByteArray::fromStdString(text.str());
    // One that refers to pictures would need those too.
    m_theme = unzipped(archive, "word/theme/theme1.xml").value_or(QByteArray());
    if (m_theme.contains("r:embed") || !theirs.load_buffer(m_theme.constData(), m_theme.size())) {
        m_theme.clear();
    }
}

QByteArray WordStyles::numberingPart() const {
    Xml xml("w:numbering", {{"xmlns:w", wordNamespace}});
    for (const QString id : {chapters, appendices, bullets}) {
        addValue(xml.open("w:abstractNum", {{"w:abstractNumId", id}}), "w:multiLevelType", "multilevel");
        for (int level = 0; level < (id == bullets ? 1 : 2); ++level) {
            addValue(xml.open("w:lvl", {{"w:ilvl", QString::number(level)}}), "w:start", "1");
            addValue(xml, "w:numFmt",
                     id == bullets                    ? "bullet"
                     : id == appendices && level == 0 ? "upperLetter"
                                                      : "decimal");
            if (id != appendices) {
                addValue(xml, "w:pStyle", idOf(id == bullets ? Item : level == 0 ? Heading1 : Heading2));
            }
            addValue(addValue(xml, "w:lvlText", id == bullets ? "•" : level == 0 ? "%1" : "%1.%2"), "w:lvlJc", "left");
            const QString indent = twips(id == bullets ? 6 : 12);
            xml.open("w:pPr").leaf("w:ind", {{"w:left", indent}, {"w:hanging", indent}}).close(2);
        }
        xml.close();
    }
    for (const char* id : {chapters, appendices, bullets}) {
        addValue(xml.open("w:num", {{"w:numId", id}}), "w:abstractNumId", id).close();
    }
    return xml.finish();
}

} // namespace tqra::ui

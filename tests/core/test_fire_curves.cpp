#include "core/base/files.h"
#include "core/exchange/fire_curve_import.h"
#include "tests/support/notes.h"
#include "tests/support/refusal.h"

#include <QTemporaryDir>
#include <zip.h>

using namespace tqra;
using namespace tqra::testing;

namespace {

Import importOf(const std::string& bytes, const std::vector<std::string>& roles = {}) {
    MappedTable table = readMappedTable(bytes, TableKind::FireCurve);
    table.assign(roles);
    return importFireCurve(table, Project(), "new");
}

Curve pointsOf(const Import& import) {
    Curve curve;
    for (const Json& point : import.values["/fires"].back()["hrr_mw_by_time_s"]) {
        curve.push_back({point[0].get<double>(), point[1].get<double>()});
    }
    return curve;
}

Curve usualPoints() {
    return {{0, 0}, {450, 8}, {900, 2}};
}

/// A workbook of one sheet, none of whose parts has its usual name. Style 1 has the given format.
std::string workbook(const std::string& rows, const std::string& format) {
    const auto link = [](const std::string& type, const std::string& target) {
        return "<Relationship Id='" + type + "' Type='http://x/" + type + "' Target='" + target + "'/>";
    };
    const std::vector<std::pair<std::string, std::string>> parts{
        {"_rels/.rels", "<Relationships>" + link("officeDocument", "/a/b/book.xml") + "</Relationships>"},
        {"a/b/book.xml", "<workbook><sheets><sheet name='A' r:id='worksheet'/></sheets></workbook>"},
        {"a/b/_rels/book.xml.rels", "<Relationships>" + link("worksheet", "../cells.xml") +
                                        link("styles", "looks.xml") + link("sharedStrings", "./texts.xml") +
                                        "</Relationships>"},
        {"a/b/texts.xml", "<sst><si><t>Time_x000D_\n(min)</t></si><si><t>HRR_x0020_(MW)</t></si></sst>"},
        {"a/b/looks.xml", "<styleSheet><numFmts><numFmt numFmtId='170' formatCode='" + format +
                              "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='170'/></cellXfs></styleSheet>"},
        {"a/cells.xml", "<worksheet><sheetData><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>" + rows +
                            "</sheetData></worksheet>"}};
    const QTemporaryDir folder;
    const std::string file = folder.filePath("a.xlsx").toStdString();
    zip_t* archive = zip_open(file.c_str(), ZIP_CREATE, nullptr);
    for (const auto& [name, xml] : parts) {
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, xml.data(), xml.size(), 0), 0);
    }
    zip_close(archive);
    return readBytes(pathFromUtf8(file));
}

} // namespace

class TestFireCurves : public QObject {
    Q_OBJECT

private slots:
    void layouts_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("note");
        const auto add = [](const char* name, const QString& text, const QString& note = "3 points") {
            QTest::newRow(name) << text << note;
        };
        const QString fds = "s,kW,kW\nTime,HRR,Q_RADI\n0.0E+000,0.0E+000,0.0E+000\n";
        const QString rest = "4.5E+002,8.0E+003,-1.0E+003\n9.0E+002,2.0E+003,-1.0E+002\n";
        add("cut between values", fds + rest + "9.5E+002,2.0", "Line 6 is cut short");
        add("cut in the last value",
            "s,kW\nTime,HRR\n0.0E+000,0.0E+000\n4.5E+002,8.0E+003\n9.0E+002,2.0E+003\n9.5E+002,2.0E+00", "cut short");
        add("restart", fds + "4.5E+002,1.0E+003,0\n6.0E+002,1.0E+\n" + rest, "replace 2 earlier ones");
        add("noise", "Time (s),HRR (kW)\n0,-12\n450,8000\n900,2000\n", "set to 0: 1, down to -0.012 MW");
        add("gaps", "Time (s),HRR (kW)\n0,0\n9,\n20,NaN\n30,#N/A\n40,-9999\n450,8000\n900,2000\n999,\n", "left out: 5");
        add("minutes and seconds", "Time,HRR (MW)\n0:00,0\n7:30,8\n15:00,2\n", "minutes and seconds");
        add("a clock", "Clock time,Total HRR [kW]\n23:55:00,0\n00:02:30,8000\n00:10:00,2000\n", "from the first row");
        add("timestamps", "Timestamp;HRR_MW\n2022-06-13 14:00:00;0\n2022-06-13 14:07:30;8\n2022-06-13 14:15:00;2\n");
        add("on its side", "Time (min),0,7.5,15\nHRR (MW),0,8,2\n");
        add("spaces", "# t (s) Q (MW)\n0 0\n450 8\n900 2\n");
        add("German, backwards", "Zeit [min];Wärmefreisetzungsrate [MW]\n15;2\n7,5;8\n0;0\n");
        add("by its unit",
            "Peak HRR (MW),8\n\nTime (s),Convective (MW),Bus (MW),Note\n0,0,0,lit\n450,5,8,peak\n900,1,2");
    }

    void layouts() {
        QFETCH(QString, text);
        QFETCH(QString, note);
        const Import import = importOf(text.toStdString());
        QCOMPARE(pointsOf(import), usualPoints());
        QVERIFY(hasNote(import.notes, qPrintable(note)));
    }

    void oneOfSeveralTestsIsNamed() {
        const std::string text = "Time,A,Time,B\ns,MW,min,kW\n0,0,0,0\n5,1,7.5,8000\n9,1,15,2000\n12,1,,\n";
        VERIFY_REFUSED(importOf(text), "the columns A and B both stand for");
        QCOMPARE(pointsOf(importOf(text, {"heat_release=B"})), usualPoints());
    }

    void doubtsAreRefused() {
        const std::string brief = "Time,HRR (MW)\n0:00,0\n0:10,8\n";
        for (const auto& [text, cause] :
             {std::pair<std::string, const char*>{brief, "mm:ss or hh:mm"},
              {"Time (s),HRR (MW)\n0,0\n600,8\n90,8\n1200,0\n",
               "line 4: column Time (s): 90 s is before the time above it"},
              {"Time (s),HRR (MW)\n0,0\n600,8\n0,0\n300,5\n", "0 s is before the time above it"},
              {"Time (s),HRR (MW)\n0,0\n600,-8\n900,5\n", "makes -8 MW"},
              {"Time (s),HRR (kW/m2)\n0,0\n600,300\n", "its unit is not known"},
              {"A title\n &SURF ID='F', HRRPUA=500 /\n", "FDS input file"}}) {
            VERIFY_REFUSED(importOf(text), cause);
        }
        QCOMPARE(pointsOf(importOf(brief, {"time=1:hh:mm"})), (Curve{{0, 0}, {600, 8}}));
        QVERIFY(hasNote(importOf("Time (s),HRR (kW)\n0,0\n600,30\n").notes, "Check the unit of the heat release"));
    }

    void workbooksGiveElapsedTimes() {
        // 450 s are a 192nd of a day.
        const std::string rows = "<row><c s='1'><v>0</v></c><c><v>0</v></c></row>"
                                 "<row><c s='1'><v>0.005208333333333333</v></c><c><v>8</v></c></row>"
                                 "<row><c s='1'><v>0.007</v></c><c t='e'><v>#DIV/0!</v></c></row>"
                                 "<row><c s='1'><v>0.010416666666666666</v></c><c><v>2</v></c></row>";
        for (const char* format : {"[mm]", "[s]", "mm:ss.0", "[h]:mm:ss", "h:mm"}) {
            QCOMPARE(pointsOf(importOf(workbook(rows, format))), usualPoints());
        }
    }
};

QTEST_APPLESS_MAIN(TestFireCurves)
#include "test_fire_curves.moc"

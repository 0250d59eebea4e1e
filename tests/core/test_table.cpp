#include "core/base/files.h"
#include "core/project/project_file.h"
#include "core/tables/cell_times.h"
#include "tests/support/counts.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"

#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>
#include <xlsxwriter.h>

using namespace tqra;
using namespace tqra::testing;

namespace {

constexpr std::array<std::string_view, 2> columns{"time_s", "height_m"};

/// Friday 5 and Saturday 6 January 2018, by quarters of an hour.
QString quarters(const QString& heading, const QString& pattern, int minute = 0) {
    return lines(heading, 2 * 96, [&](int index) {
        const int hour = index / 4 % 24;
        return pattern.arg(padded(5 + index / 96), QString::number(hour), padded(index % 4 * 15 + minute),
                           QString::number(flowIn(hour) / 4), QString::number(0.05 * flowIn(hour) / 4),
                           QString::number(0.1 * flowIn(hour) / 4));
    });
}

} // namespace

class TestTable : public QObject {
    Q_OBJECT

private slots:
    void asPeopleSaveIt_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("clean") << QByteArray("time_s,height_m\n1200,1.5\n0,-2\n");
        QTest::newRow("Windows") << QByteArray("\xEF\xBB\xBFtime_s,height_m\r\n1200,1.5\r\n0,-2");
        QTest::newRow("Italian") << QByteArray("Sonde;;\n\nTime (s);Nota;HEIGHT_M\n1.200;perch\xE8;1,5\n;;\n0;;-2\n");
        QTest::newRow("quoted") << QByteArray(
            "\"height_m\", \"a, \"\"b\"\"\", \"time_s\"\n1.5,\"two\nlines\",\"1,200\"\n-2,,0\n");
        QTest::newRow("tabs") << QByteArray("time_s\theight_m\r 1 200 \t1.5E+00\r+0\t\u22122\r");
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
            u"time_s\theight_m\r\n1200\t1,5\r\n0\t-2\r\n"));
    }

    void asPeopleSaveIt() {
        QFETCH(QByteArray, bytes);
        const std::vector<NumberRow> rows = readNumberColumns(bytes.toStdString(), columns);
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[0].values, (std::vector<double>{1200, 1.5}));
        QCOMPARE(rows[1].values, (std::vector<double>{0, -2}));
    }

    void faultsNameTheLineAndColumn() {
        for (const auto& [text, expected] :
             {std::pair{"time_s,height_m\n1,2\n\n3,high\n", "line 4: column height_m: \"high\" is not a number"},
              {"time_s,height_m\n1\n", "line 2: column height_m: \"\" is not a number"},
              {"time_s,height_m\nnan,1\n", "\"nan\" is not a number"},
              {"time_s;height_m\n1.200;2\n", "\"1.200\" may be a decimal or a number of thousands"},
              {"time_s;height_m\n1,5;2\n2.5;2\n", "\"2.5\" is not a number with a decimal comma"},
              {"time_s,height_m\n60,1,5\n", "line 2: this row has more cells"},
              {"time_s,height_m,Time_s\n", "two columns named time_s"},
              {"time_s,height_m\n1,\"2\n3,4\n", "line 2: a quotation mark is never closed"},
              {"PK\x03\x04 and no more", "not an XLSX workbook, or it is damaged"},
              {"t,z\n1,2\n", "no row has the headings time_s, height_m"}}) {
            VERIFY_REFUSED(readNumberColumns(text, columns), expected);
        }
    }

    void trafficLayouts_data() {
        QTest::addColumn<QString>("text");
        const QString tris = "TMU ID, Site Name\n1,A3; north\n\nLocal Date, Local Time, Total Carriageway Flow, Total "
                             "Flow vehicles 6.61m - 11.6m, Total Flow vehicles above 11.6m";
        QTest::newRow("TRIS") << quarters(tris, "2018-01-%1,%2:%3:00,%4,%5,%6", 14);
        QTest::newRow("older TRIS, from mid-morning")
            << quarters(tris + ',', "%1/01/2018,%2:%3,%4,%5,%6").remove(QRegularExpression("05/01/2018,[0-9]:.*\n"));
        QTest::newRow("gaps")
            << quarters(tris, "2018-01-%1,%2:%3:00,%4,%5,%6").replace("06,7:15:00,200,10,20", "06,7:15:00,,,");
        QTest::newRow("WebTRIS") << quarters(
            "Site Name,Report Date,Time Period Ending,0 - 10 mph,Total Volume,661  - 1160 cm,1160+ cm",
            "1/2,%1/01/2018 00:00:00,%2:%3:00,,%4,%5,%6", 14);
        QTest::newRow("one column for both")
            << quarters("TIMESTAMP\tFLOW\tTrucks\tLorries", "2018-01-%1T%2:%3:00\t%4\t%5\t%6");
        QTest::newRow("percent") << hours("Hour,Flow,HGV %", "FROM,FLOW,15");
        QTest::newRow("percent sign") << hours("Counts\n\nhour,veh/h,HGV", "FROM:00-TO:00,\"FLOW\",15 %",
                                               QLocale::English) +
                                             "Total,\"30,000\",\nSource: us\n";
        QTest::newRow("fraction") << hours("Ora;Veicoli;Quota pesanti", "TO;FLOW;0,15", QLocale::German);
    }

    void trafficLayouts() {
        QFETCH(QString, text);
        verifyUsualTraffic(profileOf(text));
    }

    void bastFlagsMeanMissing() {
        const QString text = lines(
            "Zst;Datum;Stunde;KFZ_R1;K_KFZ_R1;KFZ_R2;K_KFZ_R2;Lkw_R1;K_Lkw_R1;Lkw_R2;K_Lkw_R2", 72, [](int index) {
                const int hour = index % 24;
                const QString counts =
                    index == 30   ? "   0;a;   0;a;  0;a;  0;a"
                    : index == 60 ? "  -1;x;  -1;x; -1;x; -1;x"
                                  : QStringLiteral(" %1;-;  50;-; %2;-;  0;-").arg(flowIn(hour)).arg(15 * (hour + 1));
                return QStringLiteral("9;18010%1;%2;%3").arg(index / 24 + 1).arg(padded(hour + 1), counts);
            });
        VERIFY_REFUSED(profileOf(text), "choose one of R1, R2");
        verifyUsualTraffic(profileOf(text, {.direction = "r1"}));
        const TrafficProfile both = profileOf(text, {.direction = "R1", .returnDirection = "R2"});
        QCOMPARE(both.shareAToB.value_or(0), 30000.0 / 31200);
        QCOMPARE(both.coverage, 70.0 / 72);
    }

    void theNightIsFilledAndSaidToBe() {
        const QString text = lines(
            "count_point_id,direction_of_travel,year,count_date,hour,all_hgvs,all_motor_vehicles", 36, [](int index) {
                return QStringLiteral("%1,N,%2,%2-09-03,%3,10,%4")
                    .arg(index < 12 ? 7 : 8)
                    .arg(index < 24 ? 2009 : 2018)
                    .arg(7 + index % 12)
                    .arg(index < 24 ? 50 : 100);
            });
        VERIFY_REFUSED(profileOf(text), "more than one site; choose one of 7, 8");
        const TrafficProfile profile = profileOf(text, {.site = "8"});
        QCOMPARE(profile.hourlyFlow[7], 100.0);
        QCOMPARE(profile.filledHours.size(), 12U);
        QCOMPARE(profile.dailyFlow, 1200 / 0.787); // the default weekday has 78.7 % of its flow from 07 to 19
        QCOMPARE(profileOf(text, {.site = "8", .year = "2009"}).hourlyFlow[7], 50.0);
    }

    void clockChangesAddAndDropAnHour() {
        const QString spring =
            hours("Date,Hour,Flow,HGV share", "2018-03-25,FROM,FLOW,0.15").remove("2018-03-25,01,200,0.15\n");
        const QString autumn =
            hours("2018-10-28,01,100,0.15", "2018-10-28,FROM,FLOW,0.15").replace(",01,200,", ",01,300,");
        verifyUsualTraffic(profileOf(spring + autumn));
        VERIFY_REFUSED(profileOf(spring + QString(autumn).replace("10-28", "10-27")), "has a count for the same time");
    }

    void doubtfulCountsAreRefused() {
        const QString dated = hours("Date,Hour,Flow", "01/02/2018,FROM,FLOW") + hours("", "03/04/2018,FROM,FLOW");
        for (const auto& [text, expected] :
             {std::pair{dated, "line 2: column Date: \"01/02/2018\" may have the day or the month first"},
              {hours("Hour,Flow,HGV %", "FROM,FLOW,0.15"), "may be a fraction or a percentage"},
              {hours("Hour,Flow,HGV", "FROM,FLOW,15"), "may be a count or a percentage"},
              {hours("Hour,Flow", "FROM,FLOW").replace(",300", ",3oo"), "line 4: column Flow: \"3oo\" is not a number"},
              {hours("Hour,Flow", "FROM,-FLOW"), "-100 is not a count"},
              {hours("When,Cars", "FROM,FLOW"), "no column is known to stand for \"time\""},
              {"Hour,Flow\n0,5\n3,6\n", "not for hours or equal parts"}}) {
            VERIFY_REFUSED(profileOf(text), expected);
        }
        QCOMPARE(profileOf(dated, {}, {"date=Date:day-first"}).dailyFlow, 30000.0);
        verifyUsualTraffic(profileOf(hours("", "FROM;FLOW;0,15"), {}, {"time=1", "flow=2", "heavy_share=3"}));
    }

    void workbooksKeepTheirTypes() {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("counts.xlsx").toStdString();
        lxw_workbook* book = workbook_new(file.c_str());
        worksheet_write_string(workbook_add_worksheet(book, "Cover"), 0, 0, "Traffic survey", nullptr);
        lxw_worksheet* sheet = workbook_add_worksheet(book, "Counts");
        const std::array<std::pair<const char*, const char*>, 4> layout{
            {{"Date", "dd/mm/yyyy"}, {"Time", "hh:mm"}, {"Flow", "#,##0 \"veh/h\""}, {"Heavy", "0%"}}};
        for (int column = 0; column < std::ssize(layout); ++column) {
            lxw_format* format = workbook_add_format(book);
            format_set_num_format(format, layout[column].second);
            worksheet_write_string(sheet, 2, column + 1, layout[column].first, nullptr);
            for (int hour = 0; hour < 24; ++hour) {
                worksheet_write_number(sheet, 3 + hour, column + 1,
                                       std::array<double, 4>{43105, hour / 24.0, 1.0 * flowIn(hour), 0.15}[column],
                                       format);
            }
        }
        QCOMPARE(workbook_close(book), LXW_NO_ERROR);
        const std::string bytes = readBytes(pathFromUtf8(file));
        const MappedTable table = readMappedTable(bytes, TableKind::Traffic);
        QCOMPARE(table.rows.at(0).line, 4);
        QCOMPARE(table.rows[0].text(1), "2018-01-05 00:00:00");
        verifyUsualTraffic(trafficProfile(table));
        VERIFY_REFUSED(readMappedTable(bytes, TableKind::Traffic, {"x"}), "(sheets: Cover, Counts)");
    }

    void realCountsGiveTheirAnswers() {
        const std::filesystem::path folder = sharedFolder() / "traffic";
        if (!std::filesystem::exists(folder)) {
            QSKIP("The traffic counts are not beside the checkout.");
        }
        for (const char* name : {"tris_15min_a3_2018-01.csv", "webtris_daily_report_a3_2018-01.csv"}) {
            const TrafficProfile profile =
                trafficProfile(readMappedTable(readBytes(folder / name), TableKind::Traffic));
            QCOMPARE(profile.dailyFlow, 735502.0 / 31);
            VERIFY_WITHIN(profile.heavyShare.value_or(0), 0.0617, 0.00005);
            VERIFY_WITHIN(profile.hourlyFlow[7], 2417, 0.5);
            VERIFY_WITHIN(profile.hourlyFlow[1], 55.4, 0.05);
        }
        const MappedTable dft = readMappedTable(readBytes(folder / "dft_raw_counts.csv"), TableKind::Traffic);
        QCOMPARE(trafficProfile(dft, {"80058", "S"}).hourlyFlow[13], 139.0);
    }

    void timesAsPeopleWriteThem() {
        for (const auto& [text, minutes] : {std::pair{"2022-06-13T08:29:59.99999979", 510},
                                            {"00:14:59", 14},
                                            {"11:00-12:00 PM", 660},
                                            {"11:00-12:00AM", 1380},
                                            {"7:15 p.m.", 1155},
                                            {"7h15", 435},
                                            {"202206130715", 435},
                                            {"44725.75", 1080},
                                            {"13 June 2022 07:15 CEST", 435}}) {
            QVERIFY2(timeIn(text).value_or(ClockTime{-1}).minutes == minutes, text);
        }
        QCOMPARE(timeIn("2022-06-13T07:00:00+05:45")->zoneMinutes, 345);
        QCOMPARE(timeIn("2022-06-13 07:00-08:00")->lengthMinutes(), 60);
    }

    void otherCodePagesAreNamed() {
        // In Shift-JIS the second byte of 表 is a backslash.
        VERIFY_REFUSED(parseProject("{\"name\": \"\x95\x5C\"}"), "encoding is not UTF-8");
        VERIFY_REFUSED(
            trafficProfile(readMappedTable("\xC2\xF0\xE5\xEC\xFF;\xC2\xF1\xE5\xE3\xEE\n0;5\n", TableKind::Traffic)),
            "encoding is not UTF-8");
    }

    void textStaysText() {
        QCOMPARE(csvText("=1+1"), "'=1+1");
        QCOMPARE(csvText("O'Neill, \"x\""), "\"O'Neill, \"\"x\"\"\"");
        QCOMPARE(csvText("bus"), "bus");
    }
};

QTEST_APPLESS_MAIN(TestTable)
#include "test_table.moc"

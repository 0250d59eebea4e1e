#include "core/exchange/traffic/traffic_import.h"
#include "core/model/tubes.h"
#include "core/project/project_file.h"
#include "tests/support/counts.h"
#include "tests/support/notes.h"
#include "tests/support/projects.h"
#include "tests/support/refusal.h"

using namespace tqra;
using namespace tqra::testing;

namespace {

/// The pattern once for each hour, side by side.
QString across(const QString& pattern) {
    return hours("", pattern).replace('\n', ',').chopped(1);
}

QString quarters(const QString& heading, const QString& pattern) {
    return lines(heading, 96,
                 [&](int index) { return forHour(pattern, index / 4).replace("MM", padded(index % 4 * 15)); });
}

QString twoDays(const QString& second = "FLOW") {
    return hours("Date,Time,Flow,HGV %", "2022-06-13,FROM:00,FLOW,15") +
           hours("", "2022-06-14,FROM:00," + second + ",15");
}

int busiestHour(const TrafficProfile& profile) {
    return static_cast<int>(std::ranges::max_element(profile.hourlyFlow) - profile.hourlyFlow.begin());
}

} // namespace

class TestTrafficCounts : public QObject {
    Q_OBJECT

private slots:
    void layouts_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const QString& text) { QTest::newRow(name) << text; };
        add("rates", quarters("Heure;Débit TV (véh/h);Débit PL (véh/h)", "FROM:MM;FLOW;<15>"));
        add("intensity", quarters("fecha;intensidad;% pesados", "2022-06-13 FROM:MM:00;FLOW;15"));
        add("a quarter of each hour", hours("Start,End,Count,HGV %", "FROM:00,FROM:15,<25>,15"));
        add("classes beside a total",
            hours("Zeit;Kfz;Pkw;Lkw;Lkw mit Anhänger;Sattelzug", "FROM;FLOW;<85>;<9>;<2>;<4>"));
        add("classes alone", hours("Ora;Auto;Furgoni;Autobus;Pesanti;Velocità", "FROM;<70>;<10>;<5>;<15>;81"));
        add("a part of the heavy", hours("Hour,Total,HGV,HGV (of which rigid)", "FROM,FLOW,<15>,<7>"));
        add("heavy and their kinds", hours("Hour,Total (incl. HGV),Heavy,Rigid,Articulated", "FROM,FLOW,<15>,<7>,<6>"));
        add("lengths that overlap",
            hours("Time;Volume;< 5,6m;>= 5,6m;5,6m - 12,5m;>= 12,5m", "FROM;FLOW;<85>;<15>;<5>;<10>"));
        add("numbers as headings", hours("Time,Total,HGV,0-50,50-80", "FROM,FLOW,<15>,<30>,<70>"));
        add("remarks in headings", hours("Hour,Flow (site 5),No. of HGVs", "FROM,FLOW,<15>"));
        add("medium and heavy", hours("Hour,Cars,Medium trucks,Heavy trucks,Total", "FROM,<85>,<5>,<10>,FLOW"));
        add("lanes across", hours("Time,Lane 1,Lane 2,Trucks", "FROM:00,<30>,<70>,<15>"));
        add("lanes down", hours("Time,Lane,Flow,HGV", "FROM:00,1,<40>,<12>\nFROM:00,2,<60>,<3>"));
        add("lanes and their total",
            hours("Time,Lane,Flow,HGV", "FROM,1,<40>,<12>\nFROM,2,<60>,<3>\nFROM,All,FLOW,<15>"));
        add("classes down",
            hours("Hour,Vehicle type,Count", "FROM,Car,<85>\nFROM,Rigid,<5>\nFROM,Artic,<10>\nFROM,Bicycle,<9>"));
        add("classes down, with a total", hours("Hour,Class,Count", "FROM,All vehicles,FLOW\nFROM,Heavy,<15>"));
        add("hours across", "Date,Class,Total" + across("hour_FROM") + "\n2022-06-13,Light,1" + across("<85>") +
                                "\n2022-06-13,Heavy,1" + across("<15>"));
        add("hours across by their ends",
            "Datum;SV-Anteil" + across("TO").replace(',', ';') + "\n13.06.2022;15" + across("FLOW").replace(',', ';'));
        add("days across", hours("Time,Mon,Tue,Sun,Total,HGV %", "FROM:00,<90>,<110>,FLOW,<300>,15"));
        add("dates across", hours("Survey\n,13/06/2022,14/06/2022,Mean,HGV %", "FROM:00,<90>,<110>,FLOW,15") +
                                "07-19,1,1,1\nPeak,1,1,1\n");
        add("days of the week down",
            hours("Day,Hour,Flow,HGV %", "Weekday,FROM,<120>,15") + hours("", "Weekend,FROM,<50>,15"));
        add("on its side", "Hour" + across("FROM") + "\nFlow" + across("FLOW") + "\nHGV" + across("<15>"));
        add("date in parts", quarters("Yr,M,D,HH,MM,Vol,HGV %", "2022,6,13,FROM,MM,<25>,15"));
        add("over the new year", hours("Year,Month,Day,Hour,Flow,HGV %", "2021,Dec,31,FROM,<150>,15") +
                                     hours("", "2022,Jan,1,FROM,<50>,15"));
        add("with a zone", hours("timestamp,volume,HGV %", "2022-06-13 FROM:00:00-05:00,FLOW,15"));
        add("in words", hours("Jour;Heure;Véhicules;PL", "lundi 13 février 2023;FROMh00;FLOW;<15>"));
        add("Japanese", hours("年月日,時間帯,小型車,大型車", "2022年6月13日,FROM時,<85>,<15>"));
        add("lined up with spaces", hours("Date        Time   Flow  HGV", "2022-06-13  FROM:00  FLOW  <15>"));
        add("a repeat", hours("Sky,Time,Flow,HGV", "dry,FROM:00,FLOW,<15>") + "wet,07:00,800,120\n");
        add("spreadsheet errors", twoDays("#DIV/0!"));
        add("a code for missing", twoDays().replace("14,03:00,400", "14,03:00,9999"));
        add("an outage", twoDays("0"));
        add("a dead lane", hours("Date,Time,Lane,Flow,HGV %", "2022-06-13,FROM,1,<40>,15\n2022-06-13,FROM,2,<60>,15") +
                               hours("", "2022-06-14,FROM,1,<40>,15\n2022-06-14,FROM,2,0,15"));
    }

    void layouts() {
        QFETCH(QString, text);
        verifyUsualTraffic(profileOf(text));
    }

    void theNamedColumnIsUsed() {
        const QString text = hours("t;n;< 7,5m;>= 7,5m;HGV %;n", "FROM;FLOW;<85>;<15>;40;1");
        verifyUsualTraffic(profileOf(text, {}, {"time=t", "flow=2", "heavy=>= 7,5m"}));
        QCOMPARE(profileOf(text, {}, {"time=t", "flow=2", "heavy_share=5"}).heavyShare.value_or(0), 0.4);
        VERIFY_REFUSED(profileOf(text, {}, {"flow=n"}), "may be column 2 or column 6");
        verifyUsualTraffic(
            profileOf(hours("Hour,a,b,c,Total", "FROM,<85>,<5>,<10>,7000"), {}, {"light=a", "heavy=3-4"}));
    }

    void columnsLeftOutAreNamed() {
        const MappedTable table = readMappedTable(
            hours("Hour,Road,Flow,Tankers,Speed", "FROM,A1,FLOW,3,80").toStdString(), TableKind::Traffic);
        QCOMPARE(table.numbersLeftOut(), (std::vector<std::string>{"Tankers", "Speed"}));
    }

    void directionsHaveColumns() {
        const QString text = hours("Time,To Rome,,To Milan,\n,Cars,HGV,Cars,HGV", "FROM:00,<85>,<15>,<40>,<10>");
        VERIFY_REFUSED(profileOf(text), "choose one of To Rome, To Milan");
        verifyUsualTraffic(profileOf(text, {.direction = "to rome"}));
        const QString totalled = hours("Hour,NB,SB,Total", "FROM,FLOW,<50>,<150>");
        QVERIFY(hasNote(profileOf(totalled).notes, "choose one of NB, SB"));
        QCOMPARE(profileOf(totalled, {.direction = "SB"}).dailyFlow, 15000.0);
    }

    void lanesAndClassesAreChosen() {
        const QString text = hours("Hour,Lane,Class,Count", "FROM,1,2,<85>\nFROM,1,9,<15>\nFROM,2,2,<30>");
        QCOMPARE(profileOf(text).dailyFlow, 39000.0);
        QVERIFY(!profileOf(text).heavyShare);
        verifyUsualTraffic(profileOf(text, {.lanes = {"1"}, .heavyClasses = {"9"}}));
        VERIFY_REFUSED(profileOf(text, {.lanes = {"3"}}), "no lane \"3\" (it has: 1, 2)");
        // Without one lane's row the hour is unknown, not quiet.
        QCOMPARE(profileOf(QString(text).remove("07,2,2,240\n")).filledHours, std::vector{7});
    }

    void whatCanBeReadInTwoWaysIsAskedAbout() {
        const QString multiples = lines("Time,Flow", 96, [](int index) {
            return QStringLiteral("%1:%2,%3").arg(index / 4).arg(padded(index % 4 * 15)).arg(4 * index);
        });
        for (const auto& [text, expected] :
             {std::pair{multiples, "column Flow: every value is a multiple of 4"},
              {hours("Hour,Total,Trucks,Articulated trucks", "FROM,FLOW,<15>,<5>"), "may include the others"},
              {hours("Hour,Cars,Tractors,HGV", "FROM,<80>,<5>,<15>"), "column Tractors: no column has all vehicles"},
              {hours("Hour,Pn,Wt,Sr,Cz,Pt,Total", "FROM,FLOW,FLOW,FLOW,FLOW,FLOW,<500>"), "If those are days"},
              {quarters("Date,Time,Lane,Flow", "2022-06-13,FROM:MM,1,5\n2022-06-13,FROM:MM,2,5") +
                   hours("", "2022-06-14,FROM:00,1,20\n2022-06-14,FROM:00,2,20"),
               "the step is 60 minutes here and 15 elsewhere"},
              {hours("Hour,Strip,Flow", "FROM,a,<50>\nFROM,b,<50>"),
               "column Strip: line 2 has a count for the same time"},
              {"Date,Flow\n2022-01-01,5\n2022-02-01,6\n2022-03-01,6\n", "the unit per-day"},
              {"Date,Flow (veh/h)\n2022-01-01,5\n2022-01-02,6\n", "its unit is per-hour"}}) {
            VERIFY_REFUSED(profileOf(text), expected);
        }
        QCOMPARE(profileOf(multiples, {}, {"flow=2:per-hour"}).dailyFlow, 95 * 96 / 2.0);
    }

    void utcIsNotedOrMoved() {
        for (const char* stamp : {"2022-07-13TFROM:00Z", "2022-07-13 FROM:00:00 UTC", "2022-07-13 FROM:00+00:00"}) {
            const QString text = hours("Time,Flow", QString(stamp) + ",FLOW");
            QVERIFY(hasNote(profileOf(text).notes, "the times are in UTC"));
            QCOMPARE(busiestHour(profileOf(text, {.utcOffset = "+10"})), 9);
            QCOMPARE(busiestHour(profileOf(text, {.utcOffset = "-5", .summerTime = "north-america"})), 19);
            QCOMPARE(busiestHour(profileOf(text, {.utcOffset = "10", .summerTime = "australia"})), 9); // July is winter
            VERIFY_REFUSED(profileOf(text, {.utcOffset = "CET"}), "no offset from UTC");
        }
        // 1657670400 is the start of 13 July 2022.
        const QString unixTimes = lines("timestamp,count", 24, [](int hour) {
            return QStringLiteral("%1,%2").arg(1657670400 + 3600 * hour).arg(flowIn(hour));
        });
        QCOMPARE(busiestHour(profileOf(unixTimes, {.utcOffset = "1", .summerTime = "europe"})), 1);
    }

    void clocksGoBackAnywhere() {
        // In Sydney, Santiago and Cairo.
        for (const auto& [date, hour] : {std::pair{"2023-04-02", 2}, {"2023-04-01", 23}, {"2023-10-26", 23}}) {
            const QString day = QString(date) + ",FROM:00,";
            verifyUsualTraffic(
                profileOf(hours("Date,Time,Flow,HGV %", day + "FLOW,15")
                              .replace(forHour(day + "FLOW", hour), forHour(day + "<80>,15\n" + day + "<120>", hour))));
        }
    }

    void shortYearsAreFoundAndNoted() {
        const auto dated = [](const char* first, const char* second) {
            return hours("Date,Hour,Flow", QString(first) + ",FROM,FLOW") + hours("", QString(second) + ",FROM,FLOW");
        };
        QVERIFY(hasNote(profileOf(dated("22-06-13", "22-06-14")).notes, "22-06-13 is read as 2022-06-13"));
        QVERIFY(hasNote(profileOf(dated("13-06-22", "14-06-22")).notes, "13-06-22 is read as 2022-06-13"));
        QVERIFY(hasNote(profileOf(dated("13-06-22", "14-06-22"), {}, {"date=1:year-first"}).notes, "from 2013-06-22"));
    }

    void closuresKeepTheirZeros() {
        QVERIFY(hasNote(profileOf(twoDays("0")).notes, "24 hours of zeros"));
        QCOMPARE(profileOf(twoDays("0"), {.keepsZeros = true}).dailyFlow, 15000.0);
        const TrafficProfile nightly = profileOf(twoDays().replace("02:00,300", "02:00,0"));
        QCOMPARE(nightly.dailyFlow, 29700.0);
        QVERIFY(hasNote(nightly.notes, "the hours 02-03 have no vehicle"));
    }

    void dailyTotalsLeaveTheHoursAlone() {
        const TrafficProfile profile =
            profileOf("Giorno;Totale;Pesanti\n17/06/2022;12.000;1.800\n18/06/2022;8.000;200\n");
        QCOMPARE(profile.dailyFlow, 10000.0);
        QCOMPARE(profile.heavyShare.value_or(0), 0.1);
        QCOMPARE(profile.filledHours.size(), 24U);
        QCOMPARE(importTraffic(profile, Project()).values.dump(),
                 R"({"/traffic/aadt":10000.0,"/traffic/hgv_share":0.1})");
        QCOMPARE(profileOf("Site,AADT\nA,64000\n").dailyFlow, 64000.0);
    }

    void aTwinTakesOneDirectionInEachTube() {
        const ProjectFile twin = parseProject(projectText(R"({"version": 2, "second_tube": {}})"));
        const TrafficProfile profile = profileOf(hours("Hour,Direction,Flow", "FROM,NB,FLOW\nFROM,SB,<200>"),
                                                 {.direction = "NB", .returnDirection = "SB"});
        const Project after = readProject(withImport(twin.document, importTraffic(profile, twin.project), "f")).project;
        for (const auto& [which, daily] : {std::pair{WhichTube::First, 30000.0}, {WhichTube::Second, 60000.0}}) {
            const Traffic traffic = trafficOf(after, which);
            QCOMPARE(traffic.aadt, daily);
            QCOMPARE(traffic.direction, TrafficDirection::OneWay);
            QCOMPARE(traffic.days.at(0).hourlyFlow.at(0), daily / 300);
        }
    }

    void headingsThatNarrowOrWidenTheCountsAreHeeded() {
        const QString years = hours("Hour,Cars 2025,HGV 2025,Cars 2040,HGV 2040", "FROM,<85>,<15>,<90>,<30>");
        VERIFY_REFUSED(profileOf(years), "different years (2025, 2040)");
        verifyUsualTraffic(profileOf(years, {}, {"none=4-5"}));
        VERIFY_REFUSED(profileOf(hours("Hour,Flow (veh/h/lane),Lanes", "FROM,<50>,2")), "vehicles of one lane");
        QVERIFY(hasNote(profileOf(hours("Hour,Two-way flow", "FROM,FLOW")).notes, "for both directions"));
        const QString mixed = hours("Time,Flow (veh/h),HGV", "FROM:00,FLOW,<7>\nFROM:30,FLOW,<8>");
        VERIFY_REFUSED(profileOf(mixed), "may be the number in 30 min");
        verifyUsualTraffic(profileOf(mixed, {}, {"heavy=3:per-interval"}));
    }

    void oddResultsAreQueried() {
        const TrafficProfile odd = profileOf(hours("Hour,Flow,HGV", "FROM,<700>,<600>"));
        for (const char* words :
             {"210000 vehicles a day", "86 % of the vehicles are heavy", "23-24, is at night", "lanes can carry"}) {
            QVERIFY2(hasNote(importTraffic(odd, Project()).notes, words), words);
        }
        QVERIFY(hasNote(profileOf(twoDays("<5>")).notes, "2022-06-14. They are in the mean"));
        QVERIFY(hasNote(profileOf(twoDays().replace("14,09:00,1000", "14,09:00,8888")).notes, "one interval has 8888"));
        QVERIFY(hasNote(profileOf(twoDays("777")).notes, "on 2022-06-14 the same count"));
    }
};

QTEST_APPLESS_MAIN(TestTrafficCounts)
#include "test_traffic_counts.moc"

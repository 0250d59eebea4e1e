#include "tests/ui/driver.h"
#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/document/value_text.h"
#include "ui/views/plan_view.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

class TestTyping : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void valuesAreTakenAsEngineersWriteThem() {
        const char* length = "/tunnel/sections/0/length_m";
        const char* delay = "/ventilation/control/delay_s";
        const std::vector<std::tuple<const char*, QString, Json>> cases{
            {"/traffic/aadt", "30 000", 30000},
            {"/traffic/aadt", "30\u202f000", 30000},
            {"/traffic/aadt", "30'000", 30000},
            {"/traffic/aadt", "3e4", 30000},
            {"/traffic/aadt", "30,000.5", 30000.5},
            {"/traffic/aadt", "30.000,5", 30000.5},
            {"/traffic/aadt", "30000 veh/day", 30000},
            {"/traffic/hgv_share", "15%", 0.15},
            {"/traffic/hgv_share", "15", 0.15},
            {"/traffic/hgv_share", "0,5 %", 0.005},
            {"/traffic/hgv_share", "0", 0},
            {length, "2.4 km", 2400},
            {length, "2,4km", 2400},
            {length, "1.250 km", 1250},
            {length, "2 400 m", 2400},
            {"/tunnel/exits/0/width_m", "1.250", 1.25},
            {"/tunnel/exits/0/width_m", "90 cm", 0.9},
            {"/tunnel/chainage_origin_m", "km 12+450", 12450},
            {"/tunnel/sections/0/gradient_pct", "−2,5 %", -2.5},
            {"/tunnel/sections/0/area_m2", "60 m2", 60},
            {delay, "5 min", 300},
            {delay, "1 min 30 s", 90},
            {delay, "1:30:00", 5400},
            {"/scenarios/0/hour", "21:00", 21},
            {"/studies/closure/set_up_hours", "1:30", 1.5},
            {"/traffic/free_speed_km_h", "50 mph", 80.4672},
            {"/ventilation/jet_fans/0/thrust_n", "1.2 kN", 1200},
            {"/studies/samples", "1.500", 1500},
            {"/studies/alarp/prevented_death_value", "2.652.796", 2652796},
            {"/report/figures/0/times_s", "2 min; 5 min", Json::array({120, 300})},
            {"/traffic/days/0/congested_hours", "8:00 17:00", Json::array({8, 17})}};
        for (const char* locale : {"en_GB", "it_IT", "de_CH"}) {
            QLocale::setDefault(QLocale(locale));
            for (const auto& [pointer, written, wanted] : cases) {
                const QString& typed = written;
                const Input& input = *inputAt(pointer);
                Json read;
                QCOMPARE(faultOf([&] { read = ValueText::parse(input, typed); }), "");
                QVERIFY2(read == wanted, qPrintable(typed));
                QVERIFY2(ValueText::parse(input, ValueText::format(input, wanted)) == wanted, qPrintable(typed));
            }
            QVERIFY(ValueText::parse(*inputAt(length), ValueText::format(*inputAt(length), 12.345)) == 12.345);
        }
    }

    void whatHasTwoMeaningsIsAskedAbout() {
        for (const char* locale : {"en_GB", "it_IT"}) {
            QLocale::setDefault(QLocale(locale));
            for (const auto& [pointer, typed] : {std::pair{"/traffic/aadt", "30.000"},
                                                 {"/traffic/aadt", "30,000"},
                                                 {"/traffic/aadt", "600.000"},
                                                 {"/ventilation/control/delay_s", "1:30"},
                                                 {"/traffic/hgv_share", "0.15"},
                                                 {"/traffic/hgv_share", "1"},
                                                 {"/tunnel/sections/0/length_m", "2.400"},
                                                 {"/tunnel/exits/0/chainage_m", "1,250 m"},
                                                 {"/ventilation/control/delay_s", "5:30"},
                                                 {"/scenarios/0/hour", "21:30"},
                                                 {"/risk/report_at_n", "1 200"}}) {
                QStringList readings;
                try {
                    std::ignore = ValueText::parse(*inputAt(pointer), typed);
                } catch (const Refusal& refusal) {
                    readings = refusal.readings;
                }
                QVERIFY2(readings.size() == 2 && readings[0] != readings[1], typed);
                QVERIFY2(!ValueText::parse(*inputAt(pointer), readings[0]).is_null(), typed);
            }
        }
        for (const char* typed : {"5 min", "12 furlongs", "1,2,3", "30 00"}) {
            QVERIFY_THROWS_EXCEPTION(Refusal,
                                     std::ignore = ValueText::parse(*inputAt("/tunnel/sections/0/length_m"), typed));
        }
    }

    void theFieldOffersBothMeanings() {
        Driver user(smallProject());
        user.enter("/traffic/aadt", "45.000");
        QCOMPARE(user.project().traffic.aadt, 30000);
        user.click("45000");
        QCOMPARE(user.project().traffic.aadt, 45000);
        QCOMPARE(user.textOf("Fault"), "");
    }

    void aDialogMarksAllItsErrorsAndThenBuildsTheTunnel() {
        Driver user;
        user.onDialog([&] {
            user.fill("Length (m)", "-490");
            user.fill("Vehicles a day in a tube", "30.000");
            user.press(Qt::Key_Return);
            QVERIFY(user.textOf("Fault in: Length (m)").contains("out of range"));
            QVERIFY(user.textOf("Fault in: Vehicles a day in a tube").contains("two ways"));
            user.fill("Length (m)", "2.4 km");
            user.fill("Vehicles a day in a tube", "30 000");
            user.fill("Chainage of the first portal, such as 12+450", "12+450");
            user.choose("Profile", 1);
            user.choose("Jurisdiction", 1);
            user.click("OK");
        });
        user.click("New tunnel");
        const Tunnel& tunnel = user.project().tunnel;
        QVERIFY(user.project().secondTube && user.project().jurisdiction == Jurisdiction::Italy);
        QVERIFY(tunnel.lengthM() == 2400 && tunnel.sections.at(0).gradientPct == -2 &&
                tunnel.sections.at(1).gradientPct == 2);
        QCOMPARE(tunnel.exits.size(), 7U);
        QCOMPARE(tunnel.stationing().text(tunnel.exits[0].chainageM), "12+750");
        QVERIFY(user.window().isWindowModified() && user.document().problems().empty());
        QVERIFY(user.awaitResult().fireFrequency > 0);
        QVERIFY(user.find<QPushButton>("Verdict").text().startsWith("Italy"));
    }

    void everyTypeOfTunnelIsWholeAndSound() {
        for (int type = 0; type < 4; ++type) {
            Driver user;
            user.onDialog([&] {
                user.choose("Type", type);
                user.click("OK");
            });
            user.click("New tunnel");
            QVERIFY2(user.document().problems().empty(), qPrintable(QString::number(type)));
            QCOMPARE(user.project().secondTube.has_value(), type < 2);
            QCOMPARE(user.project().ventilation.extraction.dampers.empty(), type < 3);
        }
    }

    void aValueGoesToTheWholeSelection() {
        Json project = smallProject();
        project["tunnel"]["exits"][1]["width_m"] = 2;
        Driver user(project);
        auto& plan = user.find<PlanView>();
        user.click(plan, plan.positionOf(MarkerKind::Exit, 200));
        user.click(plan, plan.positionOf(MarkerKind::Exit, 400), Qt::ControlModifier);
        QCOMPARE(user.find<QLineEdit>("/tunnel/exits/0/width_m").placeholderText(), "mixed");
        user.fill("/tunnel/exits/0/width_m", "1.2");
        user.press(Qt::Key_Return);
        QCOMPARE(user.project().tunnel.exits[1].widthM, 1.2);
        user.press(QKeySequence::Undo);
        QCOMPARE(user.project().tunnel.exits[1].widthM, 2);
    }

    void anOptionKeepsOnlyTheItemThatItChanges() {
        Driver user(smallProject());
        user.menu("Study", "New option");
        user.enter("/tunnel/exits/1/width_m", "3");
        user.enter("/ventilation/jet_fans/0/count", "4");
        const auto changes = [&] { return user.document().json()["options"][0]["changes"].dump(); };
        QCOMPARE(changes(),
                 R"({"tunnel":{"exits":{"#2":{"width_m":3}}},"ventilation":{"jet_fans":{"JF1":{"count":4}}}})");
        user.choose("Option", 0);
        user.enter("/tunnel/exits/1/chainage_m", "450");
        user.select("/tunnel/exits/0");
        user.click("Remove");
        user.choose("Option", 1);
        const std::vector<Exit>& exits = user.project().tunnel.exits;
        QVERIFY(exits.size() == 1 && exits[0].chainageM == 450 && exits[0].widthM == 3);
        user.select("/options/0");
        QCOMPARE(user.find<QListWidget>("Changes of the option").item(1)->text(),
                 "Ventilation › Jet fans › JF1 › Fans: 4");
    }
};

QTEST_MAIN(TestTyping)
#include "test_typing.moc"

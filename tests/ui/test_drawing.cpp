#include "core/model/tubes.h"
#include "core/traffic/demand.h"
#include "tests/ui/driver.h"
#include "ui/editor/curve_editor.h"
#include "ui/editor/traffic_editor.h"
#include "ui/views/alignment_views.h"
#include "ui/views/cross_section_view.h"
#include "ui/views/plan_view.h"

#include <numbers>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;
using Values = std::vector<double>;

namespace {

template <class Item>
Values each(const std::vector<Item>& items, double Item::*member) {
    Values values;
    std::ranges::transform(items, std::back_inserter(values), member);
    return values;
}

Values exits(const Driver& user) {
    return each(user.project().tunnel.exits, &Exit::chainageM);
}

Values fans(const Driver& user) {
    return each(user.project().ventilation.jetFans, &JetFanGroup::chainageM);
}

Values lengths(const Driver& user) {
    return each(user.project().tunnel.sections, &Section::lengthM);
}

QPointF onRoad(const PlanView& plan, double chainageM) {
    return {plan.xOf(chainageM), plan.tube().center().y()};
}

QPointF at(const CurveEditor& plot, double x, double y) {
    return {plot.xAxis->coordToPixel(x), plot.yAxis->coordToPixel(y)};
}

bool near(double found, double expected, double share) {
    return std::abs(found / expected - 1) < share;
}

void paste(Driver& user, const QString& cells) {
    QGuiApplication::clipboard()->setText(cells);
    user.click("Paste");
}

} // namespace

class TestDrawing : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void placesEachKindOfMarker() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        for (const char* tool : {"Exit", "Jet fans", "Detector", "Fire"}) {
            user.click(tool);
            user.click(plan, onRoad(plan, 51));
        }
        QCOMPARE(exits(user), (Values{200, 400, 50}));
        QCOMPARE(fans(user), (Values{100, 500, 50}));
        QCOMPARE(user.project().ventilation.jetFans[2].id, "JF3");
        QCOMPARE(user.project().safety.systems.back().detectorChainagesM, Values{50});
        QCOMPARE(user.project().scenarios.back().fire.chainageM, 50);
        QVERIFY(user.document().problems().empty());

        user.press(Qt::Key_Escape);
        user.click(plan, plan.positionOf(MarkerKind::Detector, 50));
        user.press(Qt::Key_Delete);
        QVERIFY2(user.project().safety == Safety(), "the last detector must not leave a cable behind");
    }

    void placesDampersShaftsAndVents() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        for (const char* tool : {"Damper", "Shaft", "Vent"}) {
            user.click(tool);
            user.click(plan, onRoad(plan, 301));
        }
        const Ventilation& placed = user.project().ventilation;
        QCOMPARE(placed.extraction.dampers.at(0).chainageM, 300);
        QCOMPARE(placed.shafts.at(0).chainageM, 300);
        QCOMPARE(placed.vents.at(0).fromM, 300);
        QVERIFY(user.document().canRun());
    }

    void aTickAddsASecondTubeThatCanThenDiffer() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        user.click("Twin tubes");
        QCOMPARE(user.document().json()["second_tube"], Json::object());
        user.choose("Tube", 1);
        for (const char* tool : {"Jet fans", "Exit"}) {
            user.click(tool);
            user.click(plan, onRoad(plan, 301));
        }
        user.select("/traffic");
        user.enter("/traffic/aadt", "9000");
        const Project second = tubeOf(user.project(), WhichTube::Second);
        QCOMPARE(each(second.ventilation.jetFans, &JetFanGroup::chainageM), (Values{100, 500, 300}));
        QCOMPARE(second.traffic.aadt, 9000);
        QCOMPARE(fans(user), (Values{100, 500}));
        QVERIFY(user.project().traffic.aadt != 9000);
        QCOMPARE(exits(user), (Values{200, 400, 300})); // a cross-passage belongs to both
        user.click("Twin tubes");
        QVERIFY(!user.project().secondTube);
        user.press(QKeySequence::Undo);
        QCOMPARE(tubeOf(user.project(), WhichTube::Second), second);
    }

    void chainageIsTypedAndShownAsOnTheDrawing() {
        Driver user(smallProject());
        user.select("/tunnel");
        user.enter("/tunnel/chainage_origin_m", "12+450");
        auto& plan = user.find<PlanView>();
        user.click(plan, plan.positionOf(MarkerKind::Exit, 200));
        QCOMPARE(user.find<QLineEdit>("/tunnel/exits/0/chainage_m").text(), "12+650");
        user.enter("/tunnel/exits/0/chainage_m", "12+700");
        QCOMPARE(exits(user), (Values{250, 400}));
        user.enter("/tunnel/exits/0/chainage_m", "12720");
        QCOMPARE(exits(user), (Values{270, 400}));
    }

    void dragIsOneStepAndEscapeTakesItBack() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        const auto exitAt = [&](double chainageM) { return plan.positionOf(MarkerKind::Exit, chainageM); };
        user.drag(plan, exitAt(200), exitAt(261));
        QCOMPARE(exits(user), (Values{260, 400}));
        QCOMPARE(user.document().history().count(), 1);
        user.drag(plan, exitAt(400), exitAt(500), [&] { user.press(Qt::Key_Escape); });
        QCOMPARE(exits(user), (Values{260, 400}));
        user.drag(plan, exitAt(400), exitAt(700));
        QCOMPARE(exits(user), (Values{260, 600}));
    }

    void selectsNudgesCopiesAndDeletesSeveral() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        user.click(plan, plan.positionOf(MarkerKind::Exit, 200));
        user.click(plan, plan.positionOf(MarkerKind::Fans, 100), Qt::ControlModifier);
        user.press(Qt::SHIFT | Qt::Key_Right);
        user.press(Qt::Key_Left);
        QCOMPARE(exits(user), (Values{209, 400}));
        QCOMPARE(fans(user), (Values{109, 500}));

        user.press(QKeySequence::Copy);
        QTest::mouseMove(user.window().windowHandle(), plan.mapTo(&user.window(), onRoad(plan, 450)).toPoint());
        user.press(QKeySequence::Paste);
        QCOMPARE(exits(user), (Values{209, 400, 450}));
        QCOMPARE(fans(user), (Values{109, 500, 350}));
        QVERIFY(user.document().problems().empty());

        user.drag(plan, {plan.xOf(330), 2}, {plan.xOf(470), plan.height() - 2.0});
        user.press(Qt::Key_Delete);
        QCOMPARE(exits(user), Values{209});
        QCOMPARE(fans(user), (Values{109, 500}));
    }

    void spacesEvenlyAndZoomsAlongTwentyFiveKilometres() {
        Json project = smallProject();
        project["tunnel"]["sections"][0]["length_m"] = 25000;
        project["tunnel"]["exits"][0]["width_m"] = 2;
        Driver user(project);
        user.onDialog([&] {
            user.fill("Every (m)", "250");
            user.press(Qt::Key_Return);
        });
        user.click("Space evenly");
        QCOMPARE(exits(user).size(), 99U);
        QCOMPARE(user.project().tunnel.exits.back(), (Exit{24750, 2}));

        auto& plan = user.find<PlanView>();
        auto& ruler = user.find<Ruler>();
        const double wholeX = plan.xOf(12500);
        user.wheel(plan, onRoad(plan, 12500), 18);
        QVERIFY(plan.xOf(12600) - plan.xOf(12500) > 100 && std::abs(plan.xOf(12500) - wholeX) < 40);
        const double zoomedX = plan.xOf(12500);
        user.drag(ruler, {300, 10}, {260, 10});
        QVERIFY(std::abs(plan.xOf(12500) - (zoomedX - 40)) < 1);
        QCOMPARE(user.find<ElevationView>().xOf(12500), plan.xOf(12500));

        user.click(plan, onRoad(plan, 12600));
        user.drag(plan, plan.positionOf(MarkerKind::Exit, 12500), plan.positionOf(MarkerKind::Exit, 12535));
        QCOMPARE(exits(user)[49], 12535);
        user.click("Fit");
        QCOMPARE(plan.xOf(12500), wholeX);
    }

    void dragsPortalsAndBoundaries() {
        Driver user(smallProject());
        auto& plan = user.find<PlanView>();
        user.doubleClick(plan, onRoad(plan, 250));
        QCOMPARE(lengths(user), (Values{250, 350}));
        user.drag(plan, onRoad(plan, 250), onRoad(plan, 180));
        QCOMPARE(lengths(user), (Values{180, 420}));
        user.drag(plan, onRoad(plan, 600), onRoad(plan, 550));
        QCOMPARE(lengths(user), (Values{180, 370}));
        user.drag(plan, onRoad(plan, 0), onRoad(plan, 40));
        QCOMPARE(lengths(user), (Values{140, 370}));
        QCOMPARE(exits(user), (Values{160, 360}));
        user.click(plan, onRoad(plan, 330));
        user.press(Qt::Key_Delete);
        QCOMPARE(lengths(user), Values{510});
    }

    void dragsGradientsAndCurves() {
        Driver user(smallProject());
        auto& elevation = user.find<ElevationView>();
        user.doubleClick(elevation, {elevation.xOf(200), 5});
        user.drag(elevation, elevation.points()[1], elevation.points()[1] + QPointF(0, 12));
        const Values gradients = each(user.project().tunnel.sections, &Section::gradientPct);
        QVERIFY(gradients[0] < 0);
        QCOMPARE(200 * gradients[0], -400 * gradients[1]); // the portals stay level
        QCOMPARE(lengths(user), (Values{200, 400}));

        auto& curves = user.find<CurveView>();
        user.drag(curves, curves.handleOf(1), curves.handleOf(1) + QPointF(0, 20));
        QCOMPARE(user.project().tunnel.sections[1].curveRadiusM, 1100); // 400 m through 20 degrees
    }

    void shapeGivesAreaAndPerimeter() {
        Json project = smallProject();
        project["tunnel"]["sections"][0].update({{"width_m", 10}, {"height_m", 7.5}});
        Driver user(project);
        const auto size = [&] { return crossSection(user.project().tunnel.sections[0]); };
        using std::numbers::pi;
        user.click("Arch");
        QVERIFY(near(size().areaM2, 25 + 12.5 * pi, 2e-4) && near(size().perimeterM, 15 + 5 * pi, 2e-4));
        user.click("Circle"); // cut at half the radius below its centre
        QVERIFY(near(size().areaM2, 25 * (2 * pi / 3 + std::sqrt(3) / 4), 2e-4));
        QVERIFY(near(size().perimeterM, 20 * pi / 3 + 5 * std::sqrt(3), 2e-4));
        user.click("Box");
        auto& view = user.find<CrossSectionView>();
        using enum CrossSectionView::Handle;
        user.drag(view, view.positionOf(Width), view.positionOf(Width) + QPointF(20, 0));
        QVERIFY(size().widthM > 11 && near(size().areaM2, size().widthM * 7.5, 2e-4));
        user.drag(view, view.positionOf(Lanes), view.positionOf(Lanes) + QPointF(8, 0));
        QVERIFY(user.project().tunnel.laneWidthM > 3.5);
        user.enter("/tunnel/sections/0/area_m2", "80");
        QCOMPARE(user.project().tunnel.sections[0].shape, SectionOutline::Free);
        QCOMPARE(size().areaM2, 80);
    }

    void tableTakesAPasteWholeOrNotAtAll() {
        Driver user(smallProject());
        user.select("/tunnel/exits");
        paste(user, "Chainage\tWidth\tOpen\r\n50\t1,5\tyes\r\n550.5\t\tNO\r\n");
        QCOMPARE(user.project().tunnel.exits, (std::vector<Exit>{{200}, {400}, {50, 1.5}, {550.5, 1.2, false}}));
        QCOMPARE(user.document().history().count(), 1);

        auto& table = user.find<QTableView>("Table");
        user.clickCell(table, table.model()->index(0, 0));
        paste(user, "10\n20\nthirty\n");
        QVERIFY(user.textOf("Refused cells").contains("Line 3 of the paste. Chainage: \"thirty\" is not a number"));
        QCOMPARE(exits(user), (Values{200, 400, 50, 550.5}));
        paste(user, "10\n20\n");
        QCOMPARE(exits(user), (Values{10, 20, 50, 550.5}));

        user.clickCell(table, table.model()->index(2, 0));
        user.press(Qt::Key_F2);
        user.type("75");
        user.press(Qt::Key_Return);
        user.clickCell(table, table.model()->index(0, 1));
        user.click("Remove");
        QCOMPARE(exits(user), (Values{20, 75, 550.5}));
    }

    void drawsTheTrafficProfile() {
        Json project = smallProject();
        project["traffic"]["direction"] = "two_way";
        Driver user(project);
        const std::vector<TrafficHour> before = trafficHours(user.project().traffic);
        user.select("/traffic");
        auto& chart = user.find<TrafficChart>();
        const auto stroke = [&](int from, int to, double value) {
            user.drag(*chart.viewport(), chart.positionOf(from, value), chart.positionOf(to, value));
            return trafficHours(user.project().traffic);
        };
        std::vector<TrafficHour> hours = stroke(0, 4, before[12].demand.aToBPerHour);
        for (const std::size_t hour : {0, 1, 2, 3, 4}) {
            QVERIFY(near(hours[hour].demand.aToBPerHour, hours[12].demand.aToBPerHour, 0.03));
            QCOMPARE(hours[hour].demand.bToAPerHour, before[hour].demand.bToAPerHour);
        }
        QCOMPARE(user.project().traffic.aadt, 30000);

        user.choose("Type of day", 1);
        user.choose("What to draw", TrafficChart::HeavyShare);
        hours = stroke(10, 11, 30);
        QVERIFY(hours[24 + 10].demand.hgvShare > 0.25);
        user.choose("What to draw", TrafficChart::Congestion);
        stroke(16, 18, 100);
        stroke(17, 17, 100);
        QCOMPARE(user.project().traffic.days[1].congestedHours, (Values{16, 18}));
        QCOMPARE(user.project().traffic.days[0].congestedHours, Traffic().days[0].congestedHours);
    }

    void dragsFiresDistributionsAndCriteria() {
        Driver user(smallProject());
        user.select("/fires/7");
        auto& plot = user.find<CurveEditor>();
        const DesignFire fire = user.project().fires[7];
        user.drag(plot, at(plot, fire.growthS, fire.peakMw), at(plot, fire.growthS, fire.peakMw / 2));
        QVERIFY(near(user.project().fires[7].peakMw, fire.peakMw / 2, 0.03));
        QCOMPARE(user.project().fires[7].fuel, fire.fuel);

        user.select("/egress/pre_movement");
        user.drag(plot, at(plot, 279, 1), at(plot, 150, 1));
        QVERIFY(near(user.project().egress.preMovement.timeS.mean, 150, 0.03));

        user.select("/risk/criteria");
        user.click("Add");
        user.drag(plot, at(plot, 1, 1e-2), at(plot, 1, 1e-3));
        user.doubleClick(plot, at(plot, 10, 5e-4));
        const auto upper = [&] { return user.project().risk.criteria.back().upper; };
        QCOMPARE(upper().size(), 3U);
        QVERIFY(near(upper()[0].y, 1e-3, 0.1) && near(upper()[1].x, 10, 0.05));
        user.click(plot, at(plot, upper()[1].x, upper()[1].y), {}, Qt::RightButton);
        QCOMPARE(upper().size(), 2U);
        QVERIFY(user.document().canRun());
    }
};

QTEST_MAIN(TestDrawing)
#include "test_drawing.moc"

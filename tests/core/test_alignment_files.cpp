#include "core/base/files.h"
#include "tests/support/near.h"
#include "tests/support/paths.h"
#include "tests/support/refusal.h"
#include "tests/support/roads.h"

#include <QStringEncoder>

using namespace tqra;
using namespace tqra::testing;

namespace {

PlacedRoad placed(const QString& text, const Portals& portals = {}, const RoadChoice& choice = {}) {
    return inPlainTube(RoadFile::open(text.toStdString())->read(choice), portals);
}

QString landXml(const QString& points, const QString& before = {}, const QString& units = "Metric linearUnit='meter'") {
    return "<LandXML>\n<Units><" + units + "/></Units>\n<Alignments><Alignment name='Süd' staStart='1000'>\n" + before +
           "<Profile><ProfAlign name='Design'>\n" + points +
           "</ProfAlign></Profile></Alignment></Alignments></LandXML>";
}

/// Up at 4 % and down at 2 %, about a point 400 m from the start.
QString crest(const QString& element, const QString& attributes = {}) {
    return QString("<PVI>1000 50</PVI>\n<%1 %2>1400 66</%1>\n<PVI>1800 58</PVI>").arg(element, attributes);
}

double tangentsM(double x) {
    return std::min(0.04 * x, 24 - 0.02 * x);
}

/// A fuzzer's seed, without the portals after it.
QString seed(const char* name) {
    return QString::fromStdString(readBytes(sourceFolder() / "tests/fuzz/inputs" / name)).section("\n@@@", 0, 0);
}

QString ifcWith(const char* from, const QString& to) {
    return seed("ifc/seed-layouts.ifc").replace(from, to);
}

} // namespace

/// LandXML and IFC.
class TestAlignmentFiles : public QObject {
    Q_OBJECT

private slots:
    void aParabolaKeepsWithinItsTolerance() {
        const QString text = landXml(crest("ParaCurve", "length='200.'"));
        // Its offset from the tangents is (change of slope) d^2 / 2L, at d from its nearer end.
        const auto levelM = [](double x) {
            return tangentsM(x) - 0.06 * std::pow(std::max(0.0, 100 - std::abs(x - 400)), 2) / 400;
        };
        QVERIFY(worstLevelM(placed(text), levelM) <= 0.05);
        QCOMPARE(placed(text).sections.size(), 8U); // 1.5 m at the middle needs 6 chords
        QVERIFY(worstLevelM(placed(text, {"1+450", "1+100"}),
                            [&](double x) { return levelM(450 - x) - levelM(450); }) <= 0.05);
    }

    void anUnsymmetricParabolaKeepsWithinIt() {
        const auto levelM = [](double x) {
            const double middleM = 0.06 * 60 * 240 / (2 * 300);
            return tangentsM(x) - middleM * std::pow(std::max(0.0, x < 400 ? (x - 340) / 60 : (640 - x) / 240), 2);
        };
        QVERIFY(worstLevelM(placed(landXml(crest("UnsymParaCurve", "lengthIn='60' lengthOut='240'"))), levelM) <= 0.05);
    }

    void aCircleKeepsWithinIt() {
        // Slopes of 15 % either way, where a parabola of this radius would be 0.25 m off.
        const QString text = landXml("<PVI>1000 0</PVI><CircCurve radius='-4000' length='1191.1'>2000 150</CircCurve>"
                                     "<PVI>3000 0</PVI>");
        const auto levelM = [](double x) {
            const double secant = std::sqrt(1 + 0.15 * 0.15);
            const double offM = std::abs(x - 1000);
            return 150 - (offM > 4000 * 0.15 / secant ? 0.15 * offM : 4000 * secant - std::sqrt(16e6 - offM * offM));
        };
        QVERIFY(worstLevelM(placed(text), levelM) <= 0.05);
    }

    void unitsAreThoseOfTheFile() {
        const auto in = [](const char* units, const RoadChoice& choice = {}) {
            return gradientsOf(placed(landXml(crest("PVI"), "", units), {}, choice));
        };
        QCOMPARE(in("Imperial linearUnit='foot'"), "121.92 at 4; 121.92 at -2");
        QCOMPARE(in("Imperial linearUnit='USSurveyFoot' elevationUnit='feet'"), "121.9202 at 4; 121.9202 at -2");
        QCOMPARE(in("Metric linearUnit='meter' elevationUnit='feet'"), "400 at 1.219; 400 at -0.6096");
        QCOMPARE(in("Metric", {.unit = "m"}), "400 at 4; 400 at -2");
        VERIFY_REFUSED(in("Metric"), "Give one (--unit)");
        VERIFY_REFUSED(in("Metric linearUnit='chain'"), "line 2: \"chain\" in Metric is not understood");
        VERIFY_REFUSED(in("Metric linearUnit='meter'", {.unit = "ft"}), "which is not ft");
    }

    void encodingsAndPrefixesChangeNothing() {
        using enum QStringConverter::Encoding;
        const QString text =
            "<?xml version='1.0'?>\r\n" + landXml(crest("PVI")).replace("<", "<a:").replace("<a:/", "</a:");
        for (const auto encoding : {Utf8, Latin1, Utf16LE, Utf16BE, Utf32LE, Utf32BE}) {
            for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag).encode(text);
                QCOMPARE(gradientsOf(inPlainTube(RoadFile::open(bytes.toStdString())->read({"Süd"}))),
                         "400 at 4; 400 at -2");
            }
        }
    }

    void equationsRenameButDoNotMove() {
        const QString gap = landXml(crest("PVI"), "<StaEquation staInternal='1300' staBack='1300' staAhead='5000'/>");
        const PlacedRoad road = placed(gap, {"1+200", "5+300"});
        QCOMPARE(gradientsOf(road), "200 at 4; 200 at -2");
        QVERIFY(notesOf(road.import).contains("100 m from portal A, the drawing's chainage jumps from 1+300 to 5+000"));
        VERIFY_REFUSED(placed(gap, {"1+400"}), "A station equation may skip it");
        const QString overlap = landXml(crest("PVI"), "<StaEquation staInternal='1300' staAhead='1200'/>");
        VERIFY_REFUSED(placed(overlap, {"1+250"}), "\"1+250 R2\" for the second");
        QCOMPARE(gradientsOf(placed(overlap, {"1+250 R2"})), "50 at 4; 400 at -2");
        const PlacedRoad falling =
            placed(landXml(crest("PVI"), "<StaEquation staInternal='1000' staAhead='9000' staIncrement='decreasing'/>"),
                   {"8+700"});
        QCOMPARE(gradientsOf(falling), "100 at 4; 400 at -2");
        QVERIFY(falling.stationing.falls);
    }

    void thePlanGivesTheRadii() {
        const auto radiusAt = [](const Portals& portals, double chainageM) {
            return Tube{placed(seed("landxml/seed-curves.xml"), portals).sections}.sectionAt(chainageM).curveRadiusM;
        };
        QCOMPARE(radiusAt({}, 100), 0);
        QCOMPARE(radiusAt({}, 250), 1600); // a spiral turns as far as an arc of twice its last radius
        QCOMPARE(radiusAt({}, 695), 800);
        QCOMPARE(radiusAt({}, 705), -1500);
        QCOMPARE(radiusAt({"12+900"}, 100), 1500);
        QVERIFY(notesOf(placed(landXml(crest("PVI"), "<CoordGeom><Chain/></CoordGeom>")).import)
                    .contains("Chain is not read"));
    }

    void theUserChoosesAmongSeveral() {
        const QString other =
            "<Profile><ProfAlign name='Design'><PVI>1000 0</PVI><PVI>1500 5</PVI></ProfAlign></Profile>";
        VERIFY_REFUSED(placed(landXml(crest("PVI"), other)), "Choose one (--profile): Design, Design #2");
        QCOMPARE(gradientsOf(placed(landXml(crest("PVI"), other), {}, {.profile = "1"})), "500 at 1");
        const QString two = landXml(crest("PVI"), other + "</Alignment><Alignment name='Nord'>");
        VERIFY_REFUSED(placed(two), "Choose one (--alignment): Süd, Nord");
        VERIFY_REFUSED(placed(two, {}, {"West"}), "there is no \"West\"");
        QCOMPARE(gradientsOf(placed(two, {}, {"Nord"})), "400 at 4; 400 at -2");
        const QString ground = landXml("<PntList2D>1000 0 1500 5</PntList2D>").replace("ProfAlign", "ProfSurf");
        VERIFY_REFUSED(placed(ground), "may be the ground");
        QCOMPARE(gradientsOf(placed(ground, {}, {.profile = "Design"})), "500 at 1");
    }

    void faultsOfLandXmlAreNamed() {
        const QString plan = "<CoordGeom><Line length='900'/></CoordGeom>";
        const std::pair<QString, const char*> cases[]{
            {landXml(crest("CubicCurve")), "line 6: \"CubicCurve\" in ProfAlign is not understood"},
            {landXml(crest("ParaCurve")), "ParaCurve has no length"},
            {landXml(crest("ParaCurve", "length='NaN'")), "\"NaN\" in ParaCurve is not a number"},
            {landXml(crest("ParaCurve", "length='900'")), "overlap by 50 m"},
            {landXml(crest("CircCurve", "length='100' radius='5000'")), "said to be 100 m long"},
            {landXml("<PVI>1000 5</PVI><PVI>900 5</PVI>"), "0+900 is not beyond"},
            {landXml("<PVI>0 5</PVI><PVI>900 5</PVI>", plan), "not counted in the same way"},
            {landXml(crest("PVI"), plan + "<StaEquation staInternal='1500' staAhead='1400'/>"),
             "not counted in the same"},
            {landXml(crest("PVI"), "<StaEquation staInternal='1500' staBack='2500' staAhead='0'/>"),
             "makes that 1+500"},
            {landXml(crest("PVI")).chopped(20), "damaged or cut short"},
            {"<!DOCTYPE a [<!ENTITY z SYSTEM 'level.txt'>]>" + landXml(crest("PVI")), "never fetched or expanded"},
            {"<!DOCTYPE a SYSTEM 'a.dtd'>" + landXml("<PVI>0 &z;</PVI>"), "\"&z;\" in PVI is not a number"},
            {QString("<a>").repeated(65) + QString("</a>").repeated(65), "up to 64 levels"},
            {QString("<a/>").repeated(8'000'001), "up to 8 million"},
            {landXml(QString("<PVI>0 0</PVI>").repeated(100'001)), "up to 100000"},
            {"<ifcXML/>", "not LandXML"}};
        for (const auto& [text, cause] : cases) {
            VERIFY_REFUSED(placed(text), cause);
        }
    }

    void ifcLayoutsShareTheirParentsPlanAndStations() {
        const QString text = seed("ifc/seed-layouts.ifc");
        QCOMPARE(RoadFile::open(text.toStdString())->alignments().at(0).name, "Süd èä it's");
        const PlacedRoad road = placed(text);
        const auto levelM = [](double xM) {
            const double x = xM / 0.3048;
            const double into = std::fmod(x, 500);
            const double bulge = 0.02 * into - 0.04 * into * into / 1000; // at 2 %, a circle is within 1 mm of this
            return 0.3048 * (x < 1000 ? 0.02 * x : x < 1500 ? 20 + bulge : 20 - bulge);
        };
        QVERIFY(worstLevelM(road, levelM) <= 0.05);
        VERIFY_WITHIN(Tube{road.sections}.lengthM(), 609.6, 1e-6);
        QCOMPARE(road.stationing.originM, 304.8);
        QCOMPARE(road.sections.at(0).curveRadiusM, -1828.8);
        // From 18+00 = 50+00, 800 ft along, the stations fall.
        QCOMPARE(gradientsOf(placed(text, {"11+00", "49+00"})), "243.84 at 2");
    }

    void anExcerptOfIfcIsOneProfile() {
        const QString text = seed("ifc/seed-excerpt.ifc");
        QCOMPARE(gradientsOf(placed(text, {"", "250"})), "250 at -4");
        QVERIFY(worstLevelM(placed(text, {"250"}), [](double x) { return -0.04 * x + x * x / 8000; }) <= 0.05);
        QCOMPARE(gradientsOf(placed(QString(text).replace("$,.METRE.", ".DECI.,.METRE."), {"", "25"})), "25 at -4");
    }

    void faultsOfIfcAreNamed() {
        const std::pair<QString, const char*> cases[]{
            {ifcWith(".PARABOLICARC.", ".CLOTHOID."),
             "line 22: #31 IFCALIGNMENTVERTICALSEGMENT: a vertical segment of"},
            {ifcWith("1000.,500.,120.", "1000.,500.,121."), "starts at a level of 36.8808 m"},
            {ifcWith("#33,#34,#35", "#33,#35"), "the segment before it ends at 304.8 m"},
            {ifcWith("#33,#34,#35", "#33,#34,#99"), "the segment #99 is missing"},
            {ifcWith("0.02,2.E-2", "0.02,0.03"), "starts at 2 % and ends at 3 %"},
            {ifcWith("MEASURE(1800.)", "MEASURE(1900.)"), "but its place makes that 18+00.00 ft"},
            {ifcWith("IFCLENGTHMEASURE(800.)", "IFCPARAMETERVALUE(0.4)"), "placed by a curve's parameter"},
            {ifcWith("(304.8),#5", "(1.),#3"), "this unit of length is not understood"},
            {ifcWith("((#3))", "(())"), "Give one (--unit)"},
            {ifcWith("#14=", "#12="), "another entity has the same number"},
            {ifcWith("END-ISO-10303-21;", ""), "damaged or cut short"},
            {ifcWith("(1.,2.)", QString("(").repeated(100'000)), "up to 32 levels"},
            {ifcWith("((#3))", "((" + QString("$,").repeated(5'000'000) + "#3))"), "up to 5 million"},
            {"ISO-10303-21;FILE_SCHEMA(('IFC2X3'));END-ISO-10303-21;", "the schema of this file is \"IFC2X3\""}};
        for (const auto& [text, cause] : cases) {
            VERIFY_REFUSED(placed(text), cause);
        }
    }
};

QTEST_APPLESS_MAIN(TestAlignmentFiles)
#include "test_alignment_files.moc"

#include "core/project/options.h"
#include "core/project/project_file.h"
#include "tests/ui/driver.h"
#include "ui/common/text.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"

#include <QtWidgets>

#include <set>

using namespace tqra;
using namespace tqra::testing;
using namespace tqra::ui;

namespace {

bool isField(const Input& input) {
    return input.members.empty() && input.kind != InputKind::Changes;
}

/// Every field of the schema, in the first item of each list.
void listFields(const Input& group, const Pointer& pointer, Pointers& fields) {
    for (const Input& member : group.members) {
        const Pointer child = childOf(pointer, member.key);
        if (child == "/report") {
            continue; // which has its own page
        }
        isField(member) ? fields.push_back(child)
                        : listFields(member, member.kind == InputKind::List ? itemOf(child, 0) : child, fields);
    }
}

/// In range, and not the present one.
Json otherValue(const Input& input, const Json& present) {
    const auto inside = [&](const Range& range, double share) {
        const double value = range.min + share * (std::min(range.max, range.min + 100) - range.min);
        return jsonNumber(QString::number(value, 'g', 4).toDouble());
    };
    switch (input.kind) {
    case InputKind::Number:
        if (input.unit == "h") {
            return present == 3 ? 4 : 3;
        }
        return inside(input.range, inside(input.range, 0.37) == present ? 0.38 : 0.37);
    case InputKind::Integer:
        return jsonNumber(present == input.range.min ? input.range.min + 1 : input.range.min);
    case InputKind::Numbers:
        return input.unit == "h" ? Json::array({3, 4})
                                 : Json::array({inside(input.range, 0.1), inside(input.range, 0.2)});
    case InputKind::Texts:
        return Json::array({"one", "and two"});
    default:
        return "<b>A&B</b> é";
    }
}

/// Returns the value that the field must now have.
Json change(Driver& user, const Pointer& field) {
    const Json before = user.document().value(field);
    QWidget& control = user.find(qs(field));
    if (const auto* box = qobject_cast<QComboBox*>(&control)) {
        const int index = box->currentIndex() + (box->currentIndex() == 0 ? 1 : -1);
        const std::string key = box->itemData(index).toString().toStdString();
        user.choose(qs(field), index);
        return key;
    }
    if (qobject_cast<QCheckBox*>(&control) != nullptr) {
        user.click(qs(field));
        return before == false;
    }
    if (const auto* button = qobject_cast<QPushButton*>(&control); button != nullptr && button->menu() != nullptr) {
        emit button->menu()->aboutToShow();
        button->menu()->actions().back()->trigger();
        return user.document().value(field) != before ? user.document().value(field) : Json();
    }
    if (inputAt(field)->kind == InputKind::Points) {
        user.click(qs(field));
        user.click("Add");
        user.document().reveal(parentOf(field));
        return user.document().value(field).size() == before.size() + 1 ? user.document().value(field) : Json();
    }
    Json value = otherValue(*inputAt(field), before);
    user.fill(qs(field), ValueText::format(*inputAt(field), value, user.document().tube().tunnel.stationing()));
    user.press(Qt::Key_Return);
    return value;
}

void enterHidden(Driver& user, const Pointer& field, const QString& text) {
    user.document().reveal(field);
    user.type(text);
    user.press(Qt::Key_Return);
}

QString badgeOf(Driver& user, const Pointer& field) {
    user.document().reveal(field);
    const auto labels = user.find(qs(field)).parentWidget()->findChildren<QLabel*>();
    return (*std::ranges::find(labels, "Origin", &QLabel::accessibleName))->text();
}

} // namespace

class TestFields : public QObject {
    Q_OBJECT
    Sandbox m_sandbox;

private slots:
    void cleanup() { QLocale::setDefault(QLocale::c()); }

    void everyFieldIsEditedUndoneRedoneSavedAndReopened() {
        Json project = smallProject();
        project["ventilation"]["vents"] = Json::parse(R"([{"id": "in", "from_m": 0, "to_m": 9, "flow_m3_s": 5},
                                                          {"id": "out", "from_m": 0, "to_m": 9, "flow_m3_s": -5}])");
        project["second_tube"] = Json::object(); // only a twin shows its cross-passages
        Driver user(project);
        Pointers fields;
        listFields(projectSchema(), "", fields);
        QVERIFY(fields.size() > 300);
        for (const Pointer& field : fields) {
            for (const Pointer& step : stepsTo(field)) {
                if (indexOf(step) && !user.document().exists(step)) {
                    user.document().reveal(parentOf(step));
                    user.click("Add");
                }
            }
            user.document().reveal(field); // as Search does, also for what has no effect at present
            user.document().history().setClean();
            const Json before = user.document().json();
            const Json wanted = change(user, field);
            QVERIFY2(user.document().value(field) == wanted && user.window().isWindowModified(), field.c_str());
            QVERIFY2(!inputAt(field)->help.empty(), field.c_str());
            const Json after = user.document().json();
            user.press(QKeySequence::Undo);
            QVERIFY2(user.document().json() == before && !user.window().isWindowModified(), field.c_str());
            user.press(QKeySequence::Redo);
            QVERIFY2(user.document().json() == after, field.c_str());
        }
        user.press(QKeySequence::Save);

        Driver reopened;
        reopened.answer(QMessageBox::Open); // such values do not go together
        reopened.open(user.path());
        for (const Pointer& field : fields) {
            QVERIFY2(reopened.document().value(field) == user.document().value(field), field.c_str());
        }
    }

    void editOfADefaultListChangesNothingElse() {
        for (const char* method : {"monte_carlo", "uk", "contraflow"}) {
            Json json = smallProject();
            json["method"] = method;
            Driver user(json);
            Project wanted = user.project();
            user.enter("/traffic/days/1/congested_hours", "9");
            wanted.traffic.days[1].congestedHours = {9};
            user.enter("/risk/criteria/0/id", "mine");
            wanted.risk.criteria[0].id = "mine";
            enterHidden(user, "/egress/pre_movement/zones/1/response_s", "7");
            wanted.egress.preMovement.zones[1].responseS = 7;
            user.enter("/fires/2/peak_mw", "9");
            wanted.fires[2].peakMw = 9;
            wanted.sources = user.project().sources;
            QVERIFY2(user.project() == wanted, method);
            QCOMPARE(badgeOf(user, "/egress/pre_movement/zones/1/response_s"), "yours");
            QCOMPARE(badgeOf(user, "/egress/pre_movement/zones/0/response_s"), "assumed");
            QCOMPARE(badgeOf(user, "/risk/criteria/0/upper"), "assumed");
        }
    }

    void badValuesAreRefusedVisibly_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("reason");
        QTest::newRow("words") << "wide"
                               << "is not a number";
        QTest::newRow("nothing") << ""
                                 << "is not a number";
        QTest::newRow("nan") << "nan"
                             << "is not a number";
        QTest::newRow("negative") << "-1"
                                  << "out of range (allowed: 0.3 to 20 m)";
        QTest::newRow("two marks") << "1.20,5"
                                   << "is not a number";
    }
    void badValuesAreRefusedVisibly() {
        QFETCH(const QString, typed);
        QFETCH(const QString, reason);
        Driver user(smallProject());
        user.enter("/tunnel/exits/0/width_m", typed);
        QVERIFY2(user.textOf("Fault").contains(reason), qPrintable(user.textOf("Fault")));
        user.press(Qt::Key_Tab);
        QCOMPARE(user.find<QLineEdit>("/tunnel/exits/0/width_m").text(), "1.2");
        QVERIFY(user.textOf("Fault").contains(reason));
        QVERIFY(!user.window().isWindowModified());
    }

    void decimalMarksMeanTheSameInEveryLocale() {
        std::set<QByteArray> saved;
        for (const char* locale : {"it_IT", "de_DE", "en_GB"}) {
            for (const char* typed : {"20,0", "20.0%"}) {
                QLocale::setDefault(QLocale(locale));
                Driver user(smallProject());
                for (const char* either : {"20.700", "20,700"}) {
                    user.enter("/traffic/aadt", either);
                    QVERIFY(user.textOf("Fault").contains("two ways"));
                }
                QCOMPARE(user.project().traffic.aadt, 30000);
                user.fill("/traffic/hgv_share", typed);
                user.press(QKeySequence::Save); // without Return: Save takes what is typed
                QCOMPARE(user.project().traffic.hgvShare, 0.2);
                QCOMPARE(user.find<QLineEdit>("/traffic/hgv_share").text(), "20 %");
                saved.insert(readFile(user.path()));
            }
        }
        QCOMPARE(saved.size(), 1U);
        QVERIFY(saved.begin()->contains("\"hgv_share\": 0.2"));
    }

    void sourcesFollowTheirValues() {
        Json json = smallProject();
        json["tunnel"]["exits"][1]["width_m"] = 2;
        json["sources"] = Json::parse(R"([{"path": "/tunnel", "status": "confirmed", "note": "Drawing 7"},
                                          {"path": "/tunnel/exits/0", "status": "assumed"}])");
        Driver user(json);
        QCOMPARE(badgeOf(user, "/tunnel/exits/1/width_m"), "sourced");
        user.enter("/tunnel/exits/1/width_m", "3");
        QCOMPARE(badgeOf(user, "/tunnel/exits/1/width_m"), "yours");
        QCOMPARE(badgeOf(user, "/tunnel/sections/0/length_m"), "sourced");
        QCOMPARE(badgeOf(user, "/tunnel/exits/0/chainage_m"), "assumed");
        user.click("Remove");
        user.click("Add");
        QCOMPARE(badgeOf(user, "/tunnel/exits/1/chainage_m"), "yours");
        QCOMPARE(badgeOf(user, "/tunnel/exits/0/chainage_m"), "sourced");
        user.fill("/tunnel/exits/0/chainage_m", "400");
        QVERIFY(user.textOf("Help").contains("Drawing 7"));
        user.enter("/tunnel/exits/0/width_m", "4");
        user.click("Use the default");
        QCOMPARE(user.project().tunnel.exits[0].widthM, 1.2);
    }

    void defaultsCopiedIntoAnOptionDoNotPassForTheUsers() {
        Driver user(smallProject());
        user.menu("Study", "New option");
        enterHidden(user, "/egress/pre_movement/zones/1/response_s", "7");
        QCOMPARE(badgeOf(user, "/egress/pre_movement/zones/1/response_s"), "yours");
        QCOMPARE(badgeOf(user, "/egress/pre_movement/zones/0/response_s"), "assumed");
        QVERIFY(user.document().problems().empty());
        user.enter("/egress/walking/speed_m_s/min", "");
        QVERIFY(user.window().statusBar()->currentMessage().contains("cannot leave out"));
        QCOMPARE(user.find<QLineEdit>("/egress/walking/speed_m_s/min").text(), "0.85");
    }

    void problemLeadsToItsField() {
        Driver user(smallProject());
        user.enter("/tunnel/sections/0/length_m", "450");
        QVERIFY(!user.find<QToolButton>("Run").isEnabled());
        auto& problems = user.find<QListWidget>("Problems");
        QVERIFY(problems.item(0)->text().startsWith("Error in Ventilation › Jet fans › JF2 › Chainage"));
        user.clickCell(problems, problems.model()->index(0, 0));
        QCOMPARE(QApplication::focusWidget()->objectName(), "/ventilation/jet_fans/1/chainage_m");
        user.type("440");
        user.press(Qt::Key_Return);
        QCOMPARE(problems.item(0)->text(), "No problems.");
        QVERIFY(user.find<QToolButton>("Run").isEnabled());
    }

    void editsInAnOptionChangeOnlyThatOption() {
        Driver user(smallProject());
        user.menu("Study", "New option");
        user.type("<b>A&B</b>");
        user.press(Qt::Key_Return);
        QVERIFY(user.textOf("What is being edited").contains("<b>A&B</b>"));
        QCOMPARE(user.find<QLabel>("What is being edited").textFormat(), Qt::PlainText);
        user.enter("/ventilation/control/delay_s", "10");
        user.enter("/traffic/aadt", "5");
        user.click("As in the base design");
        const auto changes = [&] { return user.document().json()["options"][0]["changes"].dump(); };
        QCOMPARE(changes(), R"({"ventilation":{"control":{"delay_s":10}}})");

        user.choose("Option", 0);
        QCOMPARE(user.project().ventilation.control.delayS, 60);
        user.enter("/traffic/aadt", "100");
        const Project option = applyOption(user.document().json(), "option-1");
        QVERIFY(option.traffic.aadt == 100 && option.ventilation.control.delayS == 10);

        user.select("/options/0");
        auto& list = user.find<QListWidget>("Changes of the option");
        QCOMPARE(list.item(0)->text(), "Ventilation › Fan strategy › Delay: 10 s");
        user.clickCell(list, list.model()->index(0, 0));
        user.click("Drop the change");
        QCOMPARE(changes(), "{}");
    }
};

QTEST_MAIN(TestFields)
#include "test_fields.moc"

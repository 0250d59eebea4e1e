#include "core/project/project_file.h"
#include "core/schema/schema.h"
#include "tests/ui/driver.h"
#include "ui/forms/field_editor.h"
#include "ui/help/manual.h"
#include "ui/playback/scenario_page.h"

#include <QtWidgets>

using namespace tqra;
using namespace tqra::testing;

namespace {

/// Presses Tab all the way round, and names what it misses or what a screen reader could not name.
QString faultsIn(Driver& driver, QWidget& window) {
    QSet<QWidget*> reached;
    QStringList faults;
    for (int presses = 0; presses < 400; ++presses) {
        driver.press(Qt::Key_Tab);
        QWidget* focused = QApplication::focusWidget();
        if (focused == nullptr || reached.contains(focused)) {
            break;
        }
        reached << focused;
        const QAccessibleInterface* reader = QAccessible::queryAccessibleInterface(focused);
        if (focused->accessibleName().isEmpty() && reader->text(QAccessible::Name).isEmpty()) {
            faults << QStringLiteral("no name: ") + focused->metaObject()->className() + " in " +
                          focused->parent()->metaObject()->className();
        }
    }
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        // Arrow keys move within a group of buttons.
        const bool inGroup = button != nullptr && (button->group() != nullptr || button->autoExclusive());
        if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0 && !inGroup &&
            widget->focusProxy() == nullptr && !reached.contains(widget)) {
            faults << QStringLiteral("not reached: ") + widget->metaObject()->className() + ' ' +
                          widget->accessibleName();
        }
    }
    return faults.join('\n');
}

void tabTo(Driver& driver, const QString& name) {
    const auto hasFocus = [&] {
        const QWidget* focused = QApplication::focusWidget();
        return focused != nullptr && (focused->accessibleName() == name || focused->objectName() == name);
    };
    for (int presses = 0; presses < 400 && !hasFocus(); ++presses) {
        driver.press(Qt::Key_Tab);
    }
    QVERIFY2(hasFocus(), qPrintable(name));
}

/// Presses F1, and returns the page that opens and the text that is marked on it.
QString helpShown(Driver& driver) {
    driver.press(Qt::Key_F1);
    const QWidgetList windows = QApplication::topLevelWidgets();
    const auto manual = std::ranges::find_if(
        windows, [](QWidget* window) { return window->isVisible() && qobject_cast<ui::Manual*>(window) != nullptr; });
    if (manual == windows.end()) {
        return {};
    }
    const auto* text = (*manual)->findChild<QTextBrowser*>();
    const QString shown = text->toPlainText().section('\n', 0, 0) + " > " + text->textCursor().selectedText();
    (*manual)->close();
    return shown;
}

void forEachField(const Input& record, const ui::Pointer& pointer,
                  const std::function<void(const ui::Pointer&)>& visit) {
    for (const Input& input : record.members) {
        const ui::Pointer child = ui::childOf(pointer, input.key);
        input.members.empty()
            ? visit(child)
            : forEachField(input, input.kind == InputKind::List ? ui::itemOf(child, 0) : child, visit);
    }
}

} // namespace

class TestKeyboard : public QObject {
    Q_OBJECT

    Sandbox m_sandbox;

private slots:
    void tabReachesEveryControlAndEachHasAName() {
        {
            Driver empty;
            QCOMPARE(faultsIn(empty, empty.window()), "");
        }
        Driver driver(smallProject());
        driver.run();
        for (const char* group : {"/tunnel", "/tunnel/exits", "/traffic", "/fires", "/options"}) {
            driver.select(group);
            QCOMPARE(faultsIn(driver, driver.window()), "");
        }
        for (const auto& [page, tabs, count] :
             {std::tuple{1, "Plots", 3}, {2, "Results", 4}, {3, "Pages", 0}, {4, "Pages", 0}}) {
            driver.clickTab("Pages", page);
            // The fire is worked out in the background, and then enables its controls.
            QTRY_VERIFY_WITH_TIMEOUT(page != 1 || driver.find("Play or pause").isEnabled(), patienceMs);
            QCOMPARE(faultsIn(driver, driver.window()), "");
            for (int tab = 1; tab < count; ++tab) {
                driver.clickTab(tabs, tab);
                QCOMPARE(faultsIn(driver, driver.window()), "");
            }
        }
    }

    void theSameInDialogs() {
        Driver driver(smallProject());
        const auto check = [&] {
            QWidget& dialog = *QApplication::activeModalWidget();
            const QString faults = faultsIn(driver, dialog);
            driver.press(Qt::Key_Escape);
            QCOMPARE(faults, "");
        };
        driver.onDialog(check);
        driver.press(QKeySequence::New);
        writeFile(driver.path("exits.csv"), "chainage\n100\n");
        driver.answerWithPath(driver.path("exits.csv"));
        driver.onDialog(check);
        driver.menu("File", "Import > Exits");
        driver.clickTab("Pages", 4);
        driver.clickTab("Parts of the report", 3);
        for (const char* button : {"Frames", "FDS input"}) {
            driver.onDialog(check);
            driver.click(button);
        }
    }

    void aWholeAssessmentNeedsNoMouse() {
        Driver driver(smallProject());
        tabTo(driver, "Plan");
        driver.press(Qt::Key_Down); // the fans at 100 m
        driver.press(Qt::Key_Down);
        driver.press(Qt::SHIFT | Qt::Key_Right);
        QCOMPARE(driver.project().tunnel.exits[0].chainageM, 210);
        tabTo(driver, "/tunnel/exits/0/width_m");
        driver.type("2");
        driver.press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(!driver.runner().isRunning(), patienceMs);
        driver.press(QKeySequence::Save);
        const ProjectFile saved = loadProject(driver.path().toStdString());
        QCOMPARE(saved.project.tunnel.exits[0].widthM, 2);
        QCOMPARE(saved.document["results"][0]["result"]["standing"], "final");

        driver.press(Qt::CTRL | Qt::Key_3);
        tabTo(driver, "f-n-curve");
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_Return);
        const ui::Player& player = driver.find<ui::ScenarioPage>().player();
        QTRY_VERIFY_WITH_TIMEOUT(player.main() != nullptr, patienceMs);
        QVERIFY(player.main()->playback.outcome.deaths() >= 1);
    }

    void returnPlacesWhatTheToolHolds() {
        Driver driver(smallProject());
        driver.click("Exit");
        tabTo(driver, "Plan");
        driver.press(Qt::Key_Return);
        QCOMPARE(std::ranges::count(driver.project().tunnel.exits, 300, &Exit::chainageM), 1);
    }

    void f1OpensThePageForTheFocus() {
        Driver driver(smallProject());
        tabTo(driver, "Plan");
        QCOMPARE(helpShown(driver), "The window > Drawing");
        driver.select("/traffic");
        tabTo(driver, "/traffic/aadt");
        QCOMPARE(helpShown(driver), "Inputs > traffic.aadt");
        driver.clickTab("Pages", 1);
        tabTo(driver, "Fire to watch");
        QCOMPARE(helpShown(driver), "The window > Watching a fire");
        driver.clickTab("Pages", 2);
        tabTo(driver, "Summary");
        QCOMPARE(helpShown(driver), "From a tunnel to its F-N curve > Results");
        driver.clickTab("Pages", 3);
        auto& studies = driver.find<QListWidget>("Studies");
        for (int row = 0; row < studies.count(); ++row) {
            driver.clickCell(studies, studies.model()->index(row, 0));
            QCOMPARE(helpShown(driver), "Studies > " + studies.item(row)->text());
        }
        QString inDialog;
        driver.onDialog([&] {
            inDialog = helpShown(driver);
            driver.press(Qt::Key_Escape);
        });
        driver.clickTab("Pages", 4);
        driver.clickTab("Parts of the report", 3);
        driver.click("Frames");
        QCOMPARE(inDialog, "Reports and figures > ");
    }

    void everyFieldHasItsRowInTheManual() {
        Driver driver(smallProject());
        const QString page = readFile(":/manual/docs/inputs.md");
        QStringList missing;
        forEachField(projectSchema(), "", [&](const ui::Pointer& pointer) {
            const QString key = ui::Manual::placeFor(ui::FieldEditor(driver.document(), pointer)).section('#', 1);
            if (!page.contains("| `" + key + "` |")) {
                missing << key;
            }
        });
        QCOMPARE(missing.join(' '), "");
    }
};

QTEST_MAIN(TestKeyboard)
#include "test_keyboard.moc"

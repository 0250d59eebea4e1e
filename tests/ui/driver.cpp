#include "tests/ui/driver.h"

#include "ui/common/look.h"
#include "ui/common/text.h"

#include <QtWidgets>

namespace tqra::testing {
namespace {

void require(bool holds, const QString& otherwise) {
    if (!holds) {
        QTest::qFail(qPrintable(otherwise), __FILE__, __LINE__);
        throw std::runtime_error(otherwise.toStdString());
    }
}

void settle() {
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QCoreApplication::processEvents();
}

QWindow* windowOf(const QWidget& widget) {
    return widget.window()->windowHandle();
}

QPoint inWindow(const QWidget& widget, const QPointF& at) {
    return widget.mapTo(widget.window(), at.toPoint());
}

void scrollTo(QWidget& widget) {
    for (QWidget* outer = widget.parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer)) {
            area->ensureWidgetVisible(&widget);
        }
    }
}

} // namespace

Sandbox::Sandbox(const QString& name) {
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setOrganizationName(name.isEmpty() ? "TunnelQRA-" + QUuid::createUuid().toString(QUuid::Id128)
                                                         : name);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope,
                       QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    QLocale::setDefault(QLocale::c());
    ui::setLook(false);
}

Sandbox::~Sandbox() {
    QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + '/' +
         QCoreApplication::organizationName())
        .removeRecursively();
}

Json smallProject() {
    return Json::parse(R"({
        "format": "tunnelqra-project", "version": 2, "name": "Small", "method": "monte_carlo",
        "tunnel": {"sections": [{"length_m": 600}], "exits": [{"chainage_m": 200}, {"chainage_m": 400}]},
        "ventilation": {"jet_fans": [{"id": "JF1", "chainage_m": 100}, {"id": "JF2", "chainage_m": 500}]},
        "traffic": {"aadt": 30000},
        "risk": {"sample_limit": 1200},
        "scenarios": [{"id": "jam", "traffic": "stopped", "fire": {"chainage_m": 300, "library": "lorry"}}]
    })");
}

Driver::Driver() : m_window(std::make_unique<ui::MainWindow>()) {
    m_window->resize(1366, 730);
    m_window->show();
    m_window->activateWindow();
    require(QTest::qWaitForWindowActive(m_window.get(), patienceMs), "the window did not open");
    QObject::connect(&m_watch, &QTimer::timeout, [this] { handleDialog(); });
    m_watch.start(5);
    // So that a result stands still while it is looked at.
    m_window->findChild<QAction*>("refine")->setChecked(false);
}

Driver::Driver(const Json& project, bool livePreview) : Driver() {
    if (!livePreview) {
        menu("Study", "Live preview");
    }
    writeFile(path(), QByteArray::fromStdString(project.dump()));
    m_window->start(path());
    settle();
}

Driver::~Driver() {
    if (awaitsDialog()) {
        QTest::qFail("a dialog that was expected never came", __FILE__, __LINE__);
    }
}

QWidget& Driver::front() const {
    QWidget* modal = QApplication::activeModalWidget();
    QWidget& top = modal != nullptr ? *modal : *m_window;
    if (!top.isActiveWindow()) {
        top.activateWindow();
        require(QTest::qWaitForWindowActive(&top, patienceMs), "the window did not become active");
    }
    return top;
}

QWidget& Driver::findWidget(const QString& name, bool (*fits)(QWidget*)) const {
    settle();
    const QWidgetList all = front().findChildren<QWidget*>();
    const auto found = std::ranges::find_if(all, [&](QWidget* widget) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        return widget->isVisible() && fits(widget) &&
               (name.isEmpty() || widget->accessibleName() == name || widget->objectName() == name ||
                (button != nullptr && button->text().remove('&').remove(QChar(0x2026)) == name));
    });
    require(found != all.end(), "nothing to be seen is called " + name);
    return **found;
}

QString Driver::textOf(const QString& name) const {
    settle();
    QString text;
    for (const QWidget* widget : front().findChildren<QWidget*>()) {
        if (widget->isVisible() && widget->accessibleName() == name) {
            const auto* browser = qobject_cast<const QTextBrowser*>(widget);
            text += browser != nullptr ? browser->toPlainText() : widget->property("text").toString();
        }
    }
    return text.replace(QChar::Nbsp, ' ');
}

void Driver::click(QWidget& widget, const QPointF& at, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    scrollTo(widget);
    QTest::mouseClick(windowOf(widget), button, modifiers, inWindow(widget, at));
    settle();
}

void Driver::click(const QString& buttonName) {
    auto& button = find<QAbstractButton>(buttonName);
    require(button.isEnabled(), buttonName + " is disabled");
    click(button, QPointF(8, button.rect().center().y()));
}

void Driver::doubleClick(QWidget& widget, const QPointF& at) {
    QTest::mouseDClick(windowOf(widget), Qt::LeftButton, {}, inWindow(widget, at));
    settle();
}

void Driver::drag(QWidget& widget, const QPointF& from, const QPointF& to, const std::function<void()>& beforeRelease) {
    const QPoint start = inWindow(widget, from);
    const QPoint end = inWindow(widget, to);
    QWindow* window = windowOf(widget);
    QTest::mousePress(window, Qt::LeftButton, {}, start);
    constexpr int steps = 4;
    for (int step = 1; step <= steps; ++step) {
        QTest::mouseMove(window, start + (end - start) * step / steps);
    }
    if (beforeRelease) {
        beforeRelease();
    }
    QTest::mouseRelease(window, Qt::LeftButton, {}, end);
    settle();
}

void Driver::wheel(QWidget& widget, const QPointF& at, int notches) {
    QWheelEvent event(inWindow(widget, at), widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, {},
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(windowOf(widget), &event);
    settle();
}

void Driver::clickCell(QAbstractItemView& view, const QModelIndex& cell) {
    require(cell.isValid(), "there is no such cell");
    view.scrollTo(cell);
    settle();
    click(*view.viewport(), view.visualRect(cell).intersected(view.viewport()->rect()).center());
}

void Driver::clickTab(const QString& tabsName, int index) {
    QTabBar& bar = *find<QTabWidget>(tabsName).tabBar();
    click(bar, bar.tabRect(index).center());
}

void Driver::press(const QKeySequence& keys) {
    QTest::keySequence(front().windowHandle(), keys);
    settle();
}

void Driver::type(const QString& text) {
    press(QKeySequence::SelectAll);
    press(Qt::Key_Backspace);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), Qt::Key_unknown, QString(letter),
                            Qt::NoModifier);
    }
}

void Driver::fill(const QString& fieldName, const QString& text) {
    auto& field = find<QLineEdit>(fieldName);
    click(field, field.rect().center());
    require(field.hasFocus(), fieldName + " did not take the focus");
    type(text);
}

void Driver::choose(const QString& boxName, int index) {
    auto& box = find<QComboBox>(boxName);
    require(index >= 0 && index < box.count(), boxName + " has no such choice");
    box.setFocus();
    const int steps = index - box.currentIndex();
    for (int step = 0; step < std::abs(steps); ++step) {
        press(steps > 0 ? Qt::Key_Down : Qt::Key_Up);
    }
}

void Driver::select(const ui::Pointer& group) {
    auto& tree = find<QTreeWidget>("Project");
    const QAbstractItemModel& model = *tree.model();
    clickCell(tree,
              model.match(model.index(0, 0), Qt::UserRole, ui::qs(group), 1, Qt::MatchFixedString | Qt::MatchRecursive)
                  .value(0));
}

void Driver::enter(const ui::Pointer& field, const QString& text) {
    select(ui::parentOf(field));
    unfoldTo(field);
    fill(ui::qs(field), text);
    press(Qt::Key_Return);
}

void Driver::unfoldTo(const ui::Pointer& field) {
    const QWidgetList controls = m_window->findChildren<QWidget*>(ui::qs(field));
    if (std::ranges::none_of(controls, &QWidget::isVisible)) {
        click("more-settings");
    }
}

void Driver::contextMenu(QWidget& widget, const QPointF& at, const QString& actionText) {
    QString missing;
    QTimer::singleShot(0, [&] {
        auto* open = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        for (const QString& text : actionText.split(" > ")) {
            const QList<QAction*> actions = open != nullptr ? open->actions() : QList<QAction*>();
            const auto found = std::ranges::find_if(
                actions, [&](QAction* one) { return one->isEnabled() && one->text().remove('&').startsWith(text); });
            if (found == actions.end()) {
                missing = text;
                while (QWidget* popup = QApplication::activePopupWidget()) {
                    popup->close();
                }
                return;
            }
            open->setActiveAction(*found);
            QTest::keyClick(std::exchange(open, (*found)->menu()), Qt::Key_Return);
        }
    });
    QContextMenuEvent event(QContextMenuEvent::Mouse, at.toPoint(), widget.mapToGlobal(at.toPoint()));
    QCoreApplication::sendEvent(&widget, &event);
    settle();
    require(missing.isEmpty(), "the menu does not offer " + missing);
}

void Driver::menu(const QString& menuTitle, const QString& actionText) {
    const auto named = [](const QList<QAction*>& actions, const QString& text) {
        const auto found =
            std::ranges::find_if(actions, [&](QAction* one) { return one->text().remove('&').startsWith(text); });
        require(found != actions.end() && (*found)->isEnabled(), "no menu offers " + text);
        return *found;
    };
    QMenuBar& bar = *m_window->menuBar();
    QAction* action = named(bar.actions(), menuTitle);
    click(bar, bar.actionGeometry(action).center());
    for (const QString& text : actionText.split(" > ")) {
        QMenu& open = *action->menu();
        action = named(open.actions(), text);
        open.setActiveAction(action);
        QTest::keyClick(&open, Qt::Key_Return);
        settle();
    }
}

void Driver::onDialog(std::function<void()> handle) {
    m_handlers.push_back(std::move(handle));
}

void Driver::answer(QMessageBox::StandardButton button) {
    onDialog([this, button] {
        const auto* box = qobject_cast<QMessageBox*>(&front());
        require(box != nullptr && box->button(button) != nullptr, "the dialog has no such answer");
        require(box->textFormat() == Qt::PlainText, "the message would take names for markup");
        m_lastMessage = box->text();
        click(*box->button(button), box->button(button)->rect().center());
    });
}

void Driver::answerWithPath(const QString& file) {
    onDialog([this, file] {
        find<QLineEdit>("fileNameEdit").setFocus();
        QGuiApplication::clipboard()->setText(file);
        press(QKeySequence::SelectAll);
        press(QKeySequence::Paste);
        if (QWidget* completions = QApplication::activePopupWidget()) {
            completions->close();
        }
        press(Qt::Key_Return);
    });
}

void Driver::handleDialog() {
    const QPointer<QDialog> dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->inherits("QProgressDialog") ||
        dialog->parentWidget()->window() != m_window.get()) {
        return;
    }
    try {
        require(awaitsDialog(), "unexpected dialog: " + dialog->property("text").toString());
        const std::function<void()> handle = std::move(m_handlers.front());
        m_handlers.pop_front();
        handle();
        require(dialog == nullptr || !dialog->isVisible(), "the dialog stayed open");
    } catch (const std::runtime_error&) {
        dialog->reject(); // the test has failed, and must not hang
    }
}

void Driver::open(const QString& file) {
    answerWithPath(file);
    std::ranges::rotate(m_handlers, m_handlers.end() - 1); // the file dialog comes before whatever is expected
    press(QKeySequence::Open);
}

const RiskResult& Driver::run() {
    click("Run");
    require(QTest::qWaitFor([this] { return !runner().isRunning(); }, patienceMs), "the run did not end");
    return awaitResult();
}

const RiskResult& Driver::awaitResult() {
    const auto ended = [this] { return !runner().isPreviewing() && !runner().isRunning(); };
    require(QTest::qWaitFor(ended, patienceMs) && runner().current() != nullptr,
            "no result came: " + runner().failure());
    return *runner().current();
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    require(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size(), "cannot write " + path);
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    require(file.open(QIODevice::ReadOnly), "cannot read " + path);
    return file.readAll();
}

} // namespace tqra::testing

#pragma once

#include "ui/window/main_window.h"

#include <QAbstractItemView>
#include <QTemporaryDir>
#include <QTest>
#include <nlohmann/json.hpp>

#include <QMessageBox>
#include <deque>

namespace tqra::testing {

/// Long enough for any machine; a wait ends as soon as its condition holds.
inline constexpr int patienceMs = 240'000;

/// Gives the test program settings and a data folder of its own, and removes them afterwards.
class Sandbox {
public:
    explicit Sandbox(const QString& name = {});
    ~Sandbox();
};

/// A 600 m tunnel with two exits, two fan pairs and a named fire, which runs in a moment.
[[nodiscard]] Json smallProject();

/// The real window, worked as a user would: its events go in where the window system's do.
/// What cannot be found throws, which fails the test.
class Driver {
public:
    /// An empty window.
    Driver();
    /// With the project opened from path().
    explicit Driver(const Json& project, bool livePreview = false);
    ~Driver();

    [[nodiscard]] ui::MainWindow& window() const { return *m_window; }
    [[nodiscard]] ui::Document& document() const { return m_window->document(); }
    [[nodiscard]] const Project& project() const { return document().project(); }
    [[nodiscard]] const ui::RiskRunner& runner() const { return m_window->runner(); }
    [[nodiscard]] QString path(const QString& name = "project.tqra") const { return m_folder.filePath(name); }

    /// The visible widget with this accessible name, object name or button text; any of its type if that is empty.
    template <class Widget = QWidget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        return static_cast<Widget&>(
            findWidget(name, [](QWidget* any) { return dynamic_cast<Widget*>(any) != nullptr; }));
    }
    /// Of a label or text browser; empty if there is none to be seen.
    [[nodiscard]] QString textOf(const QString& name) const;

    void click(QWidget& widget, const QPointF& at, Qt::KeyboardModifiers modifiers = {},
               Qt::MouseButton button = Qt::LeftButton);
    void click(const QString& buttonName);
    void doubleClick(QWidget& widget, const QPointF& at);
    /// `beforeRelease` is called while the button is still down.
    void drag(QWidget& widget, const QPointF& from, const QPointF& to, const std::function<void()>& beforeRelease = {});
    void wheel(QWidget& widget, const QPointF& at, int notches);
    void clickCell(QAbstractItemView& view, const QModelIndex& cell);
    void clickTab(const QString& tabsName, int index);
    void press(const QKeySequence& keys);
    /// Replaces the text of the field that has the focus.
    void type(const QString& text);
    void fill(const QString& fieldName, const QString& text);
    /// With the arrow keys.
    void choose(const QString& boxName, int index);
    /// Clicks the project tree.
    void select(const ui::Pointer& group);
    /// Types a value into the inspector and presses Return.
    void enter(const ui::Pointer& field, const QString& text);
    /// Opens the inspector's further settings, if the field is among them.
    void unfoldTo(const ui::Pointer& field);
    void contextMenu(QWidget& widget, const QPointF& at, const QString& actionText);
    /// @param actionText such as "Import > Exits" for one in a submenu
    void menu(const QString& menuTitle, const QString& actionText);

    /// What to do with the next dialog. One that nobody expects fails the test.
    void onDialog(std::function<void()> handle);
    /// Clicks a button of the next message box, whose text is then lastMessage().
    void answer(QMessageBox::StandardButton button);
    void answerWithPath(const QString& file);
    [[nodiscard]] const QString& lastMessage() const { return m_lastMessage; }
    [[nodiscard]] bool awaitsDialog() const { return !m_handlers.empty(); }

    void open(const QString& file);
    /// Presses Run and waits for its end.
    const RiskResult& run();
    const RiskResult& awaitResult();

private:
    [[nodiscard]] QWidget& findWidget(const QString& name, bool (*fits)(QWidget*)) const;
    [[nodiscard]] QWidget& front() const;
    void handleDialog();

    QTemporaryDir m_folder;
    std::unique_ptr<ui::MainWindow> m_window;
    std::deque<std::function<void()>> m_handlers;
    QTimer m_watch;
    QString m_lastMessage;
};

void writeFile(const QString& path, const QByteArray& bytes);
[[nodiscard]] QByteArray readFile(const QString& path);

} // namespace tqra::testing

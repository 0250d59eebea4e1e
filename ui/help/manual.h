// ui/help: the manual and the Help menu.
#pragma once

#include <QDialog>

class QTextBrowser;

namespace tqra::ui {

/// The manual, as built into the program.
class Manual final : public QDialog {
    Q_OBJECT

public:
    /// Makes F1 open the page for whatever has the focus, in this window and its dialogs.
    static void answerF1(QWidget& window);
    /// @param place such as "docs/window.md#drawing"
    static void open(QWidget& window, const QString& place);

    /// By which a link names a heading.
    [[nodiscard]] static QString anchorOf(const QString& heading);
    /// False for a page whose translation is shown in its place, and for a translation that is not wanted.
    [[nodiscard]] static bool isInLanguage(const QString& page);
    [[nodiscard]] static QString placeFor(const QWidget& focused);

private:
    explicit Manual(QWidget* parent);
    void scrollToFragment(const QString& fragment);

    QTextBrowser* m_text;
};

} // namespace tqra::ui

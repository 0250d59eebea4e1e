#include "ui/window/preferences.h"

#include "ui/common/language.h"
#include "ui/common/look.h"
#include "ui/common/message_box.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace tqra::ui {

constexpr const char* darkKey = "darkPalette";

void startWithSavedLook() {
    setLook(QSettings().value(darkKey).toBool());
}

void addPreferences(QMenu& menu, QWidget& window) {
    QAction* dark = menu.addAction(QApplication::translate("Preferences", "&Dark palette"));
    dark->setCheckable(true);
    QObject::connect(dark, &QAction::toggled, &window, [](bool on) {
        setLook(on);
        QSettings().setValue(darkKey, on);
    });
    dark->setChecked(QSettings().value(darkKey).toBool());

    QMenu* choices = menu.addMenu(QApplication::translate("Preferences", "&Language"));
    auto* group = new QActionGroup(choices);
    for (const Language language : languages) {
        QAction* action = group->addAction(choices->addAction(nameOf(language), &window, [language, &window] {
            saveWindowLanguage(language);
            if (language != currentLanguage()) {
                const auto notice = [language] {
                    const LanguageScope chosen(language);
                    return QApplication::translate("Preferences",
                                                   "The language changes when TunnelQRA is next started.");
                };
                tell(window, QMessageBox::Information, nameOf(language), notice());
            }
        }));
        action->setCheckable(true);
        action->setChecked(language == currentLanguage());
    }
}

} // namespace tqra::ui

#include "ui/help/help_menu.h"

#include "core/base/version.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/help/manual.h"

#include <QMainWindow>
#include <QMenuBar>

namespace tqra::ui {

QMenu& addHelpMenu(QMainWindow& window) {
    QMenu& menu = *window.menuBar()->addMenu(Manual::tr("&Help"));
    Manual::answerF1(window);
    menu.addAction(Manual::tr("&Manual") + "\tF1", &window, [&window] {
        Manual::open(window, Manual::placeFor(window.focusWidget() != nullptr ? *window.focusWidget() : window));
    });
    menu.addAction(Manual::tr("A &first assessment"), &window,
                   [&window] { Manual::open(window, "docs/first-assessment.md"); });
    menu.addAction(Manual::tr("&Glossary"), &window, [&window] { Manual::open(window, "docs/glossary.md"); });
    menu.addAction(Manual::tr("&Keyboard"), &window, [&window] { Manual::open(window, "docs/window.md#keyboard"); });
    menu.addAction(Manual::tr("&About TunnelQRA"), &window, [&window] {
        tell(window, QMessageBox::Information,
             Manual::tr("TunnelQRA %1: the risk of road tunnels").arg(qs(programVersion())),
             Manual::tr(
                 "Free software under the GNU GPL, version 3, with no warranty. Check the criteria, and every value "
                 "marked as assumed or recalled, before you rest a decision on a result."));
    });
    return menu;
}

} // namespace tqra::ui

#include "core/base/version.h"
#include "ui/common/language.h"
#include "ui/common/text.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char* argv[]) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("TunnelQRA");
    QApplication::setApplicationName("TunnelQRA");
    QApplication::setApplicationVersion(tqra::ui::qs(tqra::programVersion()));
    QApplication::setDesktopFileName("tunnelqra");
    tqra::ui::startInLanguage(tqra::ui::windowLanguage());
    tqra::ui::startWithSavedLook();

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "The risk of road tunnels."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("project", QApplication::translate("main", "A .tqra file to open."), "[project]");
    parser.process(application);

    tqra::ui::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] { window.start(parser.positionalArguments().value(0)); });
    return QApplication::exec();
}

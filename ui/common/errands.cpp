#include "ui/common/errands.h"

#include "ui/common/background_work.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"

#include <QApplication>
#include <QFileDialog>
#include <QProgressBar>
#include <QProgressDialog>
#include <QSettings>

namespace tqra::ui {
namespace {

constexpr const char* folderKey = "lastFolder";

QString lastFolder() {
    return QSettings().value(folderKey).toString();
}

QString remembered(const QString& path) {
    if (!path.isEmpty()) {
        QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    }
    return path;
}

} // namespace

QString faultOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const std::exception& error) {
        return causeOf(error);
    }
}

QString linesOf(const std::vector<Message>& notes) {
    QStringList lines;
    for (const Message& note : notes) {
        lines << translated(note);
    }
    return lines.join('\n');
}

void attempt(QWidget& parent, const std::function<void()>& work) {
    if (const QString fault = faultOf(work); !fault.isEmpty()) {
        tell(parent, QMessageBox::Warning, QApplication::translate("Errands", "That could not be done."), fault);
    }
}

QString askWhatToOpen(QWidget& parent, const QString& title, const QString& filters) {
    return remembered(QFileDialog::getOpenFileName(&parent, title, lastFolder(), filters));
}

QString askForFolder(QWidget& parent, const QString& title) {
    return remembered(QFileDialog::getExistingDirectory(&parent, title, lastFolder()));
}

QString askWhereToSave(QWidget& parent, const QString& name, const QStringList& filters) {
    QFileDialog dialog(&parent, {}, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto follow = [&](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains("*.") ? filter.section("*.", -1).chopped(1) : QString());
    };
    follow(filters[0]);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
    dialog.selectFile(name);
    return dialog.exec() == QDialog::Accepted ? remembered(dialog.selectedFiles().value(0)) : QString();
}

bool waitFor(QWidget& parent, const QString& label,
             const std::function<void(const std::stop_token&, const ShowProgress&)>& job) {
    constexpr int steps = 1000;
    QProgressDialog dialog(label, QApplication::translate("Errands", "Cancel"), 0, 0, &parent);
    dialog.setAutoReset(false);
    std::exception_ptr thrown;
    bool finished = false;
    {
        BackgroundWork work; // stops the job and waits for it as it goes
        work.start([&](const std::stop_token& stop, const BackgroundWork::Deliver& deliver) {
            try {
                job(stop, [&](double share) {
                    deliver([&dialog, share] {
                        dialog.setMaximum(share < 1 ? steps : 0);
                        dialog.findChild<QProgressBar*>()->setValue(qRound(share * steps));
                    });
                });
            } catch (...) {
                thrown = std::current_exception();
            }
            deliver([&] {
                finished = true;
                dialog.accept();
            });
        });
        dialog.exec();
    }
    if (finished && thrown) {
        std::rethrow_exception(thrown);
    }
    return finished;
}

} // namespace tqra::ui

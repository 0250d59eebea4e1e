#pragma once

#include "core/base/diagnostic.h"

#include <QStringList>

#include <functional>
#include <stop_token>

class QWidget;

/// What imports and exports have in common in the window.
namespace tqra::ui {

/// Why the work threw, in the window's language; empty if it did not.
[[nodiscard]] QString faultOf(const std::function<void()>& work);

[[nodiscard]] QString linesOf(const std::vector<Message>& notes);

/// Shows why the work threw, if it did.
void attempt(QWidget& parent, const std::function<void()>& work);

/// These three start in the folder that was last used. Each gives an empty path if the user cancels.
[[nodiscard]] QString askWhatToOpen(QWidget& parent, const QString& title, const QString& filters);
[[nodiscard]] QString askForFolder(QWidget& parent, const QString& title);
/// The file has the ending of one of the filters, such as "Vector PDF (*.pdf)".
[[nodiscard]] QString askWhereToSave(QWidget& parent, const QString& name, const QStringList& filters);

using ShowProgress = std::function<void(double)>;

/// Runs a job on another thread behind a modal progress dialog, so that the project cannot change meanwhile.
/// Returns false if the user cancels, and throws what the job throws.
bool waitFor(QWidget& parent, const QString& label,
             const std::function<void(const std::stop_token&, const ShowProgress&)>& job);

} // namespace tqra::ui

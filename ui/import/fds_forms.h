#pragma once

#include "core/exchange/fds/recording.h"
#include "core/exchange/import.h"

#include <QCoreApplication>

class QWidget;

namespace tqra::ui {

class FormDialog;

/// The questions about a run of FDS.
class FdsForms {
    Q_DECLARE_TR_FUNCTIONS(FdsForms)

public:
    /// Asks what the smoke stands for and shows what was understood. Nothing if the user cancels.
    [[nodiscard]] static std::optional<Import> askForImport(QWidget& window, const ProjectFile& file,
                                                            const QString& path);

    /// Adds the fields that say how to read a device file, and returns what reads it by them or throws InputError.
    [[nodiscard]] static std::function<Recording()> addRun(FormDialog& form, const QString& path);
};

} // namespace tqra::ui

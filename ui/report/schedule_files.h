#pragma once

#include "core/studies/study.h"

#include <QCoreApplication>
#include <QStringList>

namespace tqra::ui {

/// The closure planner's schedule, to hand on.
class ScheduleFiles {
    Q_DECLARE_TR_FUNCTIONS(ScheduleFiles)

public:
    /// Writes `stem` with .pdf, .csv and .ics, and returns their names. Throws std::runtime_error.
    /// @param study with a schedule
    static QStringList write(const StudyResult& study, const std::string& tunnelName, const QString& stem);

private:
    [[nodiscard]] static QByteArray page(const StudyResult& study, const std::string& tunnelName);
};

} // namespace tqra::ui

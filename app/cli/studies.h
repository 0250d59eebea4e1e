#pragma once

#include "app/cli/command_line.h"
#include "core/studies/study.h"

namespace tqra::cli {

void addStudyCommands(CommandLine& commands);

/// The findings, the tables and the notes.
void printStudy(const StudyResult& study);

} // namespace tqra::cli

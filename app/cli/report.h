#pragma once

#include "app/cli/command_line.h"

namespace tqra {
struct Comparison;
struct FigureStyle;
struct StudyResult;
} // namespace tqra

/// The commands that draw. They alone start Qt, and they need no display. A build without Qt refuses them.
namespace tqra::cli {

/// Overlaid curves, as comparison-QUANTITY.pdf.
void drawComparison(const Comparison& comparison, const std::vector<FigureStyle>& styles, const std::string& folder);

/// The study must have a schedule.
void writeScheduleFiles(const StudyResult& study, const std::string& tunnelName, const std::string& folder,
                        const std::string& language);

void addReportCommands(CommandLine& commands);

} // namespace tqra::cli

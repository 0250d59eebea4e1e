#pragma once

#include "app/cli/command_line.h"

namespace tqra {
struct Comparison;
struct Project;
} // namespace tqra

/// The commands that draw. They alone start Qt, and they need no display.
namespace tqra::cli {

/// Overlaid curves, as comparison-QUANTITY.pdf.
void drawComparison(const Comparison& comparison, const Project& project, const std::string& folder);

void addReportCommands(CommandLine& commands);

} // namespace tqra::cli

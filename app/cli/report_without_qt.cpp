#include "app/cli/report.h"

#include "core/base/diagnostic.h"

namespace tqra::cli {
namespace {

[[noreturn]] void refuseToDraw() {
    throw InputError(Message("this tunnelqra-cli was built without Qt, so it cannot draw figures or write reports. "
                             "Use the packaged program, or build it with -DTQRA_WITH_QT=ON."));
}

} // namespace

void drawComparison(const Comparison& /*comparison*/, const std::vector<FigureStyle>& /*styles*/,
                    const std::string& /*folder*/) {
    refuseToDraw();
}

void writeScheduleFiles(const StudyResult& /*study*/, const std::string& /*tunnelName*/, const std::string& /*folder*/,
                        const std::string& /*language*/) {
    refuseToDraw();
}

void addReportCommands(CommandLine& commands) {
    for (const char* name : {"report", "figures", "frames"}) {
        commands
            .add(
                name, [](const Arguments& /*arguments*/) -> ExitStatus { refuseToDraw(); },
                "Not in this build, which is without Qt", "")
            .takesAnything();
    }
}

} // namespace tqra::cli

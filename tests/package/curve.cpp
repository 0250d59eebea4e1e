#include <core/io/project_file.h>
#include <core/risk/assessment.h>
#include <fmt/core.h>

int main(int /*count*/, char** arguments) {
    const tqra::Project project = tqra::loadProject(arguments[1]).project;
    for (const tqra::FnPoint& point : tqra::assess(project).fnCurve) {
        fmt::print("{} {}\n", point.n, point.f);
    }
}

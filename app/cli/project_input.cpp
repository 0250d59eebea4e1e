#include "app/cli/project_input.h"

#include "app/cli/console.h"
#include "core/project/input_reference.h"
#include "core/project/json_schema.h"
#include "core/project/options.h"

#include <fmt/format.h>

namespace tqra::cli {
namespace {

std::string warningLine(const std::string& path, const Diagnostic& warning) {
    return plain(fmt::format("{}: warning: {}", path, warning.text()));
}

Diagnostics diagnosticsOf(const std::string& path) {
    try {
        return loadProject(pathFromUtf8(path)).diagnostics;
    } catch (const InputError& error) {
        return error.diagnostics();
    }
}

} // namespace

InputError inFile(const std::string& path, const Diagnostics& diagnostics) {
    Diagnostics named;
    for (const Diagnostic& diagnostic : diagnostics) {
        named.push_back({diagnostic.severity, "", Message("{0}: error: {1}", plain(path), plain(diagnostic.text()))});
    }
    return InputError(std::move(named));
}

ProjectFile openProject(const std::string& path) {
    ProjectFile file = parseFile(path, parseProject);
    for (const Diagnostic& diagnostic : file.diagnostics) {
        if (diagnostic.severity == Severity::Warning) {
            fmt::print(stderr, "{}\n", warningLine(path, diagnostic));
        }
    }
    if (hasErrors(file.diagnostics)) {
        throw inFile(path, file.diagnostics);
    }
    return file;
}

Project chosenProject(const ProjectFile& file, const std::optional<std::string>& option, const Arguments& arguments) {
    Project project = option ? applyOption(file.document, *option) : file.project;
    if (arguments.method) {
        Json changes = option ? Json::parse(findById(file.project.options, *option)->changesJson) : Json::object();
        changes["method"] = *arguments.method;
        ProjectFile changed = readProject(applyChanges(file.document, changes));
        if (hasErrors(changed.diagnostics)) {
            throw InputError(std::move(changed.diagnostics));
        }
        project = std::move(changed.project);
    }
    project.risk.seed = arguments.seed.value_or(project.risk.seed);
    project.risk.reportAtN = arguments.atN.empty() ? project.risk.reportAtN : arguments.atN;
    if (arguments.precisionPct) {
        project.risk.precisionPct = *arguments.precisionPct;
        // A precision that is asked for is worth a longer wait than the project's own.
        constexpr int patientLimit = 1'000'000;
        project.risk.sampleLimit = arguments.samples.value_or(std::max(project.risk.sampleLimit, patientLimit));
    }
    return arguments.samples ? withMonteCarlo(project) : project;
}

RunOptions runOptions(const Arguments& arguments) {
    return {.samples = arguments.precisionPct ? std::nullopt : arguments.samples,
            .threads = arguments.threads,
            .settlesVerdict = !arguments.precisionPct};
}

RiskResult assessWithProgress(const Project& project, const Arguments& arguments, std::string_view label) {
    return assessWithProgress(project, arguments, label, runOptions(arguments));
}

RiskResult assessWithProgress(const Project& project, const Arguments& arguments, std::string_view label,
                              RunOptions options) {
    if (arguments.preview) {
        return preview(project, options);
    }
    ProgressBar bar(label);
    options.onProgress = [&](const RiskResult& soFar) { bar.show(soFar); };
    return assess(project, options);
}

ExitStatus check(const Arguments& arguments) {
    const Diagnostics diagnostics = diagnosticsOf(arguments.path);
    Json listed{{"errors", Json::array()}, {"warnings", Json::array()}};
    for (const Diagnostic& diagnostic : diagnostics) {
        const bool isError = diagnostic.severity == Severity::Error;
        listed[isError ? "errors" : "warnings"].push_back(
            {{"line", diagnostic.line}, {"pointer", diagnostic.pointer}, {"message", diagnostic.message.text()}});
        if (!isError && !arguments.json) {
            fmt::print("{}\n", warningLine(arguments.path, diagnostic));
        }
    }
    if (arguments.json) {
        printJson(listed);
    }
    if (hasErrors(diagnostics)) {
        throw inFile(arguments.path, diagnostics);
    }
    if (!arguments.json) {
        fmt::print("{} is ready to run.\n", plain(arguments.path));
    }
    return Done;
}

ExitStatus listInputs(const Arguments& arguments) {
    if (arguments.schema) {
        printJson(projectJsonSchema());
    } else if (arguments.json) {
        printJson(toJson(defaultProject(Method::BestEstimate)));
    } else {
        fmt::print("{}", inputReference());
    }
    return Done;
}

} // namespace tqra::cli

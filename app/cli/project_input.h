#pragma once

#include "app/cli/commands.h"
#include "core/base/files.h"
#include "core/project/project_file.h"
#include "core/risk/assessment.h"

#include <string>

namespace tqra::cli {

/// The same errors, each beginning with the file's name.
[[nodiscard]] InputError inFile(const std::string& path, const Diagnostics& diagnostics);

/// Reads a file through `parse`, naming it in any InputError.
template <class Parse>
auto parseFile(const std::string& path, const Parse& parse) {
    try {
        return parse(readBytes(pathFromUtf8(path)));
    } catch (const InputError& error) {
        throw inFile(path, error.diagnostics());
    }
}

/// Prints the warnings, and throws the errors.
[[nodiscard]] ProjectFile openProject(const std::string& path);

/// The base project or one of its options, with the command line's seed, precision and method.
[[nodiscard]] Project chosenProject(const ProjectFile& file, const std::optional<std::string>& option,
                                    const Arguments& arguments);

[[nodiscard]] RunOptions runOptions(const Arguments& arguments);

/// assess(), with a progress bar; or preview(), if that was asked for.
[[nodiscard]] RiskResult assessWithProgress(const Project& project, const Arguments& arguments, std::string_view label);
[[nodiscard]] RiskResult assessWithProgress(const Project& project, const Arguments& arguments, std::string_view label,
                                            RunOptions options);

} // namespace tqra::cli

#pragma once

#include "core/studies/study.h"

namespace tqra {

/// Changes with any input of an assessment, and with the program's version.
[[nodiscard]] std::string runKey(const Project& project);

/// The same for all that a study's answer depends on.
/// @param options those of the base design
[[nodiscard]] std::string studyKey(const Study& study, const Project& project, const Json& options);

} // namespace tqra

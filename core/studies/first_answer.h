#pragma once

#include "core/studies/study.h"

namespace tqra {

/// Whether the study takes so long with this project's settings that a rough answer is worth having first.
[[nodiscard]] bool needsFirstAnswer(const Study& study, const Project& project);

[[nodiscard]] Message firstAnswerWarning();

/// The study with few samples, points and trials, and without its slowest parts. Its first finding says so.
[[nodiscard]] StudyResult firstAnswer(const Study& study, Project project, Json document, const StudyOptions& options);

} // namespace tqra

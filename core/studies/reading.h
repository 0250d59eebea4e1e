#pragma once

#include "core/studies/study.h"

namespace tqra {

/// Half of a 95 % interval, in standard errors.
inline constexpr double errorsIn95 = 1.96;

/// A study's tables as people are shown them: without what is for scripts, without columns that are empty, and with
/// half of the 95 % interval in place of each standard error. Keys and rows stay.
[[nodiscard]] std::vector<StudyTable> tablesForReaders(const StudyResult& study);

enum class Tone { Plain, Good, Doubtful, Bad };

/// Whether a cell says that something is met or safe, or that it is not.
[[nodiscard]] Tone toneOf(const StudyCell& cell);

} // namespace tqra

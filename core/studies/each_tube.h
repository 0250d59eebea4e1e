#pragma once

#include "core/studies/study.h"

namespace tqra {

/// Runs a study of one tube's equipment for each tube of a twin, seen from its own entry. The second tube's figures,
/// tables and charts have keys that begin with "second_tube_".
[[nodiscard]] StudyResult forEachTube(StudyFunction* study, const Project& twin, const Json& document,
                                      const StudyOptions& options);

} // namespace tqra

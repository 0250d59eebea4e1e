#pragma once

#include "core/studies/study.h"

namespace tqra {

/// All of an answer, with its words apart from their values, so that it can be shown later in any language.
[[nodiscard]] Json savedForm(const StudyResult& study);

/// Throws InputError if this is not such an object.
[[nodiscard]] StudyResult readStudy(const Json& json);

} // namespace tqra

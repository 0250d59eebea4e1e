#pragma once

#include "core/studies/comparison.h"

namespace tqra {

/// Every input in which each design differs from the first, by its key. It is for scripts.
[[nodiscard]] StudyTable differencesByKey(const std::vector<Design>& designs);

/// The same in words, without the defaults that another method brings.
[[nodiscard]] StudyTable differencesInWords(const std::vector<Design>& designs);

} // namespace tqra

#pragma once

#include "core/base/source.h"
#include "core/model/criterion.h"

#include <optional>
#include <string_view>

namespace tqra {

struct Project;

/// Whose rules a project is judged by. It selects the leading criterion, and the defaults of money and language.
enum class Jurisdiction { Uk, Italy };

/// Of a shipped criterion; nothing for any other.
[[nodiscard]] std::optional<Jurisdiction> jurisdictionOf(std::string_view criterionId) noexcept;

/// The one that the project names, or else its jurisdiction's, or else its first. Null if it has no criteria.
[[nodiscard]] const Criterion* leadingCriterion(const Project& project) noexcept;

/// Puts the jurisdiction's currency and values of the ALARP argument in place of the defaults.
void takeDefaultsOf(Jurisdiction jurisdiction, Project& project);
/// Where the default at a JSON pointer comes from, if the jurisdiction has one of its own.
[[nodiscard]] std::optional<Source> sourceOfDefault(Jurisdiction jurisdiction, std::string_view pointer);

} // namespace tqra

#pragma once

#include "core/base/diagnostic.h"
#include "core/model/project.h"

#include <array>
#include <functional>

namespace tqra {

/// Every fault and warning at once. The engine runs only projects without errors.
[[nodiscard]] Diagnostics validate(const Project& project);

/// The parts of the file that a second tube can change, and what within them it cannot.
inline constexpr std::array<std::string_view, 4> partsOfATube{"/tunnel", "/ventilation", "/traffic", "/safety"};
inline constexpr std::array<std::string_view, 3> sharedByTubes{"/tunnel/exits", "/tunnel/chainage_origin_m",
                                                               "/tunnel/chainage_falls"};
[[nodiscard]] bool canDifferInSecondTube(std::string_view pointer);

/// What `check` finds in the first tube, and what more it finds in the second, placed there.
[[nodiscard]] Diagnostics inEachTube(const Project& project, const std::function<Diagnostics(const Project&)>& check);

/// Throws InputError with the project's errors, if it has any.
void requireValid(const Project& project);

} // namespace tqra

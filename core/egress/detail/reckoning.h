#pragma once

#include "core/egress/detail/person.h"
#include "core/egress/evacuation.h"
#include "core/egress/outcome.h"
#include "core/egress/routes.h"
#include "core/traffic/vehicle.h"

#include <span>

namespace tqra::people {

/// Ends the stories of those whom it kills. The others were followed as if the dead had walked on.
void strike(const Explosion& explosion, std::span<Person> people, Trace& trace);

/// Counts people by how their stories ended. The undecided and those in refuges are left to the caller.
[[nodiscard]] Outcome reckon(std::span<const Person> people, std::span<const Vehicle> vehicles, const Tunnel& tunnel,
                             const Egress& egress, const Routes& routes);

/// At the end of each step, up to `endS`.
[[nodiscard]] std::vector<Census> censusOf(std::span<const Person> people, double stepS, double endS);

} // namespace tqra::people

#pragma once

#include <optional>
#include <string_view>

namespace tqra {

/// What the _hrr.csv file of an FDS run shows.
struct EnergyBudget {
    /// The heat that FDS's terms leave unaccounted for, as a share of all that the fire released: positive where the
    /// gas has lost it, negative where it has gained it. Nothing if there was no fire, or the file lacks the terms.
    std::optional<double> miss;
    std::optional<double> fireStartS; ///< the last time before any heat is released
};

/// Throws InputError.
[[nodiscard]] EnergyBudget readEnergyBudget(std::string_view bytes);

} // namespace tqra

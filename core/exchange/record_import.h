#pragma once

#include "core/exchange/import.h"

namespace tqra {

/// What happened in the whole tunnel, as it is in the project. What was not counted is left out.
struct TunnelRecord {
    double years = 0;
    std::optional<int> accidents; ///< with an injury
    std::optional<int> deaths;    ///< in those
    std::optional<int> fires;
    /// The shipped rates weigh as much as this many events of the tunnel's own. Assumed: with 3, tunnels differ from
    /// each other by about 60 %.
    double priorEvents = 3;
};

/// Sets the tunnel's factors on its rates, in place of any earlier ones. Throws InputError.
[[nodiscard]] Import importRecord(const TunnelRecord& record, const Project& project);

} // namespace tqra

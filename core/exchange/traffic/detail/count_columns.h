#pragma once

#include "core/tables/columns.h"

namespace tqra::counts {

/// The columns that hold one direction's vehicles. Those of a list are added up.
struct CountColumns {
    std::vector<std::size_t> flow;
    bool addsHeavy = false; ///< the flow's are only the light vehicles
    std::vector<std::size_t> heavy;
    std::vector<std::size_t> shares;
};

/// The directions that have columns of their own, if there are several.
[[nodiscard]] std::vector<std::string> directionsAcross(const MappedTable& table);

/// @param direction one of those; empty for the table's only flow, or its total
/// Throws InputError.
[[nodiscard]] CountColumns countColumns(const MappedTable& table, const std::string& direction,
                                        std::vector<Message>& notes);

} // namespace tqra::counts

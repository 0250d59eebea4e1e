// core/exchange/alignment: a road designer's gradients and exits into a tunnel.
#pragma once

#include "core/exchange/alignment/portals.h"
#include "core/exchange/alignment/road_file.h"
#include "core/exchange/import.h"

namespace tqra {

/// The part of a road between two portals, as a project would have it.
struct PlacedRoad {
    std::vector<Section> sections;
    Stationing stationing;
    Import import;
};

// All throw InputError.

/// The project takes the chainage of portal A; cross-sections stay.
[[nodiscard]] PlacedRoad placeRoad(const Road& road, const Portals& portals, const Project& project);
/// The whole of a table, from its first row to its last.
[[nodiscard]] Import importAlignment(const MappedTable& table, const Project& project);

/// @param portalAM the chainage that the table would give to portal A
[[nodiscard]] Import importExits(const MappedTable& table, const Project& project, double portalAM = 0);
/// That chainage, from the way in which a user writes it. A bare number is in metres.
[[nodiscard]] double exitsPortalM(const MappedTable& table, const std::string& written);

} // namespace tqra

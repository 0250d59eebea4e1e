#pragma once

#include "core/io/project_file.h"
#include "core/io/traffic_counts.h"

namespace tqra {

/// What a file would change in a project.
struct Import {
    Json values = Json::object(); ///< by JSON pointer
    std::vector<Message> notes;
};

// Each of these throws InputError.

[[nodiscard]] Import importTraffic(const TrafficProfile& profile, const Project& project);
/// Replaces the curve of the design fire with this id, or adds such a fire.
[[nodiscard]] Import importFireCurve(const MappedTable& table, const Project& project, const std::string& id);
/// Levels or gradients by chainage, or gradients by length. The first point is portal A; cross-sections stay.
[[nodiscard]] Import importAlignment(const MappedTable& table, const Project& project);
/// @param portalAM the chainage that the table would give to portal A
[[nodiscard]] Import importExits(const MappedTable& table, const Project& project, double portalAM = 0);

/// The document with the values set and the file named as their source. Throws InputError if that has errors.
[[nodiscard]] Json withImport(Json document, const Import& import, const std::string& fileName);

} // namespace tqra

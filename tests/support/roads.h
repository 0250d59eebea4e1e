#pragma once

#include "core/exchange/alignment/alignment_import.h"
#include "tests/support/projects.h"

#include <fmt/format.h>

#include <QString>

namespace tqra::testing {

[[nodiscard]] inline PlacedRoad inPlainTube(const Road& road, const Portals& portals = {}) {
    return placeRoad(road, portals,
                     parseProject(projectText(R"({"tunnel": {"sections": [{"length_m": 600}]}})")).project);
}

/// "300 at 2; 300 at -1", in metres and per cent.
[[nodiscard]] inline QString gradientsOf(const PlacedRoad& placed) {
    std::vector<std::string> parts;
    for (const Section& section : placed.sections) {
        parts.push_back(fmt::format("{:.7g} at {:.4g}", section.lengthM, section.gradientPct));
    }
    return QString::fromStdString(fmt::format("{}", fmt::join(parts, "; ")));
}

[[nodiscard]] inline QString notesOf(const Import& import) {
    QString text;
    for (const Message& note : import.notes) {
        text += QString::fromStdString(note.text()) + "\n";
    }
    return text;
}

/// The largest difference between the level of the sections and that expected, above portal A.
[[nodiscard]] inline double worstLevelM(const PlacedRoad& placed, const std::function<double(double)>& expectedM) {
    double worstM = 0;
    double fromM = 0;
    double levelM = 0;
    for (const Section& section : placed.sections) {
        for (int tenth = 0; tenth <= 10; ++tenth) {
            const double intoM = section.lengthM * tenth / 10;
            worstM = std::max(worstM, std::abs(levelM + intoM * section.gradientPct / 100 - expectedM(fromM + intoM)));
        }
        fromM += section.lengthM;
        levelM += section.lengthM * section.gradientPct / 100;
    }
    return worstM;
}

} // namespace tqra::testing

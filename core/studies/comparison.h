#pragma once

#include "core/studies/bench.h"

namespace tqra {

/// Expected deaths a year of one design minus those of another.
struct Change {
    double deaths = 0;
    double standardError = 0; ///< smaller than either design's own, as far as they met the same fires and people

    [[nodiscard]] double low() const noexcept { return deaths - halfWidth(); }
    [[nodiscard]] double high() const noexcept { return deaths + halfWidth(); }
    [[nodiscard]] bool withinNoise() const noexcept { return standardError > 0 && low() <= 0 && high() >= 0; }

private:
    /// Student's t at the 15 degrees of freedom of one stratum's replicates, for when that one holds the change.
    [[nodiscard]] double halfWidth() const noexcept { return 2.131 * standardError; }
};

/// In vehicle fires.
[[nodiscard]] Change changeBetween(const Assessment& base, const Assessment& other);
/// The same as a share of the base's deaths, of which there must be some. A sample that is too high in both cancels.
[[nodiscard]] Change shareChangeBetween(Assessment base, const Assessment& other);
/// In all hazards together.
[[nodiscard]] Change totalChangeBetween(const Assessment& base, const Assessment& other);

/// A table with a row for each design, and a column for each hazard and for their sum.
[[nodiscard]] StudyTable hazardTable();
void addHazardRow(StudyCell name, const RiskResult& result, StudyTable& table);

/// Why the difference between two projects' deaths says nothing of which design is safer; nothing if it does.
[[nodiscard]] std::optional<Message> whyNotComparable(const Project& base, const Project& other);

struct Design {
    std::string id;
    std::string name;
    Project project;
    Assessment assessment;
};

[[nodiscard]] Message nameOf(const Design& design);

/// The first is the base. An option that cannot be compared with it is judged against the first option with which it
/// can.
[[nodiscard]] StudyResult compareDesigns(const std::vector<Design>& designs);

} // namespace tqra

#pragma once

#include "core/base/curve.h"
#include "core/base/source.h"
#include "core/model/hazards.h"

#include <optional>
#include <string>
#include <vector>

namespace tqra {

/// Two accounts of the Italian decree give its lower line a factor of ten apart.
enum class ItalianLowerLine { Anas, Piarc };

/// Lines on the F-N plot, as points (N, F a year) joined and continued straight on log-log axes.
struct Criterion {
    std::string id;
    std::string name;
    Curve upper;                      ///< intolerable above
    Curve lower;                      ///< acceptable below; empty where the criterion has one line
    double fromN = 1;                 ///< fewer deaths are not judged
    std::optional<double> perLengthM; ///< the lines are for this length of tube; left out: for the whole tunnel
    Source source;
    bool judgesFires = true;
    bool judgesCollisions = false;
    bool judgesDangerousGoods = true;
    std::optional<ItalianLowerLine> lowerLine; ///< selects `lower` as a project is read

    [[nodiscard]] bool judges(HazardKind hazard) const noexcept {
        return hazard == HazardKind::Fire        ? judgesFires
               : hazard == HazardKind::Collision ? judgesCollisions
                                                 : judgesDangerousGoods;
    }
    bool operator==(const Criterion&) const = default;
};

/// F [1/year] of one of the criterion's lines at `n` deaths, for a whole tunnel of this length.
[[nodiscard]] double lineFrequency(const Criterion& criterion, const Curve& line, double n, double tunnelLengthM);

/// Sets `lower` by `lowerLine`, unless it is a line of the user's own.
void followLowerLine(Criterion& criterion);

/// The UK's and Italy's: those of a project that names none.
[[nodiscard]] std::vector<Criterion> shippedCriteria();
/// Those of format version 1, which has an Italian criterion for each lower line.
[[nodiscard]] std::vector<Criterion> defaultCriteria();
/// All of those, and the Dutch line.
[[nodiscard]] std::vector<Criterion> criterionLibrary();

} // namespace tqra

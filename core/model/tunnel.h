#pragma once

#include "core/base/distribution.h"
#include "core/model/stationing.h"

#include <optional>
#include <vector>

namespace tqra {

enum class WhichTube { First, Second };

enum class SectionOutline { Free, Box, Arch, Circle };

/// A stretch of constant shape and gradient. Dimensions left out follow from the others: see crossSection().
struct Section {
    double lengthM = 1000;
    std::optional<double> areaM2;
    std::optional<double> perimeterM;
    std::optional<double> heightM;
    std::optional<double> widthM;
    double gradientPct = 0;       ///< positive uphill from A to B
    double frictionFactor = 0.02; ///< Darcy's
    // These two only describe the drawing.
    SectionOutline shape = SectionOutline::Free;
    double curveRadiusM = 0; ///< positive to the left from A to B; 0 is straight
    bool operator==(const Section&) const = default;
};

struct CrossSection {
    double areaM2 = 0;
    double perimeterM = 0;
    double heightM = 0;
    double widthM = 0;

    [[nodiscard]] double hydraulicDiameterM() const noexcept { return 4 * areaM2 / perimeterM; }
};

struct Exit {
    double chainageM = 0;
    double widthM = 1.2;
    bool open = true;
    std::optional<int> refugeCapacity; ///< given: the door leads to a room for this many, and not out
    double refugeRatingS = 7200;       ///< for which it holds, once the air at its door is untenable
    bool operator==(const Exit&) const = default;
};

struct PortalLoss {
    double entry = 0.5;
    double exit = 1.0;
    bool operator==(const PortalLoss&) const = default;
};

struct LocalLoss {
    double chainageM = 0;
    double coefficient = 0;
    bool operator==(const LocalLoss&) const = default;
};

struct Lining {
    double conductivityWMK = 1.67;
    double densityKgM3 = 2585;
    double specificHeatJKgK = 940;
    bool operator==(const Lining&) const = default;
};

/// What air and smoke see of a tunnel.
struct Tube {
    std::vector<Section> sections{Section{}};
    PortalLoss portalLoss;
    std::vector<LocalLoss> localLosses;
    Lining lining;

    [[nodiscard]] double lengthM() const noexcept;
    /// The section that holds the chainage, or the nearest one.
    [[nodiscard]] const Section& sectionAt(double chainageM) const noexcept;
    bool operator==(const Tube&) const = default;
};

struct Tunnel : Tube {
    int lanes = 2;
    double laneWidthM = 3.5;
    double walkwayWidthM = 1.0;
    std::vector<Exit> exits;
    bool escapeByPortalA = true;
    bool escapeByPortalB = true;
    double chainageOriginM = 0;
    bool chainageFalls = false;

    [[nodiscard]] Stationing stationing() const noexcept { return {chainageOriginM, chainageFalls}; }
    bool operator==(const Tunnel&) const = default;
};

/// The exits of a twin tunnel, but for its refuges. They lead into the other tube.
struct CrossPassages {
    int holdsPersons = 50; ///< while traffic still runs in the other tube
    double closingReliability = 0.98;
    double lateClosureS = 900; ///< after detection, where closing fails
    double pressureReliability = 0.98;
    double crossingS = 15; ///< spent in the smoke that follows people in, without that pressure
    bool operator==(const CrossPassages&) const = default;
};

struct Ambient {
    double temperatureC = 15;
    double portalPressureDifferencePa = 0; ///< A minus B
    Distribution windSpeedMS;              ///< the part along the tunnel; positive blows into portal A
    double windPressureCoefficient = 0.7;
    Distribution draughtK;       ///< how much warmer the tunnel's air is than that outside
    Distribution weatherPaPerKm; ///< the weather's pressure at A less that at B, for each km between them
    bool operator==(const Ambient&) const = default;
};

/// Fills in what the section leaves out, taking it to be a box.
[[nodiscard]] CrossSection crossSection(const Section& section) noexcept;

/// Pressure at portal A minus that at B [Pa], with the wind's share: Cp rho w |w| / 2.
[[nodiscard]] double portalPressurePa(const Ambient& ambient, double windSpeedMS) noexcept;

/// The natural draught [Pa], from A to B: rho g (rise from A to B) dT / T, and the weather's part.
[[nodiscard]] double draughtPressurePa(const Tube& tube, double temperatureC, double draughtK,
                                       double weatherPaPerKm) noexcept;

} // namespace tqra

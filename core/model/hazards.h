#pragma once

#include "core/base/source.h"
#include "core/model/frequency.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace tqra {

enum class HazardKind { Fire, Collision, DangerousGoods };
inline constexpr std::array hazardKinds{HazardKind::Fire, HazardKind::Collision, HazardKind::DangerousGoods};

/// For each 1e9 vehicle-km, in the conditions that Collisions names.
struct CollisionRate {
    double accidents = 0; ///< with an injury
    double casualties = 0;
    double deaths = 0;
    std::vector<double> fatalCrashes; ///< relative numbers with 1, 2, 3... deaths
    bool operator==(const CollisionRate&) const = default;
};

struct Collisions {
    CollisionRate oneWay{60, 95, 1.88, {9764, 829, 149, 37, 22, 4, 2, 1, 0, 2}};
    CollisionRate twoWay{53.5, 114, 5.24, {7388, 1259, 230, 64, 21, 5}};
    std::vector<RateZone> zones{{0, 0.23}, {50, 0.16}, {150, 0.10}}; ///< from the nearer portal
    // The tube for which the rates hold as they are.
    double lengthM = 2000;
    double aadt = 20000;
    double hgvShare = 0.15;
    double speedKmH = 80;
    // Powers of the ratio to those.
    double accidentsByTraffic = 0.47;
    double casualtiesByTraffic = 0.25;
    double casualtiesByHgvShare = 0.39;
    double accidentsBySpeed = 2;
    double deathsBySpeed = 4;
    // From the tunnel's own record.
    double siteFactor = 1;
    double severityFactor = 1; ///< on the deaths alone
    bool operator==(const Collisions&) const = default;
};

enum class AdrCategory { A, B, C, D, E };

/// It is a liquid if it boils above the temperature at which it is carried.
struct Substance {
    std::string id;
    std::string name;
    double molarMassGMol = 29;
    double carriedAtC = 15;
    double boilsAtC = 50;
    double liquidDensityKgM3 = 800;
    double latentHeatKjKg = 400;
    double specificHeatKjKgK = 2;
    double vapourPressureKPa = 0;    ///< of a liquid
    double heatOfCombustionMjKg = 0; ///< 0: it does not burn
    double burningRateKgM2S = 0.055; ///< of a deep pool
    double lowerFlammablePct = 2;
    // Y = a + b ln(sum of C^n dt), with C in mg/m3 and t in minutes.
    double probitA = 0;
    double probitB = 0; ///< 0: it is not toxic
    double probitN = 1;
    Source source;

    [[nodiscard]] bool isLiquid() const noexcept { return boilsAtC > carriedAtC; }
    [[nodiscard]] bool burns() const noexcept { return heatOfCombustionMjKg > 0; }
    bool operator==(const Substance&) const = default;
};

/// What one kind of vehicle carries.
struct Load {
    std::string id;
    std::string name;
    std::string substance;
    double massKg = 20000;
    double share = 0;                          ///< of the vehicles with dangerous goods; for a fuel, of all vehicles
    AdrCategory lastCategory = AdrCategory::C; ///< that lets it through
    double leaksPer1e9Km = 0;                  ///< in crashes
    bool isFuel = false;                       ///< the vehicle's own, which no category bars
    double tankPressureMPa = 20;               ///< of a compressed gas
    Source source;
    bool operator==(const Load&) const = default;
};

enum class ReleaseKind { PoolFire, TorchFire, CloudExplosion, Bleve, Toxic, TankRupture };

struct Release {
    std::string id;
    std::string name;
    ReleaseKind kind = ReleaseKind::PoolFire;
    std::string load;
    double rateKgS = 20;     ///< unless the tank bursts
    double chanceInLeak = 0; ///< in a crash
    double chanceInFire = 0; ///< of its vehicle, from any other cause
    Source source;
    bool operator==(const Release&) const = default;
};

[[nodiscard]] std::vector<Substance> substanceLibrary();
[[nodiscard]] std::vector<Load> loadLibrary();
[[nodiscard]] std::vector<Release> releaseLibrary();

struct Drainage {
    double spacingM = 50; ///< 0: a slot all along the kerb
    double capacityLS = 33;
    double crossfallPct = 2.5;
    bool operator==(const Drainage&) const = default;
};

enum class BlastHarm { Hse, Lung };

struct DangerousGoods {
    static constexpr double usualShare = 0.04;

    std::optional<bool> enabled; ///< left out: on, once a share or a category is given
    std::optional<double> share; ///< of the heavy goods vehicles
    std::optional<AdrCategory> category;
    std::vector<double> restrictedHours; ///< in which the category holds; empty: all
    Drainage drainage;
    double ignitionS = 120;  ///< of a cloud, after the crash
    double tankFailsS = 900; ///< after its vehicle catches fire
    double cloudBlastShare = 0.2;
    BlastHarm blastHarm = BlastHarm::Hse;
    std::vector<Substance> substances = substanceLibrary();
    std::vector<Load> loads = loadLibrary();
    std::vector<Release> releases = releaseLibrary();

    [[nodiscard]] bool isOn() const noexcept { return enabled.value_or(share || category); }
    [[nodiscard]] bool bars(const Load& load, int hour) const noexcept;
    bool operator==(const DangerousGoods&) const = default;
};

struct Hazards {
    Collisions collisions;
    DangerousGoods dangerousGoods;
    bool operator==(const Hazards&) const = default;
};

} // namespace tqra

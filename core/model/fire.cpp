#include "core/model/fire.h"

#include <algorithm>

namespace tqra {
namespace {

constexpr double minute = 60;

/// Whole-car yields of Lonnermark and Blomqvist (2006), recalled. HF is 0.7 kg over 250 kg of fuel.
constexpr Fuel carFuel{.heatOfCombustionMjKg = 25,
                       .sootYield = 0.064,
                       .coYield = 0.063,
                       .hcnYield = 0.0016,
                       .hclYield = 0.013,
                       .hfYield = 0.0028,
                       .so2Yield = 0.005};

/// Mixed cargo, assumed: soot and CO between wood and polyurethane burning in a confined load.
constexpr Fuel cargoFuel{
    .heatOfCombustionMjKg = 25, .sootYield = 0.1, .coYield = 0.05, .hcnYield = 0.0016, .hclYield = 0.005};

/// Heptane (Tewarson), recalled, with the soot and CO of a large pool fire assumed.
constexpr Fuel liquidFuel{.heatOfCombustionMjKg = 41.2, .sootYield = 0.06, .coYield = 0.02};

struct Phases {
    double growthMin, plateauMin, decayMin;
};

DesignFire entry(const char* id, const char* name, double peakMw, Growth growth, Phases phases, double lengthM,
                 const Fuel& fuel, const Source& source) {
    return {.id = id,
            .name = name,
            .growth = growth,
            .peakMw = peakMw,
            .growthS = phases.growthMin * minute,
            .plateauS = phases.plateauMin * minute,
            .decayS = phases.decayMin * minute,
            .vehicleLengthM = lengthM,
            .fuel = fuel,
            .source = source};
}

} // namespace

Curve heatReleaseCurve(const DesignFire& fire) {
    if (fire.growth == Growth::Table) {
        return fire.hrrMwByTimeS;
    }
    // Twenty chords keep the heat of a parabola within 0.2 %.
    const int chords = fire.growth == Growth::TSquared ? 20 : 1;
    Curve curve;
    for (int point = 0; point <= chords; ++point) {
        const double share = static_cast<double>(point) / chords;
        curve.push_back({share * fire.growthS, fire.peakMw * share * share});
    }
    if (fire.plateauS > 0) {
        curve.push_back({fire.growthS + fire.plateauS, fire.peakMw});
    }
    curve.push_back({fire.growthS + fire.plateauS + fire.decayS, 0});
    return curve;
}

DesignFire developed(DesignFire fire, const FireCourse& course, double smoulderingMw) {
    for (double Fuel::*yield :
         {&Fuel::sootYield, &Fuel::coYield, &Fuel::hcnYield, &Fuel::hclYield, &Fuel::hfYield, &Fuel::so2Yield}) {
        fire.fuel.*yield *= course.yieldFactor;
    }
    if (fire.growth == Growth::Table) {
        return fire;
    }
    fire.peakMw *= course.peakFactor;
    fire.growthS *= course.growthFactor;
    fire.plateauS /= course.peakFactor;
    fire.decayS /= course.peakFactor;
    if (course.smoulderingS > 0) {
        // A small fire smoulders in proportion (assumed).
        constexpr double mostOfPeak = 0.2;
        const double fromMw = std::min(smoulderingMw, mostOfPeak * fire.peakMw);
        Curve curve{{0, 0}};
        for (const auto& [timeS, heatMw] : heatReleaseCurve(fire)) {
            curve.push_back({course.smoulderingS + timeS, timeS < fire.growthS ? std::max(fromMw, heatMw) : heatMw});
        }
        fire.growth = Growth::Table;
        fire.hrrMwByTimeS = std::move(curve);
    }
    return fire;
}

std::vector<DesignFire> fireLibrary() {
    using enum Growth;
    Fuel electricCarFuel = carFuel;
    electricCarFuel.hfYield = 0.006;
    const Source cetu{Status::Recalled, "CETU design fire; yields recalled or assumed"};
    return {
        entry("minor", "Minor fire, put out early", 1, Linear, {5, 5, 5}, 5, carFuel, {Status::Assumed, ""}),
        entry("car", "Car", 5, Linear, {10, 10, 20}, 5, carFuel,
              {Status::Recalled, "NFPA 502: 5 MW at 10 min; plateau and decay assumed"}),
        entry("electric_car", "Electric car", 7, Linear, {10, 10, 20}, 5, electricCarFuel,
              {Status::Recalled, "Peak within the 5 to 10 MW of Hodges et al.; twice a car's HF (Lecocq 2012)"}),
        entry("several_cars", "Several cars", 8, Linear, {5, 25, 20}, 10, carFuel, cetu),
        entry("van", "Van", 15, Linear, {5, 60, 15}, 6, carFuel, cetu),
        entry("bus", "Bus", 30, Linear, {10, 50, 30}, 12, carFuel, cetu),
        entry("truck", "Lorry, light load", 47, TSquared, {10, 50, 30}, 12, cargoFuel,
              {Status::Assumed, "Peak from Khaksari and Harun (2023); times and yields assumed"}),
        entry("lorry", "Lorry, heavy load", 100, Linear, {10, 60, 20}, 15, cargoFuel, cetu),
        entry("tanker", "Tanker", 200, Linear, {10, 60, 30}, 15, liquidFuel, cetu),
    };
}

} // namespace tqra

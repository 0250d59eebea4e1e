#pragma once

#include "core/smoke/detail/fitted_constants.h"

#include <cstddef>

namespace tqra::smoke {

inline constexpr int maxLayers = 24;
inline constexpr int liningModes = 4;
inline constexpr int ventHeights = 2; ///< the ceiling, and the road
/// Floats before the first cell and after the last face of every row, which vector loads may run into.
inline constexpr int rowPadding = 16;

/// What the air carries, each per volume. Amounts of fuel are given as the gas volume that their heat would make.
enum Scalar {
    Deficit,     ///< b = 1 - rho / rho0
    BurntFuel,   ///< all species follow from it by their yields
    StarvedFuel, ///< the part of it that burnt short of air
    ScalarCount
};

/// A run of cells; the faces from `begin` to `end` inclusive bound them.
struct Reach {
    int begin = 0;
    int end = 0;
};

/// The solver's memory as the kernels see it: plain pointers, so that code built for one instruction set shares no
/// inline function with code built for another.
///
/// A row runs along the tunnel; face i is on the A side of cell i. A layered array has one row for each layer from
/// the road up, `stride` apart; a value "above" a layer belongs to the interface with the next. Heat flows are in
/// m3/s of gas made, pressures are divided by the ambient density, and temperatures are (T - T0) / T0.
struct Arrays {
    int layers = 0;
    std::ptrdiff_t stride = 0;
    float cellLengthM = 0;
    bool isVented = false;
    FittedConstants fitted;

    // One value for each layer
    float* areaShare = nullptr;
    float* intakeShare = nullptr;  ///< of what a plume takes in
    float* outletShare = nullptr;  ///< of what it gives out
    float* coreShare = nullptr;    ///< of the heat and smoke that it brings from the fire
    float* fanShare = nullptr;     ///< of the gas that a jet fan draws
    float* vehicleShare = nullptr; ///< of the vehicles' drag, divided by the area share

    float roadShare = 0; ///< of the lowest layer's lining

    // Geometry of cells
    float* volumeM3 = nullptr;
    float* heightM = nullptr;
    float* beamLengthM = nullptr;
    float* thicknessM = nullptr; ///< layered
    float* liningM2 = nullptr;   ///< layered

    // Geometry of faces
    float* areaM2 = nullptr;
    float* wallStress = nullptr;        ///< Darcy's factor over 8
    float* resistance = nullptr;        ///< pressure lost per squared speed
    float* narrowing = nullptr;         ///< half the fall in 1 / A^2 across the face, times its own A^2
    float* freedom = nullptr;           ///< 0 where all layers are made to move as one, otherwise 1
    float* climbM = nullptr;            ///< layered: from the middle of the cell before to that of the cell after
    float* wallDragPerM = nullptr;      ///< layered
    float* perSpacingAbove = nullptr;   ///< layered: one over the distance between the middles of two layers
    float* conductanceAboveM = nullptr; ///< layered: exchange flow per diffusivity

    // State
    float* scalar[ScalarCount] = {};     ///< layered, in cells
    float* speedMS = nullptr;            ///< layered, at faces
    float* upflowAbove = nullptr;        ///< layered, in cells
    float* liningMode[liningModes] = {}; ///< layered, in cells: their sum is the surface temperature

    // Set for each frame
    Reach plumes;
    float* entrainment = nullptr;   ///< cells
    float* stirringM2S2 = nullptr;  ///< faces: squared friction speed of fans and vehicles
    float* queueDragPerM = nullptr; ///< faces
    float* drawShare = nullptr;     ///< layered: of the extraction at the ceiling
    float* convection = nullptr;    ///< layered: loss = convection t + emission ((1 + t)^4 - 1) - liningReturn
    float* emission = nullptr;
    float* liningReturn = nullptr;
    float* temperature = nullptr;   ///< layered
    float* fuelPerMass = nullptr;   ///< layered: BurntFuel over the density ratio
    float* radiationKwM2 = nullptr; ///< layered: from smoke and lining, downwards

    // Set as the vents change, in cells
    float* supply[ventHeights] = {};         ///< by VentHeight
    float* coldExtraction[ventHeights] = {}; ///< as a volume of ambient air
    float* nozzleThrust = nullptr;
    float* intoShafts = nullptr;
    float* fromShafts = nullptr; ///< a part of `supply`

    // Set for each step
    float* heatDemand = nullptr; ///< cells: what the fires would release with enough air
    float* burning = nullptr;
    float* heating = nullptr;    ///< the part of `burning` that stays in the gas
    float* coreWeight = nullptr; ///< 1 where they leave by `coreShare`, less where that would use up all oxygen
    float* expansion = nullptr;
    float* meanDeficit = nullptr;
    float* fanDeficit = nullptr;
    float* addedFlow = nullptr;          ///< faces: the expansion, and the flow of vents, between portal A and here
    float* extraction[ventHeights] = {}; ///< cells: as a volume of the gas there
    float* ventGain = nullptr;           ///< cells: supply less extraction
    float* facePressure = nullptr;       ///< what each face adds towards B
    float* heatLoss = nullptr;           ///< layered
    float* pressure = nullptr;           ///< layered: hydrostatic, from the road up
    float* nextSpeedMS = nullptr;
    float* exchangeAbove = nullptr; ///< layered, at faces
    float* flux[ScalarCount] = {};  ///< layered, at faces
};

/// The constants of one solve that depend on its fuel, lining and ambient temperature.
struct Properties {
    float heatToGas = 0;        ///< share of the heat released
    float fuelPerMassLimit = 0; ///< at which burning stops
    float flameTemperature = 0;
    float absorptionPerM = 0; ///< per unit of BurntFuel
    float ambientK = 0;
    float ambientEmissionWM2 = 0;
    float modeDecay[liningModes] = {}; ///< over a frame
    float modeGain[liningModes] = {};  ///< temperature per W/m2 held for a frame
    float fuelPerMassWithoutOxygen = 0;
};

} // namespace tqra::smoke

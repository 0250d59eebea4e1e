#pragma once

#include "core/base/constants.h"
#include "core/smoke/detail/fitted_constants.h"
#include "core/smoke/flame.h"

/// The constants of the smoke model that are not fitted. docs/smoke-model.md gives the equations that use them and says
/// which are assumed or taken from a source.
namespace tqra::smoke {

/// rho cp T of air at constant pressure: heat of this much makes one more cubic metre of gas.
inline constexpr double heatPerVolumeJM3 = airDensityTemperatureKgKM3 * airSpecificHeatJKgK;
inline constexpr double stefanBoltzmannWM2K4 = 5.670e-8;
inline constexpr double frameIntervalS = 5;

// Plume
inline constexpr float fireZoneHeights = 1.0F; ///< length of the zone of a small fire, in tunnel heights

// Vertical mixing
inline constexpr float overturning = 4.0F;
inline constexpr double vehicleHeightM = 2.5;

// Heat loss
inline constexpr float gasAbsorptionM2Kg = 20.0F; ///< by carbon dioxide and steam, per kg of fuel burnt

// Extraction
inline constexpr float plugHolingFroude = 1.33F;   ///< at which one opening starts to draw from below the smoke
inline constexpr float unresolvedDrawShare = 0.5F; ///< of that depth; the solved flow draws up the rest

// Water
inline constexpr double evaporationJKg = 2.6e6;
inline constexpr double fullEvaporationK = 300; ///< above ambient
inline constexpr double dropletSpeedMS = 5;
inline constexpr float quenchedShare = 0.2F; ///< of the fuel, which under water gives CO as if short of air

// Combustion
inline constexpr double heatPerOxygenJKg = 13.1e6;
inline constexpr double heatPerCo2JKg = 13.3e6;
inline constexpr double limitingOxygenPct = 7;
inline constexpr double flameRiseK = 1350;
inline constexpr double starvedCoYield = 0.2;
inline constexpr double massExtinctionM2Kg = 8700;

// The names that release 1.0 installed.
inline constexpr float plumeEntrainmentFactor = FittedConstants{}.plumeEntrainmentFactor;
inline constexpr float flameEntrainmentKgMJ = FittedConstants{}.flameEntrainmentKgMJ;
inline constexpr float windEntrainmentShare = FittedConstants{}.windEntrainmentShare;
inline constexpr float intakeExponent = FittedConstants{}.intakeExponent;
inline constexpr float outletExponent = FittedConstants{}.outletExponent;
inline constexpr float coreExponentRatio = FittedConstants{}.coreExponentRatio;
inline constexpr float flameLengthFactor = FittedConstants{}.flameLengthFactor;
inline constexpr float flameTilt = FittedConstants{}.flameTilt;
inline constexpr float flameRadiationLost = FittedConstants{}.flameRadiationLost;
inline constexpr float wallMixing = FittedConstants{}.wallMixing;
inline constexpr float shearMixing = FittedConstants{}.shearMixing;
inline constexpr float wallShear = FittedConstants{}.wallShear;
inline constexpr float dampingRichardson = FittedConstants{}.dampingRichardson;
inline constexpr float fanJetHeights = FittedConstants{}.fanJetHeights;
inline constexpr float naturalTransferWM2K = FittedConstants{}.naturalTransferWM2K;
inline constexpr float forcedTransferJM3K = FittedConstants{}.forcedTransferJM3K;
inline constexpr float greatestEmissivity = FittedConstants{}.greatestEmissivity;
inline constexpr float sootAbsorptionM2Kg = FittedConstants{}.sootAbsorptionM2Kg;

} // namespace tqra::smoke

#pragma once

namespace tqra::smoke {

/// The constants of the smoke model whose values tests/validation/fit.py writes. Only that fit solves with others.
struct FittedConstants {
    // Plume
    float plumeEntrainmentFactor = 1.66F; ///< on a free plume; also covers the ceiling jet and its jump
    float flameEntrainmentKgMJ = 4.09F;
    float slendernessExponent = 0.589F;   ///< a section that is low for its area takes in less air
    float windEntrainmentShare = 0.0255F; ///< of the air that flows past the fire
    float intakeExponent = 0.798F;        ///< the share taken in below an area fraction s is s to this power
    float outletExponent = 2.36F;         ///< the same for the share given out, in still air
    float bentOutletExponent = 1.58F;     ///< and in a strong wind, which lays the plume over
    float bendingFroude = 0.586F;         ///< the plume is half laid over at this speed, over that of its buoyancy
    float coreExponentRatio = 2.42F;      ///< in still air the fire's own heat and smoke rise higher than the rest
    float lowFlameShare = 0.0297F;        ///< of them, which is released in the lowest third
    float flameLengthFactor = 6.1F;
    float flameTilt = 0.902F;          ///< downwind shift of the zone in a strong wind, in half lengths
    float flameRadiationLost = 0.116F; ///< share that reaches the lining; smoke absorbs the rest

    // Vertical mixing
    float wallMixing = 0.0866F;
    float shearMixing = 0.000833F;
    float wallShear = 54.9F; ///< unresolved shear, in friction speeds per tunnel height
    float dampingRichardson = 0.479F;
    float momentumMixingRatio = 4.0F; ///< to that of heat and smoke, in air of one temperature
    float momentumRichardson = 0.0847F;
    float obstacleDragShare = 0.472F; ///< of a local loss, which brakes each layer by its own speed
    float fanJetHeights = 5.66F;      ///< length of a fan's jet, in tunnel heights

    // Extraction
    float ventStirringMS = 0.977F; ///< of the unresolved flow around the openings
    float slotDepthFactor = 3.09F; ///< on the depth from which a row of ports draws

    // Heat loss: natural convection is that at a difference as large as the ambient temperature
    float naturalTransferWM2K = 20.2F;
    float warmRoadTransferWM2K = 67.6F; ///< from a road that radiation has made warmer than the air
    float forcedTransferJM3K = 2.46F;   ///< per m/s of ambient air
    float greatestEmissivity = 0.586F;
    float sootAbsorptionM2Kg = 327.0F; ///< of heat radiation
};

} // namespace tqra::smoke

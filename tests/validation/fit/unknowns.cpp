#include "tests/validation/fit/unknowns.h"

namespace tqra::fit {

std::vector<Unknown> unknownsOf(Trial& trial) {
    smoke::FittedConstants& model = trial.model;
    return {
        {"plumeEntrainmentFactor", &model.plumeEntrainmentFactor, 0.5, 2, 5},
        {"flameEntrainmentKgMJ", &model.flameEntrainmentKgMJ, 0.5, 3, 8},
        {"slendernessExponent", &model.slendernessExponent, 0, 0.2, 1},
        {"windEntrainmentShare", &model.windEntrainmentShare, 0, 0.05, 0.5},
        {"intakeExponent", &model.intakeExponent, 0.3, 1, 2},
        {"outletExponent", &model.outletExponent, 1, 3, 8},
        {"bentOutletExponent", &model.bentOutletExponent, 1, 1.5, 4},
        {"bendingFroude", &model.bendingFroude, 0.1, 0.5, 2},
        {"coreExponentRatio", &model.coreExponentRatio, 1, 2, 5},
        {"lowFlameShare", &model.lowFlameShare, 0, 0.05, 0.3},
        {"flameLengthFactor", &model.flameLengthFactor, 1, 5, 15},
        {"flameTilt", &model.flameTilt, 0, 0.8, 1},
        {"flameRadiationLost", &model.flameRadiationLost, 0.1, 0.2, 1},
        {"wallMixing", &model.wallMixing, 0.02, 0.1, 0.3},
        {"shearMixing", &model.shearMixing, 0, 0.002, 0.02},
        {"wallShear", &model.wallShear, 5, 30, 80},
        {"dampingRichardson", &model.dampingRichardson, 0.02, 0.25, 1},
        {"momentumMixingRatio", &model.momentumMixingRatio, 0.5, 2, 5},
        {"momentumRichardson", &model.momentumRichardson, 0.02, 0.15, 1},
        {"obstacleDragShare", &model.obstacleDragShare, 0, 0.5, 1},
        {"fanJetHeights", &model.fanJetHeights, 3, 8, 20},
        {"ventStirringMS", &model.ventStirringMS, 0, 1, 6},
        {"slotDepthFactor", &model.slotDepthFactor, 0.5, 2, 8},
        {"naturalTransferWM2K", &model.naturalTransferWM2K, 3, 20, 45},
        {"warmRoadTransferWM2K", &model.warmRoadTransferWM2K, 3, 40, 120},
        {"forcedTransferJM3K", &model.forcedTransferJM3K, 2, 3, 10},
        {"greatestEmissivity", &model.greatestEmissivity, 0.1, 0.7, 1},
        {"sootAbsorptionM2Kg", &model.sootAbsorptionM2Kg, 100, 500, 3000},
        {"memorial friction", &trial.arch.frictionFactor, 0.015, 0.02, 0.04},
        {"memorial loop", &trial.arch.loopLoss, 0.1, 1, 2},
        {"memorial portal loop", &trial.arch.portalLoopLoss, 0.1, 0.4, 2},
        {"memorial fans", &trial.arch.fanEfficiency, 0.6, 0.9, 1},
        {"transverse friction", &trial.flat.frictionFactor, 0.015, 0.02, 0.04},
        {"transverse loop", &trial.flat.loopLoss, 0.1, 1, 2},
    };
}

} // namespace tqra::fit

#include "tests/verification/smoke/cases.h"

namespace tqra::testing {

Section referenceSection(double lengthM, double gradientPct) {
    return {.lengthM = lengthM,
            .areaM2 = referenceAreaM2,
            .perimeterM = 32,
            .heightM = referenceHeightM,
            .widthM = 9.2,
            .gradientPct = gradientPct};
}

SmokeCase steadyFire(double heatMw) {
    SmokeCase smokeCase;
    smokeCase.tube.sections = {referenceSection()};
    smokeCase.fire = {500, {{0, heatMw}}};
    return smokeCase;
}

SmokeCase referenceCase(double peakMw) {
    SmokeCase smokeCase = steadyFire(0);
    smokeCase.fire = {505, {{0, 0}, {300, peakMw}}};
    for (const double chainageM : {100, 200, 800, 900}) {
        addFans(smokeCase, {.chainageM = chainageM}, 120);
    }
    return smokeCase;
}

void addFans(SmokeCase& smokeCase, const JetFanGroup& fans, double startS, double setting) {
    smokeCase.fanCommands.push_back({startS, smokeCase.fans.size(), setting});
    smokeCase.fans.push_back(fans);
}

VehicleBand vehiclesBetween(double fromM, double toM, double speedMS, double dragAreaM2PerM) {
    return {.from = {fromM, fromM}, .to = {toM, toM}, .speedMS = speedMS, .dragAreaM2PerM = dragAreaM2PerM};
}

} // namespace tqra::testing

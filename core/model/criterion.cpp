#include "core/model/criterion.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

Curve slopeMinusOne(double frequencyAtOne) {
    return {{1, frequencyAtOne}, {1000, frequencyAtOne / 1000}};
}

} // namespace

double lineFrequency(const Criterion& criterion, const Curve& line, double n, double tunnelLengthM) {
    const auto after = std::upper_bound(line.begin() + 1, line.end() - 1, n,
                                        [](double value, const CurvePoint& point) { return value < point.x; });
    const CurvePoint& before = *(after - 1);
    const double slope = std::log(after->y / before.y) / std::log(after->x / before.x);
    return before.y * std::pow(n / before.x, slope) * tunnelLengthM / criterion.perLengthM.value_or(tunnelLengthM);
}

std::vector<Criterion> defaultCriteria() {
    return {
        {.id = "uk",
         .name = "UK (HSE)",
         .upper = slopeMinusOne(1e-2),
         .lower = slopeMinusOne(1e-4),
         .source = {Status::Recalled, "R2P2 para 136 gives 2e-4 a year at 50 deaths (second-hand); the slope and the "
                                      "lower line are recalled HSE practice"}},
        {.id = "italy-anas",
         .name = "Italy (lower line of ANAS)",
         .upper = slopeMinusOne(0.1),
         .lower = slopeMinusOne(1e-4),
         .source = {Status::Recalled, "D.Lgs. 264/2006 as in the ANAS guidelines of 2009; Allegato 3 was not opened"}},
        {.id = "italy-piarc",
         .name = "Italy (lower line of PIARC)",
         .upper = slopeMinusOne(0.1),
         .lower = slopeMinusOne(1e-3),
         .source = {Status::Recalled, "D.Lgs. 264/2006 as in PIARC 2012R23; Allegato 3 was not opened"}},
    };
}

std::vector<Criterion> criterionLibrary() {
    std::vector<Criterion> library = defaultCriteria();
    library.push_back(
        {.id = "netherlands",
         .name = "Netherlands",
         .upper = {{10, 1e-3}, {1000, 1e-7}},
         .fromN = 10,
         .perLengthM = 1000,
         .source = {Status::Confirmed, "Warvw art. 6(1). The law prescribes the QRA-tunnels model, so this "
                                       "verdict is only indicative"}});
    return library;
}

} // namespace tqra

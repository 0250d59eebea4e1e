#include "core/model/criterion.h"

#include <algorithm>
#include <cmath>

namespace tqra {
namespace {

Curve slopeMinusOne(double frequencyAtOne) {
    return {{1, frequencyAtOne}, {1000, frequencyAtOne / 1000}};
}

Curve pointsOf(ItalianLowerLine line) {
    return slopeMinusOne(line == ItalianLowerLine::Anas ? 1e-4 : 1e-3);
}

Criterion ukCriterion() {
    return {.id = "uk",
            .name = "UK (HSE)",
            .upper = slopeMinusOne(1e-2),
            .lower = slopeMinusOne(1e-4),
            .source = {Status::Recalled, "One point of the upper line is from HSE's Reducing Risks, Protecting People. "
                                         "The slope and the lower line are usual practice, and were not checked "
                                         "against a text. Confirm these lines with your authority"}};
}

Criterion italianCriterion(const char* id, const char* name, ItalianLowerLine line) {
    return {.id = id,
            .name = name,
            .upper = slopeMinusOne(0.1),
            .lower = pointsOf(line),
            .source = {Status::Recalled, "Not checked against the decree, whose lower line ANAS and PIARC give a "
                                         "factor of ten apart. Confirm these lines with your authority"}};
}

} // namespace

double lineFrequency(const Criterion& criterion, const Curve& line, double n, double tunnelLengthM) {
    const auto after = std::upper_bound(line.begin() + 1, line.end() - 1, n,
                                        [](double value, const CurvePoint& point) { return value < point.x; });
    const CurvePoint& before = *(after - 1);
    const double slope = std::log(after->y / before.y) / std::log(after->x / before.x);
    return before.y * std::pow(n / before.x, slope) * tunnelLengthM / criterion.perLengthM.value_or(tunnelLengthM);
}

void followLowerLine(Criterion& criterion) {
    const bool isOwn = !criterion.lower.empty() && criterion.lower != pointsOf(ItalianLowerLine::Anas) &&
                       criterion.lower != pointsOf(ItalianLowerLine::Piarc);
    if (isOwn) {
        criterion.lowerLine.reset();
    } else if (criterion.lowerLine) {
        criterion.lower = pointsOf(*criterion.lowerLine);
    }
}

std::vector<Criterion> shippedCriteria() {
    Criterion italy = italianCriterion("italy", "Italy (D.Lgs. 264/2006)", ItalianLowerLine::Anas);
    italy.lowerLine = ItalianLowerLine::Anas;
    return {ukCriterion(), italy};
}

std::vector<Criterion> defaultCriteria() {
    return {ukCriterion(), italianCriterion("italy-anas", "Italy (lower line of ANAS)", ItalianLowerLine::Anas),
            italianCriterion("italy-piarc", "Italy (lower line of PIARC)", ItalianLowerLine::Piarc)};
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
    library.push_back(shippedCriteria().back());
    return library;
}

} // namespace tqra

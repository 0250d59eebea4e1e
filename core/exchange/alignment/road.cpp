#include "core/exchange/alignment/road.h"

#include "core/exchange/alignment/detail/station_text.h"
#include "core/model/stationing.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tqra {

double Grade::slopeAt(double placeM) const {
    const double share = (placeM - startM) / (endM - startM);
    if (!isCircular) {
        return std::lerp(startSlope, endSlope, share);
    }
    // On a circle it is the sine of the angle that changes evenly.
    return std::tan(std::asin(std::lerp(std::sin(std::atan(startSlope)), std::sin(std::atan(endSlope)), share)));
}

double Grade::riseM(double placeM) const {
    const double slope = slopeAt(placeM);
    return (placeM - startM) *
           (isCircular ? std::tan((std::atan(startSlope) + std::atan(slope)) / 2) : (startSlope + slope) / 2);
}

const StationMark& Road::markAt(double placeM, bool backwards) const {
    constexpr double roundingM = 1e-6;
    const double beyondM = placeM + (backwards ? -roundingM : roundingM);
    return *(std::ranges::upper_bound(marks.begin() + 1, marks.end(), beyondM, {}, &StationMark::placeM) - 1);
}

bool Road::isInFeet() const {
    return alignment::isFoot(stationUnitM);
}

Message Road::stationText(double stationM) const {
    if (!isInFeet()) {
        return Message::number(stationM == 0 ? "0+000" : Stationing{stationM}.text(0));
    }
    const double hundredths = std::round(std::abs(stationM) / stationUnitM * 100);
    return Message::number(fmt::format("{}{:.0f}+{:05.2f} ft", stationM < 0 ? "-" : "", std::floor(hundredths / 1e4),
                                       std::fmod(hundredths, 1e4) / 100));
}

Message Road::placeText(double placeM, bool backwards) const {
    return stationText(markAt(placeM, backwards).stationAt(placeM));
}

} // namespace tqra

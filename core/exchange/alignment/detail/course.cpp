#include "core/exchange/alignment/detail/course.h"

#include "core/exchange/alignment/detail/station_text.h"
#include "core/exchange/detail/quantity.h"

namespace tqra::alignment {
namespace {

/// People type a station with fewer decimals than the file has.
constexpr double typingM = 0.01;

/// The chainages that the text may stand for.
std::vector<double> readingsM(const Road& road, const WrittenStation& station, const std::string& text) {
    const double value = station.value();
    if (station.unitM) {
        return {value * (isFoot(*station.unitM) && road.isInFeet() ? road.stationUnitM : *station.unitM)};
    }
    if (station.restDigits == 1 || station.restDigits == 2) {
        if (!road.isInFeet()) {
            throw InputError(Message("\"{0}\" can be read in two ways. Write it as 1+250, 1250 m or 12+50 ft.", text));
        }
        return {value * road.stationUnitM};
    }
    std::vector<double> readings{value};
    if (road.isInFeet() || (road.stationUnitM > 1 && station.restDigits == 0)) {
        readings.push_back(value * road.stationUnitM);
    }
    if (station.mayBeThousands) {
        readings.push_back(value * 1000 * (road.isInFeet() ? road.stationUnitM : 1));
    }
    return readings;
}

struct Found {
    double placeM = 0;
    double stationM = 0;
    std::size_t region = 0;
};

std::vector<Found> placesOf(const Road& road, const WrittenStation& station, const std::string& text) {
    const double startM = road.grades.front().startM;
    const double endM = road.grades.back().endM;
    std::vector<Found> found;
    for (const double stationM : readingsM(road, station, text)) {
        for (std::size_t index = 0; index < road.marks.size() && found.size() < 2; ++index) {
            const StationMark& mark = road.marks[index];
            const double fromM = index == 0 ? startM : std::max(startM, mark.placeM);
            const double toM = index + 1 == road.marks.size() ? endM : std::min(endM, road.marks[index + 1].placeM);
            const double placeM = mark.placeM + (mark.falls ? mark.stationM - stationM : stationM - mark.stationM);
            const bool isInRegion = station.region == 0 || static_cast<std::size_t>(station.region) == index + 1;
            const bool isNew = found.empty() || std::abs(found[0].placeM - placeM) > 2 * typingM;
            if (isInRegion && isNew && fromM <= toM && placeM >= fromM - typingM && placeM <= toM + typingM) {
                found.push_back({std::clamp(placeM, fromM, toM), stationM, index + 1});
            }
        }
    }
    return found;
}

double placeOf(const Road& road, const std::string& text) {
    const std::vector<Found> found = placesOf(road, requiredStation(text), text);
    if (found.empty()) {
        const Message fault("\"{0}\" is not on the profile, which runs from {1} to {2}.", text,
                            road.placeText(road.grades.front().startM), road.placeText(road.grades.back().endM, true));
        throw InputError(road.marks.size() == 1 ? fault : Message("{0} A station equation may skip it.", fault));
    }
    if (found.size() > 1 && found[0].stationM != found[1].stationM) {
        throw InputError(
            Message("\"{0}\" may be {1} or {2} m. Write it with its unit, and with no thousands separator.", text,
                    found[0].stationM, found[1].stationM));
    }
    if (found.size() > 1) {
        throw InputError(Message("a station equation makes {0} occur twice. Write \"{0} R{1}\" for the first, or "
                                 "\"{0} R{2}\" for the second.",
                                 text, found[0].region, found[1].region));
    }
    return found[0].placeM;
}

std::optional<double> portalPlace(const Road& road, const std::string& written, const char* flag) {
    const std::string text = cellText(written);
    try {
        return text.empty() ? std::nullopt : std::optional(placeOf(road, text));
    } catch (const InputError& error) {
        throw InputError(Message("{0}: {1}", flag, error.diagnostics()[0].message));
    }
}

} // namespace

Course courseBetween(const Road& road, const Portals& portals, double tunnelM) {
    const double startM = road.grades.front().startM;
    const double endM = road.grades.back().endM;
    const std::optional<double> aM = portalPlace(road, portals.a, "--portal-a");
    const std::optional<double> bM = portalPlace(road, portals.b, "--portal-b");
    // One portal at an end of the profile leaves only the other end for the other.
    Course course{aM.value_or(bM && *bM < startM + typingM ? road.lastGradeOpenFromM.value_or(endM) : startM)};
    if (bM) {
        course.bM = *bM;
    } else if (road.lastGradeOpenFromM) {
        course.bM = std::min(endM, std::max(*road.lastGradeOpenFromM, course.aM + tunnelM));
    } else {
        course.bM = aM && *aM > endM - typingM ? startM : endM;
    }
    if (course.lengthM() < 10 * typingM) {
        throw InputError(Message("both portals are at {0}.", road.placeText(course.aM)));
    }
    return course;
}

Stationing stationingOf(const Road& road, const Course& course, const Portals& portals, std::vector<Message>& notes) {
    const bool backwards = course.isBackwards();
    const StationMark& first = road.markAt(course.aM, backwards);
    const Stationing stationing{exchange::tidy(first.stationAt(course.aM)), first.falls != backwards};
    const Message portalA = road.placeText(course.aM, backwards);
    const Message portalB = road.placeText(course.bM, !backwards);
    notes.push_back(
        portals.a.empty() && portals.b.empty()
            ? Message("No portals were given, so the first point, at {0}, is taken as portal A, and portal B "
                      "is at {1}.",
                      portalA, portalB)
            : Message("Portal A is at {0}, and portal B at {1}.", portalA, portalB));
    if (road.isInFeet() && stationing.originM != 0) {
        notes.emplace_back("The project counts in metres, so its chainage of portal A is {0} m.", stationing.originM);
    }
    constexpr std::size_t mostTold = 10;
    std::size_t told = 0;
    for (const StationMark& mark : std::span(road.marks).subspan(1)) {
        const double fromAM = course.fromPortalAM(mark.placeM);
        const bool isInside =
            course.clamped(mark.placeM) == mark.placeM && fromAM > typingM && fromAM < course.lengthM() - typingM;
        if (isInside && told++ < mostTold) {
            notes.emplace_back(
                "{0} m from portal A, the drawing's chainage jumps from {1} to {2}. The project's runs on "
                "without a jump, so convert the chainages of exits and fans beyond it.",
                fromAM, road.placeText(mark.placeM, !backwards), road.placeText(mark.placeM, backwards));
        }
    }
    if (told > mostTold) {
        notes.emplace_back("There are {0} such jumps in all.", told);
    }
    return stationing;
}

} // namespace tqra::alignment

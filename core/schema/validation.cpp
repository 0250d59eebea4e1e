#include "core/schema/validation.h"

#include "core/base/constants.h"
#include "core/base/dates.h"
#include "core/model/tubes.h"
#include "core/schema/detail/builder.h"
#include "core/schema/findings.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace tqra {
namespace {

using validation::Findings;
using validation::itemPointer;

void checkSection(const Section& section, const std::string& pointer, Findings& findings) {
    const CrossSection shape = crossSection(section);
    if (!(shape.areaM2 > 0 && shape.perimeterM > 0 && shape.heightM > 0 && shape.widthM > 0)) {
        return; // the range checks have said so
    }
    const auto checkImplied = [&](const char* key, const std::optional<double>& given, double value) {
        const Input& input = *inputAt(pointer + "/" + key);
        if (!given && !input.range.holds(value)) {
            findings.error(pointer + "/" + key, Message("the other dimensions make this {0} (allowed: {1}).", value,
                                                        validation::allowedText(input.range, input.unit)));
        }
    };
    checkImplied("area_m2", section.areaM2, shape.areaM2);
    checkImplied("height_m", section.heightM, shape.heightM);
    checkImplied("width_m", section.widthM, shape.widthM);
    const double boxM2 = shape.widthM * shape.heightM;
    if (shape.areaM2 > 1.1 * boxM2 || shape.areaM2 < 0.5 * boxM2) {
        findings.warning(pointer + "/area_m2",
                         Message("{0} m² does not suit a section {1} m wide and {2} m high. Check all three.",
                                 shape.areaM2, shape.widthM, shape.heightM));
    }
    const double circleM = 2 * std::sqrt(std::numbers::pi * shape.areaM2);
    if (shape.perimeterM < 0.98 * circleM) {
        findings.warning(pointer + "/perimeter_m",
                         Message("{0} m cannot enclose {1} m²; a circle needs {2} m.", shape.perimeterM, shape.areaM2,
                                 std::round(circleM * 10) / 10));
    }
}

void checkTunnel(const Project& project, Findings& findings) {
    const Tunnel& tunnel = project.tunnel;
    constexpr double minLengthM = 10;
    const bool eachValid = std::ranges::all_of(tunnel.sections, [](const Section& section) {
        return section.lengthM > 0 && section.lengthM <= schema::maxLengthM;
    });
    if (eachValid && !tunnel.sections.empty() &&
        (tunnel.lengthM() < minLengthM || tunnel.lengthM() > schema::maxLengthM)) {
        findings.error("/tunnel/sections", Message("the tunnel is {0} m long (allowed: {1} to {2} m).",
                                                   tunnel.lengthM(), minLengthM, schema::maxLengthM));
    }
    for (std::size_t index = 0; index < tunnel.sections.size(); ++index) {
        checkSection(tunnel.sections[index], itemPointer("/tunnel/sections", index), findings);
    }
    if (project.traffic.direction == TrafficDirection::TwoWay && tunnel.lanes == 1) {
        findings.error("/tunnel/lanes", Message("1 lane cannot carry two-way traffic (allowed: 2 or more)."));
    }
}

void checkDays(const Traffic& traffic, Findings& findings) {
    const std::string pointer = "/traffic/days";
    double days = 0;
    double flow = 0;
    double returnFlow = 0;
    const auto total = [](const std::vector<double>& values) { return std::reduce(values.begin(), values.end()); };
    for (std::size_t index = 0; index < traffic.days.size(); ++index) {
        const DayProfile& day = traffic.days[index];
        const auto checkHours = [&](const std::vector<double>& values, const char* key, bool mayBeEmpty) {
            if (values.size() != hoursPerDay && !(mayBeEmpty && values.empty())) {
                findings.error(itemPointer(pointer, index, key),
                               Message("{0} values were found; 24 are needed, from midnight.", values.size()));
            }
        };
        checkHours(day.hourlyFlow, "hourly_flow", false);
        checkHours(day.hourlyFlowBToA, "hourly_flow_b_to_a", true);
        checkHours(day.hourlyHeavyFactor, "hourly_heavy_factor", true);
        days += day.daysPerWeek;
        flow += total(day.hourlyFlow);
        returnFlow += total(day.hourlyFlowBToA.empty() ? day.hourlyFlow : day.hourlyFlowBToA);
    }
    if (std::abs(days - 7) > 1e-6) {
        findings.error(pointer, Message("the types of day make {0} days a week; they must make 7.", days));
    } else if (flow <= 0 || returnFlow <= 0) {
        findings.error(pointer, Message("every hourly flow of a direction is 0; at least one must be above 0."));
    }
}

void checkTraffic(const Traffic& traffic, Findings& findings) {
    checkDays(traffic, findings);
    const Vehicles& vehicles = traffic.vehicles;
    if (vehicles.car.share + vehicles.van.share + vehicles.bus.share <= 0 && traffic.hgvShare < 1) {
        findings.error("/traffic/vehicles/car/share",
                       Message("the shares of cars, vans and buses are all 0; at least one must be above 0."));
    }
    if (vehicles.truck.share + vehicles.lorry.share + vehicles.flammableLorry.share <= 0 && traffic.hgvShare > 0) {
        findings.error(
            "/traffic/vehicles/lorry/share",
            Message("the shares of trucks and lorries are all 0, but the heavy share is {0}.", traffic.hgvShare));
    }
    if (traffic.congestedDensityPcuKm >= traffic.stoppedDensityPcuKm) {
        findings.error("/traffic/congested_density_pcu_km",
                       Message("{0} is not below the standstill density, {1} pcu/km.", traffic.congestedDensityPcuKm,
                               traffic.stoppedDensityPcuKm));
    }
    if (traffic.aadt == 0) {
        findings.warning("/traffic/aadt", Message("with no traffic there are no fires."));
    }
}

void checkFires(const Project& project, Findings& findings) {
    for (std::size_t index = 0; index < project.fires.size(); ++index) {
        const DesignFire& fire = project.fires[index];
        const std::string table = itemPointer("/fires", index, "hrr_mw_by_time_s");
        if (fire.growth == Growth::Table && fire.hrrMwByTimeS.empty()) {
            findings.error(table, Message("growth by table needs at least one point."));
        } else if (fire.growth != Growth::Table && !fire.hrrMwByTimeS.empty()) {
            findings.warning(table, Message("the table is not used unless growth is \"table\"."));
        }
        if (fire.id == noFire) {
            findings.error(itemPointer("/fires", index, "id"),
                           Message("\"none\" means no fire in an event tree; choose another id."));
        }
    }
    for (std::size_t index = 0; index < project.scenarios.size(); ++index) {
        const ScenarioFire& fire = project.scenarios[index].fire;
        const std::string table = itemPointer("/scenarios", index, "fire/hrr_mw_by_time_s");
        if (fire.library.empty() && fire.release.empty() && fire.hrrMwByTimeS.empty()) {
            findings.error(table, Message("the fire needs at least one point here, or a design fire as its library."));
        } else if (!fire.library.empty() && !fire.hrrMwByTimeS.empty()) {
            findings.warning(table,
                             Message("the table is not used, because the design fire \"{0}\" is.", fire.library));
        }
    }
}

/// Bands that each reach from their own limit to the next one's.
template <class Band>
void checkBands(const std::vector<Band>& bands, double Band::*limit, const char* pointer, const char* key,
                Findings& findings) {
    for (std::size_t index = 0; index < bands.size(); ++index) {
        const double value = bands[index].*limit;
        if (index == 0 && value != 0) {
            findings.error(itemPointer(pointer, index, key), Message("{0} was found; the first must be 0.", value));
        } else if (index > 0 && value <= bands[index - 1].*limit) {
            findings.error(itemPointer(pointer, index, key),
                           Message("{0} is not above the one before, {1}.", value, bands[index - 1].*limit));
        }
    }
}

void checkEgress(const Project& project, Findings& findings) {
    const PreMovement& preMovement = project.egress.preMovement;
    checkBands(preMovement.zones, &ResponseZone::fromFireM, "/egress/pre_movement/zones", "from_fire_m", findings);
    checkBands(preMovement.largeFires, &RecognitionBand::aboveMw, "/egress/pre_movement/large_fires", "above_mw",
               findings);
    if (preMovement.model == PreMovementModel::Zones && preMovement.zones.empty()) {
        findings.error("/egress/pre_movement/zones", Message("the list is empty; at least one item is needed."));
    }
    if (project.egress.limits.temperatureC <= project.ambient.temperatureC) {
        findings.error("/egress/limits/temperature_c",
                       Message("{0} is not above the ambient temperature, {1} °C.", project.egress.limits.temperatureC,
                               project.ambient.temperatureC));
    }
}

bool isLine(const Curve& line) {
    const auto sameN = [](const CurvePoint& a, const CurvePoint& b) { return a.x == b.x; };
    return line.size() >= 2 && std::ranges::adjacent_find(line, sameN) == line.end();
}

void checkCriteria(const std::vector<Criterion>& criteria, Findings& findings) {
    const Message notALine("a line needs two or more points, each at a different N.");
    for (std::size_t index = 0; index < criteria.size(); ++index) {
        const Criterion& criterion = criteria[index];
        const std::string lower = itemPointer("/risk/criteria", index, "lower");
        if (!isLine(criterion.upper)) {
            findings.error(itemPointer("/risk/criteria", index, "upper"), notALine);
        } else if (!criterion.lower.empty() && !isLine(criterion.lower)) {
            findings.error(lower, notALine);
        } else if (std::ranges::any_of(criterion.lower, [&](const CurvePoint& point) {
                       return lineFrequency(criterion, criterion.lower, point.x, 1) >
                              lineFrequency(criterion, criterion.upper, point.x, 1);
                   })) {
            findings.error(lower, Message("the lower line lies above the upper one."));
        }
    }
}

void checkDates(const Closure& closure, Findings& findings) {
    for (const auto& [key, text] : {std::pair{"start_date", closure.startDate}, {"finish_date", closure.finishDate}}) {
        if (!text.empty() && !parseDate(text)) {
            findings.error(std::string("/studies/closure/") + key,
                           Message("\"{0}\" is not a date. Write the year, month and day, as in 2027-03-01.", text));
        }
    }
}

/// The other tube's scenarios keep their places in the list, but refer to nothing in this one.
Project withOwnScenarios(Project tube) {
    for (NamedScenario& scenario : tube.scenarios) {
        if (scenario.tube != tube.partOfTwin) {
            scenario = {.id = scenario.id, .durationS = scenario.durationS, .fire = scenario.fire};
            scenario.fire.chainageM = 0;
        }
    }
    return tube;
}

Diagnostics validateTube(const Project& project) {
    Findings findings;
    validation::checkInputs(project, findings);
    checkTunnel(project, findings);
    validation::checkVentilation(project, findings);
    checkTraffic(project.traffic, findings);
    checkFires(project, findings);
    validation::checkFrequency(project, findings);
    checkBands(project.frequency.zones, &RateZone::fromEntryM, "/frequency/zones", "from_entry_m", findings);
    validation::checkHazards(project, findings);
    checkBands(project.hazards.collisions.zones, &RateZone::fromEntryM, "/hazards/collisions/zones", "from_portal_m",
               findings);
    validation::checkSafety(project, findings);
    checkEgress(project, findings);
    validation::checkCfdCases(project, findings);
    checkCriteria(project.risk.criteria, findings);
    checkDates(project.studies.closure, findings);
    if (!hasErrors(findings.list)) {
        validation::checkSize(project, findings);
    }
    return findings.list;
}

} // namespace

Diagnostics inEachTube(const Project& project, const std::function<Diagnostics(const Project&)>& check) {
    if (!project.secondTube) {
        return check(project);
    }
    Diagnostics found = check(withOwnScenarios(tubeOf(project, WhichTube::First)));
    const Diagnostics inFirst = found;
    for (Diagnostic& diagnostic : check(withOwnScenarios(tubeOf(project, WhichTube::Second)))) {
        if (std::ranges::find(inFirst, diagnostic) != inFirst.end()) {
            continue;
        }
        if (canDifferInSecondTube(diagnostic.pointer)) {
            diagnostic.pointer.insert(0, "/second_tube");
        } else {
            diagnostic.message = Message("in the second tube, {0}", diagnostic.message);
        }
        found.push_back(std::move(diagnostic));
    }
    return found;
}

bool canDifferInSecondTube(std::string_view pointer) {
    const auto isWithin = [&](std::string_view part) {
        return pointer.starts_with(part) && (pointer.size() == part.size() || pointer[part.size()] == '/');
    };
    return std::ranges::any_of(partsOfATube, isWithin) && std::ranges::none_of(sharedByTubes, isWithin);
}

Diagnostics validate(const Project& project) {
    return inEachTube(project, validateTube);
}

void requireValid(const Project& project) {
    if (Diagnostics diagnostics = validate(project); hasErrors(diagnostics)) {
        throw InputError(std::move(diagnostics));
    }
}

} // namespace tqra

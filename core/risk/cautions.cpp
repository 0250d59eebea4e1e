#include "core/risk/cautions.h"

#include "core/schema/findings.h"
#include "core/schema/validation.h"
#include "core/smoke/checked_range.h"
#include "core/smoke/duct.h"
#include "core/traffic/demand.h"

#include <cmath>

namespace tqra {
namespace {

using validation::Findings;
using validation::itemPointer;

void warnOutside(const Interval& checked, double value, const char* unit, const std::string& pointer,
                 Findings& findings) {
    if (value < checked.min || value > checked.max) {
        findings.warning(
            pointer, Message("{0} {1} is outside the range in which the smoke model has been checked ({2} to {3} {1}).",
                             value, unit, checked.min, checked.max));
    }
}

void checkGeometry(const Tunnel& tunnel, Findings& findings) {
    const std::string sections = "/tunnel/sections";
    for (std::size_t index = 0; index < tunnel.sections.size(); ++index) {
        const CrossSection shape = crossSection(tunnel.sections[index]);
        warnOutside(areasWithCheckedBackLayeringM2, shape.areaM2, "m²", itemPointer(sections, index, "area_m2"),
                    findings);
        warnOutside(checkedRange.heightM, shape.heightM, "m", itemPointer(sections, index, "height_m"), findings);
        warnOutside(checkedRange.gradientPct, std::abs(tunnel.sections[index].gradientPct), "%",
                    itemPointer(sections, index, "gradient_pct"), findings);
    }
}

/// Smaller fires than those checked harm nobody. The shipped fires are not the user's doing: a result says how much
/// of its risk comes from those that are too large.
void checkFires(const Project& project, Findings& findings) {
    const auto warnIfLarge = [&](const Curve& heatRelease, const std::string& pointer) {
        if (peakOf(heatRelease) > checkedRange.peakHeatMw.max) {
            warnOutside(checkedRange.peakHeatMw, peakOf(heatRelease), "MW", pointer, findings);
        }
    };
    const std::vector<DesignFire> shipped = fireLibrary();
    for (std::size_t index = 0; index < project.fires.size(); ++index) {
        if (std::ranges::find(shipped, project.fires[index]) == shipped.end()) {
            warnIfLarge(heatReleaseCurve(project.fires[index]), itemPointer("/fires", index));
        }
    }
    for (std::size_t index = 0; index < project.scenarios.size(); ++index) {
        const ScenarioFire& fire = project.scenarios[index].fire;
        const DesignFire* design = findById(project.fires, fire.library);
        warnIfLarge(design != nullptr ? heatReleaseCurve(*design) : fire.hrrMwByTimeS,
                    itemPointer("/scenarios", index, "fire"));
    }
}

void checkCapacity(const Project& project, Findings& findings) {
    constexpr double laneCapacityPerHour = 2250; // the ARTU report's peak rate
    double busiest = 0;
    for (const TrafficHour& hour : trafficHours(project.traffic)) {
        const bool mayFlowFreely = hour.stateShares[static_cast<std::size_t>(TrafficState::Free)] > 0;
        busiest = std::max(busiest, mayFlowFreely ? hour.demand.totalPerHour() / project.tunnel.lanes : 0);
    }
    if (busiest > laneCapacityPerHour && (!project.traffic.jams.fromFlow || busiest > 2 * laneCapacityPerHour)) {
        findings.warning("/traffic/aadt", Message("the busiest hour has {0} vehicles in each lane, and free traffic "
                                                  "carries about {1}. Mark such hours as congested.",
                                                  std::round(busiest), laneCapacityPerHour));
    }
}

void checkLanes(const Tunnel& tunnel, Findings& findings) {
    const double lanesM = tunnel.lanes * tunnel.laneWidthM;
    for (const Section& section : tunnel.sections) {
        // Walkways are often narrower than their default, so a small excess with them is let pass.
        if (const double widthM = crossSection(section).widthM;
            lanesM > widthM + 0.01 || lanesM + 2 * tunnel.walkwayWidthM > 1.1 * widthM) {
            findings.warning("/tunnel/lanes", Message("{0} lanes of {1} m and two walkways of {2} m do not fit in a "
                                                      "section that is {3} m wide. Check all four.",
                                                      tunnel.lanes, tunnel.laneWidthM, tunnel.walkwayWidthM, widthM));
            return;
        }
    }
}

/// A slip of a separator or a unit gives a valid number, and a result that looks like any other.
void queryUnlikely(const Project& project, Findings& findings) {
    const auto query = [&](const std::string& pointer, double value, double least, double most) {
        if (value < least || value > most) {
            const std::string& unit = inputAt(pointer)->unit;
            findings.warning(pointer, Message("{0} is unusual (usual: {1}). Check its unit and its decimal mark.",
                                              value, validation::allowedText({least, most}, unit)));
        }
    };
    const Traffic& traffic = project.traffic;
    if (traffic.aadt > 0 && traffic.aadt < 200) {
        findings.warning("/traffic/aadt", Message("{0} vehicles a day is very few for a tunnel. Did you mean {1}?",
                                                  traffic.aadt, 1000 * traffic.aadt));
    }
    query("/traffic/hgv_share", traffic.hgvShare, 0, 0.6);
    query("/traffic/free_speed_km_h", traffic.freeSpeedKmH, 30, 130);
    query("/traffic/vehicles/car/occupancy", traffic.vehicles.car.occupancy, 1, 4);
    query("/egress/walking/speed_m_s/mean", nominalValue(project.egress.walking.speedMS), 0.4, 2);
    query("/ambient/temperature_c", project.ambient.temperatureC, -30, 45);
    query("/hazards/dangerous_goods/share", project.hazards.dangerousGoods.share.value_or(0), 0, 0.2);
    if (project.tunnel.lengthM() < 50) {
        findings.warning("/tunnel/sections",
                         Message("{0} m is very short for a tunnel. Lengths are in metres.", project.tunnel.lengthM()));
    }
    for (std::size_t index = 0; index < project.tunnel.sections.size(); ++index) {
        query(itemPointer("/tunnel/sections", index, "gradient_pct"), project.tunnel.sections[index].gradientPct, -12,
              12);
    }
    for (std::size_t index = 0; index < project.tunnel.exits.size(); ++index) {
        query(itemPointer("/tunnel/exits", index, "width_m"), project.tunnel.exits[index].widthM, 0.6, 5);
        query(itemPointer("/tunnel/exits", index, "refuge_rating_s"), project.tunnel.exits[index].refugeRatingS, 1800,
              86400);
    }
    for (std::size_t index = 0; index < project.ventilation.jetFans.size(); ++index) {
        query(itemPointer("/ventilation/jet_fans", index, "thrust_n"), project.ventilation.jetFans[index].thrustN, 100,
              4000);
    }
}

/// At some of the dampers, evenly picked, as each takes a solve of the duct.
void checkDuctFans(const Extraction& extraction, Findings& findings) {
    if (!extraction.flowM3S || extraction.duct.fans.empty() || extraction.dampers.empty()) {
        return;
    }
    std::vector<Damper> dampers = extraction.dampers;
    std::ranges::sort(dampers, {}, &Damper::chainageM);
    constexpr std::size_t gaps = 8;
    CurvePoint least{0, *extraction.flowM3S};
    for (std::size_t pick = 0; pick <= gaps; ++pick) {
        const double chainageM = dampers[pick * (dampers.size() - 1) / gaps].chainageM;
        const double flowM3S = fullDuctFlow(extraction, dampersNearest(extraction, chainageM)).atDampersM3S();
        least = flowM3S < least.y ? CurvePoint{chainageM, flowM3S} : least;
    }
    if (least.y < *extraction.flowM3S) {
        findings.warning("/ventilation/extraction/flow_m3_s",
                         Message("{0} m³/s is more than the duct's fans give: at {1} m they draw {2} m³/s, and the "
                                 "results use that. Choose stronger fans or a larger duct.",
                                 *extraction.flowM3S, least.x, std::floor(least.y)));
    }
}

void checkSettings(const Project& project, Findings& findings) {
    if (fansCannotFail(project)) {
        findings.warning("/safety/systems", Message("no system runs the fans, so they are taken never to fail. Add fan "
                                                    "control to count its failures."));
    }
    if (const double share = project.traffic.hgvShare;
        hasFixedFireMix(project.frequency) && (share < 0.05 || share > 0.3)) {
        findings.warning("/traffic/hgv_share",
                         Message("the event tree gives heavy vehicles a fixed share of the fires, which does not suit "
                                 "{0} % of the traffic. Use rates by vehicle class.",
                                 100 * share));
    }
    if (const DangerousGoods& goods = project.hazards.dangerousGoods;
        !goods.restrictedHours.empty() && goods.category.value_or(AdrCategory::A) == AdrCategory::A) {
        findings.warning("/hazards/dangerous_goods/restricted_hours",
                         Message("category A bars nothing, so the hours have no effect."));
    }
    const PreMovement& preMovement = project.egress.preMovement;
    if (project.egress.people != People::Individuals &&
        (project.traffic.drivers.react() || preMovement.stayShare + preMovement.stayInSmokeShare > 0 ||
         project.egress.walking.slowShare > 0)) {
        findings.warning("/egress/people", Message("only individuals drive, stay behind or walk slowly, so those "
                                                   "settings have no effect."));
    }
}

Diagnostics cautionsInTube(const Project& project) {
    Findings findings;
    checkGeometry(project.tunnel, findings);
    checkFires(project, findings);
    checkCapacity(project, findings);
    checkLanes(project.tunnel, findings);
    queryUnlikely(project, findings);
    checkSettings(project, findings);
    for (std::size_t index = 0; index < project.scenarios.size(); ++index) {
        if (project.scenarios[index].tube == WhichTube::Second && !project.partOfTwin) {
            findings.warning(itemPointer("/scenarios", index, "tube"),
                             Message("there is no second tube, so this fire burns in the first."));
        }
    }
    try {
        checkDuctFans(project.ventilation.extraction, findings);
    } catch (const Failure& failure) {
        findings.warning("/ventilation/extraction/duct/fans", failure.message());
    }
    return findings.list;
}

} // namespace

bool fansCannotFail(const Project& project) {
    return project.ventilation.fansBlow() && std::ranges::none_of(project.safety.systems, &SafetySystem::runsFans);
}

bool hasFixedFireMix(const Frequency& frequency) {
    const auto fixesVehicles = [](const TreeLevel& level) {
        return level.split == Split::Given && std::ranges::any_of(level.branches, [](const TreeBranch& branch) {
                   return branch.vehicle != VehicleFilter::Any;
               });
    };
    return frequency.model != FrequencyModel::VehicleRates &&
           std::ranges::any_of(frequency.model == FrequencyModel::Uk ? frequency.uk.tree : frequency.anas.tree,
                               fixesVehicles);
}

bool isOutsideCheckedRange(const Tunnel& tunnel) {
    Findings findings;
    checkGeometry(tunnel, findings);
    return !findings.list.empty();
}

Diagnostics cautions(const Project& project) {
    return inEachTube(project, cautionsInTube);
}

Message singleTubeNote(TrafficDirection direction) {
    return direction == TrafficDirection::TwoWay
               ? Message("This is the risk of a single tube, with traffic in both directions.")
               : Message("This is the risk of a single tube, with traffic in one direction. If the "
                         "tunnel has a second, add it: most criteria are for the whole tunnel.");
}

} // namespace tqra

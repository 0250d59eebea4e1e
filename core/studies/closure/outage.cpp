#include "core/model/tubes.h"
#include "core/studies/closure/hourly_risk.h"
#include "core/studies/closure/plan_words.h"
#include "core/studies/closure/week_maps.h"
#include "core/studies/closure/works_rates.h"
#include "core/studies/comparison.h"
#include "core/studies/reading.h"

#include <cmath>
#include <utility>

namespace tqra {
namespace {

constexpr double hoursPerYear = daysPerYear * hoursPerDay;
/// Within this factor of the usual risk counts as normal.
constexpr double nearlyNormal = 1.1;

[[noreturn]] void refuse(Message cause) {
    throw InputError({{.pointer = "/studies/outage/system", .message = std::move(cause)}});
}

bool detects(const SafetySystem& system) {
    return system.detectionS || system.heatDetectionC;
}

/// Returns whether there were any.
bool failSystems(Safety& safety, const auto& isMeant) {
    bool any = false;
    for (SafetySystem& system : safety.systems) {
        if (isMeant(system)) {
            system.reliability = 0;
            any = true;
        }
    }
    return any;
}

/// Returns what has failed, in words.
Message fail(Project& tube) {
    const Outage& outage = tube.studies.outage;
    switch (outage.system) {
    case FailedSystem::Fans:
        if (Ventilation& air = tube.ventilation;
            !air.fansBlow() && air.extraction.dampers.empty() && air.vents.empty()) {
            refuse(Message("the tube has no fans that run in a fire."));
        }
        tube.ventilation.control.start = FanStart::Never;
        tube.ventilation.extraction.fanReliability = 0;
        tube.ventilation.vents.clear();
        return Message("Without its fans");
    case FailedSystem::Detection:
        if (!failSystems(tube.safety, detects)) {
            refuse(Message("the tube has no system that detects a fire."));
        }
        return Message("Without its detection");
    case FailedSystem::Lighting:
        if (!failSystems(tube.safety, [](const SafetySystem& system) { return system.missedExitFactor < 1; })) {
            refuse(Message("the tube has no evacuation lighting among its safety systems."));
        }
        return Message("Without its evacuation lighting");
    case FailedSystem::Exit:
        break;
    }
    const double nearM = outage.exitChainageM.value_or(tube.tunnel.lengthM() / 2);
    const auto exit = std::ranges::min_element(tube.tunnel.exits, {}, [&](const Exit& one) {
        return std::pair{!one.open, std::abs(one.chainageM - nearM)};
    });
    if (exit == tube.tunnel.exits.end() || !exit->open) {
        refuse(Message("the tube has no open exit."));
    }
    exit->open = false;
    return Message("Without the exit at {0}", placeText(tube.tunnel, exit->chainageM));
}

struct Remedy {
    Message name;
    bool slows = false;
    bool bansLorries = false;
    bool hasCrew = false;
    bool hasWatch = false;
};

std::vector<Remedy> remediesFor(const Project& tube) {
    const std::optional<double> limitKmH = tube.studies.closure.speedLimitKmH;
    const bool canSlow = limitKmH && *limitKmH < tube.traffic.freeSpeedKmH;
    const bool needsWatch = tube.studies.outage.system == FailedSystem::Detection;
    std::vector<Remedy> remedies{{Message("No measure")}};
    if (needsWatch) {
        remedies.push_back({.name = Message("A fire watch"), .hasWatch = true});
    }
    remedies.push_back({.name = Message("A fire crew at the portals"), .hasCrew = true});
    if (canSlow) {
        remedies.push_back({.name = Message("A speed limit of {0} km/h", *limitKmH), .slows = true});
    }
    remedies.push_back({.name = Message("Lorries diverted"), .bansLorries = true});
    remedies.push_back({Message("All of these measures"), canSlow, true, true, needsWatch});
    return remedies;
}

Project with(const Remedy& remedy, Project tube) {
    Traffic& traffic = tube.traffic;
    traffic.freeSpeedKmH = remedy.slows ? tube.studies.closure.speedLimitKmH.value_or(0) : traffic.freeSpeedKmH;
    if (remedy.bansLorries) {
        traffic.aadt *= 1 - std::exchange(traffic.hgvShare, 0);
    }
    if (remedy.hasCrew) {
        addFireCrew(tube);
    }
    if (remedy.hasWatch) {
        // It stands in for a detector, so that whatever listened to that one hears it.
        SafetySystem& watch = *std::ranges::find_if(tube.safety.systems, detects);
        watch = {.id = watch.id,
                 .tier = watch.tier,
                 .reliability = tube.studies.closure.crew.reliability,
                 .detectionS = tube.studies.outage.watchDetectionS};
    }
    return tube;
}

/// What a remedy does outside the fires, in a day: to the deaths in collisions, and to the time spent.
std::pair<double, double> sideEffectsOf(const Remedy& remedy, const Project& tube) {
    if (!remedy.slows && !remedy.bansLorries) {
        return {0, 0};
    }
    const Closure& closure = tube.studies.closure;
    const Traffic& traffic = tube.traffic;
    const double lengthKm = tube.tunnel.lengthM() / 1000;
    RoadUse road = roadUseOf(tube);
    const double rate = 1e-9 * usualDeathRate(road, false, closure.collisions, tube.hazards.collisions);
    road.hgvShare = remedy.bansLorries ? 0 : road.hgvShare;
    const double newRate = 1e-9 * usualDeathRate(road, false, closure.collisions, tube.hazards.collisions);
    const double diverted = remedy.bansLorries ? traffic.aadt * traffic.hgvShare : 0;
    const double speedKmH = with(remedy, tube).traffic.freeSpeedKmH;
    const double stayingKm = (traffic.aadt - diverted) * lengthKm;
    const double divertedKm = diverted * diversionKm(tube);
    const double bySpeed =
        std::pow(speedKmH / traffic.freeSpeedKmH, speedExponent(closure.collisions, tube.hazards.collisions));
    return {newRate * bySpeed * stayingKm - rate * traffic.aadt * lengthKm +
                divertedKm * closure.collisions.openRoad * 1e-9,
            std::max(0.0, stayingKm / speedKmH + divertedKm / closure.roads.diversionSpeedKmH -
                              traffic.aadt * lengthKm / traffic.freeSpeedKmH)};
}

Message timeWords(double hours) {
    return hours < 2 * hoursPerDay ? Message("{0} hours", std::floor(hours))
                                   : Message("{0} days", std::floor(hours / hoursPerDay));
}

/// Shares the deaths a year, with the failure and as usual, among the hours of the week.
void addHours(const Project& usual, const Project& failed, std::array<double, 2> perYear, Bench& bench,
              StudyResult& study) {
    const Week week = weekOf(usual);
    const TubeUse use{.twoWay = usual.traffic.direction == TrafficDirection::TwoWay,
                      .lanes = usual.tunnel.lanes,
                      .speedKmH = usual.traffic.freeSpeedKmH};
    StudyTable table{"hours",
                     Message("Expected deaths in fires in each hour, in millionths"),
                     {{"day", Message("Day")},
                      {"from", Message("From")},
                      {"normal", Message("As usual")},
                      {"failed", Message("With the failure")},
                      {"failed_error", Message("Standard error")}}};
    std::array maps{StudyChart{"week_failed", Message("Fire risk by hour of the week, with the failure")},
                    StudyChart{"week_normal", Message("Fire risk by hour of the week, as usual")}};
    std::array risks{HourlyRisk(failed, bench), HourlyRisk(usual, bench)};
    std::array<std::array<Sampled, 2>, hoursPerWeek> byHour;
    std::array<double, 2> sums{};
    bool hasUnseenRisk = false;
    for (int hour = 0; hour < hoursPerWeek; ++hour) {
        Demand demand = week.demand[hour];
        demand.bToAPerHour = use.twoWay ? demand.bToAPerHour : 0;
        for (std::size_t state = 0; state < 2 && demand.totalPerHour() > 0; ++state) {
            byHour[hour][state] = risks[state].inHour(use, demand, week.congested[hour]);
            hasUnseenRisk = hasUnseenRisk || byHour[hour][state].deaths == 0;
            sums[state] += byHour[hour][state].deaths * hoursPerYear / hoursPerWeek;
        }
    }
    for (int hour = 0; hour < hoursPerWeek; ++hour) {
        std::array<Sampled, 2>& deaths = byHour[hour];
        for (std::size_t state = 0; state < 2; ++state) {
            const double scale = sums[state] > 0 ? perYear[state] / sums[state] : 0;
            deaths[state].deaths *= scale;
            deaths[state].error *= scale;
            addToWeekMap(maps[state], hour, deaths[state].deaths);
        }
        table.rows.push_back({dayName(hour / hoursPerDay), hourText(hour), 1e6 * deaths[1].deaths,
                              1e6 * deaths[0].deaths, 1e6 * deaths[0].error});
    }
    if (hasUnseenRisk) {
        study.notes.emplace_back(
            "Where an hour with traffic shows 0, nobody died in its samples. Its risk is small, not nil.");
    }
    study.charts.insert(study.charts.end(), maps.begin(), maps.end());
    study.tables.push_back(table);
}

/// With the error of the ratio of the two, in which a sample that is too high in both cancels.
Change changeFromUsual(const Assessment& usual, const Assessment& other) {
    Change change = changeBetween(usual, other);
    if (const double deaths = usual.result.expectedDeaths; deaths > 0 && other.result.expectedDeaths > 0) {
        change.standardError = shareChangeBetween(usual, other).standardError * deaths;
    }
    return change;
}

struct Tried {
    Remedy remedy;
    Change change;                    ///< from the usual deaths a year
    double collisionDeathsPerDay = 0; ///< that it adds
};

void addFindings(const Message& without, const std::vector<Tried>& tried, double usualDeaths, double allowance,
                 StudyResult& study) {
    const auto timesUsual = [&](double added) { return roughly(std::max(0.0, 1 + added / usualDeaths)); };
    const auto isNormal = [&](const Tried& one) { return one.change.high() <= (nearlyNormal - 1) * usualDeaths; };
    const auto hoursFor = [&](const Tried& one) { return allowance / one.change.high() * hoursPerYear; };
    const Change& alone = tried.front().change;
    study.findings.emplace_back(
        "{0}, the tube's fire risk in an average hour is {1} times the usual (95 % interval: {2} to {3}).", without,
        timesUsual(alone.deaths), timesUsual(alone.low()), timesUsual(alone.high()));
    if (isNormal(tried.front())) {
        study.findings.emplace_back("That is within a tenth of normal, or below it. The model sees no need for a "
                                    "measure; your own operating rules may.");
        return;
    }
    study.findings.emplace_back("With no measure, the tube may stay open for {0}. By then the failure may have added "
                                "the allowance, {1} % of a usual year's fire risk.",
                                timeWords(hoursFor(tried.front())), roughly(100 * allowance / usualDeaths));
    std::vector<Tried> helpful;
    std::vector<Message> warnings;
    for (const Tried& one : tried) {
        const double savedPerDay = std::max(0.0, alone.deaths - one.change.deaths) / daysPerYear;
        if (one.collisionDeathsPerDay > savedPerDay) {
            warnings.emplace_back(
                "{0}: this does more harm than good. It adds {1} deaths a day in collisions, and saves "
                "{2} in fires.",
                one.remedy.name, roughly(one.collisionDeathsPerDay), roughly(savedPerDay));
        } else {
            helpful.push_back(one);
        }
    }
    if (const auto enough = std::ranges::find_if(helpful, isNormal); enough != helpful.end()) {
        study.findings.emplace_back("{0}: the fire risk is back to normal, at {1} times the usual.",
                                    enough->remedy.name, timesUsual(enough->change.deaths));
    } else {
        const Tried& best = *std::ranges::max_element(helpful, {}, hoursFor);
        study.findings.push_back(
            warnings.empty()
                ? Message("No measure is sure to bring the risk back to normal.")
                : Message("No measure that does more good than harm is sure to bring the risk back to normal."));
        if (&best != &helpful.front()) {
            study.findings.emplace_back("The best that was tried ({0}) allows {1}.", best.remedy.name,
                                        timeWords(hoursFor(best)));
        }
    }
    study.findings.insert(study.findings.end(), warnings.begin(), warnings.end());
}

} // namespace

StudyResult planOutage(const Project& project, const Json& /*document*/, const StudyOptions& options) {
    Bench bench(project, options);
    if (!project.secondTube && project.studies.outage.tube == WhichTube::Second) {
        throw InputError({{.pointer = "/studies/outage/tube", .message = Message("the project has no second tube.")}});
    }
    const Project usual = withFiresAlone(withoutScenarios(tubeOf(project, project.studies.outage.tube)));
    Project failed = usual;
    const Message without = fail(failed);
    std::vector<Remedy> remedies = remediesFor(usual);
    if (options.isFirstAnswer) {
        Message& together = remedies.back().name = remedies[1].name;
        for (std::size_t index = 2; index + 1 < remedies.size(); ++index) {
            together = Message("{0}; {1}", together, remedies[index].name);
        }
        remedies = {remedies.front(), remedies.back()};
    }
    const double forHours = options.isFirstAnswer ? 0 : 10;
    bench.expect(static_cast<double>(1 + remedies.size()) + forHours);
    const Assessment normal = bench.assessClosely(usual);
    const double usualDeaths = normal.result.expectedDeaths;
    const double allowance = project.studies.outage.allowedYearShare * usualDeaths;

    StudyResult study;
    StudyTable table{"measures",
                     Message("Measures while the system is out"),
                     {{"measure", Message("Measure")},
                      {"times_usual", Message("Fire risk, times the usual")},
                      {"low", Message("95 % from")},
                      {"high", Message("to")},
                      {"hours_allowed", Message("Hours until the allowance is used")},
                      {"added_fire_fatalities_per_day", Message("Added deaths a day: in fires")},
                      {"added_collision_fatalities_per_day", Message("in collisions")},
                      {"delay_vehicle_hours_per_day", Message("Delay a day, vehicle-hours")}}};
    StudyChart bars{"times_usual",
                    Message("Fire risk while the system is out"),
                    ChartKind::Bars,
                    {Message("Times the usual")},
                    {},
                    {},
                    {{Message("Times the usual")}}};
    std::vector<Tried> tried;
    for (const Remedy& remedy : remedies) {
        const Change change =
            tried.emplace_back(Tried{remedy, changeFromUsual(normal, bench.assessClosely(with(remedy, failed)))})
                .change;
        const auto [collisions, delay] = sideEffectsOf(remedy, usual);
        tried.back().collisionDeathsPerDay = collisions;
        const auto timesUsual = [&](double added) {
            return usualDeaths > 0 ? StudyCell(std::max(0.0, 1 + added / usualDeaths)) : StudyCell{};
        };
        table.rows.push_back(
            {remedy.name, timesUsual(change.deaths), timesUsual(change.low()), timesUsual(change.high()),
             change.high() > 0 ? StudyCell(std::floor(allowance / change.high() * hoursPerYear)) : StudyCell{},
             change.deaths / daysPerYear, collisions, delay});
        bars.rows.emplace_back(remedy.name);
        bars.series[0].y.push_back(usualDeaths > 0 ? 1 + change.deaths / usualDeaths : 0);
    }
    study.tables = {table};
    if (usualDeaths > 0) {
        addFindings(without, tried, usualDeaths, allowance, study);
        study.charts = {bars};
        constexpr double roughFrom = 0.2;
        if (const double error = normal.result.standardError / usualDeaths; error > roughFrom) {
            study.findings.emplace_back(
                "Do not act on this yet: the usual risk has a sampling error of ±{0} %. Give the "
                "studies more samples.",
                roughly(100 * errorsIn95 * error));
        }
    } else {
        study.findings.emplace_back("Nobody died in the {0} samples of normal use, so there is nothing to compare "
                                    "with. Give the studies more samples.",
                                    normal.result.samples);
    }
    study.figures = {{"normal_fatalities_per_year", usualDeaths},
                     {"failed_fatalities_per_year", usualDeaths + tried.front().change.deaths}};
    if (options.isFirstAnswer) {
        study.notes.emplace_back("The full answer also tries each measure alone, and gives the risk by the hour.");
    } else {
        addHours(usual, failed, {usualDeaths + tried.front().change.deaths, usualDeaths}, bench, study);
    }
    study.notes.emplace_back("The time allowed is worked out from the upper end of the interval. The allowance is "
                             "assumed: set it by your own operating rules.");
    study.notes.emplace_back("Only this tube is assessed. A diversion adds deaths on the open road, which the table "
                             "shows; what darkness adds to collisions is not counted.");
    addNotes(normal.result, study);
    if (project.hazards.dangerousGoods.isOn()) {
        study.notes.push_back(firesAloneNote());
    }
    return study;
}

} // namespace tqra

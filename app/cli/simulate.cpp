#include "app/cli/console.h"
#include "app/cli/import.h"
#include "app/cli/project_input.h"
#include "core/egress/walking.h"
#include "core/hazards/release_field.h"
#include "core/model/tubes.h"
#include "core/risk/cfd_field.h"
#include "core/risk/incident.h"
#include "core/risk/playback.h"
#include "core/smoke/smoke_history.h"
#include "core/studies/study.h"
#include "core/tables/table.h"

#include <fmt/format.h>

namespace tqra::cli {
namespace {

constexpr std::array<std::string_view, 3> probeColumns{"time_s", "chainage_m", "height_m"};
constexpr std::array<std::string_view, 15> readingColumns{
    "temperature_c", "co_ppm",  "extinction_per_m", "mean_temperature_c", "mass_flow_kg_s",
    "air_speed_m_s", "co2_ppm", "o2_pct",           "visibility_m",       "radiant_flux_kw_m2",
    "hcn_ppm",       "hcl_ppm", "hf_ppm",           "heat_release_mw",    "released_gas_pct"};

std::vector<NumberRow> readProbes(std::string_view bytes, const Tunnel& tunnel, const NamedScenario& scenario) {
    const std::vector<NumberRow> probes = readNumberColumns(bytes, probeColumns);
    Diagnostics faults;
    for (const auto& [line, values] : probes) {
        // On a boundary between sections, the higher one counts.
        constexpr double rounding = 0.01;
        const auto heightAt = [&](double chainageM) { return crossSection(tunnel.sectionAt(chainageM)).heightM; };
        const std::array limits{scenario.durationS, tunnel.lengthM(),
                                std::max(heightAt(values[1] - rounding), heightAt(values[1] + rounding))};
        for (std::size_t column = 0; column < limits.size() && faults.size() < 20; ++column) {
            if (values[column] < 0 || values[column] > limits[column] + rounding) {
                faults.push_back({.message = Message("column {0}: {1} is out of range (allowed: 0 to {2}).",
                                                     probeColumns[column], values[column], limits[column]),
                                  .line = line});
            }
        }
    }
    if (!faults.empty()) {
        throw InputError(std::move(faults));
    }
    return probes;
}

std::array<double, readingColumns.size()> readingsAt(const SmokeHistory& smoke, const ReleaseField* gas,
                                                     const Walking& walking, double timeS, double chainageM,
                                                     double heightM) {
    Conditions air = smoke.at(timeS, chainageM, heightM);
    air = gas != nullptr ? gas->withGas(air, timeS, chainageM) : air;
    constexpr double ppmPerPct = 1e4;
    return {air.temperatureC,
            air.coPpm,
            air.extinctionPerM,
            smoke.meanTemperatureC(timeS, chainageM),
            smoke.massFlowKgS(timeS, chainageM),
            smoke.airSpeedMS(timeS, chainageM),
            air.co2Pct * ppmPerPct,
            air.oxygenPct,
            visibilityM(walking, air.extinctionPerM),
            air.radiantFluxKwM2,
            air.hcnPpm,
            air.hclPpm,
            air.hfPpm,
            smoke.heatReleaseMw(timeS),
            air.releasedPct};
}

void printProbes(const Project& project, const NamedScenario& scenario, const Arguments& arguments) {
    const std::vector<NumberRow> probes = parseFile(arguments.probes, [&](std::string_view bytes) {
        return readProbes(bytes, tunnelOf(project, scenario.tube), scenario);
    });
    const Incident incident = makeIncident(project, scenario);
    const SmokeHistory smoke(incident.smokeCase, scenario.durationS);
    if (cfdCaseFor(project, scenario) != nullptr) {
        fmt::print(stderr, "Probes read the built-in solver, not the scenario's imported CFD case.\n");
    }
    Json rows = Json::array();
    if (!arguments.json) {
        fmt::print("{},{}\n", fmt::join(probeColumns, ","), fmt::join(readingColumns, ","));
    }
    for (const auto& [line, place] : probes) {
        const auto readings =
            readingsAt(smoke, incident.gas.get(), project.egress.walking, place[0], place[1], place[2]);
        if (!arguments.json) {
            fmt::print("{},{:.7g}\n", fmt::join(place, ","), fmt::join(readings, ","));
            continue;
        }
        Json& row = rows.emplace_back();
        for (std::size_t column = 0; column < place.size(); ++column) {
            row[probeColumns[column]] = place[column];
        }
        for (std::size_t column = 0; column < readings.size(); ++column) {
            row[readingColumns[column]] = readings[column];
        }
    }
    if (arguments.json) {
        printJson({{"probes", rows}});
    }
}

void printEvacuation(const Project& project, const NamedScenario& scenario, const Arguments& arguments) {
    const Playback playback = play(project, scenario);
    const Timeline& timeline = playback.timeline;
    const Outcome& outcome = playback.outcome;
    Json object{{"id", scenario.id}};
    std::vector<std::vector<std::string>> rows;
    const auto addRow = [&](const std::string& label, std::optional<double> value) {
        rows.push_back({label, value ? fmt::format("{:.5g}", *value) : "-"});
    };
    const auto add = [&](const char* key, const char* label, std::optional<double> value) {
        object[key] = value ? Json(*value) : Json();
        addRow(label, value);
    };
    add("detection_s", "Detection, s", timeline.detectionS);
    add("alarm_s", "Alarm, s", timeline.alarmS);
    add("closure_s", "Closure, s", timeline.closureS);
    if (project.secondTube) {
        add("other_tube_empty_s", "Other tube empty, s", timeline.otherTubeEmptyS);
    }
    if (timeline.explosionS) {
        add("explosion_s", "Explosion, s", timeline.explosionS);
    }
    add("fan_start_s", "Fans start, s", timeline.fanStartS);
    add("extraction_start_s", "Dampers open, s", timeline.extractionS);
    add("crews_s", "Crews at the portals, s", timeline.crewsS);
    add("vehicles", "Vehicles", playback.vehicles.size());
    add("people", "People", outcome.people);
    add("people_at_risk", "People in untenable air", outcome.atRisk);
    add("escaped", "Escaped", outcome.escaped);
    add("drove_out", "  of them by vehicle", outcome.droveOut);
    add("rescued", "Brought out by crews", outcome.rescued);
    add("deaths", "Died", outcome.deaths());
    add("deaths_by_heat", "  of them by heat", outcome.deathsByHeat);
    add("deaths_in_vehicles", "  of them in vehicles", outcome.deathsInVehicles);
    add("still_inside", "Alive and still inside at the end", outcome.stillInside);
    add("fate_unknown", "  of them in danger, fate unknown", outcome.undecided);
    add("caught_in_smoke", "Caught in smoke", outcome.caughtInSmoke);
    add("incapacitated", "Collapsed", outcome.incapacitated);
    add("injured", "Seriously injured", outcome.injured);
    add("in_refuges", "Went into refuges", outcome.inRefuges);
    add("first_escape_s", "First escape, s", outcome.firstEscapeS);
    add("last_escape_s", "Last escape without help, s", outcome.lastEscapeS);
    add("by_portal_a", "By portal A", outcome.byPortalA);
    add("by_portal_b", "By portal B", outcome.byPortalB);
    object["by_exit"] = outcome.byExit;
    for (std::size_t exit = 0; exit < outcome.byExit.size(); ++exit) {
        if (!project.tunnel.exits[exit].refugeCapacity) {
            addRow("By the exit at " + placeText(project.tunnel, project.tunnel.exits[exit].chainageM).text(),
                   outcome.byExit[exit]);
        }
    }
    object["smoke"] = playback.cfd ? "cfd" : "solver";
    if (!arguments.json) {
        printTable(rows);
    }
    printWithNotes(object, playback.cfdNote ? std::vector{*playback.cfdNote} : std::vector<Message>(), arguments.json);
}

} // namespace

ExitStatus simulate(const Arguments& arguments) {
    const Project project = chosenProject(openProject(arguments.path), arguments.option, arguments);
    const NamedScenario& scenario = requireById(project.scenarios, arguments.scenario, "/scenarios");
    if (arguments.probes.empty()) {
        printEvacuation(project, scenario, arguments);
    } else {
        printProbes(project, scenario, arguments);
    }
    return Done;
}

} // namespace tqra::cli

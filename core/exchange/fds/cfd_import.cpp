#include "core/exchange/fds/cfd_import.h"

#include "core/risk/incident.h"
#include "core/smoke/smoke_history.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <map>
#include <numeric>

namespace tqra {
namespace {

constexpr double headHeightToleranceM = 0.5;
constexpr double widestGapM = 50;

struct Stored {
    Reading reading;
    std::vector<double> CfdStation::*member;
    double factor = 1;
};

constexpr std::array<Stored, 8> stored{{{Reading::Temperature, &CfdStation::temperatureC},
                                        {Reading::Extinction, &CfdStation::extinctionPerM},
                                        {Reading::Co, &CfdStation::coPpm},
                                        {Reading::Co2, &CfdStation::co2Pct, 1e-4},
                                        {Reading::Oxygen, &CfdStation::oxygenPct, 1e-4},
                                        {Reading::Hcn, &CfdStation::hcnPpm},
                                        {Reading::Hcl, &CfdStation::hclPpm},
                                        {Reading::RadiantFlux, &CfdStation::radiantFluxKwM2}}};

/// Five significant digits keep the project file small.
double shortened(double value) {
    const std::string text = fmt::format("{:.5g}", std::abs(value) < 1e-6 ? 0 : value);
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

/// The rows from ignition on that make up each of the times that are kept. The first and the last stand alone.
std::vector<std::span<const double>> binsOf(const std::vector<double>& timesS) {
    constexpr double latestStartS = 15;
    constexpr double mostTimes = 400;
    const auto first = std::ranges::lower_bound(timesS, 0.0);
    if (timesS.end() - first < 2 || *first > latestStartS) {
        throw InputError(Message("the record runs from {0} to {1} s after ignition; it must start at ignition.",
                                 timesS.front(), timesS.back()));
    }
    const double shortestS = std::max(1.0, timesS.back() / mostTimes);
    std::vector<std::span<const double>> bins{{first, 1}};
    for (auto from = first + 1; from != timesS.end();) {
        const auto to = std::max(from + 1, std::lower_bound(from, timesS.end() - 1, *from + shortestS));
        bins.emplace_back(from, to);
        from = to;
    }
    return bins;
}

double meanOf(std::span<const double> values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

/// By chainage, the devices that are nearest to head height.
std::map<double, std::vector<const Series*>> atHeadHeight(const Recording& recording, Reading reading,
                                                          double headHeightM) {
    std::map<double, std::vector<const Series*>> stations;
    const auto offM = [&](const Series& series) {
        return std::round(100 * std::abs(series.heightM - headHeightM)) / 100;
    };
    for (const Series& series : recording.series) {
        if (series.reading == reading && offM(series) <= headHeightToleranceM) {
            auto& here = stations[std::round(2 * series.chainageM) / 2];
            std::erase_if(here, [&](const Series* other) { return offM(*other) > offM(series); });
            if (here.empty() || offM(*here[0]) == offM(series)) {
                here.push_back(&series);
            }
        }
    }
    return stations;
}

/// Leaving a device out would change the record, unless another gives the same there.
void requireUsableDevices(const Recording& recording, Reading reading, const std::vector<double>& chainagesM,
                          double headHeightM) {
    for (const UnusableDevice& device : recording.unusable) {
        const auto next = std::ranges::lower_bound(chainagesM, device.chainageM - 1);
        const bool hasStandIn = next != chainagesM.end() && *next <= device.chainageM + 1;
        const bool isNeeded = device.heightM
                                  ? std::abs(*device.heightM - headHeightM) <= headHeightToleranceM && !hasStandIn
                                  : reading <= Reading::Co && chainagesM.size() < 2;
        if (device.reading == reading && isNeeded) {
            throw InputError(
                Message("the device \"{0}\" does not give {1} at one place and time ({2}). Run FDS without "
                        "that, or leave the device out (--leave-out).",
                        device.name, nameOf(reading).key, device.cause));
        }
    }
}

void describeResampling(const std::vector<std::span<const double>>& bins, std::vector<Message>& notes) {
    const auto averaged = std::ranges::find_if(bins, [](std::span<const double> bin) { return bin.size() > 1; });
    if (averaged != bins.end()) {
        const auto rows = static_cast<double>(averaged->size());
        const double windowS = (averaged->back() - averaged->front()) * rows / (rows - 1);
        notes.emplace_back("The rows are averaged over a window of {0} s, {1} at a time; shorter peaks are smoothed.",
                           std::round(10 * windowS) / 10, rows);
    }
}

void describeCover(const std::vector<double>& chainagesM, Reading reading, const Project& project, const CfdCase& cfd,
                   std::vector<Message>& notes) {
    const char* what = nameOf(reading).key;
    const double lengthM = project.tunnel.lengthM();
    if (reading <= Reading::Co && chainagesM.size() < 2) {
        throw InputError(Message("fewer than two devices give {0} within {1} m of head height, {2} m above the road.",
                                 what, headHeightToleranceM, project.solver.headHeightM));
    }
    if (chainagesM.empty()) {
        if (reading == Reading::Co2 || reading == Reading::Oxygen) {
            notes.emplace_back("No device gives {0}: it is taken as in fresh air, which understates the dose.", what);
        }
        return;
    }
    // Held values would spread one side's air over the other.
    if (reading <= Reading::Co &&
        ((chainagesM.front() > cfd.fireChainageM && cfd.fireChainageM > widestGapM) ||
         (chainagesM.back() < cfd.fireChainageM && lengthM - cfd.fireChainageM > widestGapM))) {
        throw InputError(Message("the devices for {0}, from {1} to {2} m, are all on one side of the fire at {3} m.",
                                 what, chainagesM.front(), chainagesM.back(), cfd.fireChainageM));
    }
    const auto addOnce = [&](const Message& note) {
        if (std::ranges::count(notes, note) == 0) {
            notes.push_back(note);
        }
    };
    if (chainagesM.front() > widestGapM || lengthM - chainagesM.back() > widestGapM) {
        addOnce(Message("Devices reach only from {0} to {1} m. Beyond them the air is taken to be as at the outermost.",
                        chainagesM.front(), chainagesM.back()));
    }
    const auto gap = std::ranges::adjacent_find(chainagesM, [](double a, double b) { return b - a > widestGapM; });
    if (gap != chainagesM.end()) {
        addOnce(Message("There is no device between {0} and {1} m; values are interpolated.", gap[0], gap[1]));
    }
}

/// Radiation from the smoke overhead overcomes many of those near a fire, and most CFD runs do not record it.
void supplyRadiation(const Project& project, CfdCase& cfd, std::vector<Message>& notes) {
    if (std::ranges::any_of(cfd.stations, [](const CfdStation& at) { return !at.radiantFluxKwM2.empty(); })) {
        return;
    }
    const NamedScenario* scenario = findById(project.scenarios, cfd.scenario);
    if (scenario == nullptr) {
        notes.emplace_back(
            "No device gives radiant_flux, so only that of the flames is counted and not that of the smoke. "
            "This can miss most of those who are overcome. Import it for a named scenario instead.");
        return;
    }
    const SmokeHistory smoke(makeIncident(project, *scenario).smokeCase, cfd.timesS.back());
    for (CfdStation& station : cfd.stations) {
        for (const double timeS : cfd.timesS) {
            station.radiantFluxKwM2.push_back(
                shortened(smoke.at(timeS, station.positionM, project.solver.headHeightM).radiantFluxKwM2));
        }
    }
    notes.emplace_back("No device gives radiant_flux, so it is taken from the built-in solver.");
}

} // namespace

CfdCase cfdCaseOf(const Project& project, const NamedScenario& scenario) {
    if (project.secondTube && scenario.tube == WhichTube::Second) {
        throw InputError(Message("CFD results can be imported only for a fire in the first tube."));
    }
    if (!scenario.fire.release.empty()) {
        throw InputError(Message(
            "the scenario \"{0}\" is a release of dangerous goods, and only a fire can be run in FDS.", scenario.id));
    }
    const Timeline timeline = makeIncident(project, scenario).timeline;
    const auto filter = [](const std::optional<double>& startS) {
        return startS ? SystemFilter::On : SystemFilter::Off;
    };
    return {.id = scenario.id,
            .scenario = scenario.id,
            .fireChainageM = scenario.fire.chainageM,
            .traffic = static_cast<StateFilter>(scenario.traffic), // no traffic: any
            .fans = filter(timeline.fanStartS),
            .suppression = filter(timeline.suppressionS)};
}

void requireFireAt(const Recording& recording, double chainageM) {
    constexpr double toleranceM = 10;
    if (recording.fireChainageM && std::abs(*recording.fireChainageM - chainageM) > toleranceM) {
        throw InputError(Message("the input file has its burner at chainage {0} m, but the fire is at {1} m. Give the "
                                 "coordinate of portal A in the model, or move the fire.",
                                 *recording.fireChainageM, chainageM));
    }
}

Import importCfd(const Recording& recording, const Project& project, CfdCase cfd) {
    requireFireAt(recording, cfd.fireChainageM);
    Import import{.notes = recording.notes};
    const std::vector<double>& timesS = recording.series.at(0).timesS;
    auto bins = binsOf(timesS);
    describeResampling(bins, import.notes);
    for (const auto bin : bins) {
        cfd.timesS.push_back(
            cfd.timesS.empty() ? 0 : std::max(cfd.timesS.back() + 1e-3, std::floor(100 * meanOf(bin)) / 100));
    }
    if (const double endS = std::floor(100 * recording.endS) / 100; endS > cfd.timesS.back()) {
        cfd.timesS.push_back(endS); // the last mean holds to the end of its interval
        bins.push_back(bins.back());
    }
    std::map<double, CfdStation> stations;
    for (const auto& [reading, member, factor] : stored) {
        std::vector<double> chainagesM;
        for (const auto& [chainageM, devices] : atHeadHeight(recording, reading, project.solver.headHeightM)) {
            chainagesM.push_back(chainageM);
            stations[chainageM].positionM = chainageM;
            for (const auto bin : bins) {
                // Of several devices across the tunnel, the worst counts.
                std::vector<double> values;
                for (const Series* series : devices) {
                    const double background = reading == Reading::Co2 ? series->values[0] : 0;
                    const double mean =
                        meanOf(std::span(series->values).subspan(bin.data() - timesS.data(), bin.size()));
                    values.push_back(reading == Reading::Co2 ? std::max(0.0, mean - background) : mean);
                }
                const auto [least, most] = std::ranges::minmax(values);
                (stations[chainageM].*member)
                    .push_back(shortened(factor * (reading == Reading::Oxygen ? least : most)));
            }
        }
        requireUsableDevices(recording, reading, chainagesM, project.solver.headHeightM);
        describeCover(chainagesM, reading, project, cfd, import.notes);
    }
    for (auto& [chainageM, station] : stations) {
        cfd.stations.push_back(std::move(station));
    }
    supplyRadiation(project, cfd, import.notes);
    const double startC = std::ranges::find_if(cfd.stations, [](const CfdStation& at) {
                              return !at.temperatureC.empty();
                          })->temperatureC[0];
    if (std::abs(startC - project.ambient.temperatureC) > 2) {
        import.notes.emplace_back("The CFD run starts at {0} °C and the project at {1} °C.", startC,
                                  project.ambient.temperatureC);
    }
    const auto gap = std::ranges::adjacent_find(cfd.timesS, [](double a, double b) { return b - a > 61; });
    if (gap != cfd.timesS.end()) {
        import.notes.emplace_back("There is no row between {0} and {1} s; values are interpolated.", gap[0], gap[1]);
    }
    import.notes.emplace_back(
        "{0} stations and {1} times. The record ends at {2} s; the fate of whoever is still inside then is unknown.",
        cfd.stations.size(), cfd.timesS.size(), cfd.timesS.back());
    Project changed;
    std::ranges::copy_if(project.cfdCases, std::back_inserter(changed.cfdCases), [&](const CfdCase& other) {
        return other.id != cfd.id && (cfd.scenario.empty() || other.scenario != cfd.scenario);
    });
    if (changed.cfdCases.size() < project.cfdCases.size()) {
        import.notes.emplace_back("This replaces the case that was imported before.");
    }
    changed.cfdCases.push_back(std::move(cfd));
    import.values["/cfd_cases"] = toJson(changed)["cfd_cases"];
    return import;
}

Recording recordingOf(const CfdCase& cfd, double headHeightM) {
    Recording recording;
    for (const auto& [reading, member, factor] : std::span(stored).first(3)) {
        for (const CfdStation& station : cfd.stations) {
            if (!(station.*member).empty()) {
                recording.series.push_back({numberText(station.positionM) + " m", reading, station.positionM,
                                            headHeightM, cfd.timesS, station.*member});
            }
        }
    }
    return recording;
}

} // namespace tqra

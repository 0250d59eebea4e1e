#include "core/exchange/fds/comparison.h"

#include "core/exchange/fds/cfd_import.h"
#include "core/risk/incident.h"
#include "core/smoke/smoke_history.h"

#include <cmath>

namespace tqra {
namespace {

double solverValue(const SmokeHistory& smoke, const Tube& tube, const Series& series, double timeS) {
    const Conditions air = smoke.at(timeS, series.chainageM, series.heightM);
    switch (series.reading) {
    case Reading::Temperature:
        return air.temperatureC;
    case Reading::Extinction:
        return air.extinctionPerM;
    case Reading::Co:
        return air.coPpm;
    case Reading::AirSpeed:
        return smoke.airSpeedMS(timeS, series.chainageM);
    default:
        return smoke.airSpeedMS(timeS, series.chainageM) * crossSection(tube.sectionAt(series.chainageM)).areaM2;
    }
}

} // namespace

const char* labelOf(Agreement agreement) noexcept {
    constexpr std::array labels{"Good agreement",           "Conservative",          "Very conservative",
                                "Not conservative",         "Far from conservative", "Lower than the reference",
                                "Higher than the reference"};
    return labels[static_cast<std::size_t>(agreement)];
}

Difference differenceOf(std::span<const double> solver, std::span<const double> reference, Reading reading,
                        double ambientC) {
    const bool isFlow = reading >= Reading::AirSpeed;
    double apart = 0;
    double size = 0;
    double rise = 0;
    double excess = 0;
    for (std::size_t index = 0; index < reference.size(); ++index) {
        apart += std::pow(solver[index] - reference[index], 2);
        size += std::pow(reference[index], 2);
        rise += std::pow(reference[index] - ambientC, 2);
        excess += isFlow ? std::abs(solver[index]) - std::abs(reference[index]) : solver[index] - reference[index];
    }
    // Below a hundredth of its unit a reference is noise, and a ratio to it means nothing.
    const double noise = 1e-4 * static_cast<double>(reference.size());
    const auto relativeTo = [&](double whole) {
        return whole > noise ? std::optional(std::sqrt(apart / whole)) : std::nullopt;
    };
    Difference difference{relativeTo(size), reading == Reading::Temperature ? relativeTo(rise) : std::nullopt};
    using enum Agreement;
    if (difference.erd ? *difference.erd <= 0.3 : apart <= noise) {
        return difference;
    }
    const bool far = difference.erd.value_or(2) > 1;
    if (excess >= 0) {
        difference.agreement = isFlow ? Higher : far ? VeryConservative : Conservative;
    } else {
        difference.agreement = isFlow ? Lower : far ? VeryUnconservative : Unconservative;
    }
    return difference;
}

Comparison compareWith(const Project& project, const NamedScenario& scenario, const Recording& recording) {
    requireFireAt(recording, scenario.fire.chainageM);
    const SmokeHistory smoke(makeIncident(project, scenario).smokeCase, scenario.durationS);
    const double ambientC = project.ambient.temperatureC;
    Comparison comparison{.fireChainageM = scenario.fire.chainageM, .notes = recording.notes};
    std::vector<std::string> outside;
    double lastS = 0;
    for (const Reading reading :
         {Reading::Temperature, Reading::Extinction, Reading::Co, Reading::AirSpeed, Reading::VolumeFlow}) {
        ComparedReading compared{reading};
        std::vector<double> allSolver;
        std::vector<double> allReference;
        for (const Series& series : recording.series) {
            if (series.reading != reading) {
                continue;
            }
            ComparedSeries pair{{series.name, reading, series.chainageM, series.heightM}};
            const bool inside = series.chainageM >= 0 && series.chainageM <= project.tunnel.lengthM() &&
                                series.heightM >= 0 &&
                                series.heightM <= crossSection(project.tunnel.sectionAt(series.chainageM)).heightM;
            for (std::size_t index = 0; inside && index < series.timesS.size(); ++index) {
                const double timeS = series.timesS[index];
                lastS = std::max(lastS, timeS);
                // At 0 s FDS has air at rest, or the mean of its spin-up.
                const bool isStartUp = timeS == 0 && reading == Reading::VolumeFlow && recording.endS > 0;
                if (!isStartUp && timeS >= 0 && timeS <= scenario.durationS + 1) {
                    pair.reference.timesS.push_back(timeS);
                    pair.reference.values.push_back(series.values[index]);
                    pair.solver.push_back(solverValue(smoke, project.tunnel, series, timeS));
                }
            }
            if (pair.solver.empty()) {
                outside.push_back(series.name);
                continue;
            }
            pair.difference = differenceOf(pair.solver, pair.reference.values, reading, ambientC);
            if (std::abs(series.chainageM - scenario.fire.chainageM) > nearFireM) {
                allSolver.insert(allSolver.end(), pair.solver.begin(), pair.solver.end());
                allReference.insert(allReference.end(), pair.reference.values.begin(), pair.reference.values.end());
            }
            compared.series.push_back(std::move(pair));
        }
        if (!allSolver.empty()) {
            compared.difference = differenceOf(allSolver, allReference, reading, ambientC);
            comparison.readings.push_back(std::move(compared));
        }
    }
    if (comparison.readings.empty()) {
        throw InputError(
            Message("no device is inside the tunnel, more than {0} m from the fire, within the scenario's duration.",
                    nearFireM));
    }
    if (!outside.empty()) {
        comparison.notes.emplace_back("Left out, because they are outside the tunnel or the scenario's time: {0}.",
                                      listText(outside));
    }
    if (lastS > scenario.durationS + 1) {
        comparison.notes.emplace_back("The record runs to {0} s, but only the scenario's {1} s are compared.", lastS,
                                      scenario.durationS);
    }
    comparison.notes.emplace_back("The overall figures leave out the devices within {0} m of the fire.", nearFireM);
    return comparison;
}

} // namespace tqra

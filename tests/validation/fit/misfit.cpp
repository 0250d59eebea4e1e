#include "tests/validation/fit/misfit.h"

#include "core/smoke/smoke_history.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <map>

namespace tqra::fit {
namespace {

constexpr double backLayerM = 30;
constexpr double periodWeight = 0.5;
constexpr double criticalSpeedWeight = 2;
constexpr double criticalBiasWeight = 5;

double predicted(const SmokeHistory& smoke, double ambientC, const std::string& quantity,
                 const std::array<double, 3>& probe) {
    const auto [timeS, chainageM, heightM] = probe;
    if (quantity == "flow") {
        return smoke.massFlowKgS(timeS, chainageM);
    }
    const Conditions air = smoke.at(timeS, chainageM, heightM);
    if (quantity == "smokiness") {
        constexpr double loggedPerM = 0.3;
        return air.extinctionPerM / (air.extinctionPerM + loggedPerM);
    }
    return quantity == "head_co" ? air.coPpm : air.temperatureC - ambientC;
}

/// How far upstream of the fire the crown is 10 K warm at the end. It is negative if only downstream.
double backLayerLengthM(const Experiment& experiment, const Trial& trial, double speedFactor) {
    SmokeCase smokeCase = caseOf(experiment, trial);
    smokeCase.initialAirSpeedMS = smokeCase.forcedAirSpeedMS = speedFactor * smokeCase.forcedAirSpeedMS.value_or(0);
    const SmokeHistory smoke(smokeCase, experiment.durationS, trial.model);
    constexpr double warmK = 10;
    constexpr double aboveCrownM = 100;
    const double cellM = smokeCase.solver.cellLengthM / 4;
    double beforeK = 0;
    for (int step = 0; step * cellM < smokeCase.tube.lengthM(); ++step) {
        const double riseK =
            smoke.at(experiment.durationS, step * cellM, aboveCrownM).temperatureC - smokeCase.ambientTemperatureC;
        if (riseK > warmK) {
            return smokeCase.fire.chainageM - cellM * (step - (riseK - warmK) / (riseK - beforeK));
        }
        beforeK = riseK;
    }
    return 0;
}

/// The model's critical speed over the measured one. The last step is linear, so that it varies smoothly.
double criticalRatio(const Experiment& experiment, const Trial& trial) {
    constexpr double stride = 0.15;
    constexpr int mostStrides = 5;
    double ratio = 1;
    double excessM = backLayerLengthM(experiment, trial, ratio) - backLayerM;
    const double step = std::copysign(stride, excessM);
    for (int count = 0; count < mostStrides; ++count, ratio += step) {
        const double nextM = backLayerLengthM(experiment, trial, ratio + step) - backLayerM;
        if (nextM * excessM <= 0) {
            const double middleM = backLayerLengthM(experiment, trial, ratio + step / 2) - backLayerM;
            return ratio +
                   step / 2 *
                       (middleM * excessM <= 0 ? excessM / (excessM - middleM) : 1 + middleM / (middleM - nextM));
        }
        excessM = nextM;
    }
    return ratio;
}

struct Mean {
    double sum = 0;
    double count = 0;

    void add(double value) {
        sum += value;
        ++count;
    }
};

} // namespace

std::vector<double> residualsOf(const Evidence& evidence, const Trial& trial, Json* scores) {
    std::vector<double> residuals;
    const auto note = [scores](const Experiment& experiment, const std::string& quantity, const Json& score) {
        if (scores != nullptr) {
            (*scores)[experiment.set][quantity][experiment.name] = score;
        }
    };
    std::map<std::string, Mean> biases;
    for (const auto& [experiment, allSeries] : evidence.fires) {
        const SmokeHistory smoke(caseOf(experiment, trial), experiment.durationS, trial.model);
        for (const Series& series : allSeries) {
            std::vector<double> misses;
            double missed = 0;
            double size = 0;
            double predictedSum = 0;
            double referenceSum = 0;
            for (std::size_t index = 0; index < series.probes.size(); ++index) {
                const double reference = series.reference[index];
                const double value =
                    predicted(smoke, experiment.smokeCase.ambientTemperatureC, series.quantity, series.probes[index]);
                misses.push_back(value - reference);
                missed += misses.back() * misses.back();
                size += reference * reference;
                predictedSum += std::abs(value);
                referenceSum += std::abs(reference);
            }
            // A series counts by its error and not by the square of it, so that a few poor records do not rule the fit.
            const double error = std::sqrt(missed / size);
            for (const double miss : misses) {
                residuals.push_back(miss * std::sqrt(series.weight / (size * error)));
            }
            if (series.biasWeight > 0) {
                biases[experiment.set + series.quantity].add(series.biasWeight * std::log(predictedSum / referenceSum));
            }
            note(experiment, series.quantity, {{"error", error}, {"bias", predictedSum / referenceSum - 1}});
        }
    }
    // Least squares alone would flatten the peaks that it cannot place, and so leave the gas too cool.
    for (const auto& [name, bias] : biases) {
        residuals.push_back(bias.sum / bias.count);
    }
    for (const auto& [experiment, backsUp] : evidence.periods) {
        constexpr double marginM = 5;
        const double excessM = backLayerLengthM(experiment, trial, 1) - backLayerM;
        residuals.push_back(periodWeight * std::asinh(std::max(0.0, marginM + (backsUp ? -excessM : excessM)) / 10));
        note(experiment, "back_layering", {{"error", (excessM > 0) == backsUp ? 0 : 1}, {"bias", excessM}});
    }
    Mean critical;
    for (const Experiment& experiment : evidence.criticalSpeeds) {
        const double ratio = criticalRatio(experiment, trial);
        residuals.push_back(criticalSpeedWeight * std::log(ratio));
        critical.add(std::log(ratio));
        note(experiment, "critical_speed", {{"error", std::abs(ratio - 1)}, {"bias", ratio - 1}});
    }
    residuals.push_back(critical.count > 0 ? criticalBiasWeight * critical.sum / critical.count : 0);
    return residuals;
}

} // namespace tqra::fit

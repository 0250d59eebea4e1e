#include "core/studies/fans/fan_chance.h"

#include "core/risk/incident.h"
#include "core/risk/sobol.h"
#include "core/studies/ceiling_smoke.h"

#include <array>
#include <cmath>

namespace tqra {
namespace {

constexpr std::size_t replicates = 8;
constexpr double studentT7 = 2.365;
constexpr std::size_t closedFormSamples = 32768;

Chance chanceFrom(const std::vector<double>& chances) {
    std::array<double, replicates> means{};
    for (std::size_t index = 0; index < chances.size(); ++index) {
        means[index % replicates] += chances[index] * replicates / static_cast<double>(chances.size());
    }
    double mean = 0;
    double squares = 0;
    for (const double value : means) {
        mean += value / replicates;
    }
    for (const double value : means) {
        squares += (value - mean) * (value - mean);
    }
    const double halfWidth = studentT7 * std::sqrt(squares / (replicates * (replicates - 1)));
    return {mean, std::max(0.0, mean - halfWidth), std::min(1.0, mean + halfWidth)};
}

} // namespace

FanChance::FanChance(const Project& project)
    : m_project(project), m_escapeSpeedMS(project.studies.fanSizing.escapeSpeedMS) {
    const FanSizing& sizing = project.studies.fanSizing;
    const std::array inputs{Quantiles(sizing.adverseWindMS), Quantiles(sizing.growthS),
                            Quantiles(sizing.waitS),         Quantiles(sizing.thomasCoefficient),
                            Quantiles(sizing.peakMw),        Quantiles(sizing.frictionFactor),
                            Quantiles(sizing.fanPowerKw),    Quantiles(sizing.fanEfficiency)};
    for (std::size_t index = 0; index < closedFormSamples; ++index) {
        const std::vector<double> point =
            scrambledSobolPoint(index / replicates, inputs.size() + 1, Draws(project.risk.seed) / (index % replicates));
        const auto drawn = [&](std::size_t input) { return inputs[input].at(point[input + 1]); };
        m_samples.push_back(
            {point[0], drawn(0), drawn(4), drawn(1), drawn(2), drawn(5), drawn(3), drawn(6) * 1000 * drawn(7)});
    }
}

FanCase FanChance::nominalCase(int fans) const {
    const FanSizing& sizing = m_project.studies.fanSizing;
    const double fireM = nominalValue(sizing.firePosition) * m_project.tunnel.lengthM();
    return {.section = crossSection(m_project.tunnel.sectionAt(fireM)),
            .lengthM = m_project.tunnel.lengthM(),
            .fireM = fireM,
            .ambientK = m_project.ambient.temperatureC + zeroCelsiusK,
            .heatMw = nominalValue(sizing.peakMw),
            .frictionFactor = nominalValue(sizing.frictionFactor),
            .thomasCoefficient = nominalValue(sizing.thomasCoefficient),
            .airPowerW = fans * nominalValue(sizing.fanPowerKw) * 1000 * nominalValue(sizing.fanEfficiency)};
}

double FanChance::chanceOfBeingCaught(double waitS, const Curve& backLayering) const {
    double neededMS = 0;
    for (const auto& [timeS, smokeM] : backLayering) {
        if (smokeM > 0 && timeS <= waitS) {
            return 1;
        }
        neededMS = std::max(neededMS, smokeM > 0 ? smokeM / (timeS - waitS) : 0);
    }
    return neededMS > 0 ? m_escapeSpeedMS.probabilityBelow(neededMS) : 0;
}

Chance FanChance::byClosedForm(int fans, double powerFactor) const {
    FanCase given = nominalCase(fans);
    const Quantiles ownPositions(m_project.studies.fanSizing.firePosition);
    std::vector<double> chances;
    for (const Sample& sample : m_samples) {
        given.fireM = ownPositions.at(sample.positionShare) * given.lengthM;
        given.heatMw = sample.peakMw;
        given.frictionFactor = sample.frictionFactor;
        given.thomasCoefficient = sample.thomasCoefficient;
        given.airPowerW = fans * sample.airPowerW * powerFactor;
        const FanFlow flow = fanFlow(given);
        chances.push_back(flow.airSpeedMS < flow.criticalSpeedMS
                              ? chanceOfBeingCaught(sample.waitS, {{sample.growthS, flow.backLayeringM}})
                              : 0);
    }
    return chanceFrom(chances);
}

Curve FanChance::solvedBackLayering(const Sample& sample, int fans) const {
    const double fireM = sample.positionShare * m_project.tunnel.lengthM();
    Project project = m_project;
    project.ambient.windSpeedMS = {.mean = -sample.windMS};
    project.fireSpread.enabled = false;                               // the study gives the whole fire
    project.ventilation = {.control = m_project.ventilation.control}; // and asks what jet fans do alone
    for (Section& section : project.tunnel.sections) {
        section.frictionFactor = sample.frictionFactor;
    }
    project.ventilation.jetFans = evenFanPairs(m_project, fans / 2);
    std::erase_if(project.ventilation.jetFans, [&](const JetFanGroup& pair) {
        return std::abs(pair.chainageM - fireM) < project.studies.fanSizing.fansLostWithinM;
    });
    const FanControl own = project.ventilation.control;
    project.ventilation.control =
        own.start == FanStart::Never ? FanControl{} : FanControl{own.start, own.delayS, own.startTimeS};
    const Curve growth =
        heatReleaseCurve({.growth = Growth::TSquared, .peakMw = sample.peakMw, .growthS = sample.growthS});
    const Incident incident =
        makeIncident(project, NamedScenario{.fire = {.chainageM = fireM, .hrrMwByTimeS = growth}});

    constexpr double followedForS = 600;
    const FieldGrid grid = incident.field->grid();
    Curve backLayering;
    const auto frameAt = [&](double timeS) {
        return static_cast<std::size_t>(std::lround(timeS / grid.frameIntervalS));
    };
    for (std::size_t frame = 0; frame <= frameAt(sample.growthS + followedForS); ++frame) {
        const std::optional smoke = CeilingSmoke(*incident.solved, frame).extent();
        // The cells that share the fire, and the next, are warm at any air speed.
        if (const double smokeM = smoke ? fireM - smoke->fromM : 0; smokeM > 2 * grid.cellLengthM) {
            backLayering.push_back({static_cast<double>(frame) * grid.frameIntervalS, smokeM});
        }
    }
    return backLayering;
}

Chance FanChance::byLayeredSolver(int fans, Bench& bench) const {
    std::vector<double> chances(m_project.studies.fanSizing.solverFires / replicates * replicates);
    bench.inParallel(chances.size(), [&](std::size_t index) {
        const Curve backLayering = solvedBackLayering(m_samples[index], fans);
        // Smoke has no part in the wait, so each fire meets many waits.
        constexpr std::size_t waits = 64;
        const Quantiles waitS(m_project.studies.fanSizing.waitS);
        for (std::size_t wait = 0; wait < waits; ++wait) {
            const double startS = waitS.at((static_cast<double>(wait) + 0.5) / waits);
            const Curve fromThen(std::ranges::lower_bound(backLayering, startS, {}, &CurvePoint::x),
                                 backLayering.end());
            chances[index] += chanceOfBeingCaught(startS, fromThen) / waits;
        }
    });
    return chanceFrom(chances);
}

} // namespace tqra

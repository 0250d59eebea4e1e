#include "core/risk/detail/tally.h"

#include "core/model/tubes.h"
#include "core/risk/detail/toll.h"

#include <cmath>

namespace tqra {
namespace {

constexpr std::size_t stretchCount = 50;
constexpr std::size_t keyScenarioCount = 20;

/// A sum of fractions that should be whole may fall just short.
int wholeDeaths(double deaths) {
    return static_cast<int>(deaths + 1e-9);
}

double deathsAYear(const ScenarioResult& scenario) {
    return scenario.frequency * scenario.deaths;
}

/// Haddad and Harun (2023), Eq. 9: each scenario's deaths times the frequency of that many or more.
double expectedDamageValue(std::vector<ScenarioResult> scenarios) {
    std::ranges::sort(scenarios, std::ranges::greater{}, &ScenarioResult::deaths);
    double value = 0;
    double cumulative = 0;
    std::size_t counted = 0;
    for (const ScenarioResult& scenario : scenarios) {
        for (; counted < scenarios.size() && scenarios[counted].deaths >= scenario.deaths; ++counted) {
            cumulative += scenarios[counted].frequency;
        }
        value += scenario.deaths * cumulative;
    }
    return value;
}

} // namespace

void Tally::add(const FireResult& fire) {
    StratumSums& stratum = m_strata[fire.task.stratum];
    const std::size_t replicateIndex = fire.task.index % m_plan.replicates();
    stratum.replicates.resize(std::max(stratum.replicates.size(), replicateIndex + 1));
    Replicate& replicate = stratum.replicates[replicateIndex];
    LeafSums& leaf = stratum.leaves[fire.drawn.leaf];
    ScenarioResult sample{fire.drawn.scenario};
    const WhichTube tube = sample.scenario.tube;
    const bool isTwin = m_plan.project().secondTube.has_value();
    Deaths& inTube = replicate.byTube[static_cast<std::size_t>(tube)];
    const auto stretch =
        static_cast<std::size_t>(sample.scenario.chainageM / m_plan.project().tunnel.lengthM() * stretchCount);
    double deathsInFire = 0;
    for (std::size_t crowd = 0; crowd < fire.outcomes.size(); ++crowd) {
        sample.scenario.peopleSeed = m_plan.peopleSeed(fire.task, fire.crowd(crowd).index);
        const double weight = sample.frequency = fire.drawn.weight * fire.crowd(crowd).weight;
        const Outcome& outcome = fire.outcomes[crowd];
        sample.deaths = outcome.deaths();
        stratum.undecided += weight * outcome.undecided;
        stratum.collapsed += outcome.incapacitated;
        for (const auto& [count, yearly] : tollCounts) {
            stratum.toll.*yearly += weight * outcome.*count;
        }
        if (const int most = wholeDeaths(sample.deaths + outcome.undecided); most > 0) {
            stratum.samplesByMostDeaths[most] += weight;
        }
        if (leaf.samples == 0 || sample.deaths > leaf.worst.deaths) {
            leaf.worst = sample;
        }
        ++m_samples;
        ++stratum.samples;
        ++replicate.samples;
        leaf.samples += weight;
        (sample.deaths == 0 ? stratum.harmless : stratum.deadly) += weight;
        if (sample.deaths == 0) {
            continue;
        }
        const double weighed = weight * sample.deaths;
        deathsInFire += weighed;
        stratum.squaredDeaths += weighed * weighed;
        leaf.byDeaths.try_emplace(wholeDeaths(sample.deaths), Kind{sample}).first->second.deaths += weighed;
        if (const int deaths = wholeDeaths(sample.deaths); deaths > 0) {
            replicate.samplesByDeaths[deaths] += weight;
            if (isTwin) {
                inTube.samplesByDeaths[deaths] += weight;
            }
            if (ScenarioResult& likeliest = stratum.likeliestByDeaths[deaths]; weight > likeliest.frequency) {
                likeliest = sample;
            }
        }
    }
    if (deathsInFire > 0) {
        replicate.deaths += deathsInFire;
        inTube.deaths += deathsInFire;
        leaf.deaths += deathsInFire;
        stratum.deathsByStretch[{tube, std::min(stretch, stretchCount - 1)}] += deathsInFire;
        stratum.squaresByFire += deathsInFire * deathsInFire;
        if (sample.scenario.hour) {
            stratum.deathsByHour[*sample.scenario.hour] += deathsInFire;
        }
    }
    ++m_fires;
    ++stratum.fires;
}

bool Tally::hasEstimate() const noexcept {
    return m_samples == m_plan.samples() || (!m_plan.enumerated() && m_fires >= 2 * m_strata.size());
}

Estimate Tally::expectedDeaths() const {
    return deathsIn(std::nullopt);
}

Estimate Tally::deathsIn(std::optional<WhichTube> tube) const {
    Estimator estimator;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const std::vector<Replicate>& replicates = m_strata[index].replicates;
        estimator.addStratum(
            weightOf(index), replicates, [&](std::size_t replicate) { return replicates[replicate].in(tube).deaths; },
            isLoneSample(index) ? replicates[0].in(tube).deaths : 0);
    }
    return estimator.estimate();
}

std::vector<double> Tally::harmlessScales() const {
    std::vector<double> scales;
    double wanted = 0;
    double given = 0;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const StratumSums& stratum = m_strata[index];
        const double left = stratum.samples - stratum.deadly;
        scales.push_back(stratum.harmless > 0 && left > 0 ? left / stratum.harmless : 1);
        wanted += weightOf(index) * left;
        given += weightOf(index) * stratum.harmless * scales.back();
    }
    // A stratum in which nearly all fires kill cannot be made to add up, and the others make good the whole.
    for (double& scale : scales) {
        scale *= given > 0 && wanted > 0 ? wanted / given : 1;
    }
    return m_plan.enumerated() ? std::vector<double>() : scales;
}

ErrorParts Tally::errorParts() const {
    ErrorParts parts;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const std::vector<Replicate>& replicates = m_strata[index].replicates;
        splitError(
            replicates, [&](std::size_t replicate) { return replicates[replicate].deaths; },
            [&](std::size_t replicate, double part) {
                parts[(m_plan.strata()[index].draws / replicate).bits()] = weightOf(index) * part;
            });
        if (isLoneSample(index)) {
            parts[m_plan.strata()[index].draws.bits()] = weightOf(index) * replicates[0].deaths;
        }
    }
    return parts;
}

std::vector<double> Tally::spreads() const {
    std::vector<double> spreads;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const StratumSums& stratum = m_strata[index];
        double mean = 0;
        for (const Replicate& replicate : stratum.replicates) {
            mean += replicate.deaths / stratum.samples;
        }
        // Part of the mean stays in, because a few samples can agree by chance.
        spreads.push_back(m_plan.strata()[index].frequency *
                          std::sqrt(stratum.squaredDeaths / stratum.samples - 0.8 * mean * mean));
    }
    return spreads;
}

RiskResult Tally::summary() const {
    RiskResult result{.hasEstimate = hasEstimate(),
                      .enumerated = m_plan.enumerated(),
                      .seed = static_cast<std::uint64_t>(m_plan.project().risk.seed),
                      .samples = m_samples,
                      .fires = m_fires,
                      .fireFrequency = m_plan.tree().fireFrequency};
    if (!result.hasEstimate) {
        return result;
    }
    const Estimate expected = expectedDeaths();
    result.expectedDeaths = expected.mean;
    result.standardError = expected.standardError;
    result.expectedDeathsLow = expected.mean / intervalFactor(expected);
    result.expectedDeathsHigh = expected.mean * intervalFactor(expected);
    result.fnCurve = curveOf(std::nullopt, result.fireFrequency);
    addBounds(result);
    addTubes(result);
    addBreakdowns(result);
    addTree(result);
    addScenarios(result);
    result.harmlessScales = harmlessScales();
    return result;
}

std::vector<FnPoint> Tally::curveOf(std::optional<WhichTube> tube, double fireFrequency) const {
    std::vector<Estimator> byN(1);
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const StratumSums& stratum = m_strata[index];
        // The counts of a few replicates can agree by chance, so a sampled count is never known to better than one
        // sample.
        const bool isUncertain = m_plan.enumerated() ? isLoneSample(index) : stratum.replicates.size() > 1;
        double leastError = 0;
        int mostDeaths = 0;
        for (const Replicate& replicate : stratum.replicates) {
            const std::map<int, double>& counts = replicate.in(tube).samplesByDeaths;
            mostDeaths = std::max(mostDeaths, counts.empty() ? 0 : counts.rbegin()->first);
        }
        byN.resize(std::max<std::size_t>(byN.size(), mostDeaths));
        std::vector<double> atLeast(stratum.replicates.size());
        for (int n = mostDeaths; n >= 1; --n) {
            for (std::size_t replicate = 0; replicate < atLeast.size(); ++replicate) {
                const std::map<int, double>& counts = stratum.replicates[replicate].in(tube).samplesByDeaths;
                const auto count = counts.find(n);
                atLeast[replicate] += count != counts.end() ? count->second : 0;
            }
            if (const auto one = stratum.likeliestByDeaths.find(n);
                isUncertain && one != stratum.likeliestByDeaths.end()) {
                leastError = std::max(leastError, one->second.frequency);
            }
            byN[n - 1].addStratum(
                weightOf(index), stratum.replicates, [&](std::size_t replicate) { return atLeast[replicate]; },
                leastError);
        }
    }
    std::vector<FnPoint> curve;
    Estimate before{.mean = -1};
    double factor = 1;
    for (const Estimator& estimator : byN) {
        const Estimate estimate = estimator.estimate();
        if (estimate.mean != before.mean) {
            factor = intervalFactor(estimate);
        }
        before = estimate;
        // The weights sum to the fire frequency, but in another order than it does.
        const double f = std::min(estimate.mean, fireFrequency);
        curve.push_back({static_cast<double>(curve.size() + 1), f, f / factor, std::min(f * factor, fireFrequency)});
    }
    return curve;
}

void Tally::addTubes(RiskResult& result) const {
    if (!m_plan.project().secondTube) {
        result.tubes = {{result.fireFrequency, result.expectedDeaths, result.standardError}};
        return;
    }
    for (const WhichTube which : tubesOf(m_plan.project())) {
        double frequency = 0;
        for (const Leaf& leaf : m_plan.tree().leaves) {
            frequency += leaf.tube == which ? leaf.frequency : 0;
        }
        const Estimate deaths = deathsIn(which);
        result.tubes.push_back({frequency, deaths.mean, deaths.standardError, curveOf(which, frequency),
                                std::vector<double>(stretchCount)});
    }
}

void Tally::addBounds(RiskResult& result) const {
    // With no event in n trials, its chance is below 3 / n at 95 %. The crowds of one fire count as one trial.
    double ofAny = 0;
    CurvePoint ofHarmful{1, 0}; // at the deaths of its class's deadliest sample, and one more
    std::vector<FnPoint>& curve = result.fnCurveIfUnknownDie;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const StratumSums& stratum = m_strata[index];
        const double bound = m_plan.strata()[index].frequency * std::min(1.0, 3 / stratum.fires);
        ofAny = std::max(ofAny, bound);
        const double deadlier = stratum.likeliestByDeaths.empty() ? 1 : stratum.likeliestByDeaths.rbegin()->first + 1;
        if (!m_plan.enumerated() && deadlier * bound > ofHarmful.x * ofHarmful.y &&
            (stratum.collapsed > 0 || holdsLargeFire(index))) {
            ofHarmful = {deadlier, bound};
        }
        result.stillInside += weightOf(index) * stratum.undecided;
        for (const auto& [deaths, samples] : stratum.samplesByMostDeaths) {
            curve.resize(std::max<std::size_t>(curve.size(), deaths));
            curve[deaths - 1].f += weightOf(index) * samples;
        }
    }
    curve.resize(result.stillInside > 0 ? curve.size() : 0);
    double atLeast = 0;
    for (std::size_t n = curve.size(); n > 0; --n) {
        atLeast += curve[n - 1].f;
        curve[n - 1] = {static_cast<double>(n), atLeast, atLeast, atLeast};
    }
    if (m_plan.enumerated()) {
        return;
    }
    // Once some fires have killed, small ones in which nobody even collapsed are taken to be harmless.
    result.unsampledFrequency = result.expectedDeaths > 0 ? ofHarmful.y : ofAny;
    result.unsampledFromN = result.expectedDeaths > 0 ? ofHarmful.x : 1;
    if (result.expectedDeaths == 0) {
        result.expectedDeathsHigh = result.fnCurve[0].high = ofAny;
    } else if (ofHarmful.x == 1) {
        result.fnCurve[0].high = std::max(result.fnCurve[0].high, ofHarmful.y);
    }
}

bool Tally::holdsLargeFire(std::size_t stratum) const {
    constexpr double largeFromMw = 30; // assumed
    return std::ranges::any_of(m_plan.strata()[stratum].leaves, [&](std::size_t leaf) {
        return m_plan.tree().events[m_plan.tree().leaves[leaf].fire].peakMw >= largeFromMw;
    });
}

ScenarioResult Tally::LeafSums::typical() const {
    double below = 0;
    for (const auto& [whole, kind] : byDeaths) {
        below += kind.deaths;
        if (below >= deaths / 2) {
            return kind.first;
        }
    }
    return worst;
}

void Tally::addBreakdowns(RiskResult& result) const {
    const EventTree& tree = m_plan.tree();
    for (const Event& fire : tree.events) {
        result.riskByFire.push_back({fire.id});
    }
    for (const TrafficState state : trafficStates) {
        result.riskByState.push_back({std::string(keyOf(state))});
    }
    for (const Leaf& leaf : tree.leaves) {
        result.riskByFire[leaf.fire].frequency += leaf.frequency;
        result.riskByState[static_cast<std::size_t>(leaf.state)].frequency += leaf.frequency;
    }
    result.riskByChainage.resize(stretchCount);
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const StratumSums& stratum = m_strata[index];
        const double weight = weightOf(index);
        for (const auto& [count, yearly] : tollCounts) {
            result.toll.*yearly += weight * stratum.toll.*yearly;
        }
        result.varianceAlong += m_plan.strata()[index].isExact ? 0 : weight * weight * stratum.squaresByFire;
        for (const auto& [place, deaths] : stratum.deathsByStretch) {
            result.riskByChainage[place.second] += weight * deaths;
            if (result.tubes.size() > 1) {
                result.tubes[static_cast<std::size_t>(place.first)].riskByChainage[place.second] += weight * deaths;
            }
        }
        for (const auto& [hour, deaths] : stratum.deathsByHour) {
            result.riskByHour.at(hour) += weight * deaths;
        }
        for (const auto& [leafIndex, sums] : stratum.leaves) {
            const Leaf& leaf = tree.leaves[leafIndex];
            result.riskByFire[leaf.fire].risk += weight * sums.deaths;
            result.riskByState[static_cast<std::size_t>(leaf.state)].risk += weight * sums.deaths;
            for (std::size_t slot = 0; m_plan.strata()[index].isExact && slot < tree.hours.size(); ++slot) {
                result.riskByHour.at(tree.hours[slot].hour) +=
                    weight * sums.deaths * tree.hourShares[leaf.hourShares][slot];
            }
        }
    }
    std::erase_if(result.riskByFire, [](const RiskShare& share) { return share.frequency == 0; });
}

void Tally::addTree(RiskResult& result) const {
    result.tree = m_plan.tree().nodes;
    std::vector<double> sampledFrequency(result.tree.size());
    const auto include = [&](std::size_t index, double frequency, double risk,
                             const std::optional<ScenarioResult>& worst) {
        TreeNode& node = result.tree[index];
        sampledFrequency[index] += frequency;
        node.risk += risk;
        if (worst && (!node.worst || worst->deaths > node.worst->deaths)) {
            node.worst = worst;
        }
    };
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const double weight = weightOf(index);
        for (const auto& [leaf, sums] : m_strata[index].leaves) {
            include(m_plan.tree().leaves[leaf].node, weight * sums.samples, weight * sums.deaths,
                    ScenarioResult{sums.worst.scenario, weight * sums.worst.frequency, sums.worst.deaths});
        }
    }
    for (std::size_t index = result.tree.size(); index-- > 0;) {
        TreeNode& node = result.tree[index];
        if (sampledFrequency[index] > 0) {
            node.meanDeaths = node.risk / sampledFrequency[index];
        }
        if (node.parent) {
            include(*node.parent, sampledFrequency[index], node.risk, node.worst);
        }
    }
}

void Tally::addScenarios(RiskResult& result) const {
    std::map<int, ScenarioResult> likeliest;
    std::vector<ScenarioResult> means;
    for (std::size_t index = 0; index < m_strata.size(); ++index) {
        const double weight = weightOf(index);
        for (const auto& [deaths, sample] : m_strata[index].likeliestByDeaths) {
            if (ScenarioResult& known = likeliest[deaths]; weight * sample.frequency > known.frequency) {
                known = {sample.scenario, weight * sample.frequency, sample.deaths};
            }
        }
        for (const auto& [leaf, sums] : m_strata[index].leaves) {
            if (sums.deaths > 0) {
                ScenarioResult& typical = result.keyScenarios.emplace_back(sums.typical());
                typical.frequency = weight * sums.deaths / typical.deaths;
                means.push_back({.frequency = weight * sums.samples, .deaths = sums.deaths / sums.samples});
            }
        }
    }
    for (const auto& [deaths, scenario] : likeliest) {
        result.scenariosByDeaths.push_back(scenario);
    }
    std::ranges::stable_sort(result.keyScenarios, std::ranges::greater{}, deathsAYear);
    result.keyScenarios.resize(std::min(result.keyScenarios.size(), keyScenarioCount));
    if (m_plan.enumerated()) {
        result.edv = expectedDamageValue(std::move(means));
    }
}

} // namespace tqra

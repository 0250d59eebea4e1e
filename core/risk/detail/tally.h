#pragma once

#include "core/risk/detail/estimator.h"
#include "core/risk/detail/fire_runner.h"
#include "core/risk/result.h"

#include <map>
#include <vector>

namespace tqra {

/// Sums up the fires of a run. Its size does not grow with their number.
class Tally {
public:
    /// The plan must outlive this.
    explicit Tally(const Plan& plan) : m_plan(plan), m_strata(plan.strata().size()) {}

    void add(const FireResult& fire);

    [[nodiscard]] std::size_t samples() const noexcept { return m_samples; }
    [[nodiscard]] std::size_t fires() const noexcept { return m_fires; }
    /// Every stratum has been tried, and often enough to give an error.
    [[nodiscard]] bool hasEstimate() const noexcept;

    /// Deaths a year.
    [[nodiscard]] Estimate expectedDeaths() const;

    [[nodiscard]] ErrorParts errorParts() const;

    /// For each stratum, its frequency times the spread of its deaths: the best allotment is in proportion to this.
    [[nodiscard]] std::vector<double> spreads() const;

    /// All but the standing, the verdicts and the notes.
    [[nodiscard]] RiskResult summary() const;

private:
    // Only the samples of a stratum and of a replicate are plain counts. All else is summed by the samples' weights,
    // and a sample that is kept has its weight for a frequency.
    struct Deaths {
        double deaths = 0;
        std::map<int, double> samplesByDeaths; // whole deaths, from 1
    };
    struct Replicate : Deaths {
        double samples = 0;
        std::array<Deaths, 2> byTube; // of a twin

        /// In one tube, or in all.
        [[nodiscard]] const Deaths& in(std::optional<WhichTube> tube) const {
            return tube ? byTube[static_cast<std::size_t>(*tube)] : *this;
        }
    };
    struct Kind {
        ScenarioResult first;
        double deaths = 0;
    };
    struct LeafSums {
        double samples = 0;
        double deaths = 0;
        ScenarioResult worst;
        std::map<int, Kind> byDeaths;

        /// Half of the leaf's deaths are in smaller fires, and half in larger.
        [[nodiscard]] ScenarioResult typical() const;
    };
    struct StratumSums {
        double samples = 0;
        double harmless = 0; // samples, by their weights
        double deadly = 0;
        double squaredDeaths = 0;
        double squaresByFire = 0;
        double fires = 0;
        double undecided = 0;
        double collapsed = 0;
        YearlyToll toll;
        std::map<int, double> samplesByMostDeaths; // with those of unknown fate
        std::vector<Replicate> replicates;
        std::map<std::size_t, LeafSums> leaves;
        std::map<std::pair<WhichTube, std::size_t>, double> deathsByStretch;
        std::map<int, double> deathsByHour;
        std::map<int, ScenarioResult> likeliestByDeaths;
    };

    /// The frequency that a sample of weight 1 stands for.
    [[nodiscard]] double weightOf(std::size_t stratum) const {
        return m_plan.strata()[stratum].frequency / m_strata[stratum].samples;
    }

    /// One sample of a leaf that varies says nothing of its error, which is then taken to be as large as itself.
    [[nodiscard]] bool isLoneSample(std::size_t stratum) const {
        return m_plan.enumerated() && !m_plan.strata()[stratum].isExact && m_strata[stratum].samples == 1;
    }

    [[nodiscard]] std::vector<double> harmlessScales() const;
    [[nodiscard]] Estimate deathsIn(std::optional<WhichTube> tube) const;
    [[nodiscard]] std::vector<FnPoint> curveOf(std::optional<WhichTube> tube, double fireFrequency) const;
    void addTubes(RiskResult& result) const;
    [[nodiscard]] bool holdsLargeFire(std::size_t stratum) const;
    void addBounds(RiskResult& result) const;
    void addBreakdowns(RiskResult& result) const;
    void addTree(RiskResult& result) const;
    void addScenarios(RiskResult& result) const;

    const Plan& m_plan;
    std::vector<StratumSums> m_strata;
    std::size_t m_samples = 0;
    std::size_t m_fires = 0;
};

} // namespace tqra

#include "core/risk/assessment.h"
#include "core/risk/detail/harm_fit.h"
#include "core/risk/detail/run.h"

#include <cmath>

namespace tqra {
namespace {

/// Each round is drawn by what the rounds before it have shown.
constexpr std::array<std::size_t, 5> firesByRound{128, 128, 256, 512, 1024};

/// A pilot has only to rank the fires, which long cells and steps do well enough.
Project coarsened(Project project) {
    constexpr double cellsWanted = 60;
    constexpr double longestCellM = 60;
    constexpr double stepS = 3;
    project.solver.cellLengthM =
        std::max(project.solver.cellLengthM, std::min(project.tunnel.lengthM() / cellsWanted, longestCellM));
    project.egress.stepS = std::max(project.egress.stepS, stepS);
    return project;
}

/// A fire is best drawn in proportion to the root of the mean square of its deaths. Near misses stand in for the deaths
/// that another crowd would have had; and deaths that are rare come one or more at a time.
double harmOf(const FireResult& fire) {
    constexpr double deathsInNearMiss = 0.3;
    double deaths = 0;
    for (std::size_t crowd = 0; crowd < fire.outcomes.size(); ++crowd) {
        const Outcome& outcome = fire.outcomes[crowd];
        deaths += fire.crowd(crowd).weight * (outcome.deaths() + deathsInNearMiss * outcome.nearMisses) /
                  static_cast<double>(fire.outcomes.size());
    }
    return std::sqrt(deaths * deaths + deaths);
}

Lesson lessonOf(const Plan& plan, const FireResult& fire) {
    const Project& project = plan.project();
    const Leaf& leaf = plan.tree().leaves[fire.drawn.leaf];
    const Scenario& scenario = fire.drawn.scenario;
    const std::size_t setting = settingOf(leaf);
    Lesson lesson{leafTraits(plan.tree(), leaf), fire.drawn.weight * plan.strata()[fire.task.stratum].frequency,
                  guessedSpread(project, plan.tree(), leaf), harmOf(fire)};
    const auto add = [&](const Traits& traits) {
        lesson.traits.insert(lesson.traits.end(), traits.begin(), traits.end());
    };
    add(failureTraits(setting, project.safety, scenario.failedSystems));
    add(flowTraits(setting, plan.tree(), scenario.demand));
    add(placeTraits(setting, scenario.chainageM / project.tunnel.lengthM()));
    for (const Dimension dimension : varyingLevels(project)) {
        add(levelTraits(setting, dimension, fire.drawn.levels[static_cast<std::size_t>(dimension)]));
    }
    return lesson;
}

/// Adds a lesson for each fire, and returns the expected deaths.
Estimate runRound(const Plan& plan, const RunOptions& options, std::vector<Lesson>& lessons) {
    Tally tally(plan);
    Schedule schedule(plan);
    std::vector<std::size_t> strata;
    runFires(
        plan, {.threads = options.threads, .stop = options.stop}, [&] { return schedule.next(); },
        [&](const FireResult& fire) {
            tally.add(fire);
            lessons.push_back(lessonOf(plan, fire));
            strata.push_back(fire.task.stratum);
            return true;
        });
    for (std::size_t index = 0; index < strata.size(); ++index) {
        lessons[lessons.size() - strata.size() + index].frequency *=
            static_cast<double>(strata.size()) / static_cast<double>(std::ranges::count(strata, strata[index]));
    }
    return tally.samples() == plan.samples() ? tally.expectedDeaths() : Estimate{};
}

} // namespace

Guidance firstGuess(const Plan& plan) {
    Guidance guess;
    for (const Dimension dimension : {Dimension::Growth, Dimension::Peak, Dimension::Yields}) {
        guess[levelTraits(0, dimension, 0).front().name] = 0.3;
    }
    std::map<std::string, double> chances;
    for (const SystemOutcome& outcome : systemOutcomes(plan.tube(WhichTube::First))) {
        for (const std::string& id : idsOf(plan.project().safety, outcome.failed)) {
            chances[failureTrait(id).name] += outcome.probability;
        }
    }
    for (const auto& [name, chance] : chances) {
        constexpr double commonChance = 0.2;
        guess[name] = std::clamp(std::log(commonChance / chance) / 2, 0.0, 3.0);
    }
    return guess;
}

namespace {

/// A failure that no round has yet shown to be deadly may just have been too rare, so a part of the first guess stays.
Guidance exploring(const Plan& plan, Guidance learnt) {
    const double share = learnt.empty() ? 1 : 0.5;
    for (const auto& [name, effect] : firstGuess(plan)) {
        learnt[name] += share * effect;
    }
    return learnt;
}

} // namespace

Guidance learnGuidance(const Project& project, const RunOptions& options, std::size_t firesToCome) {
    constexpr std::size_t firesForEachOfPilot = 3;
    const Project coarse = coarsened(sampledAtItsPositions(project));
    const std::size_t crowds = coarse.egress.people == People::Individuals ? 2 : 1;
    std::vector<Lesson> lessons;
    Guidance guidance;
    // Less than two rounds would teach too little to be trusted.
    if (firesForEachOfPilot * (firesByRound[0] + firesByRound[1]) > firesToCome) {
        return guidance;
    }
    for (std::size_t round = 0;
         round < firesByRound.size() && !options.stop.stop_requested() &&
         (round < 2 || firesForEachOfPilot * (lessons.size() + firesByRound[round]) <= firesToCome);
         ++round) {
        const std::size_t fires = firesByRound[round];
        Plan plan = Plan(coarse, {fires * crowds, crowds, fires / 2}).pilot(fires).redrawn(round);
        plan.guide(exploring(plan, guidance));
        const Estimate deaths = runRound(plan, options, lessons);
        guidance = fitHarm(lessons);
        if (!options.samples && round > 0 && deaths.mean > 0) {
            const double tooLarge = deaths.standardError / deaths.mean / (project.risk.precisionPct / 100);
            const double needed = static_cast<double>(fires) * tooLarge * tooLarge;
            firesToCome = static_cast<std::size_t>(std::min(static_cast<double>(firesToCome), needed));
        }
    }
    return guidance;
}

Guidance guidanceFor(const Plan& plan, const RunOptions& options) {
    return options.guidance != nullptr ? *options.guidance
                                       : learnGuidance(plan.project(), options, plan.samples() / plan.crowdsPerFire());
}

void allotByPilot(Plan& plan, const RunOptions& options) {
    if (!plan.enumerated()) {
        plan.guide(guidanceFor(plan, options));
    }
}

} // namespace tqra

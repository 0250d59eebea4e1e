#include "core/risk/shard.h"

#include "core/risk/detail/run.h"
#include "core/risk/detail/toll.h"

namespace tqra {
namespace {

void requireOneOfEach(const std::vector<Shard>& sorted) {
    if (sorted.empty()) {
        throw InputError(Message("there are no shards to merge."));
    }
    const Shard& first = sorted.front();
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        const Shard& shard = sorted[index];
        if (shard.count != first.count || shard.samples != first.samples || shard.number < 1 ||
            shard.number > shard.count) {
            throw InputError(
                Message("shard {0}/{1} and shard {2}/{3} are not from the same run: their counts or samples differ.",
                        first.number, first.count, shard.number, shard.count));
        }
        if (shard.allotments != first.allotments || shard.guidance != first.guidance) {
            throw InputError(Message("shards {0} and {1} allotted their samples differently. Run all shards with one "
                                     "build, on machines with the same vector instructions.",
                                     first.number, shard.number));
        }
        if (index > 0 && shard.number == sorted[index - 1].number) {
            throw InputError(Message("shard {0}/{1} is given twice.", shard.number, shard.count));
        }
    }
    if (sorted.size() < first.count) {
        std::size_t missing = 1;
        while (missing <= sorted.size() && sorted[missing - 1].number == missing) {
            ++missing;
        }
        throw InputError(Message("shard {0}/{1} is missing ({2} missing in all).", missing, first.count,
                                 first.count - sorted.size()));
    }
}

InputError damaged(const Shard& shard) {
    return InputError(
        Message("shard {0}/{1} does not hold the results of its share of this run.", shard.number, shard.count));
}

Outcome outcomeIn(const Shard& shard, std::size_t index) {
    constexpr std::size_t others = 1 + tollCounts.size();
    if (index >= std::min({shard.incapacitated.size(), shard.stillInside.size(), shard.otherCounts.size() / others})) {
        throw damaged(shard);
    }
    const auto checked = [&](double persons) {
        constexpr double morePeopleThanFit = 1e7;
        if (!(persons >= 0 && persons < morePeopleThanFit)) {
            throw damaged(shard);
        }
        return persons;
    };
    std::size_t next = index * others;
    Outcome outcome{.incapacitated = checked(shard.incapacitated[index]),
                    .survivedCollapse = checked(shard.otherCounts[next++]),
                    .undecided = checked(shard.stillInside[index])};
    checked(outcome.deaths());
    for (const auto& [count, yearly] : tollCounts) {
        outcome.*count = checked(shard.otherCounts[next++]);
    }
    return outcome;
}

ChosenCrowd crowdIn(const Shard& shard, std::size_t index, const Task& task) {
    if (index >= shard.crowds.size()) {
        throw damaged(shard);
    }
    const auto [candidate, weight] = shard.crowds[index];
    if (!(weight > 0 && weight <= static_cast<double>(task.crowds))) {
        throw damaged(shard);
    }
    return {candidate, weight};
}

} // namespace

Shard runShard(const Project& project, const RunOptions& options, std::size_t number, std::size_t count) {
    const Project toRun = projectToRun(project, options.samples);
    if (number < 1 || number > count) {
        throw InputError(Message("there is no shard {0} of {1}; they are numbered from 1.", number, count));
    }
    if (toRun.risk.scenarios == ScenarioChoice::Sampled && !options.samples) {
        throw InputError(Message("a run that stops at a precision cannot be split; give the number of samples."));
    }
    Plan plan(toRun, effortFor(toRun, options.samples));
    Shard shard{number, count, options.samples};
    if (!plan.enumerated()) {
        shard.guidance = guidanceFor(plan, options);
        plan.guide(shard.guidance);
        shard.allotments = plan.allotments();
    }
    Schedule schedule(plan);
    std::size_t issued = 0;
    const auto nextOwn = [&] {
        std::optional<Task> task = schedule.next();
        while (task && issued++ % count != number - 1) {
            task = schedule.next();
        }
        return task;
    };
    runFires(plan, options, nextOwn, [&](const FireResult& fire) {
        for (const ChosenCrowd& crowd : fire.crowds) {
            shard.crowds.emplace_back(crowd.index, crowd.weight);
        }
        for (const Outcome& outcome : fire.outcomes) {
            shard.incapacitated.push_back(outcome.incapacitated);
            shard.stillInside.push_back(outcome.undecided);
            shard.otherCounts.push_back(outcome.survivedCollapse);
            for (const auto& [persons, yearly] : tollCounts) {
                shard.otherCounts.push_back(outcome.*persons);
            }
        }
        return true;
    });
    return shard;
}

RiskResult mergeShards(const Project& project, std::vector<Shard> shards) {
    std::ranges::stable_sort(shards, {}, &Shard::number);
    requireOneOfEach(shards);
    const Project toRun = projectToRun(project, shards[0].samples);
    Plan plan(toRun, effortFor(toRun, shards[0].samples));
    if (!plan.enumerated()) {
        if (shards[0].allotments.size() != plan.strata().size()) {
            throw damaged(shards[0]);
        }
        plan.guide(shards[0].guidance);
        plan.setAllotments(shards[0].allotments);
    }
    Tally tally(plan);
    Schedule schedule(plan);
    std::vector<std::size_t> used(shards.size());
    while (const std::optional<Task> task = schedule.next()) {
        const std::size_t owner = tally.fires() % shards.size();
        const Shard& shard = shards[owner];
        FireResult fire{*task, plan.draw(*task)};
        for (std::size_t crowd = 0; crowd < task->crowds; ++crowd, ++used[owner]) {
            fire.outcomes.push_back(outcomeIn(shard, used[owner]));
            fire.crowds.push_back(crowdIn(shard, used[owner], *task));
        }
        tally.add(fire);
    }
    for (std::size_t owner = 0; owner < shards.size(); ++owner) {
        if (used[owner] != shards[owner].incapacitated.size()) {
            throw damaged(shards[owner]);
        }
    }
    RiskResult result = conclude(plan, tally, Standing::Final);
    addDangerousGoods(toRun, {}, result);
    return result;
}

} // namespace tqra

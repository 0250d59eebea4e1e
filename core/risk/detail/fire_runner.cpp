#include "core/risk/detail/fire_runner.h"

#include "core/risk/field_cache.h"
#include "core/risk/incident.h"

#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>

namespace tqra {
namespace {

using Batch = std::vector<FireResult>;

/// Leaves out the rest of the batch once `cancelled`.
void runBatch(const Plan& plan, FieldCache* cache, Batch& batch, const auto& cancelled) {
    std::shared_ptr<const Field> field;
    std::optional<Exposure> exposure;
    for (std::size_t index = 0; index < batch.size(); ++index) {
        if (cancelled()) {
            batch.resize(index);
            return;
        }
        FireResult& result = batch[index];
        result.drawn = plan.draw(result.task);
        const Project& project = plan.tube(result.drawn.scenario.tube);
        const Incident incident = makeIncident(project, result.drawn.scenario, cache);
        if (incident.field != field) {
            exposure.emplace(*incident.field, project.egress);
            field = incident.field;
        }
        result.timeline = incident.timeline;
        result.crowds = chooseCrowds(plan, result.task, project, incident.queues);
        for (const ChosenCrowd& crowd : result.crowds) {
            const Population population =
                populate(project, incident.queues, incident.cues, plan.peopleSeed(result.task, crowd.index), *exposure);
            result.outcomes.push_back(incident.evacuate(project, population, *exposure));
        }
        if (cache != nullptr) {
            cache->updateSize(incident.smokeCase);
        }
    }
}

} // namespace

void runFires(const Plan& plan, const RunOptions& options, const std::function<std::optional<Task>()>& nextTask,
              const std::function<bool(const FireResult&)>& take) {
    // Sampled fires are all different; the scenarios of a tree often share their smoke with their neighbours.
    FieldCache neighbours(std::size_t{32} << 20U);
    FieldCache* cache = options.cache == nullptr && plan.enumerated() ? &neighbours : options.cache;
    const std::size_t batchSize = plan.enumerated() ? std::clamp<std::size_t>(plan.samples() / 64, 1, 16) : 1;
    const int threads = threadsToUse(options.threads);
    // Enough in flight that one slow fire does not hold up the other threads.
    const std::size_t batchesInFlight = 16 * static_cast<std::size_t>(threads);

    std::atomic<bool> finished = false;
    const auto cancelled = [&] { return finished || options.stop.stop_requested(); };
    const auto issue = [&](tbb::flow_control& control) {
        Batch batch;
        for (std::optional<Task> task; batch.size() < batchSize && !cancelled() && (task = nextTask());) {
            batch.push_back({*task});
        }
        if (batch.empty()) {
            control.stop();
        }
        return batch;
    };
    const auto work = [&](Batch batch) {
        runBatch(plan, cache, batch, cancelled);
        return batch;
    };
    const auto collect = [&](const Batch& batch) {
        for (const FireResult& result : batch) {
            finished = cancelled() || !take(result);
        }
    };
    tbb::task_arena(threads).execute([&] {
        tbb::parallel_pipeline(batchesInFlight,
                               tbb::make_filter<void, Batch>(tbb::filter_mode::serial_in_order, issue) &
                                   tbb::make_filter<Batch, Batch>(tbb::filter_mode::parallel, work) &
                                   tbb::make_filter<Batch, void>(tbb::filter_mode::serial_in_order, collect));
    });
}

} // namespace tqra

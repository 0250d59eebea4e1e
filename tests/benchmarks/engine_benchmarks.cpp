// The timings that need the engine in one process. speed_table.py runs this and adds those of whole runs.

#include "core/project/project_file.h"
#include "core/risk/assessment.h"
#include "core/risk/field_cache.h"
#include "core/risk/incident.h"
#include "core/smoke/solved_field.h"

#include <benchmark/benchmark.h>

#include <iostream>

using namespace tqra;

namespace {

/// The tunnel laid end to end, with its exits and fans, and the named fire in the middle copy.
Project repeated(const Project& one, int times) {
    Project many = one;
    const double lengthM = one.tunnel.lengthM();
    for (int copy = 1; copy < times; ++copy) {
        many.tunnel.sections.insert(many.tunnel.sections.end(), one.tunnel.sections.begin(), one.tunnel.sections.end());
        many.tunnel.exits.push_back({copy * lengthM});
        for (Exit exit : one.tunnel.exits) {
            exit.chainageM += copy * lengthM;
            many.tunnel.exits.push_back(exit);
        }
        for (JetFanGroup group : one.ventilation.jetFans) {
            group.chainageM += copy * lengthM;
            group.id += "-" + std::to_string(copy);
            many.ventilation.jetFans.push_back(group);
        }
    }
    const int copiesBefore = times / 2;
    many.scenarios[0].fire.chainageM += copiesBefore * lengthM;
    many.scenarios[0].fanSchedule.reset();
    return many;
}

Project vented(Project project) {
    constexpr int spacingM = 100;
    const double lengthM = project.tunnel.lengthM();
    project.ventilation.vents = {{.id = "supply", .toM = lengthM, .height = VentHeight::Road, .flowM3S = 30}};
    project.ventilation.extraction.flowM3S = 150;
    for (int chainageM = spacingM / 2; chainageM < lengthM; chainageM += spacingM) {
        project.ventilation.extraction.dampers.push_back({static_cast<double>(chainageM)});
    }
    return project;
}

void solve(benchmark::State& state, const Project& project) {
    const NamedScenario& scenario = project.scenarios[0];
    const SmokeCase smokeCase = makeIncident(project, scenario).smokeCase;
    while (state.KeepRunning()) {
        const SolvedField field(smokeCase);
        std::vector<Conditions> air(field.grid().cells);
        benchmark::DoNotOptimize(
            field.headHeight(static_cast<std::size_t>(scenario.durationS / field.grid().frameIntervalS), air));
    }
}

void sampleOnOneThread(benchmark::State& state, const Project& project) {
    const RunOptions options{.samples = 400, .threads = 1};
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(assess(project, options));
    }
}

/// Each round makes the edit again, so that it is never one that the cache has seen.
void previewAfter(benchmark::State& state, Project project, void (*edit)(Project&)) {
    FieldCache cache;
    benchmark::DoNotOptimize(preview(project, {.cache = &cache}));
    while (state.KeepRunning()) {
        edit(project);
        benchmark::DoNotOptimize(preview(project, {.cache = &cache}));
    }
}

} // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 2) {
        std::cerr << "Give a project with exits, fans and a named scenario.\n";
        return 2;
    }
    const Project project = loadProject(argv[1]).project;
    benchmark::RegisterBenchmark("solve", solve, project);
    benchmark::RegisterBenchmark("solve_ten_times_as_long", solve, repeated(project, 10));
    benchmark::RegisterBenchmark("scenarios", sampleOnOneThread, project)->Iterations(1);
    benchmark::RegisterBenchmark("scenarios_ten_times_as_long", sampleOnOneThread, repeated(project, 10))
        ->Iterations(1);
    benchmark::RegisterBenchmark("scenarios_with_vents", sampleOnOneThread, vented(project))->Iterations(1);
    const auto addPreview = [&](const char* name, void (*edit)(Project&)) {
        benchmark::RegisterBenchmark(name, previewAfter, project, edit)->Iterations(4);
    };
    addPreview("preview_exit", [](Project& edited) { edited.tunnel.exits[0].chainageM += 10; });
    addPreview("preview_behaviour", [](Project& edited) { edited.egress.preMovement.factor += 0.05; });
    addPreview("preview_fans", [](Project& edited) { edited.ventilation.jetFans[0].thrustN += 50; });
    addPreview("preview_geometry", [](Project& edited) { edited.tunnel.sections[0].gradientPct += 0.2; });
    addPreview("preview_traffic", [](Project& edited) { edited.traffic.aadt += 500; });
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}

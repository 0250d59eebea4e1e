#include "core/risk/incident.h"
#include "core/risk/sobol.h"
#include "core/smoke/duct.h"
#include "core/studies/bench.h"
#include "core/studies/ceiling_smoke.h"
#include "core/studies/each_tube.h"

#include <cmath>
#include <ranges>

namespace tqra {
namespace {

constexpr double growthS = 300;
constexpr double judgedAfterS = 600; ///< from when the dampers open
constexpr double assumedSpacingM = 100;

/// The project with only its design case: everything works, the flow is the stated one, and the fire does not spread.
Project designCase(Project project) {
    Extraction& extraction = project.ventilation.extraction;
    extraction.duct.fans.clear();
    project.fireSpread.enabled = false;
    project.cfdCases.clear();
    if (extraction.dampers.empty()) {
        const int count = static_cast<int>(std::ceil(project.tunnel.lengthM() / assumedSpacingM));
        for (int index = 0; index < count; ++index) {
            extraction.dampers.push_back({project.tunnel.lengthM() * (index + 0.5) / count});
        }
    }
    return project;
}

struct Trial {
    double beyondM = 0; ///< of the smoke from the open dampers
    double hotM3S = 0;  ///< the volume that the extracted gas has at the dampers
};

Trial tryFire(Project project, std::size_t index) {
    const ExtractionSizing& sizing = project.studies.extractionSizing;
    const std::vector<double> point = scrambledSobolPoint(index, 2, Draws(project.risk.seed));
    const double fireM = point[0] * project.tunnel.lengthM();
    project.ambient.windSpeedMS = {.mean = sizing.windMS * (2 * point[1] - 1)};
    const Curve heatMw{{0, 0}, {growthS, sizing.peakMw}};
    const Incident incident =
        makeIncident(project, NamedScenario{.fire = {.chainageM = fireM, .hrrMwByTimeS = heatMw}});
    const Extraction& extraction = project.ventilation.extraction;
    double fromM = project.tunnel.lengthM();
    double toM = 0;
    for (const std::size_t damper : dampersNearest(extraction, fireM)) {
        fromM = std::min(fromM, extraction.dampers[damper].chainageM);
        toM = std::max(toM, extraction.dampers[damper].chainageM);
    }

    const double timeS = incident.timeline.extractionS.value_or(0) + judgedAfterS;
    const CeilingSmoke ceiling(*incident.solved,
                               static_cast<std::size_t>(timeS / incident.solved->grid().frameIntervalS));
    Trial trial;
    if (const std::optional smoke = ceiling.extent()) {
        trial.beyondM = std::max({0.0, fromM - smoke->fromM, smoke->toM - toM});
    }
    for (const VentFlow& damper : incident.smokeCase.vents | std::views::drop(project.ventilation.vents.size())) {
        const double gasC = ceiling.temperatureC(damper.fromM);
        trial.hotM3S -=
            damper.flowM3SByTimeS.back().y * (gasC + zeroCelsiusK) / (project.ambient.temperatureC + zeroCelsiusK);
    }
    return trial;
}

StudyTable designRules(const Project& project) {
    double areaM2 = 0;
    for (const Section& section : project.tunnel.sections) {
        areaM2 += crossSection(section).areaM2 * section.lengthM / project.tunnel.lengthM();
    }
    const double germanM3S = 1.5 * valueAt({{30, 80}, {50, 120}, {100, 200}}, project.studies.extractionSizing.peakMw);
    const Message recalled("recalled, to be verified");
    return {"rules",
            Message("What national rules ask for"),
            {{"rule", Message("Rule")}, {"flow_m3_s", Message("Flow, m³/s")}, {"status", Message("Status")}},
            {{Message("Spain, RD 635/2006, for 30 MW"), 120.0, Message("confirmed")},
             {Message("France, for 30 MW, with control of the air speed"), 110.0, recalled},
             {Message("Austria, RVS 09.02.31"), 120.0, recalled},
             {Message("Germany, RABT 2006, for this fire or at most 100 MW"), germanM3S, recalled},
             {Message("Switzerland, ASTRA 13001, for 30 MW: at least"), 3 * areaM2, recalled}}};
}

void addOwnSystem(const Extraction& extraction, StudyResult& study) {
    if (extraction.dampers.empty()) {
        study.notes.emplace_back("The project has no dampers, so one is assumed every {0} m.", assumedSpacingM);
        return;
    }
    double leastM3S = extraction.flowM3S.value_or(std::numeric_limits<double>::max());
    for (std::size_t index = 0; !extraction.duct.fans.empty() && index < extraction.dampers.size(); ++index) {
        const std::vector<std::size_t> open = dampersNearest(extraction, extraction.dampers[index].chainageM);
        leastM3S = std::min(leastM3S, fullDuctFlow(extraction, open).atDampersM3S());
    }
    study.findings.emplace_back(
        "The project's own system extracts at least {0} m³/s of cold air, wherever the fire is.", rounded(leastM3S));
    study.figures.emplace_back("own_flow_m3_s", leastM3S);
}

} // namespace

StudyResult sizeExtraction(const Project& project, const Json& document, const StudyOptions& options) {
    if (project.secondTube) {
        return forEachTube(sizeExtraction, project, document, options);
    }
    Bench bench(project, options);
    const ExtractionSizing& sizing = project.studies.extractionSizing;
    const int steps = static_cast<int>(sizing.mostM3S / sizing.stepM3S);
    bench.expect(steps);
    Project design = designCase(project);
    const Message title("Fires whose smoke is confined");
    StudyTable table{"curve",
                     title,
                     {{"flow_m3_s", Message("Flow, m³/s")},
                      {"hot_flow_m3_s", Message("As hot gas, up to")},
                      {"confined_share", Message("Share confined")},
                      {"median_beyond_m", Message("Smoke beyond the dampers, m: median")},
                      {"most_beyond_m", Message("Most")}}};
    StudySeries series{title};
    std::optional<double> requiredM3S;
    double hotM3S = 0;
    for (int step = 1; step <= steps && !requiredM3S; ++step) {
        const double flowM3S = step * sizing.stepM3S;
        design.ventilation.extraction.flowM3S = flowM3S;
        std::vector<Trial> trials(sizing.fires);
        bench.inParallel(trials.size(), [&](std::size_t index) { trials[index] = tryFire(design, index); });
        std::ranges::sort(trials, {}, &Trial::beyondM);
        hotM3S = std::round(std::ranges::max(trials, {}, &Trial::hotM3S).hotM3S);
        const double share = static_cast<double>(std::ranges::upper_bound(trials, sizing.marginM, {}, &Trial::beyondM) -
                                                 trials.begin()) /
                             sizing.fires;
        table.rows.push_back({flowM3S, hotM3S, share, trials[trials.size() / 2].beyondM, trials.back().beyondM});
        series.x.push_back(flowM3S);
        series.y.push_back(share);
        requiredM3S = share >= sizing.targetShare ? std::optional(flowM3S) : std::nullopt;
    }

    StudyResult study{.figures = {{"required_flow_m3_s", requiredM3S},
                                  {"required_hot_flow_m3_s", requiredM3S ? std::optional(hotM3S) : std::nullopt}},
                      .tables = {table, designRules(project)}};
    study.findings.push_back(
        requiredM3S
            ? Message("{0} m³/s of ambient air keeps the smoke of {1} % of the {2} MW fires within {3} m of the open "
                      "dampers. As hot gas that is up to {4} m³/s at the dampers: compare this with the rules.",
                      *requiredM3S, std::round(100 * series.y.back()), sizing.peakMw, sizing.marginM, hotM3S)
            : Message(
                  "No flow up to {0} m³/s meets the target: it confines the smoke of {1} % of the fires. Wind or the "
                  "gradient carries the rest past the dampers. Add jet fans to steer the air.",
                  series.x.back(), std::round(100 * series.y.back())));
    addOwnSystem(project.ventilation.extraction, study);
    study.notes.emplace_back(
        "The fans must also move the duct's leakage. Everything is taken to work, and the smoke is judged ten "
        "minutes after the dampers open. Where a rule asks for more, follow the rule.");
    const StudySeries target{
        Message("Target"), SeriesStyle::Dashed, {0, series.x.back()}, {sizing.targetShare, sizing.targetShare}};
    study.charts.push_back({"confined",
                            title,
                            ChartKind::Lines,
                            {Message("Flow, m³/s")},
                            {Message("Share confined")},
                            {},
                            {series, target}});
    return study;
}

} // namespace tqra

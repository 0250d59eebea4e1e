#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/schema/findings.h"
#include "core/schema/validation.h"
#include "core/studies/alarp/measures.h"
#include "core/studies/comparison.h"
#include "core/studies/reference/reference_tunnel.h"

#include <cmath>

namespace tqra {
namespace {

using Remedy = std::pair<Message, Project>;

/// Against the reference.
Message standingOf(const Change& excess) {
    return excess.high() <= 0 ? Message("at least as safe")
           : excess.low() > 0 ? Message("less safe")
                              : Message("undecided: within the noise");
}

StudyTable equipmentOf(const Project& design, const Project& reference) {
    StudyTable table{
        "equipment",
        Message("What the two have, in the first tube"),
        {{"item", Message("Item")}, {"design", Message("Design")}, {"reference", Message("Reference tunnel")}}};
    const auto add = [&](Message item, const auto& valueIn) {
        table.rows.push_back({std::move(item), valueIn(design), valueIn(reference)});
    };
    add(Message("Exits"), [](const Project& one) {
        return static_cast<double>(std::ranges::count(one.tunnel.exits, true, &Exit::open));
    });
    add(Message("Steepest gradient, %"), [](const Project& one) {
        const auto steepness = [](const Section& section) { return std::abs(section.gradientPct); };
        return steepness(std::ranges::max(one.tunnel.sections, {}, steepness));
    });
    add(Message("Jet fans"), [](const Project& one) {
        double fans = 0;
        for (const JetFanGroup& group : one.ventilation.jetFans) {
            fans += group.count;
        }
        return fans;
    });
    add(Message("Dampers"),
        [](const Project& one) { return static_cast<double>(one.ventilation.extraction.dampers.size()); });
    add(Message("Safety systems"), [](const Project& one) {
        Message list("none");
        for (const SafetySystem& system : one.safety.systems) {
            list = &system == one.safety.systems.data() ? displayName(system)
                                                        : Message("{0}, {1}", list, displayName(system));
        }
        return list;
    });
    return table;
}

/// Gives the design what the reference has and it lacks, or nothing if it lacks nothing.
std::optional<Project> withEquipmentOf(const Project& reference, const Project& design) {
    const Project bare = withoutScenarios(design);
    Project equipped = bare;
    if (std::ranges::count(design.tunnel.exits, true, &Exit::open) < std::ssize(reference.tunnel.exits)) {
        equipped.tunnel.exits = reference.tunnel.exits;
    }
    const std::vector<WhichTube> tubes = tubesOf(design);
    auto which = tubes.begin();
    editTubes(equipped, [&](Project& tube) {
        const Project wanted = tubeOf(reference, *which++);
        if (tube.ventilation.extraction.dampers.empty() &&
            (!wanted.ventilation.extraction.dampers.empty() ||
             (wanted.ventilation.fansBlow() && !tube.ventilation.fansBlow()))) {
            tube.ventilation = wanted.ventilation;
        }
        for (const SafetySystem& system : wanted.safety.systems) {
            if (findById(tube.safety.systems, system.id) == nullptr) {
                tube.safety.systems.push_back(system);
            }
        }
    });
    return equipped != bare && !hasErrors(validate(equipped)) ? std::optional(equipped) : std::nullopt;
}

std::vector<Remedy> remediesFor(const Project& project, const Project& reference, const Json& document) {
    std::vector<Remedy> remedies;
    Project together = project;
    const std::vector<Measure>& measures = project.studies.alarp.measures;
    for (std::size_t index = 0; index < measures.size(); ++index) {
        const std::string pointer = validation::itemPointer("/studies/alarp/measures", index);
        if (Project design = withMeasure(project, document, measures[index], pointer);
            !whyNotComparable(project, design)) {
            remedies.emplace_back(displayName(measures[index]), std::move(design));
            together = measures[index].kind == MeasureKind::Option
                           ? together
                           : withMeasure(together, document, measures[index], pointer);
        }
    }
    if (remedies.size() > 1) {
        remedies.emplace_back(Message("All the standard measures together"), together);
    }
    if (const std::optional<Project> equipped = withEquipmentOf(reference, project)) {
        remedies.emplace_back(Message("The reference's exits, ventilation and systems, where the design lacks them"),
                              *equipped);
    }
    constexpr double lessKmH = 10;
    if (project.traffic.freeSpeedKmH > 4 * lessKmH) {
        Project slower = project;
        editTubes(slower, [&](Project& tube) {
            tube.traffic.freeSpeedKmH = std::min(tube.traffic.freeSpeedKmH, project.traffic.freeSpeedKmH - lessKmH);
        });
        remedies.emplace_back(Message("A speed limit of {0} km/h", slower.traffic.freeSpeedKmH), slower);
    }
    return remedies;
}

} // namespace

StudyResult compareWithReference(const Project& project, const Json& document, const StudyOptions& options) {
    Bench bench(project, options);
    const Project minimum = referenceTunnel(project);
    const std::vector<Remedy> remedies = remediesFor(project, minimum, document);
    bench.expect(2);
    const Assessment reference = bench.assessClosely(minimum);
    StudyResult study;
    StudyTable designs = hazardTable();
    designs.columns.insert(designs.columns.end(), {{"excess", Message("Above the reference")},
                                                   {"excess_error", Message("Its error")},
                                                   {"standing", Message("Standing")}});
    StudyChart curves = fnChart("fn_curves", Message("F-N curves beside the reference tunnel"), project);
    const auto add = [&](const Message& name, const Assessment& assessment) {
        const Change excess = totalChangeBetween(reference, assessment);
        addHazardRow(name, assessment.result, designs);
        designs.rows.back().insert(
            designs.rows.back().end(),
            {excess.deaths, excess.standardError, &assessment == &reference ? StudyCell{} : standingOf(excess)});
        curves.series.push_back(fnSeries(name, curveToChart(project, assessment.result)));
        return excess;
    };
    const Assessment design = bench.assessClosely(project);
    add(Message("Reference tunnel"), reference);
    const Change excess = add(Message("Design"), design);
    const auto besideCollisions = [](const RiskResult& result) {
        return result.expectedDeaths + result.dangerousGoods.expectedDeaths;
    };
    study.findings.emplace_back("Against the reference tunnel, the design is {0}.", standingOf(excess));
    study.findings.emplace_back("Both have the same collisions, {0} deaths a year. The other hazards cost {1} in the "
                                "design, and {2} in the reference.",
                                roughly(design.result.collisions.expectedDeaths),
                                roughly(besideCollisions(design.result)), roughly(besideCollisions(reference.result)));
    if (excess.high() > 0) {
        bench.expect(static_cast<double>(remedies.size()));
        bool isMadeUp = false;
        for (const auto& [name, remedy] : remedies) {
            if (add(name, bench.assessClosely(remedy)).high() <= 0) {
                study.findings.emplace_back("This makes it at least as safe: {0}.", name);
                isMadeUp = true;
            }
        }
        if (!isMadeUp) {
            study.findings.emplace_back(
                "None of the measures that were tried is sure to make it as safe. Add your own to the list.");
        }
    }
    study.figures = {{"design_fatalities_per_year", totalRisk(design.result).expectedDeaths},
                     {"reference_fatalities_per_year", totalRisk(reference.result).expectedDeaths}};
    study.tables = {designs, equipmentOf(project, minimum)};
    study.charts = {curves};
    if (project.tunnel.lengthM() <= 500) {
        study.notes.emplace_back("The Directive covers tunnels over 500 m. Its rules have been applied all the same.");
    }
    study.notes.emplace_back("The Directive's thresholds are second-hand or recalled, and the sizes of the reference's "
                             "fans and extraction are assumed. This shows no compliance with a national method.");
    addNotes(design.result, study);
    return study;
}

} // namespace tqra

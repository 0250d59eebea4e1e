#include "core/studies/comparison.h"

#include "core/project/options.h"
#include "core/risk/cautions.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/studies/differences.h"
#include "core/studies/explanation/explanation.h"
#include "core/studies/first_answer.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace tqra {
namespace {

/// The first design before it that is assessed on the same terms, or null.
const Design* referenceFor(const Design& design, const std::vector<Design>& designs) {
    for (const Design* other = designs.data(); other != &design; ++other) {
        if (!whyNotComparable(other->project, design.project)) {
            return other;
        }
    }
    return nullptr;
}

/// As Caliendo et al. (2021), Table 3.
StudyTable reductions(const std::vector<Design>& designs) {
    StudyTable table{"reductions",
                     Message("Reduction at each N"),
                     {{"option", Message("Id"), true},
                      {"name", Message("Option")},
                      {"n", Message("N")},
                      {"base_f", Message("Before, 1/year")},
                      {"f", Message("Option, 1/year")},
                      {"reduction_pct", Message("Reduction, %")},
                      {"against", Message("Id"), true},
                      {"against_name", Message("Against")}}};
    for (std::size_t index = 1; index < designs.size(); ++index) {
        const Design* comparable = referenceFor(designs[index], designs);
        const Design& reference = comparable != nullptr ? *comparable : designs[0];
        for (const double n : designs[0].project.risk.reportAtN) {
            const double base = reference.assessment.result.frequencyOf(n).f;
            const double own = designs[index].assessment.result.frequencyOf(n).f;
            table.rows.push_back(
                {designs[index].id, nameOf(designs[index]), n, base, own,
                 base > 0 && comparable != nullptr ? StudyCell(std::round(1e8 * (1 - own / base)) / 1e6) : StudyCell{},
                 reference.id, nameOf(reference)});
        }
    }
    return table;
}

/// Each note once, with the designs that have it.
std::vector<Message> notesOn(const std::vector<Design>& designs) {
    std::vector<Message> seen;
    std::vector<Message> notes;
    for (const Design& first : designs) {
        for (const Message& note : first.assessment.result.notes) {
            if (std::ranges::count(seen, note) > 0) {
                continue;
            }
            seen.push_back(note);
            Message names;
            std::size_t count = 0;
            for (const Design& design : designs) {
                if (std::ranges::count(design.assessment.result.notes, note) > 0) {
                    names = count++ == 0 ? nameOf(design) : Message("{0}; {1}", names, nameOf(design));
                }
            }
            notes.push_back(count == designs.size() ? note : Message("{0}: {1}", names, note));
        }
    }
    return notes;
}

Message verdictOn(const Message& name, const Change& change) {
    const Message size = rounded(std::abs(change.deaths));
    if (change.withinNoise()) {
        return Message(
            "{0}: the change of {1} deaths a year is within the noise ({2} to {3}). More samples may settle it.", name,
            rounded(change.deaths), rounded(change.low()), rounded(change.high()));
    }
    return change.deaths == 0  ? Message("{0}: no change in the expected deaths.", name)
           : change.deaths < 0 ? Message("{0}: safer, by {1} deaths a year.", name, size)
                               : Message("{0}: riskier, by {1} deaths a year.", name, size);
}

Message leadingName(const Project& project) {
    const Criterion* criterion = leadingCriterion(project);
    return criterion != nullptr ? displayName(*criterion) : Message("none");
}

/// By the base design's criterion. One that is assessed on other terms may hold only a part of the risk.
StudyCell verdictCell(const Design& base, const Design& design) {
    const Criterion* criterion = leadingCriterion(base.project);
    if (criterion == nullptr || whyNotComparable(base.project, design.project)) {
        return {};
    }
    const Verdict verdict = judgeTunnel(design.project, design.assessment.result, *criterion);
    return verdict.certain ? regionWord(verdict.region) : Message("{0} (uncertain)", regionWord(verdict.region));
}

/// In all hazards together.
Message standingOf(const Design& base, const Design& design) {
    if (whyNotComparable(base.project, design.project)) {
        return Message("not comparable");
    }
    const Change change = totalChangeBetween(base.assessment, design.assessment);
    return change.withinNoise() ? Message("no clear difference")
           : change.deaths == 0 ? Message("no change")
           : change.deaths < 0  ? Message("safer")
                                : Message("riskier");
}

double errorOfDifference(const ErrorParts& base, ErrorParts other) {
    for (const auto& [source, part] : base) {
        other[source] -= part;
    }
    double variance = 0;
    for (const auto& [source, part] : other) {
        variance += part * part;
    }
    return std::sqrt(variance);
}

} // namespace

Change changeBetween(const Assessment& base, const Assessment& other) {
    return {other.result.expectedDeaths - base.result.expectedDeaths,
            errorOfDifference(base.errorParts, other.errorParts)};
}

Change shareChangeBetween(Assessment base, const Assessment& other) {
    const double deaths = base.result.expectedDeaths;
    const double ratio = other.result.expectedDeaths / deaths;
    for (auto& [source, part] : base.errorParts) {
        part *= ratio;
    }
    return {ratio - 1, errorOfDifference(base.errorParts, other.errorParts) / deaths};
}

Change totalChangeBetween(const Assessment& base, const Assessment& other) {
    const auto besidesFires = [](const RiskResult& result) {
        return result.collisions.expectedDeaths + result.dangerousGoods.expectedDeaths;
    };
    const Change fires = changeBetween(base, other);
    return {fires.deaths + (besidesFires(other.result) - besidesFires(base.result)),
            std::hypot(fires.standardError, errorOfDifference(base.releaseErrorParts, other.releaseErrorParts))};
}

StudyTable hazardTable() {
    return {"hazards_by_design",
            Message("Expected deaths a year, by hazard"),
            {{"design", Message("Design")},
             {"fire", hazardName(HazardKind::Fire)},
             {"collision", hazardName(HazardKind::Collision)},
             {"dangerous_goods", hazardName(HazardKind::DangerousGoods)},
             {"total", Message("In all")},
             {"standard_error", Message("Sampling error")}}};
}

void addHazardRow(StudyCell name, const RiskResult& result, StudyTable& table) {
    const HazardRisk total = totalRisk(result);
    table.rows.push_back(
        {std::move(name), result.expectedDeaths, result.collisions.expectedDeaths,
         result.dangerousGoods.isAssessed ? StudyCell(result.dangerousGoods.expectedDeaths) : StudyCell{},
         total.expectedDeaths, total.standardError});
}

std::optional<Message> whyNotComparable(const Project& base, const Project& other) {
    const Frequency& ours = base.frequency;
    const Frequency& theirs = other.frequency;
    if (base.method != other.method || ours.model != theirs.model) {
        return Message("it is assessed by another method");
    }
    if (ours.onlyFires != theirs.onlyFires || ours.onlyState != theirs.onlyState ||
        ours.positions != theirs.positions) {
        return Message("it is assessed for other fires");
    }
    // A second tube that takes over one direction of a two-way tube is a design; one that adds a direction is not.
    const auto directions = [](const Project& project) {
        return project.secondTube || project.traffic.direction == TrafficDirection::TwoWay ? 2 : 1;
    };
    if (base.secondTube.has_value() != other.secondTube.has_value() && directions(base) != directions(other)) {
        return Message("one of the two has the traffic of both directions, and the other of one");
    }
    if (base.hazards.dangerousGoods.isOn() != other.hazards.dangerousGoods.isOn()) {
        return Message("only one of the two assesses dangerous goods");
    }
    if (base.egress.countedSide != other.egress.countedSide) {
        return Message("it counts the people on other sides of the fire");
    }
    const auto busShare = [](const Traffic& traffic) {
        return vehicleMix(traffic.vehicles, 0)[static_cast<std::size_t>(VehicleClass::Bus)];
    };
    if (hasFixedFireMix(ours) &&
        (base.traffic.hgvShare != other.traffic.hgvShare || busShare(base.traffic) != busShare(other.traffic))) {
        return Message("it changes the share of lorries or buses, which this event tree's fires do not follow");
    }
    if (base.ventilation.fansBlow() && other.ventilation.fansBlow() && fansCannotFail(base) != fansCannotFail(other)) {
        return Message("in one of the two no system runs the fans, so that they are taken never to fail");
    }
    return std::nullopt;
}

Message nameOf(const Design& design) {
    return design.id == "base" && design.name == "Base" ? Message("Base design") : Message::verbatim(design.name);
}

StudyResult compareDesigns(const std::vector<Design>& designs) {
    const Design& base = designs.at(0);
    const double baseDeaths = base.assessment.result.expectedDeaths;
    StudyResult study;
    StudyChart curves = fnChart("fn_curves", Message("F-N curves of the options"), base.project);
    StudyTable changes{"changes",
                       Message("Expected deaths a year in fires"),
                       {{"option", Message("Id"), true},
                        {"name", Message("Design")},
                        {"expected_fatalities_per_year", Message("Deaths")},
                        {"change", Message("Change")},
                        {"change_pct", Message("Change, %")},
                        {"standard_error", Message("Standard error"), true},
                        {"low", Message("95 % from")},
                        {"high", Message("to")},
                        {"verdict", Message("Verdict: {0}", leadingName(base.project))},
                        {"standing", Message("Against the base design, in all hazards")}}};
    StudyTable hazards = hazardTable();
    study.notes = notesOn(designs);
    if (base.assessment.result.standing == Standing::Preview) {
        study.findings.push_back(firstAnswerWarning());
    }
    for (const Design& design : designs) {
        const RiskResult& result = design.assessment.result;
        curves.series.push_back(fnSeries(nameOf(design), curveToChart(base.project, result)));
        addHazardRow(nameOf(design), result, hazards);
        if (&design == &base) {
            changes.rows.push_back(
                {design.id, nameOf(design), baseDeaths, {}, {}, {}, {}, {}, verdictCell(base, design), {}});
            continue;
        }
        const Change change = changeBetween(base.assessment, design.assessment);
        changes.rows.push_back({design.id, nameOf(design), result.expectedDeaths, change.deaths,
                                baseDeaths > 0 ? StudyCell(100 * change.deaths / baseDeaths) : StudyCell{},
                                change.standardError, change.low(), change.high(), verdictCell(base, design),
                                standingOf(base, design)});
        const Design* reference = referenceFor(design, designs);
        if (reference == nullptr) {
            study.findings.emplace_back(
                "{0}: not judged, as {1}. The change of {2} deaths a year in fires says nothing of which "
                "is safer.",
                nameOf(design), *whyNotComparable(base.project, design.project), rounded(change.deaths));
        } else {
            const Message name =
                reference == &base ? nameOf(design) : Message("{0}, against {1}", nameOf(design), nameOf(*reference));
            const Change fires = changeBetween(reference->assessment, design.assessment);
            const Change total = totalChangeBetween(reference->assessment, design.assessment);
            if (total.deaths == fires.deaths) {
                study.findings.push_back(verdictOn(name, fires));
            } else {
                study.findings.emplace_back("{0} {1}", verdictOn(name, total),
                                            verdictOn(Message("In fires alone"), fires));
            }
        }
    }
    if (designs.size() == 1) {
        study.findings.emplace_back(
            "The project has no options to compare. Make one from the current design, and change it.");
    }
    study.tables = {changes, reductions(designs), differencesInWords(designs), hazards, differencesByKey(designs)};
    study.charts = {curves};
    return study;
}

StudyResult compareOptions(const Project& project, const Json& document, const StudyOptions& options) {
    Bench bench(project, options);
    bench.expect(static_cast<double>(1 + project.options.size()));
    std::vector<Design> designs{{"base", "Base", project}};
    for (const DesignOption& option : project.options) {
        designs.push_back({option.id, displayName(option).text(), applyOption(document, option.id)});
    }
    for (Design& design : designs) {
        design.assessment = bench.assessInFull(design.project);
    }
    return compareDesigns(designs);
}

} // namespace tqra

#include "core/studies/comparison.h"

#include "core/base/json_text.h"
#include "core/project/input_hash.h"
#include "core/project/options.h"
#include "core/risk/cautions.h"
#include "core/risk/hazard_risks.h"

#include <cmath>
#include <fmt/ranges.h>

namespace tqra {
namespace {

/// Lists whose items have ids are compared item by item.
Json byId(const Json& value) {
    const bool hasIds = value.is_array() && !value.empty() && std::ranges::all_of(value, [](const Json& item) {
                            return item.contains("id") && item["id"] != "";
                        });
    if (!hasIds) {
        return value;
    }
    Json object = Json::object();
    for (const Json& item : value) {
        object[item["id"].get<std::string>()] = item;
    }
    return object;
}

void listDifferences(const Json& base, const Json& other, const std::string& pointer, const std::string& option,
                     StudyTable& table) {
    const Json from = byId(base);
    const Json to = byId(other);
    if (from == to) {
        return;
    }
    if (from.is_object() && to.is_object()) {
        Json keys = from;
        keys.update(to);
        for (const auto& [key, unused] : keys.items()) {
            listDifferences(from.value(key, Json()), to.value(key, Json()), pointer + "/" + key, option, table);
        }
    } else if (from.is_array() && to.is_array() && from.size() == to.size() && from[0].is_object()) {
        for (std::size_t index = 0; index < from.size(); ++index) {
            listDifferences(from[index], to[index], pointer + "/" + std::to_string(index), option, table);
        }
    } else {
        const auto cell = [](const Json& value) -> StudyCell {
            if (value.is_array() && (value.empty() || value[0].is_object())) {
                return Message("{0} items", value.size());
            }
            if (value.is_object() && value.empty()) {
                return Message("like the first");
            }
            if (value.is_number()) {
                return Message::number(quoted(value));
            }
            return value.is_null() ? StudyCell{} : value.is_string() ? value.get<std::string>() : quoted(value);
        };
        table.rows.push_back({option, Diagnostic{.pointer = pointer}.path(), cell(base), cell(other)});
    }
}

StudyTable differences(const std::vector<Design>& designs) {
    StudyTable table{"differences",
                     Message("What differs"),
                     {{"option", Message("Option")},
                      {"input", Message("Input")},
                      {"base", Message("Base")},
                      {"value", Message("In the option")}}};
    const Json base = riskInputs(designs[0].project);
    for (std::size_t index = 1; index < designs.size(); ++index) {
        listDifferences(base, riskInputs(designs[index].project), "", designs[index].id, table);
    }
    return table;
}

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
                     {{"option", Message("Option")},
                      {"n", Message("N")},
                      {"base_f", Message("Before, 1/year")},
                      {"f", Message("Option, 1/year")},
                      {"reduction_pct", Message("Reduction, %")},
                      {"against", Message("Against")}}};
    for (std::size_t index = 1; index < designs.size(); ++index) {
        const Design* comparable = referenceFor(designs[index], designs);
        const Design& reference = comparable != nullptr ? *comparable : designs[0];
        for (const double n : designs[0].project.risk.reportAtN) {
            const double base = reference.assessment.result.frequencyOf(n).f;
            const double own = designs[index].assessment.result.frequencyOf(n).f;
            table.rows.push_back(
                {designs[index].id, n, base, own,
                 base > 0 && comparable != nullptr ? StudyCell(std::round(1e8 * (1 - own / base)) / 1e6) : StudyCell{},
                 reference.id});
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
            std::vector<std::string> names;
            for (const Design& design : designs) {
                if (std::ranges::count(design.assessment.result.notes, note) > 0) {
                    names.push_back(design.name);
                }
            }
            notes.push_back(names.size() == designs.size()
                                ? note
                                : Message("{0}: {1}", fmt::to_string(fmt::join(names, "; ")), note));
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

StudyResult compareDesigns(const std::vector<Design>& designs) {
    const Design& base = designs.at(0);
    const double baseDeaths = base.assessment.result.expectedDeaths;
    StudyResult study;
    StudyChart curves = fnChart("fn_curves", Message("F-N curves of the options"), base.project);
    StudyTable changes{"changes",
                       Message("Expected deaths a year in fires"),
                       {{"option", Message("Option")},
                        {"expected_fatalities_per_year", Message("Deaths")},
                        {"change", Message("Change")},
                        {"change_pct", Message("Change, %")},
                        {"standard_error", Message("Its error")},
                        {"low", Message("95 % from")},
                        {"high", Message("to")}}};
    StudyTable hazards = hazardTable();
    study.notes = notesOn(designs);
    for (const Design& design : designs) {
        const RiskResult& result = design.assessment.result;
        curves.series.push_back(fnSeries(design.name, curveToChart(base.project, result)));
        addHazardRow(design.id, result, hazards);
        if (&design == &base) {
            changes.rows.push_back({design.id, baseDeaths, {}, {}, {}, {}, {}});
            continue;
        }
        const Change change = changeBetween(base.assessment, design.assessment);
        changes.rows.push_back({design.id, result.expectedDeaths, change.deaths,
                                baseDeaths > 0 ? StudyCell(100 * change.deaths / baseDeaths) : StudyCell{},
                                change.standardError, change.low(), change.high()});
        const Design* reference = referenceFor(design, designs);
        if (reference == nullptr) {
            study.findings.emplace_back(
                "{0}: not judged, as {1}. The change of {2} deaths a year says nothing of which "
                "is safer.",
                design.name, *whyNotComparable(base.project, design.project), rounded(change.deaths));
        } else {
            const Message name = reference == &base ? Message::verbatim(design.name)
                                                    : Message("{0}, against {1}", design.name, reference->name);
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
    study.tables = {changes, reductions(designs), differences(designs), hazards};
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

#include "app/cli/summary.h"

#include "app/cli/console.h"
#include "core/base/version.h"
#include "core/exchange/results/result_json.h"
#include "core/model/tubes.h"
#include "core/project/input_hash.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/protection.h"
#include "core/schema/schema.h"
#include "core/studies/explanation/explanation.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <functional>

namespace tqra::cli {
namespace {

using Rows = std::vector<std::vector<std::string>>;

const std::vector<double>& tabulatedN(const RiskSettings& risk, const Arguments& arguments) {
    return arguments.atN.empty() ? risk.reportAtN : arguments.atN;
}

const Choice& methodOf(Method method) {
    return inputAt("/method")->choices.at(static_cast<std::size_t>(method));
}

std::string shareText(double part, double whole) {
    return whole > 0 ? fmt::format("{:.1f} %", 100 * part / whole) : "-";
}

void printSection(std::string_view title, const Rows& rows) {
    fmt::print("\n{}\n", title);
    printTable(rows);
}

void printHeadline(const RiskResult& result) {
    Rows rows{{"Expected deaths a year", figure(result.expectedDeaths)}};
    if (result.standardError > 0) {
        rows.push_back({"Standard error", fmt::format("{} ({})", figure(result.standardError),
                                                      shareText(result.standardError, result.expectedDeaths))});
        rows.push_back(
            {"95 % interval", figure(result.expectedDeathsLow) + " to " + figure(result.expectedDeathsHigh)});
    }
    if (result.edv) {
        rows.push_back({"UK papers' damage index (EDV)", figure(*result.edv)});
    }
    rows.push_back({"Fires a year", figure(result.fireFrequency)});
    rows.push_back({"Deaths per vehicle-km", figure(result.deathsPerVehicleKm)});
    rows.push_back({"A daily commuter's risk a year", figure(result.commuterRisk)});
    rows.push_back({"People caught in smoke a year", figure(result.toll.caughtInSmoke)});
    rows.push_back({"Seriously injured a year", figure(result.toll.injured)});
    rows.push_back({"Rescued from smoke a year", figure(result.toll.rescued)});
    printSection("Vehicle fires", rows);
}

void printHazards(const RiskResult& result) {
    Rows rows{{"", "Events a year", "Deaths a year", "Standard error"}};
    for (const HazardKind hazard : hazardKinds) {
        const HazardRisk risk = riskOf(result, hazard);
        rows.push_back({hazardName(hazard).text(), risk.isAssessed ? figure(risk.frequency) : "not assessed",
                        risk.isAssessed ? figure(risk.expectedDeaths) : "",
                        risk.standardError > 0 ? figure(risk.standardError) : ""});
        for (const RiskShare& part : risk.parts) {
            rows.push_back({"  " + part.id + (hazard == HazardKind::Collision ? " from a portal" : ""),
                            figure(part.frequency), figure(part.risk)});
        }
    }
    const HazardRisk total = totalRisk(result);
    rows.push_back({"In all", "", figure(total.expectedDeaths), figure(total.standardError)});
    printSection("All hazards", rows);
}

void printVerdicts(const Project& project, const RiskResult& result) {
    const RiskSettings& risk = project.risk;
    Rows rows{{"Criterion", "Judges", "Verdict", "Of the upper line", "At N", "Lines"}};
    for (const Verdict& verdict : result.verdicts) {
        rows.push_back({verdict.criterionName + (verdict.tube ? ": " + tubeName(*verdict.tube).text() : ""),
                        judgedHazards(*findById(risk.criteria, verdict.criterionId), project).text(),
                        verdictText(verdict), shareText(verdict.shareOfUpperLine, 1), numberText(verdict.worstN),
                        findById(risk.criteria, verdict.criterionId)->source.toBeVerified() ? "to be verified"
                                                                                            : "from their source"});
    }
    printSection("Verdicts", rows);
}

void printCurve(const RiskResult& result, const std::vector<double>& atN) {
    Rows rows{{"N or more deaths", "A year", result.standardError > 0 ? "95 % band" : ""}};
    for (const double n : atN) {
        const FnPoint point = result.frequencyOf(n);
        rows.push_back({numberText(n), figure(point.f),
                        point.high > point.low ? figure(point.low) + " to " + figure(point.high) : ""});
    }
    printSection("F-N curve of the fires", rows);
}

void printShares(const char* title, const std::vector<RiskShare>& shares, const RiskResult& result) {
    Rows rows{{"", "Fires a year", "Deaths a year", "Of the risk"}};
    for (const RiskShare& share : shares) {
        rows.push_back(
            {share.id, figure(share.frequency), figure(share.risk), shareText(share.risk, result.expectedDeaths)});
    }
    printSection(title, rows);
}

void printKeyScenarios(const Project& project, const RiskResult& result) {
    constexpr std::size_t shown = 5;
    Rows rows{{"Fire", project.tunnel.stationing().isPlain() ? "Chainage, m" : "Chainage", "Traffic", "Failed systems",
               "Deaths", "Of the risk"}};
    for (const auto& [scenario, frequency, deaths] : result.keyScenarios) {
        if (rows.size() <= shown) {
            rows.push_back(
                {scenario.fire + (scenario.course.afterCollision ? ", after a collision" : ""),
                 project.tunnel.stationing().text(std::round(scenario.chainageM)) + (!project.secondTube ? ""
                                                                                     : scenario.tube == WhichTube::First
                                                                                         ? ", first tube"
                                                                                         : ", second tube"),
                 std::string(keyOf(scenario.state)),
                 scenario.failedSystems == 0
                     ? "-"
                     : fmt::format("{}",
                                   fmt::join(idsOf(safetyOf(project, scenario.tube), scenario.failedSystems), ", ")),
                 fmt::format("{:.4g}", deaths), shareText(frequency * deaths, result.expectedDeaths)});
        }
    }
    if (rows.size() > 1) {
        printSection("A typical fire of each branch that matters most", rows);
    }
}

void printTree(const RiskResult& result) {
    Rows rows{{"", "A year", "Mean deaths", "Of the risk"}};
    std::vector<std::size_t> depths;
    for (const TreeNode& node : result.tree) {
        depths.push_back(node.parent ? depths[*node.parent] + 1 : 0);
        rows.push_back({std::string(2 * depths.back(), ' ') + node.branch, figure(node.frequency),
                        node.meanDeaths ? fmt::format("{:.3g}", *node.meanDeaths) : "-",
                        shareText(node.risk, result.expectedDeaths)});
    }
    printSection("Event tree", rows);
}

} // namespace

std::string figure(double value) {
    return value == 0 ? "0" : fmt::format("{:.2e}", value);
}

std::string verdictText(const Verdict& verdict) {
    constexpr std::array words{"acceptable", "ALARP", "intolerable"};
    return std::string(words.at(static_cast<std::size_t>(verdict.region))) + (verdict.certain ? "" : " (uncertain)");
}

Json resultObject(const Assessed& assessed, const Arguments& arguments) {
    const auto& [id, project, result] = assessed;
    Json object{{"id", id},
                {"name", project.name},
                {"method", methodOf(project.method).key},
                {"program_version", programVersion()},
                {"input_hash", inputHash(project)}};
    object.update(toJson(result));
    Json& table = object["fn_table"] = Json::array();
    for (const double n : tabulatedN(project.risk, arguments)) {
        const FnPoint point = result.frequencyOf(n);
        table.push_back({{"n", n}, {"f", point.f}, {"low", point.low}, {"high", point.high}});
    }
    if (!arguments.tree) {
        object.erase("tree");
        object.erase("scenarios_by_fatalities");
        for (Json& hazard : object["hazards"]) {
            hazard.erase("scenarios_by_fatalities");
        }
    }
    return object;
}

void printResult(const Assessed& assessed, const Arguments& arguments) {
    const auto& [id, project, result] = assessed;
    if (arguments.json) {
        printJson(resultObject(assessed, arguments));
        return;
    }
    fmt::print("{}{}\n", plain(project.name.empty() ? "Unnamed tunnel" : project.name),
               id != "base" ? plain(", option " + id) : "");
    fmt::print("{}: {}\n", methodOf(project.method).label,
               result.enumerated
                   ? fmt::format("{} scenarios", result.samples)
                   : fmt::format("{} evacuations in {} fires, seed {}", result.samples, result.fires, result.seed));
    printHeadline(result);
    printHazards(result);
    printVerdicts(project, result);
    fmt::print("\nWhy\n");
    for (const Message& sentence : accountOf(project, result)) {
        fmt::print("  {}\n", plain(sentence.text()));
    }
    printCurve(result, tabulatedN(project.risk, arguments));
    if (project.secondTube) {
        std::vector<RiskShare> shares;
        for (const WhichTube which : tubesOf(project)) {
            const TubeRisk& tube = result.tubes.at(shares.size());
            shares.push_back({tubeName(which).text(), tube.fireFrequency, tube.expectedDeaths});
        }
        printShares("By tube", shares, result);
    }
    printShares("By fire", result.riskByFire, result);
    printShares("By traffic", result.riskByState, result);
    printKeyScenarios(project, result);
    if (arguments.tree) {
        printTree(result);
    }
    for (const Message& note : result.notes) {
        fmt::print("\nNote: {}\n", note.text());
    }
}

void printSideBySide(const std::vector<Assessed>& columns, const Arguments& arguments) {
    const Project& base = columns.front().project;
    Rows rows;
    const auto addRow = [&](const std::string& label, const std::function<std::string(const Assessed&)>& cell) {
        rows.push_back({label});
        for (const Assessed& column : columns) {
            rows.back().push_back(cell(column));
        }
    };
    addRow("", [](const Assessed& column) { return column.id; });
    addRow("Method", [](const Assessed& column) { return methodOf(column.project.method).key; });
    addRow("Scenarios", [](const Assessed& column) { return std::to_string(column.result.samples); });
    addRow("Fires a year", [](const Assessed& column) { return figure(column.result.fireFrequency); });
    addRow("Expected deaths a year in fires",
           [](const Assessed& column) { return figure(column.result.expectedDeaths); });
    addRow("Standard error", [](const Assessed& column) { return figure(column.result.standardError); });
    addRow("EDV", [](const Assessed& column) { return column.result.edv ? figure(*column.result.edv) : "-"; });
    for (const double n : tabulatedN(base.risk, arguments)) {
        addRow(fmt::format("F({})", n), [&](const Assessed& column) { return figure(column.result.frequencyOf(n).f); });
    }
    for (const Verdict& ofBase : columns.front().result.verdicts) {
        addRow(ofBase.criterionName, [&](const Assessed& column) {
            const auto verdict = std::ranges::find(column.result.verdicts, ofBase.criterionId, &Verdict::criterionId);
            return verdict != column.result.verdicts.end() ? verdictText(*verdict) : "-";
        });
    }
    printSection(plain(base.name), rows);
    for (const Assessed& column : columns) {
        if (arguments.tree) {
            fmt::print("\n{}", plain(column.id));
            printTree(column.result);
        }
    }
}

} // namespace tqra::cli

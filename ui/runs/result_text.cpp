#include "ui/runs/result_text.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/protection.h"
#include "core/schema/schema.h"
#include "core/studies/explanation/explanation.h"
#include "core/studies/reading.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/runs/risk_runner.h"

#include <cmath>

namespace tqra::ui {
namespace {

QString table(const QString& title, const std::vector<QStringList>& rows) {
    QString html;
    for (const QStringList& cells : rows) {
        html += "<tr>";
        for (const QString& cell : cells) {
            html += QStringLiteral("<%1 align='%2'>%3</%1>")
                        .arg(&cells == rows.data() ? "th" : "td", &cell == cells.data() ? "left" : "right",
                             cell.toHtmlEscaped());
        }
        html += "</tr>";
    }
    return QStringLiteral("<h4>%1</h4><table cellspacing='0' cellpadding='2' width='100%'>%2</table>").arg(title, html);
}

} // namespace

QString ResultText::standing(const RiskRunner& runner) {
    if (runner.shown() == nullptr) {
        return runner.isRunning() || runner.isPreviewing() ? tr("Working…") : tr("No result");
    }
    if (!runner.isCurrent()) {
        return tr("Out of date");
    }
    if (runner.isRefining()) {
        return tr("Refining");
    }
    const std::array words{tr("Final"), tr("Preview"), tr("Running"), tr("Stopped early")};
    return words.at(static_cast<std::size_t>(runner.shown()->standing));
}

QString ResultText::changeText(const ShownChange& change, double deathsBefore) {
    constexpr double manyfold = 4;
    const QString sign = change.share < 0 ? "−" : change.share > 0 ? "+" : "";
    const bool isManyfold = change.share >= manyfold;
    QString size = isManyfold ? "×" + figureText(1 + change.share) : sign + percentText(std::abs(change.share));
    if (change.standardError > 0) {
        size += " ±" + (isManyfold ? figureText(errorsIn95 * change.standardError)
                                   : percentText(errorsIn95 * change.standardError));
    }
    return (change.withinNoise ? tr("change %1 from %2, within the noise") : tr("change %1 from %2"))
        .arg(size, figureText(deathsBefore));
}

QString ResultText::headline(const Document& document, const RiskRunner& runner) {
    if (!document.canRun()) {
        return tr("No result: the project has errors");
    }
    if (!runner.failure().isEmpty() && runner.current() == nullptr) {
        return tr("No result: the calculation failed");
    }
    const RiskResult* result = runner.current();
    if (result == nullptr) {
        const bool busy = runner.isRunning() || runner.isPreviewing();
        return runner.isCurrent()          ? tr("Too few fires for an estimate: press Run")
               : runner.shown() == nullptr ? standing(runner)
               : busy                      ? tr("Out of date, updating…")
                                           : tr("Out of date");
    }
    QString text = tr("%1: %2 deaths/year in fires").arg(standing(runner), figureText(result->expectedDeaths));
    if (result->standardError > 0 && result->expectedDeaths > 0) {
        text += " ±" + percentText(errorsIn95 * result->standardError / result->expectedDeaths);
    }
    if (const auto change = runner.change()) {
        text += " · " + changeText(*change, runner.earlier()->expectedDeaths);
    }
    if (result->dangerousGoods.isAssessed) {
        text += " · " + tr("%1 by dangerous goods").arg(figureText(result->dangerousGoods.expectedDeaths));
    }
    return text;
}

QStringList ResultText::notes(const RiskRunner& runner) {
    QStringList notes;
    if (!runner.failure().isEmpty()) {
        notes << tr("The calculation failed: %1").arg(runner.failure());
    }
    if (runner.shown() != nullptr) {
        for (const Message& note : runner.shown()->notes) {
            notes << translated(note);
        }
    }
    return notes;
}

QString ResultText::region(const std::vector<Criterion>& criteria, const Verdict& verdict) {
    const Criterion* criterion = findById(criteria, verdict.criterionId);
    const bool oneLine = criterion != nullptr && criterion->lower.empty();
    const QString word = verdict.region == Region::Intolerable ? tr("Intolerable")
                         : oneLine                             ? tr("Below the line")
                         : verdict.region == Region::Alarp     ? tr("ALARP")
                                                               : tr("Acceptable");
    return verdict.certain ? word : tr("%1 (uncertain)").arg(word);
}

QString ResultText::verdicts(const Project& project, const RiskResult& result) {
    QString html = "<h4>" + tr("Verdicts") + "</h4>";
    std::vector<Verdict> leadingFirst = result.verdicts;
    std::ranges::stable_partition(leadingFirst, [leading = leadingCriterion(project)](const Verdict& one) {
        return leading != nullptr && one.criterionId == leading->id;
    });
    for (const Verdict& verdict : leadingFirst) {
        QString detail = tr("Reaches %1 of the upper line, at N = %2.")
                             .arg(percentText(verdict.shareOfUpperLine), figureText(verdict.worstN));
        if (const Criterion* criterion = findById(project.risk.criteria, verdict.criterionId)) {
            detail +=
                ' ' + (criterion->perLengthM ? tr("Lines for each %1 of tube.").arg(metresText(*criterion->perLengthM))
                                             : tr("Lines for the whole tunnel."));
            detail += ' ' + tr("It judges %1.").arg(translated(judgedHazards(*criterion, project)));
            detail += verdict.tube ? ' ' + tr("The worse of the two: %1.").arg(translated(tubeName(*verdict.tube)))
                                   : QString();
            detail += criterion->source.note.empty() ? QString() : ' ' + translated(criterion->source.note) + '.';
        }
        html += QStringLiteral("<p>%1: <b style='background:%4'>&nbsp;%2&nbsp;</b><br><small>%3</small></p>")
                    .arg(criterionName(verdict).toHtmlEscaped(), region(project.risk.criteria, verdict),
                         detail.toHtmlEscaped(),
                         translucent(colourOf(toneOf(regionWord(verdict.region))), 0.3).name(QColor::HexArgb));
    }
    return html;
}

std::vector<QStringList> ResultText::measures(const RiskResult& result) {
    std::vector<QStringList> rows{{tr("Measure"), tr("Value")}};
    const auto add = [&](const QString& label, double value) { rows.push_back({label, scientificText(value)}); };
    add(tr("Expected deaths a year"), result.expectedDeaths);
    if (!result.enumerated || result.standardError > 0) {
        add(tr("Its 95 % interval of sampling error, from"), result.expectedDeathsLow);
        add(tr("Its 95 % interval of sampling error, to"), result.expectedDeathsHigh);
    }
    for (const auto& [label, value] : tubes(result)) {
        add(label, value);
    }
    for (const auto& [label, value] : survivors(result)) {
        add(label, value);
    }
    add(tr("Deaths per vehicle-km"), result.deathsPerVehicleKm);
    add(tr("A commuter's risk of death a year"), result.commuterRisk);
    add(tr("Fires a year"), result.fireFrequency);
    if (result.edv) {
        add(tr("The UK papers' damage index, which is no number of deaths"), *result.edv);
    }
    return rows;
}

std::vector<QStringList> ResultText::curveCells(const Project& project, const RiskResult& result) {
    const bool hasError = !result.enumerated || result.standardError > 0;
    std::vector<QStringList> rows{{tr("N or more deaths"), tr("Times a year"), tr("95 % from"), tr("to")}};
    for (const double n : project.risk.reportAtN) {
        const FnPoint point = result.frequencyOf(std::max(1.0, n));
        const bool isKnown = point.f > 0 || result.enumerated;
        rows.push_back({exactText(n), isKnown ? scientificText(point.f) : tr("none sampled"),
                        isKnown ? scientificText(point.low) : "–", isKnown ? scientificText(point.high) : "–"});
    }
    for (QStringList& one : rows) {
        one.resize(hasError ? 4 : 2);
    }
    return rows;
}

QString ResultText::summary(const Project& project, const RiskResult& result) {
    std::vector<HazardRow> whole = hazards(project, result);
    std::erase_if(whole, [](const HazardRow& one) { return one.isPart; });
    const QString effort = result.enumerated
                               ? tr("From all %1 scenarios of the event tree.").arg(result.samples)
                               : tr("From %1 evacuations in %2 sampled fires.").arg(result.samples).arg(result.fires);
    return verdicts(project, result) + table(tr("All hazards"), hazardCells(whole)) +
           table(tr("Fires"), measures(result)) + table(tr("How often fires kill"), curveCells(project, result)) +
           "<p>" + effort + "</p>";
}

std::vector<ResultText::HazardRow> ResultText::hazards(const Project& project, const RiskResult& result) {
    std::vector<HazardRow> rows;
    for (const HazardKind hazard : hazardKinds) {
        const HazardRisk risk = riskOf(result, hazard);
        const auto ifAssessed = [&](double value) { return risk.isAssessed ? std::optional(value) : std::nullopt; };
        rows.push_back({translated(hazardName(hazard)), false, ifAssessed(risk.frequency),
                        ifAssessed(risk.expectedDeaths), risk.standardError});
        const std::vector<ScenarioResult>& examples = result.dangerousGoods.examples;
        for (std::size_t part = 0; part < risk.parts.size(); ++part) {
            const auto& [id, frequency, deaths] = risk.parts[part];
            const bool isRelease = hazard == HazardKind::DangerousGoods;
            rows.push_back({isRelease ? releaseName(project, id) : tr("%1 from a portal").arg(qs(id)), true, frequency,
                            deaths, 0, isRelease && part < examples.size() ? &examples[part].scenario : nullptr});
        }
    }
    const HazardRisk total = totalRisk(result);
    rows.push_back({tr("In all"), false, std::nullopt, total.expectedDeaths, total.standardError});
    return rows;
}

std::vector<QStringList> ResultText::hazardCells(const std::vector<HazardRow>& rows) {
    std::vector<QStringList> cells{{tr("Hazard"), tr("Events a year"), tr("Deaths a year"), tr("± (95 %)")}};
    const auto column = [&](const auto& valueOf) {
        std::vector<double> values;
        std::ranges::transform(rows, std::back_inserter(values), valueOf);
        return columnTexts(values);
    };
    const QStringList events = column([](const HazardRow& one) { return one.frequency.value_or(0); });
    const QStringList deaths = column([](const HazardRow& one) { return one.deaths.value_or(0); });
    const QStringList errors = column([](const HazardRow& one) { return errorsIn95 * one.standardError; });
    for (qsizetype at = 0; const HazardRow& one : rows) {
        cells.push_back({QString(one.isPart ? 4 : 0, QChar::Nbsp) + one.name, one.frequency ? events[at] : "",
                         one.deaths ? deaths[at] : tr("not assessed"), one.standardError > 0 ? errors[at] : ""});
        ++at;
    }
    return cells;
}

std::vector<std::pair<QString, double>> ResultText::survivors(const RiskResult& result) {
    std::vector<std::pair<QString, double>> rows{{tr("People caught in smoke a year"), result.toll.caughtInSmoke},
                                                 {tr("Seriously injured a year"), result.toll.injured},
                                                 {tr("Rescued from smoke a year"), result.toll.rescued}};
    if (result.stillInside > 0) {
        rows.emplace_back(tr("Of unknown fate a year"), result.stillInside);
    }
    return rows;
}

QString ResultText::criterionName(const Verdict& verdict) {
    return verdict.criterionName.empty() ? qs(verdict.criterionId) : translated(verdict.criterionName);
}

QString ResultText::branch(const Project& project, const TreeNode& node) {
    const QString prefix = QStringLiteral("no ");
    if (node.level == "fire") {
        return fireName(project.fires, node.branch);
    }
    if (const Input* vehicle = inputAt("/traffic/vehicles")->member(node.branch)) {
        return translated(vehicle->label);
    }
    if (node.level != "systems" || !qs(node.branch).startsWith(prefix)) {
        return wordsOf(node.branch);
    }
    QStringList names;
    for (const QString& id : qs(node.branch).mid(prefix.size()).split(", ")) {
        const SafetySystem* system = findById(project.safety.systems, id.toStdString());
        system = system != nullptr ? system : findById(failingParts(), id.toStdString());
        names << (system != nullptr ? nameOf(*system) : wordsOf(id.toStdString()));
    }
    return tr("Failed: %1").arg(names.join(", "));
}

QString ResultText::fireName(const std::vector<DesignFire>& fires, const std::string& id) {
    const DesignFire* fire = findById(fires, id);
    return fire != nullptr ? nameOf(*fire) : qs(id);
}

QString ResultText::releaseName(const Project& project, const std::string& id) {
    const Release* release = findById(project.hazards.dangerousGoods.releases, id);
    return release != nullptr ? nameOf(*release) : qs(id);
}

QString ResultText::fire(const Project& project, const Scenario& scenario) {
    const QString name =
        scenario.isRelease ? releaseName(project, scenario.fire) : fireName(project.fires, scenario.fire);
    return scenario.course.afterCollision ? tr("%1 after a collision").arg(name) : name;
}

QString ResultText::trafficState(std::string_view key) {
    const auto& choices = inputAt("/scenarios/0/traffic")->choices;
    const auto choice = std::ranges::find(choices, key, &Choice::key);
    return choice != choices.end() ? translated(choice->label) : qs(key);
}

QString ResultText::failedSystems(const Project& project, const Scenario& scenario) {
    const Safety& safety = safetyOf(project, scenario.tube);
    QStringList names;
    for (const std::string& id : idsOf(safety, scenario.failedSystems)) {
        const SafetySystem* own = findById(safety.systems, id);
        names << nameOf(own != nullptr ? *own : *findById(failingParts(), id));
    }
    return names.join(", ");
}

QString ResultText::place(const Project& project, WhichTube tube, double chainageM) {
    const QString chainage = chainageText(project.tunnel.stationing(), chainageM);
    return !project.secondTube        ? chainage
           : tube == WhichTube::First ? tr("%1 in the first tube").arg(chainage)
                                      : tr("%1 in the second tube").arg(chainage);
}

std::vector<std::pair<QString, double>> ResultText::tubes(const RiskResult& result) {
    if (result.tubes.size() < 2) {
        return {};
    }
    return {{tr("Of them in the first tube"), result.tubes[0].expectedDeaths},
            {tr("Of them in the second tube"), result.tubes[1].expectedDeaths}};
}

QString ResultText::title(const Project& project, const Scenario& scenario) {
    QString text = tr("%1 at %2, traffic %3")
                       .arg(fire(project, scenario), place(project, scenario.tube, std::round(scenario.chainageM)),
                            trafficState(keyOf(scenario.state)).toLower());
    if (scenario.hour) {
        text += tr(", %1:00").arg(*scenario.hour);
    }
    const QString failed = failedSystems(project, scenario);
    return failed.isEmpty() ? text : tr("%1; failed: %2").arg(text, failed);
}

} // namespace tqra::ui

#include "ui/report/composer.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/playback.h"
#include "core/schema/schema.h"
#include "ui/common/text.h"
#include "ui/runs/result_text.h"
#include "ui/views/study_chart.h"

#include <ranges>
#include <set>

namespace tqra::ui {

QString Composer::shareOfRisk(double risk) const {
    return m_result.expectedDeaths > 0 ? percentText(risk / m_result.expectedDeaths) : "–";
}

void Composer::summary() {
    chapter(tr("Summary"));
    if (m_result.expectedDeaths == 0) {
        say(tr("Nobody dies in any of the %1 scenarios that were simulated.").arg(m_result.samples), true);
    } else if (m_result.standardError == 0) {
        say(tr("Fires are expected to cause %1 deaths a year.").arg(figureText(m_result.expectedDeaths)), true);
    } else {
        say(tr("Fires are expected to cause %1 deaths a year (95 % interval of the sampling error: %2 to %3).")
                .arg(figureText(m_result.expectedDeaths), figureText(m_result.expectedDeathsLow),
                     figureText(m_result.expectedDeathsHigh)),
            true);
    }
    if (m_result.tubes.size() > 1 && m_result.expectedDeaths > 0) {
        say(tr("That is for the whole tunnel. The first tube carries %1 of it, and the second %2.")
                .arg(shareOfRisk(m_result.tubes[0].expectedDeaths), shareOfRisk(m_result.tubes[1].expectedDeaths)));
    }
    std::vector<ResultText::HazardRow> hazards = ResultText::hazards(m_project, m_result);
    std::erase_if(hazards, [](const ResultText::HazardRow& row) { return row.isPart; });
    table(tr("The hazards, apart and summed."), ResultText::hazardCells(hazards));
    std::vector<QStringList> rows{{tr("Criterion"), tr("It judges"), tr("Verdict"),
                                   tr("Highest share of the upper line"), tr("Status of the criterion")}};
    for (const Verdict& verdict : m_result.verdicts) {
        const Criterion& criterion = *findById(m_project.risk.criteria, verdict.criterionId);
        rows.push_back({ui::nameOf(criterion) + (verdict.tube ? ": " + translated(tubeName(*verdict.tube)) : ""),
                        translated(judgedHazards(criterion, m_project)),
                        ResultText::region(m_project.risk.criteria, verdict),
                        verdict.shareOfUpperLine > 0
                            ? tr("%1 at N = %2").arg(percentText(verdict.shareOfUpperLine), figureText(verdict.worstN))
                            : percentText(0),
                        statusText(criterion.source.status)});
    }
    table(tr("Verdicts. One is uncertain where the band of sampling error crosses a line."), rows);
    sayAll(m_result.notes);
    say(tr("%1 of the %2 inputs are assumed, or recalled without a source at hand. The last chapter lists them; "
           "check them before resting a decision on this report.")
            .arg(std::ranges::count(m_inputs, true, &ListedInput::toBeVerified))
            .arg(m_inputs.size()));
    show("f-n-curve", true);
}

void Composer::eventTree() {
    constexpr std::ptrdiff_t mostRows = 80;
    chapter(tr("Event tree"));
    std::vector<int> depths;
    for (const TreeNode& node : m_result.tree) {
        depths.push_back(node.parent ? depths[*node.parent] + 1 : 0);
    }
    int deepest = depths.empty() ? 0 : std::ranges::max(depths);
    while (deepest > 1 && std::ranges::count_if(depths, [&](int depth) { return depth <= deepest; }) > mostRows) {
        --deepest;
    }
    std::vector<QStringList> rows{
        {tr("Branch"), tr("Probability"), tr("Frequency (1/year)"), tr("Mean deaths"), tr("Share of the risk")}};
    const std::function<void(std::size_t)> add = [&](std::size_t index) {
        const TreeNode& node = m_result.tree[index];
        const double above = node.parent ? m_result.tree[*node.parent].frequency : 0;
        const QString name =
            (node.level.empty() ? "" : ResultText::treeWord(node.level) + ": ") + ResultText::branch(node);
        rows.push_back({QString(3 * depths[index], QChar::Nbsp) + name,
                        above > 0 ? figureText(node.frequency / above) : "", figureText(node.frequency),
                        node.meanDeaths ? figureText(*node.meanDeaths) : "–", shareOfRisk(node.risk)});
        for (std::size_t child = index + 1; depths[index] < deepest && child < depths.size(); ++child) {
            if (m_result.tree[child].parent == index) {
                add(child);
            }
        }
    };
    if (!depths.empty()) {
        add(0);
    }
    table(rows.size() > depths.size() ? tr("The event tree.")
                                      : tr("The first %1 levels of the event tree. The workbook has all %2 branches.")
                                            .arg(deepest)
                                            .arg(depths.size()),
          rows);
    say(tr(
        "Mean deaths are those of a branch's simulated fires, without its events that are no fire or are left out."));
}

void Composer::results() {
    chapter(tr("Results for fires"));
    std::vector<QStringList> rows{{tr("Measure"), tr("Value")},
                                  {tr("Expected deaths a year"), figureText(m_result.expectedDeaths)},
                                  {tr("Deaths per vehicle-km"), figureText(m_result.deathsPerVehicleKm)},
                                  {tr("A commuter's risk of death a year"), figureText(m_result.commuterRisk)},
                                  {tr("Simulated fires a year"), figureText(m_result.fireFrequency)}};
    for (const auto& [label, persons] : ResultText::survivors(m_result)) {
        rows.push_back({label, figureText(persons)});
    }
    const bool hasError = !m_result.enumerated || m_result.standardError > 0;
    if (hasError) {
        rows.insert(rows.begin() + 2, {tr("Its standard error"), figureText(m_result.standardError)});
    }
    const auto tubes = ResultText::tubes(m_result);
    for (const auto& [label, deaths] : tubes | std::views::reverse) {
        rows.insert(rows.begin() + (hasError ? 3 : 2), {label, figureText(deaths)});
    }
    if (m_result.edv) {
        rows.push_back({tr("EDV of the UK papers, a year"), figureText(*m_result.edv)});
    }
    table(tr("Measures of risk."), rows);
    rows = {{tr("N"), tr("Frequency of N or more deaths (1/year)"), tr("95 % band")}};
    for (const double n : m_project.risk.reportAtN) {
        const FnPoint point = m_result.frequencyOf(std::max(1.0, n));
        rows.push_back(
            {exactText(n), point.f > 0 || m_result.enumerated ? figureText(point.f) : tr("none sampled"),
             point.high > point.low ? tr("%1 to %2").arg(figureText(point.low), figureText(point.high)) : "–"});
    }
    for (QStringList& row : rows) {
        row.resize(hasError ? 3 : 2);
    }
    table(tr("The F-N curve."), rows);
    rows = {{tr("Traffic"), tr("Fires a year"), tr("Share of the risk")}};
    for (const RiskShare& share : m_result.riskByState) {
        rows.push_back({ResultText::trafficState(share.id), figureText(share.frequency), shareOfRisk(share.risk)});
    }
    table(tr("Risk by the state of the traffic."), rows);
    show("f-n-curve");
    show("risk-by-");
}

void Composer::hazards() {
    chapter(tr("All hazards"));
    say(tr("Collisions follow from rates for each vehicle-km, adjusted for the direction of the traffic, the portal "
           "zones, "
           "the daily traffic, its heavy share and its speed. They hurt %1 people a year.")
            .arg(figureText(m_result.collisions.casualties)));
    if (const DangerousGoods& goods = m_project.hazards.dangerousGoods; goods.isOn()) {
        const auto category = static_cast<std::size_t>(goods.category.value_or(AdrCategory::A));
        say(tr("The tunnel is in ADR category %1, and %2 of its heavy vehicles would carry dangerous goods. Their "
               "gases and fires are "
               "carried by the tunnel's own air, and meet the same queues and people as a vehicle fire.")
                .arg(qs(inputAt("/hazards/dangerous_goods/adr_category")->choices.at(category).key),
                     percentText(goods.share.value_or(DangerousGoods::usualShare))));
        say(goods.restrictedHours.empty()
                ? QString()
                : tr("The category holds for %1 hours of the day.")
                      .arg(std::set(goods.restrictedHours.begin(), goods.restrictedHours.end()).size()));
    }
    table(tr("Each hazard with its parts. The collisions are those with an injury."),
          ResultText::hazardCells(ResultText::hazards(m_project, m_result)));
    show("hazard-curves");
}

void Composer::keyScenarios() {
    constexpr std::size_t listed = 10;
    chapter(tr("Key scenarios"));
    if (m_result.keyScenarios.empty()) {
        say(tr("No scenario has a death."));
    }
    std::vector<QStringList> rows{
        {tr("Rank"), tr("Scenario"), tr("Frequency (1/year)"), tr("Deaths"), tr("Share of the risk")}};
    for (const auto& [scenario, frequency, deaths] : m_result.keyScenarios | std::views::take(listed)) {
        rows.push_back({QString::number(rows.size()), ResultText::title(m_project, scenario), figureText(frequency),
                        figureText(deaths), shareOfRisk(frequency * deaths)});
    }
    table(tr("A typical fatal fire of each branch of the event tree, ranked by the branch's risk. Its frequency is "
             "that at which it would carry that risk."),
          rows);
    for (std::size_t rank = 1; rank <= std::min(illustratedScenarios, m_result.keyScenarios.size()); ++rank) {
        const Playback playback = play(m_project, m_result.keyScenarios[rank - 1].scenario);
        const Outcome& outcome = playback.outcome;
        section(tr("Key scenario %1").arg(rank));
        say(tr("%1. The fire is detected after %2 min, the alarm is given at %3 and the tunnel is closed at %4. Of "
               "%5 people, %6 escape, %7 are brought out by crews, %8 die and %9 are still inside at the end.")
                .arg(rows[rank][1], clockText(playback.timeline.detectionS), clockText(playback.timeline.alarmS),
                     clockText(playback.timeline.closureS), figureText(outcome.people), figureText(outcome.escaped),
                     figureText(outcome.rescued), figureText(outcome.deaths()), figureText(outcome.stillInside)));
        say(playback.cfdNote ? translated(*playback.cfdNote) : "");
        show("key-" + std::to_string(rank) + "-");
    }
}

void Composer::cfd() {
    if (!m_findings.cfdChecks.empty()) {
        chapter(tr("Imported CFD against the built-in solver"));
    }
    for (std::size_t index = 0; index < m_findings.cfdChecks.size(); ++index) {
        const CfdCheck& check = m_findings.cfdChecks[index];
        section(qs(check.caseId));
        std::vector<QStringList> rows{{tr("Smoke"), tr("People"), tr("Out"), tr("Dead"), tr("Still inside")}};
        for (const auto& [name, outcome] :
             {std::pair{tr("Imported CFD"), check.withCfd}, {tr("Built-in solver"), check.withSolver}}) {
            rows.push_back({name, figureText(outcome.people), figureText(outcome.escaped + outcome.rescued),
                            figureText(outcome.deaths()), figureText(outcome.stillInside)});
        }
        table(tr("The same people, followed until the CFD record ends."), rows);
        rows = {{tr("Quantity"), tr("ERD"), tr("ERD of the rise"), tr("The built-in solver")}};
        for (const auto& [reading, series, difference] : check.comparison.readings) {
            const auto text = [](const std::optional<double>& erd) { return erd ? figureText(*erd) : "–"; };
            rows.push_back({translated(tqra::nameOf(reading).label), text(difference.erd), text(difference.erdOfRise),
                            translated(labelOf(difference.agreement))});
        }
        table(tr("Euclidean relative difference at head height. Up to 0.3 is good agreement."), rows);
        sayAll(check.comparison.notes);
        show("cfd-" + std::to_string(index + 1) + "-");
    }
}

void Composer::why() {
    if (const StudyResult* explanation = explanationIn(m_findings.studies)) {
        chapter(translated(explanationStudy().title));
        answer(explanationStudy(), *explanation);
    }
}

void Composer::studies() {
    chapter(tr("Studies"));
    if (m_findings.studies.size() == (explanationIn(m_findings.studies) != nullptr ? 1 : 0)) {
        say(tr("No study has been run with these inputs."));
    }
    for (const auto& [study, result] : m_findings.studies) {
        if (study != &explanationStudy()) {
            section(translated(study->title));
            answer(*study, result);
        }
    }
}

void Composer::answer(const Study& study, const StudyResult& result) {
    sayAll(result.findings);
    for (const StudyChart& chart : result.charts) {
        show(ReportFigures::idOfChart(study.id, chart), true);
    }
    for (const StudyTable& one : result.tables) {
        if (one.key == "hours") {
            continue; // the maps show it, and the workbook has it
        }
        std::vector<QStringList> rows(1);
        for (const StudyColumn& column : one.columns) {
            rows[0] << translated(column.heading);
        }
        for (const std::vector<StudyCell>& cells : one.rows) {
            std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), ui::cellText);
        }
        if (one.key == "measures" && one.columns[0].key == "id") { // which is for scripts
            std::ranges::for_each(rows, &QStringList::removeFirst);
        }
        constexpr qsizetype fitsThePage = 10;
        for (QStringList& row : rows) {
            row.resize(one.key == "plans" ? fitsThePage : row.size());
        }
        table(translated(one.title) + '.', rows);
    }
    sayAll(result.notes);
}

} // namespace tqra::ui

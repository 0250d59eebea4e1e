#include "ui/report/composer.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/playback.h"
#include "core/schema/schema.h"
#include "core/studies/explanation/explanation.h"
#include "ui/common/text.h"
#include "ui/runs/result_text.h"

#include <ranges>
#include <set>

namespace tqra::ui {
namespace {

constexpr std::size_t mostColumns = 11;

/// Charts show what these long tables hold.
bool isOnlyInWorkbook(const StudyTable& table) {
    return table.key == "hours" || table.key == "reductions";
}

/// Charts that differ only by the input or the plan in their title. The first, which matters most, stands for all.
std::string familyOf(const StudyChart& chart) {
    const bool isOfTube = chart.title.pattern == "{0}: {1}";
    return isOfTube ? chart.key : chart.title.pattern;
}

} // namespace

QString Composer::shareOfRisk(double risk) const {
    return m_result.expectedDeaths > 0 ? percentText(risk / m_result.expectedDeaths) : "–";
}

void Composer::eventTree() {
    constexpr std::ptrdiff_t mostRows = 80;
    std::vector<int> depths;
    for (const TreeNode& node : m_result.tree) {
        depths.push_back(node.parent ? depths[*node.parent] + 1 : 0);
    }
    int deepest = depths.empty() ? 0 : std::ranges::max(depths);
    while (deepest > 1 && std::ranges::count_if(depths, [&](int depth) { return depth <= deepest; }) > mostRows) {
        --deepest;
    }
    std::vector<QStringList> rows{
        {tr("Branch"), tr("Probability"), tr("Frequency (1/year)"), tr("Deaths an event"), tr("Share of the risk")}};
    const std::function<void(std::size_t)> add = [&](std::size_t index) {
        const TreeNode& node = m_result.tree[index];
        const double above = node.parent ? m_result.tree[*node.parent].frequency : 0;
        const QString name =
            (node.level.empty() ? "" : wordsOf(node.level) + ": ") + ResultText::branch(m_project, node);
        rows.push_back({QString(3 * depths[index], QChar::Nbsp) + name,
                        above > 0 ? percentText(node.frequency / above) : "", scientificText(node.frequency),
                        node.meanDeaths && node.frequency > 0 ? scientificText(node.risk / node.frequency) : "–",
                        shareOfRisk(node.risk)});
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
    say(tr("A dash marks a branch in which no fire was sampled."));
}

void Composer::results() {
    Report::Table verdicts{
        tr("Verdicts. One is uncertain where the band of sampling error, or a fire too rare to have been sampled, "
           "could cross a line."),
        {{tr("Criterion"), tr("It judges"), tr("Verdict"), tr("The curve reaches, of the upper line"), tr("At N")}}};
    std::vector<Verdict> leadingFirst = m_result.verdicts;
    std::ranges::stable_partition(
        leadingFirst, [&](const Verdict& one) { return one.criterionId == leadingCriterion(m_project)->id; });
    for (const Verdict& verdict : leadingFirst) {
        const Criterion& criterion = *findById(m_project.risk.criteria, verdict.criterionId);
        verdicts.tones[{verdicts.rows.size(), 2}] = toneOf(regionWord(verdict.region));
        verdicts.rows.push_back(
            {ui::nameOf(criterion) + (verdict.tube ? ": " + translated(tubeName(*verdict.tube)) : ""),
             translated(judgedHazards(criterion, m_project)), ResultText::region(m_project.risk.criteria, verdict),
             percentText(verdict.shareOfUpperLine), figureText(verdict.worstN)});
    }
    if (!m_result.verdicts.empty()) {
        verdicts.number = ++m_tables;
        m_report.blocks.emplace_back(std::move(verdicts));
    }
    table(tr("The risk from fires."), ResultText::measures(m_result));
    table(tr("The F-N curve of the fires."), ResultText::curveCells(m_project, m_result));
    std::vector<double> frequencies;
    std::ranges::transform(m_result.riskByState, std::back_inserter(frequencies), &RiskShare::frequency);
    std::vector<QStringList> rows{{tr("Traffic"), tr("Fires a year"), tr("Share of the risk")}};
    for (const RiskShare& share : m_result.riskByState) {
        rows.push_back({ResultText::trafficState(share.id), columnTexts(frequencies)[std::ssize(rows) - 1],
                        shareOfRisk(share.risk)});
    }
    table(tr("Risk by the state of the traffic."), rows);
    show("f-n-curve");
}

void Composer::hazards() {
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
    if (m_result.keyScenarios.empty()) {
        say(tr("No scenario has a death."));
    }
    std::vector<QStringList> rows{
        {tr("Rank"), tr("Scenario"), tr("Frequency (1/year)"), tr("Deaths"), tr("Share of the risk")}};
    for (const auto& [scenario, frequency, deaths] : m_result.keyScenarios | std::views::take(listed)) {
        rows.push_back({QString::number(rows.size()), ResultText::title(m_project, scenario), scientificText(frequency),
                        figureText(deaths), shareOfRisk(frequency * deaths)});
    }
    table(tr("A typical fatal fire of each branch of the event tree, ranked by the branch's risk. Its frequency "
             "is that risk over its deaths."),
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
        rows = {{tr("Quantity"), tr("Difference"), tr("Difference of the rise"), tr("The built-in solver")}};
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
    sayAll(accountOf(m_project, m_result));
    show("risk-by-");
}

void Composer::studies() {
    const std::size_t start = m_report.blocks.size();
    for (const auto& [study, result] : m_findings.studies) {
        if (study->run == explainVerdict || (study->run == compareOptions && m_findings.file.project.options.empty())) {
            continue;
        }
        if (m_report.blocks.size() == start) {
            say(tr(
                "Most studies make their own, shorter runs. Their figure for the base design can therefore differ from "
                "the main result, within its sampling error."));
        }
        section(translated(study->title));
        say(translated(study->purpose) + '.');
        sayAll(result.findings, Style::Item);
        std::set<std::string> families;
        for (const StudyChart& chart : result.charts) {
            Figure* figure = unshown(ReportFigures::idOfChart(study->id, chart));
            if (figure != nullptr && families.insert(familyOf(chart)).second) {
                show(*figure);
            }
        }
        StudyResult shown = result;
        for (StudyTable& one : shown.tables) {
            one.forScripts = one.forScripts || isOnlyInWorkbook(one);
            for (std::size_t column = mostColumns; column < one.columns.size(); ++column) {
                one.columns[column].forScripts = true;
            }
        }
        for (const StudyTable& one : tablesForReaders(shown)) {
            table(one);
        }
        for (const Message& note : result.notes) {
            caution(note);
        }
    }
}

void Composer::composedFigures() {
    for (const ComposedFigure& composed : m_project.report.figures) {
        // The program's own figures come first, and may have the same id.
        const auto figure = std::ranges::find(m_figures.rbegin(), m_figures.rend(), composed.id, &Figure::id);
        if (composed.inReport && figure != m_figures.rend() && !figure->parts.empty()) {
            show(*figure);
        }
    }
}

} // namespace tqra::ui

#include "ui/report/composer.h"

#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/studies/explanation/explanation.h"
#include "ui/common/text.h"
#include "ui/views/study_chart.h"

#include <ranges>
#include <set>

namespace tqra::ui {
namespace {

/// With just these columns.
StudyTable partOf(const StudyTable& whole, std::initializer_list<std::string_view> keys) {
    StudyResult holder{.tables = {whole}};
    for (StudyColumn& column : holder.tables[0].columns) {
        column.forScripts = std::ranges::count(keys, column.key) == 0;
    }
    return tablesForReaders(holder).at(0);
}

/// The names in the rows of a study's first table whose cell in one column says this.
QStringList rowsThatSay(const StudyResult* study, const char* nameKey, const char* key, const Message& words) {
    QStringList names;
    if (study != nullptr && !study->tables.empty()) {
        for (const std::vector<StudyCell>& row : partOf(study->tables[0], {nameKey, key}).rows) {
            if (row.size() == 2 && row[1] == StudyCell(words)) {
                names << '"' + cellText(row[0]) + '"';
            }
        }
    }
    return names;
}

/// Roughly, on A4.
double heightMm(const Report::Block& block) {
    constexpr double lettersInLine = 98;
    if (const auto* table = std::get_if<Report::Table>(&block)) {
        return 14 + 6.5 * static_cast<double>(table->rows.size());
    }
    const auto* paragraph = std::get_if<Report::Paragraph>(&block);
    return paragraph != nullptr ? 2 + 4.7 * std::ceil(static_cast<double>(paragraph->text.size()) / lettersInLine) : 11;
}

} // namespace

bool limitsTheVerdict(const Message& note) {
    const QString words = qs(note.pattern);
    return words.contains("only a part of the risk") || words.contains("does not agree with the record") ||
           words.contains("single tube, with traffic in one");
}

void Composer::verdict() {
    const Verdict* leading = leadingVerdict(m_project, m_result);
    if (leading == nullptr) {
        say(tr("The project has no criterion, so the risk is not judged."), Style::Strong);
        return;
    }
    const Criterion& criterion = *leadingCriterion(m_project);
    const bool isBelowOnlyLine = criterion.lower.empty() && leading->region != Region::Intolerable;
    say(tr("By the criterion \"%1\", the risk from %2 is %3.")
                .arg(ui::nameOf(criterion), translated(judgedHazards(criterion, m_project)),
                     isBelowOnlyLine ? tr("below the limit") : translated(regionWords(leading->region))) +
            (leading->certain ? QString() : ' ' + tr("The calculation is not precise enough to be sure of that.")),
        Style::Strong);
    for (const Verdict& other : m_result.verdicts) {
        if (other.region > leading->region) {
            say(tr("By the criterion \"%1\", which does not lead this assessment, it would be %2.")
                    .arg(ui::nameOf(*findById(m_project.risk.criteria, other.criterionId)),
                         translated(regionWords(other.region))));
        }
    }
}

void Composer::summary() {
    const std::size_t start = m_report.blocks.size() - 1;
    verdict();
    double vehicles = 0;
    for (const WhichTube which : tubesOf(m_project)) {
        vehicles += trafficOf(m_project, which).aadt;
    }
    QStringList facts{(m_project.secondTube ? tr("The tunnel has two tubes of %1, and carries %2 vehicles a day.")
                                            : tr("The tunnel has one tube of %1, and carries %2 vehicles a day."))
                          .arg(metresText(m_project.tunnel.lengthM()), translated(rounded(vehicles)))};
    const double deaths = m_result.expectedDeaths;
    facts << (deaths == 0    ? tr("Nobody dies in any of the %1 scenarios that were simulated.").arg(m_result.samples)
              : deaths < 0.5 ? tr("Fires are expected to cause %1 deaths a year: on average, one in %2 years.")
                                   .arg(translated(roughly(deaths)), translated(roughly(1 / deaths)))
                             : tr("Fires are expected to cause %1 deaths a year.").arg(translated(roughly(deaths))));
    if (m_result.standardError > 0) {
        facts << tr("The 95 % interval of that is %1 to %2 deaths a year.")
                     .arg(translated(roughly(m_result.expectedDeathsLow)),
                          translated(roughly(m_result.expectedDeathsHigh)));
    }
    facts << tr("Collisions add %1 deaths a year.").arg(translated(roughly(m_result.collisions.expectedDeaths)));
    facts << (m_result.dangerousGoods.isAssessed
                  ? tr("Dangerous goods add %1.").arg(translated(roughly(m_result.dangerousGoods.expectedDeaths)))
                  : tr("Dangerous goods were not assessed."));
    say(facts.join(' '));
    if (deaths > 0) {
        sayAll(mainReasons(m_project, m_result), Style::Item);
    }
    // These are never left out, whatever the chapters.
    for (const Message& note : m_result.notes) {
        if (limitsTheVerdict(note) || !m_findings.includes(ChapterKind::Limits)) {
            say(translated(note), Style::Item);
        }
    }
    options();
    recommendation();
    constexpr double pageMm = 232;
    constexpr double leastFigureMm = 85;
    double roomMm = pageMm;
    for (const Report::Block& block : m_report.blocks | std::views::drop(start)) {
        roomMm -= heightMm(block);
    }
    if (Figure* curve = unshown("f-n-curve"); curve != nullptr && roomMm >= leastFigureMm) {
        show(*curve, roomMm);
    }
}

void Composer::options() {
    constexpr std::size_t mostRows = 9;
    const StudyResult* comparison = m_findings.answerOf(compareOptions);
    if (comparison == nullptr || comparison->tables.empty() || comparison->tables[0].rows.size() < 2) {
        return;
    }
    StudyTable designs = partOf(comparison->tables[0], {"name", "expected_fatalities_per_year", "verdict", "standing"});
    const std::size_t count = designs.rows.size();
    designs.rows.resize(std::min(count, mostRows));
    designs.title = Message::verbatim(
        (count > mostRows ? tr("The first options, with their deaths a year in fires; the studies have all")
                          : tr("The options, with their deaths a year in fires"))
            .toStdString());
    table(designs);
}

QString Composer::betterOptions() const {
    const QStringList safer = m_findings.optionId.empty() ? rowsThatSay(m_findings.answerOf(compareOptions), "name",
                                                                        "standing", Message("safer"))
                                                          : QStringList();
    return safer.empty() ? QString() : tr("These options are safer than the base design: %1.").arg(safer.join(", "));
}

void Composer::recommendation() {
    const Verdict* leading = leadingVerdict(m_project, m_result);
    if (leading == nullptr && m_project.report.recommendation.empty()) {
        return;
    }
    say(tr("Recommendation"), Style::Strong);
    if (!m_project.report.recommendation.empty()) {
        sayOwn(m_project.report.recommendation);
        return;
    }
    QStringList advice;
    if (std::ranges::any_of(m_result.notes, limitsTheVerdict)) {
        advice << tr("Do not decide on this result alone: see the caution on its method or its single tube.");
    }
    const StudyResult* alarp = m_findings.answerOf(weighMeasures);
    if (leading->region == Region::Intolerable) {
        advice << tr("Reduce the risk, whatever the cost, before this design is adopted.") << betterOptions();
    } else if (leading->region == Region::Acceptable) {
        advice
            << (leading->certain
                    ? tr("This criterion asks for no further measure, as long as the safety systems stay as reliable "
                         "as assumed.")
                    : tr("Until a more precise run settles the verdict, weigh further measures against their cost."));
    } else if (alarp == nullptr) {
        advice << tr("Adopt the design only once it has been shown that every further measure would cost grossly more "
                     "than it is worth.")
               << betterOptions();
    } else {
        const QStringList required = rowsThatSay(alarp, "measure", "verdict", Message("required"));
        const QStringList open = rowsThatSay(alarp, "measure", "verdict", Message("undecided: within the noise"));
        advice << (required.empty()
                       ? tr("Of the measures that were weighed, none was shown to be worth its cost.")
                       : tr("Add these measures, which are worth their cost: %1.").arg(required.join(", ")))
               << (open.empty() ? QString() : tr("These need a closer look: %1.").arg(open.join(", ")))
               << tr("Confirm the costs, and that no other measure is practicable.");
    }
    if (const StudyResult* ranking = m_findings.answerOf(explainVerdict)) {
        for (const auto& [key, count] : ranking->figures) {
            if (key == "assumptions_that_change_the_verdict" && count > 0) {
                advice << tr("Plausible changes to single assumptions would alter the verdict, so confirm those that "
                             "matter most.");
            }
        }
    }
    advice.removeAll(QString());
    say(advice.join(' '));
}

void Composer::conclusions() {
    verdict();
    if (m_result.expectedDeaths > 0) {
        say(tr("Fires account for %1 of the %2 deaths that are expected in the tunnel each year.")
                .arg(percentText(m_result.expectedDeaths / totalRisk(m_result).expectedDeaths),
                     translated(roughly(totalRisk(m_result).expectedDeaths))),
            Style::Item);
    }
    for (const auto& [study, answer] : m_findings.studies) {
        // The first finding of each is its answer; these three have theirs in the recommendation.
        if (study->run == explainVerdict || study->run == compareOptions || study->run == weighMeasures) {
            continue;
        }
        std::set<std::string> tubes;
        for (const Message& finding : answer.findings) {
            const bool isByTube = answer.findings[0].pattern == "{0}: {1}" && finding.pattern == "{0}: {1}";
            if (tubes.insert(isByTube ? finding.values[0].text() : "").second) {
                say(translated(study->title) + ": " + translated(finding), Style::Item);
            }
        }
    }
    recommendation();
}

} // namespace tqra::ui

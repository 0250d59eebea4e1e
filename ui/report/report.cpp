#include "ui/report/report.h"

#include "core/io/result_json.h"
#include "core/model/schema.h"
#include "core/model/version.h"
#include "core/risk/cautions.h"
#include "core/risk/playback.h"
#include "core/smoke/checked_range.h"
#include "ui/common/text.h"
#include "ui/document/value_text.h"
#include "ui/report/figures.h"
#include "ui/report/findings.h"
#include "ui/results/result_text.h"
#include "ui/studies/study_chart.h"

#include <numeric>
#include <ranges>

namespace tqra::ui {
namespace {

class Composer {
    Q_DECLARE_TR_FUNCTIONS(Composer)

public:
    explicit Composer(const Findings& findings)
        : m_findings(findings), m_project(findings.project), m_result(*findings.result), m_values(toJson(m_project)),
          m_inputs(listInputs(findings, m_values)), m_figures(Figures::ofReport(findings)) {}

    Report compose() {
        m_report.title = m_project.name.empty() ? tr("Unnamed tunnel") : qs(m_project.name);
        m_report.footer =
            tr("TunnelQRA %1, inputs %2, seed %3")
                .arg(qs(programVersion()), qs(inputHash(m_project)), QString::number(m_project.risk.seed));
        m_report.blocks.emplace_back(Report::Heading{0, m_report.title});
        say(m_findings.optionId.empty()
                ? tr("Quantitative assessment of fire risk")
                : tr("Quantitative assessment of fire risk: option \"%1\"").arg(qs(m_findings.optionId)),
            true);
        summary();
        inputs();
        method();
        eventTree();
        results();
        keyScenarios();
        cfd();
        studies();
        limits();
        reproduction();
        assumptions();
        return std::move(m_report);
    }

private:
    void chapter(const QString& text) {
        m_report.blocks.emplace_back(Report::Heading{1, QString::number(++m_chapters) + ' ' + text});
    }
    void section(const QString& text) { m_report.blocks.emplace_back(Report::Heading{2, text}); }

    void say(const QString& text, bool strong = false) {
        for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
            m_report.blocks.emplace_back(Report::Paragraph{line, strong});
        }
    }

    void sayAll(const std::vector<Message>& messages) {
        for (const Message& message : messages) {
            say(translated(message));
        }
    }

    void table(const QString& caption, std::vector<QStringList> rows) {
        if (rows.size() > 1) {
            m_report.blocks.emplace_back(
                Report::Table{tr("Table %1. %2").arg(QString::number(++m_tables), caption), std::move(rows)});
        }
    }

    /// Takes the figures whose ids begin so, and which have not been shown.
    void show(const std::string& idStart, bool firstOnly = false) {
        for (Figure& figure : m_figures) {
            if (!figure.parts.empty() && figure.id.starts_with(idStart)) {
                const FigureStyle style = figure.styleIn(m_project);
                m_report.blocks.emplace_back(
                    Report::Illustration{tr("Figure %1. %2").arg(QString::number(++m_shown), figure.caption),
                                         figure.picture(style), style.dpi});
                figure.parts.clear();
                if (firstOnly) {
                    return;
                }
            }
        }
    }

    [[nodiscard]] QString valueAt(const char* pointer) const {
        return ValueText::format(*inputAt(pointer), m_values.at(Json::json_pointer(pointer)));
    }

    void summary() {
        chapter(tr("Summary"));
        if (m_result.expectedDeaths == 0) {
            say(tr("Nobody dies in any of the %1 scenarios that were simulated.").arg(m_result.samples), true);
        } else if (m_result.enumerated) {
            say(tr("Fires are expected to cause %1 deaths a year.").arg(figureText(m_result.expectedDeaths)), true);
        } else {
            say(tr("Fires are expected to cause %1 deaths a year (95 % interval of the sampling error: %2 to %3).")
                    .arg(figureText(m_result.expectedDeaths), figureText(m_result.expectedDeathsLow),
                         figureText(m_result.expectedDeathsHigh)),
                true);
        }
        std::vector<QStringList> rows{
            {tr("Criterion"), tr("Verdict"), tr("Highest share of the upper line"), tr("Status of the criterion")}};
        for (const Verdict& verdict : m_result.verdicts) {
            const Criterion& criterion = *findById(m_project.risk.criteria, verdict.criterionId);
            rows.push_back(
                {ui::nameOf(criterion), ResultText::region(m_project, verdict),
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

    /// One of the project's lists, with a column for each of these keys.
    void list(const char* pointer, std::initializer_list<const char*> keys) {
        const Input& input = *inputAt(pointer);
        std::vector<QStringList> rows(1);
        for (const char* key : keys) {
            rows[0] << ValueText::label(*input.member(key));
        }
        for (const Json& item : m_values.at(Json::json_pointer(pointer))) {
            rows.emplace_back();
            for (const char* key : keys) {
                rows.back() << ValueText::format(*input.member(key), item.at(key));
            }
        }
        table(translated(input.label) + '.', rows);
    }

    void inputs() {
        chapter(tr("The tunnel and its traffic"));
        say(qs(m_project.description));
        show("tunnel");
        std::vector<QStringList> rows{{tr("Input"), tr("Value")},
                                      {tr("Length (m)"), exactText(m_project.tunnel.lengthM())}};
        for (const char* pointer : {"/tunnel/lanes", "/traffic/direction", "/traffic/aadt", "/traffic/hgv_share",
                                    "/traffic/free_speed_km_h", "/ambient/temperature_c"}) {
            rows.push_back({ValueText::label(*inputAt(pointer)), valueAt(pointer)});
        }
        table(tr("Main inputs. The last chapter has all the others."), rows);
        rows = {
            {tr("From (m)"), tr("Length (m)"), tr("Area (m²)"), tr("Height (m)"), tr("Width (m)"), tr("Gradient (%)")}};
        double fromM = 0;
        for (const Section& one : m_project.tunnel.sections) {
            const CrossSection shape = crossSection(one);
            rows.push_back({exactText(fromM), exactText(one.lengthM), figureText(shape.areaM2),
                            figureText(shape.heightM), figureText(shape.widthM), figureText(one.gradientPct)});
            fromM += one.lengthM;
        }
        table(tr("Sections, from portal A."), rows);
        list("/tunnel/exits", {"chainage_m", "width_m", "open"});
        list("/ventilation/jet_fans", {"id", "chainage_m", "count", "thrust_n", "outlet_speed_m_s"});
        list("/safety/systems", {"name", "reliability", "needs_all", "needs_any"});
        show("design-fires");
    }

    void method() {
        chapter(tr("Method"));
        say(tr("An event tree gives the yearly frequency of each kind of fire. For each scenario the smoke is worked "
               "out along the tunnel, the traffic "
               "queues behind the fire, and its occupants are followed until they are out or overcome. The F-N curve "
               "is the frequency of scenarios with N or more deaths."));
        say(m_result.enumerated
                ? tr("All %1 scenarios of the tree were run, so there is no sampling error.").arg(m_result.samples)
                : tr("%1 evacuations were sampled in %2 fires, stratified so that rare, large fires are well "
                     "represented, and weighted by their frequency.")
                      .arg(m_result.samples)
                      .arg(m_result.fires));
        say(m_project.solver.layers > 1
                ? tr("The smoke model is averaged over the width, with %1 layers in cells of about %2. People breathe "
                     "the air %3 above the road.")
                      .arg(QString::number(m_project.solver.layers), metresText(m_project.solver.cellLengthM),
                           metresText(m_project.solver.headHeightM))
                : tr("The smoke model is well mixed over the cross-section, in cells of about %1.")
                      .arg(metresText(m_project.solver.cellLengthM)));
        say(tr("Whoever is overcome counts as dead, as does whoever is still inside after %1 s. No rescue is credited.")
                .arg(exactText(m_project.egress.maxDurationS)));
        std::vector<QStringList> rows{{tr("Choice"), tr("Setting")}};
        for (const auto& [label, pointer] : {std::pair{tr("Method"), "/method"},
                                             {tr("Fire frequency"), "/frequency/model"},
                                             {tr("Queues"), "/traffic/queue/model"},
                                             {tr("People"), "/egress/people"},
                                             {tr("Time before walking"), "/egress/pre_movement/model"},
                                             {tr("Walking in smoke"), "/egress/walking/in_smoke"},
                                             {tr("Death"), "/egress/harm/rule"}}) {
            rows.push_back({label, valueAt(pointer)});
        }
        table(tr("The models that were chosen."), rows);
    }

    void eventTree() {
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
                qs(node.level.empty() ? node.branch : node.level + ": " + node.branch).replace('_', ' ');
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
        table(rows.size() > depths.size()
                  ? tr("The event tree.")
                  : tr("The first %1 levels of the event tree. The workbook has all %2 branches.")
                        .arg(deepest)
                        .arg(depths.size()),
              rows);
    }

    [[nodiscard]] QString shareOfRisk(double risk) const {
        return m_result.expectedDeaths > 0 ? percentText(risk / m_result.expectedDeaths) : "–";
    }

    void results() {
        chapter(tr("Results"));
        std::vector<QStringList> rows{{tr("Measure"), tr("Value")},
                                      {tr("Expected deaths a year"), figureText(m_result.expectedDeaths)},
                                      {tr("Deaths per vehicle-km"), figureText(m_result.deathsPerVehicleKm)},
                                      {tr("A commuter's risk of death a year"), figureText(m_result.commuterRisk)},
                                      {tr("Simulated fires a year"), figureText(m_result.fireFrequency)}};
        if (!m_result.enumerated) {
            rows.insert(rows.begin() + 2, {tr("Its standard error"), figureText(m_result.standardError)});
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
        table(tr("The F-N curve."), rows);
        rows = {{tr("Traffic"), tr("Fires a year"), tr("Share of the risk")}};
        for (const RiskShare& share : m_result.riskByState) {
            rows.push_back({ResultText::trafficState(share.id), figureText(share.frequency), shareOfRisk(share.risk)});
        }
        table(tr("Risk by the state of the traffic."), rows);
        show("f-n-curve");
        show("risk-by-");
    }

    void keyScenarios() {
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
        table(tr("The scenarios with the highest frequency times deaths."), rows);
        for (std::size_t rank = 1; rank <= std::min(illustratedScenarios, m_result.keyScenarios.size()); ++rank) {
            const Playback playback = play(m_project, m_result.keyScenarios[rank - 1].scenario);
            const Outcome& outcome = playback.outcome;
            section(tr("Key scenario %1").arg(rank));
            say(tr("%1. The fire is detected after %2 min, the alarm is given at %3 and the tunnel is closed at %4. Of "
                   "%5 people, %6 escape, %7 are overcome and %8 are still inside at the end.")
                    .arg(rows[rank][1], clockText(playback.timeline.detectionS), clockText(playback.timeline.alarmS),
                         clockText(playback.timeline.closureS), figureText(outcome.people), figureText(outcome.escaped),
                         figureText(outcome.incapacitated), figureText(outcome.stillInside)));
            say(playback.cfdNote ? translated(*playback.cfdNote) : "");
            show("key-" + std::to_string(rank) + "-");
        }
    }

    void cfd() {
        if (!m_findings.cfdChecks.empty()) {
            chapter(tr("Imported CFD against the built-in solver"));
        }
        for (std::size_t index = 0; index < m_findings.cfdChecks.size(); ++index) {
            const CfdCheck& check = m_findings.cfdChecks[index];
            section(qs(check.caseId));
            std::vector<QStringList> rows{
                {tr("Smoke"), tr("People"), tr("Escaped"), tr("Overcome"), tr("Still inside")}};
            for (const auto& [name, outcome] :
                 {std::pair{tr("Imported CFD"), check.withCfd}, {tr("Built-in solver"), check.withSolver}}) {
                rows.push_back({name, figureText(outcome.people), figureText(outcome.escaped),
                                figureText(outcome.incapacitated), figureText(outcome.stillInside)});
            }
            table(tr("The same people, followed until the CFD record ends."), rows);
            rows = {{tr("Quantity"), tr("ERD"), tr("ERD of the rise"), tr("The built-in solver")}};
            for (const auto& [reading, series, difference] : check.comparison.readings) {
                const auto text = [](const std::optional<double>& erd) { return erd ? figureText(*erd) : "–"; };
                rows.push_back({translated(tqra::nameOf(reading).label), text(difference.erd),
                                text(difference.erdOfRise), translated(labelOf(difference.agreement))});
            }
            table(tr("Euclidean relative difference at head height. Up to 0.3 is good agreement."), rows);
            sayAll(check.comparison.notes);
            show("cfd-" + std::to_string(index + 1) + "-");
        }
    }

    void studies() {
        chapter(tr("Studies"));
        if (m_findings.studies.empty()) {
            say(tr("No study has been run with these inputs."));
        }
        for (const auto& [study, answer] : m_findings.studies) {
            section(translated(study->title));
            sayAll(answer.findings);
            for (const StudyChart& chart : answer.charts) {
                show(Figures::idOfChart(study->id, chart), true);
            }
            for (const StudyTable& one : answer.tables) {
                std::vector<QStringList> rows(1);
                for (const StudyColumn& column : one.columns) {
                    rows[0] << translated(column.heading);
                }
                for (const std::vector<StudyCell>& cells : one.rows) {
                    std::ranges::transform(cells, std::back_inserter(rows.emplace_back()), ui::cellText);
                }
                table(translated(one.title) + '.', rows);
            }
            sayAll(answer.notes);
        }
    }

    void limits() {
        const auto range = [](const Interval& checked) {
            return tr("%1 to %2").arg(exactText(checked.min), exactText(checked.max));
        };
        chapter(tr("Limits of the model"));
        say(tr("The smoke model has been checked against fire tests and CFD for tubes %1 m long, of %2 m² and %3 m "
               "high, with gradients of %4 % and fires of %5 MW. "
               "It does not resolve the flames, differences across the width, or single vehicles.")
                .arg(range(checkedRange.lengthM), range(checkedRange.areaM2), range(checkedRange.heightM),
                     range(checkedRange.gradientPct), range(checkedRange.peakHeatMw)));
        say(tr("Only fires are assessed: not collisions, explosions, toxic releases or collapse. Ventilation is "
               "natural or by jet fans."));
        say(tr("Intervals and bands show the error of sampling alone. The uncertainty of fire frequencies, of people's "
               "behaviour and of the models is not in them, and is usually far larger."));
        for (const Diagnostic& caution : cautions(m_project)) {
            say(qs(caution.place()) + ": " + translated(caution.message));
        }
    }

    void reproduction() {
        chapter(tr("Reproducing these results"));
        QString command = QStringLiteral("tunnelqra-cli run PROJECT --seed %1").arg(m_project.risk.seed);
        command += m_findings.optionId.empty() ? "" : " --option " + qs(m_findings.optionId);
        if (const RiskSettings& inFile = m_findings.file.project.risk; m_findings.samples) {
            command += " --samples " + QString::number(*m_findings.samples);
        } else if (inFile.precisionPct != m_project.risk.precisionPct) {
            command += QStringLiteral(" --precision %1%").arg(m_project.risk.precisionPct);
        }
        table(tr("The command gives the same input hash and, on the same kind of processor, the same figures."),
              {{tr("Item"), tr("Value")},
               {tr("Version"), "TunnelQRA " + qs(programVersion())},
               {tr("Seed"), QString::number(m_project.risk.seed)},
               {tr("Input hash"), qs(inputHash(m_project))},
               {tr("Command"), command}});
    }

    /// Values that follow each other with one source share a row.
    void assumptions() {
        constexpr qsizetype longestValue = 400;
        chapter(tr("Inputs and assumptions, with their sources"));
        say(tr("Confirmed: read in the named original. Second-hand: read in something that quotes it. Recalled: no "
               "source was opened. Assumed: a judgement. "
               "Not stated: the project gives the value without a source."));
        std::vector<QStringList> rows;
        for (auto listed = m_inputs.begin(); listed != m_inputs.end(); ++listed) {
            QString value = ValueText::format(*listed->input, *listed->value);
            value =
                value.size() > longestValue ? tr("%1… (in full in the workbook)").arg(value.left(longestValue)) : value;
            const QStringList row{listed->group, ValueText::label(*listed->input) + ": " + value, listed->status,
                                  listed->source};
            if (rows.empty()) {
                rows.push_back({tr("Of"), tr("Values"), tr("Status"), tr("Source")});
            }
            const auto same = std::find_if(rows.begin() + 1, rows.end(), [&](const QStringList& other) {
                return other[0] == row[0] && other.mid(2) == row.mid(2);
            });
            if (same != rows.end()) {
                (*same)[1] += QStringLiteral("\u00a0· ") + row[1];
            } else {
                rows.push_back(row);
            }
            if (listed + 1 == m_inputs.end() || listed[1].part != listed->part) {
                table(listed->part + '.', std::exchange(rows, {}));
            }
        }
    }

    const Findings& m_findings;
    const Project& m_project;
    const RiskResult& m_result;
    Json m_values;
    std::vector<ListedInput> m_inputs;
    std::vector<Figure> m_figures;
    Report m_report;
    int m_chapters = 0;
    int m_tables = 0;
    int m_shown = 0;
};

} // namespace

std::vector<double> Report::Table::widths() const {
    // In characters. Each column has room for its longest word; what is left goes to those that would wrap.
    constexpr double page = 108;
    std::vector<double> least(static_cast<std::size_t>(rows[0].size()), 4);
    std::vector<double> wanted = least;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < std::min(row.size(), rows[0].size()); ++column) {
            for (const QString& word : row[column].split(' ')) {
                least[column] = std::max(least[column], std::min(22.0, 1.15 * static_cast<double>(word.size()) + 3));
            }
            wanted[column] =
                std::max({wanted[column], least[column], std::min(90.0, static_cast<double>(row[column].size()) + 2)});
        }
    }
    const double allLeast = std::reduce(least.begin(), least.end());
    const double allWanted = std::reduce(wanted.begin(), wanted.end());
    const double share = allWanted > allLeast ? std::clamp((page - allLeast) / (allWanted - allLeast), 0.0, 1.0) : 0;
    std::vector<double> shares;
    std::ranges::transform(least, wanted, std::back_inserter(shares), [&](double low, double high) {
        return std::lerp(low, high, share) / std::lerp(allLeast, allWanted, share);
    });
    return shares;
}

QSizeF Report::Illustration::millimetres() const {
    const QSizeF room(textWidthMm, 200);
    const QSizeF own = picture.millimetres();
    return own.boundedTo(room) == own ? own : own.scaled(room, Qt::KeepAspectRatio);
}

Report composeReport(const Findings& findings) {
    return Composer(findings).compose();
}

QStringList writeReport(const Findings& findings, const QString& stem) {
    const Report report = composeReport(findings);
    // All are made before any is written, so that a failure does not leave a new PDF beside an old workbook.
    const std::array contents{pdfOf(report), odtOf(report), workbookOf(findings)};
    const QStringList files{stem + ".pdf", stem + ".odt", stem + ".xlsx"};
    for (qsizetype index = 0; index < files.size(); ++index) {
        writeFile(files[index], contents[index]);
    }
    return files;
}

} // namespace tqra::ui

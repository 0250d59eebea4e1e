#include "core/base/version.h"
#include "core/exchange/results/result_json.h"
#include "core/model/tubes.h"
#include "core/project/input_hash.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/verdict.h"
#include "core/schema/schema.h"
#include "core/studies/reading.h"
#include "ui/common/text.h"
#include "ui/report/findings.h"
#include "ui/report/input_list.h"
#include "ui/report/report_files.h"
#include "ui/runs/result_text.h"

#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace tqra::ui {
namespace {

/// Blank, a number, or text that is never taken for a formula.
struct Cell {
    std::optional<double> number;
    QString text;

    Cell() = default;
    Cell(double value) : number(value) {}
    Cell(std::optional<double> value) : number(value) {}
    Cell(QString value) : text(std::move(value)) {}
};

class Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    explicit Workbook(const Findings& findings)
        : m_findings(findings), m_project(findings.project), m_result(*findings.result) {}

    QByteArray write() {
        const QTemporaryDir folder;
        const QByteArray scratch = folder.path().toUtf8();
        QFile file(folder.filePath("workbook.xlsx"));
        // Rows go to disk as they are written, so that a million scenarios fit.
        lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = const_cast<char*>(scratch.constData())};
        m_book = folder.isValid() ? workbook_new_opt(file.fileName().toUtf8().constData(), &options) : nullptr;
        if (m_book != nullptr) {
            m_bold = workbook_add_format(m_book);
            format_set_bold(m_bold);
            format_set_text_wrap(m_bold);
            m_tiny = workbook_add_format(m_book);
            format_set_num_format(m_tiny, "0.00E+00");
            m_fraction = workbook_add_format(m_book);
            format_set_num_format(m_fraction, "0.0####");
            summary();
            inputs();
            curves();
            tree();
            scenarios();
            studies();
        }
        if (m_book == nullptr || workbook_close(m_book) != LXW_NO_ERROR || !m_sound ||
            !file.open(QIODevice::ReadOnly)) {
            throw std::runtime_error(
                tr("the workbook could not be made in the folder for temporary files.").toStdString());
        }
        return file.readAll();
    }

private:
    void sheet(const QString& name, std::vector<double> widths, bool headed = true) {
        constexpr double usualWidth = 16;
        m_widths = std::move(widths);
        m_widths.resize(24, usualWidth);
        m_sheet = workbook_add_worksheet(m_book, name.left(31).toUtf8().constData());
        m_sound = m_sound && m_sheet != nullptr;
        m_row = 0;
        for (lxw_col_t column = 0; m_sound && column != m_widths.size(); ++column) {
            worksheet_set_column(m_sheet, column, column, m_widths[column], nullptr);
        }
        if (m_sound) {
            worksheet_freeze_panes(m_sheet, headed ? 1 : 0, 0);
            worksheet_set_landscape(m_sheet);
            worksheet_fit_to_pages(m_sheet, 1, 0);
        }
    }

    [[nodiscard]] lxw_format* formatOf(double number) const {
        if (number == std::round(number)) {
            return nullptr;
        }
        return std::abs(number) < 1e-3 ? m_tiny : m_fraction;
    }

    void row(const std::vector<Cell>& cells, bool heading = false) {
        constexpr qsizetype longestText = 32000;
        for (lxw_col_t column = 0; m_sound && column != cells.size(); ++column) {
            const auto& [number, text] = cells[column];
            if (number && std::isfinite(*number)) {
                m_sound = worksheet_write_number(m_sheet, m_row, column, *number, formatOf(*number)) == LXW_NO_ERROR;
            } else if (!text.isEmpty()) {
                // The library copies a string that looks like its own rich text into the file unescaped.
                const QString safe = text.startsWith("<r>") ? QChar(0x200b) + text : text;
                m_sound = worksheet_write_string(m_sheet, m_row, column, safe.left(longestText).toUtf8().constData(),
                                                 heading ? m_bold : nullptr) == LXW_NO_ERROR;
            }
        }
        ++m_row;
    }

    /// LibreOffice does not fit the height of a row to wrapped text.
    void headings(const QStringList& names) {
        constexpr double widthOfBoldLetter = 1.3; // with room for the ragged ends of lines
        double lines = 1;
        for (std::size_t column = 0; column < std::min<std::size_t>(names.size(), m_widths.size()); ++column) {
            const auto letters = static_cast<double>(names[static_cast<qsizetype>(column)].size());
            lines = std::max(lines, std::ceil(letters * widthOfBoldLetter / m_widths[column]));
        }
        m_sound = m_sound && worksheet_set_row(m_sheet, m_row, lines * LXW_DEF_ROW_HEIGHT + 1, nullptr) == LXW_NO_ERROR;
        row({names.begin(), names.end()}, true);
    }

    void summary() {
        sheet(tr("Summary"), {44, 40});
        headings({tr("Item"), tr("Value")});
        row({tr("Project"), qs(m_project.name)});
        row({tr("Option"), m_findings.optionId.empty() ? tr("Base design") : qs(m_findings.optionName)});
        row({tr("Expected deaths a year"), m_result.expectedDeaths});
        row({tr("Standard error"), m_result.standardError});
        for (const auto& [label, persons] : ResultText::survivors(m_result)) {
            row({label, persons});
        }
        for (const ResultText::HazardRow& hazard : ResultText::hazards(m_project, m_result)) {
            row({tr("Deaths a year: %1").arg(hazard.name), hazard.deaths});
        }
        row({tr("Simulated fires a year"), m_result.fireFrequency});
        row({tr("Scenarios"), static_cast<double>(m_result.samples)});
        for (const Verdict& verdict : m_result.verdicts) {
            row({ResultText::criterionName(verdict), ResultText::region(m_project.risk.criteria, verdict)});
        }
        row({tr("Version"), qs(programVersion())});
        row({tr("Seed"), static_cast<double>(m_project.risk.seed)});
        row({tr("Input hash"), qs(inputHash(m_project))});
        for (const Message& note : m_result.notes) {
            row({translated(note)});
        }
    }

    void inputs() {
        sheet(tr("Inputs"), {16, 30, 32, 26, 10, 26, 60});
        headings({tr("Part"), tr("Of"), tr("Input"), tr("Value"), tr("Unit"), tr("Status"), tr("Source")});
        const Json values = toJson(m_project);
        for (const ListedInput& one : listInputs(m_findings, values)) {
            row({one.part, one.steps.join(", "), translated(one.input->label),
                 one.value->is_number() ? Cell(one.value->get<double>()) : Cell(one.text), translated(one.input->unit),
                 one.status, one.source});
        }
    }

    void curves() {
        sheet(tr("F-N curve"), {8});
        QStringList names{tr("N"), tr("Frequency of N or more (1/year)"), tr("Band, low"), tr("Band, high")};
        for (const Criterion& criterion : m_project.risk.criteria) {
            names << tr("Upper line: %1").arg(ui::nameOf(criterion)) << tr("Lower line: %1").arg(ui::nameOf(criterion));
        }
        const std::vector<WhichTube> tubes = m_project.secondTube ? tubesOf(m_project) : std::vector<WhichTube>();
        for (const WhichTube tube : tubes) {
            names << translated(tubeName(tube));
        }
        headings(names);
        for (const FnPoint& point : m_result.fnCurve) {
            std::vector<Cell> cells{point.n, point.f, point.low, point.high};
            for (const Criterion& criterion : m_project.risk.criteria) {
                for (const Curve* line : {&criterion.upper, &criterion.lower}) {
                    cells.push_back(line->empty() || point.n < criterion.fromN
                                        ? Cell()
                                        : lineFrequency(criterion, *line, point.n,
                                                        judgedBy(criterion, m_project, m_result).lengthM));
                }
            }
            for (const WhichTube tube : tubes) {
                cells.emplace_back(RiskResult{.fnCurve = m_result.tubes.at(static_cast<std::size_t>(tube)).fnCurve}
                                       .frequencyOf(point.n)
                                       .f);
            }
            row(cells);
        }
        sheet(tr("All hazards"), {8});
        std::vector<RiskResult> sums{{.fnCurve = totalRisk(m_result).fnCurve}};
        names = QStringList{tr("N"), tr("In all")};
        for (const HazardKind hazard : hazardKinds) {
            if (const HazardRisk risk = riskOf(m_result, hazard); risk.isAssessed) {
                sums.push_back({.fnCurve = risk.fnCurve});
                names << translated(hazardName(hazard));
            }
        }
        headings(names);
        for (const FnPoint& point : sums[0].fnCurve) {
            std::vector<Cell> cells{point.n};
            for (const RiskResult& sum : sums) {
                cells.emplace_back(sum.frequencyOf(point.n).f);
            }
            row(cells);
        }
        sheet(tr("Fire curves"), {34});
        headings({tr("Fire"), tr("Time (s)"), tr("Heat release (MW)")});
        for (const DesignFire& fire : m_project.fires) {
            for (const CurvePoint& point : heatReleaseCurve(fire)) {
                row({ui::nameOf(fire), point.x, point.y});
            }
        }
    }

    void tree() {
        sheet(tr("Event tree"), {90});
        headings(
            {tr("Branch"), tr("Frequency (1/year)"), tr("Mean deaths of its simulated fires"), tr("Deaths a year")});
        std::vector<QString> paths;
        for (const TreeNode& node : m_result.tree) {
            paths.push_back((node.parent ? paths[*node.parent] + " > " : QString()) +
                            ResultText::branch(m_project, node));
            row({paths.back(), node.frequency, node.meanDeaths, node.risk});
        }
    }

    /// All that a saved result keeps.
    void keyScenarios() {
        sheet(tr("Key scenarios"), {90});
        headings({tr("Scenario"), tr("Frequency (1/year)"), tr("Deaths")});
        for (const auto& [scenario, frequency, deaths] : m_result.keyScenarios) {
            row({ResultText::title(m_project, scenario), frequency, deaths});
        }
    }

    void scenarios() {
        constexpr lxw_row_t rowsInSheet = 1'000'000;
        if (m_findings.scenarios.empty()) {
            keyScenarios();
            return;
        }
        for (std::size_t index = 0; index < m_findings.scenarios.size(); ++index) {
            if (index % rowsInSheet == 0) {
                sheet(index == 0 ? tr("Scenarios") : tr("Scenarios %1").arg(index / rowsInSheet + 1),
                      {30, 12, 12, 8, 12, 10, 36});
                headings({tr("Fire"), tr("Chainage (m)"), tr("Traffic"), tr("Hour"), tr("Vehicles an hour"),
                          tr("Wind (m/s)"), tr("Failed systems"), tr("Frequency (1/year)"), tr("Deaths"),
                          tr("Of unknown fate"), tr("People"), tr("People at risk"), tr("Detection (s)"),
                          tr("Last escape (s)"), tr("Caught in smoke"), tr("Seriously injured"),
                          tr("Brought out by crews"), tr("Drove out"), tr("Tube")});
            }
            const auto& [result, timeline, outcome] = m_findings.scenarios[index];
            const Scenario& scenario = result.scenario;
            row({ResultText::fire(m_project, scenario), m_project.tunnel.stationing().drawnM(scenario.chainageM),
                 ResultText::trafficState(keyOf(scenario.state)), std::optional<double>(scenario.hour),
                 scenario.demand.totalPerHour(), scenario.windSpeedMS, ResultText::failedSystems(m_project, scenario),
                 result.frequency, result.deaths, outcome.undecided, outcome.people, outcome.atRisk,
                 timeline.detectionS, outcome.lastEscapeS, outcome.caughtInSmoke, outcome.injured, outcome.rescued,
                 outcome.droveOut, translated(tubeName(scenario.tube))});
        }
    }

    void studies() {
        for (const auto& [study, answer] : m_findings.studies) {
            sheet(translated(study->title).replace('/', '-').remove('?'), {40}, false);
            for (const Message& finding : answer.findings) {
                row({translated(finding)});
            }
            for (const StudyTable& table : tablesForReaders(answer)) {
                ++m_row;
                headings({translated(table.title)});
                QStringList names;
                std::ranges::transform(table.columns, std::back_inserter(names),
                                       [](const StudyColumn& column) { return translated(column.heading); });
                headings(names);
                for (const std::vector<StudyCell>& values : table.rows) {
                    std::vector<Cell> cells;
                    std::ranges::transform(values, std::back_inserter(cells), [](const StudyCell& cell) {
                        return std::holds_alternative<double>(cell) ? Cell(std::get<double>(cell))
                                                                    : Cell(translated(messageOf(cell)));
                    });
                    row(cells);
                }
            }
        }
    }

    const Findings& m_findings;
    const Project& m_project;
    const RiskResult& m_result;
    lxw_workbook* m_book = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    lxw_format* m_bold = nullptr;
    lxw_format* m_tiny = nullptr;
    lxw_format* m_fraction = nullptr;
    std::vector<double> m_widths;
    lxw_row_t m_row = 0;
    bool m_sound = true;
};

} // namespace

QByteArray workbookOf(const Findings& findings) {
    return Workbook(findings).write();
}

} // namespace tqra::ui

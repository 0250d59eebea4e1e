#include "ui/report/schedule_files.h"

#include "core/base/byte_order_mark.h"
#include "core/base/version.h"
#include "core/exchange/results/schedule_files.h"
#include "ui/common/text.h"
#include "ui/figures/figure.h"
#include "ui/report/report_pages.h"
#include "ui/views/study_chart.h"

#include <ranges>

namespace tqra::ui {
namespace {

/// The recommended plan and those after it, in the columns that an operator reads.
std::vector<QStringList> leadingPlans(const StudyTable& plans) {
    constexpr std::size_t shown = 4;
    constexpr std::array keys{
        "standing",         "plan", "last_day", "longest_queue", "delay_vehicle_hours", "total_fatalities",
        "normal_fatalities"};
    std::vector<QStringList> rows(1 + std::min(shown, plans.rows.size()));
    for (const char* key : keys) {
        const auto column =
            static_cast<std::size_t>(std::ranges::find(plans.columns, key, &StudyColumn::key) - plans.columns.begin());
        rows[0] << translated(plans.columns.at(column).heading);
        for (std::size_t row = 1; row < rows.size(); ++row) {
            rows[row] << cellText(plans.rows[row - 1][column]);
        }
    }
    return rows;
}

} // namespace

QByteArray ScheduleFiles::page(const StudyResult& study, const std::string& tunnelName) {
    constexpr int findingsOnSchedule = 4;
    constexpr qsizetype longestName = 70;
    const QString name = tunnelName.empty() ? tr("Unnamed tunnel") : qs(tunnelName).simplified().left(longestName);
    Report report{.title = name, .footer = "TunnelQRA " + qs(programVersion())};
    report.blocks.emplace_back(Report::Heading{1, tr("%1: schedule of closures").arg(name)});
    for (const Message& finding : study.findings | std::views::take(findingsOnSchedule)) {
        report.blocks.emplace_back(Report::Paragraph{translated(finding), &finding == study.findings.data()
                                                                              ? Report::Paragraph::Style::Strong
                                                                              : Report::Paragraph::Style::Body});
    }
    Figure calendar{.id = "calendar", .usualHeightMm = 70};
    calendar.add(makeChart(study.charts.at(0)));
    const FigureStyle style = calendar.styleIn({});
    report.blocks.emplace_back(
        Report::Illustration{tr("The closed hours of each week."), calendar.picture(style), style.dpi});
    report.blocks.emplace_back(
        Report::Table{tr("The recommended plan beside others."), leadingPlans(study.tables.at(0))});
    report.blocks.emplace_back(Report::Paragraph{
        tr("Every week is taken to be alike, without holidays. Times are those of the local clock.")});
    return ReportPages(report).pdf();
}

QStringList ScheduleFiles::write(const StudyResult& study, const std::string& tunnelName, const QString& stem) {
    const WorksSchedule schedule = study.schedule.value_or(WorksSchedule{});
    // With its mark, a spreadsheet reads the table as UTF-8.
    const std::array<QByteArray, 3> contents{
        page(study, tunnelName), QByteArray::fromStdString(markedIfNotAscii(tableOf(schedule, wordingOfWindow()))),
        QByteArray::fromStdString(iCalendarOf(schedule, tunnelName, wordingOfWindow()))};
    const QStringList files{stem + ".pdf", stem + ".csv", stem + ".ics"};
    for (qsizetype index = 0; index < files.size(); ++index) {
        writeFile(files[index], contents[index]);
    }
    return files;
}

} // namespace tqra::ui

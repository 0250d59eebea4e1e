#pragma once

#include "core/studies/study.h"

#include <QStringList>

class QWidget;

namespace tqra::ui {

/// Every widget that makeChart() gives is also one of these.
class ShowsStudyChart {
public:
    explicit ShowsStudyChart(StudyChart chart) : m_studyChart(std::move(chart)) {}
    virtual ~ShowsStudyChart() = default;

    [[nodiscard]] const StudyChart& studyChart() const noexcept { return m_studyChart; }

private:
    StudyChart m_studyChart;
};

/// A Plot or a ChartView, named after the chart's title. The caller owns it.
[[nodiscard]] QWidget* makeChart(const StudyChart& chart);

/// In the window's language.
[[nodiscard]] QString cellText(const StudyCell& cell);

/// The headings, and then each row. The numbers of a column share a format.
[[nodiscard]] std::vector<QStringList> textsOf(const StudyTable& table);

} // namespace tqra::ui

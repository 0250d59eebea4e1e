#pragma once

#include "core/studies/study.h"

#include <QWidget>

class QComboBox;
class QPushButton;
class QStackedWidget;
class QTableWidget;
class QTextBrowser;

namespace tqra::ui {

/// A study's answer: its findings and notes, one of its charts, and one of its tables.
class StudyView final : public QWidget {
    Q_OBJECT

public:
    StudyView();

    void setResult(StudyResult result);

signals:
    void adoptRequested(const tqra::Proposal& proposal);
    void exportRequested();

private:
    void showChart();
    void showTable();
    [[nodiscard]] const Proposal* selectedProposal() const;

    StudyResult m_result;
    std::vector<StudyTable> m_shownTables;
    QTextBrowser* m_findings;
    QWidget* m_chartPane;
    QComboBox* m_charts;
    QStackedWidget* m_chart;
    QComboBox* m_tables;
    QPushButton* m_adopt;
    QPushButton* m_export;
    QTableWidget* m_table;
};

} // namespace tqra::ui

// ui/studies: the Studies page.
#pragma once

#include "core/studies/study.h"
#include "ui/common/background_work.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QProgressBar;
class QPushButton;
class QScrollArea;
class QTabWidget;

namespace tqra::ui {

class Document;
class FieldEditor;
class ListTable;
class RiskRunner;
class StudyView;

/// Every study: its settings, Run and Stop, and its last answer.
class StudiesPage final : public QWidget {
    Q_OBJECT

public:
    StudiesPage(Document& document, RiskRunner& runner);

    void choose(std::string_view id);

private:
    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QWidget* makeSide();
    [[nodiscard]] const Study& chosen() const;
    [[nodiscard]] const Project& projectFor(const Study& study) const;
    void showStudy();
    void markStudies();
    void makeSettings();
    void refresh();
    void run();
    void finish(const QString& outcome);
    void exportSchedule();
    void adopt(const Proposal& proposal);

    Document& m_document;
    RiskRunner& m_runner;
    const Study* m_running = nullptr;
    QString m_outcome; // of the last attempt, if it gave no answer, or of an adoption
    std::vector<FieldEditor*> m_fields;
    QListWidget* m_studies;
    QLabel* m_purpose;
    QPushButton* m_run;
    QPushButton* m_stop;
    QProgressBar* m_progress;
    QScrollArea* m_settings;
    QLabel* m_standing;
    QLabel* m_empty;
    QTabWidget* m_tabs;
    StudyView* m_view;
    ListTable* m_list;
    BackgroundWork m_work;
};

} // namespace tqra::ui

// ui/studies: the Studies page.
#pragma once

#include "core/studies/study.h"
#include "ui/common/background_work.h"

#include <QWidget>

#include <map>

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
class StudyView;

/// Every study: its settings, Run and Stop, and its last answer.
class StudiesPage final : public QWidget {
    Q_OBJECT

public:
    explicit StudiesPage(Document& document);

    void choose(std::string_view id);

    /// The answers that hold for the project as it now stands.
    [[nodiscard]] std::vector<std::pair<const Study*, StudyResult>> currentResults() const;

private:
    struct Answer {
        std::string inputs;
        StudyResult result;
        bool isRough = false;
    };

    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QWidget* makeSide();
    [[nodiscard]] const Study& chosen() const;
    [[nodiscard]] const Project& projectFor(const Study& study) const;
    [[nodiscard]] std::string inputsOf(const Study& study) const;
    void showStudy();
    void makeSettings();
    void refresh();
    void run();
    void finish(const QString& outcome);
    void exportSchedule();
    void adopt(const Proposal& proposal);

    Document& m_document;
    std::map<const Study*, Answer> m_answers;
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
    QTabWidget* m_tabs;
    StudyView* m_view;
    ListTable* m_list;
    BackgroundWork m_work;
};

} // namespace tqra::ui

// ui/export: the Report page, the composing of figures, and the export of any plot.
#pragma once

#include "ui/report/findings.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace tqra::ui {

class Document;
class FigureList;
class PagePreview;
class Player;
class RiskRunner;
struct Report;

/// Sets up the report, shows its pages and writes it.
class ReportPage final : public QWidget {
    Q_OBJECT

public:
    ReportPage(Document& document, RiskRunner& runner, const Player& player);

    /// Where a relative path of a template starts.
    void setProjectFolder(const QString& folder) { m_folder = folder; }
    [[nodiscard]] FigureList& figures() const noexcept { return *m_figures; }
    void showFigures();

private:
    void showEvent(QShowEvent* event) override;
    [[nodiscard]] QLayout* makeActions();
    [[nodiscard]] QString standing() const;
    void refresh();
    /// Nothing if the user cancels.
    [[nodiscard]] std::optional<Findings> completeFindings(bool forWholeReport);
    /// Also shows it.
    const Report& compose(const Findings& findings);

    void preview();
    void saveReport();
    void exportFigures();

    Document& m_document;
    RiskRunner& m_runner;
    QString m_folder;
    QString m_stem; ///< of what was last written
    QTabWidget* m_settings = nullptr;
    FigureList* m_figures;
    PagePreview* m_preview;
    QLabel* m_standing;
    QLabel* m_outcome;
    QList<QPushButton*> m_needProject;
    QList<QPushButton*> m_openers;
};

} // namespace tqra::ui

#pragma once

#include "core/model/report_settings.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace tqra::ui {

class Document;
class RiskRunner;

/// Puts curves and criteria together into one F-N figure, and shows it meanwhile.
class CurveComposer final : public QDialog {
    Q_OBJECT

public:
    CurveComposer(QWidget* parent, const Document& document, RiskRunner& runner, ComposedFigure figure);

    [[nodiscard]] const ComposedFigure& figure() const noexcept { return m_figure; }

    /// Runs the assessments that a figure's curves lack, and keeps them. False if the user cancels.
    static bool assessCurves(QWidget& parent, const Document& document, RiskRunner& runner,
                             const ComposedFigure& figure);

private:
    [[nodiscard]] QLayout* makeCurves();
    [[nodiscard]] QLayout* makeChoices();
    [[nodiscard]] QLayout* makeCriteria();
    void addCurve(ComposedCurve curve);
    void addEveryOption();
    void addFromTable();
    void showCurve();
    void takeChoices();
    void refresh();
    void accept() override;

    const Document& m_document;
    RiskRunner& m_runner;
    ComposedFigure m_figure;
    QLineEdit* m_name;
    QListWidget* m_curves;
    QPushButton* m_remove;
    QLineEdit* m_label;
    QComboBox* m_design;
    QComboBox* m_method;
    QComboBox* m_hazard;
    QComboBox* m_tube;
    QComboBox* m_fire;
    QLabel* m_preview;
    QLabel* m_notice;
    QPushButton* m_assess;
};

} // namespace tqra::ui

#pragma once

#include <QWidget>

class QComboBox;

namespace tqra {
struct Scenario;
}

namespace tqra::ui {

class Document;
class FnPlot;
class RiskRunner;

/// The runner's F-N curve, under the project's leading criterion, which is chosen here.
class LiveFnPlot final : public QWidget {
    Q_OBJECT

public:
    LiveFnPlot(Document& document, const RiskRunner& runner);

signals:
    void scenarioPicked(const tqra::Scenario& scenario);

private:
    void refresh();
    void listCriteria();
    void lead(const std::string& criterionId);
    void pick(double n);

    Document& m_document;
    const RiskRunner& m_runner;
    QComboBox* m_criteria;
    FnPlot* m_plot;
};

} // namespace tqra::ui

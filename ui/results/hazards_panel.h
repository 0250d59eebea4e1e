#pragma once

#include "core/risk/result.h"

#include <QSplitter>

class QLabel;
class QTableWidget;

namespace tqra {
struct Project;
}

namespace tqra::ui {

class FnPlot;

/// Fires, collisions and dangerous goods, apart and summed.
class HazardsPanel final : public QSplitter {
    Q_OBJECT

public:
    HazardsPanel();

    void setResult(const Project& project, const RiskResult& result);

signals:
    void scenarioPicked(const tqra::Scenario& scenario);

private:
    FnPlot* m_curves;
    QLabel* m_hint;
    QTableWidget* m_table;
    std::vector<std::optional<Scenario>> m_examples; // by row
};

} // namespace tqra::ui

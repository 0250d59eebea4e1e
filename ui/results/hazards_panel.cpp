#include "ui/results/hazards_panel.h"

#include "core/model/project.h"
#include "ui/common/text.h"
#include "ui/runs/result_text.h"
#include "ui/views/hazard_curves.h"

#include <QHeaderView>
#include <QTableWidget>

namespace tqra::ui {

HazardsPanel::HazardsPanel() : m_curves(new FnPlot), m_hint(plainLabel()), m_table(new QTableWidget) {
    m_curves->setObjectName("hazard-curves");
    m_curves->setAccessibleName(tr("F-N curves of the hazards"));
    m_table->setAccessibleName(tr("Hazards"));
    m_table->setTabKeyNavigation(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    const auto pick = [this](int row) {
        if (const std::optional<Scenario> example = m_examples.at(static_cast<std::size_t>(row))) {
            emit scenarioPicked(*example);
        }
    };
    connect(m_table, &QTableWidget::cellClicked, this, pick);
    connect(m_table, &QTableWidget::cellActivated, this, pick);
    auto* side = new QWidget;
    auto* rows = new QVBoxLayout(side);
    rows->addWidget(m_hint);
    rows->addWidget(m_table, 1);
    addWidget(m_curves);
    addWidget(side);
    setChildrenCollapsible(false);
    setSizes({1200, 1000});
}

void HazardsPanel::setResult(const Project& project, const RiskResult& result) {
    m_curves->setContent(hazardCurves(result));
    const auto rows = result.hasEstimate ? ResultText::hazards(project, result) : std::vector<ResultText::HazardRow>();
    const std::vector<QStringList> cells = ResultText::hazardCells(rows);
    m_hint->setText(!result.hasEstimate ? tr("There are no figures for the present inputs yet.")
                                        : tr("The collisions are those with an injury; they hurt %1 people a year.")
                                                  .arg(figureText(result.collisions.casualties)) +
                                              ' ' +
                                              (project.hazards.dangerousGoods.isOn()
                                                   ? tr("Click a release to watch a typical one.")
                                                   : tr("To assess dangerous goods, give an ADR category under Other "
                                                        "hazards on the Design page.")));
    m_table->setColumnCount(static_cast<int>(cells[0].size()));
    m_table->setHorizontalHeaderLabels(cells[0]);
    m_table->setRowCount(static_cast<int>(rows.size()));
    m_examples.clear();
    for (const ResultText::HazardRow& one : rows) {
        const int row = static_cast<int>(m_examples.size());
        m_examples.push_back(one.example != nullptr ? std::optional(*one.example) : std::nullopt);
        QFont style = font();
        style.setBold(!one.isPart);
        for (int column = 0; column < m_table->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(cells[row + 1][column]);
            item->setFont(style);
            m_table->setItem(row, column, item);
        }
    }
    m_table->resizeColumnsToContents();
}

} // namespace tqra::ui

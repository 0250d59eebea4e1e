#include "ui/import/alignment_panel.h"

#include "core/exchange/alignment/alignment_import.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/plots/plot.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace tqra::ui {

AlignmentPanel::AlignmentPanel()
    : m_portalA(new QLineEdit), m_portalB(new QLineEdit), m_sections(new QTableWidget(0, 4)),
      m_levels(new Plot(tr("Level of the road"))) {
    auto* portals = new QHBoxLayout;
    const auto addPortal = [&](QLineEdit* field, const QString& name, const QString& ifEmpty) {
        field->setAccessibleName(name);
        field->setPlaceholderText(ifEmpty);
        portals->addWidget(plainLabel(name));
        portals->addWidget(field, 1);
        connect(field, &QLineEdit::textChanged, this, &AlignmentPanel::portalsChanged);
    };
    addPortal(m_portalA, tr("Portal A"), tr("The start, or such as 12+450"));
    addPortal(m_portalB, tr("Portal B"), tr("The end, or such as 13+050"));
    m_sections->setAccessibleName(tr("Sections"));
    m_sections->setHorizontalHeaderLabels({tr("From"), tr("Length (m)"), tr("Gradient (%)"), tr("Radius (m)")});
    m_sections->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_sections->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_sections->setTabKeyNavigation(false);
    m_levels->xAxis->setLabel(tr("From portal A (m)"));
    m_levels->yAxis->setLabel(tr("Above portal A (m)"));
    m_levels->setMinimumHeight(10 * fontMetrics().height());
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addLayout(portals, 0, 0, 1, 2);
    grid->addWidget(m_sections, 1, 0);
    grid->addWidget(m_levels, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
}

Import AlignmentPanel::place(const std::function<Road()>& read, const Project& project) {
    showRoad({});
    const PlacedRoad placed =
        placeRoad(read(), {m_portalA->text().toStdString(), m_portalB->text().toStdString()}, project);
    showRoad(placed);
    return placed.import;
}

void AlignmentPanel::showRoad(const PlacedRoad& placed) {
    m_sections->setRowCount(static_cast<int>(placed.sections.size()));
    QVector<double> placesM{0};
    QVector<double> levelsM{0};
    for (int row = 0; row < m_sections->rowCount(); ++row) {
        const Section& section = placed.sections[row];
        const QStringList cells{stationText(placed.stationing, std::round(placesM.back() * 100) / 100),
                                QLocale().toString(section.lengthM, 'f', 2),
                                QLocale().toString(section.gradientPct, 'f', 3),
                                section.curveRadiusM == 0 ? "" : QLocale().toString(section.curveRadiusM, 'f', 0)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            m_sections->setItem(row, column, item);
        }
        placesM << placesM.back() + section.lengthM;
        levelsM << levelsM.back() + section.lengthM * section.gradientPct / 100;
    }
    m_levels->clearAll();
    m_levels->addLine(placesM, levelsM, QPen(colour::sky, 2));
    const auto [lowestM, highestM] = std::ranges::minmax(levelsM);
    m_levels->xAxis->setRange(0, std::max(1.0, placesM.back()));
    m_levels->yAxis->setRange(lowestM - 1, highestM + 1);
    m_levels->redraw();
}

} // namespace tqra::ui

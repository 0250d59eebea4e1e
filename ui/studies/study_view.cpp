#include "ui/studies/study_view.h"

#include "core/base/lookup.h"
#include "core/studies/reading.h"
#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/views/study_chart.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QTableWidget>
#include <QTextBrowser>

namespace tqra::ui {
namespace {

QWidget* paneOf(const QList<QWidget*>& header, QWidget* body) {
    auto* pane = new QWidget;
    auto* rows = new QVBoxLayout(pane);
    auto* top = new QHBoxLayout;
    rows->setContentsMargins(0, 0, 0, 0);
    rows->setSpacing(2);
    for (QWidget* widget : header) {
        top->addWidget(widget, widget == header[0] ? 1 : 0);
    }
    rows->addLayout(top);
    rows->addWidget(body, 1);
    return pane;
}

template <class Item>
Choices titlesOf(const std::vector<Item>& items) {
    Choices choices;
    for (const Item& item : items) {
        choices.push_back({translated(item.title), qs(item.key)});
    }
    return choices;
}

/// Two short lines make a narrower column than one long one.
QString brokenInTwo(QString heading) {
    constexpr qsizetype longest = 14;
    const qsizetype after = heading.indexOf(' ', heading.size() / 2 - 2);
    const qsizetype at = after >= 0 ? after : heading.lastIndexOf(' ');
    return heading.size() > longest && at > 0 ? heading.replace(at, 1, '\n') : heading;
}

} // namespace

StudyView::StudyView()
    : m_findings(new QTextBrowser), m_charts(newComboBox(tr("Chart"))), m_chart(new QStackedWidget),
      m_tables(newComboBox(tr("Table"))), m_adopt(new QPushButton(tr("Adopt as an option"))),
      m_export(new QPushButton(tr("Export the schedule…"))), m_table(new QTableWidget) {
    m_findings->setAccessibleName(tr("Findings"));
    m_table->setAccessibleName(tr("Study table"));
    m_table->setTabKeyNavigation(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_adopt->setToolTip(tr("Add the design of the selected row to the project's options"));
    m_chartPane = paneOf({m_charts, m_export}, m_chart);

    auto* top = new QSplitter;
    top->addWidget(m_findings);
    top->addWidget(m_chartPane);
    top->setSizes({1000, 2100});
    auto* all = new QSplitter(Qt::Vertical);
    all->addWidget(top);
    all->addWidget(paneOf({m_tables, m_adopt}, m_table));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(all);

    connect(m_export, &QPushButton::clicked, this, &StudyView::exportRequested);
    connect(m_charts, &QComboBox::activated, this, &StudyView::showChart);
    connect(m_tables, &QComboBox::activated, this, &StudyView::showTable);
    connect(m_table, &QTableWidget::itemSelectionChanged, this,
            [this] { m_adopt->setEnabled(selectedProposal() != nullptr); });
    connect(m_adopt, &QPushButton::clicked, this, [this] { emit adoptRequested(Proposal(*selectedProposal())); });
}

void StudyView::setResult(StudyResult result) {
    m_result = std::move(result);
    QString html;
    for (const Message& finding : m_result.findings) {
        html += (html.isEmpty() ? QStringLiteral("<p><b>%1</b></p>") : QStringLiteral("<p>%1</p>"))
                    .arg(translated(finding).toHtmlEscaped());
    }
    for (const Message& note : m_result.notes) {
        html += "<p><i>" + translated(note).toHtmlEscaped() + "</i></p>";
    }
    m_findings->setHtml(html);
    setChoices(*m_charts, titlesOf(m_result.charts));
    m_table->clearSelection();
    m_shownTables = tablesForReaders(m_result);
    setChoices(*m_tables, titlesOf(m_shownTables));
    m_chartPane->setVisible(!m_result.charts.empty());
    m_table->parentWidget()->setVisible(!m_shownTables.empty());
    findChild<QSplitter*>({}, Qt::FindDirectChildrenOnly)->setSizes({m_result.charts.empty() ? 350 : 1850, 1000});
    m_export->setVisible(m_result.schedule.has_value());
    m_adopt->setVisible(!m_result.proposals.empty());
    showChart();
    showTable();
}

void StudyView::showChart() {
    delete m_chart->widget(0);
    if (!m_result.charts.empty()) {
        m_chart->addWidget(makeChart(m_result.charts.at(m_charts->currentIndex())));
    }
}

void StudyView::showTable() {
    const StudyTable table = m_shownTables.empty() ? StudyTable() : m_shownTables.at(m_tables->currentIndex());
    const std::vector<QStringList> texts = textsOf(table);
    m_table->clear();
    m_table->setColumnCount(static_cast<int>(table.columns.size()));
    m_table->setRowCount(static_cast<int>(table.rows.size()));
    for (int column = 0; column < m_table->columnCount(); ++column) {
        m_table->setHorizontalHeaderItem(column, new QTableWidgetItem(brokenInTwo(texts[0][column])));
        for (int row = 0; row < m_table->rowCount(); ++row) {
            const StudyCell& cell = table.rows[row][column];
            auto* item = new QTableWidgetItem(texts[row + 1][column]);
            const bool isWords = std::holds_alternative<std::string>(cell) || std::holds_alternative<Message>(cell);
            item->setTextAlignment(Qt::AlignVCenter | (isWords ? Qt::AlignLeft : Qt::AlignRight));
            if (const Tone tone = toneOf(cell); tone != Tone::Plain) {
                item->setIcon(iconOf(tone));
                item->setBackground(translucent(colourOf(tone), 0.18));
            }
            m_table->setItem(row, column, item);
        }
    }
    m_table->resizeColumnsToContents();
    m_adopt->setEnabled(false);
}

/// A proposal's row begins with its id, which is not shown.
const Proposal* StudyView::selectedProposal() const {
    const QList<QTableWidgetItem*> selected = m_table->selectedItems();
    const auto table =
        std::ranges::find(m_result.tables, m_tables->currentData().toString().toStdString(), &StudyTable::key);
    return selected.isEmpty() || table == m_result.tables.end()
               ? nullptr
               : findById(m_result.proposals, textOf(table->rows.at(selected[0]->row()).at(0)));
}

} // namespace tqra::ui

#include "ui/results/event_tree_view.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/runs/result_text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QScrollBar>
#include <QSpinBox>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace tqra::ui {
namespace {

constexpr int linesRole = Qt::UserRole;
constexpr int shareRole = Qt::UserRole + 1;
constexpr int figureColumns = 3;

/// The lines of the tree that cross a cell. A branch runs under its name, and forks at the right edge of its cell.
enum Line { Along = 1, FromAbove = 2, ToBelow = 4, Fork = 8 };

class TreeLines final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

private:
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QRectF cell = option.rect;
        QStyledItemDelegate::paint(painter, option, index);
        const int lines = index.data(linesRole).toInt();
        const double share = index.data(shareRole).toDouble();
        if (lines == 0) {
            painter->fillRect(QRectF(cell.x(), cell.y() + 4, share * cell.width(), cell.height() - 8),
                              translucent(colour::vermilion, 0.45));
            return;
        }
        const double y = cell.bottom() - 5;
        const double x = cell.x() + 1;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(colour::grey, 1.2));
        if ((lines & (FromAbove | ToBelow)) != 0) {
            painter->drawLine(
                QLineF(x, (lines & FromAbove) != 0 ? cell.top() : y, x, (lines & ToBelow) != 0 ? cell.bottom() : y));
        }
        if ((lines & Along) != 0) {
            painter->setPen(QPen(blend(colour::grey, colour::vermilion, 3 * std::sqrt(share)),
                                 1.2 + 4 * std::sqrt(share), Qt::SolidLine, Qt::FlatCap));
            painter->drawLine(QLineF(cell.left(), y, cell.right(), y));
        }
        if ((lines & Fork) != 0) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(option.palette.text());
            painter->drawEllipse(QPointF(cell.right() - 3.5, y), 3.5, 3.5);
        }
        painter->restore();
    }
};

QTableWidgetItem& cellAt(QTableWidget& table, int row, int column) {
    if (table.item(row, column) == nullptr) {
        table.setItem(row, column, new QTableWidgetItem);
    }
    return *table.item(row, column);
}

void addLine(QTableWidgetItem& cell, Line line) {
    cell.setData(linesRole, cell.data(linesRole).toInt() | line);
}

} // namespace

EventTreeView::EventTreeView() : m_depth(new QSpinBox), m_table(new QTableWidget) {
    m_depth->setAccessibleName(tr("Levels shown"));
    m_table->setAccessibleName(tr("Event tree"));
    m_table->setItemDelegate(new TreeLines(m_table));
    m_table->setShowGrid(false);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 16);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);

    auto* controls = new QHBoxLayout;
    controls->addWidget(new QLabel(m_depth->accessibleName()));
    controls->addWidget(m_depth);
    controls->addWidget(plainLabel(tr("Each branch has its chance; the thicker it is, the more risk it carries. Click "
                                      "a row to watch its worst fire.")),
                        1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(controls);
    layout->addWidget(m_table);
    connect(m_depth, &QSpinBox::valueChanged, this, &EventTreeView::rebuild);
    connect(m_table, &QTableWidget::cellClicked, this, &EventTreeView::pick);
    connect(m_table, &QTableWidget::cellActivated, this, &EventTreeView::pick);
}

void EventTreeView::setTree(const Project& project, const std::vector<TreeNode>& tree) {
    if (tree == m_tree) {
        return;
    }
    m_tree = tree;
    m_names.clear();
    for (const TreeNode& node : tree) {
        m_names << ResultText::branch(project, node);
    }
    m_children.assign(tree.size(), {});
    std::vector<int> depths(tree.size());
    for (std::size_t node = 0; node < tree.size(); ++node) {
        if (const auto parent = tree[node].parent; parent && *parent < node) {
            m_children[*parent].push_back(node);
            depths[node] = depths[*parent] + 1;
        }
    }
    for (std::vector<std::size_t>& children : m_children) {
        std::ranges::stable_sort(children, std::greater(), [&](std::size_t node) { return tree[node].risk; });
    }
    if (!tree.empty()) {
        const QSignalBlocker quiet(m_depth);
        constexpr int firstShown = 4; // more would not fit a small screen
        const int shown = m_depth->value() == 0 ? firstShown : m_depth->value();
        m_depth->setRange(1, std::max(1, std::ranges::max(depths)));
        m_depth->setValue(shown);
    }
    rebuild();
}

void EventTreeView::rebuild() {
    const int treeColumns = m_depth->value() + 1;
    const QSize before(m_table->columnCount(), m_table->rowCount());
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->setRowCount(0);
    m_table->setColumnCount(treeColumns + figureColumns);
    m_leafOfRow.clear();
    m_levelsOfColumn.assign(static_cast<std::size_t>(treeColumns), {});
    if (!m_tree.empty()) {
        addBranch(0, 0);
    }
    QStringList headers;
    for (const QStringList& levels : m_levelsOfColumn) {
        headers << levels.join('\n');
    }
    m_table->setHorizontalHeaderLabels(headers << tr("Frequency (1/year)") << tr("Mean deaths")
                                               << tr("Share of the risk"));
    // Measuring every cell is too slow for each report of a run, which changes only the figures.
    if (QSize(m_table->columnCount(), m_table->rowCount()) != before) {
        m_table->resizeColumnsToContents();
        for (int column = 0; column < treeColumns; ++column) {
            m_table->setColumnWidth(column, m_table->columnWidth(column) + fontMetrics().height());
        }
    }
    m_table->verticalScrollBar()->setValue(scrolled);
}

void EventTreeView::addBranch(std::size_t node, int depth) {
    const TreeNode& branch = m_tree[node];
    const int row = static_cast<int>(m_leafOfRow.size());
    m_table->setRowCount(row + 1);
    QString label = m_names[static_cast<qsizetype>(node)];
    if (depth > 0 && m_tree[*branch.parent].frequency > 0) {
        label += "  " + percentText(branch.frequency / m_tree[*branch.parent].frequency);
    }
    QTableWidgetItem& cell = cellAt(*m_table, row, depth);
    cell.setText(' ' + label);
    cell.setToolTip(plainToolTip(tr("%1 a year").arg(figureText(branch.frequency))));
    cell.setTextAlignment(Qt::AlignLeft | Qt::AlignTop);
    const double share = m_tree[0].risk > 0 ? branch.risk / m_tree[0].risk : 0;
    cell.setData(shareRole, share);
    addLine(cell, Along);
    const QString level = wordsOf(branch.level);
    if (QStringList& levels = m_levelsOfColumn[static_cast<std::size_t>(depth)]; !levels.contains(level)) {
        levels << level;
    }
    if (m_children[node].empty() || depth == m_depth->value()) {
        for (int column = depth; column <= m_depth->value(); ++column) {
            addLine(cellAt(*m_table, row, column), Along);
            cellAt(*m_table, row, column).setData(shareRole, share);
        }
        m_leafOfRow.push_back(node);
        addFigures(branch, row);
        return;
    }
    int lastRow = row;
    for (const std::size_t child : m_children[node]) {
        lastRow = static_cast<int>(m_leafOfRow.size());
        addBranch(child, depth + 1);
    }
    for (int between = row + 1; between <= lastRow; ++between) {
        addLine(cellAt(*m_table, between, depth + 1), FromAbove);
        addLine(cellAt(*m_table, between - 1, depth + 1), ToBelow);
        addLine(cell, Fork);
    }
}

void EventTreeView::addFigures(const TreeNode& leaf, int row) {
    const int first = m_depth->value() + 1;
    const double share = m_tree[0].risk > 0 ? leaf.risk / m_tree[0].risk : 0;
    cellAt(*m_table, row, first).setText(scientificText(leaf.frequency));
    cellAt(*m_table, row, first + 1).setText(leaf.meanDeaths ? scientificText(*leaf.meanDeaths) : tr("no sample"));
    cellAt(*m_table, row, first + 2).setText(leaf.meanDeaths ? percentText(share) : QString());
    cellAt(*m_table, row, first + 2).setData(shareRole, share);
}

void EventTreeView::pick(int row) {
    if (const auto worst = m_tree[m_leafOfRow.at(static_cast<std::size_t>(row))].worst) {
        emit scenarioPicked(worst->scenario);
    }
}

} // namespace tqra::ui

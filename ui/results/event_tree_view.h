#pragma once

#include "core/risk/result.h"

#include <QWidget>

class QSpinBox;
class QTableWidget;

namespace tqra {
struct Project;
}

namespace tqra::ui {

/// The event tree, drawn from left to right with one row for each leaf.
class EventTreeView final : public QWidget {
    Q_OBJECT

public:
    EventTreeView();

    void setTree(const Project& project, const std::vector<TreeNode>& tree);

signals:
    void scenarioPicked(const tqra::Scenario& scenario);

private:
    void rebuild();
    void addBranch(std::size_t node, int depth);
    void addFigures(const TreeNode& leaf, int row);
    void pick(int row);

    std::vector<TreeNode> m_tree;
    QStringList m_names;
    std::vector<std::vector<std::size_t>> m_children;
    std::vector<std::size_t> m_leafOfRow;
    std::vector<QStringList> m_levelsOfColumn;
    QSpinBox* m_depth;
    QTableWidget* m_table;
};

} // namespace tqra::ui

#include "ui/editor/navigation.h"

#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/outline.h"
#include "ui/results/result_text.h"
#include "ui/results/risk_runner.h"

namespace tqra::ui {
namespace {

constexpr int pointerRole = Qt::UserRole;

Pointer pointerOf(const QTreeWidgetItem& item) {
    return item.data(0, pointerRole).toString().toStdString();
}

} // namespace

ProjectTree::ProjectTree(Document& document) : m_document(document) {
    setAccessibleName(tr("Project"));
    setHeaderHidden(true);
    setIndentation(12);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    addTopLevelItem(new QTreeWidgetItem);
    connect(&document, &Document::changed, this, &ProjectTree::refresh);
    connect(&document, &Document::selectionChanged, this, &ProjectTree::followSelection);
    connect(&document, &Document::replaced, this, [this] {
        refresh();
        collapseAll();
        topLevelItem(0)->setExpanded(true);
        topLevelItem(0)->child(0)->setExpanded(true);
    });
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!selectedItems().empty()) {
            m_document.select({pointerOf(*selectedItems().front())});
        }
    });
}

void ProjectTree::refresh() {
    const QSignalBlocker quiet(this);
    fill(*topLevelItem(0), {});
    followSelection();
}

void ProjectTree::fill(QTreeWidgetItem& item, const Pointer& pointer) {
    const Pointers parts = groupsIn(m_document, pointer);
    const auto count = static_cast<int>(parts.size());
    const QString title = titleOf(m_document, pointer);
    item.setText(0, isList(pointer) ? QStringLiteral("%1 (%2)").arg(title, QString::number(count)) : title);
    item.setToolTip(0, plainToolTip(item.text(0)));
    item.setData(0, pointerRole, qs(pointer));
    while (item.childCount() > count) {
        delete item.takeChild(item.childCount() - 1);
    }
    for (int index = 0; index < count; ++index) {
        fill(index < item.childCount() ? *item.child(index) : *new QTreeWidgetItem(&item),
             parts[static_cast<std::size_t>(index)]);
    }
}

void ProjectTree::followSelection() {
    QTreeWidgetItem* item = topLevelItem(0);
    for (int index = 0; index < item->childCount(); ++index) {
        if (isWithin(m_document.selection().front(), pointerOf(*item->child(index)))) {
            item = item->child(std::exchange(index, -1));
        }
    }
    if (item != currentItem() || !item->isSelected()) {
        const QSignalBlocker quiet(this);
        setCurrentItem(item);
    }
}

ProblemList::ProblemList(Document& document, const RiskRunner& runner) : m_document(document), m_runner(runner) {
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(fontMetrics().height() + 10);
    connect(&runner, &RiskRunner::changed, this, &ProblemList::refresh);
    const auto lead = [this](const QListWidgetItem* item) {
        if (const QVariant pointer = item->data(pointerRole); pointer.isValid()) {
            m_document.reveal(pointer.toString().toStdString());
        }
    };
    connect(this, &QListWidget::itemClicked, this, lead);
    connect(this, &QListWidget::itemActivated, this, lead);
}

void ProblemList::refresh() {
    Diagnostics problems = m_document.problems();
    std::ranges::stable_sort(problems, {}, &Diagnostic::severity);
    QStringList lines;
    for (const Diagnostic& problem : problems) {
        lines << (problem.severity == Severity::Error ? tr("Error in %1: %2") : tr("Warning in %1: %2"))
                     .arg(placeOf(m_document, problem.pointer), translated(problem.message));
    }
    lines << ResultText::notes(m_runner);
    if (lines == m_listed && count() > 0) {
        return;
    }
    m_listed = lines;
    clear();
    for (const QString& line : lines.isEmpty() ? QStringList(tr("No problems.")) : lines) {
        const auto index = static_cast<std::size_t>(count());
        auto* item = new QListWidgetItem(line, this);
        if (index < problems.size()) {
            const bool isError = problems[index].severity == Severity::Error;
            item->setIcon(
                style()->standardIcon(isError ? QStyle::SP_MessageBoxCritical : QStyle::SP_MessageBoxWarning));
            item->setData(pointerRole, qs(problems[index].pointer));
        } else {
            item->setIcon(style()->standardIcon(QStyle::SP_MessageBoxInformation));
            item->setFlags(Qt::ItemIsEnabled);
        }
    }
}

} // namespace tqra::ui

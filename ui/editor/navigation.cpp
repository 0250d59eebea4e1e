#include "ui/editor/navigation.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/outline.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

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
    setIconSize({fontMetrics().height(), fontMetrics().height()});
    setMinimumHeight(2 * fontMetrics().height() + 4);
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
    struct Entry {
        QString text;
        const char* icon;
        QVariant pointer;
    };
    std::vector<Entry> entries;
    const auto addProblems = [&](Severity severity, const QString& pattern, const char* iconName) {
        for (const Diagnostic& problem : m_document.problems()) {
            if (problem.severity == severity) {
                entries.push_back({pattern.arg(placeOf(m_document, problem.pointer), translated(problem.message)),
                                   iconName, qs(problem.pointer)});
            }
        }
    };
    addProblems(Severity::Error, tr("Error in %1: %2"), "not-met");
    for (const QString& note : ResultText::notes(m_runner)) {
        entries.push_back({note, "note", {}});
    }
    addProblems(Severity::Warning, tr("Warning in %1: %2"), "warning");
    if (entries.empty()) {
        entries.push_back({tr("No problems."), "met", {}});
    }
    // In place, so that the list keeps its scroll position while a run reports.
    int row = 0;
    for (const Entry& entry : entries) {
        QListWidgetItem* line = row < count() ? item(row) : new QListWidgetItem(this);
        line->setData(pointerRole, entry.pointer);
        if (line->text() != entry.text) {
            line->setText(entry.text);
            line->setIcon(icon(entry.icon));
        }
        ++row;
    }
    while (count() > row) {
        delete takeItem(row);
    }
}

} // namespace tqra::ui

#include "ui/forms/list_table.h"

#include "core/project/project_file.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/item_names.h"
#include "ui/document/new_item.h"
#include "ui/document/outline.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolButton>

#include <QScopedValueRollback>
#include <set>

namespace tqra::ui {
namespace {

/// Offers a list where a cell has only a few values. The model takes every value as text.
class ChoiceDelegate final : public QStyledItemDelegate {
public:
    ChoiceDelegate(const ListModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

private:
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        const Input& input = m_model.inputOf(cell.column());
        if (input.kind != InputKind::Choice) {
            return QStyledItemDelegate::createEditor(parent, option, cell);
        }
        auto* box = new QComboBox(parent);
        for (const Choice& choice : input.choices) {
            box->addItem(translated(choice.label));
        }
        return box;
    }

    const ListModel& m_model;
};

} // namespace

ListTable::ListTable(Document& document)
    : m_document(document), m_model(document), m_title(headingLabel()), m_refusal(bannerLabel(colour::vermilion)),
      m_view(new QTableView), m_library(new QToolButton) {
    m_title->setWordWrap(false);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_refusal->setAccessibleName(tr("Refused cells"));
    m_view->setAccessibleName(tr("Table"));
    m_view->setModel(&m_model);
    m_view->setItemDelegate(new ChoiceDelegate(m_model, m_view));
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->setWordWrap(false);
    m_view->setAlternatingRowColors(true);
    m_view->setTabKeyNavigation(false); // or Tab could never leave the table
    m_view->setMinimumHeight(3 * fontMetrics().height());
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->horizontalHeader()->setMaximumSectionSize(18 * fontMetrics().height());
    m_view->addAction(tr("Copy"), QKeySequence(QKeySequence::Copy), this, &ListTable::copy)
        ->setShortcutContext(Qt::WidgetShortcut);
    m_library->setText(tr("Library"));
    m_library->setAccessibleName(m_library->text());
    m_library->setPopupMode(QToolButton::InstantPopup);
    m_library->setMenu(new QMenu(m_library));
    m_default = new QToolButton;
    m_default->setText(tr("Leave out"));
    m_default->setAccessibleName(m_default->text());
    m_default->setToolTip(tr("An empty list is not the same as none: this takes the list away."));
    connect(m_default, &QToolButton::clicked, this, [this] { m_document.set(m_model.list(), nullptr); });

    auto* header = new QHBoxLayout;
    header->setSpacing(2);
    header->addWidget(m_title, 1);
    header->addWidget(m_default);
    header->addWidget(m_library);
    header->addWidget(addButton(tr("Add"), QKeySequence::UnknownKey, &ListTable::addRow));
    header->addWidget(m_remove = addButton(tr("Remove"), QKeySequence::Delete, &ListTable::removeRows));
    QToolButton* pasting = addButton(tr("Paste"), QKeySequence::Paste, &ListTable::paste);
    pasting->setToolTip(tr("Cells from a spreadsheet: from the selected cell on, or as new rows."));
    header->addWidget(pasting);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 0, 0);
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_refusal);

    connect(&document, &Document::changed, this, &ListTable::refresh);
    connect(&document, &Document::selectionChanged, this, &ListTable::followSelection);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ListTable::selectInDocument);
    connect(&m_model, &ListModel::refused, this, [this](const QString& reason) { showText(*m_refusal, reason); });
    connect(m_library->menu(), &QMenu::aboutToShow, this, &ListTable::listLibrary);
}

QToolButton* ListTable::addButton(const QString& text, QKeySequence::StandardKey key, void (ListTable::*slot)()) {
    QAction* action = m_view->addAction(text, QKeySequence(key), this, slot);
    action->setShortcutContext(Qt::WidgetShortcut);
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(text);
    return button;
}

void ListTable::setList(const Pointer& list) {
    if (list != m_model.list()) {
        m_model.setList(list);
        m_view->resizeColumnsToContents();
        refresh();
    }
}

void ListTable::refresh() {
    if (m_model.list().empty()) {
        return;
    }
    const Input& input = *inputAt(m_model.list());
    m_title->setText(translated(input.label));
    m_title->setToolTip(plainToolTip(placeOf(m_document, m_model.list())));
    m_library->setVisible(!input.libraryIds.empty());
    m_default->setVisible(input.optional && !m_document.value(m_model.list()).is_null());
    m_refusal->hide();
    followSelection();
}

std::vector<int> ListTable::selectedRows() const {
    std::set<int> rows;
    for (const QModelIndex& cell : m_view->selectionModel()->selectedIndexes()) {
        rows.insert(cell.row());
    }
    return {rows.begin(), rows.end()};
}

void ListTable::followSelection() {
    std::vector<int> rows;
    QItemSelection cells;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        if (m_document.isSelected(itemOf(m_model.list(), static_cast<std::size_t>(row)))) {
            rows.push_back(row);
            cells.select(m_model.index(row, 0), m_model.index(row, m_model.columnCount() - 1));
        }
    }
    m_remove->defaultAction()->setEnabled(!rows.empty());
    if (!m_selecting && rows != selectedRows()) {
        const QScopedValueRollback guard(m_selecting, true);
        m_view->selectionModel()->setCurrentIndex(rows.empty() ? QModelIndex() : m_model.index(rows[0], 0),
                                                  QItemSelectionModel::NoUpdate);
        m_view->selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
    }
}

void ListTable::selectInDocument() {
    if (m_selecting) {
        return;
    }
    const QScopedValueRollback guard(m_selecting, true);
    Pointers items;
    for (const int row : selectedRows()) {
        items.push_back(itemOf(m_model.list(), static_cast<std::size_t>(row)));
    }
    m_document.select(items.empty() ? Pointers{m_model.list()} : items);
}

void ListTable::listLibrary() {
    QMenu& menu = *m_library->menu();
    menu.clear();
    const Json& items = m_document.value(m_model.list());
    const Input& list = *inputAt(m_model.list());
    const Json::json_pointer place(m_model.list());
    Json all = Json::object();
    for (const std::string& id : list.libraryIds) {
        all[place].push_back({{"id", id}});
    }
    const Json shipped = toJson(readProject(all).project)[place];
    for (const Json& item : shipped) {
        const std::string id = item["id"];
        if (id.starts_with("italy-")) {
            continue; // kept for old files: one Italian criterion now has both lines
        }
        const QString name = nameOfItem(item, 0);
        QAction* adding = menu.addAction(withoutMnemonics(name), this, [this, id, name] {
            Pointer added;
            m_document.edit(tr("Add %1").arg(name), m_model.list(), [&](Draft& draft) {
                added = draft.append(m_model.list(), {{"id", id}});
            });
            m_document.select({added});
        });
        adding->setEnabled(std::none_of(items.begin(), items.end(), [&](const Json& one) { return one["id"] == id; }));
    }
}

void ListTable::addRow() {
    Pointer added;
    m_document.edit(tr("Add row"), m_model.list(),
                    [&](Draft& draft) { added = addItem(draft, m_document, m_model.list()); });
    m_document.select({added});
}

void ListTable::removeRows() {
    const Pointer list = m_model.list();
    const std::vector<int> rows = selectedRows();
    m_document.select({list});
    m_document.edit(tr("Remove rows"), list, [&](Draft& draft) {
        for (auto row = rows.rbegin(); row != rows.rend(); ++row) {
            draft.remove(itemOf(list, static_cast<std::size_t>(*row)));
        }
    });
}

void ListTable::copy() {
    QString text;
    for (const int row : selectedRows()) {
        QStringList cells;
        for (int column = 0; column < m_model.columnCount(); ++column) {
            if (const QModelIndex cell = m_model.index(row, column); m_view->selectionModel()->isSelected(cell)) {
                cells << cell.data(Qt::EditRole).toString();
            }
        }
        text += cells.join('\t') + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void ListTable::paste() {
    const QModelIndexList selected = m_view->selectionModel()->selectedIndexes();
    const QModelIndex first = selected.empty() ? QModelIndex() : *std::min_element(selected.begin(), selected.end());
    m_model.paste(QGuiApplication::clipboard()->text(), first.isValid() ? first.row() : m_model.rowCount(),
                  first.isValid() ? first.column() : 0);
}

} // namespace tqra::ui

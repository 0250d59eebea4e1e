#include "ui/forms/list_model.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/item_names.h"
#include "ui/document/new_item.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"

#include <QRegularExpression>

namespace tqra::ui {
namespace {

constexpr qsizetype mostRowsPasted = 1000;

} // namespace

ListModel::ListModel(Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, &ListModel::refresh);
}

void ListModel::setList(const Pointer& list) {
    beginResetModel();
    m_list = list;
    m_rows = static_cast<int>(m_document.value(list).size());
    m_columns.clear();
    const Input& input = *inputAt(list);
    const Input value{
        .key = input.key, .label = input.label, .unit = input.unit, .range = input.range, .help = input.help};
    if (input.kind == InputKind::Numbers) {
        m_columns = {{"", value}};
    } else if (input.kind == InputKind::Points) {
        m_columns = {{"/0", {.label = "At", .unit = input.xUnit, .range = input.xRange}}, {"/1", value}};
    } else {
        addColumns(input, "");
        // So that one column of chainages can be pasted into an empty table.
        std::ranges::stable_partition(m_columns, [](const Column& one) { return one.input.key == "chainage_m"; });
        if (input.member("name") != nullptr) {
            std::ranges::stable_partition(m_columns, [](const Column& one) { return one.input.key != "id"; });
        }
    }
    endResetModel();
}

void ListModel::addColumns(const Input& record, const std::string& fromItem) {
    for (const Input& member : record.members) {
        if (member.kind == InputKind::Record && member.required) {
            addColumns(member, childOf(fromItem, member.key));
        } else if (member.members.empty() && member.kind != InputKind::Changes) {
            m_columns.push_back({childOf(fromItem, member.key), member});
        }
    }
}

void ListModel::refresh() {
    const int rows = m_list.empty() ? 0 : static_cast<int>(m_document.value(m_list).size());
    if (rows != m_rows) {
        beginResetModel();
        m_rows = rows;
        endResetModel();
    } else if (rows > 0) {
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
    }
}

const Input& ListModel::inputOf(int column) const {
    return m_columns.at(static_cast<std::size_t>(column)).input;
}

Pointer ListModel::pointerOf(int row, int column) const {
    return itemOf(m_list, static_cast<std::size_t>(row)) + m_columns.at(static_cast<std::size_t>(column)).fromItem;
}

int ListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_rows;
}

int ListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant ListModel::data(const QModelIndex& cell, int role) const {
    const Pointer pointer = pointerOf(cell.row(), cell.column());
    const Input& input = inputOf(cell.column());
    if (role == Qt::DisplayRole && !m_document.applies(pointer)) {
        return QString();
    }
    if (role == Qt::DisplayRole && input.reference != Reference::None) {
        return withNames(m_document.filled(), input, m_document.value(pointer), {});
    }
    if (role == Qt::DisplayRole && input.kind == InputKind::Points) {
        return tr("%1 points").arg(m_document.value(pointer).size());
    }
    if (role == Qt::TextAlignmentRole && (input.kind == InputKind::Number || input.kind == InputKind::Integer)) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return input.key == "name"
                   ? shownText(m_document, pointer)
                   : ValueText::format(input, m_document.value(pointer), m_document.tube().tunnel.stationing());
    }
    if (role == Qt::BackgroundRole && !m_document.problemAt(pointer).isEmpty()) {
        return translucent(colour::vermilion, 0.3);
    }
    if (role == Qt::ToolTipRole) {
        const QString problem = m_document.problemAt(pointer);
        return plainToolTip(problem.isEmpty() ? ValueText::explanation(input, m_document.origin(pointer)) : problem);
    }
    return {};
}

QVariant ListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole && section < columnCount()) {
        return ValueText::label(inputOf(section));
    }
    return QAbstractTableModel::headerData(section, orientation, role);
}

Qt::ItemFlags ListModel::flags(const QModelIndex& cell) const {
    return QAbstractTableModel::flags(cell) | Qt::ItemIsEditable;
}

bool ListModel::setData(const QModelIndex& cell, const QVariant& value, int /*role*/) {
    if (value == data(cell, Qt::EditRole)) {
        return true;
    }
    try {
        m_document.set(pointerOf(cell.row(), cell.column()), ValueText::parse(inputOf(cell.column()), value.toString(),
                                                                              m_document.tube().tunnel.stationing()));
        return true;
    } catch (const Refusal& refusal) {
        emit refused(tr("%1 Nothing was changed.").arg(refusal.what()));
        return false;
    }
}

bool ListModel::isHeading(const QStringList& cells, int column) const {
    static const QRegularExpression word(R"(^\s*\p{L})");
    bool fallsOnNumber = false;
    for (int offset = 0; offset < cells.size() && column + offset < columnCount(); ++offset) {
        if (inputOf(column + offset).kind == InputKind::Number && !cells[offset].trimmed().isEmpty()) {
            if (!cells[offset].contains(word) || parseStation(cells[offset].trimmed().toStdString())) {
                return false;
            }
            fallsOnNumber = true;
        }
    }
    return fallsOnNumber;
}

void ListModel::pasteRow(Draft& draft, const QStringList& cells, int row, int column) const {
    if (row >= m_rows) {
        addItem(draft, m_document, m_list);
    }
    for (int offset = 0; offset < cells.size(); ++offset) {
        // An empty cell keeps its value, but a new row cannot do without one that has no default.
        const bool inTable = column + offset < columnCount();
        if (cells[offset].trimmed().isEmpty() && !(inTable && row >= m_rows && inputOf(column + offset).required)) {
            continue;
        }
        if (!inTable) {
            throw Refusal(tr("It has more columns than the table."));
        }
        try {
            draft.set(pointerOf(row, column + offset),
                      ValueText::parse(inputOf(column + offset), cells[offset], m_document.tube().tunnel.stationing()));
        } catch (const Refusal& refusal) {
            throw Refusal(translated(inputOf(column + offset).label) + ": " + refusal.what());
        }
    }
}

void ListModel::paste(const QString& text, int row, int column) {
    static const QRegularExpression lineEnd("\r\n|\r|\n");
    const QStringList lines = text.split(lineEnd);
    if (lines.size() > mostRowsPasted + 2) {
        emit refused(tr("At most %1 rows can be pasted. Nothing was pasted.").arg(mostRowsPasted));
        return;
    }
    qsizetype line = 0;
    try {
        m_document.edit(tr("Paste"), m_list, [&](Draft& draft) {
            for (; line < lines.size(); ++line) {
                const QStringList cells = lines[line].split('\t');
                const bool skipped = line == 0 && !lines.value(1).trimmed().isEmpty() && isHeading(cells, column);
                if (!skipped && !lines[line].trimmed().isEmpty()) {
                    pasteRow(draft, cells, row++, column);
                }
            }
        });
    } catch (const Refusal& refusal) {
        emit refused(tr("Line %1 of the paste. %2 Nothing was pasted.").arg(line + 1).arg(refusal.what()));
    }
}

} // namespace tqra::ui

#include "ui/editor/option_changes.h"

#include "core/project/options.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/item_names.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace tqra::ui {

OptionChanges::OptionChanges(Document& document)
    : m_document(document), m_title(headingLabel()), m_list(new QListWidget),
      m_edit(new QPushButton(tr("Edit this option"))), m_drop(new QPushButton(tr("Drop the change"))) {
    m_list->setAccessibleName(tr("Changes of the option"));
    m_list->setWordWrap(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_edit);
    buttons->addWidget(m_drop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 4, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_title);
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) { m_drop->setEnabled(row >= 0); });
    connect(m_list, &QListWidget::itemActivated, this,
            [this] { m_document.reveal(m_list->currentItem()->data(Qt::UserRole + 1).toString().toStdString()); });
    connect(m_edit, &QPushButton::clicked, this, [this] { m_document.chooseOption(std::string(m_id)); });
    connect(m_drop, &QPushButton::clicked, this, &OptionChanges::dropChange);
}

void OptionChanges::setOption(std::size_t index) {
    const std::vector<DesignOption>& options = m_document.baseProject().options;
    m_list->clear();
    m_drop->setEnabled(false);
    m_edit->setEnabled(index < options.size() && options[index].id != m_document.option());
    if (index >= options.size()) {
        m_title->setText(tr("An option is a variant of this design. Add one, and edit it like the design itself."));
        return;
    }
    m_id = options[index].id;
    m_changes = childOf(itemOf("/options", index), "changes");
    addChanges(m_document.value(m_changes), {}, {});
    m_title->setText(
        (m_list->count() > 0 ? tr("What %1 changes") : tr("%1 changes nothing yet")).arg(nameOf(options[index])));
}

void OptionChanges::addChanges(const Json& changes, const Pointer& pointer, const Pointer& place) {
    for (const auto& [key, value] : changes.items()) {
        const Pointer part = childOf(pointer, key);
        const auto inTube = [](const Pointer& at) {
            return at.substr(at.starts_with("/second_tube/") ? at.find('/', 1) : 0);
        };
        const Json& items = m_document.value(inTube(place));
        const auto withId = std::find_if(items.begin(), items.end(), [&, id = key](const Json& one) {
            return one.contains("id") && one["id"] == id;
        });
        const auto index = !items.is_array()       ? std::nullopt
                           : withId != items.end() ? std::optional<std::size_t>(withId - items.begin())
                                                   : placeInList(key);
        const Pointer inner = index ? itemOf(place, *index) : childOf(place, key);
        const Input* input = inputAt(inTube(inner));
        if (value.is_object() && !(value.empty() && key == "second_tube")) {
            addChanges(value, part, inner);
            continue;
        }
        const QString text = value.is_null()          ? tr("as by default")
                             : value.is_object()      ? tr("like the first")
                             : input == nullptr       ? ValueText::format({}, value)
                             : input->members.empty() ? withNames(m_document.filled(), *input, value,
                                                                  m_document.tube().tunnel.stationing()) +
                                                            ' ' + translated(input->unit)
                             : value.is_array() ? tr("its own list of %1").arg(value.size())
                                                : ValueText::format(*input, value);
        auto* item = new QListWidgetItem(placeOf(m_document, inner) + ": " + text.trimmed(), m_list);
        item->setData(Qt::UserRole, qs(m_changes + part));
        item->setData(Qt::UserRole + 1, qs(m_changes + inner));
    }
}

Pointer OptionChanges::currentChange() const {
    return m_list->currentItem()->data(Qt::UserRole).toString().toStdString();
}

void OptionChanges::dropChange() {
    m_document.edit(tr("Drop change"), m_changes, [&, change = currentChange()](Draft& draft) {
        draft.erase(change);
        for (Pointer owner = parentOf(change); owner != m_changes; owner = parentOf(owner)) {
            if (const Json* rest = lookUp(draft.json(), owner); rest != nullptr && rest->empty()) {
                draft.erase(owner);
            }
        }
    });
}

} // namespace tqra::ui

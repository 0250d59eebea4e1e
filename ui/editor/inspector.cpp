#include "ui/editor/inspector.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"
#include "ui/editor/main_inputs.h"
#include "ui/forms/field_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace tqra::ui {

Inspector::Inspector(Document& document)
    : m_document(document), m_title(headingLabel()), m_scroll(new QScrollArea), m_help(bannerLabel(colour::sky)),
      m_revert(new QPushButton) {
    setAccessibleName(tr("Inspector"));
    m_help->setAccessibleName(tr("Help"));
    m_revert->setAccessibleName(tr("Reset the value"));
    for (QLabel* label : {m_title, m_help}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 2, 4);
    layout->setSpacing(4);
    layout->addWidget(m_title);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(m_help);
    layout->addWidget(m_revert);
    connect(&document, &Document::changed, this, &Inspector::refresh);
    connect(&document, &Document::selectionChanged, this, &Inspector::refresh);
    connect(&document, &Document::revealed, this, &Inspector::leadTo);
    connect(m_revert, &QPushButton::clicked, this, [this] {
        m_focused->setFocus();
        m_document.revert(Pointer(m_focused->pointer()));
    });
    refresh();
}

Pointers Inspector::selectedAlike() const {
    const Pointer& first = m_document.selection().front();
    Pointers alike = m_document.selection();
    std::erase_if(alike, [&](const Pointer& one) {
        return one == first || !isGroup(one) || !indexOf(one) || parentOf(one) != parentOf(first);
    });
    return alike;
}

void Inspector::refresh() {
    const Pointer group = groupOf(m_document.selection().front());
    if (const Pointers others = selectedAlike(); group != m_group || others != m_others) {
        m_group = group;
        m_others = others;
        m_revealed.clear();
        rebuild();
    }
    m_title->setText(m_others.empty()
                         ? placeOf(m_document, group)
                         : tr("%1: %2 selected").arg(placeOf(m_document, parentOf(group))).arg(m_others.size() + 1));
    std::ranges::for_each(m_fields, &FieldEditor::refresh);
    showFields();
    explain();
}

void Inspector::showFields() {
    int shown = 0;
    int folded = 0;
    for (std::size_t index = 0; index < m_fields.size(); ++index) {
        const Pointer& pointer = m_fields[index]->pointer();
        const bool isWanted = isWithin(m_revealed, pointer) || m_document.hasErrorWithin(pointer);
        const bool isInUse = m_document.applies(pointer);
        const bool isShown = isWanted || (isInUse && (index < m_mainCount || m_unfolded));
        m_fields[index]->setVisible(isShown);
        shown += isShown ? 1 : 0;
        folded += isInUse && index >= m_mainCount ? 1 : 0;
    }
    m_more->setText(tr("More settings (%1)").arg(folded));
    m_more->setArrowType(m_unfolded ? Qt::DownArrow : Qt::RightArrow);
    m_more->setVisible(folded > 0);
    const Pointers steps = stepsTo(m_revealed.empty() ? *m_group : m_revealed);
    const bool isIdle = !std::ranges::all_of(steps, [&](const Pointer& step) { return m_document.applies(step); });
    showText(*m_hint, isIdle               ? tr("As the other settings stand, this has no effect.")
                      : shown + folded > 0 ? QString()
                      : isList(*m_group)
                          ? tr("Select a row of the table under the drawing to edit it here, or add one there.")
                          : tr("Choose one of its parts in the list on the left."));
}

void Inspector::rebuild() {
    m_fields.clear();
    m_focused = nullptr;
    // One of its fields may be what asked for this.
    if (QWidget* old = m_scroll->takeWidget()) {
        old->deleteLater();
    }
    auto* form = new QWidget;
    auto* rows = new QVBoxLayout(form);
    rows->setContentsMargins(0, 0, 6, 0);
    rows->setSpacing(6);
    if (const Input& group = *inputAt(*m_group); !group.help.empty()) {
        rows->addWidget(plainLabel(translated(group.help)));
    }
    rows->addWidget(m_hint = bannerLabel(colour::grey));
    m_hint->setAccessibleName(tr("Hint"));
    const GroupFields fields = fieldsOf(*m_group);
    addFields(fields.main, *rows);
    m_mainCount = m_fields.size();
    rows->addWidget(m_more = new QToolButton);
    m_more->setObjectName("more-settings");
    m_more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_more->setAutoRaise(true);
    m_more->setIconSize({10, 10});
    connect(m_more, &QToolButton::clicked, this, [this] {
        m_unfolded = !m_unfolded;
        showFields();
    });
    addFields(fields.more, *rows);
    rows->addStretch();
    m_scroll->setWidget(form);
}

void Inspector::addFields(const Pointers& pointers, QVBoxLayout& rows) {
    for (const Pointer& pointer : pointers) {
        const Input& input = *inputAt(pointer);
        if (!m_others.empty() && (input.key == "id" || input.key == "name" || input.isChainage())) {
            continue; // each has its own
        }
        Pointers others;
        for (const Pointer& item : m_others) {
            others.push_back(item + pointer.substr(m_group->size()));
        }
        auto* field = new FieldEditor(m_document, pointer, others);
        connect(field, &FieldEditor::focused, this, [this, field] {
            m_focused = field;
            explain();
        });
        rows.addWidget(m_fields.emplace_back(field));
    }
}

void Inspector::explain() {
    if (m_focused == nullptr) {
        showText(*m_help, m_document.problemAt(*m_group));
        m_revert->hide();
        return;
    }
    const Input& input = *inputAt(m_focused->pointer());
    const Origin origin = m_document.origin(m_focused->pointer());
    showText(*m_help, ValueText::explanation(input, origin));
    m_revert->setText(origin.bySecondTube ? tr("As in the first tube")
                      : origin.byOption   ? tr("As in the base design")
                                          : tr("Use the default"));
    m_revert->setVisible(m_others.empty() &&
                         (origin.bySecondTube ||
                          (!input.required && (origin.byOption || m_document.given(m_focused->pointer()) != nullptr))));
}

void Inspector::leadTo(const Pointer& pointer) {
    m_revealed = pointer;
    showFields();
    for (FieldEditor* field : m_fields) {
        if (isWithin(pointer, field->pointer())) {
            field->setFocus();
            if (auto* text = field->findChild<QLineEdit*>()) {
                text->selectAll(); // what is typed next replaces the value
            }
            // Once the new form has been laid out.
            QMetaObject::invokeMethod(
                field, [this, field] { m_scroll->ensureWidgetVisible(field); }, Qt::QueuedConnection);
        }
    }
}

} // namespace tqra::ui

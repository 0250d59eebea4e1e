#include "ui/forms/field_editor.h"

#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/item_names.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace tqra::ui {

FieldEditor::FieldEditor(Document& document, Pointer pointer, Pointers others)
    : m_document(document), m_pointer(std::move(pointer)), m_others(std::move(others)), m_input(*inputAt(m_pointer)),
      m_readings(new QWidget), m_badge(new QLabel), m_fault(bannerLabel(colour::vermilion)) {
    QWidget* control = makeControl();
    control->setObjectName(qs(m_pointer));
    control->setAccessibleName(ValueText::label(m_input));
    control->installEventFilter(this);
    setFocusProxy(control);
    m_fault->setAccessibleName(tr("Fault"));
    m_badge->setAccessibleName(tr("Origin"));
    m_badge->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    m_badge->setFont(small);
    m_badge->setForegroundRole(QPalette::PlaceholderText);
    (new QHBoxLayout(m_readings))->setContentsMargins(0, 0, 0, 0);
    m_badge->setMinimumWidth(9 * QFontMetrics(small).averageCharWidth());

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setHorizontalSpacing(5);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_badge, 0, 2);
    grid->addWidget(m_fault, 2, 0, 1, 3);
    grid->addWidget(m_readings, 3, 0, 1, 3);
    QLabel* label = plainLabel(ValueText::label(m_input));
    using enum InputKind;
    if (m_input.kind == Number || m_input.kind == Integer || m_input.kind == Flag) {
        control->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 9 + 10);
        grid->addWidget(label, 0, 0);
        grid->addWidget(control, 0, 1);
    } else {
        const bool hasTable = m_input.kind == Numbers;
        grid->addWidget(label, 0, 0, 1, 2);
        grid->addWidget(control, 1, 0, 1, hasTable ? 2 : 3);
        if (hasTable) {
            auto* table = new QToolButton;
            table->setText(tr("Table"));
            table->setAccessibleName(tr("%1 as a table").arg(translated(m_input.label)));
            connect(table, &QToolButton::clicked, this, [this] { m_document.select({m_pointer}); });
            grid->addWidget(table, 1, 2);
        }
    }
    refresh();
}

QWidget* FieldEditor::makeControl() {
    if (m_input.kind == InputKind::Flag) {
        m_flag = new QCheckBox;
        connect(m_flag, &QCheckBox::clicked, this, [this](bool on) { set(on); });
        return m_flag;
    }
    if (m_input.kind == InputKind::Choice ||
        (m_input.kind == InputKind::Text && m_input.reference != Reference::None)) {
        m_choice = newComboBox({});
        connect(m_choice, &QComboBox::activated, this, [this] {
            const Json chosen = m_choice->currentData().toString().toStdString();
            if (m_input.optional && m_choice->currentIndex() == 0) {
                m_document.revert(m_pointer);
            } else {
                set(chosen);
            }
        });
        return m_choice;
    }
    if (m_input.kind == InputKind::Points || m_input.reference != Reference::None) {
        m_button = new QPushButton;
        m_button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        if (m_input.kind == InputKind::Points) {
            connect(m_button, &QPushButton::clicked, this, [this] { m_document.select({m_pointer}); });
        } else {
            m_button->setMenu(new QMenu(m_button));
            connect(m_button->menu(), &QMenu::aboutToShow, this, &FieldEditor::listItems);
        }
        return m_button;
    }
    m_text = new QLineEdit;
    m_text->setMaxLength(std::numeric_limits<int>::max());
    connect(m_text, &QLineEdit::editingFinished, this, &FieldEditor::commitText);
    return m_text;
}

void FieldEditor::listChoices() {
    Choices choices;
    if (m_input.optional) {
        choices.push_back({tr("Not set"), "null"});
    }
    for (const Choice& choice : m_input.choices) {
        choices.push_back({translated(choice.label), qs(choice.key)});
    }
    if (m_input.reference != Reference::None && !m_input.required) {
        choices.push_back({tr("Not set"), ""});
    }
    for (const QString& id : idsFor(m_document, m_input.reference)) {
        choices.push_back({nameOfId(m_document.filled(), m_input.reference, id.toStdString()), id});
    }
    const Json& value = m_document.value(m_pointer);
    const QString key = qs(value.is_string() ? value.get<std::string>() : value.dump());
    if (std::ranges::find(choices, key, &NamedChoice::key) == choices.end()) {
        choices.push_back({key, key}); // a fault of the file, shown as it is
    }
    setChoices(*m_choice, choices);
    m_choice->setPlaceholderText(tr("mixed"));
    m_choice->setCurrentIndex(isMixed() ? -1 : m_choice->findData(key));
}

void FieldEditor::listItems() {
    QMenu& menu = *m_button->menu();
    menu.clear();
    const Json& chosen = m_document.value(m_pointer);
    QStringList ids = idsFor(m_document, m_input.reference);
    for (const Json& id : chosen) {
        ids << qs(id.get<std::string>()); // one that is no longer there can be taken out
    }
    ids.removeDuplicates();
    for (const QString& id : ids) {
        QAction* action =
            menu.addAction(withoutMnemonics(nameOfId(m_document.filled(), m_input.reference, id.toStdString())));
        action->setCheckable(true);
        action->setChecked(std::count(chosen.begin(), chosen.end(), Json(id.toStdString())) > 0);
        connect(action, &QAction::triggered, this, [this, key = id.toStdString()](bool on) {
            auto items = m_document.value(m_pointer).get<std::vector<std::string>>();
            on ? items.push_back(key) : void(std::erase(items, key));
            set(items);
        });
    }
}

bool FieldEditor::isMixed() const {
    return std::ranges::any_of(
        m_others, [&](const Pointer& other) { return m_document.value(other) != m_document.value(m_pointer); });
}

void FieldEditor::set(const Json& value) {
    if (value != m_document.value(m_pointer) || isMixed()) {
        m_document.edit(Document::tr("Change %1").arg(translated(m_input.label)), m_pointer, [&](Draft& draft) {
            draft.set(m_pointer, value);
            for (const Pointer& other : m_others) {
                draft.set(other, value);
            }
        });
    }
}

void FieldEditor::offer(const QStringList& readings) {
    for (QPushButton* old : m_readings->findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    for (const QString& reading : readings) {
        auto* button = new QPushButton(reading);
        button->setFocusPolicy(Qt::NoFocus); // or leaving the field would replace it under the mouse
        m_readings->layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, reading] {
            m_text->setText(reading);
            m_text->setModified(true);
            commitText();
        });
    }
    m_readings->setVisible(!readings.empty());
}

void FieldEditor::refresh() {
    const Json& value = m_document.value(m_pointer);
    if (m_flag != nullptr) {
        m_flag->setCheckState(isMixed() ? Qt::PartiallyChecked : value == true ? Qt::Checked : Qt::Unchecked);
        m_flag->setTristate(isMixed());
    } else if (m_button != nullptr) {
        const QString names = m_input.kind == InputKind::Points ? tr("%1 points: edit as a table").arg(value.size())
                              : isMixed()                       ? tr("mixed")
                              : value.empty()                   ? tr("None")
                                                                : withNames(m_document.filled(), m_input, value, {});
        m_button->setText(
            withoutMnemonics(fontMetrics().elidedText(names, Qt::ElideRight, 15 * fontMetrics().height())));
    } else if (m_choice != nullptr) {
        listChoices();
    } else {
        m_text->setPlaceholderText(isMixed() ? tr("mixed") : m_input.optional ? tr("not set") : QString());
        m_text->setText(isMixed() ? QString() : shownText(m_document, m_pointer));
        m_text->setCursorPosition(0);
    }
    const Origin origin = m_document.origin(m_pointer);
    QFont style = m_badge->font();
    style.setBold(!origin.source);
    style.setItalic(origin.isDefault);
    style.setUnderline(origin.byOption || origin.bySecondTube);
    m_badge->setFont(style);
    m_badge->setText(origin.isDefault && value.empty() ? QString() : ValueText::badge(m_input, origin));
    const QString explanation = ValueText::explanation(m_input, origin);
    setToolTip(plainToolTip(explanation));
    focusProxy()->setAccessibleDescription(explanation);
    showText(*m_fault, m_document.problemAt(m_pointer));
    offer({});
}

void FieldEditor::commitText() {
    if (!m_text->isModified() || !m_document.exists(m_pointer)) {
        return;
    }
    try {
        const Json value = ValueText::parse(m_input, m_text->text(), m_document.tube().tunnel.stationing());
        m_text->setModified(false);
        set(value);
        if (m_document.exists(m_pointer)) {
            refresh();
        }
    } catch (const Refusal& refusal) {
        if (!m_text->hasFocus()) {
            refresh(); // a field that has been left must show the value in use
        }
        const QString inUse = shownText(m_document, m_pointer);
        const QString reason = tr("%1 The value is still \"%2\".").arg(refusal.what(), inUse);
        showText(*m_fault, reason);
        offer(refusal.readings);
        emit m_document.refused(translated(m_input.label) + ": " + reason);
    }
}

bool FieldEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        emit focused();
    }
    if (m_text == nullptr) {
        return false;
    }
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        commitText(); // editingFinished() does not come again after a refused Return
    }
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        refresh();
        return true;
    }
    // With nothing typed, Undo and Redo are the document's.
    const auto* key = event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent*>(event) : nullptr;
    return key != nullptr && !m_text->isModified() &&
           (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
}

} // namespace tqra::ui

#include "ui/forms/form_dialog.h"

#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/value_text.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <nlohmann/json.hpp>
#include <ranges>

namespace tqra::ui {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& introduction)
    : QDialog(parent), m_form(new QFormLayout), m_refusal(bannerLabel(colour::vermilion)) {
    setWindowTitle(title);
    setMinimumWidth(36 * fontMetrics().height());
    m_refusal->setAccessibleName(tr("Refusal"));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(introduction));
    layout->addLayout(m_form);
    layout->addWidget(m_refusal);
}

void FormDialog::addRow(const QString& label, QWidget* field) {
    field->setAccessibleName(label);
    m_form->addRow(label, field);
}

QLineEdit* FormDialog::addField(const QString& label, const QString& text) {
    auto* field = new QLineEdit(text);
    if (m_form->rowCount() == 0) {
        field->selectAll();
    }
    addRow(label, field);
    return field;
}

QLineEdit* FormDialog::addValue(const QString& label, Input input, const Json& value, const QString& ifEmpty,
                                const Stationing& drawing) {
    input.optional = !ifEmpty.isEmpty();
    auto* field = new QLineEdit;
    field->setAccessibleName(label);
    field->setPlaceholderText(ifEmpty);
    field->setMinimumWidth(fontMetrics().horizontalAdvance(ifEmpty) + fontMetrics().height());
    QLabel* fault = bannerLabel(colour::vermilion);
    fault->setAccessibleName(tr("Fault in: %1").arg(label));
    m_form->addRow(label, field);
    m_form->addRow(fault);
    m_form->setRowVisible(fault, false);
    connect(field, &QLineEdit::textEdited, fault, [fault] { fault->setEnabled(false); });
    m_values.push_back({field, fault, std::move(input), drawing});
    setValue(field, value);
    return field;
}

QLineEdit* FormDialog::addNumber(const QString& label, double value, const Range& range, const char* unit) {
    return addValue(label, {.unit = unit, .range = range}, value);
}

const FormDialog::Value& FormDialog::find(const QLineEdit* field) const {
    return *std::ranges::find(m_values, field, &Value::field);
}

void FormDialog::setValue(QLineEdit* field, const Json& value) {
    field->setText(ValueText::format(find(field).input, value, find(field).drawing));
}

Json FormDialog::valueOf(const QLineEdit* field) const {
    return ValueText::parse(find(field).input, field->text(), find(field).drawing);
}

double FormDialog::numberOf(const QLineEdit* field) const {
    return valueOf(field).get<double>();
}

bool FormDialog::ask(std::function<void()> read) {
    m_read = std::move(read);
    // Made last, so that they come last in the order of tabs.
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    layout()->addWidget(buttons);
    makePrimary(*buttons->button(QDialogButtonBox::Ok));
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &FormDialog::reject);
    return exec() == Accepted;
}

void FormDialog::accept() {
    bool allSound = true;
    for (const Value& value : m_values | std::views::reverse) { // the first fault gets the focus
        const QString fault = faultOf([&] { std::ignore = valueOf(value.field); });
        showText(*value.fault, fault);
        value.fault->setEnabled(true);
        m_form->setRowVisible(value.fault, !fault.isEmpty());
        if (!fault.isEmpty()) {
            value.field->setFocus();
            allSound = false;
        }
    }
    try {
        m_refusal->hide();
        if (allSound) {
            m_read();
            QDialog::accept();
            return;
        }
    } catch (const Refusal& refusal) {
        showText(*m_refusal, refusal.what());
    }
    layout()->activate();
    resize(width(), std::max(sizeHint().height(), heightForWidth(width())));
}

} // namespace tqra::ui

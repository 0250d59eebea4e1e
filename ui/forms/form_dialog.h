#pragma once

#include "core/base/json.h"
#include "core/model/stationing.h"
#include "core/schema/schema.h"

#include <QDialog>

#include <functional>

class QFormLayout;
class QLabel;
class QLineEdit;

namespace tqra::ui {

/// A short form that stays open until what was typed can be used, and marks each field that cannot.
class FormDialog final : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, const QString& introduction);

    void addRow(const QString& label, QWidget* field);
    /// Of any text.
    QLineEdit* addField(const QString& label, const QString& text);
    /// @param ifEmpty what the field means while it is left empty; without this it may not be
    QLineEdit* addValue(const QString& label, Input input, const Json& value, const QString& ifEmpty = {},
                        const Stationing& drawing = {});
    QLineEdit* addNumber(const QString& label, double value, const Range& range, const char* unit = "");
    void setValue(QLineEdit* field, const Json& value);

    // Within ask()'s `read` these cannot throw, as all fields have been checked. An empty one is null.
    [[nodiscard]] Json valueOf(const QLineEdit* field) const;
    [[nodiscard]] double numberOf(const QLineEdit* field) const;

    /// On OK, calls `read`, which may throw Refusal. False if the user cancels.
    bool ask(std::function<void()> read);

private:
    struct Value {
        QLineEdit* field;
        QLabel* fault;
        Input input;
        Stationing drawing;
    };

    void accept() override;
    [[nodiscard]] const Value& find(const QLineEdit* field) const;

    QFormLayout* m_form;
    QLabel* m_refusal;
    std::vector<Value> m_values;
    std::function<void()> m_read;
};

} // namespace tqra::ui

// ui/forms: fields, tables and dialogs that several pages use.
#pragma once

#include "ui/document/pointer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace tqra {
struct Input;
}

namespace tqra::ui {

class Document;

/// One input: its label and unit, its value, where that comes from, and what is wrong with it.
/// The control that takes the value is its focus proxy, and has the input's pointer as its object name.
class FieldEditor final : public QWidget {
    Q_OBJECT

public:
    /// @param others the same input of other items, which are edited along with it
    FieldEditor(Document& document, Pointer pointer, Pointers others = {});

    [[nodiscard]] const Pointer& pointer() const noexcept { return m_pointer; }
    void refresh();

signals:
    void focused();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    [[nodiscard]] QWidget* makeControl();
    void listChoices();
    void listItems();
    void set(const Json& value);
    void commitText();
    void offer(const QStringList& readings);
    [[nodiscard]] bool isMixed() const;

    Document& m_document;
    Pointer m_pointer;
    Pointers m_others;
    const Input& m_input;
    QLineEdit* m_text = nullptr;
    QCheckBox* m_flag = nullptr;
    QComboBox* m_choice = nullptr;
    QPushButton* m_button = nullptr;
    QWidget* m_readings;
    QLabel* m_badge;
    QLabel* m_fault;
};

} // namespace tqra::ui

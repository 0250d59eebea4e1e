#include "ui/forms/text_editor.h"

#include "ui/common/text.h"
#include "ui/document/document.h"

#include <nlohmann/json.hpp>

namespace tqra::ui {

TextEditor::TextEditor(Document& document, const QString& name) : m_document(document) {
    setAccessibleName(name);
    setTabChangesFocus(true);
    connect(&document, &Document::changed, this, &TextEditor::refresh);
}

void TextEditor::setPointer(const Pointer& pointer) {
    commit();
    m_pointer = pointer;
    refresh();
}

void TextEditor::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    commit();
}

void TextEditor::commit() {
    if (document()->isModified() && isEnabled()) {
        document()->setModified(false);
        m_document.set(m_pointer, toPlainText().toStdString());
    }
}

void TextEditor::refresh() {
    const Json& value = m_document.value(m_pointer);
    setEnabled(value.is_string());
    if (const QString text = value.is_string() ? qs(value.get<std::string>()) : QString(); text != toPlainText()) {
        setPlainText(text);
    }
}

} // namespace tqra::ui

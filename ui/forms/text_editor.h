#pragma once

#include "ui/document/pointer.h"

#include <QPlainTextEdit>

namespace tqra::ui {

class Document;

/// A text of several paragraphs in the project. It is taken when the editor is left.
class TextEditor final : public QPlainTextEdit {
    Q_OBJECT

public:
    TextEditor(Document& document, const QString& name);

    /// Empty for none, which disables it.
    void setPointer(const Pointer& pointer);

private:
    void focusOutEvent(QFocusEvent* event) override;
    void commit();
    void refresh();

    Document& m_document;
    Pointer m_pointer;
};

} // namespace tqra::ui

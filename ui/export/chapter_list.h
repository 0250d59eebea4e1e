#pragma once

#include "ui/document/pointer.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace tqra::ui {

class Document;
class TextEditor;

/// Chooses and orders the report's chapters, and takes the user's own title and text for each.
class ChapterList final : public QWidget {
    Q_OBJECT

public:
    explicit ChapterList(Document& document);

private:
    [[nodiscard]] Pointer chosen(const char* key) const;
    void refresh();
    void showChapter();
    void move(int by);
    void addOwn();
    void remove();

    Document& m_document;
    QListWidget* m_list;
    QPushButton* m_up = nullptr;
    QPushButton* m_down = nullptr;
    QPushButton* m_remove = nullptr;
    QLineEdit* m_title;
    QCheckBox* m_appendix;
    TextEditor* m_text;
};

} // namespace tqra::ui

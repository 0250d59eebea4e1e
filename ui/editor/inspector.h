#pragma once

#include "ui/document/pointer.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;
class QVBoxLayout;

namespace tqra::ui {

class Document;
class FieldEditor;

/// The fields of the selected thing, made from the project's schema, over the help for the one in focus.
class Inspector final : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document);

private:
    void refresh();
    void showLinks();
    void resizeEvent(QResizeEvent* event) override;
    void rebuild();
    void addLinks(QVBoxLayout& rows);
    void explain();
    void leadTo(const Pointer& pointer);

    Document& m_document;
    std::optional<Pointer> m_group;
    Pointers m_parts;
    std::vector<FieldEditor*> m_fields;
    std::vector<QPushButton*> m_links;
    QPointer<FieldEditor> m_focused;
    QLabel* m_title;
    QScrollArea* m_scroll;
    QLabel* m_help;
    QPushButton* m_revert;
};

} // namespace tqra::ui

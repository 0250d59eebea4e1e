#pragma once

#include "ui/document/pointer.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QPushButton;
class QScrollArea;
class QToolButton;
class QVBoxLayout;

namespace tqra::ui {

class Document;
class FieldEditor;

/// The fields of what is selected, the main ones first, over the help for the one in focus.
class Inspector final : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Document& document);

private:
    void refresh();
    void showFields();
    void rebuild();
    void addFields(const Pointers& pointers, QVBoxLayout& rows);
    [[nodiscard]] Pointers selectedAlike() const;
    void explain();
    void leadTo(const Pointer& pointer);

    Document& m_document;
    std::optional<Pointer> m_group;
    Pointers m_others;  ///< selected items of the same list
    Pointer m_revealed; ///< shown even if it is folded or has no effect
    bool m_unfolded = false;
    std::size_t m_mainCount = 0;
    std::vector<FieldEditor*> m_fields;
    QToolButton* m_more = nullptr;
    QLabel* m_hint = nullptr;
    QPointer<FieldEditor> m_focused;
    QLabel* m_title;
    QScrollArea* m_scroll;
    QLabel* m_help;
    QPushButton* m_revert;
};

} // namespace tqra::ui

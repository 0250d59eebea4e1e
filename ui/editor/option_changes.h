#pragma once

#include "ui/document/pointer.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QPushButton;

namespace tqra::ui {

class Document;

/// What an option changes, with a way to each of those fields and a way to drop a change.
class OptionChanges final : public QWidget {
    Q_OBJECT

public:
    explicit OptionChanges(Document& document);

    void setOption(std::size_t index);

private:
    /// @param place the same pointer, with the indices of items for their ids or places
    void addChanges(const Json& changes, const Pointer& pointer, const Pointer& place);
    [[nodiscard]] Pointer currentChange() const;
    void dropChange();

    Document& m_document;
    Pointer m_changes;
    std::string m_id;
    QLabel* m_title;
    QListWidget* m_list;
    QPushButton* m_edit;
    QPushButton* m_drop;
};

} // namespace tqra::ui

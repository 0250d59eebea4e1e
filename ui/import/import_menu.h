// ui/import: the Import menu and its dialogs.
#pragma once

#include <QMenu>

namespace tqra {
struct Import;
enum class TableKind;
} // namespace tqra

namespace tqra::ui {

class Document;

/// Brings other programs' data into the project. Each import is one step of the history, or changes nothing.
class ImportMenu final : public QMenu {
    Q_OBJECT

public:
    ImportMenu(QWidget& window, Document& document);

private:
    void importTable(TableKind kind);
    void importOwnRecord();
    void importFds();
    void compare();
    void apply(const Import& import, const QString& path);

    QWidget& m_window;
    Document& m_document;
};

} // namespace tqra::ui

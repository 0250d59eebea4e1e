// ui/import: the Import menu and its dialogs.
#pragma once

#include <QMenu>

namespace tqra {
struct Import;
struct Recording;
enum class TableKind;
} // namespace tqra

namespace tqra::ui {

class Document;
class FormDialog;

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
    /// Adds the fields that place a CFD model in the tunnel, and returns what reads the device file by them.
    [[nodiscard]] std::function<Recording()> addPlacement(FormDialog& form, const QString& path);
    void apply(const Import& import, const QString& path);

    QWidget& m_window;
    Document& m_document;
};

} // namespace tqra::ui

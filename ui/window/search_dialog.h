#pragma once

#include "ui/document/pointer.h"

#include <QDialog>

class QLineEdit;
class QMainWindow;
class QTreeWidget;

namespace tqra::ui {

class Document;

/// Finds any input, command or part of the manual by the words in its name or its help.
class SearchDialog final : public QDialog {
    Q_OBJECT

public:
    struct Entry {
        QString title;
        QString kind;
        QString words; ///< further ones that lead to it
        std::function<void()> go;
    };

    /// @param document null while no project is open
    /// @param further what no menu has
    SearchDialog(QMainWindow& window, Document* document, std::vector<Entry> further);

    /// Goes where the user chooses, once it has closed.
    void run();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void addCommands(const QList<QAction*>& actions, const QString& path);
    void addInputs(Document& document, const Pointer& group);
    void addManual(QMainWindow& window);
    void list();

    std::vector<Entry> m_entries;
    QLineEdit* m_query;
    QTreeWidget* m_found;
};

} // namespace tqra::ui

#pragma once

#include "ui/document/pointer.h"

#include <QListWidget>
#include <QTreeWidget>

namespace tqra::ui {

class Document;
class RiskRunner;

/// Every part of the project, to select.
class ProjectTree final : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProjectTree(Document& document);

private:
    void refresh();
    void fill(QTreeWidgetItem& item, const Pointer& pointer);
    void followSelection();

    Document& m_document;
};

/// The project's errors and warnings, each leading to its field, and the notes on the shown result.
class ProblemList final : public QListWidget {
    Q_OBJECT

public:
    ProblemList(Document& document, const RiskRunner& runner);

private:
    void refresh();

    Document& m_document;
    const RiskRunner& m_runner;
};

} // namespace tqra::ui

#pragma once

#include <QWidget>

class QMenu;

namespace tqra::ui {

class ProjectFiles;

/// What an empty window shows: a new tunnel, the examples and the recent files.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files);

signals:
    /// Follows the opening of the project in which it is to be planned.
    void closureWanted();

private:
    [[nodiscard]] QMenu* closureMenu(ProjectFiles& files);
};

} // namespace tqra::ui

#pragma once

#include <QWidget>

namespace tqra::ui {

class ProjectFiles;

/// What an empty window shows: a new tunnel, the examples and the recent files.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files);
};

} // namespace tqra::ui

#pragma once

#include <QWidget>

class QLayout;
class QMenu;

namespace tqra {
struct Project;
}

namespace tqra::ui {

class ProjectFiles;

/// What an empty window shows: the three jobs, the examples and the recent files.
class StartPage final : public QWidget {
    Q_OBJECT

public:
    enum class Job { Design, Figures, Closure };

    explicit StartPage(ProjectFiles& files);

signals:
    /// Follows the opening of the project for which it is to be done.
    void jobChosen(tqra::ui::StartPage::Job job);

private:
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    [[nodiscard]] QLayout* makeJobs(ProjectFiles& files);
    [[nodiscard]] QMenu* menuFor(Job job, ProjectFiles& files);
    [[nodiscard]] static QString sketchOf(const Project& project);
};

} // namespace tqra::ui

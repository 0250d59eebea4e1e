#pragma once

#include <QWidget>

class QLineEdit;
class QTableWidget;

namespace tqra {
struct Import;
struct PlacedRoad;
struct Project;
struct Road;
} // namespace tqra

namespace tqra::ui {

class Plot;

/// Takes the two portals, and shows the sections and levels between them.
class AlignmentPanel final : public QWidget {
    Q_OBJECT

public:
    AlignmentPanel();

    /// Shows what the road between the portals would make of the project. If either this or `read` throws InputError,
    /// nothing is left on show.
    [[nodiscard]] Import place(const std::function<Road()>& read, const Project& project);

signals:
    void portalsChanged();

private:
    void showRoad(const PlacedRoad& placed);

    QLineEdit* m_portalA;
    QLineEdit* m_portalB;
    QTableWidget* m_sections;
    Plot* m_levels;
};

} // namespace tqra::ui

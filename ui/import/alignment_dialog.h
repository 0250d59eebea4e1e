#pragma once

#include "core/exchange/alignment/road_file.h"
#include "core/exchange/import.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace tqra::ui {

class AlignmentPanel;

/// Lets the user pick an alignment of a LandXML or IFC file and its portals, and tells what importing it would do.
class AlignmentDialog final : public QDialog {
    Q_OBJECT

public:
    /// @param file the project as it stands, with any option applied
    AlignmentDialog(QWidget* parent, const QString& path, const RoadFile& roads, const ProjectFile& file);

    /// Holds once the dialog has been accepted.
    [[nodiscard]] const Import& import() const noexcept { return m_import; }

private:
    void offerProfiles();
    void evaluate();

    const RoadFile& m_roads;
    const ProjectFile& m_file;
    Import m_import;

    QComboBox* m_alignment;
    QComboBox* m_profile;
    QComboBox* m_unit = nullptr;
    AlignmentPanel* m_panel;
    QLabel* m_problem;
    QLabel* m_summary;
    QPushButton* m_ok;
};

} // namespace tqra::ui

#pragma once

#include "core/exchange/import.h"
#include "core/tables/columns.h"

#include <QDialog>

#include <map>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;
class QTableWidget;

namespace tqra::ui {

class AlignmentPanel;
class CountChoices;

/// Shows a table as it was read, lets the user say what its columns mean, and tells what importing it would do.
class TableDialog final : public QDialog {
    Q_OBJECT

public:
    /// @param file the project as it stands, with any option applied
    TableDialog(QWidget* parent, const QString& path, TableKind kind, const ProjectFile& file);

    // Both hold once the dialog has been accepted. Measurements change no project.
    [[nodiscard]] const MappedTable& table() const { return *m_table; }
    [[nodiscard]] const Import& import() const noexcept { return m_import; }

private:
    QComboBox* addChoice(const QString& label);
    void read();
    void showTable();
    void giveRole(int column, const std::string& role);
    void offerUnits(int column);
    void evaluate();
    /// Returns the headline of the result.
    QString evaluateTraffic();

    std::string m_bytes;
    TableKind m_kind;
    const ProjectFile& m_file;
    std::optional<MappedTable> m_table;
    std::vector<ColumnUse> m_headed;            // as the headings have them
    std::map<std::size_t, std::string> m_given; // the user's roles, by column
    Import m_import;

    QFormLayout* m_form;
    QComboBox* m_sheet = nullptr;
    QSpinBox* m_headingLine;
    CountChoices* m_counts = nullptr;
    QComboBox* m_fire = nullptr;
    QLineEdit* m_portal = nullptr;
    AlignmentPanel* m_road = nullptr;
    QTableWidget* m_preview;
    QLabel* m_refusal;
    QLabel* m_result;
    QDialogButtonBox* m_buttons;
};

} // namespace tqra::ui

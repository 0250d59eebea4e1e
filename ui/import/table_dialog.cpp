#include "ui/import/table_dialog.h"

#include "core/base/files.h"
#include "core/exchange/alignment/alignment_import.h"
#include "core/exchange/fds/recording.h"
#include "core/exchange/fire_curve_import.h"
#include "core/exchange/traffic/traffic_import.h"
#include "core/schema/schema.h"
#include "core/tables/workbook_reader.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/value_text.h"
#include "ui/forms/form_dialog.h"
#include "ui/import/alignment_panel.h"
#include "ui/import/count_choices.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace tqra::ui {
namespace {

enum PreviewRow { RoleRow, UnitRow, FirstValueRow };

/// A bare number is typed as in any field, in the user's language.
double portalM(const MappedTable& exits, const QString& text) {
    const bool isStation = std::ranges::any_of(text, [](QChar sign) { return sign.isLetter() || sign == '+'; });
    return isStation ? exitsPortalM(exits, text.toStdString()) : ValueText::parseChainage(text, {-1e7, 1e7}, {});
}

} // namespace

TableDialog::TableDialog(QWidget* parent, const QString& path, TableKind kind, const ProjectFile& file)
    : QDialog(parent), m_bytes(readBytes(pathFromUtf8(path.toStdString()))), m_kind(kind), m_file(file),
      m_form(new QFormLayout), m_headingLine(new QSpinBox), m_preview(new QTableWidget),
      m_refusal(bannerLabel(colour::vermilion)), m_result(bannerLabel(colour::sky)),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    m_form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    if (isWorkbook(m_bytes)) {
        std::vector<std::string> names;
        std::ranges::transform(readWorkbook(m_bytes), std::back_inserter(names), &Sheet::name);
        m_sheet = addChoice(tr("Sheet"));
        offer(*m_sheet, tr("Find it"), names);
    }
    m_headingLine->setAccessibleName(tr("Line of the headings"));
    m_headingLine->setSpecialValueText(tr("Find it"));
    m_form->addRow(m_headingLine->accessibleName(), m_headingLine);
    connect(m_headingLine, &QSpinBox::valueChanged, this, &TableDialog::read);
    if (kind == TableKind::Traffic) {
        m_form->addRow(m_counts = new CountChoices);
        connect(m_counts, &CountChoices::changed, this, &TableDialog::evaluate);
    } else if (kind == TableKind::FireCurve) {
        m_fire = addChoice(tr("Design fire"));
        std::string id = QFileInfo(path).completeBaseName().toStdString();
        while (id.empty() || findById(file.project.fires, id) != nullptr) {
            id += "-new";
        }
        m_fire->addItem(tr("New: %1").arg(qs(id)), qs(id));
        for (const DesignFire& fire : file.project.fires) {
            m_fire->addItem(nameOf(fire), qs(fire.id));
        }
    } else if (kind == TableKind::Exits) {
        m_portal = new QLineEdit(stationText({m_file.project.tunnel.chainageOriginM}, 0));
        m_portal->setAccessibleName(tr("The table's chainage of portal A (m)"));
        m_form->addRow(m_portal->accessibleName(), m_portal);
        connect(m_portal, &QLineEdit::textChanged, this, &TableDialog::evaluate);
    }
    m_preview->setTabKeyNavigation(false);
    m_preview->setFocusPolicy(Qt::NoFocus); // the lists in its cells take the focus
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_refusal->setAccessibleName(tr("Refusal"));
    m_result->setAccessibleName(tr("What will be imported"));
    auto* column = new QVBoxLayout(this);
    column->addLayout(m_form);
    column->addWidget(m_preview, 1);
    if (kind == TableKind::Alignment) {
        column->addWidget(m_road = new AlignmentPanel, 1);
        connect(m_road, &AlignmentPanel::portalsChanged, this, &TableDialog::evaluate);
    }
    column->addWidget(m_refusal);
    column->addWidget(m_result);
    column->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(58 * fontMetrics().height(), (kind == TableKind::Traffic ? 48 : 40) * fontMetrics().height());
    read();
}

QComboBox* TableDialog::addChoice(const QString& label) {
    QComboBox* box = newComboBox(label);
    box->setMinimumContentsLength(24);
    m_form->addRow(label, box);
    connect(box, &QComboBox::activated, this, [this, box] { box == m_sheet ? read() : evaluate(); });
    return box;
}

void TableDialog::read() {
    m_table.reset();
    showText(*m_refusal, faultOf([&] {
        m_table = readMappedTable(m_bytes, m_kind, {keyIn(m_sheet), m_headingLine->value()});
    }));
    m_preview->setColumnCount(0);
    if (m_table) {
        m_headed = m_table->uses;
        m_given.clear();
        showTable();
    }
    evaluate();
}

void TableDialog::showTable() {
    constexpr std::size_t mostRows = 50;
    constexpr std::size_t mostColumns = 200;
    const std::span rows(m_table->rows.data(), std::min(m_table->rows.size(), mostRows));
    QStringList lines{tr("Meaning"), tr("Unit")};
    for (const TableRow& row : rows) {
        lines << QString::number(row.line);
    }
    m_preview->setRowCount(static_cast<int>(lines.size()));
    m_preview->setVerticalHeaderLabels(lines);
    m_preview->setColumnCount(static_cast<int>(std::min(m_table->headings.size(), mostColumns)));
    int used = 0;
    for (int column = 0; column < m_preview->columnCount(); ++column) {
        const QString heading = qs(m_table->headings[column]);
        m_preview->setHorizontalHeaderItem(column, new QTableWidgetItem(heading));
        QComboBox* role = newComboBox(tr("Meaning of %1").arg(heading));
        role->addItem(tr("Left out"));
        for (const ColumnRole& one : rolesOf(m_kind)) {
            role->addItem(translated(one.label), qs(one.key));
        }
        role->setCurrentIndex(std::max(0, role->findData(qs(m_table->uses[column].role))));
        QComboBox* unit = newComboBox(tr("Unit of %1").arg(heading));
        m_preview->setCellWidget(RoleRow, column, role);
        m_preview->setCellWidget(UnitRow, column, unit);
        offerUnits(column);
        connect(role, &QComboBox::activated, this, [this, column, role] {
            giveRole(column, keyIn(role));
            evaluate();
        });
        connect(unit, &QComboBox::activated, this, [this, column, unit] {
            m_table->uses[column].unit = keyIn(unit);
            m_table->uses[column].isGiven = true;
            m_given[column] = m_table->uses[column].role;
            evaluate();
        });
        for (int row = 0; row < std::ssize(rows); ++row) {
            m_preview->setItem(FirstValueRow + row, column, new QTableWidgetItem(qs(rows[row].text(column))));
        }
        m_preview->setColumnWidth(
            column, std::max(8 * fontMetrics().height(), fontMetrics().horizontalAdvance(heading.left(40)) + 16));
        // The columns that count come first, where they are seen without scrolling.
        if (QHeaderView* header = m_preview->horizontalHeader(); role->currentIndex() > 0) {
            header->moveSection(header->visualIndex(column), used++);
        }
    }
}

/// Other columns may give way to this one. They come back as the list is stepped through.
void TableDialog::giveRole(int column, const std::string& role) {
    for (std::size_t other = 0; other < m_headed.size(); ++other) {
        m_table->uses[other] = m_given.contains(other) ? m_table->uses[other] : m_headed[other];
    }
    m_given[column] = role;
    for (const auto& [given, itsRole] : m_given) {
        m_table->give(given, itsRole);
    }
    for (int shown = 0; shown < m_preview->columnCount(); ++shown) {
        auto* box = static_cast<QComboBox*>(m_preview->cellWidget(RoleRow, shown));
        box->setCurrentIndex(std::max(0, box->findData(qs(m_table->uses[shown].role))));
        offerUnits(shown);
    }
}

void TableDialog::offerUnits(int column) {
    auto* box = static_cast<QComboBox*>(m_preview->cellWidget(UnitRow, column));
    box->clear();
    box->addItem(tr("Not stated"));
    for (const ColumnRole& role : rolesOf(m_kind)) {
        for (const ColumnUnit& unit : role.key == m_table->uses[column].role ? role.units : std::vector<ColumnUnit>()) {
            box->addItem(qs(unit.name), qs(unit.name));
        }
    }
    box->setCurrentIndex(std::max(0, box->findData(qs(m_table->uses[column].unit))));
    box->setEnabled(box->count() > 1);
}

QString TableDialog::evaluateTraffic() {
    const TrafficProfile profile = trafficProfile(*m_table, m_counts->choiceFor(*m_table));
    m_import = importTraffic(profile, m_file.project);
    const auto busiest = std::ranges::max_element(profile.hourlyFlow);
    return tr("%1 vehicles a day; heavy share %2; busiest hour from %3:00, with %4.\n")
        .arg(figureText(profile.dailyFlow), profile.heavyShare ? percentText(*profile.heavyShare) : tr("not given"),
             QString::number(busiest - profile.hourlyFlow.begin()), figureText(*busiest));
}

void TableDialog::evaluate() {
    QString result;
    const auto tryImport = [&] {
        QString headline;
        switch (m_kind) {
        case TableKind::Traffic:
            headline = evaluateTraffic();
            break;
        case TableKind::FireCurve:
            m_import = importFireCurve(*m_table, m_file.project, keyIn(m_fire));
            break;
        case TableKind::Alignment:
            m_import = m_road->place([this] { return readRoad(*m_table); }, m_file.project);
            break;
        case TableKind::Exits:
            m_import = importExits(*m_table, m_file.project, portalM(*m_table, m_portal->text()));
            break;
        case TableKind::Measurements:
            headline = tr("%1 series of measurements.").arg(readMeasurements(*m_table).series.size());
        }
        std::ignore = withImport(m_file.document, m_import, "");
        result = headline + linesOf(m_table->withColumnsLeftOut(m_import.notes));
    };
    if (m_table) {
        showText(*m_refusal, faultOf(tryImport));
    }
    showText(*m_result, result);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(!result.isEmpty());
}

} // namespace tqra::ui

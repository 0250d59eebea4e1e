#include "ui/import/import_menu.h"

#include "core/base/files.h"
#include "core/exchange/record_import.h"
#include "core/project/options.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/value_text.h"
#include "ui/figures/figures.h"
#include "ui/forms/figure_dialog.h"
#include "ui/forms/form_dialog.h"
#include "ui/import/alignment_dialog.h"
#include "ui/import/fds_forms.h"
#include "ui/import/table_dialog.h"
#include "ui/report/findings.h"

#include <QFileInfo>
#include <QLineEdit>

namespace tqra::ui {
namespace {

/// Keeps a form open with the cause, if the work throws.
void orRefuse(const std::function<void()>& work) {
    if (const QString fault = faultOf(work); !fault.isEmpty()) {
        throw Refusal(fault);
    }
}

} // namespace

ImportMenu::ImportMenu(QWidget& window, Document& document)
    : QMenu(tr("&Import"), &window), m_window(window), m_document(document) {
    const auto add = [this](const QString& text, const std::function<void()>& errand) {
        addAction(text, this, [this, errand] { attempt(m_window, errand); });
    };
    add(tr("&Traffic counts…"), [this] { importTable(TableKind::Traffic); });
    add(tr("&Fire curve…"), [this] { importTable(TableKind::FireCurve); });
    add(tr("Vertical &alignment…"), [this] { importTable(TableKind::Alignment); });
    add(tr("&Exits…"), [this] { importTable(TableKind::Exits); });
    add(tr("The tunnel's &own record…"), [this] { importOwnRecord(); });
    addSeparator();
    add(tr("FDS &results…"), [this] { importFds(); });
    add(tr("&Compare with FDS or measurements…"), [this] { compare(); });
}

void ImportMenu::apply(const Import& import, const QString& path) {
    const QString name = QFileInfo(path).fileName();
    const Pointer first = import.values.begin().key();
    m_document.edit(tr("Import %1").arg(name), first, [&](Draft& draft) {
        Json changed = withImport(draft.json(), import, name.toStdString());
        if (!m_document.option().empty()) { // sources belong to the base design
            changed.erase("sources");
            if (draft.json().contains("sources")) {
                changed["sources"] = draft.json()["sources"];
            }
        }
        draft = Draft(std::move(changed));
    });
    const bool isInSecond = m_document.shownTube() == WhichTube::Second && canDifferInSecondTube(first);
    m_document.reveal(isInSecond ? "/second_tube" + first : first);
}

void ImportMenu::importTable(TableKind kind) {
    ProjectFile shown = Findings(m_document.json(), m_document.option()).file;
    if (m_document.shownTube() == WhichTube::Second) {
        shown = {.document = secondTubeDocument(shown.document), .project = m_document.tube()};
    }
    const bool isAlignment = kind == TableKind::Alignment;
    const QString path = askWhatToOpen(
        m_window, {},
        isAlignment ? tr("LandXML, IFC and tables (*.xml *.landxml *.ifc *.csv *.tsv *.txt *.xlsx);;All files (*)")
                    : tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    if (const auto roads = isAlignment ? RoadFile::open(readBytes(pathFromUtf8(path.toStdString()))) : nullptr) {
        if (AlignmentDialog dialog(&m_window, path, *roads, shown); dialog.exec() == QDialog::Accepted) {
            apply(dialog.import(), path);
        }
    } else if (TableDialog dialog(&m_window, path, kind, shown); dialog.exec() == QDialog::Accepted) {
        apply(dialog.import(), path);
    }
}

void ImportMenu::importOwnRecord() {
    const Findings present(m_document.json(), m_document.option());
    FormDialog form(&m_window, tr("The tunnel's own record"),
                    tr("The rates move towards what has happened in this tunnel, the further the longer its record. "
                       "Count all its tubes."));
    setManualPlace(form, "docs/hazards.md#the-tunnels-own-record");
    QLineEdit* years = form.addNumber(tr("Years"), 10, {0.1, 200}, "years");
    const Input count{.kind = InputKind::Integer, .range = {0, 1e6}};
    QLineEdit* accidents = form.addValue(tr("Accidents with an injury"), count, {}, tr("not counted"));
    QLineEdit* deaths = form.addValue(tr("Deaths in them"), count, {}, tr("not counted"));
    QLineEdit* fires = form.addValue(tr("Vehicle fires, however small"), count, {}, tr("not counted"));
    Import import;
    const bool wanted = form.ask([&] {
        const auto countIn = [&](QLineEdit* field) {
            return form.valueOf(field).is_null() ? std::nullopt : std::optional(form.valueOf(field).get<int>());
        };
        const TunnelRecord record{form.numberOf(years), countIn(accidents), countIn(deaths), countIn(fires)};
        orRefuse([&] {
            import = importRecord(record, present.project);
            std::ignore = withImport(present.file.document, import, "");
        });
    });
    if (wanted && tell(m_window, QMessageBox::Question, tr("Use these rates?"), linesOf(import.notes),
                       QMessageBox::Ok | QMessageBox::Cancel) == QMessageBox::Ok) {
        apply(import, tr("The tunnel's own record"));
    }
}

void ImportMenu::importFds() {
    const Findings present(m_document.json(), m_document.option());
    const QString path = askWhatToOpen(m_window, {}, tr("FDS device files (*_devc.csv);;All files (*)"));
    if (const auto import = path.isEmpty() ? std::nullopt : FdsForms::askForImport(m_window, present.file, path)) {
        apply(*import, path);
    }
}

void ImportMenu::compare() {
    const Findings present(m_document.json(), m_document.option());
    if (present.project.scenarios.empty()) {
        throw Refusal(tr("The project has no named scenario to compare. Place a fire on the plan first."));
    }
    const QString path =
        askWhatToOpen(m_window, {}, tr("FDS device files and tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    FormDialog form(&m_window, tr("Compare"), tr("The built-in solver is read at the places and times of the file."));
    setManualPlace(form, "docs/fds.md#comparing");
    QComboBox* scenario = newComboBox(tr("Scenario"));
    for (const NamedScenario& named : present.project.scenarios) {
        scenario->addItem(qs(named.id));
    }
    form.addRow(tr("Scenario"), scenario);
    std::function<Recording()> read;
    if (QFileInfo(path).fileName().contains("_devc")) {
        read = FdsForms::addRun(form, path);
    } else if (TableDialog dialog(&m_window, path, TableKind::Measurements, present.file);
               dialog.exec() == QDialog::Accepted) {
        read = [recording = readMeasurements(dialog.table())] { return recording; };
    } else {
        return;
    }
    Comparison comparison;
    const bool wanted = form.ask([&] {
        orRefuse([&] {
            comparison = compareWith(present.project, present.project.scenarios.at(scenario->currentIndex()), read());
        });
    });
    if (!wanted) {
        return;
    }
    std::vector<Figure> figures;
    QString remarks;
    for (const ComparedReading& reading : comparison.readings) {
        figures.push_back(Figures::comparison(reading, comparison.fireChainageM));
        const auto& [erd, erdOfRise, agreement] = reading.difference;
        remarks += tr("%1: ERD %2%3. %4.\n")
                       .arg(translated(tqra::nameOf(reading.reading).label), erd ? figureText(*erd) : "–",
                            erdOfRise ? tr(", of the rise %1").arg(figureText(*erdOfRise)) : "",
                            translated(labelOf(agreement)));
    }
    FigureDialog(&m_window, m_document, figures, remarks + linesOf(comparison.notes)).exec();
}

} // namespace tqra::ui

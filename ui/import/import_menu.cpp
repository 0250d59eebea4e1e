#include "ui/import/import_menu.h"

#include "core/base/files.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/record_import.h"
#include "core/project/options.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/value_text.h"
#include "ui/figures/figures.h"
#include "ui/forms/figure_dialog.h"
#include "ui/forms/form_dialog.h"
#include "ui/import/alignment_dialog.h"
#include "ui/import/table_dialog.h"
#include "ui/report/findings.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>

namespace tqra::ui {
namespace {

/// Keeps a form open with the cause, if the work throws.
void orRefuse(const QString& place, const std::function<void()>& work) {
    if (const QString fault = faultOf(work); !fault.isEmpty()) {
        throw Refusal(place.isEmpty() ? fault : QFileInfo(place).fileName() + ": " + fault);
    }
}

std::string bytesOf(const QString& path) {
    return readBytes(pathFromUtf8(path.toStdString()));
}

template <class Item>
QComboBox* addChoice(FormDialog& form, const QString& label, const std::vector<Item>& items, const QString& none = {}) {
    QComboBox* box = newComboBox(label);
    for (const Item& item : items) {
        box->addItem(qs(item.id), qs(item.id));
    }
    if (!none.isEmpty()) {
        box->addItem(none);
    }
    form.addRow(label, box);
    return box;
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
    if (const auto roads = isAlignment ? RoadFile::open(bytesOf(path)) : nullptr) {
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
        orRefuse({}, [&] {
            import = importRecord(record, present.project);
            std::ignore = withImport(present.file.document, import, "");
        });
    });
    if (wanted && tell(m_window, QMessageBox::Question, tr("Use these rates?"), linesOf(import.notes),
                       QMessageBox::Ok | QMessageBox::Cancel) == QMessageBox::Ok) {
        apply(import, tr("The tunnel's own record"));
    }
}

std::function<Recording()> ImportMenu::addPlacement(FormDialog& form, const QString& path) {
    QLineEdit* positions =
        form.addField(tr("FDS input file, or table of devices"), path.left(path.lastIndexOf("_devc")) + ".fds");
    connect(positions->addAction(ui::icon("open"), QLineEdit::TrailingPosition), &QAction::triggered, &form,
            [&form, positions] {
                if (const QString chosen = QFileDialog::getOpenFileName(&form, {}, positions->text());
                    !chosen.isEmpty()) {
                    positions->setText(chosen);
                }
            });
    QLineEdit* portal = form.addNumber(tr("The model's coordinate of portal A (m)"), 0, {-1e7, 1e7}, "m");
    auto* reversed = new QCheckBox(tr("falls from A to B"));
    form.addRow(tr("That coordinate"), reversed);
    QLineEdit* floor = form.addValue(tr("The model's z of the road (m)"), {.unit = "m", .range = {-1e4, 1e4}}, {},
                                     tr("0, or the bottom of the meshes"));
    QLineEdit* ignition = form.addNumber(tr("The model's time of ignition (s)"), 0, {-1e5, 1e5}, "s");
    return [=, &form] {
        const Placement placement{form.numberOf(portal), reversed->isChecked(),
                                  form.valueOf(floor).is_null() ? std::nullopt : std::optional(form.numberOf(floor)),
                                  form.numberOf(ignition)};
        DeviceLayout layout;
        Recording recording;
        orRefuse(positions->text(), [&] { layout = readDeviceLayout(bytesOf(positions->text()), placement); });
        orRefuse(path, [&] { recording = readDeviceFile(bytesOf(path), layout, placement); });
        return recording;
    };
}

void ImportMenu::importFds() {
    const Findings present(m_document.json(), m_document.option());
    const Project& project = present.project;
    const QString path = askWhatToOpen(m_window, {}, tr("FDS device files (*_devc.csv);;All files (*)"));
    if (path.isEmpty()) {
        return;
    }
    FormDialog form(&m_window, tr("Import FDS results"),
                    tr("The imported smoke takes the place of the built-in solver's in a named scenario, in the F-N "
                       "curve, or in both."));
    setManualPlace(form, "docs/importing.md#fds-results");
    const QComboBox* scenario = addChoice(form, tr("Scenario that was run"), project.scenarios, tr("None of these"));
    QComboBox* fire = addChoice(form, tr("In the F-N curve it stands for"), project.fires, tr("No fire"));
    fire->setCurrentIndex(fire->count() - 1);
    QLineEdit* reach =
        form.addValue(tr("Within this distance of its fire (m)"), *inputAt("/cfd_cases/0/reach_m"), CfdCase().reachM);
    const auto read = addPlacement(form, path);
    Import import;
    const bool wanted = form.ask([&] {
        const Recording recording = read();
        const NamedScenario* named = findById(project.scenarios, scenario->currentData().toString().toStdString());
        const std::string fireId = fire->currentData().toString().toStdString();
        if (named == nullptr && (fireId.empty() || !recording.fireChainageM)) {
            throw Refusal(
                tr("Without a scenario, choose a fire for the F-N curve and give an input file with one burner."));
        }
        orRefuse({}, [&] {
            CfdCase cfd = named != nullptr ? cfdCaseOf(project, *named)
                                           : CfdCase{.id = QFileInfo(path).completeBaseName().toStdString(),
                                                     .fireChainageM = *recording.fireChainageM};
            cfd.file = QFileInfo(path).fileName().toStdString();
            cfd.fires = fireId.empty() ? std::vector<std::string>() : std::vector{fireId};
            cfd.reachM = form.numberOf(reach);
            import = importCfd(recording, project, cfd);
            std::ignore = withImport(present.file.document, import, "");
        });
    });
    if (wanted && tell(m_window, QMessageBox::Question, tr("Import these results?"), linesOf(import.notes),
                       QMessageBox::Ok | QMessageBox::Cancel) == QMessageBox::Ok) {
        apply(import, path);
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
    setManualPlace(form, "docs/importing.md#comparing");
    const QComboBox* scenario = addChoice(form, tr("Scenario"), present.project.scenarios);
    std::function<Recording()> read;
    if (QFileInfo(path).fileName().contains("_devc")) {
        read = addPlacement(form, path);
    } else if (TableDialog dialog(&m_window, path, TableKind::Measurements, present.file);
               dialog.exec() == QDialog::Accepted) {
        read = [recording = readMeasurements(dialog.table())] { return recording; };
    } else {
        return;
    }
    Comparison comparison;
    const bool wanted = form.ask([&] {
        const Recording recording = read();
        orRefuse({}, [&] {
            comparison =
                compareWith(present.project, present.project.scenarios.at(scenario->currentIndex()), recording);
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

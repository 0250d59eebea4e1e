#include "ui/import/fds_forms.h"

#include "core/base/files.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/fds/fds_run.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/message_box.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/typed_number.h"
#include "ui/forms/form_dialog.h"

#include <QAction>
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>

namespace tqra::ui {
namespace {

std::filesystem::path pathOf(const QString& text) {
    return pathFromUtf8(text.toStdString());
}

std::optional<double> numberIfAny(const FormDialog& form, const QLineEdit* field) {
    return form.valueOf(field).is_null() ? std::nullopt : std::optional(form.numberOf(field));
}

QListWidget* addTickList(FormDialog& form, const QString& label, const std::vector<DesignFire>& fires) {
    constexpr int linesShown = 5;
    auto* list = new QListWidget;
    list->setAccessibleName(label);
    list->setMaximumHeight(linesShown * list->fontMetrics().lineSpacing());
    for (const DesignFire& fire : fires) {
        list->addItem(qs(fire.id));
        list->item(list->count() - 1)->setCheckState(Qt::Unchecked);
    }
    form.addRow(label, list);
    return list;
}

std::vector<std::string> tickedIn(const QListWidget& list) {
    std::vector<std::string> ticked;
    for (int row = 0; row < list.count(); ++row) {
        if (list.item(row)->checkState() == Qt::Checked) {
            ticked.push_back(list.item(row)->text().toStdString());
        }
    }
    return ticked;
}

} // namespace

std::function<Recording()> FdsForms::addRun(FormDialog& form, const QString& path) {
    QLineEdit* positions =
        form.addField(tr("FDS input file, or table of devices"), qs(toUtf8(inputFileOf(pathOf(path)))));
    QObject::connect(positions->addAction(icon("open"), QLineEdit::TrailingPosition), &QAction::triggered, &form,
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
    QLineEdit* factor = form.addValue(tr("Visibility factor"), {.range = {0.1, 100}}, {}, tr("the input file's, or 3"));
    QLineEdit* coefficient = form.addValue(tr("Mass extinction coefficient (m²/kg)"), {.range = {100, 1e5}}, {},
                                           tr("the input file's, or 8700"));
    QLineEdit* leftOut = form.addField(tr("Devices to leave out"), {});
    leftOut->setPlaceholderText(tr("names, separated by semicolons"));
    return [=, &form] {
        if (positions->text().isEmpty()) {
            throw Refusal(tr("Choose the FDS input file, or a table of the devices."));
        }
        FdsRun run{pathOf(path),
                   pathOf(positions->text()),
                   {form.numberOf(portal), reversed->isChecked(), numberIfAny(form, floor), form.numberOf(ignition)},
                   numberIfAny(form, factor),
                   numberIfAny(form, coefficient)};
        for (const QString& name : leftOut->text().split(';')) {
            if (!name.trimmed().isEmpty()) {
                run.leftOut.push_back(name.trimmed().toStdString());
            }
        }
        return readFdsRun(run);
    };
}

std::optional<Import> FdsForms::askForImport(QWidget& window, const ProjectFile& file, const QString& path) {
    const Project& project = file.project;
    FormDialog form(&window, tr("Import FDS results"),
                    tr("The imported smoke takes the place of the built-in solver's in a named scenario, in the F-N "
                       "curve, or in both."));
    setManualPlace(form, "docs/fds.md#importing-the-results");
    QComboBox* scenario = newComboBox(tr("Scenario that was run"));
    for (const NamedScenario& named : project.scenarios) {
        scenario->addItem(qs(named.id), qs(named.id));
    }
    scenario->addItem(tr("None of these"));
    form.addRow(scenario->accessibleName(), scenario);
    QLineEdit* fireAt = form.addValue(tr("Without one, the fire's distance from portal A (m)"),
                                      {.unit = "m", .range = {0, project.tunnel.lengthM()}}, {}, tr("the burner's"));
    const QListWidget* fires = addTickList(form, tr("In the F-N curve it stands for"), project.fires);
    QLineEdit* reach =
        form.addValue(tr("Within this distance of its fire (m)"), *inputAt("/cfd_cases/0/reach_m"), CfdCase().reachM);
    QLineEdit* id = form.addField(tr("Name of the case"), {});
    id->setPlaceholderText(tr("the scenario's, or the file's"));
    const auto read = addRun(form, path);

    Import import;
    const auto work = [&] {
        const Recording recording = read();
        const NamedScenario* named = findById(project.scenarios, scenario->currentData().toString().toStdString());
        const std::optional<double> givenM = numberIfAny(form, fireAt);
        const std::optional<double> fireM = givenM ? givenM : recording.fireChainageM;
        if (named != nullptr && givenM) {
            throw Refusal(tr("The scenario says where the fire is. Leave its distance empty, or choose no scenario."));
        }
        if (named == nullptr && (tickedIn(*fires).empty() || !fireM)) {
            throw Refusal(tr("Without a scenario, tick a fire for the F-N curve and say where the fire is."));
        }
        CfdCase cfd = named != nullptr
                          ? cfdCaseOf(project, *named)
                          : CfdCase{.id = QFileInfo(path).completeBaseName().toStdString(), .fireChainageM = *fireM};
        cfd.id = id->text().trimmed().isEmpty() ? cfd.id : id->text().trimmed().toStdString();
        cfd.file = QFileInfo(path).fileName().toStdString();
        cfd.fires = tickedIn(*fires);
        cfd.reachM = form.numberOf(reach);
        import = importCfd(recording, project, cfd);
        std::ignore = withImport(file.document, import, "");
    };
    const bool wanted = form.ask([&] {
        if (const QString fault = faultOf(work); !fault.isEmpty()) {
            throw Refusal(fault);
        }
    });
    return wanted && tell(window, QMessageBox::Question, tr("Import these results?"), linesOf(import.notes),
                          QMessageBox::Ok | QMessageBox::Cancel) == QMessageBox::Ok
               ? std::optional(import)
               : std::nullopt;
}

} // namespace tqra::ui

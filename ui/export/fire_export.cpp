#include "ui/export/fire_export.h"

#include "core/exchange/fds/fds_input.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/figures/figures.h"
#include "ui/forms/form_dialog.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"

#include <nlohmann/json.hpp>

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>

namespace tqra::ui {

std::vector<Subject> firesOnOffer(const Document& document, const RiskRunner& runner, const Player& player) {
    const Project& project = document.project();
    std::vector<Subject> fires;
    if (!document.canRun()) {
        return fires;
    }
    for (const NamedScenario& named : project.scenarios) {
        fires.push_back({project, named, qs(named.id)});
    }
    const auto addPicked = [&](const Scenario& scenario) {
        fires.push_back({project, scenario, ResultText::title(project, scenario)});
    };
    if (const Showing* shown = player.main(); shown != nullptr && std::holds_alternative<Scenario>(shown->scenario)) {
        addPicked(std::get<Scenario>(shown->scenario));
    }
    for (std::size_t rank = 0; runner.current() != nullptr && rank < runner.current()->keyScenarios.size(); ++rank) {
        addPicked(runner.current()->keyScenarios[rank].scenario);
    }
    return fires;
}

FireExport::FireExport(const Document& document, const RiskRunner& runner, const Player& player)
    : m_document(document), m_runner(runner), m_player(player), m_fire(newComboBox(tr("Fire to export"))) {
    auto* buttons = new QHBoxLayout;
    for (const auto& [name, errand] :
         {std::pair{tr("Frames…"), &FireExport::exportFrames}, {tr("FDS input…"), &FireExport::exportFds}}) {
        auto* button = new QPushButton(name);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, run = errand] { attempt(*this, [&] { (this->*run)(); }); });
    }
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(
        plainLabel(tr("Export the evacuation of one fire as a sequence of pictures, or the fire as an input file "
                      "for FDS. File > Import takes the results of FDS back in. On offer are the fires that "
                      "you have placed and, after a run, those that carry most risk.")));
    rows->addWidget(m_fire);
    rows->addLayout(buttons);
    rows->addStretch();
    connect(&runner, &RiskRunner::changed, this, &FireExport::refresh);
}

void FireExport::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void FireExport::refresh() {
    if (!isVisible()) {
        return;
    }
    m_fires = firesOnOffer(m_document, m_runner, m_player);
    Choices choices;
    for (const Subject& fire : m_fires) {
        choices.push_back({fire.title, fire.title});
    }
    setChoices(*m_fire, choices);
    for (QPushButton* button : findChildren<QPushButton*>(Qt::FindDirectChildrenOnly)) {
        button->setEnabled(!m_fires.empty());
    }
}

Subject FireExport::chosenFire() const {
    return m_fires.at(static_cast<std::size_t>(m_fire->currentIndex()));
}

void FireExport::exportFrames() {
    const Subject fire = chosenFire();
    FigureStyle style = Figures::frameStyle(m_document.baseProject().figures);
    double stepS = Figures::usualFrameStepS;
    FormDialog form(this, tr("Export frames"),
                    tr("The pictures are named frame-0001.png and on, and replace any of those names in the folder."));
    QLineEdit* step = form.addNumber(tr("Time between frames (s)"), stepS, {0.1, 600}, "s");
    QLineEdit* dpi = form.addValue(tr("Resolution (dpi)"), *inputAt("/figures/0/dpi"), style.dpi);
    const bool wanted = form.ask([&] {
        stepS = form.numberOf(step);
        style.dpi = qRound(form.numberOf(dpi));
    });
    const QString folder = wanted ? askForFolder(*this, tr("Folder for the frames")) : QString();
    if (folder.isEmpty()) {
        return;
    }
    QProgressDialog progress(tr("Drawing the frames…"), tr("Stop"), 0, 100, this);
    progress.setWindowModality(Qt::WindowModal);
    const auto goOn = [&](double share) {
        progress.setValue(static_cast<int>(100 * share));
        return !progress.wasCanceled();
    };
    const int frames = [&] {
        const LanguageScope language(reportLanguageOf(fire.project));
        return Figures::writeFrames(fire, folder, stepS, style, goOn);
    }();
    emit written(tr("%1 frames were written to %2").arg(QString::number(frames), QDir::toNativeSeparators(folder)));
}

void FireExport::exportFds() {
    const Subject fire = chosenFire();
    FdsSettings settings;
    FormDialog form(this, tr("Export FDS input"),
                    tr("The cell size is the fire's characteristic diameter D* over the resolution."));
    setManualPlace(form, "docs/fds.md#exporting-a-scenario");
    QLineEdit* resolution = form.addNumber(tr("Resolution"), settings.cellsPerFireDiameter, {4, 40});
    QLineEdit* spacing = form.addNumber(tr("Spacing of devices (m)"), settings.deviceSpacingM, {2, 200}, "m");
    auto* air = new QCheckBox(tr("Prescribe the built-in solver's, in place of the fans"));
    form.addRow(tr("Air speed"), air);
    const bool wanted = form.ask([&] {
        settings = {form.numberOf(resolution), form.numberOf(spacing), air->isChecked()};
    });
    const QString file =
        wanted ? askWhereToSave(*this, qs(safeFileName(fire.title.toStdString())), {tr("FDS input (*.fds)")})
               : QString();
    FdsInput input;
    const auto make = [&](const std::stop_token& /*stop*/, const ShowProgress& /*show*/) {
        const Playback playback =
            std::visit([&](const auto& scenario) { return play(fire.project, scenario); }, fire.scenario);
        input = fdsInput(fire.project, playback, QFileInfo(file).completeBaseName().toStdString(), settings);
    };
    if (file.isEmpty() || !waitFor(*this, tr("Working out the fire…"), make)) {
        return;
    }
    writeFile(file, QByteArray::fromStdString(input.text));
    emit written(tr("Written: %1\nD* = %2 m; %3 cells, of %4 m at the fire.\n%5")
                     .arg(QDir::toNativeSeparators(file), figureText(input.fireDiameterM), figureText(input.cells),
                          figureText(input.cellM), linesOf(input.notes)));
}

} // namespace tqra::ui

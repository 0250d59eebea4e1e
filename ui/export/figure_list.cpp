#include "ui/export/figure_list.h"

#include "core/exchange/fds/fds_input.h"
#include "core/exchange/results/result_json.h"
#include "core/project/project_file.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/value_text.h"
#include "ui/export/curve_composer.h"
#include "ui/export/fire_export.h"
#include "ui/figures/composed_figures.h"
#include "ui/forms/figure_dialog.h"
#include "ui/forms/form_dialog.h"
#include "ui/runs/risk_runner.h"
#include "ui/views/quantity.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include <ranges>

namespace tqra::ui {
namespace {

constexpr const char* composed = "/report/figures";

std::string freeId(const std::string& name, const std::vector<ComposedFigure>& others) {
    const std::string stem = "own-" + qs(safeFileName(name)).toLower().left(60).toStdString();
    std::string id = stem;
    for (int copy = 2; findById(others, id) != nullptr; ++copy) {
        id = stem + "-" + std::to_string(copy);
    }
    return id;
}

} // namespace

FigureList::FigureList(Document& document, RiskRunner& runner, const Player& player)
    : m_document(document), m_runner(runner), m_player(player), m_list(new QListWidget) {
    m_list->setAccessibleName(tr("Composed figures"));
    auto* rows = new QVBoxLayout(this);
    const auto addButtons = [&](std::initializer_list<std::pair<QString, std::function<void()>>> errands) {
        auto* row = new QHBoxLayout;
        rows->addLayout(row);
        QList<QPushButton*> buttons;
        for (const auto& [text, errand] : errands) {
            row->addWidget(buttons.emplace_back(new QPushButton(text)));
            connect(buttons.back(), &QPushButton::clicked, this, [this, run = errand] { attempt(*this, run); });
        }
        return buttons;
    };
    const auto editChosen = [this] {
        const auto index = static_cast<std::size_t>(m_list->currentRow());
        edit(m_document.baseProject().report.figures.at(index), index);
    };
    const auto removeChosen = [this] {
        m_document.edit(tr("Remove figure"), composed,
                        [&](Draft& draft) { draft.remove(itemOf(composed, m_list->currentRow())); });
    };
    rows->addWidget(
        plainLabel(tr("Put any F-N curves and criteria into one figure, or show a fire at times that you choose. "
                      "The figures are saved with the project, and those that are ticked go into the report.")));
    addButtons({{tr("New F-N figure…"), [this] { add({}); }},
                {tr("New view of a fire…"), [this] { add({.view = FigureView::SideView}); }}});
    rows->addWidget(m_list, 1);
    m_needChoice = addButtons(
        {{tr("Edit…"), editChosen}, {tr("Export…"), [this] { exportChosen(); }}, {tr("Remove"), removeChosen}});
    addButtons({{tr("Style and export all figures…"), [this] { emit exportWanted(); }}});
    connect(&document, &Document::changed, this, &FigureList::refresh);
    connect(m_list, &QListWidget::currentRowChanged, this, &FigureList::refresh);
    connect(m_list, &QListWidget::itemActivated, m_needChoice[0], &QPushButton::click, Qt::QueuedConnection);
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        m_document.set(childOf(itemOf(composed, m_list->row(item)), "in_report"), item->checkState() == Qt::Checked);
    });
}

void FigureList::refresh() {
    const QSignalBlocker quiet(m_list);
    int row = 0;
    for (const ComposedFigure& figure : m_document.baseProject().report.figures) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setText(qs(figure.name.empty() ? figure.id : figure.name));
        item->setCheckState(figure.inReport ? Qt::Checked : Qt::Unchecked);
        ++row;
    }
    while (m_list->count() > row) {
        delete m_list->takeItem(row);
    }
    for (QPushButton* button : std::as_const(m_needChoice)) {
        button->setEnabled(m_list->currentRow() >= 0);
    }
}

void FigureList::add(ComposedFigure figure) {
    const Project& project = m_document.project();
    if (figure.view == FigureView::FnCurves) {
        figure.curves = {{.option = m_document.option()}};
        if (const Criterion* leading = leadingCriterion(project)) {
            figure.criteria = {leading->id};
        }
    } else {
        constexpr double usualS = 300;
        figure.option = m_document.option();
        figure.timesS = {m_player.timeS() > 0 ? std::floor(m_player.timeS()) : usualS};
    }
    attempt(*window(), [&] { edit(figure, m_document.baseProject().report.figures.size()); });
}

void FigureList::edit(ComposedFigure figure, std::size_t index) {
    if (!m_document.canRun()) {
        throw Refusal(tr("The project has errors. The Design page lists them."));
    }
    if (figure.view == FigureView::FnCurves) {
        CurveComposer composer(window(), m_document, m_runner, figure);
        if (composer.exec() != QDialog::Accepted) {
            return;
        }
        figure = composer.figure();
    } else if (!askAboutFire(figure)) {
        return;
    }
    const std::vector<ComposedFigure>& all = m_document.baseProject().report.figures;
    figure.id = figure.id.empty() ? freeId(figure.name, all) : figure.id;
    const Json item = toJson(*inputAt(composed), &figure);
    m_document.edit(tr("Compose figure"), composed, [&](Draft& draft) {
        index < all.size() ? draft.set(itemOf(composed, index), item) : draft.insert(composed, index, item);
    });
    m_list->setCurrentRow(static_cast<int>(index));
}

bool FigureList::askAboutFire(ComposedFigure& figure) {
    FormDialog form(window(), tr("A view of a fire"),
                    tr("It is drawn anew from the project whenever the report is written."));
    QLineEdit* name = form.addValue(tr("Name"), {.kind = InputKind::Text, .required = true}, figure.name);
    const std::vector<Subject> fires = firesOnOffer(m_document, m_runner, m_player);
    const bool isNew = figure.id.empty();
    if (fires.empty() && isNew) {
        throw Refusal(tr("There is no fire to show. Place one on the plan, or press Run."));
    }
    QComboBox* fire = newComboBox({});
    for (const Subject& one : fires) {
        fire->addItem(one.title);
        if (m_player.main() != nullptr && m_player.main()->scenario == one.scenario) {
            fire->setCurrentIndex(fire->count() - 1);
        }
    }
    if (!isNew) {
        fire->addItem(tr("The same as before"));
        fire->setCurrentIndex(fire->count() - 1);
    }
    QComboBox* view = newComboBox({});
    for (const Choice& choice : inputAt("/report/figures/0/view")->choices | std::views::drop(1)) {
        view->addItem(translated(choice.label));
    }
    QComboBox* quantity = newComboBox({});
    for (const Quantity& one : Quantity::all()) {
        quantity->addItem(one.name, one.key);
    }
    quantity->setCurrentIndex(std::max(0, quantity->findData(qs(figure.quantity))));
    form.addRow(tr("Fire"), fire);
    form.addRow(tr("View"), view);
    form.addRow(tr("Quantity"), quantity);
    QLineEdit* times =
        form.addValue(tr("Times, such as 2 min; 5 min"), *inputAt("/report/figures/0/times_s"), figure.timesS);
    const auto chosenView = [view] { return static_cast<FigureView>(view->currentIndex() + 1); };
    const auto enable = [=] {
        quantity->setEnabled(chosenView() == FigureView::Profile || chosenView() == FigureView::Map);
        times->setEnabled(chosenView() != FigureView::Map && chosenView() != FigureView::EscapeTimes);
    };
    view->setCurrentIndex(static_cast<int>(figure.view) - 1);
    enable();
    connect(view, &QComboBox::currentIndexChanged, &form, enable);
    return form.ask([&] {
        if (const auto index = static_cast<std::size_t>(fire->currentIndex()); index < fires.size()) {
            const auto* named = std::get_if<NamedScenario>(&fires[index].scenario);
            figure.option = m_document.option();
            figure.scenario = named != nullptr ? named->id : "";
            figure.sampledFire = named != nullptr ? "" : toJson(std::get<Scenario>(fires[index].scenario)).dump();
        }
        figure.name = form.valueOf(name).get<std::string>();
        figure.view = chosenView();
        figure.quantity = quantity->currentData().toString().toStdString();
        figure.timesS = form.valueOf(times).get<std::vector<double>>();
        if (const QString fault =
                faultOf([&] { std::ignore = ComposedFigures(m_document.json(), m_runner.saved()).draw(figure); });
            !fault.isEmpty()) {
            throw Refusal(fault);
        }
    });
}

void FigureList::exportChosen() {
    const ComposedFigure figure =
        m_document.baseProject().report.figures.at(static_cast<std::size_t>(m_list->currentRow()));
    if (CurveComposer::assessCurves(*this, m_document, m_runner, figure)) {
        const auto inItsLanguage = [&] {
            const LanguageScope language(reportLanguageOf(m_document.project()));
            return ComposedFigures(m_document.json(), m_runner.saved()).draw(figure);
        };
        FigureDialog(this, m_document, {inItsLanguage()}).exec();
    }
}

} // namespace tqra::ui

#include "ui/export/curve_composer.h"

#include "core/base/files.h"
#include "core/exchange/fn_curve_import.h"
#include "core/project/composed_curves.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/manual_place.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/figures/composed_figures.h"
#include "ui/runs/risk_runner.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace tqra::ui {
namespace {

constexpr QSize previewSize(640, 480);

const Input& inputOf(const char* key) {
    return *inputAt(std::string("/report/figures/0/curves/0/") + key);
}

QComboBox* boxFor(const char* key, const QString& ifLeftOut = {}) {
    QComboBox* box = newComboBox(translated(inputOf(key).label));
    if (!ifLeftOut.isEmpty()) {
        box->addItem(ifLeftOut, QString());
    }
    for (const Choice& choice : inputOf(key).choices) {
        box->addItem(translated(choice.label));
    }
    return box;
}

} // namespace

CurveComposer::CurveComposer(QWidget* parent, const Document& document, RiskRunner& runner, ComposedFigure figure)
    : QDialog(parent), m_document(document), m_runner(runner), m_figure(std::move(figure)),
      m_name(new QLineEdit(qs(m_figure.name))), m_curves(new QListWidget), m_remove(new QPushButton(tr("Remove"))),
      m_label(new QLineEdit), m_design(boxFor("option", tr("Base design"))),
      m_method(boxFor("method", tr("The design's own"))), m_hazard(boxFor("hazard")), m_tube(boxFor("tube")),
      m_fire(boxFor("fire", tr("All fires"))), m_preview(new QLabel), m_notice(bannerLabel(colour::orange)),
      m_assess(new QPushButton(icon("run"), tr("Calculate"))) {
    setWindowTitle(tr("Compose an F-N figure"));
    setManualPlace(*this, "docs/reports.md#composing-figures");
    m_name->setAccessibleName(tr("Name of the figure"));
    m_name->setPlaceholderText(tr("Name of the figure, which is its caption"));
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setFixedSize(previewSize);
    m_preview->setAlignment(Qt::AlignCenter);
    m_notice->setAccessibleName(tr("Standing of the figure"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->addButton(m_assess, QDialogButtonBox::ActionRole);
    auto* side = new QVBoxLayout;
    side->addWidget(m_name);
    side->addLayout(makeCurves(), 1);
    side->addLayout(makeChoices());
    side->addLayout(makeCriteria());
    auto* grid = new QGridLayout(this);
    grid->addLayout(side, 0, 0, 3, 1);
    grid->addWidget(m_preview, 0, 1);
    grid->addWidget(m_notice, 1, 1);
    grid->addWidget(buttons, 2, 1, Qt::AlignBottom);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false); // Return only takes a field's value
    }
    connect(buttons, &QDialogButtonBox::accepted, this, &CurveComposer::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_assess, &QPushButton::clicked, this, [this] {
        attempt(*this, [this] { assessCurves(*this, m_document, m_runner, m_figure); });
        refresh();
    });
    refresh();
    m_curves->setCurrentRow(0);
}

QLayout* CurveComposer::makeCurves() {
    m_curves->setAccessibleName(tr("Curves"));
    m_curves->setMinimumHeight(5 * fontMetrics().height());
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, act] { attempt(*this, act); });
        return button;
    };
    addButton(tr("Add"), [this] { addCurve({}); });
    addButton(tr("All options"), [this] { addEveryOption(); })->setEnabled(!m_document.baseProject().options.empty());
    addButton(tr("From a table…"), [this] { addFromTable(); });
    buttons->addWidget(m_remove);
    connect(m_remove, &QPushButton::clicked, this, [this] {
        m_figure.curves.erase(m_figure.curves.begin() + m_curves->currentRow());
        refresh();
        showCurve();
    });
    connect(m_curves, &QListWidget::currentRowChanged, this, &CurveComposer::showCurve);
    auto* rows = new QVBoxLayout;
    rows->addWidget(headingLabel(m_curves->accessibleName()));
    rows->addWidget(m_curves, 1);
    rows->addLayout(buttons);
    return rows;
}

QLayout* CurveComposer::makeChoices() {
    const Project& base = m_document.baseProject();
    for (const DesignOption& option : base.options) {
        m_design->addItem(nameOf(option), qs(option.id));
    }
    for (const DesignFire& fire : base.fires) {
        m_fire->addItem(nameOf(fire), qs(fire.id));
    }
    auto* form = new QFormLayout;
    for (QComboBox* box : {m_design, m_method, m_hazard, m_tube, m_fire}) {
        form->addRow(box->accessibleName(), box);
        connect(box, &QComboBox::activated, this, &CurveComposer::takeChoices);
    }
    m_label->setAccessibleName(tr("In the legend"));
    form->addRow(m_label->accessibleName(), m_label);
    connect(m_label, &QLineEdit::textEdited, this, &CurveComposer::takeChoices);
    return form;
}

QLayout* CurveComposer::makeCriteria() {
    auto* rows = new QVBoxLayout;
    rows->setSpacing(2);
    rows->addWidget(headingLabel(tr("Criteria")));
    const auto addBox = [&](const QString& text, bool isOn, const std::function<void(bool)>& take) {
        auto* box = new QCheckBox(withoutMnemonics(text));
        box->setChecked(isOn);
        rows->addWidget(box);
        connect(box, &QCheckBox::clicked, this, [this, take](bool on) {
            take(on);
            refresh();
        });
    };
    const std::vector<Criterion> criteria = criteriaToChooseFrom(m_document.baseProject());
    std::erase_if(m_figure.criteria, [&](const std::string& id) { return findById(criteria, id) == nullptr; });
    for (const Criterion& criterion : criteria) {
        addBox(nameOf(criterion), std::ranges::count(m_figure.criteria, criterion.id) > 0,
               [this, id = criterion.id](bool on) {
                   on ? m_figure.criteria.push_back(id) : void(std::erase(m_figure.criteria, id));
               });
    }
    rows->addSpacing(6);
    addBox(tr("Show the 95 % bands of sampling error"), m_figure.showsBands,
           [this](bool on) { m_figure.showsBands = on; });
    return rows;
}

void CurveComposer::addCurve(ComposedCurve curve) {
    m_figure.curves.push_back(std::move(curve));
    refresh();
    m_curves->setCurrentRow(m_curves->count() - 1);
}

void CurveComposer::addEveryOption() {
    for (const DesignOption& option : m_document.baseProject().options) {
        if (const ComposedCurve curve{.option = option.id}; std::ranges::count(m_figure.curves, curve) == 0) {
            m_figure.curves.push_back(curve);
        }
    }
    refresh();
}

void CurveComposer::addFromTable() {
    const QString path = askWhatToOpen(*this, tr("A table with the columns N and F"),
                                       tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    if (!path.isEmpty()) {
        addCurve({.name = QFileInfo(path).completeBaseName().toStdString(),
                  .points = readFnPoints(readBytes(pathFromUtf8(path.toStdString())))});
    }
}

void CurveComposer::showCurve() {
    const int row = m_curves->currentRow();
    const bool exists = row >= 0 && row < std::ssize(m_figure.curves);
    const ComposedCurve curve = exists ? m_figure.curves[row] : ComposedCurve();
    m_design->setCurrentIndex(m_design->findData(qs(curve.option)));
    m_method->setCurrentIndex(curve.method ? static_cast<int>(*curve.method) + 1 : 0);
    m_hazard->setCurrentIndex(static_cast<int>(curve.hazard));
    m_tube->setCurrentIndex(static_cast<int>(curve.tube));
    m_fire->setCurrentIndex(m_fire->findData(qs(curve.fire)));
    m_label->setText(qs(curve.name));
    for (QComboBox* box : {m_design, m_method, m_hazard, m_tube, m_fire}) {
        box->setEnabled(exists && curve.points.empty() && (box != m_hazard || curve.fire.empty()));
    }
    m_label->setEnabled(exists);
    m_remove->setEnabled(exists);
}

void CurveComposer::takeChoices() {
    ComposedCurve& curve = m_figure.curves.at(static_cast<std::size_t>(m_curves->currentRow()));
    curve = {m_label->text().toStdString(),
             m_design->currentData().toString().toStdString(),
             m_method->currentIndex() > 0 ? std::optional(static_cast<Method>(m_method->currentIndex() - 1))
                                          : std::nullopt,
             static_cast<CurveHazard>(m_hazard->currentIndex()),
             static_cast<CurveTube>(m_tube->currentIndex()),
             m_fire->currentData().toString().toStdString(),
             curve.points};
    m_hazard->setEnabled(curve.points.empty() && curve.fire.empty());
    refresh();
}

void CurveComposer::refresh() {
    int row = 0;
    for (const ComposedCurve& curve : m_figure.curves) {
        (row < m_curves->count() ? m_curves->item(row) : new QListWidgetItem(m_curves))
            ->setText(ComposedFigures::nameOf(curve, m_document.baseProject()));
        ++row;
    }
    while (m_curves->count() > row) {
        delete m_curves->takeItem(row);
    }
    std::size_t wanted = 0;
    const QString fault = faultOf([&] {
        const LanguageScope language(reportLanguageOf(m_document.project()));
        const ComposedFigures figures(m_document.json(), m_runner.saved());
        wanted = figures.runsWanted(m_figure).size();
        const Figure drawn = figures.draw(m_figure);
        m_preview->setPixmap(
            drawn.picture(drawn.styleIn(m_document.baseProject().figures)).pixmap(previewSize, devicePixelRatio()));
    });
    m_assess->setEnabled(wanted > 0);
    showText(*m_notice,
             !fault.isEmpty() ? fault
             : wanted > 0
                 ? tr("Some curves are not drawn yet. Calculate runs the assessments that they need: %1.").arg(wanted)
                 : QString());
}

void CurveComposer::accept() {
    m_figure.name = m_name->text().trimmed().toStdString();
    const QString fault = m_figure.name.empty() ? tr("Give the figure a name.") : faultOf([&] {
        std::ignore = ComposedFigures(m_document.json(), m_runner.saved()).draw(m_figure);
    });
    showText(*m_notice, fault);
    if (fault.isEmpty()) {
        QDialog::accept();
    }
}

bool CurveComposer::assessCurves(QWidget& parent, const Document& document, RiskRunner& runner,
                                 const ComposedFigure& figure) {
    const std::vector<Project> wanted = ComposedFigures(document.json(), runner.saved()).runsWanted(figure);
    SavedResults found;
    const auto work = [&](const std::stop_token& stop, const ShowProgress& show) {
        for (std::size_t index = 0; index < wanted.size(); ++index) {
            const auto onProgress = [&](const RiskResult& soFar) {
                show((static_cast<double>(index) + soFar.progress) / static_cast<double>(wanted.size()));
            };
            if (RiskResult result = assess(wanted[index], {.stop = stop, .onProgress = onProgress});
                result.standing == Standing::Final) {
                found.keepRun(wanted[index], std::move(result));
            }
        }
    };
    const bool done = wanted.empty() || waitFor(parent, tr("Working out the curves…"), work);
    runner.keep([&](SavedResults& saved) { saved.takeIn(found); });
    return done;
}

} // namespace tqra::ui

#include "ui/editor/design_page.h"

#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/outline.h"
#include "ui/document/value_text.h"
#include "ui/editor/curve_editor.h"
#include "ui/editor/inspector.h"
#include "ui/editor/navigation.h"
#include "ui/editor/option_changes.h"
#include "ui/editor/traffic_editor.h"
#include "ui/forms/form_dialog.h"
#include "ui/forms/list_table.h"
#include "ui/views/alignment_views.h"
#include "ui/views/cross_section_view.h"
#include "ui/views/live_fn_plot.h"
#include "ui/views/plan_view.h"
#include "ui/views/risk_strip.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QLineEdit>
#include <QScreen>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace tqra::ui {
namespace {

/// Where room is short the last tools lose their names, so that no command is pushed out of sight.
class DrawingTools final : public QToolBar {
    void resizeEvent(QResizeEvent* event) override {
        const QList<QToolButton*> buttons = findChildren<QToolButton*>();
        int wanted = 4 * fontMetrics().height(); // for margins and separators
        for (QToolButton* button : buttons) {
            if (button->defaultAction() != nullptr) {
                button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
                wanted += button->sizeHint().width();
            }
        }
        for (auto button = buttons.rbegin(); button != buttons.rend() && wanted > width(); ++button) {
            if ((*button)->defaultAction() != nullptr && (*button)->isCheckable()) {
                wanted -= (*button)->sizeHint().width();
                (*button)->setToolButtonStyle(Qt::ToolButtonIconOnly);
                wanted += (*button)->sizeHint().width();
            }
        }
        QToolBar::resizeEvent(event);
    }
};

constexpr double mostSpaced = 1000;

/// The innermost list that holds the selection, or else the first list within it.
std::optional<Pointer> tableFor(const Pointer& selected) {
    for (Pointer step = selected; !step.empty(); step = parentOf(step)) {
        const InputKind kind = inputAt(step)->kind;
        if (!indexOf(step) && (kind == InputKind::List || kind == InputKind::Numbers || kind == InputKind::Points)) {
            return step;
        }
    }
    const auto& members = inputAt(selected)->members;
    const auto list = std::ranges::find(members, InputKind::List, &Input::kind);
    return list != members.end() && !selected.empty() && selected != "/traffic"
               ? std::optional(childOf(selected, list->key))
               : std::nullopt;
}

QSplitter* stacked(Qt::Orientation orientation, const QWidgetList& parts, const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    for (QWidget* part : parts) {
        splitter->addWidget(part);
    }
    splitter->setSizes(shares);
    return splitter;
}

} // namespace

DesignPage::DesignPage(Document& document, const RiskRunner& runner, ChainageAxis& axis)
    : m_document(document), m_plan(new PlanView(axis, document)), m_table(new ListTable(document)),
      m_pictures(new QStackedWidget), m_crossSection(new CrossSectionView(document)),
      m_curveEditor(new CurveEditor(document)), m_traffic(new TrafficEditor(document)),
      m_optionChanges(new OptionChanges(document)), m_curve(new LiveFnPlot(document, runner)) {
    for (QWidget* picture : QWidgetList{m_crossSection, m_curveEditor, m_traffic, m_optionChanges}) {
        m_pictures->addWidget(picture);
    }
    QSplitter* details = stacked(Qt::Horizontal, {m_table, m_pictures}, {5000, 5000});
    details->setMinimumHeight(7 * fontMetrics().height());
    addWidget(new ProjectTree(document));
    addWidget(stacked(Qt::Vertical, {makeDrawings(axis, runner), details, new ProblemList(document, runner)},
                      {5400, 3700, 900}));
    addWidget(stacked(Qt::Vertical, {new Inspector(document), m_curve}, {6000, 4000}));
    const int line = fontMetrics().height();
    const int screenWidth = screen()->availableSize().width();
    setSizes({std::min(13 * line, screenWidth / 7), 30 * line, std::min(24 * line, screenWidth / 4)});
    setStretchFactor(1, 1);

    connect(&document, &Document::changed, this, &DesignPage::showDetails);
    connect(&document, &Document::selectionChanged, this, &DesignPage::showDetails);
    connect(m_plan, &PlanView::watchRequested, this, &DesignPage::watchRequested);
}

QList<QAction*> DesignPage::editActions() const {
    return m_plan->actions() << m_spacing;
}

QToolBar* DesignPage::makeTools(ChainageAxis& axis) {
    auto* tools = new DrawingTools;
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->setIconSize({16, 16});
    auto* group = new QActionGroup(tools);
    const auto addTool = [&](const char* iconName, const QString& text, const QString& tip,
                             std::optional<MarkerKind> kind) {
        QAction* action = group->addAction(tools->addAction(icon(iconName), text));
        action->setCheckable(true);
        action->setToolTip(tip);
        connect(action, &QAction::toggled, this, [this, kind](bool on) {
            if (on) {
                m_plan->setTool(kind);
            }
        });
        return action;
    };
    QAction* selecting =
        addTool("select", tr("Select"),
                tr("Drag to move or to select several; Alt turns snapping off.\nArrow keys nudge by 1 m, "
                   "with Shift by 10 m.\nA right click offers all that can be done at a place. The wheel zooms."),
                std::nullopt);
    selecting->setChecked(true);
    for (const MarkerKind kind : placedKinds) {
        addTool(Markers::iconName(kind), Markers::name(kind), tr("Click the plan to place one. Escape ends."), kind);
    }
    tools->addSeparator();
    m_spacing = tools->addAction(icon("space"), tr("Space &evenly…"), this, &DesignPage::spaceEvenly);
    tools->addAction(icon("fit"), tr("Fit"), &axis, &ChainageAxis::fit)->setToolTip(tr("Show the whole tunnel"));
    connect(m_plan, &PlanView::spacingWanted, m_spacing, &QAction::trigger);
    connect(m_plan, &PlanView::toolDropped, selecting, &QAction::trigger);
    connect(&m_document, &Document::replaced, selecting, &QAction::trigger);
    return tools;
}

QWidget* DesignPage::makeDrawings(ChainageAxis& axis, const RiskRunner& runner) {
    auto* drawings = new QWidget;
    auto* rows = new QVBoxLayout(drawings);
    rows->setContentsMargins(0, 0, 0, 0);
    rows->setSpacing(0);
    rows->addWidget(makeTools(axis));
    rows->addWidget(m_plan, 8);
    rows->addWidget(new CurveView(axis, m_document), 3);
    rows->addWidget(new ElevationView(axis, m_document), 4);
    rows->addWidget(new Ruler(axis));
    rows->addWidget(new RiskStrip(axis, m_document, runner), 4);
    return drawings;
}

QWidget* DesignPage::pictureFor(const Pointer& selected) {
    if (const auto subject = CurveEditor::subjectFor(selected)) {
        m_curveEditor->setSubject(*subject);
        return m_curveEditor;
    }
    if (isWithin(selected, "/traffic/days") || (isWithin(selected, "/traffic") && !tableFor(selected))) {
        m_traffic->refresh();
        return m_traffic;
    }
    if (isWithin(selected, "/options")) {
        m_optionChanges->setOption(indexWithin(selected, "/options").value_or(0));
        return m_optionChanges;
    }
    if (selected == "/tunnel" || isWithin(selected, "/tunnel/sections") || !tableFor(selected)) {
        m_crossSection->setSection(indexWithin(selected, "/tunnel/sections").value_or(0));
        return m_crossSection;
    }
    return nullptr;
}

void DesignPage::showDetails() {
    const Pointer selected = m_document.selection().front();
    QWidget* picture = pictureFor(selected);
    std::optional<Pointer> list = tableFor(selected);
    if (!list && picture == m_crossSection) {
        list = "/tunnel/exits";
    }
    if (list) {
        m_table->setList(*list);
    }
    if (picture != nullptr) {
        m_pictures->setCurrentWidget(picture);
    }
    m_table->setVisible(list.has_value());
    m_pictures->setVisible(picture != nullptr);
}

void DesignPage::spaceEvenly() {
    const double lengthM = m_document.tube().tunnel.lengthM();
    FormDialog dialog(this, tr("Space evenly"), tr("Replaces all of one kind with evenly spaced copies of the first."));
    QComboBox* kinds = newComboBox({});
    for (const MarkerKind kind : placedKinds) {
        kinds->addItem(icon(Markers::iconName(kind)), Markers::name(kind));
    }
    dialog.addRow(tr("Kind"), kinds);
    QLineEdit* spacing = dialog.addNumber(tr("Every (m)"), 100, {lengthM / mostSpaced, lengthM}, "m");
    QLineEdit* first = dialog.addValue(tr("First at (m)"), {.key = "chainage_m", .range = {0, lengthM}}, {},
                                       tr("one spacing from portal A"), m_document.tube().tunnel.stationing());
    std::vector<double> chainagesM;
    const bool accepted = dialog.ask([&] {
        const double everyM = dialog.numberOf(spacing);
        const double firstM = dialog.valueOf(first).is_null() ? everyM : dialog.numberOf(first);
        for (int index = 0; firstM + index * everyM < lengthM - 1e-6; ++index) {
            chainagesM.push_back(firstM + index * everyM);
        }
        if (chainagesM.empty()) {
            throw Refusal(tr("None would lie inside the tunnel, which is %1 long.").arg(metresText(lengthM)));
        }
    });
    if (accepted) {
        Pointers added;
        m_document.edit(tr("Space evenly"), "/tunnel", [&](Draft& draft) {
            added = Markers::replace(draft, m_document, placedKinds.at(static_cast<std::size_t>(kinds->currentIndex())),
                                     chainagesM);
        });
        m_document.select(added);
    }
}

} // namespace tqra::ui

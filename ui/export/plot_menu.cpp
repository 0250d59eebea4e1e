#include "ui/export/plot_menu.h"

#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/export/figure_list.h"
#include "ui/figures/figures.h"
#include "ui/forms/figure_dialog.h"
#include "ui/plots/fn_plot.h"
#include "ui/views/crowd_view.h"
#include "ui/views/drawing_view.h"
#include "ui/views/profile_plot.h"
#include "ui/views/side_view.h"
#include "ui/views/time_plots.h"

#include <QApplication>
#include <QClipboard>
#include <QContextMenuEvent>
#include <QGraphicsView>
#include <QMenu>

namespace tqra::ui {
namespace {

/// Nothing for a view that cannot be composed.
std::optional<ComposedFigure> composedLike(const QWidget& view) {
    using enum FigureView;
    if (const auto* profile = qobject_cast<const ProfilePlot*>(&view)) {
        return ComposedFigure{.view = Profile, .quantity = profile->quantity().key.toStdString()};
    }
    if (const auto* map = qobject_cast<const SpaceTimeMap*>(&view)) {
        return ComposedFigure{.view = Map, .quantity = map->quantity().key.toStdString()};
    }
    for (const auto& [type, kind] : {std::pair{&FnPlot::staticMetaObject, FnCurves},
                                     {&ui::SideView::staticMetaObject, FigureView::SideView},
                                     {&CrowdView::staticMetaObject, Plan},
                                     {&EscapeTimePlot::staticMetaObject, EscapeTimes}}) {
        if (view.metaObject()->inherits(type)) {
            return ComposedFigure{.view = kind};
        }
    }
    return std::nullopt;
}

} // namespace

PlotMenu::PlotMenu(QWidget& window, Document& document, const RiskRunner& runner, const Player& player,
                   ChainageAxis& axis, FigureList& figures)
    : QObject(&figures), m_window(window), m_document(document), m_runner(runner), m_player(player), m_axis(axis),
      m_figures(figures) {
    qApp->installEventFilter(this);
}

bool PlotMenu::eventFilter(QObject* watched, QEvent* event) {
    auto* view = event->type() == QEvent::ContextMenu ? qobject_cast<QWidget*>(watched) : nullptr;
    if (view == nullptr || view->window() != &m_window || view->contextMenuPolicy() == Qt::PreventContextMenu) {
        return false;
    }
    view = qobject_cast<QGraphicsView*>(view->parent()) != nullptr ? view->parentWidget() : view;
    const auto figure =
        m_document.canRun() ? Figures::onScreen(*view, m_document, m_runner, m_player, m_axis) : std::nullopt;
    if (!figure && qobject_cast<DrawingView*>(view) == nullptr) {
        return false;
    }
    QMenu menu(&m_window);
    if (auto* drawing = qobject_cast<DrawingView*>(view)) {
        drawing->fillMenu(menu, drawing->mapFromGlobal(static_cast<QContextMenuEvent*>(event)->globalPos()));
    }
    menu.addActions(view->actions());
    menu.addSeparator();
    if (const std::optional<ComposedFigure> like = composedLike(*view)) {
        menu.addAction(like->view == FigureView::FnCurves ? tr("Compose an F-N figure…")
                                                          : tr("Keep as a figure of the report…"),
                       this, [this, like] { m_figures.add(*like); });
    }
    QAction* toFile = menu.addAction(tr("Export figure…"));
    QAction* asPicture = menu.addAction(tr("Copy figure"));
    QAction* asNumbers = menu.addAction(tr("Copy its numbers"));
    for (QAction* action : {toFile, asPicture, asNumbers}) {
        action->setEnabled(figure.has_value());
    }
    const QAction* picked = menu.exec(static_cast<QContextMenuEvent*>(event)->globalPos());
    attempt(m_window, [&] {
        if (picked == toFile) {
            FigureDialog(&m_window, m_document, {*figure}).exec();
        } else if (picked == asPicture) {
            FigureDialog::copy(*figure, figure->styleIn(m_document.baseProject().figures));
        } else if (picked == asNumbers) {
            QApplication::clipboard()->setText(qs(figure->csv()));
        }
    });
    return true;
}

} // namespace tqra::ui

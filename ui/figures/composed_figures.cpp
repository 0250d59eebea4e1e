#include "ui/figures/composed_figures.h"

#include "core/exchange/results/result_json.h"
#include "core/project/composed_curves.h"
#include "core/project/project_file.h"
#include "core/schema/schema.h"
#include "core/smoke/smoke_history.h"
#include "core/tables/table.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/figures/figure_numbers.h"
#include "ui/figures/figures.h"
#include "ui/plots/limit_lines.h"
#include "ui/runs/player.h"
#include "ui/runs/result_text.h"
#include "ui/runs/saved_results.h"
#include "ui/views/crowd_view.h"
#include "ui/views/side_view.h"
#include "ui/views/time_plots.h"

#include <ranges>

namespace tqra::ui {
namespace {

void namingTheFigure(const ComposedFigure& composed, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        const std::string& name = composed.name.empty() ? composed.id : composed.name;
        const Message& cause = error.diagnostics().front().message;
        throw InputError(name.empty() ? cause : Message("Figure \"{0}\": {1}", name, cause));
    }
}

Quantity quantityOf(const ComposedFigure& composed) {
    std::vector<std::string> keys;
    for (const Quantity& quantity : Quantity::all()) {
        if (keys.emplace_back(quantity.key.toStdString()) == composed.quantity) {
            return quantity;
        }
    }
    throw InputError(Message("{0} is not one of the choices (allowed: {1}).", composed.quantity, listText(keys)));
}

/// A later time would show the last moment under the wrong label.
void requireTimes(const ComposedFigure& composed, const Playback& playback) {
    if (composed.timesS.empty() || composed.timesS.size() > ComposedFigures::mostTimes) {
        throw InputError(Message("give from 1 to {0} times.", ComposedFigures::mostTimes));
    }
    if (const double lastS = std::ranges::max(composed.timesS); lastS > playback.durationS) {
        throw InputError(Message("this fire is followed for {0} s, not until {1} s.", playback.durationS, lastS));
    }
}

template <class Enum>
QString choiceText(const char* key, Enum value) {
    return translated(
        inputAt(std::string("/report/figures/0/") + key)->choices.at(static_cast<std::size_t>(value)).label);
}

} // namespace

std::vector<Project> ComposedFigures::runsWanted(const ComposedFigure& composed) const {
    std::vector<Project> wanted;
    namingTheFigure(composed, [&] {
        for (const ComposedCurve& curve : composed.curves) {
            if (curve.points.empty() && composed.view == FigureView::FnCurves) {
                if (Project project = projectOf(curve, m_document);
                    m_saved.runOf(project) == nullptr && std::ranges::count(wanted, project) == 0) {
                    wanted.push_back(std::move(project));
                }
            }
        }
    });
    return wanted;
}

Figure ComposedFigures::draw(const ComposedFigure& composed) const {
    Figure figure{.id = composed.id, .caption = qs(composed.name)};
    namingTheFigure(composed, [&] {
        composed.view == FigureView::FnCurves ? addCurves(composed, figure) : addFire(composed, figure);
    });
    figure.caption = figure.caption.isEmpty() ? choiceText("view", composed.view) : figure.caption;
    return figure;
}

QString ComposedFigures::nameOf(const ComposedCurve& curve, const Project& base) {
    if (!curve.name.empty() || !curve.points.empty()) {
        return curve.name.empty() ? tr("From a table") : qs(curve.name);
    }
    const DesignOption* option = findById(base.options, curve.option);
    QStringList parts{option != nullptr ? ui::nameOf(*option) : tr("Base design")};
    if (curve.method) {
        parts << choiceText("curves/0/method", *curve.method);
    }
    if (!curve.fire.empty() || curve.hazard != CurveHazard::Judged) {
        parts << (curve.fire.empty() ? choiceText("curves/0/hazard", curve.hazard)
                                     : ResultText::fireName(base.fires, curve.fire));
    }
    if (curve.tube != CurveTube::Whole) {
        parts << choiceText("curves/0/tube", curve.tube);
    }
    return parts.join(QStringLiteral(" · "));
}

void ComposedFigures::addCurves(const ComposedFigure& composed, Figure& figure) const {
    const Project base = readProject(m_document).project;
    FnPlot::Content content{.tunnelLengthM = base.tunnel.lengthM()};
    const std::vector<Criterion> criteria = criteriaToChooseFrom(base);
    for (const std::string& id : composed.criteria) {
        (content.criterion ? content.furtherCriteria.emplace_back() : content.criterion.emplace()) =
            requireById(criteria, id, "");
    }
    for (const ComposedCurve& curve : composed.curves) {
        FnPlot::Other& other = content.others.emplace_back(
            FnPlot::Other{.name = nameOf(curve, base), .isOfPoints = !curve.points.empty()});
        for (const auto& [n, f] : curve.points) {
            other.curve.push_back({n, f, f, f});
        }
        if (const Project project = projectOf(curve, m_document);
            curve.points.empty() && m_saved.runOf(project) != nullptr) {
            other.curve = pointsOf(curve, project, *m_saved.runOf(project));
        }
        for (FnPoint& point : other.curve) {
            point = composed.showsBands ? point : FnPoint{point.n, point.f, point.f, point.f};
        }
    }
    auto* plot = new FnPlot;
    plot->setContent(std::move(content));
    figure.usualHeightMm = 120;
    figure.add(plot);
}

void ComposedFigures::addFire(const ComposedFigure& composed, Figure& figure) const {
    Subject subject{projectOf({.option = composed.option}, m_document)};
    if (composed.sampledFire.empty()) {
        subject.scenario = requireById(subject.project.scenarios, composed.scenario, "");
    } else {
        subject.scenario = readScenario(Json::parse(composed.sampledFire, nullptr, false));
    }
    ChainageAxis& axis = Figures::addAxis(figure, subject.project);
    figure.usualHeightMm = 80;
    if (composed.view == FigureView::SideView || composed.view == FigureView::Plan) {
        addMoments(composed, subject, figure);
    } else if (composed.view == FigureView::Profile) {
        addProfiles(composed, subject, figure);
    } else {
        Player& player = Figures::addPlayer(figure, subject);
        auto* map = composed.view == FigureView::Map ? new SpaceTimeMap(axis, player) : nullptr;
        TimePlot* plot = map != nullptr ? static_cast<TimePlot*>(map) : new EscapeTimePlot(axis, player);
        figure.add(plot);
        if (map != nullptr) {
            map->setQuantity(quantityOf(composed));
        }
        plot->layer("overlay")->setVisible(false); // the player's clock
    }
    figure.add(new Ruler(axis), 0);
}

void ComposedFigures::addMoments(const ComposedFigure& composed, const Subject& subject, Figure& figure) {
    const bool isSide = composed.view == FigureView::SideView;
    std::vector<const Player*> players;
    for (std::size_t index = 0; index == 0 || index < composed.timesS.size(); ++index) {
        Player& player = Figures::addPlayer(figure, subject);
        requireTimes(composed, player.main()->playback);
        player.seek(composed.timesS[index]);
        ChainageView* view = isSide
                                 ? static_cast<ChainageView*>(new SideView(*figure.axis, player))
                                 : new CrowdView(*figure.axis, Figures::addDocument(figure, subject.project), player);
        view->setCaption(tr("%1 min").arg(clockText(player.timeS())));
        figure.add(view);
        players.push_back(&player);
    }
    figure.usualHeightMm = 10 + (isSide ? 28.0 : 34.0) * static_cast<double>(players.size());
    figure.numbers = [players, isSide] {
        std::string csv;
        for (const Player* player : players) {
            const std::string own = isSide ? smokeNumbers(*player) : crowdNumbers(*player);
            csv += own.substr(csv.empty() ? 0 : own.find('\n') + 1);
        }
        return csv;
    };
}

void ComposedFigures::addProfiles(const ComposedFigure& composed, const Subject& subject, Figure& figure) {
    constexpr double mostTimesLimit = 4; // the flames would flatten the rest
    const Quantity quantity = quantityOf(composed);
    const Showing& showing = *Figures::addPlayer(figure, subject).main();
    requireTimes(composed, showing.playback);
    auto* plot = new ChainagePlot(*figure.axis, quantity.name);
    figure.add(plot);
    plot->moveLegendAbove();
    const FieldGrid grid = showing.playback.smoke->grid();
    for (const double timeS : composed.timesS) {
        QCPGraph* line =
            plot->addLine({}, {}, curvePen(plot->graphCount(), Qt::black), tr("%1 min").arg(clockText(timeS)));
        for (std::size_t cell = 0; cell < grid.cells; ++cell) {
            line->addData(grid.centreM(cell), quantity.at(showing, timeS, grid.centreM(cell)));
        }
    }
    plot->yAxis->rescale();
    QCPRange range = plot->yAxis->range();
    range.expand(0);
    if (quantity.limit != nullptr) {
        const double limit = quantity.limit(showing.project.egress.limits);
        plot->addLine({0, showing.project.tunnel.lengthM()}, {limit, limit}, QPen(colour::vermilion, 1.2, Qt::DashLine),
                      tr("Limit"));
        range.upper = std::max(limit, quantity.lowIsBad ? range.upper : std::min(range.upper, mostTimesLimit * limit));
    }
    plot->yAxis->setRange(range.lower, range.upper + 0.05 * range.size());
    plot->yAxis->setLabel(withUnit(quantity.name, quantity.unit));
}

} // namespace tqra::ui

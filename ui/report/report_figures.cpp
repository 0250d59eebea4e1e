#include "ui/report/report_figures.h"

#include "core/exchange/fds/fds_input.h"
#include "core/model/tubes.h"
#include "core/risk/hazard_risks.h"
#include "core/risk/risk_along.h"
#include "core/risk/verdict.h"
#include "ui/common/chainage_view.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/figures/composed_figures.h"
#include "ui/figures/figure_numbers.h"
#include "ui/figures/figures.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/fn_plot.h"
#include "ui/report/findings.h"
#include "ui/runs/player.h"
#include "ui/runs/result_text.h"
#include "ui/views/hazard_curves.h"
#include "ui/views/study_chart.h"
#include "ui/views/time_plots.h"

#include <fmt/format.h>

#include <ranges>
#include <set>

namespace tqra::ui {
namespace {

class StationTicker final : public QCPAxisTicker {
    QString getTickLabel(double drawnM, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return stationText({drawnM}, 0);
    }
};

} // namespace

Figure ReportFigures::curve(const Findings& findings, const Criterion* criterion) {
    const RiskResult& result = *findings.result;
    Figure figure{.id = "f-n-curve", .caption = tr("F-N curve."), .usualHeightMm = 110};
    FnPlot::Content content{
        .curve = result.fnCurve, .name = tr("This tunnel"), .tunnelLengthM = findings.project.tunnel.lengthM()};
    if (criterion != nullptr) {
        content.criterion = *criterion;
        figure.caption = tr("F-N curve of %1 against the criterion \"%2\".")
                             .arg(translated(judgedHazards(*criterion, findings.project)), ui::nameOf(*criterion));
        const Judged judged = judgedBy(*criterion, findings.project, result);
        content.curve = judged.curve;
        if (judged.tube) {
            content.tunnelLengthM = judged.lengthM;
            content.name = translated(tubeName(*judged.tube));
        }
        figure.id += criterion == leadingCriterion(findings.project) ? "" : "-" + safeFileName(criterion->id);
    }
    if (content.curve.empty() || content.curve[0].f <= 0) {
        content.note = tr("No simulated fire\nhas one death or more");
    }
    auto* plot = new FnPlot;
    plot->setContent(std::move(content));
    figure.add(plot);
    return figure;
}

void ReportFigures::addBreakdown(const Findings& findings, std::vector<Figure>& figures) {
    const RiskResult& result = *findings.result;
    const double lengthM = findings.project.tunnel.lengthM();
    const auto addShares = [&](const char* id, const QString& title, Qt::Orientation way,
                               const std::vector<ShareChart::Bar>& bars) {
        auto* chart = new ShareChart(title, way);
        chart->setBars(bars);
        figures.emplace_back(Figure{.id = id, .caption = title + '.', .usualHeightMm = 65}).add(chart);
    };
    std::vector<ShareChart::Bar> bars;
    for (const RiskShare& share : result.riskByFire) {
        bars.push_back({ResultText::fireName(findings.project.fires, share.id), share.risk});
    }
    std::ranges::sort(bars, {}, &ShareChart::Bar::value);
    addShares("risk-by-fire", tr("Risk by fire (%)"), Qt::Horizontal, bars);
    bars.clear();
    for (const double risk : result.riskByHour) {
        bars.push_back({QString::number(bars.size()), risk});
    }
    addShares("risk-by-hour-of-the-day", tr("Risk by hour of the day (%)"), Qt::Vertical, bars);

    auto* plot = new Plot(tr("Risk by fire site"));
    const Stationing drawing = findings.project.tunnel.stationing();
    const double stretchM = lengthM / static_cast<double>(result.riskByChainage.size());
    const auto fill = [&](auto* plottable, const std::vector<double>& risks) {
        for (const double risk : risks) {
            plottable->addData(drawing.drawnM((plottable->dataCount() + 0.5) * stretchM),
                               100 * risk / result.expectedDeaths);
        }
        plottable->setPen(Qt::NoPen);
        return plottable;
    };
    const bool isAtPositions = hasFiresAtPositions(findings.project);
    const RiskAlong along = smoothedAlong(result, result.riskByChainage);
    QString caption = tr("Risk by where the fire is, in stretches of %1.").arg(metresText(stretchM));
    if (isAtPositions) {
        QCPBars* stretches = fill(new QCPBars(plot->xAxis, plot->yAxis), result.riskByChainage);
        stretches->setWidth(0.85 * stretchM);
        stretches->setBrush(colour::blue);
    } else {
        QCPGraph* band = fill(plot->addGraph(), along.high);
        band->setChannelFillGraph(fill(plot->addGraph(), along.low));
        band->setBrush(translucent(colour::blue, 0.25));
        fill(plot->addGraph(), along.risks)->setPen(QPen(colour::blue, 1.5));
        caption += ' ' + tr("Smoothed over %1, with the 95 % band of sampling error.")
                             .arg(metresText(std::round(2 * along.blur * lengthM)));
    }
    plot->xAxis->setLabel(tr("Chainage of the fire (m)"));
    plot->yAxis->setLabel(tr("Share of the risk (%)"));
    plot->xAxis->setRange(drawing.drawnM(0), drawing.drawnM(lengthM));
    plot->xAxis->setRangeReversed(drawing.falls);
    if (!drawing.isPlain()) {
        plot->xAxis->setTicker(QSharedPointer<StationTicker>::create());
    }
    plot->yAxis->setRange(0, 110 * std::ranges::max(isAtPositions ? result.riskByChainage : along.high) /
                                 result.expectedDeaths);
    figures
        .emplace_back(Figure{.id = "risk-by-chainage",
                             .caption = caption,
                             .numbers = [csv = stretchNumbers(&result, lengthM)] { return csv; },
                             .usualHeightMm = 60})
        .add(plot);
}

Figure ReportFigures::fires(const Findings& findings) {
    auto* plot = new Plot(tr("Design fires"));
    plot->moveLegendBelow(2);
    std::size_t count = 0;
    for (const RiskShare& share : findings.result->riskByFire) {
        const DesignFire& fire = *findById(findings.project.fires, share.id);
        QVector<double> minutes;
        QVector<double> heatMw;
        for (const CurvePoint& point : heatReleaseCurve(fire)) {
            minutes << point.x / 60;
            heatMw << point.y;
        }
        plot->addLine(minutes, heatMw, seriesPen(count), ui::nameOf(fire));
        ++count;
    }
    plot->rescaleAxes();
    plot->yAxis->setRange(0, 1.05 * plot->yAxis->range().upper);
    plot->xAxis->setLabel(tr("Time from ignition (min)"));
    plot->yAxis->setLabel(tr("Heat release (MW)"));
    Figure figure{.id = "design-fires", .caption = tr("The design fires of the assessment."), .usualHeightMm = 80};
    figure.add(plot);
    return figure;
}

void ReportFigures::addScenario(const Subject& subject, const std::string& id, std::vector<Figure>& figures) {
    Figure map{.id = id + "-map",
               .caption = tr("%1: the air at head height, with people's paths. A cross marks where someone dies, and a "
                             "dashed line a rescue crew.")
                              .arg(subject.title),
               .usualHeightMm = 85};
    Figure times{.id = id + "-escape",
                 .caption =
                     tr("%1: when each place passes a tenability limit (ASET), against when the last person has left "
                        "it (RSET). Passing a limit is not yet deadly.")
                         .arg(subject.title),
                 .usualHeightMm = 70};
    for (Figure* figure : {&map, &times}) {
        Player& player = Figures::addPlayer(*figure, subject);
        ChainageAxis& axis = Figures::addAxis(*figure, subject.project);
        figure->add(figure == &map ? static_cast<QWidget*>(new SpaceTimeMap(axis, player))
                                   : new EscapeTimePlot(axis, player));
        figure->add(new Ruler(axis), 0);
        static_cast<Plot*>(figure->parts[0].view.data())->layer("overlay")->setVisible(false); // the player's clock
        figures.push_back(*figure);
    }
}

/// The first few that differ.
void ReportFigures::addSections(const Project& project, std::vector<Figure>& figures) {
    constexpr std::size_t mostShown = 3;
    std::set<std::tuple<double, double, double>> shown;
    for (std::size_t index = 0; index < project.tunnel.sections.size() && shown.size() < mostShown; ++index) {
        const CrossSection size = crossSection(project.tunnel.sections[index]);
        if (shown.emplace(size.areaM2, size.widthM, size.heightM).second) {
            figures.push_back(Figures::crossSection(project, index));
        }
    }
}

std::string ReportFigures::idOfChart(std::string_view study, const StudyChart& chart) {
    return safeFileName(study) + "-" + safeFileName(chart.key);
}

std::vector<Figure> ReportFigures::of(const Findings& findings, bool withAllComposed) {
    const Project& project = findings.project;
    const RiskResult& result = *findings.result;
    std::vector<Figure> figures{Figures::tunnel(project), curve(findings, leadingCriterion(project))};
    for (const Criterion& criterion : project.risk.criteria) {
        if (&criterion != leadingCriterion(project)) {
            figures.push_back(curve(findings, &criterion));
        }
    }
    addSections(project, figures);
    figures.push_back(Figures::traffic(project));
    auto* hazards = new FnPlot;
    hazards->setContent(hazardCurves(result));
    figures
        .emplace_back(Figure{.id = "hazard-curves", .caption = tr("F-N curves of the hazards."), .usualHeightMm = 110})
        .add(hazards);
    if (!result.riskByFire.empty()) {
        figures.push_back(fires(findings));
    }
    if (result.expectedDeaths > 0) {
        addBreakdown(findings, figures);
    }
    for (std::size_t rank = 1; rank <= std::min(illustratedScenarios, result.keyScenarios.size()); ++rank) {
        addScenario({project, result.keyScenarios[rank - 1].scenario, tr("Key scenario %1").arg(rank)},
                    fmt::format("key-{}", rank), figures);
    }
    for (std::size_t index = 0; index < findings.cfdChecks.size(); ++index) {
        const Comparison& compared = findings.cfdChecks[index].comparison;
        for (const ComparedReading& reading : compared.readings) {
            figures.push_back(Figures::comparison(reading, compared.fireChainageM));
            figures.back().id = fmt::format("cfd-{}-{}", index + 1, tqra::nameOf(reading.reading).key);
        }
    }
    for (const auto& [study, answer] : findings.studies) {
        for (const StudyChart& chart : answer.charts) {
            figures
                .emplace_back(Figure{
                    .id = idOfChart(study->id, chart),
                    .caption = translated(chart.title) + '.',
                    .numbers = [chart] { return chartNumbers(chart); },
                    .usualHeightMm = chart.kind == ChartKind::Bars
                                         ? std::clamp(35 + 10.0 * static_cast<double>(chart.rows.size()), 60.0, 190.0)
                                     : chart.kind == ChartKind::FnCurves ? 112.0
                                                                         : 100.0})
                .add(makeChart(chart));
        }
    }
    for (const ComposedFigure& composed : project.report.figures) {
        if (composed.inReport || withAllComposed) {
            figures.push_back(ComposedFigures(findings.document, findings.saved).draw(composed));
        }
    }
    return figures;
}

} // namespace tqra::ui

#include "ui/report/figures.h"

#include "core/io/fds_input.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/editor/alignment_views.h"
#include "ui/editor/cross_section_view.h"
#include "ui/editor/plan_view.h"
#include "ui/playback/crowd_view.h"
#include "ui/playback/player.h"
#include "ui/playback/side_view.h"
#include "ui/playback/time_plots.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/fn_plot.h"
#include "ui/report/figure_numbers.h"
#include "ui/report/findings.h"
#include "ui/results/result_text.h"
#include "ui/results/risk_runner.h"
#include "ui/results/risk_strip.h"
#include "ui/studies/study_chart.h"

#include <QDir>
#include <QEventLoop>
#include <QRegularExpression>
#include <fmt/format.h>

#include <ranges>

namespace tqra::ui {
namespace {

ChainageAxis& addAxis(Figure& figure, const Project& project) {
    figure.axis = &figure.keep(new ChainageAxis);
    figure.axis->setLength(project.tunnel.lengthM());
    figure.axis->fit();
    return *figure.axis;
}

Document& addDocument(Figure& figure, const Project& project) {
    Document& document = figure.keep(new Document);
    document.reset(toJson(project));
    return document;
}

/// Loads a scenario and waits for it.
void load(Player& player, const Subject& subject) {
    const LanguageScope meanwhile(std::nullopt); // the window goes on while this waits
    player.load(subject, std::nullopt);
    QEventLoop loop;
    QObject::connect(&player, &Player::loaded, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (player.main() == nullptr) {
        throw std::runtime_error(player.failure().toStdString());
    }
}

/// The key of a view's style in the project file, so it must not follow the language.
std::string idOf(const QWidget& view) {
    static const QRegularExpression joint("(?<=[a-z])(?=[A-Z])");
    if (const auto* plot = dynamic_cast<const ShowsStudyChart*>(&view)) {
        return "study-" + safeFileName(plot->studyChart().key);
    }
    const QString className = QString(view.metaObject()->className()).section("::", -1);
    return (view.objectName().isEmpty() ? className.split(joint).join('-').toLower() : view.objectName()).toStdString();
}

} // namespace

Figure Figures::tunnel(const Project& project) {
    Figure figure{.id = "tunnel",
                  .caption = tr("The tunnel in plan and elevation. Arrows mark exits, rotors jet fans, flames named "
                                "scenarios, and rings the fire sites of the assessment."),
                  .usualHeightMm = 70};
    ChainageAxis& axis = addAxis(figure, project);
    Document& document = addDocument(figure, project);
    figure.add(new PlanView(axis, document), 2);
    figure.add(new ElevationView(axis, document));
    figure.add(new Ruler(axis), 0);
    figure.numbers = [&document] { return tunnelNumbers(document.project()); };
    return figure;
}

Figure Figures::curve(const Findings& findings, const Criterion* criterion) {
    const RiskResult& result = *findings.result;
    Figure figure{.id = "f-n-curve", .caption = tr("F-N curve."), .usualHeightMm = 110};
    FnPlot::Content content{
        .curve = result.fnCurve, .name = tr("F-N curve"), .tunnelLengthM = findings.project.tunnel.lengthM()};
    if (criterion != nullptr) {
        content.criterion = *criterion;
        figure.caption = tr("F-N curve against the criterion \"%1\".").arg(ui::nameOf(*criterion));
        figure.id += criterion == findings.project.risk.criteria.data() ? "" : "-" + safeFileName(criterion->id);
    }
    if (result.fnCurve.empty() || result.fnCurve[0].f <= 0) {
        content.note = tr("No simulated fire\nhas one death or more");
    }
    auto* plot = new FnPlot;
    plot->setContent(std::move(content));
    figure.add(plot);
    return figure;
}

void Figures::addBreakdown(const Findings& findings, std::vector<Figure>& figures) {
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
        bars.push_back({ResultText::fireName(findings.project, share.id), share.risk});
    }
    std::ranges::sort(bars, {}, &ShareChart::Bar::value);
    addShares("risk-by-fire", tr("Risk by fire (%)"), Qt::Horizontal, bars);
    bars.clear();
    for (const double risk : result.riskByHour) {
        bars.push_back({QString::number(bars.size()), risk});
    }
    addShares("risk-by-hour-of-the-day", tr("Risk by hour of the day (%)"), Qt::Vertical, bars);

    auto* plot = new Plot(tr("Risk by fire site"));
    auto* stretches = new QCPBars(plot->xAxis, plot->yAxis);
    const double stretchM = lengthM / static_cast<double>(result.riskByChainage.size());
    for (const double risk : result.riskByChainage) {
        stretches->addData((stretches->dataCount() + 0.5) * stretchM, 100 * risk / result.expectedDeaths);
    }
    stretches->setWidth(0.85 * stretchM);
    stretches->setPen(Qt::NoPen);
    stretches->setBrush(colour::blue);
    plot->xAxis->setLabel(tr("Chainage of the fire (m)"));
    plot->yAxis->setLabel(tr("Share of the risk (%)"));
    plot->xAxis->setRange(0, lengthM);
    plot->yAxis->setRange(0, 110 * std::ranges::max(result.riskByChainage) / result.expectedDeaths);
    figures
        .emplace_back(Figure{.id = "risk-by-chainage",
                             .caption = tr("Risk by where the fire is, in stretches of %1.").arg(metresText(stretchM)),
                             .numbers = [csv = stretchNumbers(&result, lengthM)] { return csv; },
                             .usualHeightMm = 60})
        .add(plot);
}

Figure Figures::fires(const Findings& findings) {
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

void Figures::addScenario(const Subject& subject, const std::string& id, std::vector<Figure>& figures) {
    Figure map{.id = id + "-map",
               .caption =
                   tr("%1: the air at head height, with people's paths. A cross marks where someone is overcome.")
                       .arg(subject.title),
               .usualHeightMm = 85};
    Figure times{.id = id + "-escape",
                 .caption = tr("%1: available against required escape time. ASET leaves out radiation, which near the "
                               "flames overcomes people sooner.")
                                .arg(subject.title),
                 .usualHeightMm = 70};
    for (Figure* figure : {&map, &times}) {
        Player& player = figure->keep(new Player);
        load(player, subject);
        ChainageAxis& axis = addAxis(*figure, subject.project);
        figure->add(figure == &map ? static_cast<QWidget*>(new SpaceTimeMap(axis, player))
                                   : new EscapeTimePlot(axis, player));
        figure->add(new Ruler(axis), 0);
        static_cast<Plot*>(figure->parts[0].view.data())->layer("overlay")->setVisible(false); // the player's clock
        figures.push_back(*figure);
    }
}

Figure Figures::comparison(const ComparedReading& reading, double fireChainageM) {
    constexpr std::size_t mostDevices = 4;
    const ReadingName name = tqra::nameOf(reading.reading);
    // Spread over the devices, in order of chainage, that are clear of the flames and see something.
    const auto peak = [](const ComparedSeries* one) {
        return std::abs(one->reference.values.back() - one->reference.values[0]) +
               std::abs(one->solver.back() - one->solver[0]);
    };
    std::vector<const ComparedSeries*> clear;
    for (const ComparedSeries& series : reading.series) {
        if (std::abs(series.reference.chainageM - fireChainageM) > nearFireM) {
            clear.push_back(&series);
        }
    }
    const double most = peak(std::ranges::max(clear, {}, peak));
    std::erase_if(clear, [&](const ComparedSeries* one) { return peak(one) < most / 20; });
    std::ranges::stable_sort(clear, {}, [](const ComparedSeries* one) { return one->reference.chainageM; });

    auto* plot = new Plot(translated(name.label));
    plot->moveLegendBelow(2);
    const std::size_t count = std::min(mostDevices, clear.size());
    constexpr std::array marks{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare, QCPScatterStyle::ssTriangle,
                               QCPScatterStyle::ssCross};
    for (std::size_t index = 0; index < count; ++index) {
        const auto& [reference, solver, difference] = *clear[(2 * index + 1) * clear.size() / (2 * count)];
        const QVector<double> timesS(reference.timesS.begin(), reference.timesS.end());
        QCPGraph* seen = plot->addLine(timesS, {reference.values.begin(), reference.values.end()}, Qt::NoPen,
                                       tr("%1, reference").arg(qs(reference.name)));
        seen->setScatterStyle(QCPScatterStyle(marks[index], QPen(seriesPen(index).color()), Qt::NoBrush, 4));
        plot->addLine(timesS, {solver.begin(), solver.end()}, seriesPen(index),
                      difference.erd ? tr("solver, ERD %1").arg(exactText(std::round(*difference.erd * 100) / 100))
                                     : tr("solver"));
    }
    plot->rescaleAxes();
    plot->yAxis->scaleRange(1.06);
    plot->xAxis->setLabel(tr("Time from ignition (s)"));
    plot->yAxis->setLabel(withUnit(translated(name.label), qs(name.unit)));
    Figure figure{.id = std::string("comparison-") + name.key,
                  .caption = tr("%1: the built-in solver against the reference.").arg(translated(name.label)),
                  .usualHeightMm = 90};
    figure.add(plot);
    return figure;
}

std::string Figures::idOfChart(std::string_view study, const StudyChart& chart) {
    return safeFileName(study) + "-" + safeFileName(chart.key);
}

std::vector<Figure> Figures::ofReport(const Findings& findings) {
    const Project& project = findings.project;
    const RiskResult& result = *findings.result;
    std::vector<Figure> figures{
        tunnel(project), curve(findings, project.risk.criteria.empty() ? nullptr : project.risk.criteria.data())};
    for (const Criterion& criterion : project.risk.criteria | std::views::drop(1)) {
        figures.push_back(curve(findings, &criterion));
    }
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
            figures.push_back(comparison(reading, compared.fireChainageM));
            figures.back().id = fmt::format("cfd-{}-{}", index + 1, tqra::nameOf(reading.reading).key);
        }
    }
    for (const auto& [study, answer] : findings.studies) {
        for (const StudyChart& chart : answer.charts) {
            figures
                .emplace_back(Figure{.id = idOfChart(study->id, chart),
                                     .caption = translated(chart.title) + '.',
                                     .numbers = [chart] { return chartNumbers(chart); },
                                     .usualHeightMm = chart.kind == ChartKind::FnCurves ? 130.0 : 100.0})
                .add(makeChart(chart));
        }
    }
    return figures;
}

std::optional<Figure> Figures::onScreen(QWidget& view, const Document& document, const RiskRunner& runner,
                                        const Player& player, ChainageAxis& axis) {
    if (dynamic_cast<DrawingView*>(&view) != nullptr && dynamic_cast<CurveView*>(&view) == nullptr) {
        return tunnel(document.project());
    }
    const bool alongTunnel = view.inherits("tqra::ui::ChainagePlot") || view.inherits("tqra::ui::ChainageView");
    const bool isSection = qobject_cast<CrossSectionView*>(&view) != nullptr;
    if (qobject_cast<Ruler*>(&view) != nullptr ||
        !(alongTunnel || isSection || view.inherits("tqra::ui::Plot") || view.inherits("tqra::ui::ChartView"))) {
        return std::nullopt;
    }
    Figure figure{.id = idOf(view), .caption = view.accessibleName(), .parts = {{&view}}};
    if (alongTunnel) {
        figure.axis = &axis;
        figure.usualHeightMm = 70;
        figure.add(new Ruler(axis), 0);
    }
    if (isSection || qobject_cast<CurveView*>(&view) != nullptr) {
        figure.numbers = [&document] { return tunnelNumbers(document.project()); };
    } else if (qobject_cast<RiskStrip*>(&view) != nullptr) {
        figure.numbers = [&] { return stretchNumbers(runner.current(), document.project().tunnel.lengthM()); };
    } else if (qobject_cast<SideView*>(&view) != nullptr) {
        figure.numbers = [&player] { return smokeNumbers(player); };
    } else if (qobject_cast<CrowdView*>(&view) != nullptr) {
        figure.numbers = [&player] { return crowdNumbers(player); };
    } else if (const auto* plot = dynamic_cast<ShowsStudyChart*>(&view)) {
        figure.numbers = [chart = plot->studyChart()] { return chartNumbers(chart); };
    }
    return figure;
}

FigureStyle Figures::frameStyle(const Project& project) {
    const FigureStyle* saved = findById(project.figures, "frames");
    return saved != nullptr ? *saved : FigureStyle{.id = "frames", .widthMm = 254, .heightMm = 101.6, .dpi = 150};
}

int Figures::writeFrames(const Subject& subject, const QString& folder, double stepS, FigureStyle style,
                         const std::function<bool(double)>& goOn) {
    Figure figure;
    Player& player = figure.keep(new Player);
    load(player, subject);
    const Playback& playback = player.main()->playback;
    constexpr int mostFrames = 9999;
    const double frames = std::ceil(playback.durationS / stepS) + 1;
    if (frames > mostFrames) {
        throw InputError(Message("{0} frames are too many (allowed: {1}). Take a longer step.", frames, mostFrames));
    }
    ChainageAxis& axis = addAxis(figure, subject.project);
    figure.add(new SideView(axis, player), 3);
    figure.add(new CrowdView(axis, addDocument(figure, subject.project), player), 4);
    figure.add(new Ruler(axis), 0);
    const auto* picked = std::get_if<Scenario>(&subject.scenario);
    const QString fire = picked != nullptr ? ResultText::title(subject.project, *picked) : subject.title;
    const QString title =
        (style.title.empty() ? fire : qs(style.title)) + (playback.cfd ? tr(" (smoke from imported CFD)") : "");
    const auto fileOf = [&](int frame) {
        return QDir(folder).filePath(QStringLiteral("frame-%1.png").arg(frame, 4, 10, QChar('0')));
    };
    QDir().mkpath(folder);
    int written = 0;
    const auto mayGoOn = [&] {
        const LanguageScope meanwhile(std::nullopt);
        return goOn(written / frames);
    };
    while (written < frames && mayGoOn()) {
        player.seek(written * stepS);
        style.title = tr("%1, at %2 min").arg(title, clockText(player.timeS())).toStdString();
        figure.save(fileOf(++written), style);
    }
    // The tail of a longer sequence would run on into another fire.
    for (int stale = written + 1; QFile::remove(fileOf(stale)); ++stale) {
    }
    return written;
}

} // namespace tqra::ui

#include "ui/figures/figures.h"

#include "core/exchange/fds/comparison.h"
#include "core/exchange/fds/fds_input.h"
#include "core/model/tubes.h"
#include "core/project/project_file.h"
#include "core/traffic/demand.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/figures/figure_numbers.h"
#include "ui/plots/chart_view.h"
#include "ui/runs/player.h"
#include "ui/runs/result_text.h"
#include "ui/runs/risk_runner.h"
#include "ui/views/alignment_views.h"
#include "ui/views/cross_section_view.h"
#include "ui/views/crowd_view.h"
#include "ui/views/plan_view.h"
#include "ui/views/risk_strip.h"
#include "ui/views/side_view.h"
#include "ui/views/study_chart.h"

#include <QDir>
#include <QEventLoop>
#include <QRegularExpression>

namespace tqra::ui {
namespace {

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

Document& Figures::addDocument(Figure& figure, const Project& project) {
    Document& document = figure.keep(new Document);
    document.reset(toJson(project));
    return document;
}

ChainageAxis& Figures::addAxis(Figure& figure, const Project& project) {
    figure.axis = &figure.keep(new ChainageAxis);
    figure.axis->setStationing(project.tunnel.stationing());
    figure.axis->setLength(std::max(project.tunnel.lengthM(), tunnelOf(project, WhichTube::Second).lengthM()));
    figure.axis->fit();
    return *figure.axis;
}

Player& Figures::addPlayer(Figure& figure, const Subject& subject) {
    Player& player = figure.keep(new Player);
    const LanguageScope meanwhile(std::nullopt); // the window goes on while this waits
    player.load(subject, std::nullopt);
    QEventLoop loop;
    QObject::connect(&player, &Player::loaded, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (player.main() == nullptr) {
        throw std::runtime_error(player.failure().toStdString());
    }
    return player;
}

Figure Figures::tunnel(const Project& project) {
    Figure figure{.id = "tunnel",
                  .caption = tr("The tunnel in plan and elevation. Arrows mark the exits, and rotors the jet fans."),
                  .usualHeightMm = project.secondTube ? 90.0 : 70.0};
    ChainageAxis& axis = addAxis(figure, project);
    Project drawn = project;
    drawn.scenarios.clear();
    drawn.frequency.positions.clear();
    Document& document = addDocument(figure, drawn);
    figure.add(new PlanView(axis, document), project.secondTube ? 3 : 2);
    figure.add(new ElevationView(axis, document));
    figure.add(new Ruler(axis), 0);
    figure.numbers = [&document] { return tunnelNumbers(document.project()); };
    return figure;
}

Figure Figures::crossSection(const Project& project, std::size_t section) {
    Figure figure{.id = "cross-section" + (section > 0 ? "-" + std::to_string(section + 1) : ""),
                  .caption = tr("The cross-section, with a lorry and cars for scale."),
                  .usualHeightMm = 60};
    Document& document = addDocument(figure, project);
    auto* view = new CrossSectionView(document);
    view->setSection(section);
    view->hideControls();
    figure.add(view);
    figure.numbers = [&document] { return tunnelNumbers(document.project()); };
    return figure;
}

Figure Figures::traffic(const Project& project) {
    auto* plot = new Plot(tr("Traffic by the hour"));
    plot->moveLegendBelow(3);
    for (const TrafficHour& hour : trafficHours(project.traffic)) {
        if (hour.hour == 0) {
            plot->addLine({}, {}, seriesPen(hour.day), wordsOf(project.traffic.days[hour.day].id))
                ->setLineStyle(QCPGraph::lsStepLeft);
        }
        plot->graph()->addData(hour.hour, hour.demand.totalPerHour());
        if (hour.hour + 1 == hoursPerDay) {
            plot->graph()->addData(hoursPerDay, hour.demand.totalPerHour());
        }
    }
    plot->rescaleAxes();
    const auto hours = QSharedPointer<QCPAxisTickerFixed>::create();
    hours->setTickStep(3);
    plot->xAxis->setTicker(hours);
    plot->xAxis->setLabel(tr("Hour of the day"));
    plot->yAxis->setLabel(tr("Vehicles an hour"));
    plot->yAxis->setRange(0, std::max(1.0, 1.08 * plot->yAxis->range().upper));
    Figure figure{.id = "traffic",
                  .caption = project.secondTube ? tr("The traffic of the first tube, by the hour.")
                                                : tr("The traffic by the hour."),
                  .usualHeightMm = 60};
    figure.add(plot);
    return figure;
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

FigureStyle Figures::frameStyle(const std::vector<FigureStyle>& saved) {
    const FigureStyle* own = findById(saved, "frames");
    return own != nullptr ? *own : FigureStyle{.id = "frames", .widthMm = 254, .heightMm = 101.6, .dpi = 150};
}

int Figures::writeFrames(const Subject& subject, const QString& folder, double stepS, FigureStyle style,
                         const std::function<bool(double)>& goOn) {
    Figure figure;
    Player& player = addPlayer(figure, subject);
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

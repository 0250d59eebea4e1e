#include "ui/views/time_plots.h"

#include "core/risk/escape_times.h"
#include "core/smoke/smoke_history.h"
#include "ui/common/chainage_view.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/runs/player.h"

#include <cmath>

namespace tqra::ui {
namespace {

constexpr double secondsPerMinute = 60;
constexpr double gap = std::numeric_limits<double>::quiet_NaN();

/// Where and when people died.
void addFallen(Plot& plot, const Playback& playback, const QColor& ink, const QString& name) {
    QCPGraph* fallen = plot.addLine({}, {}, Qt::NoPen, name);
    fallen->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCross, QPen(ink, 1.6), Qt::NoBrush, 7));
    for (const Track& track : playback.trace.tracks) {
        if (!track.points.empty() && track.points.back().activity == Activity::Incapacitated) {
            fallen->addData(track.points.back().chainageM, track.points.back().timeS / secondsPerMinute);
        }
    }
}

/// For each cell, the last time in minutes at which anyone was in it.
QVector<double> lastPresence(const Playback& playback) {
    const FieldGrid grid = playback.smoke->grid();
    QVector<double> minutes(static_cast<qsizetype>(grid.cells), gap);
    const auto cellOf = [&](const TrackPoint& point) {
        return std::clamp<qsizetype>(static_cast<qsizetype>(point.chainageM / grid.cellLengthM), 0, minutes.size() - 1);
    };
    for (const Track& track : playback.trace.tracks) {
        for (std::size_t index = 0; index < track.points.size(); ++index) {
            const TrackPoint& to = track.points[index];
            const qsizetype from = cellOf(track.points[index > 0 ? index - 1 : 0]);
            for (qsizetype cell = std::min(from, cellOf(to)); cell <= std::max(from, cellOf(to)); ++cell) {
                minutes[cell] = std::fmax(minutes[cell], to.timeS / secondsPerMinute);
            }
        }
    }
    return minutes;
}

} // namespace

TimePlot::TimePlot(ChainageAxis& axis, Player& player, const QString& accessibleName)
    : ChainagePlot(axis, accessibleName), m_player(player) {
    yAxis->setLabel(tr("Time (min)"));
    connect(&player, &Player::loaded, this, &TimePlot::rebuild);
    connect(&player, &Player::timeChanged, this, &TimePlot::showTime);
    connect(this, &ChainagePlot::clicked, this,
            [this](double /*chainageM*/, double minutes) { m_player.seek(minutes * secondsPerMinute); });
}

void TimePlot::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void TimePlot::rebuild() {
    if (!isVisible()) {
        return;
    }
    clearAll();
    if (const Showing* showing = m_player.main()) {
        yAxis->setRange(0, showing->playback.durationS / secondsPerMinute);
        fill(*showing);
    }
    m_now = new QCPItemStraightLine(this);
    m_now->setLayer("overlay"); // which is drawn apart from the rest
    m_now->setPen(QPen(colour::sky, 2));
    showTime();
    redraw();
}

void TimePlot::showTime() {
    if (m_now != nullptr && isVisible()) {
        m_now->point1->setCoords(0, m_player.timeS() / secondsPerMinute);
        m_now->point2->setCoords(1, m_player.timeS() / secondsPerMinute);
        m_now->layer()->replot();
    }
}

SpaceTimeMap::SpaceTimeMap(ChainageAxis& axis, Player& player)
    : TimePlot(axis, player, tr("Space-time map")), m_quantity(Quantity::all().front()),
      m_scale(new QCPColorScale(this)) {
    m_scale->setType(QCPAxis::atTop);
    m_scale->setBarWidth(8);
    m_scale->setMinimumMargins(QMargins(ChainageAxis::leftMargin, 2, ChainageAxis::rightMargin, 0));
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, m_scale);
    plotLayout()->setRowSpacing(0);
    SpaceTimeMap::restyle();
    connect(this, &ChainagePlot::clicked, this, &SpaceTimeMap::pickPerson);
    connect(&player, &Player::personChanged, this, &SpaceTimeMap::rebuild);
}

void SpaceTimeMap::setQuantity(Quantity quantity) {
    m_quantity = std::move(quantity);
    rebuild();
}

void SpaceTimeMap::restyle() {
    Plot::restyle();
    styleAxis(*m_scale->axis());
}

void SpaceTimeMap::fill(const Showing& showing) {
    const int columns = std::clamp(static_cast<int>(showing.playback.smoke->grid().cells), 200, 1000);
    constexpr int rows = 160;
    auto* map = new QCPColorMap(xAxis, yAxis);
    map->data()->setSize(columns, rows);
    map->data()->setRange({0, showing.project.tunnel.lengthM()}, yAxis->range());
    map->setTightBoundary(true);
    for (int column = 0; column < columns; ++column) {
        for (int row = 0; row < rows; ++row) {
            QPointF at;
            map->data()->cellToCoord(column, row, &at.rx(), &at.ry());
            map->data()->setCell(column, row, m_quantity.at(showing, at.y() * secondsPerMinute, at.x()));
        }
    }
    map->data()->recalculateDataBounds();
    QCPRange values = map->data()->dataBounds();
    QString label = withUnit(m_quantity.name, m_quantity.unit);
    if (m_quantity.limit != nullptr) {
        // As in the profiles, the flames must not use up the scale.
        const double limit = m_quantity.limit(showing.project.egress.limits);
        const bool isCut = !m_quantity.lowIsBad && values.upper > 4 * limit;
        label = tr("%1; limit %2").arg(label, exactText(limit));
        label += isCut ? tr("; up to %1, beyond the scale").arg(figureText(values.upper)) : QString();
        values.upper = isCut ? 4 * limit : std::max(values.upper, limit);
    }
    // Ever darker with the danger, so that it reads in grey too.
    QCPColorGradient gradient;
    gradient.setColorStops({{0, QColor(0xff, 0xfd, 0xee)},
                            {0.25, QColor(0xfe, 0xcf, 0x66)},
                            {0.6, QColor(0xdd, 0x60, 0x20)},
                            {1, QColor(0x6b, 0x1d, 0x4f)}});
    map->setColorScale(m_scale);
    m_scale->setGradient(m_quantity.lowIsBad ? gradient.inverted() : gradient);
    m_scale->setDataRange({values.lower, std::max(values.upper, values.lower + 0.1)});
    m_scale->setLabel(label);
    addPaths(showing);
    addFallen(*this, showing.playback, Qt::black, {});
}

void SpaceTimeMap::addPaths(const Showing& showing) {
    // More would only cover the map.
    constexpr std::size_t mostPaths = 200;
    const std::vector<Track>& tracks = showing.playback.trace.tracks;
    const auto addPath = [&](const Track& track, const QPen& pen) {
        auto* path = new QCPCurve(xAxis, yAxis);
        path->setPen(pen);
        for (const TrackPoint& point : track.points) {
            path->addData(point.chainageM, point.timeS / secondsPerMinute);
        }
    };
    for (std::size_t person = 0; person < tracks.size(); person += 1 + tracks.size() / (mostPaths + 1)) {
        addPath(tracks[person], QPen(translucent(colour::blue, 0.55), 1));
    }
    for (const Curve& crew : showing.playback.trace.crews) {
        auto* path = new QCPCurve(xAxis, yAxis);
        path->setPen(QPen(colour::green, 2, Qt::DashLine));
        for (const auto& [timeS, chainageM] : crew) {
            path->addData(chainageM, timeS / secondsPerMinute);
        }
    }
    if (const auto person = player().person()) {
        addPath(tracks[*person], QPen(Qt::black, 2.5));
    }
}

void SpaceTimeMap::pickPerson(double chainageM) {
    constexpr double reachPixels = 8;
    double leastM = reachPixels * xAxis->range().size() / axisRect()->width();
    std::optional<std::size_t> nearest;
    const Showing* showing = player().main();
    for (std::size_t person = 0; showing != nullptr && person < showing->playback.trace.tracks.size(); ++person) {
        const TrackPoint now = showing->playback.trace.tracks[person].at(player().timeS());
        if (isInTube(now.activity) && std::abs(now.chainageM - chainageM) < leastM) {
            leastM = std::abs(now.chainageM - chainageM);
            nearest = person;
        }
    }
    if (nearest) {
        player().pickPerson(nearest);
    }
}

EscapeTimePlot::EscapeTimePlot(ChainageAxis& axis, Player& player) : TimePlot(axis, player, tr("ASET against RSET")) {
    moveLegendAbove();
}

void EscapeTimePlot::fill(const Showing& showing) {
    const Playback& playback = showing.playback;
    QVector<double> chainagesM;
    QVector<double> availableMinutes;
    const std::vector<std::optional<double>> availableS = availableEscapeTimesS(showing.project, playback);
    for (std::size_t cell = 0; cell < availableS.size(); ++cell) {
        chainagesM << playback.smoke->grid().centreM(cell);
        availableMinutes << availableS[cell].value_or(gap) / secondsPerMinute;
    }
    for (const Exit& exit : showing.project.tunnel.exits) {
        addVertical(exit.chainageM, QPen(exit.open ? colour::green : colour::grey, 1, Qt::DotLine));
    }
    addLine(chainagesM, availableMinutes, QPen(colour::vermilion, 2, Qt::DashLine), tr("Available (ASET)"))
        ->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 3));
    addLine(chainagesM, lastPresence(playback), QPen(colour::blue, 2), tr("Required (RSET)"))
        ->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 3));
    addFallen(*this, playback, colour::purple, tr("Dead"));
    if (std::ranges::all_of(availableMinutes, [](double minutes) { return std::isnan(minutes); })) {
        addNote(tr("No limit is passed anywhere within %1 min")
                    .arg(exactText(std::round(playback.durationS / secondsPerMinute))));
    }
}

} // namespace tqra::ui

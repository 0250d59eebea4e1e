#include "ui/views/profile_plot.h"

#include "core/smoke/critical_velocity.h"
#include "core/smoke/smoke_history.h"
#include "ui/common/chainage_view.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/runs/player.h"

#include <cmath>

namespace tqra::ui {
namespace {

/// The flames would otherwise flatten the values about the limit, which are those that decide. The caption has the
/// peak.
constexpr double mostTimesLimit = 4;

QString roundedText(double value) {
    return figureText(std::round(value * 100) / 100 + 0.0);
}

} // namespace

ProfilePlot::ProfilePlot(ChainageAxis& axis, const Player& player, Quantity quantity)
    : ChainagePlot(axis, tr("%1 profile").arg(quantity.name)), m_player(player), m_quantity(std::move(quantity)) {
    setObjectName(m_quantity.key + "-profile");
    axisRect()->setMargins(
        QMargins(ChainageAxis::leftMargin, fontMetrics().height() + 3, ChainageAxis::rightMargin, 7));

    yAxis->setSubTicks(false);
    setPlottingHint(QCP::phFastPolylines);
    connect(&player, &Player::loaded, this, &ProfilePlot::fitValues);
    connect(&player, &Player::timeChanged, this, &ProfilePlot::refresh);
    connect(&axis, &ChainageAxis::cursorMoved, this, &ProfilePlot::refresh);
}

void ProfilePlot::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ProfilePlot::fitValues() {
    QCPRange range(0, 0);
    for (const Showing* showing : {m_player.main(), m_player.overlay()}) {
        if (showing != nullptr) {
            const auto [least, most] = m_quantity.extremes(*showing);
            range.expand(least);
            range.expand(most);
        }
    }
    if (m_player.main() != nullptr && m_quantity.limit != nullptr) {
        const double limit = m_quantity.limit(m_player.main()->project.egress.limits);
        range.upper =
            std::max(limit, m_quantity.lowIsBad ? range.upper : std::min(range.upper, mostTimesLimit * limit));
    } else if (m_quantity.read != nullptr) {
        range.upper = range.upper > 0 ? range.upper : 1;
    } else {
        constexpr double usualCriticalMS = 3.5;
        range.expand(range.upper >= -range.lower ? usualCriticalMS : -usualCriticalMS);
    }
    yAxis->setRange(range.lower - 0.03 * range.size(), range.upper + 0.08 * range.size());
}

double ProfilePlot::addProfile(const Showing& showing, const QPen& pen) {
    const FieldGrid grid = showing.playback.smoke->grid();
    QVector<double> chainagesM{0};
    for (std::size_t cell = 0; cell < grid.cells; ++cell) {
        chainagesM << grid.centreM(cell);
    }
    chainagesM << showing.project.tunnel.lengthM();
    QVector<double> values;
    for (const double chainageM : chainagesM) {
        values << m_quantity.at(showing, m_player.timeS(), chainageM);
    }
    // An overlay whose record has ended has nothing to say about this time.
    if (m_player.timeS() <= showing.playback.durationS) {
        addLine(chainagesM, values, pen);
    }
    return m_quantity.lowIsBad ? std::ranges::min(values) : std::ranges::max(values);
}

QString ProfilePlot::addCriticalVelocity(const Showing& showing) {
    const SmokeCase& smokeCase = showing.playback.smokeCase;
    const double heatMw = showing.playback.smoke->heatReleaseMw(m_player.timeS());
    if (heatMw <= 0) {
        return {};
    }
    const Section& section = smokeCase.tube.sectionAt(smokeCase.fire.chainageM);
    const double way = showing.playback.smoke->massFlowKgS(m_player.timeS(), smokeCase.fire.chainageM) < 0 ? -1 : 1;
    const double speedMS =
        criticalVelocityMS(CriticalVelocityMethod::Nfpa2017, crossSection(section), way * section.gradientPct, heatMw,
                           smokeCase.radiativeFraction, smokeCase.ambientTemperatureC);
    addHorizontal(way * speedMS, QPen(colour::vermilion, 1, Qt::DashLine));
    return tr("critical velocity %1 (NFPA 502, 2017)").arg(roundedText(speedMS));
}

void ProfilePlot::refresh() {
    if (!isVisible()) {
        return;
    }
    clearAll();
    yAxis->ticker()->setTickCount(height() < 6 * fontMetrics().height() ? 1 : 3);
    QStringList caption{withUnit(m_quantity.name, m_quantity.unit)};
    if (const Showing* showing = m_player.main()) {
        for (const Exit& exit : showing->project.tunnel.exits) {
            addVertical(exit.chainageM,
                        QPen(translucent(exit.open ? colour::green : colour::grey, 0.7), 1, Qt::DotLine));
        }
        const double worst = addProfile(*showing, QPen(colour::blue, 2));
        if (m_player.overlay() != nullptr) {
            addProfile(*m_player.overlay(), QPen(colour::orange, 2, Qt::DashDotLine));
        }
        if (m_quantity.limit != nullptr) {
            const double limit = m_quantity.limit(showing->project.egress.limits);
            addHorizontal(limit, QPen(colour::vermilion, 1, Qt::DashLine));
            caption << (m_quantity.lowIsBad ? tr("lowest %1") : tr("highest %1")).arg(roundedText(worst))
                    << tr("limit %1").arg(exactText(limit));
        } else if (m_quantity.read != nullptr) {
            caption << tr("highest %1").arg(figureText(worst));
        } else {
            caption << addCriticalVelocity(*showing);
        }
        if (const auto cursorM = chainageAxis().cursorM();
            cursorM >= 0 && cursorM <= showing->project.tunnel.lengthM()) {
            caption << tr("%1 at the cursor").arg(roundedText(m_quantity.at(*showing, m_player.timeS(), *cursorM)));
        }
        const TrackPoint last = showing->lastPerson
                                    ? showing->playback.trace.tracks[*showing->lastPerson].at(m_player.timeS())
                                    : TrackPoint{.activity = Activity::Escaped};
        if (isInTube(last.activity)) {
            const double value =
                std::min(m_quantity.at(*showing, m_player.timeS(), last.chainageM), yAxis->range().upper);
            addLine({last.chainageM}, {value}, Qt::NoPen)
                ->setScatterStyle(
                    QCPScatterStyle(QCPScatterStyle::ssDiamond, palette().color(QPalette::Text), colour::purple, 11));
        }
    }
    caption.removeAll(QString());
    QCPItemText* text = addText({}, caption.join(" · "), Qt::AlignLeft | Qt::AlignTop);
    text->position->setType(QCPItemPosition::ptAbsolute);
    text->position->setCoords(ChainageAxis::leftMargin, 1);
    text->setClipToAxisRect(false);
    redraw();
}

} // namespace tqra::ui

#include "ui/playback/story_panel.h"

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/plots/plot.h"
#include "ui/runs/player.h"

#include <cmath>

namespace tqra::ui {
namespace {

QString row(const QString& left, const QString& right) {
    return QStringLiteral("<tr><td>%1</td><td align='right'>%2</td></tr>")
        .arg(left.toHtmlEscaped(), right.toHtmlEscaped());
}

QString table(const QString& rows) {
    return "<table cellspacing='0' width='100%'>" + rows + "</table>";
}

QString tenths(double value) {
    return exactText(std::round(value * 10) / 10);
}

} // namespace

StoryPanel::StoryPanel(Player& player)
    : QSplitter(Qt::Vertical), m_player(player), m_outcome(new QTextBrowser), m_number(new QSpinBox),
      m_timeline(new QTextBrowser), m_dose(new Plot(tr("Dose"))) {
    m_outcome->setAccessibleName(tr("Outcome"));
    m_timeline->setAccessibleName(tr("Timeline"));
    m_number->setAccessibleName(tr("Person"));
    m_number->setSpecialValueText(tr("none"));
    m_dose->setObjectName("dose");
    m_dose->xAxis->setLabel(tr("Time (min)"));
    m_dose->yAxis->setLabel(tr("Dose"));
    m_dose->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignLeft | Qt::AlignVCenter);
    auto* person = new QWidget;
    auto* form = new QFormLayout(person);
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(3);
    form->addRow(m_number->accessibleName(), m_number);
    form->addRow(m_timeline);
    addWidget(m_outcome);
    addWidget(person);
    addWidget(m_dose);
    setSizes({4400, 3000, 2600});
    connect(&player, &Player::loaded, this, &StoryPanel::tellOutcome);
    connect(&player, &Player::personChanged, this, &StoryPanel::tellPerson);
    connect(m_number, &QSpinBox::valueChanged, this, [this](int number) {
        m_player.pickPerson(number > 0 ? std::optional<std::size_t>(number - 1) : std::nullopt);
    });
    tellOutcome();
    tellPerson();
}

void StoryPanel::tellOutcome() {
    QString html = m_player.main() != nullptr ? outcomeOf(*m_player.main()) : tr("The outcome of a fire is told here.");
    if (const Showing* overlay = m_player.overlay()) {
        html += "<p><b>" + tr("Overlay: %1").arg(overlay->title.toHtmlEscaped()) + "</b></p>" + outcomeOf(*overlay);
    }
    m_outcome->setHtml(html);
}

QString StoryPanel::outcomeOf(const Showing& showing) {
    const Outcome& outcome = showing.playback.outcome;
    const Timeline& timeline = showing.playback.timeline;
    QString rows = row(tr("People"), tenths(outcome.people)) + row(tr("At risk"), tenths(outcome.atRisk)) +
                   row(tr("Deaths"), figureText(outcome.deaths()));
    for (const auto& [label, persons] :
         {std::pair{tr("Seriously injured"), outcome.injured},
          {tr("Caught in smoke"), outcome.caughtInSmoke},
          {tr("Drove out"), outcome.droveOut},
          {tr("Went into refuges"), outcome.inRefuges},
          {tr("Brought out by crews"), outcome.rescued},
          {tr("Inside at the end, fate unknown"), outcome.undecided},
          {tr("Inside at the end, out of danger"), outcome.stillInside - outcome.undecided}}) {
        rows += persons > 0 ? row(label, tenths(persons)) : QString();
    }
    if (outcome.firstEscapeS && outcome.lastEscapeS) {
        rows += row(tr("Out (min:s)"),
                    tr("%1 to %2").arg(clockText(*outcome.firstEscapeS), clockText(*outcome.lastEscapeS)));
    }
    rows += row(tr("Detection (min:s)"), clockText(timeline.detectionS)) +
            row(tr("Alarm"), clockText(timeline.alarmS)) + row(tr("Closure"), clockText(timeline.closureS));
    rows += timeline.explosionS ? row(tr("Explosion"), clockText(*timeline.explosionS)) : QString();
    rows += timeline.fanStartS ? row(tr("Fans start"), clockText(*timeline.fanStartS)) : QString();
    rows += timeline.extractionS ? row(tr("Dampers open"), clockText(*timeline.extractionS)) : QString();
    rows += timeline.otherTubeEmptyS ? row(tr("Other tube empty"), clockText(*timeline.otherTubeEmptyS)) : QString();
    rows += timeline.suppressionS ? row(tr("Suppression"), clockText(*timeline.suppressionS)) : QString();
    rows += timeline.crewsS ? row(tr("Crews at the portals"), clockText(*timeline.crewsS)) : QString();
    const auto addWay = [&](const QString& name, double persons) {
        rows += persons > 0 ? row(name, tenths(persons)) : QString();
    };
    addWay(tr("By portal A"), outcome.byPortalA);
    for (std::size_t exit = 0; exit < outcome.byExit.size(); ++exit) {
        addWay(
            tr("By the exit at %1")
                .arg(chainageText(showing.project.tunnel.stationing(), showing.project.tunnel.exits[exit].chainageM)),
            outcome.byExit[exit]);
    }
    addWay(tr("By portal B"), outcome.byPortalB);
    return table(rows);
}

void StoryPanel::tellPerson() {
    const Showing* showing = m_player.main();
    const auto person = m_player.person();
    {
        const QSignalBlocker quiet(m_number);
        m_number->setMaximum(showing != nullptr ? static_cast<int>(showing->playback.evacuees.size()) : 0);
        m_number->setValue(person ? static_cast<int>(*person) + 1 : 0);
    }
    m_timeline->setHtml(person ? timelineOf(*showing, *person) : tr("Click a person to see their timeline and dose."));
    m_dose->clearAll();
    if (person) {
        plotDose(*showing, *person);
    } else {
        m_dose->addNote(tr("Nobody chosen"));
    }
    m_dose->redraw();
}

QString StoryPanel::timelineOf(const Showing& showing, std::size_t person) {
    const Evacuee& evacuee = showing.playback.evacuees[person];
    const std::vector<TrackPoint>& points = showing.playback.trace.tracks[person].points;
    const std::array words{tr("Approaches %1"),
                           tr("Waits at %1"),
                           tr("Walks from %1"),
                           tr("Queues at %1"),
                           tr("Is out at %1"),
                           tr("Dies at %1"),
                           tr("Drives from %1"),
                           tr("Stays in the vehicle at %1"),
                           tr("Is in the refuge at %1"),
                           tr("Collapses at %1"),
                           tr("Is reached by a crew at %1")};
    QString rows = evacuee.persons != 1 ? row(tr("A group of"), figureText(evacuee.persons)) : QString();
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (const TrackPoint& point = points[index]; index == 0 || point.activity != points[index - 1].activity) {
            rows += row(words.at(static_cast<std::size_t>(point.activity))
                            .arg(chainageText(showing.project.tunnel.stationing(), std::round(point.chainageM))),
                        clockText(point.timeS));
        }
    }
    if (!points.empty()) {
        rows += row(tr("Toxic dose"), figureText(points.back().toxicDose)) +
                row(tr("Heat dose"), figureText(points.back().heatDose));
    }
    return table(rows + row(tr("Speed in clear air"), figureText(evacuee.speedMS * evacuee.mobility) + " m/s"));
}

void StoryPanel::plotDose(const Showing& showing, std::size_t person) {
    QCPGraph* toxic = m_dose->addLine({}, {}, QPen(colour::blue, 2), tr("Toxic"));
    QCPGraph* heat = m_dose->addLine({}, {}, QPen(colour::orange, 2, Qt::DashDotLine), tr("Heat"));
    const double tolerance = showing.playback.evacuees[person].toleranceDose;
    double lastMinute = 1;
    for (const TrackPoint& point : showing.playback.trace.tracks[person].points) {
        toxic->addData(point.timeS / 60, point.toxicDose);
        heat->addData(point.timeS / 60, point.heatDose);
        lastMinute = std::max(lastMinute, point.timeS / 60);
    }
    // Under the rule of limits, the toxic dose's limit takes the place of the dose of collapse.
    const double limit =
        showing.project.egress.harm.rule == DeathRule::Dose ? tolerance : showing.project.egress.limits.fed;
    const Harm& harm = showing.project.egress.harm;
    const double lethal = harm.rule == DeathRule::Dose ? limit * harm.lethalDoseRatio : limit;
    m_dose->addHorizontal(limit, QPen(colour::orange, 1, Qt::DotLine));
    m_dose->addHorizontal(lethal, QPen(colour::vermilion, 1, Qt::DashLine));
    m_dose->xAxis->setRange(0, 1.03 * lastMinute);
    m_dose->yAxis->setRange(-0.03 * lethal, 1.15 * lethal);
}

} // namespace tqra::ui

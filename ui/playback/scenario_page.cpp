#include "ui/playback/scenario_page.h"

#include "core/project/input_hash.h"
#include "core/project/options.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/markers.h"
#include "ui/playback/story_panel.h"
#include "ui/runs/result_text.h"
#include "ui/views/crowd_view.h"
#include "ui/views/profile_plot.h"
#include "ui/views/side_view.h"
#include "ui/views/time_plots.h"

#include <nlohmann/json.hpp>

namespace tqra::ui {
namespace {

constexpr int firstSpeed = 30;

QString namedKey(const std::string& scenarioId) {
    return "named " + qs(scenarioId);
}

QString pickedKey(std::size_t index) {
    return QStringLiteral("picked %1").arg(index);
}

QVBoxLayout* tightColumn(QWidget* owner) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    return column;
}

QHBoxLayout* controlRow(QVBoxLayout& column) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(8);
    column.addLayout(row);
    return row;
}

} // namespace

ScenarioPage::ScenarioPage(Document& document, ChainageAxis& axis)
    : m_document(document), m_main(newComboBox(tr("Fire to watch"))), m_overlay(newComboBox(tr("Overlay"))),
      m_edit(new QToolButton), m_play(new QToolButton), m_slider(new QSlider(Qt::Horizontal)), m_clock(new QLabel),
      m_status(bannerLabel(colour::sky)) {
    m_status->setAccessibleName(tr("State of the playback"));
    auto* crowd = new CrowdView(axis, document, m_player);
    auto* views = new QWidget;
    QVBoxLayout* column = tightColumn(views);
    column->addWidget(new SideView(axis, m_player), 4);
    column->addWidget(crowd, 4);
    column->addWidget(new Ruler(axis));
    column->addWidget(makePlots(axis), 12);
    auto* body = new QSplitter;
    body->addWidget(views);
    body->addWidget(new StoryPanel(m_player));
    body->setSizes({40 * fontMetrics().height(), 17 * fontMetrics().height()});
    body->setStretchFactor(0, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(3);
    layout->addLayout(makeChoices());
    layout->addLayout(makeTransport());
    layout->addWidget(m_status);
    layout->addWidget(body, 1);

    connect(&document, &Document::changed, this, &ScenarioPage::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        m_main->clear();
        m_overlay->clear();
        m_player.seek(0);
    });
    connect(crowd, &CrowdView::fireDropped, this, &ScenarioPage::dropFire);
    connect(&m_player, &Player::loaded, this, &ScenarioPage::showStatus);
    connect(&m_player, &Player::timeChanged, this, &ScenarioPage::showTime);
}

QLayout* ScenarioPage::makeChoices() {
    m_edit->setText(tr("Edit…"));
    m_edit->setAccessibleName(tr("Edit the scenario"));
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Fire")));
    row->addWidget(m_main, 1);
    row->addWidget(m_edit);
    row->addSpacing(8);
    row->addWidget(new QLabel(tr("Overlay")));
    row->addWidget(m_overlay, 1);
    connect(m_main, &QComboBox::activated, this, &ScenarioPage::load);
    connect(m_overlay, &QComboBox::activated, this, &ScenarioPage::load);
    // Named scenarios come first in the list, in the project's order.
    connect(m_edit, &QToolButton::clicked, this,
            [this] { m_document.reveal(itemOf("/scenarios", static_cast<std::size_t>(m_main->currentIndex()))); });
    return row;
}

QLayout* ScenarioPage::makeTransport() {
    m_play->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_play->setAccessibleName(tr("Play or pause"));
    m_play->setMinimumWidth(5 * fontMetrics().height());
    m_slider->setAccessibleName(tr("Time"));
    m_slider->setSingleStep(5);
    m_slider->setPageStep(60);
    m_clock->setAccessibleName(tr("Clock"));
    m_clock->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1 of %2 min").arg("000:00", "00:00")));
    QComboBox* speeds = newComboBox(tr("Speed"));
    for (const int speed : {1, 5, 10, firstSpeed, 60, 120}) {
        speeds->addItem(tr("%1 × speed").arg(speed), speed);
    }
    connect(speeds, &QComboBox::currentIndexChanged, this,
            [this, speeds] { m_player.setSpeed(speeds->currentData().toDouble()); });
    speeds->setCurrentIndex(speeds->findData(firstSpeed));
    const auto showPlaying = [this] {
        m_play->setIcon(icon(m_player.isPlaying() ? "pause" : "run"));
        m_play->setText(m_player.isPlaying() ? tr("Pause") : tr("Play"));
    };
    showPlaying();
    connect(&m_player, &Player::playingChanged, this, showPlaying);
    connect(m_play, &QToolButton::clicked, this, [this] { m_player.setPlaying(!m_player.isPlaying()); });
    connect(m_slider, &QSlider::valueChanged, &m_player, &Player::seek);
    connect(m_slider, &QSlider::sliderPressed, this, [this] { m_player.setPlaying(false); });
    auto* row = new QHBoxLayout;
    row->addWidget(m_play);
    row->addWidget(speeds);
    row->addWidget(m_slider, 1);
    row->addWidget(m_clock);
    return row;
}

QWidget* ScenarioPage::makePlots(ChainageAxis& axis) {
    auto* mapTab = new QWidget;
    auto* map = new SpaceTimeMap(axis, m_player);
    QComboBox* quantities = newComboBox(tr("Quantity of the map"));
    for (const Quantity& quantity : Quantity::all()) {
        quantities->addItem(quantity.name);
    }
    connect(quantities, &QComboBox::activated, map,
            [map](int index) { map->setQuantity(Quantity::all().at(static_cast<std::size_t>(index))); });
    QVBoxLayout* column = tightColumn(mapTab);
    QHBoxLayout* controls = controlRow(*column);
    controls->addWidget(quantities, 1);
    controls->addWidget(plainLabel(tr("Lines: the paths of up to 200 people. Dashes: crews. Crosses: deaths.")), 4);
    column->addWidget(map, 1);

    auto* tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Plots"));
    tabs->setDocumentMode(true); // no frame, which would push the plots out of line with the ruler
    tabs->addTab(makeProfiles(axis), tr("Profiles"));
    tabs->addTab(mapTab, tr("Space-time map"));
    tabs->addTab(makeEscapeTimes(axis), tr("Escape times (ASET and RSET)"));
    return tabs;
}

QWidget* ScenarioPage::makeEscapeTimes(ChainageAxis& axis) {
    auto* tab = new QWidget;
    QVBoxLayout* column = tightColumn(tab);
    QHBoxLayout* switches = controlRow(*column);
    switches->addWidget(new QLabel(tr("Limits that count:")));
    for (const Input& limit : inputAt("/egress/limits/aset")->members) {
        const Pointer pointer = childOf("/egress/limits/aset", limit.key);
        auto* counts = new QCheckBox(translated(limit.label));
        counts->setObjectName(qs(pointer));
        switches->addWidget(counts);
        connect(counts, &QCheckBox::clicked, this, [this, pointer](bool on) { m_document.set(pointer, on); });
        connect(&m_document, &Document::changed, counts,
                [this, counts, pointer] { counts->setChecked(m_document.value(pointer) == true); });
    }
    switches->addStretch();
    column->addWidget(new EscapeTimePlot(axis, m_player), 1);
    return tab;
}

QWidget* ScenarioPage::makeProfiles(ChainageAxis& axis) {
    auto* tab = new QWidget;
    QVBoxLayout* column = tightColumn(tab);
    QHBoxLayout* switches = controlRow(*column);
    const std::vector<Quantity> quantities = Quantity::all();
    for (std::size_t index = 0; index < Quantity::profiled; ++index) {
        auto* plot = new ProfilePlot(axis, m_player, quantities[index]);
        auto* shown = new QCheckBox(quantities[index].name);
        shown->setAccessibleName(tr("Show %1").arg(quantities[index].name));
        shown->setChecked(index < 2 || index + 1 == Quantity::profiled);
        column->addWidget(plot, 1);
        plot->setVisible(shown->isChecked());
        switches->addWidget(shown);
        connect(shown, &QCheckBox::toggled, plot, &QWidget::setVisible);
        if (quantities[index].key == "released-gas") {
            connect(&m_player, &Player::loaded, shown,
                    [this, shown] { shown->setChecked(m_player.main() != nullptr && m_player.main()->playback.gas); });
        }
    }
    switches->addStretch();
    column->addStretch();
    const auto entry = [](const QColor& ink, const QString& mark, const QString& text) {
        return QStringLiteral("<b style='color:%1'>%2</b>&nbsp;%3").arg(ink.name(), mark, text);
    };
    auto* key =
        new QLabel(QStringList{entry(colour::blue, "——", tr("this fire")), entry(colour::orange, "–·–", tr("overlay")),
                               entry(colour::vermilion, "– –", tr("limit")), entry(colour::green, "⋮", tr("exit")),
                               entry(colour::purple, "◆", tr("last person")), tr("at head height")}
                       .join(" &nbsp; "));
    key->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    key->setIndent(ChainageAxis::leftMargin);
    column->addWidget(key);
    return tab;
}

void ScenarioPage::showEvent(QShowEvent* /*event*/) {
    listOffers();
    load();
}

void ScenarioPage::hideEvent(QHideEvent* /*event*/) {
    m_player.setPlaying(false);
}

void ScenarioPage::followDocument() {
    if (!m_picked.empty() && inputHash(m_document.project()) != m_pickedInputs) {
        m_picked.clear();
    }
    if (isVisible()) {
        listOffers();
        load();
    } else {
        m_player.load(std::nullopt,
                      std::nullopt); // it may be out of date, and is worked out again when it is next seen
    }
}

void ScenarioPage::listOffers() {
    m_offers.clear();
    const Project& project = m_document.project();
    const auto offerNamed = [this](const Project& from, const QString& keyPrefix, const QString& optionName) {
        for (const NamedScenario& scenario : from.scenarios) {
            const QString fire = !scenario.fire.release.empty() ? ResultText::releaseName(from, scenario.fire.release)
                                 : scenario.fire.library.empty()
                                     ? tr("own fire")
                                     : ResultText::fireName(from.fires, scenario.fire.library);
            const QString title =
                tr("%1: %2 at %3")
                    .arg(qs(scenario.id), fire, ResultText::place(from, scenario.tube, scenario.fire.chainageM));
            m_offers.push_back(
                {keyPrefix + namedKey(scenario.id),
                 {from, scenario, optionName.isEmpty() ? title : tr("%1, in %2").arg(qs(scenario.id), optionName)}});
        }
    };
    const auto choices = [this] {
        Choices all;
        for (const Offer& offer : m_offers) {
            all.push_back({offer.subject.title, offer.key});
        }
        return all;
    };
    offerNamed(project, {}, {});
    for (std::size_t index = 0; index < m_picked.size(); ++index) {
        m_offers.push_back({pickedKey(index), {project, m_picked[index], ResultText::title(project, m_picked[index])}});
    }
    setChoices(*m_main, choices());

    // Other options can only be overlaid. One with errors is not offered; the list of problems says why.
    if (!hasErrors(m_document.problems())) {
        if (!m_document.option().empty()) {
            offerNamed(m_document.baseProject(), "base ", tr("the base design"));
        }
        for (const DesignOption& option : m_document.baseProject().options) {
            if (option.id != m_document.option()) {
                offerNamed(applyOption(m_document.json(), option.id), "option " + qs(option.id) + ' ', nameOf(option));
            }
        }
    }
    Choices overlays = choices();
    overlays.insert(overlays.begin(), {tr("None"), {}});
    setChoices(*m_overlay, overlays);
}

void ScenarioPage::load() {
    const auto chosen = [this](const QComboBox& box) -> std::optional<Subject> {
        const auto offer = std::ranges::find(m_offers, box.currentData().toString(), &Offer::key);
        return offer != m_offers.end() && m_document.canRun() ? std::optional(offer->subject) : std::nullopt;
    };
    m_player.load(chosen(*m_main), chosen(*m_overlay));
    m_edit->setEnabled(m_main->currentData().toString().startsWith(namedKey("")));
    showStatus();
    showTime();
}

void ScenarioPage::start(const QString& key) {
    listOffers();
    m_main->setCurrentIndex(m_main->findData(key));
    load();
    m_player.seek(0);
    m_player.setPlaying(m_document.canRun());
}

void ScenarioPage::watch(const QString& scenarioId) {
    start(namedKey(scenarioId.toStdString()));
}

void ScenarioPage::watch(const Scenario& scenario) {
    m_pickedInputs = inputHash(m_document.project());
    const auto index = static_cast<std::size_t>(std::ranges::find(m_picked, scenario) - m_picked.begin());
    if (index == m_picked.size()) {
        m_picked.push_back(scenario);
    }
    start(pickedKey(index));
}

void ScenarioPage::dropFire(double chainageM) {
    m_document.edit(tr("Add fire"), "/scenarios",
                    [&](Draft& draft) { Markers::add(draft, m_document, MarkerKind::Fire, {chainageM}); });
    if (!m_document.project().scenarios.empty()) {
        watch(qs(m_document.project().scenarios.back().id));
    }
}

void ScenarioPage::showStatus() {
    QString status;
    if (!m_document.canRun()) {
        status = tr("The project has errors. The Design page lists them.");
    } else if (!m_player.failure().isEmpty()) {
        status = tr("This fire could not be played: %1").arg(m_player.failure());
    } else if (m_main->count() == 0) {
        status = tr("Double-click the road to drop a fire, or click a point of the F-N curve, a leaf of the event tree "
                    "or one of the key scenarios.");
    } else if (m_player.main() != nullptr && m_player.main()->playback.cfdNote) {
        status = translated(*m_player.main()->playback.cfdNote) + ' ' + tr("Air speeds are the built-in solver's.");
    }
    showText(*m_status, status);
    m_play->setEnabled(m_player.main() != nullptr);
    m_slider->setEnabled(m_player.main() != nullptr);
}

void ScenarioPage::showTime() {
    const Showing* showing = m_player.main();
    const QSignalBlocker quiet(m_slider);
    m_slider->setMaximum(showing != nullptr ? qRound(showing->playback.durationS) : 0);
    m_slider->setValue(qRound(m_player.timeS()));
    const bool working = m_main->count() > 0 && m_status->isHidden();
    m_clock->setText(showing != nullptr
                         ? tr("%1 of %2 min").arg(clockText(m_player.timeS()), clockText(showing->playback.durationS))
                     : working ? tr("Working…")
                               : QString());
}

} // namespace tqra::ui

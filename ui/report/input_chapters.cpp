#include "ui/report/composer.h"

#include "core/base/version.h"
#include "core/model/tubes.h"
#include "core/project/input_hash.h"
#include "core/risk/cautions.h"
#include "core/schema/schema.h"
#include "core/smoke/checked_range.h"
#include "ui/common/text.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"

#include <map>

namespace tqra::ui {
namespace {

/// Rows that differ only in which item of a list they are of, such as those of equal fans, become one.
std::vector<QStringList> withLikeRowsJoined(const std::vector<QStringList>& rows) {
    std::vector<QStringList> joined;
    std::map<QStringList, std::size_t> placeOfContent;
    for (const QStringList& row : rows) {
        const QString list = row[0].section(", ", 0, -2);
        const auto [place, isNew] = placeOfContent.try_emplace(row.mid(1) << list, joined.size());
        if (isNew || list.isEmpty()) {
            joined.push_back(row);
        } else {
            joined[place->second][0] += "; " + row[0].section(", ", -1);
        }
    }
    return joined;
}

} // namespace

QString Composer::valueAt(const char* pointer) const {
    return ValueText::format(*inputAt(pointer), m_tubeValues.at(Json::json_pointer(pointer)));
}

void Composer::list(const char* pointer, std::initializer_list<const char*> keys) {
    const Input& input = *inputAt(pointer);
    std::vector<QStringList> rows(1);
    for (const char* key : keys) {
        rows[0] << ValueText::label(*input.member(key));
    }
    for (const Json& item : m_tubeValues.at(Json::json_pointer(pointer))) {
        rows.emplace_back();
        for (const char* key : keys) {
            const QString text = ValueText::format(*input.member(key), item.at(key), m_project.tunnel.stationing());
            rows.back() << (std::string_view(key) == "name" ? translated(text.toStdString()) : text);
        }
    }
    table(translated(input.label) + '.', rows);
}

void Composer::tubeInputs(const Project& tube) {
    m_tubeValues = toJson(tube);
    std::vector<QStringList> rows{{tr("Input"), tr("Value")}, {tr("Length (m)"), exactText(tube.tunnel.lengthM())}};
    for (const char* pointer : {"/tunnel/lanes", "/traffic/direction", "/traffic/aadt", "/traffic/hgv_share",
                                "/traffic/free_speed_km_h", "/ambient/temperature_c"}) {
        rows.push_back({ValueText::label(*inputAt(pointer)), valueAt(pointer)});
    }
    table(tr("Main inputs. The last chapter has all the others."), rows);
    rows = {{tr("From (m)"), tr("Length (m)"), tr("Area (m²)"), tr("Height (m)"), tr("Width (m)"), tr("Gradient (%)")}};
    double fromM = 0;
    for (const Section& one : tube.tunnel.sections) {
        const CrossSection shape = crossSection(one);
        rows.push_back({stationText(tube.tunnel.stationing(), fromM), exactText(one.lengthM), figureText(shape.areaM2),
                        figureText(shape.heightM), figureText(shape.widthM), figureText(one.gradientPct)});
        fromM += one.lengthM;
    }
    table(tr("Sections, from portal A."), rows);
    if (std::ranges::any_of(tube.tunnel.exits, [](const Exit& exit) { return exit.refugeCapacity.has_value(); })) {
        list("/tunnel/exits", {"chainage_m", "width_m", "open", "refuge_capacity", "refuge_rating_s"});
    } else {
        list("/tunnel/exits", {"chainage_m", "width_m", "open"});
    }
    list("/ventilation/jet_fans", {"id", "chainage_m", "count", "thrust_n", "outlet_speed_m_s"});
    list("/ventilation/vents", {"id", "from_m", "to_m", "height", "flow_m3_s", "fire_flow_m3_s"});
    list("/ventilation/shafts", {"chainage_m", "area_m2", "height_m"});
    if (const Extraction& extraction = tube.ventilation.extraction; !extraction.dampers.empty()) {
        rows = {{tr("Input"), tr("Value")}, {tr("Dampers"), QString::number(extraction.dampers.size())}};
        for (const std::string key : {"flow_m3_s", "open_nearest", "delay_s", "steers"}) {
            const std::string pointer = "/ventilation/extraction/" + key;
            rows.push_back({ValueText::label(*inputAt(pointer)), valueAt(pointer.c_str())});
        }
        table(tr("Smoke extraction."), rows);
        list("/ventilation/extraction/duct/fans", {"chainage_m", "count"});
    }
    list("/safety/systems", {"name", "reliability", "needs_all", "needs_any"});
}

void Composer::inputs() {
    chapter(tr("The tunnel and its traffic"));
    say(qs(m_project.description));
    show("tunnel");
    if (m_project.secondTube) {
        say(tr("The tunnel has two tubes, and its exits are cross-passages between them. Traffic runs from portal A to "
               "B in the first, and from B to A in the second."));
        const bool isAlike = *m_project.secondTube == SecondTube{};
        section(isAlike ? tr("Each tube") : translated(tubeName(WhichTube::First)));
    }
    tubeInputs(m_project);
    if (m_project.secondTube && *m_project.secondTube != SecondTube{}) {
        section(translated(tubeName(WhichTube::Second)));
        tubeInputs(tubeOf(m_project, WhichTube::Second));
    }
    show("design-fires");
}

void Composer::method() {
    chapter(tr("Method"));
    say(tr("An event tree gives the yearly frequency of each kind of fire. For each scenario the smoke is worked "
           "out along the tunnel, the traffic "
           "queues behind the fire, and its occupants are followed until they are out or dead. The F-N curve "
           "is the frequency of scenarios with N or more deaths."));
    say(m_result.enumerated
            ? tr("Every leaf of the tree was run, in %1 scenarios. Where a leaf covers several flows or places, the "
                 "stated error is that of taking only some of them.")
                  .arg(m_result.samples)
            : tr("%1 evacuations were sampled in %2 fires, stratified so that rare, large fires are well "
                 "represented, and weighted by their frequency.")
                  .arg(m_result.samples)
                  .arg(m_result.fires));
    say(m_project.solver.layers > 1
            ? tr("The smoke model is averaged over the width, with %1 layers in cells of about %2. People breathe "
                 "the air %3 above the road.")
                  .arg(QString::number(m_project.solver.layers), metresText(m_project.solver.cellLengthM),
                       metresText(m_project.solver.headHeightM))
            : tr("The smoke model is well mixed over the cross-section, in cells of about %1.")
                  .arg(metresText(m_project.solver.cellLengthM)));
    const Egress& egress = m_project.egress;
    say(egress.harm.rule == DeathRule::Dose && egress.harm.lethalDoseRatio > 1
            ? tr("People collapse at their tolerable dose of gas or heat, and die at %1 times that dose.")
                  .arg(exactText(egress.harm.lethalDoseRatio))
            : tr("Whoever is overcome counts as dead."));
    say(egress.rescue.enabled
            ? tr("Crews reach the portals %1 min after detection, and advance as smoke and heat allow.")
                  .arg(clockText(egress.rescue.arrivalS))
            : tr("No rescue is credited."));
    say(tr("Whoever is still inside and in danger after %1 s is reported apart, as of unknown fate.")
            .arg(exactText(egress.maxDurationS)));
    std::vector<QStringList> rows{{tr("Choice"), tr("Setting")}};
    for (const auto& [label, pointer] : {std::pair{tr("Method"), "/method"},
                                         {tr("Fire frequency"), "/frequency/model"},
                                         {tr("Queues"), "/traffic/queue/model"},
                                         {tr("People"), "/egress/people"},
                                         {tr("Time before walking"), "/egress/pre_movement/model"},
                                         {tr("Walking in smoke"), "/egress/walking/in_smoke"},
                                         {tr("Death"), "/egress/harm/rule"},
                                         {tr("Drivers stop for smoke"), "/traffic/drivers/stop_for_smoke"},
                                         {tr("Drivers turn back"), "/traffic/drivers/turn_back"},
                                         {tr("Vehicles shelter"), "/egress/shelter/enabled"},
                                         {tr("Fire spreads"), "/fire_spread/enabled"}}) {
        rows.push_back({label, valueAt(pointer)});
    }
    table(tr("The models that were chosen."), rows);
}

void Composer::limits() {
    const auto range = [](const Interval& checked) {
        return tr("%1 to %2").arg(exactText(checked.min), exactText(checked.max));
    };
    chapter(tr("Limits of the model"));
    say(tr("The smoke model has been checked against fire tests and CFD up to %1 m from the fire, in tubes of %2 m² "
           "and %3 m "
           "high, with gradients of %4 % and fires of %5 MW. "
           "It does not resolve the flames, differences across the width, or single vehicles.")
            .arg(exactText(checkedDistanceM), range(checkedRange.areaM2), range(checkedRange.heightM),
                 range(checkedRange.gradientPct), range(checkedRange.peakHeatMw)));
    say(m_project.hazards.dangerousGoods.isOn()
            ? tr("The models of blast, fireballs, pools and released gas have met no measurement. Collapse is not "
                 "assessed.")
            : tr("Dangerous goods are not assessed, but for the fires of tankers. Nor is collapse."));
    say(tr("This assessment claims no compliance with any national method."));
    say(tr("Intervals and bands show the error of sampling alone. The uncertainty of fire frequencies, of people's "
           "behaviour and of the models is not in them, and is usually far larger."));
    for (const Diagnostic& caution : cautions(m_project)) {
        const auto input = std::ranges::find_if(
            m_inputs, [&](const ListedInput& one) { return isWithin(one.pointer, caution.pointer); });
        const bool isOneItem =
            input != m_inputs.end() && caution.pointer != "/tunnel/sections" && !input->group.isEmpty();
        const QString part = translated(inputAt(stepsTo(caution.pointer).front())->label);
        say((isOneItem ? part + ", " + input->group : part) + ": " + translated(caution.message));
    }
}

void Composer::reproduction() {
    chapter(tr("Reproducing these results"));
    QString command = QStringLiteral("tunnelqra-cli run PROJECT --seed %1").arg(m_project.risk.seed);
    command += m_findings.optionId.empty() ? "" : " --option " + qs(m_findings.optionId);
    if (const RiskSettings& inFile = m_findings.file.project.risk; m_findings.samples) {
        command += " --samples " + QString::number(*m_findings.samples);
    } else if (inFile.precisionPct != m_project.risk.precisionPct) {
        command += QStringLiteral(" --precision %1%").arg(m_project.risk.precisionPct);
    }
    table(tr("The command gives the same input hash and, on the same kind of processor, the same figures."),
          {{tr("Item"), tr("Value")},
           {tr("Version"), "TunnelQRA " + qs(programVersion())},
           {tr("Seed"), QString::number(m_project.risk.seed)},
           {tr("Input hash"), qs(inputHash(m_project))},
           {tr("Command"), command}});
}

void Composer::assumptions() {
    constexpr qsizetype longestValue = 400;
    chapter(tr("Inputs and assumptions, with their sources"));
    say(tr("Confirmed: read in the named original. Second-hand: read in something that quotes it. Recalled: no "
           "source was opened. Assumed: a judgement. "
           "Not stated: the project gives the value without a source."));
    std::vector<QStringList> rows;
    for (auto listed = m_inputs.begin(); listed != m_inputs.end(); ++listed) {
        QString value = listed->text();
        value = value.size() > longestValue ? tr("%1… (in full in the workbook)").arg(value.left(longestValue)) : value;
        const QStringList row{listed->group, ValueText::label(*listed->input) + ": " + value, listed->status,
                              listed->source};
        if (rows.empty()) {
            rows.push_back({tr("Of"), tr("Values"), tr("Status"), tr("Source")});
        }
        const auto same = std::find_if(rows.begin() + 1, rows.end(), [&](const QStringList& other) {
            return other[0] == row[0] && other.mid(2) == row.mid(2);
        });
        if (same != rows.end()) {
            (*same)[1] += QStringLiteral("\u00a0· ") + row[1];
        } else {
            rows.push_back(row);
        }
        if (listed + 1 == m_inputs.end() || listed[1].part != listed->part) {
            table(listed->part + '.', withLikeRowsJoined(std::exchange(rows, {})));
        }
    }
}

} // namespace tqra::ui

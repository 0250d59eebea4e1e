#include "ui/report/composer.h"

#include "core/base/version.h"
#include "core/model/tubes.h"
#include "core/project/input_hash.h"
#include "core/risk/cautions.h"
#include "core/schema/schema.h"
#include "core/smoke/checked_range.h"
#include "ui/common/text.h"
#include "ui/document/item_names.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"

namespace tqra::ui {

QString Composer::valueAt(const char* pointer) const {
    return ValueText::format(*inputAt(pointer), m_tubeValues.at(Json::json_pointer(pointer)));
}

void Composer::list(const char* pointer, std::initializer_list<const char*> keys) {
    const Input& input = *inputAt(pointer);
    std::vector<QStringList> rows(1);
    for (const char* key : keys) {
        rows[0] << (std::string_view(key) == "id" ? tr("Name") : ValueText::label(*input.member(key)));
    }
    for (const Json& item : m_tubeValues.at(Json::json_pointer(pointer))) {
        rows.emplace_back();
        for (const char* key : keys) {
            const QString text =
                withNames(m_tubeValues, *input.member(key), item.at(key), m_project.tunnel.stationing());
            const bool isName = std::string_view(key) == "name" || std::string_view(key) == "id";
            rows.back() << (isName ? nameOfItem(item, rows.size() - 2) : text);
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
    table(tr("Main inputs."), rows);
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

void Composer::tunnel() {
    say(translated(m_project.description));
    show("tunnel");
    show("cross-section");
    show("traffic");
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
    say(tr("An event tree gives the yearly frequency of each kind of fire. For each scenario the smoke is worked "
           "out along the tunnel, the traffic "
           "queues behind the fire, and its occupants are followed until they are out or dead. The F-N curve "
           "is the frequency of scenarios with N or more deaths."));
    if (const Criterion* criterion = leadingCriterion(m_project); criterion != nullptr && !criterion->lower.empty()) {
        say(tr(
            "A criterion draws two lines beside that curve. Where the curve passes the upper one, the risk is "
            "intolerable. If it stays below the lower one, it is acceptable. In between it is tolerable only if it is "
            "as low as reasonably practicable (ALARP): every measure must be taken whose cost is not grossly "
            "disproportionate to its benefit."));
    }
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
    say(tr("Whoever is still inside and in danger after %1 min is reported apart, as of unknown fate.")
            .arg(figureText(egress.maxDurationS / 60)));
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
    if (const Criterion* criterion = leadingCriterion(m_project);
        criterion != nullptr && !criterion->source.note.empty()) {
        say(ui::nameOf(*criterion) + ": " + translated(criterion->source.note) + '.');
    }
    say(tr("Intervals and bands show the error of sampling alone. The uncertainty of fire frequencies, of people's "
           "behaviour and of the models is not in them, and is usually far larger."));
    for (const Message& note : m_result.notes) {
        if (!limitsTheVerdict(note) || !m_findings.includes(ChapterKind::Summary)) {
            say(translated(note), Style::Item);
        }
    }
    for (const Diagnostic& warning : cautions(m_project)) {
        const auto input = std::ranges::find_if(
            m_inputs, [&](const ListedInput& one) { return isWithin(one.pointer, warning.pointer); });
        const bool isOneItem =
            input != m_inputs.end() && warning.pointer != "/tunnel/sections" && !input->steps.isEmpty();
        const QString part = translated(inputAt(stepsTo(warning.pointer).front())->label);
        if (!isWithin(warning.pointer, "/scenarios")) { // which have no part in the results
            caution(warning.message,
                    isOneItem ? part + QStringLiteral(" › ") + input->steps.join(QStringLiteral(" › ")) : part);
        }
    }
}

void Composer::references() {
    say(tr("The methods follow these works. The sources of single values are listed with the inputs."));
    // In their own language, as they are cited.
    for (const char* work :
         {"Caliendo, Russo & Genovese (2021). \"Risk Analysis of One-Way Road Tunnel Tube Used for "
          "Bi-Directional Traffic under Fire Scenarios\". Applied Sciences 11, 3198.",
          "Haddad & Harun (2023). \"Development of a Novel Quantitative Risk Assessment Tool for UK Road "
          "Tunnels\". Fire 6, 65.",
          "Khaksari & Harun (2023). \"Design and Implementation of a Quantitative Risk Assessment Model for UK "
          "Road Tunnels\". GJSFR-I 23(1).",
          "Martinelli & Oreste (2023). \"A probabilistic approach to evaluate the risk due to a fire in unidirectional "
          "road tunnels ventilated by jet fans\". doi:10.1201/9781003348030-386."}) {
        say(work, Style::Item);
    }
    say(tr("The report on the verification and validation of Cantene's risk tool, ARTU."), Style::Item);
    say(tr("The manual of TunnelQRA %1, for the equations and their comparison with fire tests and real fires.")
            .arg(qs(programVersion())),
        Style::Item);
}

void Composer::reproduction() {
    table(tr("The same version gives the same figures from the same inputs and seed, on the same kind of processor."),
          {{tr("Item"), tr("Value")},
           {tr("Version"), "TunnelQRA " + qs(programVersion())},
           {tr("Design"), m_findings.optionId.empty() ? tr("Base design") : qs(m_findings.optionName)},
           {tr("Seed"), QString::number(m_project.risk.seed)},
           {m_findings.samples ? tr("Evacuations, a fixed number") : tr("Evacuations"),
            QString::number(m_result.samples)},
           {tr("Fingerprint of the inputs"), qs(inputHash(m_project))}});
}

} // namespace tqra::ui

#include "ui/window/tunnel_types.h"

#include "core/project/project_file.h"
#include "ui/document/pointer.h"

#include <cmath>

namespace tqra::ui {
namespace {

/// At the joints of equal stretches that are no longer than the spacing, or at their middles.
Json spaced(double lengthM, std::optional<double> spacingM, bool atJoints) {
    const int stretches = spacingM ? static_cast<int>(std::ceil(lengthM / *spacingM - 1e-9)) : 0;
    Json items = Json::array();
    for (int index = atJoints ? 1 : 0; index < stretches; ++index) {
        const double chainageM = lengthM * (atJoints ? index : index + 0.5) / stretches;
        items.push_back({{"chainage_m", jsonNumber(std::round(chainageM * 10) / 10)}});
    }
    return items;
}

Json sectionsOf(const TunnelOutline& outline) {
    const double steepPct = std::abs(outline.gradientPct);
    const std::vector<double> gradientsPct = outline.profile == Profile::Sag     ? std::vector{-steepPct, steepPct}
                                             : outline.profile == Profile::Crest ? std::vector{steepPct, -steepPct}
                                                                                 : std::vector{outline.gradientPct};
    Json sections = Json::array();
    for (const double gradientPct : gradientsPct) {
        sections.push_back({{"length_m", jsonNumber(outline.lengthM / static_cast<double>(gradientsPct.size()))},
                            {"width_m", jsonNumber(outline.widthM)},
                            {"height_m", jsonNumber(outline.heightM)},
                            {"gradient_pct", jsonNumber(gradientPct)}});
    }
    return sections;
}

Json ventilationOf(const TunnelOutline& outline) {
    constexpr int thrustN = 1200;
    constexpr double damperSpacingM = 100;
    constexpr double extractedMS = 4; // times the section's area
    Json ventilation{{"jet_fans", spaced(outline.lengthM, outline.fanSpacingM, false)}};
    int number = 0;
    for (Json& pair : ventilation["jet_fans"]) {
        pair.update({{"id", "JF" + std::to_string(++number)}, {"thrust_n", thrustN}});
    }
    if (outline.hasExtraction) {
        ventilation["extraction"] = {
            {"dampers", spaced(outline.lengthM, damperSpacingM, false)},
            {"flow_m3_s", jsonNumber(10 * std::round(extractedMS * outline.widthM * outline.heightM / 10))}};
    }
    return ventilation;
}

} // namespace

std::vector<TunnelOutline> TunnelTypes::all() {
    return {{tr("Motorway, twin tubes"), true, 2000, 10, 6.5, 300, 300, 20000, 0.15, 100},
            {tr("Urban, twin tubes with rush hours"), true, 800, 9, 5.2, 150, 200, 30000, 0.06, 60, true},
            {tr("Rural, one two-way tube"), false, 1200, 9.5, 6, 400, 400, 5000, 0.12, 80},
            {tr("Long, two-way, with smoke extraction"), false, 4000, 10, 5.2, 300, 400, 9000, 0.2, 70, false, true}};
}

Json TunnelTypes::projectOf(const TunnelOutline& outline, const std::string& name, const std::string& jurisdiction) {
    Json project{{"format", projectFormat},
                 {"version", projectFormatVersion},
                 {"name", name},
                 {"jurisdiction", jurisdiction},
                 {"method", "best_estimate"}};
    project["tunnel"] = {{"sections", sectionsOf(outline)},
                         {"lanes", outline.lanes},
                         {"exits", spaced(outline.lengthM, outline.exitSpacingM, true)}};
    if (outline.originM != 0) {
        project["tunnel"]["chainage_origin_m"] = jsonNumber(outline.originM);
    }
    if (outline.isTwin) {
        project["second_tube"] = Json::object();
    }
    project["ventilation"] = ventilationOf(outline);
    project["traffic"] = {{"direction", outline.isTwin ? "one_way" : "two_way"},
                          {"aadt", jsonNumber(outline.aadt)},
                          {"hgv_share", jsonNumber(outline.hgvShare)},
                          {"free_speed_km_h", jsonNumber(outline.speedKmH)}};
    if (outline.hasRushHours) {
        project["traffic"]["days"] =
            Json::parse(R"([{"id": "weekday", "congested_hours": [8, 17]}, {"id": "weekend"}])");
    }
    project["scenarios"].push_back(
        {{"id", tr("Lorry fire").toStdString()},
         {"fire", {{"chainage_m", jsonNumber(std::round(0.45 * outline.lengthM))}, {"library", "lorry"}}}});
    std::vector assumed{"/ventilation", "/traffic/days"};
    for (const TunnelOutline& usual : all()) {
        for (const auto& [path, value] : {std::pair{"/traffic/aadt", &TunnelOutline::aadt},
                                          {"/traffic/hgv_share", &TunnelOutline::hgvShare},
                                          {"/traffic/free_speed_km_h", &TunnelOutline::speedKmH}}) {
            if (usual.type == outline.type && usual.*value == outline.*value) {
                assumed.push_back(path);
            }
        }
    }
    for (const char* path : assumed) {
        if (lookUp(project, path) != nullptr) {
            project["sources"].push_back({{"path", path},
                                          {"status", "assumed"},
                                          {"note", QT_TRANSLATE_NOOP("Engine", "Usual for this type of tunnel")}});
        }
    }
    return project;
}

} // namespace tqra::ui

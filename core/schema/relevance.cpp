#include "core/schema/relevance.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <ranges>

namespace tqra {
namespace {

/// What a rule can ask: about the record that holds the input, and about the whole project.
struct Context {
    const Json& project;
    const Json& owner;

    [[nodiscard]] const Json& operator[](const char* path) const {
        static const Json null;
        const Json::json_pointer pointer(path[0] == '/' ? path : std::string("/") + path);
        const Json& from = path[0] == '/' ? project : owner;
        return from.contains(pointer) ? from[pointer] : null;
    }
    [[nodiscard]] bool has(const char* path) const { return !(*this)[path].empty() && (*this)[path] != ""; }
};

struct Rule {
    std::string_view owner;
    std::vector<std::string_view> keys;
    bool (*holds)(const Context&) = nullptr;
    bool isForAllOthers = false; ///< `keys` are then those that always apply
};

bool isTwin(const Context& at) {
    return !at["/second_tube"].is_null();
}

bool isEnabled(const Context& at) {
    return at["enabled"] == true;
}

bool hasDampers(const Context& at) {
    return at.has("/ventilation/extraction/dampers");
}

bool assessesGoods(const Context& at) {
    return at["enabled"].is_null() ? at.has("adr_category") || at.has("share") : isEnabled(at);
}

bool canRupture(const Context& at) {
    return std::ranges::any_of(at["/hazards/dangerous_goods/releases"], [&](const Json& release) {
        const Context one{at.project, release};
        return one["kind"] == "tank_rupture" && one["load"] == at["id"];
    });
}

bool burns(const Context& at) {
    return at["heat_of_combustion_mj_kg"] != 0;
}

bool formsPool(const Context& at) {
    return at["boils_at_c"] > at["carried_at_c"];
}

const std::vector<Rule>& rules() {
    using At = const Context&;
    constexpr bool others = true;
    static const std::vector<Rule> all{
        {"", {"cross_passages"}, isTwin},
        {"/tunnel/exits/*", {"refuge_rating_s"}, [](At at) { return at.has("refuge_capacity"); }},
        {"/ventilation/control", {"delay_s"}, [](At at) { return at["start"] == "on_detection"; }},
        {"/ventilation/control", {"start_time_s"}, [](At at) { return at["start"] == "at_time"; }},
        {"/ventilation/control",
         {"low_speed_m_s", "low_speed_s"},
         [](At at) { return at["direction"] == "by_traffic" || hasDampers(at); }},
        {"/ventilation/vents/*", {"jet_angle_deg", "jet_efficiency"}, [](At at) { return at["jet_speed_m_s"] != 0; }},
        {"/ventilation/extraction", {"dampers"}, hasDampers, others},
        {"/ventilation/extraction/duct", {"fans"}, [](At at) { return at.has("fans"); }, others},
        {"/traffic", {"share_a_to_b"}, [](At at) { return at["direction"] == "two_way"; }},
        {"/traffic/queue", {"sampled_gap_m"}, [](At at) { return at["gap_rule"] != "fixed"; }},
        {"/fires/*", {"peak_mw", "growth_s", "plateau_s", "decay_s"}, [](At at) { return at["growth"] != "table"; }},
        {"/fires/*", {"hrr_mw_by_time_s"}, [](At at) { return at["growth"] == "table"; }},
        {"/fire_spread", {"enabled"}, isEnabled, others},
        {"/frequency", {"uk"}, [](At at) { return at["model"] == "uk"; }},
        {"/frequency", {"anas"}, [](At at) { return at["model"] == "anas"; }},
        {"/hazards/dangerous_goods", {"adr_category", "share", "enabled"}, assessesGoods, others},
        {"/hazards/dangerous_goods/loads/*", {"tank_pressure_mpa"}, canRupture},
        {"/hazards/dangerous_goods/releases/*",
         {"rate_kg_s"},
         [](At at) { return at["kind"] != "bleve" && at["kind"] != "tank_rupture"; }},
        {"/hazards/dangerous_goods/substances/*", {"lower_flammable_pct"}, burns},
        {"/hazards/dangerous_goods/substances/*", {"vapour_pressure_kpa"}, formsPool},
        {"/hazards/dangerous_goods/substances/*",
         {"burning_rate_kg_m2_s"},
         [](At at) { return burns(at) && formsPool(at); }},
        {"/hazards/dangerous_goods/substances/*", {"probit_a", "probit_n"}, [](At at) { return at["probit_b"] != 0; }},
        {"/safety/systems/*", {"detector_chainages_m"}, [](At at) { return at.has("heat_detection_c"); }},
        {"/safety/systems/*",
         {"suppression_delay_s"},
         [](At at) { return at["heat_release_factor"] != 1 || at["water_mm_min"] != 0; }},
        {"/safety/systems/*", {"water_zone_m", "evaporating_share"}, [](At at) { return at["water_mm_min"] != 0; }},
        {"/egress", {"cell_length_m"}, [](At at) { return at["people"] == "cells"; }},
        {"/egress/pre_movement", {"first_cue"}, [](At at) { return at["model"] == "first_cue"; }},
        {"/egress/pre_movement", {"time_s"}, [](At at) { return at["model"] == "sampled"; }},
        {"/egress/pre_movement", {"zones"}, [](At at) { return at["model"] == "zones"; }},
        {"/egress/shelter", {"enabled"}, isEnabled, others},
        {"/egress/rescue", {"enabled"}, isEnabled, others},
        {"/risk/criteria/*", {"lower_line"}, [](At at) { return at["id"] == "italy" || at.has("lower_line"); }},
        {"/studies/closure", {"tube"}, [](At at) { return isTwin(at) || at["tube"] != "first"; }},
        {"/studies/outage", {"tube"}, [](At at) { return isTwin(at) || at["tube"] != "first"; }},
        {"/studies/outage", {"exit_chainage_m"}, [](At at) { return at["system"] == "exit"; }},
        {"/studies/outage", {"watch_detection_s"}, [](At at) { return at["system"] == "detection"; }},
        {"/studies/alarp/measures/*", {"option"}, [](At at) { return at["kind"] == "option"; }},
        {"/scenarios/*", {"tube"}, [](At at) { return isTwin(at) || at["tube"] != "first"; }},
        {"/scenarios/*/fire",
         {"chainage_m", "library", "release"},
         [](At at) { return !at.has("library") && !at.has("release"); },
         others},
    };
    return all;
}

bool appliesInDistribution(const Json& kind, std::string_view key) {
    return key == "kind"   ? true
           : key == "mean" ? kind != "uniform"
           : key == "sd"   ? kind != "uniform" && kind != "fixed"
                           : kind != "fixed";
}

} // namespace

std::string patternOf(const std::string& pointer) {
    std::string pattern;
    for (const auto part : std::views::split(pointer, '/') | std::views::drop(1)) {
        const std::string key(part.begin(), part.end());
        pattern += "/" + (key.find_first_not_of("0123456789") == std::string::npos ? "*" : key);
    }
    return pattern;
}

bool applies(const Json& filled, const std::string& pointer) {
    const std::size_t slash = pointer.rfind('/');
    if (slash == std::string::npos || !filled.contains(Json::json_pointer(pointer.substr(0, slash)))) {
        return true;
    }
    const Context context{filled, filled[Json::json_pointer(pointer.substr(0, slash))]};
    const std::string key = pointer.substr(slash + 1);
    if (context.owner.contains("sd")) {
        return appliesInDistribution(context["kind"], key);
    }
    const std::string owner = patternOf(pointer.substr(0, slash));
    return std::ranges::all_of(rules(), [&](const Rule& rule) {
        return rule.owner != owner || (std::ranges::count(rule.keys, key) > 0) == rule.isForAllOthers ||
               rule.holds(context);
    });
}

} // namespace tqra

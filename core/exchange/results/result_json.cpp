#include "core/exchange/results/result_json.h"

#include "core/exchange/detail/saving.h"
#include "core/risk/hazard_risks.h"

#include <nlohmann/json.hpp>

#include <array>

namespace tqra::saving {

/// Marks a key that results saved in format version 1 lack.
constexpr bool since2 = true;

void keys(Is<Scenario> auto& value, auto&& key) {
    key("fire", value.fire);
    key("chainage_m", value.chainageM);
    key("traffic", value.state);
    key("a_to_b_per_hour", value.demand.aToBPerHour);
    key("b_to_a_per_hour", value.demand.bToAPerHour);
    key("hgv_share", value.demand.hgvShare);
    key("hour", value.hour);
    key("wind_speed_m_s", value.windSpeedMS);
    key("failed_system_bits", value.failedSystems);
    key("people_seed", value.peopleSeed);
    key("after_collision", value.course.afterCollision, since2);
    key("smouldering_s", value.course.smoulderingS, since2);
    key("growth_factor", value.course.growthFactor, since2);
    key("peak_factor", value.course.peakFactor, since2);
    key("yield_factor", value.course.yieldFactor, since2);
    key("draught_pa", value.draughtPa, since2);
    key("shaft_draught_k", value.shaftDraughtK, since2);
    key("is_release", value.isRelease, since2);
    key("tube", value.tube, since2);
}

void keys(Is<ScenarioResult> auto& value, auto&& key) {
    keys(value.scenario, key);
    key("frequency_per_year", value.frequency);
    key("fatalities", value.deaths);
}

void keys(Is<FnPoint> auto& value, auto&& key) {
    key("n", value.n);
    key("f", value.f);
    key("low", value.low);
    key("high", value.high);
}

void keys(Is<Verdict> auto& value, auto&& key) {
    key("criterion", value.criterionId);
    key("name", value.criterionName);
    key("region", value.region);
    key("certain", value.certain);
    key("worst_n", value.worstN);
    key("share_of_upper_line", value.shareOfUpperLine);
    key("tube", value.tube, since2);
}

void keys(Is<TubeRisk> auto& value, auto&& key) {
    key("expected_fatalities_per_year", value.expectedDeaths);
    key("standard_error", value.standardError);
    key("fire_frequency_per_year", value.fireFrequency);
    key("fn_curve", value.fnCurve);
    key("risk_by_chainage", value.riskByChainage);
}

void keys(Is<RiskShare> auto& value, auto&& key) {
    key("id", value.id);
    key("frequency_per_year", value.frequency);
    key("fatalities_per_year", value.risk);
}

void keys(Is<HazardRisk> auto& value, auto&& key) {
    key("assessed", value.isAssessed);
    key("expected_fatalities_per_year", value.expectedDeaths);
    key("standard_error", value.standardError);
    key("frequency_per_year", value.frequency);
    key("casualties_per_year", value.casualties);
    key("fn_curve", value.fnCurve);
    key("fn_curve_by_tube", value.tubeCurves);
    key("parts", value.parts);
    key("examples", value.examples);
    key("scenarios_by_fatalities", value.scenariosByDeaths);
}

void keys(Is<TreeNode> auto& value, auto&& key) {
    key("parent", value.parent);
    key("level", value.level);
    key("branch", value.branch);
    key("frequency_per_year", value.frequency);
    key("fatalities_per_year", value.risk);
    key("mean_fatalities", value.meanDeaths);
    key("worst", value.worst);
}

void keys(Is<RiskResult> auto& value, auto&& key) {
    key("expected_fatalities_per_year", value.expectedDeaths);
    key("standard_error", value.standardError);
    key("expected_fatalities_low", value.expectedDeathsLow);
    key("expected_fatalities_high", value.expectedDeathsHigh);
    key("fire_frequency_per_year", value.fireFrequency);
    key("samples", value.samples);
    key("smoke_fields", value.fires);
    key("seed", value.seed);
    key("enumerated", value.enumerated);
    key("standing", value.standing);
    key("progress", value.progress);
    key("has_estimate", value.hasEstimate);
    key("edv", value.edv);
    key("fatalities_per_vehicle_km", value.deathsPerVehicleKm);
    key("commuter_risk_per_year", value.commuterRisk);
    key("still_inside_per_year", value.stillInside);
    key("caught_in_smoke_per_year", value.toll.caughtInSmoke, since2);
    key("injured_per_year", value.toll.injured, since2);
    key("rescued_per_year", value.toll.rescued, since2);
    key("drove_out_per_year", value.toll.droveOut, since2);
    key("fatalities_by_heat_per_year", value.toll.deathsByHeat, since2);
    key("fatalities_in_vehicles_per_year", value.toll.deathsInVehicles, since2);
    key("fatalities_from_coaches_per_year", value.toll.deathsFromCoaches, since2);
    key("fatalities_near_fire_per_year", value.toll.deathsNearFire, since2);
    key("fatalities_beyond_checked_distance_per_year", value.toll.deathsBeyondChecked, since2);
    key("unsampled_frequency_per_year", value.unsampledFrequency, since2);
    key("unsampled_from_n", value.unsampledFromN, since2);
    key("fn_curve_if_unknown_die", value.fnCurveIfUnknownDie, since2);
    key("tubes", value.tubes, since2);
    key("notes", value.notes);
    key("verdicts", value.verdicts);
    key("fn_curve", value.fnCurve);
    key("risk_by_chainage", value.riskByChainage);
    key("risk_by_chainage_variance", value.varianceAlong, since2);
    key("harmless_frequency_scales", value.harmlessScales, since2);
    key("risk_by_fire", value.riskByFire);
    key("risk_by_traffic", value.riskByState);
    key("risk_by_hour", value.riskByHour);
    key("key_scenarios", value.keyScenarios);
    key("scenarios_by_fatalities", value.scenariosByDeaths);
    key("tree", value.tree);
}

std::vector<std::string_view> wordsFor(Words<TrafficState> /*any*/) {
    return {keyOf(trafficStates[0]), keyOf(trafficStates[1]), keyOf(trafficStates[2])};
}
std::vector<std::string_view> wordsFor(Words<WhichTube> /*any*/) {
    return {"first", "second"};
}
std::vector<std::string_view> wordsFor(Words<Region> /*any*/) {
    return {"acceptable", "alarp", "intolerable"};
}
std::vector<std::string_view> wordsFor(Words<Standing> /*any*/) {
    return {"final", "preview", "running", "stopped"};
}

} // namespace tqra::saving

namespace tqra {

using saving::read;
using saving::write;

Json toJson(const RiskResult& result) {
    Json json = write(result);
    json["hazards"] = {{"fire", write(riskOf(result, HazardKind::Fire))},
                       {"collision", write(result.collisions)},
                       {"dangerous_goods", write(result.dangerousGoods)},
                       {"total", write(totalRisk(result))}};
    const auto makeWhole = [](Json& risk) {
        for (Json& point : risk["fn_curve"]) {
            point["n"] = point["n"].get<std::int64_t>();
        }
    };
    makeWhole(json);
    std::ranges::for_each(json["hazards"], makeWhole);
    return json;
}

Json toJson(const Scenario& scenario) {
    return write(scenario);
}

Scenario readScenario(const Json& json) {
    Scenario scenario;
    try {
        read(json, scenario);
    } catch (const std::exception&) {
        throw InputError(Message("the saved fire is damaged."));
    }
    return scenario;
}

RiskResult readResult(const Json& json) {
    RiskResult result;
    try {
        read(json, result);
        if (json.contains("hazards")) {
            read(json["hazards"].at("collision"), result.collisions);
            read(json["hazards"].at("dangerous_goods"), result.dangerousGoods);
        }
        for (std::size_t node = 0; node < result.tree.size(); ++node) {
            if (result.tree[node].parent >= node) {
                throw std::out_of_range("a branch comes before its parent");
            }
        }
    } catch (const std::exception& error) {
        throw InputError(Message("the saved result is damaged: {0}.", error.what()));
    }
    return result;
}

} // namespace tqra

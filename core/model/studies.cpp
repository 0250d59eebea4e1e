#include "core/model/studies.h"

#include "core/base/lookup.h"

namespace tqra {

std::vector<ClosurePlan> defaultClosurePlans() {
    return {
        {.id = "day", .name = "Contraflow by day", .startHour = 7, .shiftHours = 12},
        {.id = "night", .name = "Contraflow by night"},
        {.id = "weekend",
         .name = "Contraflow at weekends",
         .days = WorkDays::Weekends,
         .startHour = 0,
         .shiftHours = 24},
        {.id = "night_measures",
         .name = "Contraflow by night, 50 km/h, fire crew",
         .speedLimitKmH = 50,
         .fireCrew = true},
        {.id = "lane", .name = "Lane closure by night", .arrangement = Arrangement::LaneClosure},
        {.id = "diversion", .name = "Diversion by night", .arrangement = Arrangement::Diversion},
    };
}

std::vector<VariedInput> publishedVariations() {
    const auto scaled = [](const char* id, const char* name, const char* path, double low, double high) {
        return VariedInput{.id = id, .name = name, .paths = {path}, .low = low, .high = high};
    };
    return {
        scaled("pre_movement", "All times before walking", "/egress/pre_movement/factor", 0.5, 2),
        scaled("temperature_limit", "Temperature limit", "/egress/limits/temperature_c", 0.5, 2),
        scaled("lorry_frequency", "How often heavily loaded lorries burn", "/fires/lorry/frequency_factor", 0.1, 10),
        scaled("artu_pre_movement", "Mean time before walking", "/egress/pre_movement/time_s/mean", 0.8, 1.2),
        scaled("artu_fire_rate", "Fire rate", "/fires/*/frequency_factor", 0.5, 1.5),
        scaled("artu_standstill", "Chance of standstill", "/traffic/stopped_share", 0.5, 1.5),
        scaled("artu_traffic", "Daily traffic", "/traffic/aadt", 0.5, 1.5),
        scaled("artu_flammable", "Flammable loads", "/traffic/vehicles/flammable_lorry/share", 0, 2),
    };
}

std::vector<VariedInput> plausibleRanges() {
    const auto scaled = [](const char* id, const char* name, std::vector<std::string> paths, double low, double high) {
        return VariedInput{id, name, std::move(paths), Variation::Factor, low, high};
    };
    return {
        scaled("fire_rate", "How often vehicles burn", {"/fires/*/frequency_factor"}, 0.5, 2),
        scaled("large_fires", "How many heavy vehicles' fires grow large",
               {"/fires/bus/frequency_factor", "/fires/truck/frequency_factor", "/fires/lorry/frequency_factor",
                "/fires/tanker/frequency_factor"},
               0.5, 2),
        scaled("collision_fires", "The share of fires that follow a collision", {"/fire_development/collision_share"},
               0.5, 1.5),
        scaled("growth_time", "The time that a fire takes to grow", {"/fires/*/growth_s"}, 0.6, 1.5),
        scaled("smouldering", "The time for which a fire smoulders",
               {"/fire_development/smouldering_s/min", "/fire_development/smouldering_s/max"}, 0.5, 2),
        scaled("peak", "The peak heat release", {"/fires/*/peak_mw"}, 0.7, 1.4),
        scaled("soot", "How much soot a fire gives", {"/fires/*/fuel/soot_yield"}, 0.3, 1.5),
        scaled("toxic_gases", "How much toxic gas a fire gives",
               {"/fires/*/fuel/co_yield", "/fires/*/fuel/hcn_yield", "/fires/*/fuel/hcl_yield"}, 0.4, 2),
        scaled("wind", "The strength of the wind", {"/ambient/wind_speed_m_s/sd"}, 0.5, 2),
        scaled("jams", "How often traffic is jammed",
               {"/traffic/congested_share", "/traffic/stopped_share", "/traffic/jams/blockages_per_1e6_km"}, 0.3, 3),
        scaled("detection", "The time to detect a fire",
               {"/safety/unaided_detection_s", "/safety/systems/*/detection_s"}, 0.5, 2),
        scaled("stopping", "How far ahead drivers see smoke", {"/traffic/drivers/look_ahead_m"}, 0.4, 2),
        scaled("turning", "The share of drivers who turn back",
               {"/traffic/drivers/light_turn_share", "/traffic/drivers/heavy_turn_share"}, 0.4, 1.4),
        scaled("reaction", "The time that people take to leave their vehicles", {"/egress/pre_movement/factor"}, 0.5,
               2),
        scaled("flees_heat", "Whether people flee from heat", {"/egress/pre_movement/flees_heat"}, 0, 1),
        scaled("staying", "The share of people who stay in their vehicles",
               {"/egress/pre_movement/stay_share", "/egress/pre_movement/stay_in_smoke_share"}, 0.3, 1.8),
        scaled("visibility", "How far people see in smoke", {"/egress/walking/visibility_factor"}, 0.67, 2.67),
        scaled("blind_walking", "The walking speed in dense smoke", {"/egress/walking/least_speed_m_s"}, 0.6, 1.6),
        scaled("tolerance", "The dose at which people collapse", {"/egress/harm/critical_dose"}, 0.6, 1.5),
        scaled("lethal_dose", "The lethal dose, over that of collapse", {"/egress/harm/lethal_dose_ratio"}, 0.75, 1.5),
        scaled("shelter", "How fast smoke gets into a vehicle", {"/egress/shelter/air_changes_per_h"}, 0.5, 3.25),
        scaled("crews", "The time that crews take to arrive", {"/egress/rescue/arrival_s"}, 0.5, 2),
    };
}

std::vector<VariedInput> bestEstimateVariations() {
    const std::vector<VariedInput> library = variationLibrary();
    std::vector<VariedInput> chosen;
    for (const char* id :
         {"large_fires", "growth_time", "peak", "toxic_gases", "jams", "reaction", "lethal_dose", "artu_traffic"}) {
        chosen.push_back(*findById(library, id));
    }
    return chosen;
}

std::vector<VariedInput> variationLibrary() {
    std::vector<VariedInput> library = publishedVariations();
    std::ranges::move(plausibleRanges(), std::back_inserter(library));
    return library;
}

std::vector<Measure> defaultMeasures() {
    return {
        {.id = "more_exits",
         .name = "An exit halfway between each two ways out",
         .kind = MeasureKind::MoreExits,
         .lifeYears = 60},
        {.id = "suppression", .name = "Fixed suppression", .kind = MeasureKind::Suppression},
        {.id = "no_flammable_loads",
         .name = "No flammable loads",
         .kind = MeasureKind::NoFlammableLoads,
         .yearlyCost = 50'000},
    };
}

} // namespace tqra

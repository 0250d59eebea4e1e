#include "core/model/studies.h"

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
        scaled("pre_movement", "Pre-movement times (UK)", "/egress/pre_movement/factor", 0.5, 2),
        scaled("temperature_limit", "Temperature limit (UK)", "/egress/limits/temperature_c", 0.5, 2),
        scaled("lorry_frequency", "Lorry fire frequency (UK)", "/fires/lorry/frequency_factor", 0.1, 10),
        scaled("artu_pre_movement", "Mean pre-movement (ARTU)", "/egress/pre_movement/time_s/mean", 0.8, 1.2),
        scaled("artu_fire_rate", "Fire rate (ARTU)", "/fires/*/frequency_factor", 0.5, 1.5),
        scaled("artu_standstill", "Chance of standstill (ARTU)", "/traffic/stopped_share", 0.5, 1.5),
        scaled("artu_traffic", "Traffic (ARTU)", "/traffic/aadt", 0.5, 1.5),
        scaled("artu_flammable", "Flammable loads (ARTU)", "/traffic/vehicles/flammable_lorry/share", 0, 2),
    };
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
